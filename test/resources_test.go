package test

import (
	"image"
	"strings"
	"testing"

	"gxterm/test/xtest"
)

// oldResources has the spellings that collect in a file over the years.
const oldResources = `! colours
#define PAPER #102030
*.foreground:  rgb:ff/ee/dd
XTerm*background: PAPER
*color2: light blue
xterm*faceName: xft:DejaVu Sans Mono:pixelsize=15:antialias=true
UXTerm*SaveLines: 4096
XTerm.vt100.geometry: 70x20
xterm*termName: xterm-color
XTerm*metaSendsEscape: on
XTerm*utf8: 2
XTerm*utf8Title: True
XTerm*charClass: 33:48, 36-47:48
XTerm*ttyModes: erase ^?
XTerm*VT100.Translations: #override \n\
    Ctrl <KeyPress> K: string(0x1b) string("[A") \n\
    Super<Key>+: string("plus") \n\

`

func TestAnOldResourceFileWorksThroughXrdbAndWithout(t *testing.T) {
	s := xtest.Start(t)
	check := func() {
		w := s.Gxterm()
		waitForCells(s, w, 70, 20)
		w.Write("\x1b[?25l█\x1b[32m█")
		s.WaitFor("the three colours", func() bool {
			cells := w.CellPicture(0, 0, 3)
			return xtest.Count(cells, 0xff, 0xee, 0xdd) == 9*18 && xtest.Count(cells, 173, 216, 230) == 9*18 && xtest.Count(cells, 0x10, 0x20, 0x30) == 9*18
		})
		w.Key("ctrl+k", "super+plus", "alt+x")
		w.Expect("\x1b[Aplus\x1bx")
		if w.Stop(); w.Stderr() != "" {
			t.Errorf("gxterm complains: %s", w.Stderr())
		}
	}
	path := s.WriteFile(".Xdefaults", oldResources)
	check()
	s.Run("xrdb", "-load", path)
	s.WriteFile(".Xdefaults", "")
	check()
}

func TestBadValuesNameTheirSourceAndTheTerminalOpens(t *testing.T) {
	s := xtest.Start(t)
	path := s.WriteFile(".Xdefaults", "XTerm*background: blu\nXTerm*font: nosuch\nXTerm*saveLines: many\n*VT100.translations: <Key>a: bel()\n")
	w := s.Gxterm()
	w.Type("a")
	w.Expect("a")
	if w.CellSize() != image.Pt(9, 18) || strings.Count(w.Stderr(), "\n") != 4 {
		t.Errorf("the cell is %v, and the warnings are\n%s", w.CellSize(), w.Stderr())
	}
	for _, want := range []string{":1: background: ", ":2: font: ", ":3: saveLines: ", ":4: translations: "} {
		if !strings.Contains(w.Stderr(), path+want) {
			t.Errorf("%q is not in\n%s", want, w.Stderr())
		}
	}
}

func TestCheckConfigNeedsNoDisplayForAFile(t *testing.T) {
	s := xtest.Start(t)
	s.Unsetenv("DISPLAY")
	for text, status := range map[string]int{oldResources: 0, "XTerm*savelines: 1": 0, "XTerm*saveLines: many": 1} {
		if p := s.Spawn(xtest.Binary(t), "-check-config", s.WriteFile("file", text)); p.Wait() != status || !strings.Contains(p.Stdout(), "file:") {
			t.Errorf("%.30q gives status %d, want %d, and\n%s", text, p.Wait(), status, p.Stdout())
		}
	}
}
