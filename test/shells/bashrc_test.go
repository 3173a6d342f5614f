package shells

import (
	"path/filepath"
	"strings"
	"testing"

	"gxterm/term"
)

func TestTheBashScriptLeavesOtherHooksAndShellsAlone(t *testing.T) {
	script, err := filepath.Abs("../../packaging/shell/gxterm.bash")
	if err != nil {
		t.Fatal(err)
	}
	const hook = `'seen="$? ${PIPESTATUS[*]}"'`
	for name, before := range map[string]string{
		"a string":       "PROMPT_COMMAND=" + hook,
		"an array":       "PROMPT_COMMAND=(" + hook + ` 'PS1="P> "')`,
		"exported":       "export PS1 PROMPT_COMMAND=" + hook,
		"exported later": "PROMPT_COMMAND=" + hook + "; later() { export PS1; }",
	} {
		t.Run(name, func(t *testing.T) {
			file, rc := startupFile("bash", prompt{})
			s := startWith(t, "bash", file, "later() { :; }\n"+rc+"\n"+before+strings.Repeat("\nsource "+script, 2))
			s.run("later; (exit 3) | (exit 4)")
			s.run(`echo "<$seen>"`)
			s.run(`echo 'echo child' | bash --norc -i 2>&1 | tr -d '\033' >out; echo : | dash -i 2>>out; grep -c -e found -e '133;[AB]' out`)
			if text := s.text(); !strings.Contains(text, "\n<4 3 4>\n") || !strings.HasSuffix(text, "\n0\nP>") {
				t.Errorf("the screen is\n%s", text)
			}
			for line, want := range map[term.Line]term.Marks{1: term.MarkPrompt, 2: term.MarkOutput, 3: term.MarkDone | term.MarkPrompt} {
				if got := s.term.LineInfo(line).Marks; got&want != want {
					t.Errorf("line %d has the marks %b, want %b", line, got, want)
				}
			}
		})
	}
}
