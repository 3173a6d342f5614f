package app

import (
	"strings"
	"testing"

	"gxterm/internal/config/declared"
	"gxterm/resources"
	"gxterm/selection"
)

func TestClicksSelectTheirUnits(t *testing.T) {
	for _, c := range []struct {
		setting string
		clicks  int
		want    string
	}{
		{"", 1, ""},
		{"", 2, "/usr/bin/env"},
		{"", 3, "run /usr/bin/env: now\n"},
		{"", 5, "/usr/bin/env"},
		{"*on2Clicks: word", 2, "usr"},
		{"*charClass: 58:48", 2, "usr"},
		{"*charClass: 58:48\n*on2Clicks: link", 2, "/usr/bin/env"},
		{"*on4Clicks: all", 4, "run /usr/bin/env: now\nend\n"},
	} {
		r := newSelectionRig(t, "run /usr/bin/env: now\nend", c.setting)
		if r.drag(c.clicks, 6, 0, 6, 0); r.owned[selection.Primary] != c.want {
			t.Errorf("%d clicks with %q select %q, want %q", c.clicks, c.setting, r.owned[selection.Primary], c.want)
		}
	}
}

func TestADragPastTheEdgeScrollsAndOutputDoesNot(t *testing.T) {
	r := newSelectionRig(t, "a\nb\nc\nd\ne\nf")
	r.mouse(resources.ButtonPress, 1, 1, 0)
	r.mouse(resources.Motion, 1, 0, -1)
	r.waitScreen("[a ]|[b ]|[c]|d")
	r.print("\ng")
	r.mouse(resources.ButtonRelease, 1, 0, 1)
	r.expectOwned(selection.Primary, "b\nc")
	r.print("\nh")
	r.waitScreen("e|f|g|h")
}

func TestTheHighlightGoesWithTheLastOfItsSelections(t *testing.T) {
	r := newSelectionRig(t, "one two")
	r.drag(2, 0, 0, 0, 0)
	r.do(resources.ActionSelectSet, "PRIMARY", "CLIPBOARD")
	r.selector.lost(selection.Primary)
	r.waitScreen("[one] two")
	r.selector.lost(selection.Clipboard)
	r.waitScreen("one two")
}

func TestWhatIsKeptWhenOutputEndsTheHighlight(t *testing.T) {
	for _, c := range []struct{ keepSelection, keepClipboard, primary, clipboard string }{
		{"on", "off", "one", "one"},
		{"off", "off", "", ""},
		{"off", "on", "", "one"},
	} {
		r := newSelectionRig(t, "one two")
		r.do(declared.ActionSetKeepSelection, c.keepSelection)
		r.do(declared.ActionSetKeepClipboard, c.keepClipboard)
		r.drag(2, 0, 0, 0, 0)
		r.do(resources.ActionSelectSet, "PRIMARY", "CLIPBOARD")
		r.print("\rx")
		r.waitScreen("xne two")
		r.expectOwned(selection.Primary, c.primary)
		r.expectOwned(selection.Clipboard, c.clipboard)
	}
}

func TestSelectOutputSaysWhyItSelectsNothing(t *testing.T) {
	r := newSelectionRig(t, "$ ls\na\n$ ")
	r.do(declared.ActionSelectOutput)
	r.print("\n\x1b]133;C\a\x1b]133;D\a$ ")
	r.do(declared.ActionSelectOutput)
	if said := strings.Join(r.said, "|"); !strings.Contains(said, "OSC 133") || !strings.Contains(said, "no output") || len(r.owned) > 0 {
		t.Errorf("it says %q, and copies %q", said, r.owned)
	}
}
