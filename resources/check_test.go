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
		{"Emacs*font: none", "0 invalid, 0 misspelt, 0 without effect", true},
	} {
		var out strings.Builder
		path := write(t, t.TempDir(), "file", "! a comment\n"+tt.line+"\n")
		if valid := Check(&out, mustParse(t, "-check-config", path), environment("")); valid != tt.valid || !strings.Contains(out.String(), tt.want) {
			_, end, _ := strings.Cut(out.String(), "\n\n")
			t.Errorf("%s: valid is %v, and %q is not in\n%s", tt.line, valid, tt.want, end)
		}
	}
}
