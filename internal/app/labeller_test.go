package app

import (
	"slices"
	"testing"

	"gxterm/internal/config/declared"
	"gxterm/selection"
)

func TestOutputCannotChangeWhatALabelStandsFor(t *testing.T) {
	r := newSelectionRig(t, "\n3f2a9c1 in a/b.go\nand a/b.go")
	r.do(declared.ActionCopyByLabel, "CLIPBOARD")
	r.waitScreen("Type a label to copy|{j}f2a9c1 in{f}a/b.go|and{f}a/b.go")
	r.print("\rand c/d.go\n\n\n\nend")
	r.waitScreen("Type a label to copy|{j}f2a9c1 in{f}a/b.go|and c/d.go")
	r.typeKeys("zf.")
	r.expectOwned(selection.Clipboard, "a/b.go")
	r.expectSent(".")
	r.waitScreen("|||end")
}

func TestAHiddenTargetIsShownBeforeItOpens(t *testing.T) {
	r := newSelectionRig(t, "\n \x1b]8;;http://b.test\ahttp://a.test\x1b]8;;\a 3f2a9c1")
	r.do(declared.ActionOpenByLabel)
	r.waitScreen("Type a label to open|{f}http://a.test 3f2a9c1")
	r.typeKeys("\rf")
	r.waitScreen("|http://a.test 3f2a9c1||Return opens http://b.test")
	if len(r.opened) > 0 {
		t.Fatalf("opened %q unasked", r.opened)
	}
	if r.typeKeys("\r"); !slices.Equal(r.opened, []string{"http://b.test"}) {
		t.Errorf("opened %q", r.opened)
	}
}

func TestWithNothingToLabelKeysStayTheProgramsOwn(t *testing.T) {
	r := newSelectionRig(t, "plain words")
	r.do(declared.ActionOpenByLabel)
	r.typeKeys("f")
	if r.expectSent("f"); !slices.Equal(r.said, []string{"Nothing to open"}) {
		t.Errorf("it says %q", r.said)
	}
}
