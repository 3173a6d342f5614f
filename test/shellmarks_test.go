package test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gxterm/test/xtest"
)

// inEachShell runs a test in bash, zsh and fish, with the prompt "$ " and the shipped lines loaded twice.
func inEachShell(d desk, test func(w *xtest.Terminal)) {
	source := func(shell string) string {
		return strings.Repeat("source "+filepath.Join(xtest.Root(), "packaging/shell/gxterm."+shell)+"\n", 2)
	}
	d.WriteFile(".bashrc", "PS1='$ '\n"+source("bash"))
	d.WriteFile(".zshrc", "PS1='$ '\n"+source("zsh"))
	d.WriteFile("fishrc", "set fish_greeting\nset fish_autosuggestion_enabled 0\nfunction fish_prompt; echo '$ '; end\n"+source("fish"))
	for _, shell := range [][]string{{"bash", "--rcfile", ".bashrc"}, {"zsh", "-d"}, {"fish", "--no-config", "-C", "source fishrc"}} {
		w := d.Gxterm(append([]string{"-e"}, shell...)...)
		d.t.Log("in", shell)
		w.WaitText("$")
		test(w)
		w.Stop()
	}
}

func TestTheShellsMarkTheirOutputAndDirectory(t *testing.T) {
	d := newDesk(t)
	d.Setenv("SHELL", d.WriteFile("shell", "#!/bin/sh\npwd > \"$HOME/where\"\n"))
	dir := filepath.Join(d.Home, "d 50%41 é#")
	if err := os.Mkdir(dir, 0o700); err != nil {
		t.Fatal(err)
	}
	inEachShell(d, func(w *xtest.Terminal) {
		run := func(command, ending string) {
			w.Type(command + "\r")
			d.WaitFor("the prompt after "+command, func() bool { return strings.HasSuffix(strings.Join(strings.Fields(w.Text()), ""), ending) })
		}
		run("seq 30", "2930$")
		w.ResizeCells(60, 24)
		w.Key("ctrl+shift+g")
		d.waitTarget("CLIPBOARD", "UTF8_STRING", d.Run("seq", "30"))
		w.Key("ctrl+shift+z")
		waitFirstRow(d, w, "$ seq 30")

		w.Type(`printf 'a\n%s' bc` + "\r")
		d.WaitFor("the prompt", func() bool { text := w.Text(); return strings.Contains(text, "\nbc") && strings.HasSuffix(text, "$") })
		w.Key("ctrl+shift+g")
		d.waitPrimary("a\nbc")

		// The program in the foreground is elsewhere, so only OSC 7 can tell the directory.
		run("cd d*; seq 2", "12$")
		run("sh -c 'cd /; seq 3; exec cat'", "123")
		d.WriteFile("where", "")
		w.Key("ctrl+shift+n")
		d.waitFile("where", dir+"\n")
	})
}

func TestADragUnderALineEditorLeavesOnePrompt(t *testing.T) {
	d := newDesk(t)
	inEachShell(d, func(w *xtest.Terminal) {
		w.Type("seq 5\r")
		w.WaitText("5\n$")
		typed := "#" + strings.Repeat("x", 99)
		w.Type(typed)
		want := "$seq512345$" + typed
		shows := func() bool { return strings.Join(strings.Fields(w.Text()), "") == want }
		d.WaitFor("the typed text", shows)
		cell, border := w.CellSize(), 4
		for _, cols := range []int{74, 61, 50, 43, 58, 77, 99, 104, 110, 96, 70} {
			w.Resize(cols*cell.X+border, 24*cell.Y+border)
		}
		d.WaitFor("the last size", func() bool { return strings.Contains(w.Text(), "$ "+typed[:68]+"\n"+typed[68:]) })
		w.Type("y")
		want += "y"
		d.WaitFor("one prompt below all the output", shows)
	})
}

func TestClearingTheScrollbackOrResettingInputLeavesTheRestAlone(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm("-geometry", "20x3", "-xrm", "*VT100.translations: #override <Key>F1: clear-scrollback() string(done)")
	w.Print("1\r\n2\r\n3\r\n4\r\n$ ls\x1b[?2004;1000h\x1b[>31u")
	w.Key("ctrl+shift+r")
	s.WaitFor("the plain keyboard", func() bool { return strings.HasSuffix(w.Query("\x1b[?u"), "\x1b[?0u") })
	w.Key("F1")
	w.ReadUntil("done")
	w.Key("shift+Prior")
	if got := w.Query("\x1b[?2004$p\x1b[?1000$p"); !strings.HasSuffix(got, "\x1b[?2004;1$y\x1b[?1000;2$y") {
		t.Errorf("the modes are %q", got)
	}
	w.ResizeCells(20, 5)
	w.WaitScreen("3", "4", "$ ls")
}
