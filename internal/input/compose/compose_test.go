package compose

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/unicode/keysym"
)

// user is someone with a home directory, who types.
type user struct {
	*Composer
	env      map[string]string
	warnings []string
}

// newUser puts files, given as names and contents, in a new home.
func newUser(t testing.TB, files ...string) *user {
	u := &user{env: map[string]string{"HOME": t.TempDir(), "LANG": "en_US.UTF-8"}}
	for i := 0; i < len(files); i += 2 {
		if err := os.WriteFile(filepath.Join(u.env["HOME"], files[i]), []byte(files[i+1]), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	u.Composer = New(func(name string) string { return u.env[name] }, func(err error) {
		u.warnings = append(u.warnings, strings.ReplaceAll(err.Error(), u.env["HOME"], "~"))
	})
	return u
}

func (u *user) expect(t *testing.T, keys, want string) {
	t.Helper()
	got := ""
	for name := range strings.FieldsSeq(keys) {
		var state uint16
		if rest, ok := strings.CutPrefix(name, "Ctrl+"); ok {
			name, state = rest, xproto.ModMaskControl
		}
		sym, _ := keysym.ByName(name)
		switch result, status := u.Feed(sym, state); {
		case status == Unused && sym.Rune() != 0:
			got += string(sym.Rune())
		case status == Composed && result.Text == "":
			got += "<" + result.Sym.String() + ">"
		case status == Composed:
			got += result.Text
		}
	}
	if got != want {
		t.Errorf("%s typed %q, want %q (warnings: %q)", keys, got, want, u.warnings)
	}
}

func TestAFileThatIsNotUnicodeIsInTheLocalesEncodingOrWarns(t *testing.T) {
	const file = "<Multi_key> <q> : \"\xa1\xfa\"\n"
	u := newUser(t, ".XCompose", file)
	u.env["LANG"] = "zh_CN.GBK"
	u.expect(t, "Multi_key q", "→")

	u = newUser(t, ".XCompose", file)
	u.expect(t, "Multi_key q", "¡ú")
	if len(u.warnings) != 1 || !strings.HasPrefix(u.warnings[0], "~/.XCompose:1: the text is not UTF-8") {
		t.Errorf("warnings %q", u.warnings)
	}
}

func TestLocaleSequences(t *testing.T) {
	u := newUser(t)
	u.expect(t, "dead_tilde n", "ñ")
	u.expect(t, "dead_tilde Shift_L N", "Ñ")
	u.expect(t, "dead_circumflex dead_acute e x", "ếx")
	u.expect(t, "Multi_key minus minus minus", "—")
	u.expect(t, "dead_tilde q a", "a")
	u.expect(t, "dead_acute c", "ć")
	u.expect(t, "dead_acute", "")
	u.Reset()
	u.expect(t, "e", "e")
}

func TestLocaleSelectsTheFile(t *testing.T) {
	for _, locale := range []string{"pt_BR.UTF-8", "pt_BR.utf8", "pt_BR", "pt_BR.ISO-8859-1"} {
		u := newUser(t)
		u.env["LC_CTYPE"] = locale
		u.expect(t, "dead_acute c dead_tilde a", "çã")
	}
	for _, locale := range []string{"", "C", "C.UTF-8", "POSIX", "xx_YY.UTF-8", "R"} {
		u := newUser(t)
		u.env["LANG"] = locale
		u.expect(t, "dead_acute c", "ć")
	}
}

func TestSystemFilesLoadWithoutWarnings(t *testing.T) {
	files, _ := filepath.Glob(defaultSystemDir + "/*.UTF-8/Compose")
	if len(files) == 0 {
		t.Fatal("no Compose files: install libx11-data")
	}
	for _, file := range files {
		u := newUser(t)
		u.env["XCOMPOSEFILE"] = file
		if u.Feed(keysym.MultiKey, 0); len(u.warnings) > 0 || len(u.table.nodes) < 50 {
			t.Errorf("%s gave %d nodes and the warnings %q", file, len(u.table.nodes), u.warnings)
		}
	}
}

func TestTableLoadsOnFirstUse(t *testing.T) {
	u := newUser(t)
	if u.expect(t, "l s Cyrillic_ef Return", "lsф\r"); u.table != nil {
		t.Fatal("plain typing loaded the table")
	}
	u.expect(t, "dead_grave a", "à")
	for at := u.table.nodes[root].child; at != root; at = u.table.nodes[at].sibling {
		if sym := u.table.nodes[at].sym; !startsStandardSequence(sym) {
			t.Errorf("%v starts a sequence but would not load the table", sym)
		}
	}
}

func TestUserFile(t *testing.T) {
	u := newUser(t, ".XCompose", `
include "%L"
include "%H/more"   # a comment
include "relative"
<dead_tilde> <n> : "mine"
<Multi_key> <o> : "short"
<dead_grave> <a> <a> : "long"
<F5> : "say \"#1\"\\\t\303\xa9\n"
<F6> : Return
<F7> : "\351" eacute
Ctrl <F8> : "with"
~Ctrl <F8> : "without"
None <F9> : "bare"
! Ctrl <F9> : "only"
<q><q>:"tight"#comment
`, "more", `<F1> : "more"`, "relative", `<F2> : "near" no_such_name`)
	u.expect(t, "q q", "tight")
	u.expect(t, "dead_tilde n dead_tilde o", "mineõ")
	u.expect(t, "Multi_key o c", "shortc")
	u.expect(t, "dead_grave a a", "long")
	u.expect(t, "F1 F2 F5 F6 F7", "morenearsay \"#1\"\\\té\n<Return><eacute>")
	u.expect(t, "Ctrl+F8 F8 F9 Ctrl+F9", "withwithoutbareonly")
	if len(u.warnings) > 0 {
		t.Errorf("warnings: %q", u.warnings)
	}
}

func TestUnknownEscapeStandsForItsCharacter(t *testing.T) {
	u := newUser(t, ".XCompose", `<F1> : "¯\_(ツ)_/¯"`+"\n"+`<F2> : "\q\xz\9\ツ"`)
	u.expect(t, "F1 F2", "¯_(ツ)_/¯qxz9ツ")
	if len(u.warnings) > 0 {
		t.Errorf("warnings: %q", u.warnings)
	}
}

func TestEnvironmentNamesTheFile(t *testing.T) {
	u := newUser(t, ".XCompose", `<F1> : "home"`, "other", "\ufeffinclude \"%S/en_US.UTF-8/Compose\"\r\n<F1> : \"other\"\r\n")
	u.env["XCOMPOSEFILE"] = filepath.Join(u.env["HOME"], "other")
	u.expect(t, "F1 dead_tilde n", "otherñ")
}

func TestMalformedLineIsNamedAndTheRestLoads(t *testing.T) {
	for line, want := range map[string]string{
		`<F2> <nosuch> : "x"`:            `"nosuch" is not a keysym name`,
		`<F2> "x"`:                       `expected a <keysym>, a modifier or a colon, found "\"x\""`,
		`<F2 : "x"`:                      `expected ">"`,
		`<F2> :`:                         "expected a string or a keysym name before the end",
		`<F2> : "x`:                      "no closing quote",
		`<F2> : "x" y z`:                 "expected the end of the line",
		`<F2> : “x”`:                     `expected a keysym name, found "“x”"`,
		`<F2> : "x\`:                     "no closing quote",
		`<F2> : "\351"`:                  "not UTF-8",
		`: "x"`:                          "expected a <keysym>",
		`include %L`:                     "double quotes",
		`include "missing"`:              "~/missing",
		`include "%H/.XCompose"`:         "includes itself",
		strings.Repeat("<a>", 33) + ":b": "at most 32 keys",
	} {
		u := newUser(t, ".XCompose", "<F1> : \"before\"\n"+line+"\n<F3> : \"after\"\n")
		u.expect(t, "F1 F2 F3", "beforeafter")
		if len(u.warnings) != 1 || !strings.HasPrefix(u.warnings[0], "~/.XCompose:2: ") || !strings.Contains(u.warnings[0], want) {
			t.Errorf("%s: warnings %q, want one on line 2 with %q", line, u.warnings, want)
		}
	}
}

func TestWarningsAreBounded(t *testing.T) {
	u := newUser(t, ".XCompose", strings.Repeat("nonsense\n", 1000))
	if u.expect(t, "a", "a"); len(u.warnings) != maxWarnings+1 {
		t.Errorf("%d warnings", len(u.warnings))
	}
}

func TestMissingFilesFallBack(t *testing.T) {
	u := newUser(t)
	u.env["XCOMPOSEFILE"] = "/nonexistent/Compose"
	u.env["XLOCALEDIR"] = "/nonexistent"
	u.expect(t, "dead_tilde n dead_caron S dead_ogonek a dead_circumflex space", "ñŠą^")
	if len(u.warnings) != 2 || !strings.Contains(u.warnings[0], "/nonexistent/Compose") || !strings.Contains(u.warnings[1], "libx11-data") {
		t.Errorf("warnings: %q", u.warnings)
	}
}

// FuzzComposeFile leaves out includes, which would read the machine's files.
func FuzzComposeFile(f *testing.F) {
	f.Add([]byte("! Ctrl ~Shift <Multi_key> <U20AC> : \"a\\\"\\303\\xa9\" eacute # comment\n<F6> : Return\n"))
	f.Add([]byte("\xff\xfe<\x00a\x00>\x00:\x00b\x00"))
	f.Add([]byte("<a> <b> : \"\xe9\"\r\n<a> : \"x\\"))
	source := findSource(func(string) string { return "" })
	f.Fuzz(func(t *testing.T, data []byte) {
		l := loader{source: source, table: newTable(), report: func(error) {}}
		for line := range strings.Lines(l.decode("file", data)) {
			if p := (lineParser{line}); p.skip("include") {
				_, _ = p.includeName()
			} else if steps, want, err := p.rule(nil); err == nil {
				l.table.add(steps, want)
				if !utf8.ValidString(want.Text) {
					t.Fatalf("%q types %q", line, want.Text)
				}
			}
		}
		for at := range l.table.nodes {
			if text := l.table.result(nodeID(at)).Text; !utf8.ValidString(text) {
				t.Fatalf("the table holds %q", text)
			}
		}
	})
}

func BenchmarkLoad(b *testing.B) {
	source := findSource(func(string) string { return "" })
	for b.Loop() {
		source.read(func(err error) { b.Fatal(err) })
	}
}
