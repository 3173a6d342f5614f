// Package page turns a frame into the text that a screen reader gets, and says
// how one such text became the next. It knows nothing of X or of D-Bus.
//
// Offsets count code points, as AT-SPI's do. Every method accepts any offset.
package page

import (
	"slices"
	"sort"

	"gxterm/internal/graphics/kitty"
	"gxterm/langtag"
	"gxterm/term"
)

// Page is the text of one screenful, in logical order. A row ends in a newline
// unless it wraps. The zero value is empty.
type Page struct {
	Caret int

	text  []rune
	chars []char // one for each of text
	looks []Look
	rows  []row
	top   term.Line
	cols  int
	back  bool // the view has been scrolled back, away from the cursor
}

// char is where a code point is shown, and how.
type char struct {
	look    int32 // an index of looks
	col     uint16
	width   uint8
	follows bool // it is in the same cell as the one before
}

type row struct {
	start int
	stamp term.Stamp
}

// Look is how text is drawn.
type Look struct {
	Lang                 langtag.Tag
	Fg, Bg               term.RGB
	Bold, Italic, Strike bool
	Underline            term.Underline
}

// Range is the offsets from Start up to End.
type Range struct{ Start, End int }

// Cells is the columns of a row from Start up to End.
type Cells struct{ Row, Start, End int }

// Read replaces p with the text of f. Untagged cells get the language given.
func (p *Page) Read(f *term.Frame, untagged langtag.Tag) {
	*p = Page{text: p.text[:0], chars: p.chars[:0], looks: p.looks[:0], rows: p.rows[:0], top: f.Top, cols: f.Cols}
	var styled *term.Cell // the cell that the last look was made from
	for y := range f.Rows {
		r := &f.Rows[y]
		p.rows = append(p.rows, row{len(p.text), r.Stamp})
		end, wraps := textEnd(f, y)
		for x := range end {
			c := &r.Cells[x]
			if styled == nil || c.Style != styled.Style || c.Lang != styled.Lang {
				styled, p.looks = c, append(p.looks, lookOf(f, c, untagged))
			}
			p.addCell(c, x)
		}
		if len(p.looks) == 0 {
			p.looks = append(p.looks, lookOf(f, new(term.Cell), untagged))
		}
		if !wraps {
			p.add('\n', char{col: uint16(min(end, f.Cols-1)), width: 1})
		}
	}
	p.Caret, p.back = p.Offset(f.Cursor.Row, f.Cursor.Col), f.Cursor.Row >= len(f.Rows)
}

// Plain returns a page of one line, with the caret at its end.
func Plain(text string) *Page {
	p := &Page{looks: []Look{{}}, rows: []row{{}}}
	for _, r := range text {
		p.add(r, char{col: uint16(p.Len()), width: 1})
	}
	p.Caret = p.Len()
	return p
}

// textEnd returns the column at which the text of a row ends, and whether it goes on in the next.
func textEnd(f *term.Frame, y int) (end int, wraps bool) {
	cells := f.Rows[y].Cells
	end = len(cells)
	for end > 0 && !hasText(cells, end-1) {
		end--
	}
	// A wide character that does not fit leaves the last cell empty.
	if f.Rows[y].Wrapped && y+1 < len(f.Rows) && end >= max(1, len(cells)-1) {
		return end, true
	}
	if y == f.Cursor.Row {
		// The text reaches the cursor, so that braille shows it in the right column. Spaces
		// after it are left out, so that "\b \b" deletes a character and inserts none.
		for end > f.Cursor.Col && !cells[end-1].Tail && (!hasText(cells, end-1) || cells[end-1].Rune == ' ' && cells[end-1].Cluster == "") {
			end--
		}
		end = max(end, min(f.Cursor.Col, len(cells)))
	}
	return end, false
}

func hasText(cells []term.Cell, x int) bool {
	if cells[x].Tail && x > 0 {
		x--
	}
	return shown(&cells[x])
}

// shown reports whether a cell has a character that can be seen.
func shown(c *term.Cell) bool {
	return c.Rune != 0 && c.Rune != kitty.Placeholder && c.Style.Attrs&term.Invisible == 0
}

func (p *Page) addCell(c *term.Cell, x int) {
	at := char{col: uint16(x), width: 1}
	if c.Wide {
		at.width = 2
	}
	switch {
	case c.Tail && c.Style.Attrs&term.Invisible == 0:
	case !shown(c):
		p.add(' ', char{col: at.col, width: 1})
	case c.Cluster == "":
		p.add(c.Rune, at)
	default:
		for _, r := range c.Cluster {
			p.add(r, at)
			at.follows = true
		}
	}
}

func (p *Page) add(r rune, at char) {
	if r == '\ufffc' { // In AT-SPI it stands for a child object.
		r = '\ufffd'
	}
	at.look = int32(len(p.looks) - 1)
	p.text, p.chars = append(p.text, r), append(p.chars, at)
}

