package render

import (
	"encoding/binary"
	"fmt"
	"slices"
	"testing"

	"gxterm/internal/sys/loop"
	"gxterm/internal/view"
	"gxterm/internal/x11/xconn"
	"gxterm/term"
	"gxterm/test/catalogue"
	"gxterm/test/xtest"
	"gxterm/xfont"
)

func relayedStage(t *testing.T, opts xfont.Options, cols, rows int) (*stage, *xtest.Relay) {
	s := xtest.Start(t)
	relay := s.Relay(0)
	conn, err := xconn.Dial(relay.Display, loop.New())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(conn.Close)
	return newStage(s, conn, openFonts(t, conn, opts), 0, cols, rows), relay
}

// shortLines returns a function that scrolls one more short line in, and draws.
func shortLines(st *stage, cols, rows int) func() {
	terminal, n := term.New(term.Options{Cols: cols, Rows: rows}), 0
	var f term.Frame
	return func() {
		n++
		fmt.Fprintf(terminal, "line %d\r\n", n)
		terminal.Snapshot(&f, terminal.ScreenTop())
		st.Draw(&f, View{})
	}
}

func TestAScrollCopiesOnlyWhatIsInked(t *testing.T) {
	const cols, rows, copyArea = 100, 30, 62
	st, relay := relayedStage(t, xfont.Options{}, cols, rows)
	scroll := shortLines(st, cols, rows)
	for range 2*rows + 7 {
		scroll()
	}
	_ = st.conn.Sync()
	before := len(relay.Requests(copyArea))
	scroll()
	_ = st.conn.Sync()
	copies, pixels := relay.Requests(copyArea)[before:], 0
	for _, r := range copies {
		pixels += int(binary.LittleEndian.Uint16(r[24:])) * int(binary.LittleEndian.Uint16(r[26:]))
	}
	if cell := st.cell.Width * st.cell.Height; len(copies) > 3 || pixels > 10*rows*cell || pixels < 7*(rows-1)*cell {
		t.Errorf("lines of 7 characters in %d rows take %d copies of %d cells", rows, len(copies), pixels/cell)
	}
}

// denseCells returns a function that draws a frame in which each cell is bold, italic and
// underlined, has other colours than its neighbours, and differs from the last frame's.
func denseCells(st *stage, cols, rows int) func() {
	f, turn := blankFrame(cols, rows), 0
	return func() {
		turn++
		for y, row := range f.Rows {
			for x := range row.Cells {
				n := uint8((x + y + turn) % 156)
				style := term.Style{Fg: term.IndexedColor(100 + n), Bg: term.IndexedColor(255 - n), Attrs: term.Bold | term.Italic, Underline: term.UnderlineSingle}
				row.Cells[x] = term.Cell{Rune: 'A' + rune(turn%26), Style: style}
			}
		}
		st.Draw(f, View{})
	}
}

// pagesOf returns a maker of functions that each draw a window full of other messages of a language.
func pagesOf(b *testing.B, lang string) func(*stage, int, int) func() {
	return func(st *stage, cols, rows int) func() {
		terminal, lines, n := term.New(term.Options{Cols: cols, Rows: rows}), catalogue.Messages(b, lang), 0
		v := View{Layout: view.New(terminal, view.ByPhrase)}
		var f term.Frame
		return func() {
			for range rows {
				n++
				fmt.Fprintf(terminal, "\r\n%s %s %s", lines[3*n%900], lines[3*n%900+1], lines[3*n%900+2])
			}
			terminal.Snapshot(&f, terminal.ScreenTop())
			st.Draw(&f, v)
		}
	}
}

// BenchmarkChanges includes the server's time, since each frame waits for it.
func BenchmarkChanges(b *testing.B) {
	s := xtest.Start(b)
	for _, fonts := range []string{"core", "outline"} {
		for name, frames := range map[string]func(*stage, int, int) func(){
			"dense": denseCells, "scroll": shortLines, "german": pagesOf(b, "de"), "arabic": pagesOf(b, "ar"), "hindi": pagesOf(b, "hi"),
		} {
			b.Run(fonts+"/"+name, func(b *testing.B) {
				conn := s.Dial()
				draw := frames(newStage(s, conn, openFonts(b, conn, xfont.Options{Outline: fonts == "outline", FaceSize: 11}), 0, 120, 40), 120, 40)
				for range 40 {
					draw()
				}
				_ = conn.Sync()
				sent := conn.Sent()
				for b.Loop() {
					draw()
					_ = conn.Sync()
				}
				b.ReportMetric(float64(conn.Sent()-sent)/float64(b.N), "wire-B/op")
			})
		}
	}
}

func TestOnlyRowsWithTextHaveCellsOfTheirOwn(t *testing.T) {
	const cols, rows = 40, 6
	st, _ := relayedStage(t, xfont.Options{}, cols, rows)
	f := blankFrame(cols, rows)
	st.Draw(f, View{})
	Put(&f.Rows[2], 3, "text", term.Style{})
	st.Draw(f, View{})
	for y, shown := range st.rows {
		if owns := shown.own != nil; owns != (y == 2) || !slices.Equal(shown.cells, f.Rows[y].Cells) {
			t.Errorf("row %d has cells of its own: %v; it is kept as %v", y, owns, shown.cells)
		}
	}
}
