package resources

import (
	"strings"
	"testing"
)

func TestCheckJudgesEachLine(t *testing.T) {
	for _, tt := range []struct {
		line, want string
		valid      bool
	}{
		{"XTerm*saveLines: 5", "saveLines: 5 ", true},
		{"XTerm*saveLines: many", "file:2: invalid: XTerm*saveLines: ", false},
		{"XTerm*saveLines 5", "file:2: invalid: ", false},
		{"XTerm*savelines: 5", "file:2: misspelt: XTerm*savelines: there is no such resource; did you mean saveLines?", true},
		{"Xterm*saveLines: 5", "file:2: misspelt: Xterm*saveLines: did you mean xterm?", true},
		{"XTerm*utf8Title: true", "file:2: no effect: XTerm*utf8Title: in gxterm this is always on", true},
		{"XTerm*tekInhibit: true", "file:2: no effect: ", true},
		{"XTerm*hold: true\ngxterm*hold: false", "file:2: no effect: XTerm*hold: overridden by ", true},
		{"gxterm*ScrollKey: true", "file:2: misspelt: gxterm*ScrollKey: there is no such resource or class; did you mean scrollKey?", true},
		{"gxterm*title: see http://a", `file:2: warning: gxterm*title: xrdb takes // for a comment and keeps only "see http:"`, true},
		{`gxterm*title: "http://a"`, "0 without effect\n", true},
		{"Emacs*font: none", "0 invalid, 0 misspelt, 0 without effect", true},
	} {
		var out strings.Builder
		path := write(t, t.TempDir(), "file", "! a comment\n"+tt.line+"\n")
		if valid := Check(&out, mustParse(t, "-check-config", path), environment("")); valid != tt.valid || !strings.Contains(out.String(), tt.want) {
			end, _, _ := strings.Cut(out.String(), "\nDefaults")
			t.Errorf("%s: valid is %v, and %q is not in\n%s", tt.line, valid, tt.want, end)
		}
	}
}

func TestCheckTellsFirstWhetherXresourcesIsLoaded(t *testing.T) {
	home := t.TempDir()
	write(t, home, ".Xresources", "XTerm*saveLines: 4\nXTerm*saveLines:  5\nEmacs.font: none\n")
	for database, want := range map[string]string{
		"":                    home + "/.Xresources: warning: it is not loaded",
		"XTerm*saveLines:\t6": home + "/.Xresources: warning: it is not loaded",
		"XTerm*saveLines:\t5": "0 invalid, 0 misspelt, 0 without effect\n",
	} {
		var out strings.Builder
		if Check(&out, mustParse(t, "-check-config"), environment(database, "HOME="+home)); !strings.HasPrefix(out.String(), want) {
			t.Errorf("with %q the report starts %.200q", database, out.String())
		}
	}
}
