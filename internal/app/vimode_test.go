package app

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gxterm/internal/config/declared"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/unicode/keysym"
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

func TestTheModesSurviveAnyMixOfKeysOutputAndSizes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	keys := []rune("hjklwbeWBE0^$fFtT;,%{}[]HMLgG/?nNvVoiyxa3 \r\b\x1b")
	output := []string{
		"http://a.test/b ", "a/b.go ", "3f2a9c1 ", "直e\u0301(", ")", "\n", "\x1b#6", "\x1b[?1049h", "\x1b[?1049l", "\x1bc", "\x1b[3J",
		"\x1b]133;A\a", "\x1b]133;C\a", "\x1b]8;;x:y\alink\x1b]8;;\a", "\x1b[2;3r\x1b[3H\n\x1b[r",
	}
	actions := []resources.ActionName{
		declared.ActionViMode, declared.ActionViMode, declared.ActionOpenByLabel, declared.ActionCopyByLabel,
		declared.ActionSelectOutput, resources.ActionSearch, resources.ActionScrollBack, resources.ActionScrollForw,
	}
	r := newSelectionRig(t, "")
	for range 20_000 {
		switch n := random.IntN(100); {
		case n < 55:
			r.typeKeys(string(keys[random.IntN(len(keys))]))
		case n < 58:
			r.press(keyboard.Key{Mods: keyboard.Ctrl, Latin: keysym.Keysym("vudfbey"[random.IntN(7)])})
		case n < 88:
			r.print(output[random.IntN(len(output))])
		case n < 97:
			r.do(actions[random.IntN(len(actions))])
		default:
			r.term.Resize(1+random.IntN(30), 1+random.IntN(5))
		}
		r.screen()
	}
	r.sent = ""
	r.typeKeys("\x1b\x1b\x1b\x1b\x1b.")
	if !strings.HasSuffix(r.sent, ".") {
		t.Error("Escape does not give the keyboard back")
	}
}
