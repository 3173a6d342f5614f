package labels_test

import (
	"slices"
	"testing"

	"gxterm/internal/ui/uitest"
	"gxterm/resources"
	"gxterm/selection"
)

func TestOutputCannotChangeWhatALabelStandsFor(t *testing.T) {
	r := uitest.New(t, "\n3f2a9c1 in a/b.go\nand a/b.go")
	r.Do(resources.ActionCopyByLabel, "CLIPBOARD")
	r.WaitScreen("Type a label to copy|{j}3f2a9c1 in{f}a/b.go|and{f}a/b.go")
	r.Print("\rand c/d.go\n\n\n\nend")
	r.WaitScreen("Type a label to copy|{j}3f2a9c1 in{f}a/b.go|and c/d.go")
	r.TypeKeys("zf.")
	r.ExpectOwned(selection.Clipboard, "a/b.go")
	r.ExpectSent(".")
	r.WaitScreen("|||end")
}

func TestAHiddenTargetIsShownBeforeItOpens(t *testing.T) {
	r := uitest.New(t, "\n \x1b]8;;http://b.test\ahttp://a.test\x1b]8;;\a 3f2a9c1")
	r.Do(resources.ActionOpenByLabel)
	r.WaitScreen("Type a label to open|{f}http://a.test 3f2a9c1")
	r.TypeKeys("\rf")
	r.WaitScreen("|http://a.test 3f2a9c1||Return opens http://b.test")
	if len(r.Opened) > 0 {
		t.Fatalf("opened %q unasked", r.Opened)
	}
	if r.TypeKeys("\r"); !slices.Equal(r.Opened, []string{"http://b.test"}) {
		t.Errorf("opened %q", r.Opened)
	}
}

func TestWithNothingToLabelKeysStayTheProgramsOwn(t *testing.T) {
	r := uitest.New(t, "plain words")
	r.Do(resources.ActionOpenByLabel)
	r.TypeKeys("f")
	if r.ExpectSent("f"); !slices.Equal(r.Said, []string{"Nothing to open"}) {
		t.Errorf("it says %q", r.Said)
	}
}

func TestALinkToAFilePastesAsItsQuotedName(t *testing.T) {
	r := uitest.New(t, "\x1b]8;;file:///tmp/a%20b\aa b\x1b]8;;\a")
	r.Do(resources.ActionInsertByLabel)
	r.TypeKeys("f")
	r.ExpectSent("'/tmp/a b'")
}
