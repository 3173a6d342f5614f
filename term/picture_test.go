package term

import (
	"cmp"
	"slices"
	"strings"
	"testing"

	"gxterm/langtag"
)

// fixture is a terminal that records its replies.
type fixture struct {
	*Terminal
	t       *testing.T
	replies strings.Builder
}

// start returns a terminal with 100 lines of scrollback, unless changed.
func start(t *testing.T, cols, rows int, changes ...func(*Options)) *fixture {
	f := &fixture{t: t}
	o := Options{Cols: cols, Rows: rows, Scrollback: 100}
	o.Hooks.Reply = func(p []byte) { f.replies.Write(p) }
	for _, change := range changes {
		change(&o)
	}
	f.Terminal = New(o)
	return f
}

func allowAll(o *Options) {
	o.Permissions = &Permissions{Title: true, Color: true, Font: true, Termcap: true, Mouse: true}
}

// expand spells controls as tests do: ␛ is ESC, and ⟨ja⟩ a language tag.
func expand(s string) string {
	s = strings.ReplaceAll(s, "␛", "\x1b")
	for {
		before, rest, ok := strings.Cut(s, "⟨")
		if !ok {
			return s
		}
		tag, after, _ := strings.Cut(rest, "⟩")
		s = before + string(langtag.AppendTag(nil, langtag.Tag(tag))) + after
	}
}

func (f *fixture) write(s string) *fixture {
	flood(f.Terminal, []byte(expand(s)))
	return f
}

// draw returns lines first..last with a | between them, and one string for
// each character.
func (t *Terminal) draw(first, last Line, show func(Cell) string) string {
	var lines []string
	for n := first; n <= last; n++ {
		var r Row
		t.ReadRow(n, &r)
		var b strings.Builder
		for _, c := range r.Cells {
			if !c.Tail {
				b.WriteString(show(c))
			}
		}
		lines = append(lines, strings.TrimRight(b.String(), ".")+map[bool]string{true: "↩"}[t.LineInfo(n).Wrapped])
	}
	return strings.Join(lines, "|")
}

// showText draws an unwritten cell as a dot and a tile as #.
func showText(c Cell) string {
	switch {
	case c.Tile.Image != nil:
		return "#"
	case c.Rune == 0:
		return "."
	}
	return cmp.Or(c.Cluster, string(c.Rune))
}

// showLanguage draws the first letter of the language, or - for the default.
func showLanguage(c Cell) string {
	if c.Rune == 0 {
		return "."
	}
	return cmp.Or(string(c.Lang), "-")[:1]
}

// showBackground draws the index of the background.
func showBackground(c Cell) string {
	if i, ok := c.Style.Bg.Index(); ok {
		return string('0' + rune(i))
	}
	return "."
}

func (f *fixture) expect(what, got, want string) {
	f.t.Helper()
	if got != want {
		f.t.Errorf("%s:\n got %q\nwant %q", what, got, want)
	}
}

func (f *fixture) shows(show func(Cell) string, want string) {
	f.t.Helper()
	f.expect("screen", strings.ReplaceAll(f.draw(f.ScreenTop(), f.LastLine(), show), "↩", ""), want)
}

// screenIs checks the text of the screen; ↩ ends a line that wraps.
func (f *fixture) screenIs(want string) {
	f.t.Helper()
	f.expect("screen", f.draw(f.ScreenTop(), f.LastLine(), showText), want)
}

func (f *fixture) scrollbackIs(want string) {
	f.t.Helper()
	f.expect("scrollback", f.draw(f.FirstLine(), f.ScreenTop()-1, showText), want)
}

// cursorIs takes coordinates from 1, as CUP does.
func (f *fixture) cursorIs(row, col int) {
	f.t.Helper()
	if f.y+1 != row || f.x+1 != col {
		f.t.Errorf("cursor at %d;%d, want %d;%d", f.y+1, f.x+1, row, col)
	}
}

// replied checks and forgets what the terminal has sent.
func (f *fixture) replied(want string) {
	f.t.Helper()
	f.expect("reply", f.replies.String(), expand(want))
	f.replies.Reset()
}

// cell returns a cell of the first row, counted from 1.
func (f *fixture) cell(col int) Cell {
	var r Row
	f.ReadRow(f.ScreenTop(), &r)
	return r.Cells[col-1]
}

// screenCase is input, the screen that it makes, and where it leaves the cursor.
type screenCase struct {
	name, input, screen string
	row, col            int
}

func runScreenCases(t *testing.T, cols, rows int, setup string, cases []screenCase) {
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			f := start(t, cols, rows).write(setup + c.input)
			f.screenIs(c.screen)
			f.cursorIs(c.row, c.col)
		})
	}
}

// allRows returns the scrollback and the screen, with no stamps.
func (t *Terminal) allRows() []Row {
	var rows []Row
	for n := t.FirstLine(); n <= t.LastLine(); n++ {
		var r Row
		t.ReadRow(n, &r)
		rows = append(rows, Row{Cells: r.Cells, Size: r.Size})
	}
	return rows
}

// sameCells compares images by their size, since each terminal has its own.
func sameCells(a, b []Cell) bool {
	return slices.EqualFunc(a, b, func(c, d Cell) bool {
		if m, n := c.Tile.Image, d.Tile.Image; m != nil && n != nil && m.Pixels.Rect == n.Pixels.Rect {
			c.Tile.Image = n
		}
		return c == d
	})
}
