package term

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// pair is a terminal that reflows, and one that is the same but does not.
type pair struct {
	with, without               *Terminal
	withReplies, withoutReplies []byte
}

func newPair(o Options) *pair {
	p := new(pair)
	o.Hooks.Reply = func(b []byte) { p.withReplies = append(p.withReplies, b...) }
	o.Hooks.ModesChanged = func(Modes) { p.with.Snapshot(new(Frame), 0) }
	p.with = New(o)
	o.Hooks = Hooks{Reply: func(b []byte) { p.withoutReplies = append(p.withoutReplies, b...) }}
	o.NoReflow = true
	p.without = New(o)
	return p
}

func (p *pair) write(s string) {
	flood(p.with, []byte(expand(s)))
	flood(p.without, []byte(expand(s)))
}

func (p *pair) resize(cols, rows int) {
	p.with.Resize(cols, rows)
	p.without.Resize(cols, rows)
}

// resizeOrWrite takes one random step, in which output may be anything at all.
func (p *pair) resizeOrWrite(t *rapid.T) {
	if rapid.IntRange(0, 3).Draw(t, "step") == 0 {
		p.resize(rapid.IntRange(2, 24).Draw(t, "cols"), rapid.IntRange(1, 8).Draw(t, "rows"))
	} else {
		p.write(strings.Join(rapid.SliceOfN(rapid.Custom(piece), 1, 3).Draw(t, "output"), ""))
	}
}

// startPair returns a pair with distinct lines on the screen and above it, the last perhaps unfinished.
func startPair(t *rapid.T) (*pair, []string) {
	p := newPair(Options{
		Cols: rapid.IntRange(2, 24).Draw(t, "cols"), Rows: rapid.IntRange(1, 8).Draw(t, "rows"), Scrollback: 10_000,
	})
	var lines []string
	for i, length := range rapid.SliceOfN(rapid.IntRange(0, 30), 1, 12).Draw(t, "lengths") {
		lines = append(lines, fmt.Sprintf("«%c%s%[1]c»", 'α'+i, strings.Repeat([]string{"x", "骨"}[length%5/4], length)))
	}
	p.write(strings.Join(lines, "\r\n") + rapid.SampledFrom([]string{"", "\r", "\r\n", "␛[2A", "␛[H"}).Draw(t, "end"))
	return p, lines
}

func TestNoOutputAfterAResizeLosesOrRepeatsALineThatIsWholeWithoutReflow(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, lines := startPair(t)
		for range 12 {
			p.resizeOrWrite(t)
			checkInvariants(t, p.with)
			if !bytes.Equal(p.withReplies, p.withoutReplies) {
				t.Fatalf("the replies are %q, and without reflow %q", p.withReplies, p.withoutReplies)
			}
			got, want := strings.Join(p.with.paragraphs(), "\n"), strings.Join(p.without.paragraphs(), "\n")
			stored := withHiddenText(p.without)
			for _, line := range lines {
				n, m := strings.Count(got, line), strings.Count(stored, line)
				if n < min(m, strings.Count(want, line)) || n > max(m, 1) {
					t.Fatalf("%s is %d times in\n%s\nand without reflow %d times in\n%s", line, n, got, m, want)
				}
			}
		}
		p.resize(400, 8)
		if got, want := content(p.with), content(p.without); got != want {
			t.Fatalf("in a window that hides nothing:\n got %q\nwant %q", got, want)
		}
	})
}

// withHiddenText returns all the text of t, with that past the right edge.
func withHiddenText(t *Terminal) string {
	var b []byte
	for n := t.FirstLine(); n <= t.LastLine(); n++ {
		l := t.line(n)
		for d := l.runs(MaxSize); d.next(); {
			b = append(b, d.text...)
		}
		if l.flags&lineWrapped == 0 {
			b = append(b, '\n')
		}
	}
	return string(b)
}

func TestStampsAndAnchorsHoldWhileOldRowsAreShownReflowed(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, _ := startPair(t)
		anchors := [...]*Anchor{anchorAtLast(p.with, '«'), anchorAtLast(p.without, '«')}
		seen := map[Stamp][]Cell{}
		for range 12 {
			p.resizeOrWrite(t)
			for i, r := range p.with.allRows() {
				stamp := p.with.Stamp(p.with.FirstLine() + Line(i))
				if old, ok := seen[stamp]; ok && !slices.Equal(old, r.Cells) {
					t.Fatalf("line %d has changed, and its stamp has not", i)
				}
				seen[stamp] = r.Cells
			}
			if runeAt(anchors[1]) == '«' && runeAt(anchors[0]) != '«' {
				t.Fatalf("the anchor has left its text for %q", runeAt(anchors[0]))
			}
		}
	})
}