func lookOf(f *term.Frame, c *term.Cell, untagged langtag.Tag) Look {
	s, fg, bg := c.Style, f.Palette.Foreground, f.Palette.Background
	if f.ReverseVideo {
		fg, bg = bg, fg
	}
	l := Look{
		Lang: c.Lang, Fg: f.Palette.Resolve(s.Fg, fg), Bg: f.Palette.Resolve(s.Bg, bg), Underline: s.Underline,
		Bold: s.Attrs&term.Bold != 0, Italic: s.Attrs&term.Italic != 0, Strike: s.Attrs&term.Strike != 0,
	}
	if s.Attrs&term.Inverse != 0 {
		l.Fg, l.Bg = l.Bg, l.Fg
	}
	if l.Lang == "" {
		l.Lang = untagged
	}
	return l
}

// Len is the number of code points.
func (p *Page) Len() int { return len(p.text) }

func (p *Page) has(offset int) bool { return 0 <= offset && offset < p.Len() }

func (p *Page) clamp(r Range) Range {
	start := max(0, min(r.Start, p.Len()))
	return Range{start, max(start, min(r.End, p.Len()))}
}

// Text returns as much of r as there is.
func (p *Page) Text(r Range) string {
	r = p.clamp(r)
	return string(p.text[r.Start:r.End])
}

// Rune returns the code point at an offset, or zero.
func (p *Page) Rune(offset int) rune {
	if !p.has(offset) {
		return 0
	}
	return p.text[offset]
}

// Run returns the look at an offset and the text around it that shares the look.
// Outside the text the range is empty.
func (p *Page) Run(offset int) (Look, Range) {
	r := p.clamp(Range{offset, offset})
	if !p.has(offset) {
		return Look{}, r
	}
	look := p.looks[p.chars[offset].look]
	for r.Start > 0 && p.looks[p.chars[r.Start-1].look] == look {
		r.Start--
	}
	for r.End < p.Len() && p.looks[p.chars[r.End].look] == look {
		r.End++
	}
	return look, r
}

// Row returns the row that holds an offset, or the nearest.
func (p *Page) Row(offset int) int {
	return max(0, sort.Search(len(p.rows), func(y int) bool { return p.rows[y].start > offset })-1)
}

func (p *Page) rowRange(y int) Range {
	switch {
	case y >= len(p.rows):
		return Range{p.Len(), p.Len()}
	case y == len(p.rows)-1:
		return Range{p.rows[y].start, p.Len()}
	}
	return Range{p.rows[y].start, p.rows[y+1].start}
}

// Offset returns the character that covers a cell, or the last of its row. It is
// zero for a row that is not on the page, as the cursor's is in the scrollback.
func (p *Page) Offset(y, col int) int {
	if y < 0 || y >= len(p.rows) {
		return 0
	}
	r := p.rowRange(y)
	return p.At(Char, max(r.Start, min(p.edge(r, col), r.End-1))).Start
}

// Shows reports whether a line of the terminal is on the page.
func (p *Page) Shows(line term.Line) bool {
	return p.top <= line && line < p.top+term.Line(len(p.rows))
}

// Revealed returns the rows that a move through the scrollback has brought into
// view since an older page. It is empty once the view is back at the cursor.
func (p *Page) Revealed(old *Page) Range {
	if !p.back || p.cols != old.cols || len(p.rows) != len(old.rows) {
		return Range{}
	}
	rows := term.Line(len(p.rows))
	if p.top < old.top {
		return Range{0, p.rowRange(int(min(old.top-p.top, rows))).Start}
	}
	return Range{p.rowRange(int(max(old.top+rows-p.top, 0))).Start, p.Len()}
}

// OffsetOf is Offset for a point of the terminal.
func (p *Page) OffsetOf(at term.Point) int { return p.Offset(int(at.Line-p.top), at.Col) }

// edge returns the first offset of a row whose cell ends after the start of a column.
func (p *Page) edge(row Range, col int) int {
	chars := p.chars[row.Start:row.End]
	return row.Start + sort.Search(len(chars), func(i int) bool { return int(chars[i].col)+int(chars[i].width) > col })
}

// Cells returns the cells that show r, row by row.
func (p *Page) Cells(r Range) []Cells {
	var cells []Cells
	for r = p.clamp(r); r.Start < r.End; {
		y := p.Row(r.Start)
		end := min(r.End, p.rowRange(y).End)
		last := p.chars[end-1]
		cells = append(cells, Cells{y, int(p.chars[r.Start].col), int(last.col) + int(last.width)})
		r.Start = end
	}
	return cells
}

// Ranges returns the text in some columns of each line. Pieces that touch are joined.
func (p *Page) Ranges(columns func(term.Line) (from, to int)) []Range {
	var ranges []Range
	for y := range p.rows {
		from, to := columns(p.top + term.Line(y))
		if from >= to {
			continue
		}
		r := Range{p.edge(p.rowRange(y), from), p.edge(p.rowRange(y), to)}
		if n := len(ranges); n > 0 && ranges[n-1].End == r.Start {
			ranges[n-1].End = r.End
		} else if r.Start < r.End {
			ranges = append(ranges, r)
		}
	}
	return ranges
}

// SameText reports whether two pages read the same.
func (p *Page) SameText(q *Page) bool { return slices.Equal(p.text, q.text) }
