package tagfile

import (
	"bytes"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"gxterm/internal/encoding/textfile"
	"gxterm/langtag"
)

type result struct {
	out, messages string
	ok            bool
}

func copyWith(lang langtag.Tag, encoding textfile.Encoding, stdin io.Reader, names ...string) result {
	var out strings.Builder
	var messages []string
	c := copier{out: &out, marker: &marker{lang: lang}, encoding: encoding, warn: func(m string) { messages = append(messages, m) }}
	ok := c.copyAll(stdin, names)
	return result{readable(out.String()), strings.Join(messages, "\n"), ok}
}

// copyFile copies data from a regular file called f.
func copyFile(t *testing.T, lang langtag.Tag, encoding textfile.Encoding, data string) result {
	t.Helper()
	t.Chdir(t.TempDir())
	if err := os.WriteFile("f", []byte(data), 0o600); err != nil {
		t.Fatal(err)
	}
	return copyWith(lang, encoding, nil, "f")
}

func iconv(t *testing.T, text, to string) string {
	t.Helper()
	cmd := exec.Command("iconv", "-f", "UTF-8", "-t", to)
	cmd.Stdin = strings.NewReader(text)
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("iconv to %s: %v", to, err)
	}
	return string(out)
}

func tagged(lang langtag.Tag, text string) (out string) {
	for line := range strings.Lines(text) {
		out += "<" + string(lang) + ">" + strings.TrimSuffix(line, "\n") + "<>\n"
	}
	return out
}

func TestFilesInTheUsualEncodings(t *testing.T) {
	for _, c := range []struct {
		lang            langtag.Tag
		text, encodings string
	}{
		{"ja", "plain\n表示の設定を開く\n", "Shift_JIS EUC-JP ISO-2022-JP"},
		{"ja", "日本語\n", "Shift_JIS EUC-JP ISO-2022-JP"},
		{"ko", "한국어 파일\n", "EUC-KR ISO-2022-KR"},
		{"zh-CN", "请打开设置\n", "GBK"},
		{"zh-TW", "請打開設定功能\n", "Big5"},
		{"zh-HK", "請打開設定功能\n", "Big5"},
		{"de", "Größe\n", "CP1252"},
		{"ja", "これは日本語\n", "UTF-16LE UTF-16BE"},
	} {
		for name := range strings.FieldsSeq(c.encodings) {
			data, want := iconv(t, c.text, name), tagged(c.lang, c.text)
			if got := copyFile(t, c.lang, textfile.Encoding(name), data); got != (result{want, "", true}) {
				t.Errorf("-en %s gives %+v", name, got)
			}
			if got := copyFile(t, c.lang, textfile.UTF8, data); got != (result{want, "f is not in UTF-8; reading it as " + name, true}) {
				t.Errorf("%s gives %+v", name, got)
			}
			if got := copyWith(c.lang, textfile.Encoding(name), iotest.OneByteReader(strings.NewReader(data))); got != (result{want, "", true}) {
				t.Errorf("-en %s, byte by byte, gives %+v", name, got)
			}
		}
	}
}

func TestWindowsAdditionsToShiftJIS(t *testing.T) {
	const text = "①番の髙橋です\n"
	if got := copyFile(t, "ja", textfile.UTF8, iconv(t, text, "CP932")); !got.ok || got.out != tagged("ja", text) {
		t.Errorf("got %+v", got)
	}
}

func TestAByteOrderMarkDecidesAndIsDropped(t *testing.T) {
	for _, name := range []string{"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"} {
		if got := copyFile(t, "ja", "EUC-JP", iconv(t, "\uFEFF直骨𠮷\n", name)); got != (result{"<ja>直骨𠮷<>\n", "", true}) {
			t.Errorf("%s gives %+v", name, got)
		}
	}
}

func TestWhatDoesNotFitIsNamed(t *testing.T) {
	for _, c := range []struct {
		lang langtag.Tag
		data string
		want result
	}{
		{"ru", iconv(t, "привет\n", "KOI8-R"), result{"", "f is not in UTF-8; try -en KOI8-R or -en CP1251", false}},
		{"zh-CN", iconv(t, "請打開設定功能\n", "Big5"), result{"", "f is not in UTF-8; try -en Big5", false}},
		{"ko", "\xff\x80\n", result{"", "f is not in UTF-8, nor in a usual encoding of its language; name its encoding with -en", false}},
		{"ja", "直骨\n海\xff角\n", result{
			"<ja>直骨<>\n<ja>海\xff角<>\n",
			"f: line 2 has bytes that are not UTF-8; if it is in another encoding, name that with -en", false,
		}},
	} {
		if got := copyFile(t, c.lang, textfile.UTF8, c.data); got != c.want {
			t.Errorf("%q gives %+v, want %+v", c.data, got, c.want)
		}
	}
}

func TestAPipeIsCopiedWhateverItHolds(t *testing.T) {
	if got := copyWith("ko", textfile.UTF8, strings.NewReader("\xff\x80\nend")); got.ok || got.out != "<ko>\xff\x80<>\n<ko>end<>" {
		t.Errorf("got %+v", got)
	}
}

func TestTheEncodingMayShowLate(t *testing.T) {
	plain := strings.Repeat("x", pieceSize-2) + "\n"
	if got := copyFile(t, "ja", textfile.UTF8, plain+iconv(t, "表示の設定\n", "Shift_JIS")); !got.ok || got.out != tagged("ja", plain+"表示の設定\n") {
		t.Errorf("the end is %q, with %q", got.out[max(0, len(got.out)-40):], got.messages)
	}
}

func TestLineEnds(t *testing.T) {
	for data, want := range map[string]string{
		"": "", "直\r骨\r": "<ko>直<>\n<ko>骨<>\n", "直\r\n骨": "<ko>直<>\r\n<ko>骨<>", "1%\r2%\r\n": "<ko>1%<>\r<ko>2%<>\r\n",
	} {
		if got := copyFile(t, "ko", textfile.UTF8, data); got != (result{want, "", true}) {
			t.Errorf("%q gives %+v", data, got)
		}
	}
	progress := io.MultiReader(strings.NewReader("1%\r"), strings.NewReader("2%\r"))
	if got := copyWith("ko", textfile.UTF8, progress); got.out != "<ko>1%<>\r<ko>2%<>\r" {
		t.Errorf("a progress bar gives %+v", got)
	}
}

func TestUnreadableFilesAreNamedAndTheRestCopied(t *testing.T) {
	dir := t.TempDir()
	good, missing := filepath.Join(dir, "good"), filepath.Join(dir, "missing")
	if err := os.WriteFile(good, []byte("file\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	want := result{
		"<ko>file<>\n<ko>input<>\n",
		"cannot read " + missing + ": no such file or directory\ncannot read " + dir + ": is a directory", false,
	}
	if got := copyWith("ko", textfile.UTF8, strings.NewReader("input\n"), missing, good, dir, "-"); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestAFullDiskIsReported(t *testing.T) {
	full, err := os.OpenFile("/dev/full", os.O_WRONLY, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer full.Close()
	var messages []string
	c := copier{out: full, marker: &marker{lang: "ko"}, encoding: textfile.UTF8, warn: func(m string) { messages = append(messages, m) }}
	if c.copyAll(bytes.NewReader([]byte("text")), nil) || !slices.Equal(messages, []string{"cannot write the tagged text: no space left on device"}) {
		t.Errorf("the messages are %q", messages)
	}
}
