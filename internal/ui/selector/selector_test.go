package selector_test

import (
	"strings"
	"testing"

	"gxterm/internal/ui/uitest"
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
		r := uitest.New(t, "run /usr/bin/env: now\nend", c.setting)
		if r.Drag(c.clicks, 6, 0, 6, 0); r.Owned[selection.Primary] != c.want {
			t.Errorf("%d clicks with %q select %q, want %q", c.clicks, c.setting, r.Owned[selection.Primary], c.want)
		}
	}
}

func TestADragPastTheEdgeScrollsAndOutputDoesNot(t *testing.T) {
	r := uitest.New(t, "a\nb\nc\nd\ne\nf")
	r.Mouse(resources.ButtonPress, 1, 1, 0)
	r.Mouse(resources.Motion, 1, 0, -1)
	r.WaitScreen("[a ]|[b ]|[c]|d")
	r.Print("\ng")
	r.Mouse(resources.ButtonRelease, 1, 0, 1)
	r.ExpectOwned(selection.Primary, "b\nc")
	r.Print("\nh")
	r.WaitScreen("e|f|g|h")
}

func TestTheHighlightGoesWithTheLastOfItsSelections(t *testing.T) {
	r := uitest.New(t, "one two")
	r.Drag(2, 0, 0, 0, 0)
	r.Do(resources.ActionSelectSet, "PRIMARY", "CLIPBOARD")
	r.Selector.Lost(selection.Primary)
	r.WaitScreen("[one] two")
	r.Selector.Lost(selection.Clipboard)
	r.WaitScreen("one two")
}

func TestWhatIsKeptWhenOutputEndsTheHighlight(t *testing.T) {
	for _, c := range []struct{ keepSelection, keepClipboard, primary, clipboard string }{
		{"on", "off", "one", "one"},
		{"off", "off", "", ""},
		{"off", "on", "", "one"},
	} {
		r := uitest.New(t, "one two")
		r.Do(resources.ActionSetKeepSelection, c.keepSelection)
		r.Do(resources.ActionSetKeepClipboard, c.keepClipboard)
		r.Drag(2, 0, 0, 0, 0)
		r.Do(resources.ActionSelectSet, "PRIMARY", "CLIPBOARD")
		r.Print("\rx")
		r.WaitScreen("xne two")
		r.ExpectOwned(selection.Primary, c.primary)
		r.ExpectOwned(selection.Clipboard, c.clipboard)
	}
}

func TestSelectOutputSaysWhyItSelectsNothing(t *testing.T) {
	r := uitest.New(t, "$ ls\na\n$ ")
	r.Do(resources.ActionSelectOutput)
	r.Print("\n\x1b]133;C\a\x1b]133;D\a$ ")
	r.Do(resources.ActionSelectOutput)
	if said := strings.Join(r.Said, "|"); !strings.Contains(said, "OSC 133") || !strings.Contains(said, "no output") || len(r.Owned) > 0 {
		t.Errorf("it says %q, and copies %q", said, r.Owned)
	}
}

func TestTheOutputKeyFollowsThePromptThatWasGoneTo(t *testing.T) {
	const prompt, output = "\x1b]133;A\a$ ", "\n\x1b]133;C\a"
	r := uitest.New(t, prompt+output+"one\n"+prompt+output+"two\n"+prompt+output+"3\n3\n"+prompt)
	for _, want := range []string{"3\n3\n", "two\n", "one\n"} {
		r.Do(resources.ActionSelectOutput, "CLIPBOARD")
		r.ExpectOwned(selection.Clipboard, want)
		r.Do(resources.ActionPreviousPrompt)
	}
}
