package charset

import (
	"bytes"
	"os/exec"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"gxterm/langtag"
)

// iconv converts text with the real program, which drops what it cannot convert.
func iconv(t *testing.T, text []byte, from, to string) []byte {
	t.Helper()
	cmd := exec.Command("iconv", "-c", "-f", from, "-t", to)
	cmd.Stdin = bytes.NewReader(text)
	out, err := cmd.Output()
	if len(out) == 0 {
		t.Fatalf("iconv -f %s -t %s: %v", from, to, err)
	}
	return out
}

// candidates has a line for each character that the encoding might have,
// leaving out those for private use.
func candidates(enc *Encoding) (lines []byte) {
	last := rune(0x25FF)
	if enc.Lang() != "" {
		last = 0xFFFC
	}
	if enc.Lang() == "zh-HK" || enc.name == "EUC-TW" {
		last = 0x2FA1F
	}
	for r := rune(0xA0); r <= last; r++ {
		if enc.name == "CP1258" && strings.ContainsRune("ṌṍṎṏṸṹ", r) || enc.name == "CP1255" && r == 0x5BA {
			continue // iconv swaps the marks of the former, and lacks the latter
		}
		if utf8.ValidRune(r) && !unicode.Is(unicode.Co, r) && (r <= 0xFFFC || r >= 0x20000) {
			lines = append(utf8.AppendRune(lines, r), '\n')
		}
	}
	return append(lines, "\U0001F600\n"...)
}

func compareLines(t *testing.T, what, got, want string) {
	t.Helper()
	if got == want {
		return
	}
	gotLines, wantLines := strings.Split(got, "\n"), strings.Split(want, "\n")
	if len(gotLines) != len(wantLines) {
		t.Fatalf("%s: %d lines, want %d", what, len(gotLines), len(wantLines))
	}
	faults := 0
	for i := 0; i < len(gotLines) && faults < 10; i++ {
		// iconv composes the letters and marks of CP1255 and CP1258.
		if norm.NFC.String(gotLines[i]) != norm.NFC.String(wantLines[i]) {
			t.Errorf("%s: got %+q, want %+q", what, gotLines[i], wantLines[i])
			faults++
		}
	}
}

// asShown does the terminal's share of the work on the filter's output.
var asShown = strings.NewReplacer("\x0e", "", "\x0f", "", "\x1b(B", "", "\x1b(J\\", "¥", "\x1b(J~", "‾")

func TestEveryCharacterAgreesWithIconv(t *testing.T) {
	for _, name := range Names()[1:] {
		if name == "ISO-4873" {
			continue // iconv has no such encoding
		}
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			f := filterFor(t, name)
			all := candidates(f.enc)
			legacy := iconv(t, all, "UTF-8", name)
			if f.enc.form == formShiftJIS { // where iconv shows a yen sign, a terminal needs the backslash
				legacy = []byte(strings.NewReplacer("\n\\\n", "\n\n", "\n~\n", "\n\n").Replace(string(legacy)))
			}
			original := iconv(t, legacy, name, "UTF-8")
			compareLines(t, "output", asShown.Replace(langtag.Strip(string(f.Decode(nil, legacy)))), string(original))

			f.Reset()
			if _, lost := f.Encode(nil, original); lost > 0 {
				t.Errorf("%d characters of the encoding cannot be typed", lost)
			}
			var sent, typed []byte
			for line := range bytes.Lines(all) {
				if out, lost := f.Encode(nil, line); lost == 0 && len(out) > 1 && (len(out) > 2 || out[0] >= 0x80) && out[len(out)-1] == '\n' {
					sent, typed = append(sent, out...), append(typed, line...)
				}
			}
			if len(sent) > 0 {
				compareLines(t, "input", string(iconv(t, sent, name, "UTF-8")), string(typed))
			}
		})
	}
}
