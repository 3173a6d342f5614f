package vimode_test

import (
	"slices"
	"strings"
	"testing"

	"gxterm/internal/input/keyboard"
	"gxterm/internal/ui/uitest"
	"gxterm/internal/unicode/keysym"
	"gxterm/resources"
	"gxterm/selection"
	"gxterm/test/seed"
)

func TestViModeHoldsTheViewUntilItCopies(t *testing.T) {
	r := uitest.New(t, "a\nb\none two\n$ ")
	r.Do(resources.ActionViMode, "CLIPBOARD")
	r.TypeKeys("k0ve")
	r.Print("\n1\n2\n3\n4")
	r.WaitScreen("a VISUAL 3/8|b|[on{e]} two|$")
	r.TypeKeys("y.")
	r.ExpectOwned(selection.Clipboard, "one")
	r.ExpectSent(".")
	r.WaitScreen("1|2|3|4")
}

func TestViModeSearchesFromItsCursor(t *testing.T) {
	r := uitest.New(t, "ab 1\nab 2\nab 3\n")
	r.Do(resources.ActionViMode)
	r.TypeKeys("?ab\rn")
	r.WaitScreen("(ab) 1 2 of 3 VI 2/4|{(a}b) 2|(ab) 3")
	r.TypeKeys("gg$vN")
	r.WaitScreen("(ab) [1 ] 2 of 3 VISUAL 2/4|{([a]}b) 2|(ab) 3")
	r.TypeKeys("\x1b/3\x1b")
	r.WaitScreen("ab 1 VI 2/4|{a}b 2|ab 3")
	r.TypeKeys("\x1b")
	r.WaitScreen("ab 1|ab 2|ab 3")
	r.ExpectSent("")
}

func TestViModeTakesOverASearchAndYieldsToTheMouse(t *testing.T) {
	r := uitest.New(t, "\nsee http://a.test now\n")
	r.Do(resources.ActionSearch)
	r.TypeKeys("test")
	r.Do(resources.ActionViMode)
	r.TypeKeys("gxv")
	r.Drag(2, 1, 1, 1, 1)
	r.WaitScreen("1 of 1 VI 2/4|[s{e}e] http://a.(test) now")
	if !slices.Equal(r.Opened, []string{"http://a.test"}) {
		t.Errorf("opened %q", r.Opened)
	}
}

func TestScrollingMovesViModesCursorAndResizingDoesNot(t *testing.T) {
	r := uitest.New(t, "a\nb\nc\nd\ne\nf")
	r.Do(resources.ActionViMode)
	r.TypeKeys("v")
	r.Do(resources.ActionScrollBack, "1", "line")
	r.WaitScreen("b VISUAL 5/6|c|d|{[e} ]")
	r.Term.Resize(30, 2)
	r.Screen()
	r.WaitScreen("d VISUAL 5/6|{[e} ]")
}

func TestTheModesSurviveAnyMixOfKeysOutputAndSizes(t *testing.T) {
	random := seed.Rand(0)
	keys := []rune("hjklwbeWBE0^$fFtT;,%{}[]HMLgG/?nNvVoiyxa3 \r\b\x1b")
	output := []string{
		"http://a.test/b ", "a/b.go ", "3f2a9c1 ", "直e\u0301(", ")", "\n", "\x1b#6", "\x1b[?1049h", "\x1b[?1049l", "\x1bc", "\x1b[3J",
		"\x1b]133;A\a", "\x1b]133;C\a", "\x1b]8;;x:y\alink\x1b]8;;\a", "\x1b[2;3r\x1b[3H\n\x1b[r",
	}
	actions := []resources.ActionName{
		resources.ActionViMode, resources.ActionViMode, resources.ActionOpenByLabel, resources.ActionCopyByLabel,
		resources.ActionSelectOutput, resources.ActionSearch, resources.ActionScrollBack, resources.ActionScrollForw,
	}
	r := uitest.New(t, "")
	for range 20_000 {
		switch n := random.IntN(100); {
		case n < 55:
			r.TypeKeys(string(keys[random.IntN(len(keys))]))
		case n < 58:
			r.Press(keyboard.Key{Mods: keyboard.Ctrl, Latin: keysym.Keysym("vudfbey"[random.IntN(7)])})
		case n < 88:
			r.Print(output[random.IntN(len(output))])
		case n < 97:
			r.Do(actions[random.IntN(len(actions))])
		default:
			r.Term.Resize(1+random.IntN(30), 1+random.IntN(5))
		}
		r.Screen()
	}
	r.Sent = ""
	r.TypeKeys("\x1b\x1b\x1b\x1b\x1b.")
	if !strings.HasSuffix(r.Sent, ".") {
		t.Error("Escape does not give the keyboard back")
	}
}

func TestNRepeatsTheLastSearchOfTheBar(t *testing.T) {
	r := uitest.New(t, "\nab 1\nab 2\n")
	r.Do(resources.ActionSearch)
	r.TypeKeys("ab\x1b")
	r.Do(resources.ActionViMode, "CLIPBOARD")
	r.TypeKeys("knyy")
	r.ExpectOwned(selection.Clipboard, "ab 1\n")
}
