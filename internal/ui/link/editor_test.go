package link

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"gxterm/internal/text/links"
)

func TestTheEditorsCommand(t *testing.T) {
	const file = "/a b/$(x) %l.go"
	for _, c := range []struct {
		configured, visual, editor, want string
		inTerminal                       bool
	}{
		{"", "", "nano", "nano|+5,9|" + file, true},
		{"", "code --wait", "nano", "code|--wait|--goto|" + file + ":5:9", false},
		{"", "", "unheard-of", "unheard-of|+5|" + file, true},
		{"", "", "emacsclient -t", "emacsclient|-t|+5:9|" + file, true},
		{"", "", "emacsclient -n", "emacsclient|-n|+5:9|" + file, false},
		{"hx", "nano", "", "hx|" + file + ":5:9", true},
		{"vim +%l %f", "", "", "vim|+5|" + file, true},
		{`goto 'line %l, column %c' --file=%f 100%%`, "nano", "", "goto|line 5, column 9|--file=" + file + "|100%", false},
		{"goto -l %l", "", "", "goto|-l|5|" + file, false},
	} {
		env := map[string]string{"VISUAL": c.visual, "EDITOR": c.editor}
		argv, inTerminal, err := editorCommand(c.configured, func(name string) string { return env[name] }, file, links.Place{Line: 5, Column: 9})
		if got := strings.Join(argv, "|"); got != c.want || inTerminal != c.inTerminal || err != nil {
			t.Errorf("%+v gives %s, in a terminal: %v, %v", c, got, inTerminal, err)
		}
	}
	if _, _, err := editorCommand("vim '%f", os.Getenv, file, links.Place{}); err == nil {
		t.Error("an unclosed quote is no error")
	}
}

func TestVimOpensAtThePlace(t *testing.T) {
	dir := t.TempDir()
	file := filepath.Join(dir, "+q -x.txt")
	if err := os.WriteFile(file, []byte("one\ntwo three\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	argv, _, _ := editorCommand("vim -u NONE -i NONE -n -es", os.Getenv, file, links.Place{Line: 2, Column: 5})
	cmd := exec.Command(argv[0], argv[1:]...)
	cmd.Stdin = strings.NewReader("call writefile([expand('<cword>')], '/dev/stdout')\n")
	if out, err := cmd.Output(); string(out) != "three\n" {
		t.Errorf("%q is at %q, %v", argv, out, err)
	}
}
