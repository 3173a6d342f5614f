package test

import (
	"strings"
	"testing"

	"gxterm/test/xtest"
)

// Each request is answered in a way that shows whether it was allowed. They run
// in one terminal, so each leaves the others' state as it finds it.
var guardedOperations = []struct {
	name, request, sign string
	byDefault           bool
}{
	{"set the title", "\x1b]2;mine\a\x1b[21t", "mine", false}, // Reading it back is denied; see the test below.
	{"set a dynamic colour", "\x1b]11;red\a\x1b]11;?\a\x1b]111\a", "ffff/0000", true},
	{"set a colour of the palette", "\x1b]4;0;red\a\x1b]4;0;?\a\x1b]104\a", "ffff/0000", true},
	{"read the colour scheme", "\x1b[?996n", "997", true},
	{"read the size in pixels", "\x1b[14t", "[4;", true},
	{"read the size of a cell", "\x1b[16t", "[6;", true},
	{"read the size in cells", "\x1b[18t", "[8;", true},
	{"read terminfo", "\x1bP+q544e\x1b\\", "1+r", true},
	{"read the icon's name", "\x1b[20t", "]L", false},
	{"read the window's place", "\x1b[13t", "[3;", false},
	{"read the display's size", "\x1b[15t\x1b[19t", "t", false},
	{"checksum the screen", "\x1b[1;1;1;1;1;1*y", "!~", false},
	{"read the font", "\x1b]50;?\a", "]50;", false},
	{"resize in cells", "\x1b[8;;70t\x1b[1;999H\x1b[6n", ";70R", false},
	{"resize in rows", "\x1b[30t\x1b[31*|\x1b[999H\x1b[6n", "[3", false},
	{"resize with DECSCPP", "\x1b[132$|\x1b[1;999H\x1b[6n", ";132R", false},
}

func TestEachGuardedOperationFollowsItsResource(t *testing.T) {
	s := xtest.Start(t)
	setAll := func(value string) []string {
		return withResources("allowTitleOps: "+value, "allowColorOps: "+value, "allowWindowOps: "+value, "allowFontOps: "+value,
			"allowTcapOps: "+value, "disallowedWindowOps: *")
	}
	byDefault, denied, allowed := s.Gxterm(), s.Gxterm(setAll("false")...), s.Gxterm(setAll("true")...)
	for _, op := range guardedOperations {
		for w, want := range map[*xtest.Terminal]bool{byDefault: op.byDefault, denied: false, allowed: true} {
			if reply := w.Query(op.request); strings.Contains(reply, op.sign) != want {
				t.Errorf("%s: allowed is not %v in %s, which answers %q", op.name, want, w.Process, reply)
			}
		}
	}
}

func TestWhatIsDeniedChangesNothingAndTheActionsAllowIt(t *testing.T) {
	const (
		change = "\x1b]2;mine\a\x1b]4;0;red\a\x1b]P1ff0000\x1b]5;0;red\a\x1b]11;red\a"
		ask    = "\x1b[21t\x1b]4;0;?;1;?\a\x1b]5;0;?\a\x1b]11;?\a"
	)
	s := xtest.Start(t)
	w := s.Gxterm(append(withResources("allowTitleOps: false", "allowColorOps: false", "allowTcapOps: false", "allowMouseOps: false",
		onFunctionKeys("allow-title-ops() allow-color-ops() allow-window-ops() allow-font-ops() allow-tcap-ops() allow-mouse-ops()"),
	), "-charsets", "linux")...)
	w.Print(change + "\x1b[?9h")
	w.Click(1, 0, 0)
	w.Key("F1", "a")
	w.Expect("a")
	w.Click(1, 0, 0)
	w.Expect("\x1b[M !!")
	if reply := w.Query(ask); strings.Contains(reply, "mine") || strings.Contains(reply, "ffff/0000") || strings.Count(reply, "rgb:") != 4 {
		t.Errorf("after denied changes the terminal answers %q", reply)
	}
	reply := w.Query(change + ask + "\x1b]50;?\a\x1bP+q544e\x1b\\")
	if !strings.Contains(reply, "mine") || strings.Count(reply, "ffff/0000/0000") != 4 || !strings.Contains(reply, "]50;") || !strings.Contains(reply, "1+r") {
		t.Errorf("after allowed changes the terminal answers %q", reply)
	}
}

func TestByDefaultAProgramMaySetTheTitleAndSwitchTo132ColumnsAfterMode40(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm()
	const width = "\x1b[1;999H\x1b[6n"
	if got := w.Query("\x1b]2;mine\a\x1b[?3h" + width + "\x1b[?40;3h" + width); got != "\x1b[1;80R\x1b[1;132R" {
		t.Errorf("the widths are %q", got)
	}
	s.WaitFor("the title", func() bool { return w.Property("WM_NAME") == "mine" })
}
