package app

import (
	"slices"
	"testing"

	"gxterm/internal/config/declared"
	"gxterm/resources"
	"gxterm/selection"
)

func TestViModeHoldsTheViewUntilItCopies(t *testing.T) {
	r := newSelectionRig(t, "a\nb\none two\n$ ")
	r.do(declared.ActionViMode, "CLIPBOARD")
	r.typeKeys("k0ve")
	r.print("\n1\n2\n3\n4")
	r.waitScreen("a VISUAL 3/8|b|[on{e]} two|$")
	r.typeKeys("y.")
	r.expectOwned(selection.Clipboard, "one")
	r.expectSent(".")
	r.waitScreen("1|2|3|4")
}

func TestViModeSearchesFromItsCursor(t *testing.T) {
	r := newSelectionRig(t, "ab 1\nab 2\nab 3\n")
	r.do(declared.ActionViMode)
	r.typeKeys("?ab\rn")
	r.waitScreen("(ab) 1 2 of 3 VI 2/4|{(a}b) 2|(ab) 3")
	r.typeKeys("gg$vN")
	r.waitScreen("(ab) [1 ] 2 of 3 VISUAL 2/4|{([a]}b) 2|(ab) 3")
	r.typeKeys("\x1b/3\x1b")
	r.waitScreen("ab 1 VI 2/4|{a}b 2|ab 3")
	r.typeKeys("\x1b")
	r.waitScreen("ab 1|ab 2|ab 3")
	r.expectSent("")
}

func TestViModeTakesOverASearchAndYieldsToTheMouse(t *testing.T) {
	r := newSelectionRig(t, "\nsee http://a.test now\n")
	r.do(resources.ActionSearch)
	r.typeKeys("test")
	r.do(declared.ActionViMode)
	r.typeKeys("gxv")
	r.drag(2, 1, 1, 1, 1)
	r.waitScreen("1 of 1 VI 2/4|[s{e}e] http://a.(test) now")
	if !slices.Equal(r.opened, []string{"http://a.test"}) {
		t.Errorf("opened %q", r.opened)
	}
}

func TestScrollingMovesViModesCursorAndResizingDoesNot(t *testing.T) {
	r := newSelectionRig(t, "a\nb\nc\nd\ne\nf")
	r.do(declared.ActionViMode)
	r.typeKeys("v")
	r.do(resources.ActionScrollBack, "1", "line")
	r.waitScreen("b VISUAL 5/6|c|d|{[e} ]")
	r.term.Resize(30, 2)
	r.screen()
	r.waitScreen("d VISUAL 5/6|{[e} ]")
}
