package ctext

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"github.com/jezek/xgb/xproto"

	"gxterm/langtag"
	"gxterm/test/xtest"
)

// repertoire has every letter and symbol up to last that passes the test.
func repertoire(last rune, keep func(rune) bool) []rune {
	var chars []rune
	for r := rune(0xA1); r <= last; r++ {
		if unicode.IsGraphic(r) && keep(r) {
			chars = append(chars, r)
		}
	}
	return chars
}

// inLegacySet reports whether r goes into something other than a UTF-8 segment.
func inLegacySet(lang langtag.Tag) func(rune) bool {
	return func(r rune) bool {
		return !strings.HasPrefix(string(Encode([]langtag.Run{{Text: string(r), Lang: lang}})), "\x1b%G")
	}
}

func compareWords(t *testing.T, what, got, want string) {
	t.Helper()
	gotWords, wantWords := strings.Split(got, " "), strings.Split(want, " ")
	if len(gotWords) != len(wantWords) {
		t.Fatalf("%s: %d words, want %d: %.200q", what, len(gotWords), len(wantWords), got)
	}
	var faults []string
	for i, word := range wantWords {
		if gotWords[i] != word {
			faults = append(faults, strconv.QuoteToASCII(word)+" as "+strconv.QuoteToASCII(gotWords[i]))
		}
	}
	if len(faults) > 0 {
		t.Errorf("%s: %d faults: %v", what, len(faults), faults[:min(len(faults), 40)])
	}
}

// spaced cuts chars into words, so that a fault can be found.
func spaced(chars []rune) string {
	var words []string
	for word := range slices.Chunk(chars, 10) {
		words = append(words, string(word))
	}
	return strings.Join(words, " ")
}

func TestXlibReadsEveryCharacterAsItWasWritten(t *testing.T) {
	x := xtest.Start(t)
	for _, lang := range []langtag.Tag{"", "ja", "ko", "zh-CN", "zh-TW", "zh-HK"} {
		want := spaced(repertoire(0x2FFFF, inLegacySet(lang))) + " 😀直"
		data := Encode([]langtag.Run{{Text: want, Lang: lang}})
		x.Run("xprop", "-root", "-remove", "WM_NAME")
		for len(data) > 0 {
			n := min(len(data), 1<<16)
			err := xproto.ChangePropertyChecked(x.Conn.X, xproto.PropModeAppend, x.Root().ID, xproto.AtomWmName,
				x.Conn.Atom("COMPOUND_TEXT"), 8, uint32(n), data[:n]).Check()
			if err != nil {
				t.Fatal(err)
			}
			data = data[n:]
		}
		_, got, _ := strings.Cut(x.Run("xprop", "-root", "-len", "1000000", "WM_NAME"), `"`)
		compareWords(t, "language "+string(lang), strings.TrimSuffix(got, "\"\n"), want)
	}
}

func TestWhatXlibWritesIsRead(t *testing.T) {
	x := xtest.Start(t)
	x.Setenv("LOCPATH", x.Home)
	// Xlib picks its sets by the locale's name alone, so any UTF-8 data will do.
	for locale, lang := range map[string]langtag.Tag{"ja_JP": "ja", "ko_KR": "ko", "zh_CN": "zh-CN", "zh_TW": "zh-TW"} {
		if err := os.Symlink("/usr/lib/locale/C.utf8", filepath.Join(x.Home, locale+".UTF-8")); err != nil {
			t.Fatal(err)
		}
		x.Setenv("LC_ALL", locale+".UTF-8")
		written := func(text string) []langtag.Run {
			x.Run("xprop", "-root", "-f", "WM_NAME", "8t", "-set", "WM_NAME", text)
			return Decode([]byte(x.Root().Property("WM_NAME")))
		}
		if got := written("直"); len(got) != 1 || got[0] != (langtag.Run{Text: "直", Lang: lang}) {
			t.Errorf("%s: got %q", locale, got)
		}
		want := spaced(repertoire(0xFFEE, inLegacySet(lang))) + " 😀"
		compareWords(t, locale, plain(written(want)), want)
	}
}
