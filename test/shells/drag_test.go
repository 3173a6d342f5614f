package shells

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"

	"gxterm/test/seed"
)

var drags = flag.Int("drags", 2, "seeded drags for each shell and prompt")

func forEachShell(t *testing.T, test func(t *testing.T, shell string, p prompt)) {
	all := []prompt{{}, {marks: true}, {rule: true}, {rule: true, marks: true}}
	for shell, prompts := range map[string][]prompt{"bash": all, "zsh": all, "fish": all, "tcsh": all[:2], toolkit: all[:1]} {
		for _, p := range prompts {
			t.Run(fmt.Sprintf("%s/%+v", filepath.Base(shell), p), func(t *testing.T) { test(t, shell, p) })
		}
	}
}

// splitPrompt cuts the text before its last prompt, and returns what was typed there.
func splitPrompt(text string, p prompt) (above, typed string) {
	i := strings.LastIndex(text, "P>")
	if i < 0 {
		return text, ""
	}
	above, typed = text[:i], text[i+len("P>"):]
	if rest, ok := strings.CutSuffix(strings.TrimRight(above, " \n"), "-"); ok && p.rule {
		above = strings.TrimRight(rest, "-")
	} else if p.rule {
		above += "(no rule)"
	}
	// Shells differ in whether they let the terminal wrap what is typed.
	return above, strings.NewReplacer("\n", "", " ", "").Replace(typed)
}

// watchText returns a check that the text above the prompt stays as it is now.
func (s *session) watchText(p prompt) func(typed string) {
	want, _ := splitPrompt(s.text(), p)
	return func(typed string) {
		s.t.Helper()
		if above, got := splitPrompt(s.text(), p); above != want || got != typed {
			cols, rows := s.term.Size()
			s.t.Fatalf("at %dx%d, after %q, the text is\n%s\nwant\n%s(the prompt)%s", cols, rows, s.recent, s.text(), want, typed)
		}
	}
}

func letters(rng *rand.Rand, n int) string {
	b := make([]byte, n)
	for i := range b {
		b[i] = byte('a' + rng.IntN(26))
	}
	return string(b)
}

func TestWideningAndNarrowingLeaveOnePrompt(t *testing.T) {
	forEachShell(t, func(t *testing.T, shell string, p prompt) {
		for length, cols := range map[int]int{100: 130, 70: 40} {
			s := start(t, shell, p)
			s.run("seq 6")
			check, typed := s.watchText(p), "#"+strings.Repeat("x", length-1)
			s.typeComment(typed)
			s.resize(cols, 24)
			check(typed)
			s.press("y")
			check(typed + "y")
		}
	})
}

func TestRandomDragsKeepTheOutputAndWhatIsTyped(t *testing.T) {
	forEachShell(t, func(t *testing.T, shell string, p prompt) {
		for n := range uint64(*drags) {
			t.Run(fmt.Sprint(n), func(t *testing.T) { drag(start(t, shell, p), p, seed.Rand(n)) })
		}
	})
}

func drag(s *session, p prompt, rng *rand.Rand) {
	s.run(fmt.Sprintf("seq -f %%0%dg %d", 1+rng.IntN(100), rng.IntN(40)))
	check, typed := s.watchText(p), "#"+letters(rng, rng.IntN(150))
	s.typeComment(typed)
	told := 80
	for range 25 {
		switch rng.IntN(8) {
		case 0: // Ctrl+E, and more text
			more := letters(rng, 1+rng.IntN(9))
			s.press("\x05" + more)
			typed += more
		case 1: // Ctrl+B
			// tcsh goes down a row by printing over the old right edge, which fails in xterm too.
			if n := rng.IntN(len(typed)/4 + 1); s.shell != "tcsh" {
				s.press(strings.Repeat("\x02", n))
			}
		case 2: // a size that the shell is too slow to hear of
			s.term.Resize(1+rng.IntN(150), 1+rng.IntN(40))
			fallthrough
		default:
			cols := 25 + rng.IntN(110)
			if rng.IntN(2) == 0 {
				cols = max(25, told-3+rng.IntN(7))
			}
			if cols == told {
				cols++
			}
			s.resize(cols, 12+rng.IntN(20))
			s.awaitIdle()
			told = cols
		}
		check(typed)
	}
}
