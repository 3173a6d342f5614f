package app

import (
	"strings"
	"testing"

	"gxterm/internal/input/keyboard"
	"gxterm/internal/unicode/keysym"
	"gxterm/resources"
	"gxterm/selection"
)

func TestSearchCountsFromTheNewestAndGoesRound(t *testing.T) {
	r := newSelectionRig(t, "fox 1\n\n\n\n\nfox 2\nfox 3\n")
	r.do(resources.ActionSearch)
	r.typeKeys("fox")
	r.waitScreen("|(fox) 2|{fox} 3|Search: fox 1 of 3")
	r.typeKeys("\r\r")
	r.waitScreen("{fox} 1|||Search: fox 3 of 3")
	r.print("fox 4")
	r.waitScreen("{fox} 1|||Search: fox 4 of 4")
	r.typeKeys("\r")
	r.waitScreen("Search: fox 1 of 4|(fox) 2|(fox) 3|{fox} 4")
	r.typeKeys("↓y")
	r.waitScreen("fox 1|||Search: foxy not found")
	r.typeKeys("\b\x1b")
	r.waitScreen("[fox] 1")
	r.do(resources.ActionCopySelection)
	r.expectOwned(selection.Primary, "fox")
	r.expectSent("")
}

func TestAKeyDoesNotWaitForTheSearchBeforeIt(t *testing.T) {
	r := newSelectionRig(t, "ab 1\nab 2\nabc 3\n"+strings.Repeat("\n", 200_000))
	r.do(resources.ActionSearch)
	for i, key := range "abcd\b\b" {
		r.typeKeys(string(key))
		if got, want := r.screen(), "|||Search: "+[]string{"a", "ab", "abc", "abcd", "abc", "ab"}[i]+" searching…"; got != want {
			t.Fatalf("the screen is %q, want %q", got, want)
		}
	}
	r.typeKeys("\r")
	r.waitScreen("(ab) 1|{ab} 2|(ab)c 3|Search: ab 2 of 3")
}

func TestClosingTheBarEndsItsSearch(t *testing.T) {
	r := newSelectionRig(t, "needle"+strings.Repeat("\n", 200_000)+"end")
	r.do(resources.ActionSearch)
	r.typeKeys("nee\x1b")
	r.loop.Turn()
	if r.bar.posted || r.screen() != "|||end" {
		t.Errorf("the screen is %q; still searching: %v", r.screen(), r.bar.posted)
	}
	if held := (keyboard.Key{Code: 0x1b, Sym: keysym.Escape, Action: keyboard.Repeat}); !r.press(held) {
		t.Error("the key that closed the bar repeats into the program")
	}
	r.typeKeys("\x1b")
	r.expectSent("\x1b")
}

func TestAPastedQueryIsOneBoundedLine(t *testing.T) {
	r := newSelectionRig(t, "ab")
	r.do(resources.ActionSearch)
	r.bar.insert("a\x1b\nb")
	r.bar.insert(strings.Repeat("x", maxQuery))
	r.waitScreen("{ab}|||Search: ab 1 of 1")
	if len(r.said) != 1 {
		t.Errorf("it says %q, want a beep", r.said)
	}
}
