package view

import (
	"gxterm/internal/unicode/script"
	"gxterm/internal/view/shaping"
	"gxterm/langtag"
	"gxterm/term"
)

const cellWidth = 10

// fonts gives each character of a word a width of its own, but for the
// letters of the default core font, which it leaves in their cells.
type fonts struct {
	language langtag.Tag
	measured int // characters
}

func (f *fonts) CellWidth() int           { return cellWidth }
func (f *fonts) Language(int) langtag.Tag { return f.language }

func (f *fonts) Measure(w shaping.Word, _ int, _ term.LineSize) (*shaping.Extent, bool) {
	if w.Script == script.Hebrew {
		return nil, true
	}
	e := shaping.Extent{Space: 4}
	var starts []int32
	for _, r := range string(w.AppendText(nil)) {
		starts = append(starts, int32(e.Width))
		if e.Width += 6; w.Script.Name == "Tamil" {
			e.Width += 6 + int(r)%5
		}
		f.measured++
	}
	e.Starts = w.Starts(starts)
	return &e, true
}

// screen is a terminal and its layout.
type screen struct {
	*Layout
	*term.Terminal
	frame    term.Frame
	fonts    fonts
	measurer Fonts
}

func newScreen(cols, rows int) *screen {
	t := term.New(term.Options{Cols: cols, Rows: rows, Scrollback: 1000})
	s := &screen{Layout: New(t, ByPhrase), Terminal: t}
	s.measurer = &s.fonts
	return s
}

func (s *screen) write(text string) {
	_, _ = s.Write([]byte(text))
	s.show(s.ScreenTop())
}

func (s *screen) show(top term.Line) {
	s.Snapshot(&s.frame, top)
	s.Arrange(&s.frame, s.measurer)
}

// cells returns a row from left to right.
func (s *screen) cells(y int) []term.Cell {
	if row := s.Row(y); row != nil {
		return row.Cells
	}
	return s.frame.Rows[y].Cells
}
