package term

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"gxterm/test/seed"
)

// content returns the normal screen and the scrollback, whichever screen is shown,
// as one string in which each character has its look, and a newline ends a paragraph.
func content(t *Terminal) string {
	if t.modes.AlternateScreen {
		cursor := t.cursor
		t.beginChange()
		t.screen, t.cursor = &t.screens[0], t.screens[0].left
		t.endChange()
		defer func() {
			t.beginChange()
			t.screen, t.cursor = &t.screens[1], cursor
			t.endChange()
		}()
	}
	var b strings.Builder
	var l LineText
	for n := t.FirstLine(); t.ReadLine(n, &l); n++ {
		for _, s := range l.Spans {
			for _, r := range string(l.Text[s.Start:s.End]) {
				if s.Blank {
					b.WriteByte('_')
				} else {
					fmt.Fprintf(&b, "%c%v%s%d ", r, s.Style, s.Lang, s.Link)
				}
			}
		}
		if !l.Wrapped {
			b.WriteByte('\n')
		}
	}
	// Whether blanks end a paragraph depends on where it wraps.
	text := b.String()
	for strings.Contains(text, "_\n") {
		text = strings.ReplaceAll(text, "_\n", "\n")
	}
	return strings.TrimRight(text, "_\n")
}

func TestNoSeriesOfSizesChangesTheText(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		o := drawOptions(t)
		o.NoReflow = rapid.IntRange(0, 4).Draw(t, "reflow") == 4
		term := New(o)
		for range 3 {
			flood(term, drawInput(t, rapid.Custom(piece)))
			// The text is compared where nothing is hidden past the edge.
			term.Resize(40, term.rows)
			flood(term, drawInput(t, rapid.Custom(piece))[:rapid.IntRange(0, 3).Draw(t, "more")])
			want, cols, rows := content(term), term.cols, term.rows
			shown := term.draw(term.ScreenTop(), term.LastLine(), showText)
			for range rapid.IntRange(1, 5).Draw(t, "resizes") {
				size := drawOptions(t)
				term.Resize(size.Cols, size.Rows)
				checkInvariants(t, term)
				if got := content(term); got != want && !hidesText(term) {
					t.Fatalf("at %dx%d:\n got %q\nwant %q", size.Cols, size.Rows, got, want)
				}
			}
			term.Resize(cols, rows)
			if got := content(term); got != want {
				t.Fatalf("back at the first size:\n got %q\nwant %q", got, want)
			}
			if got := term.draw(term.ScreenTop(), term.LastLine(), showText); term.modes.AlternateScreen && got != shown {
				t.Fatalf("the alternate screen:\n got %q\nwant %q", got, shown)
			}
			term.Resize(o.Cols, o.Rows)
		}
	})
}

// hidesText reports whether a line is wider than the screen, as one that is not reflowed may be.
func hidesText(t *Terminal) bool {
	for n := t.FirstLine(); n < t.ScreenTop(); n++ {
		if l := t.line(n); l.cols > t.cols {
			return t.cols == 1 || t.history.layout.standsAlone(l.flags)
		}
	}
	return slices.ContainsFunc(t.screens[0].rows, func(r *row) bool {
		return t.pack(r).cols > t.cols && (t.cols == 1 || t.history.layout.standsAlone(r.flags))
	})
}

// randomLines returns lines of narrow and wide characters, a few of them very long.
func randomLines(rng *rand.Rand, count int) []byte {
	var b []byte
	for range count {
		length := rng.IntN(30)
		if rng.IntN(500) == 0 {
			length = 9000
		}
		for range length {
			b = append(b, string([]rune("abcdé中文")[rng.IntN(7)])...)
		}
		b = append(b, "\r\n"...)
	}
	return b
}

func lineText(t *Terminal, n Line) string {
	var l LineText
	t.ReadLine(n, &l)
	return fmt.Sprint(string(l.Text), l.Wrapped)
}

func TestALongScrollbackReadsAsIfWrittenAtTheNewWidth(t *testing.T) {
	rng := seed.Rand(3)
	text := randomLines(rng, eagerRows)
	resized := New(Options{Cols: 33, Rows: 5, Scrollback: 1 << 20})
	flood(resized, text)
	for _, cols := range []int{7, 50, 20} {
		fresh := New(Options{Cols: cols, Rows: 5, Scrollback: 1 << 20})
		flood(fresh, text)
		resized.Resize(cols, 5)
		total := int(fresh.LastLine())
		if got := resized.ScrollbackLines(); got < total/4 || got > total*4 {
			t.Errorf("%d lines are estimated as %d", total, got)
		}
		for i := range 3000 {
			up := Line(rng.IntN(1 + total*(i+1)/3000))
			if got, want := lineText(resized, resized.LastLine()-up), lineText(fresh, fresh.LastLine()-up); got != want {
				t.Fatalf("%d lines up at %d columns:\n got %q\nwant %q", up, cols, got, want)
			}
		}
		if first := resized.FirstLine(); first < 0 || resized.LastLine()-first != Line(total) || resized.ScrollbackLines() != total-4 {
			t.Errorf("at %d columns there are lines %d to %d, want %d of them", cols, first, resized.LastLine(), total+1)
		}
	}
}

func TestReflowedLinesKeepTheirNumbersUntilTheyExpire(t *testing.T) {
	rng := seed.Rand(5)
	term := New(Options{Cols: 20, Rows: 3, Scrollback: 700})
	for range 20 {
		flood(term, randomLines(rng, 300))
		term.Resize(2+rng.IntN(40), 1+rng.IntN(9))
		seen := map[Line]string{}
		for n := term.FirstLine(); n < term.ScreenTop(); n++ {
			seen[n] = lineText(term, n)
		}
		for range rng.IntN(4) {
			flood(term, randomLines(rng, rng.IntN(200)))
			for n := term.FirstLine(); n < term.ScreenTop(); n++ {
				if was, ok := seen[n]; ok && was != lineText(term, n) {
					t.Fatalf("line %d was %q, and is %q", n, was, lineText(term, n))
				}
			}
		}
	}
}

func TestAResizeLaysOutLittleOfALongScrollback(t *testing.T) {
	f := start(t, 80, 24, scrollback(200_000)).write(strings.Repeat(numbered(1, 70)[0]+"\r\n", 200_000))
	near := f.NewAnchor(Point{f.ScreenTop() - 100, 50})
	before := heapInUse()
	var frame Frame
	for cols := 20; cols < 60; cols++ {
		f.Resize(cols, 24)
		p, _ := near.Point()
		f.Snapshot(&frame, p.Line)
		f.ScrollbackLines()
		if l := &f.history.layout; l.end-l.oldest().start.row > 4*layoutStep || p.Col != 50%cols {
			t.Fatalf("at %d columns %d rows are laid out, and the anchor is at %v", cols, l.end-l.oldest().start.row, p)
		}
	}
	if grown := heapInUse() - before; grown > 1<<20 {
		t.Errorf("memory grew by %d bytes", grown)
	}
	f.holds(slices.Repeat(numbered(1, 70), 200_000)...)
}
