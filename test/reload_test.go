package test

import (
	"strings"
	"syscall"
	"testing"

	"gxterm/test/xtest"
)

func TestReloadingAppliesColoursFontsAndBindingsAndLosesNothing(t *testing.T) {
	s := xtest.Start(t)
	load := func(text string) { s.RunInput(text, "xrdb", "-nocpp", "-load") }
	load("*VT100.translations: #override <Key>F1: string(old)\n")
	w := s.Gxterm("-geometry", "40x4", "-sb")
	w.Print("first\r\n2\r\n3\r\n4\r\n\x1b]4;2;#010203\alast")
	before := w.CellSize()

	load("*background: #102030\n*foreground: white\n*color1: #400000\n*color2: #004000\n*font: 10x20\n" +
		"*VT100.translations: #override <Key>F1: string(new)\\n<Key>F2: reload() string(done)\n")
	w.Signal(syscall.SIGUSR1)
	s.WaitFor("the new font", func() bool { return w.CellSize() != before })
	w.Key("F1")
	w.Expect("new")
	for query, want := range map[string]string{"11": "1010/2020/3030", "4;1": "4040/0000/0000", "4;2": "0101/0202/0303"} {
		if got := w.Query("\x1b]" + query + ";?\a"); !strings.Contains(got, want) {
			t.Errorf("colour %s is %q, want %s", query, got, want)
		}
	}

	load("*saveLines: many\n*VT100.translations: #override <Key>F1: select-all(PRIMARY) string(selected)\n")
	w.Key("F2")
	w.Expect("done")
	w.Key("F1")
	w.Expect("selected")
	if got := s.Run("xclip", "-o"); strings.TrimSpace(got) != "first\n2\n3\n4\nlast" || !strings.Contains(w.Stderr(), "saveLines") {
		t.Errorf("the text is %q, and stderr has %q", got, w.Stderr())
	}
	waitForCells(s, w, 40, 4)
}
