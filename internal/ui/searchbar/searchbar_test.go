package searchbar_test

import (
	"strings"
	"testing"

	"gxterm/internal/input/keyboard"
	"gxterm/internal/ui/searchbar"
	"gxterm/internal/ui/uitest"
	"gxterm/internal/unicode/keysym"
	"gxterm/resources"
	"gxterm/selection"
)

func TestSearchCountsFromTheNewestAndGoesRound(t *testing.T) {
	r := uitest.New(t, "fox 1\n\n\n\n\nfox 2\nfox 3\n")
	r.Do(resources.ActionSearch)
	r.TypeKeys("fox")
	r.WaitScreen("|(fox) 2|{fox} 3|Search: fox 1 of 3")
	r.TypeKeys("\r\r")
	r.WaitScreen("{fox} 1|||Search: fox 3 of 3")
	r.Print("fox 4")
	r.WaitScreen("{fox} 1|||Search: fox 4 of 4")
	r.TypeKeys("\r")
	r.WaitScreen("Search: fox 1 of 4|(fox) 2|(fox) 3|{fox} 4")
	r.TypeKeys("↓y")
	r.WaitScreen("fox 1|||Search: foxy not found")
	r.TypeKeys("\b\x1b")
	r.WaitScreen("[fox] 1")
	r.Do(resources.ActionCopySelection)
	r.ExpectOwned(selection.Primary, "fox")
	r.ExpectSent("")
}

func TestAKeyDoesNotWaitForTheSearchBeforeIt(t *testing.T) {
	r := uitest.New(t, "ab 1\nab 2\nabc 3\n"+strings.Repeat("\n", 200_000))
	r.Do(resources.ActionSearch)
	for i, key := range "abcd\b\b" {
		r.TypeKeys(string(key))
		if got, want := r.Screen(), "|||Search: "+[]string{"a", "ab", "abc", "abcd", "abc", "ab"}[i]+" searching…"; got != want {
			t.Fatalf("the screen is %q, want %q", got, want)
		}
	}
	r.TypeKeys("\r")
	r.WaitScreen("(ab) 1|{ab} 2|(ab)c 3|Search: ab 2 of 3")
}

func TestClosingTheBarEndsItsSearch(t *testing.T) {
	r := uitest.New(t, "needle"+strings.Repeat("\n", 200_000)+"end")
	r.Do(resources.ActionSearch)
	r.TypeKeys("nee\x1b")
	r.Loop.Turn()
	if r.Bar.Searching() || r.Screen() != "|||end" {
		t.Errorf("the screen is %q; still searching: %v", r.Screen(), r.Bar.Searching())
	}
	if held := (keyboard.Key{Code: 0x1b, Sym: keysym.Escape, Action: keyboard.Repeat}); !r.Press(held) {
		t.Error("the key that closed the bar repeats into the program")
	}
	r.TypeKeys("\x1b")
	r.ExpectSent("\x1b")
}

func TestAPastedQueryIsOneBoundedLine(t *testing.T) {
	r := uitest.New(t, "ab")
	r.Do(resources.ActionSearch)
	r.Bar.Insert("a\x1b\nb")
	r.Bar.Insert(strings.Repeat("x", searchbar.MaxQuery))
	r.WaitScreen("{ab}|||Search: ab 1 of 1")
	if len(r.Said) != 1 {
		t.Errorf("it says %q, want a beep", r.Said)
	}
}

func ctrl(r *uitest.Rig, letter keysym.Keysym) {
	r.Press(keyboard.Key{Mods: keyboard.Ctrl, Latin: letter})
}

func TestAKeySwitchesToRegularExpressions(t *testing.T) {
	r := uitest.New(t, "a.c abc")
	r.Do(resources.ActionSearch)
	r.TypeKeys("a.c")
	r.WaitScreen("{a.c} abc|||Search: a.c 1 of 1")
	ctrl(r, 't')
	r.WaitScreen("(a.c) {abc}|||Regex: a.c 1 of 2")
	ctrl(r, 'u')
	r.TypeKeys("(")
	r.WaitScreen("a.c abc|||Regex: ( missing closing )")
	r.TypeKeys("b|x)")
	r.WaitScreen("a.c a{b}c|||Regex: (b|x) 1 of 1")
}

func TestQueriesAreRemembered(t *testing.T) {
	r := uitest.New(t, "one two")
	for _, query := range []string{"one", "t.o"} {
		r.Do(resources.ActionSearch)
		ctrl(r, 't')
		r.TypeKeys(query + "\x1b")
	}
	r.Selector.Unmark()
	r.Do(resources.ActionSearch)
	r.TypeKeys("x")
	ctrl(r, 'p')
	r.WaitScreen("one two|||Search: t.o not found")
	ctrl(r, 'p')
	r.WaitScreen("{one} two|||Regex: one 1 of 1")
	ctrl(r, 'n')
	ctrl(r, 'n')
	r.WaitScreen("one two|||Search: x not found")
	r.TypeKeys("\b\r")
	r.WaitScreen("one two|||Search: t.o not found")
}

// BenchmarkEcho is a key in the bar and the frame that shows it, on a million lines with no match.
func BenchmarkEcho(b *testing.B) {
	for _, text := range []struct{ name, line string }{
		{"ascii", "The quick brown fox jumps over the lazy dog\n"},
		{"decomposed", "re\u0301sume\u0301 \u1109\u1161\u110c\u1175\u11ab テ\u3099ータ كَتَبَ\n"},
	} {
		r := uitest.New(b, strings.Repeat(text.line, 1_000_000))
		r.Do(resources.ActionSearch)
		for _, kind := range []string{"text", "regex"} {
			r.TypeKeys("é.*q")
			b.Run(text.name+"/"+kind, func(b *testing.B) {
				for i := 0; b.Loop(); i++ {
					r.TypeKeys([]string{"z", "\b"}[i%2])
					r.Screen()
				}
			})
			ctrl(r, 'u')
			ctrl(r, 't')
		}
	}
}