func anchorAtLast(t *Terminal, first rune) *Anchor {
	var r Row
	for n := t.LastLine(); t.ReadRow(n, &r); n-- {
		if r.Cells[0].Rune == first {
			return t.NewAnchor(Point{n, 0})
		}
	}
	return nil
}

func runeAt(a *Anchor) rune {
	var r Row
	if p, ok := a.Point(); ok && a.t.ReadRow(p.Line, &r) && p.Col < len(r.Cells) {
		return r.Cells[p.Col].Rune
	}
	return 0
}

func TestAnyOutputAndSizesAreTakenWithAShortScrollback(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := newPair(drawOptions(t))
		anchor := p.with.NewAnchor(Point{})
		for range 20 {
			p.resizeOrWrite(t)
			switch rapid.IntRange(0, 9).Draw(t, "user") {
			case 0:
				screen := p.with.draw(p.with.ScreenTop(), p.with.LastLine(), showText)
				p.with.ClearScrollback()
				if got := p.with.draw(p.with.FirstLine(), p.with.LastLine(), showText); got != screen {
					t.Fatalf("clearing the scrollback left %q of %q", got, screen)
				}
			case 1, 2:
				anchor.Set(p.with.Cursor())
			}
			checkInvariants(t, p.with)
		}
	})
}

func TestEveryWayUpFindsTheOldRows(t *testing.T) {
	output, long := numbered(5, 6), strings.Repeat(strings.Repeat("y", 100)+"\r\n", 3)
	for _, up := range []string{"␛[6F", strings.Repeat("␛M", 6), "␛[D␛[6A", "\b␛[6A", "␛[6n␛[6A", "␛7␛[6A", "␛[6H", "␛[6d"} {
		for _, cols := range []int{30, 120} {
			f := start(t, 80, 24).write(strings.Join(output, "\r\n") + "\r\n" + long)
			f.Resize(cols, 24)
			f.write(up + "␛[J").holds(output...)
		}
	}
}

func TestAProgressLineIsReplacedWhole(t *testing.T) {
	f := start(t, 80, 24).write(strings.Repeat("a", 70) + "\r")
	f.Resize(40, 24)
	f.write(strings.Repeat("b", 38)+"␛[K\r\ndone").holds(strings.Repeat("b", 38), "done")
}

func TestRowsThatAProgramOnlyPassesStayReflowed(t *testing.T) {
	f := start(t, 8, 5, allowAll).write("abcdefg\r\n$ ")
	f.Resize(4, 5)
	f.write("␛[A␛[1;1;1;1;1;4*y␛[6n␛[B").screenIs("abcd↩|efg|$ ||")
	f.cursorIs(3, 3)
}

func TestTypingAtAReflowedScreenChangesOneStamp(t *testing.T) {
	f := start(t, 8, 4).write("abcdefg\r\nhijklmn\r\nopq\r\n$ ")
	f.Resize(4, 4)
	stamps := func() (all []Stamp) {
		for n := f.FirstLine(); n <= f.LastLine(); n++ {
			all = append(all, f.Stamp(n))
		}
		return all
	}
	before := stamps()
	f.write("x").screenIs("hijk↩|lmn|opq|$ x")
	if after := stamps(); !slices.Equal(before[:5], after[:5]) || before[5] == after[5] {
		t.Errorf("the stamps went from %v to %v", before, after)
	}
}

func TestTheReflowedCopyGoesWithTheOldRows(t *testing.T) {
	for _, output := range []string{"␛[H␛[2J", "\r\n\n\n\n\n"} {
		f := start(t, 8, 4).write("abcdefg\r\n$ ")
		if f.Resize(4, 4); f.write(output).reflowed != nil {
			t.Errorf("it is still made after %q", output)
		}
	}
}

func TestAClickIsReportedInTheProgramsRows(t *testing.T) {
	f := start(t, 8, 5, allowAll).write("abcdefg\r\nmenu␛[?1000;1006h")
	f.Resize(4, 5)
	f.ReportMouse(MouseEvent{Button: 1, Col: 1, Row: 2})
	f.replied("␛[<0;2;2M")
}

func TestTheTtysOwnEditingGoesOnPastTheEdge(t *testing.T) {
	f := start(t, 20, 4).write("$ echo 直骨 one")
	f.Resize(6, 4)
	f.write(strings.Repeat("\b \b", 3) + "e\u0301nd").holds("$ echo 直骨 e\u0301nd")
}
