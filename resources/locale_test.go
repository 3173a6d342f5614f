package resources

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"
)

const (
	terminalInEUC      = "\xc3\xbc\xcb\xf6\xa4\xc7\xa4\xb9" // 端末です
	terminalInShiftJIS = "\x92\x5b\x96\x96\x82\xcc\x95\x5c" // 端末の表, which ends in a backslash
)

func TestArgumentsAreInTheLocale(t *testing.T) {
	args := mustParse(t, "-T", terminalInEUC, "-xrm", "*iconName: "+terminalInEUC, "-lf", terminalInEUC, "-e", "cat", terminalInEUC)
	c, _ := Load(args, environment("*usermap: "+terminalInEUC, "LANG=ja_JP.eucJP"))
	if c.Window.Title != "端末です" || c.Window.IconName != "端末です" {
		t.Errorf("the titles are %q and %q", c.Window.Title, c.Window.IconName)
	}
	for _, name := range []string{c.Process.LogFile, c.Process.Command[1], c.Charset.UserMap} {
		if name != terminalInEUC {
			t.Errorf("the name of a file has become %q", name)
		}
	}
}

func TestResourcesInAnyEncoding(t *testing.T) {
	for _, c := range []struct{ locale, comment, value, want, warning string }{
		{"ja_JP.eucJP", "", terminalInEUC, "端末です", ""},
		{"ja_JP.SJIS", "", terminalInShiftJIS, "端末の表", ""},
		{"de_DE.ISO-8859-1", "", "Gr\xf6\xdfe", "Größe", ""},
		{"C.UTF-8", "caf\xe9", "plain", "plain", ""},
		{"ja_JP.eucJP", "", "端末です", "端末です", "is not in EUC-JP; it is read as UTF-8"},
		{"ja_JP.UTF-8", "", terminalInEUC, "端末です", "is not in UTF-8; it is read as EUC-JP"},
		{"ja_JP.UTF-8", "", terminalInShiftJIS, "端末の表", "is not in UTF-8; it is read as Shift_JIS"},
		{"C.UTF-8", "", "Gr\xf6\xdfe", "Größe", "is not in UTF-8; it is read as Windows-1252"},
		{"C.UTF-8", "", "\x93\xfa\x96\x7b\x82\xcc", "“ú–{‚Ì", "is not in UTF-8; it is read as Windows-1252, but may be Shift_JIS"},
		{"C.UTF-8", "", "端末 \xe9", "端末 é", "has bytes that are not UTF-8; they are read as Windows-1252"},
	} {
		text := "! " + c.comment + "\n*title: " + c.value + "\n*saveLines: 7\n"
		path := filepath.Join(t.TempDir(), "resources")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		for source, env := range map[string]Environment{
			path: environment("", "LANG="+c.locale, "XENVIRONMENT="+path), "RESOURCE_MANAGER": environment(text, "LANG="+c.locale),
		} {
			want := "[]"
			if c.warning != "" {
				want = "[" + source + ":2: the text " + c.warning + "]"
			}
			config, warnings := Load(mustParse(t), env)
			if config.Window.Title != c.want || config.Origin("saveLines") == "" || fmt.Sprint(warnings) != want {
				t.Errorf("%q in %s gives %q and %v, want %q and %s", c.value, c.locale, config.Window.Title, warnings, c.want, want)
			}
		}
	}
}

func TestTheGuessIsOnWhereTheLocaleSaysNothing(t *testing.T) {
	for _, c := range []struct {
		locale, database string
		want             bool
	}{{"", "", true}, {"de_DE.UTF-8", "", true}, {"ja_JP.UTF-8", "", false}, {"zh_TW", "", false}, {"C", "*lang: de", false}} {
		if config, _ := Load(mustParse(t), environment(c.database, "LANG="+c.locale)); config.Language.Auto != c.want {
			t.Errorf("%+v: Auto is %t", c, config.Language.Auto)
		}
	}
}
