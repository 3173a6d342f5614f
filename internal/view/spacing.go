package view

import (
	"unicode"

	"gxterm/internal/unicode/script"
	"gxterm/internal/view/phrase"
	"gxterm/internal/view/shaping"
	"gxterm/term"
)

// spacer gives the visual columns of a row their widths. A shaped word has its
// font's own, as has the space after it. Any other character keeps its cell's.
// A phrase and the blanks after it together take the pixels that they have on
// the grid, so nothing else moves.
type spacer struct {
	row   *Row
	cells []term.Cell // those that are shown
	sizes []size      // by visual column
	words []measured  // of the phrase in hand
}

type size struct {
	width int
	// slack is pixels that nothing needs: at the right of the text, or at the left if negative.
	slack  int
	joined bool
}

type measured struct {
	*shaping.Extent
	run   int // in Row.Runs
	space int // the visual column of the space after it, or -1
}

// space fills in the runs and places of a row, and reports whether all its words could be measured.
func (s *spacer) space(row *Row, phrases []phrase.Phrase, fonts Fonts, y int) (ready bool) {
	s.row, s.cells, s.sizes = row, row.Cells[:len(row.columns)], resized(s.sizes, len(row.columns))
	for i := range s.sizes {
		s.sizes[i] = size{width: row.pitch}
	}
	ready, moved := true, false
	for _, p := range phrases {
		for p.End > p.Start && phrase.IsBlank(&s.cells[p.End-1]) { // A syllable has gone to the next row.
			p.End--
		}
		ready = s.measure(p.Range, fonts, y) && ready
		if len(s.words) > 0 {
			s.fit(p)
			moved = true
		}
	}
	if moved {
		s.fillPlaces()
	}
	return ready
}

// measure finds the words of a phrase.
func (s *spacer) measure(p phrase.Range, fonts Fonts, y int) (ready bool) {
	s.words, ready = s.words[:0], true
	for x := p.Start; x < p.End; x++ {
		c := &s.cells[x]
		sc := shaping.ScriptOf(c)
		if sc == nil || c.Style.Attrs&term.Invisible != 0 {
			continue
		}
		run := Run{Word: shaping.WordAt(s.cells[x:p.End], sc), Start: x}
		extent, ok := fonts.Measure(run.Word, y, s.row.size)
		ready, run.Apart, run.Pending = ready && ok, extent == nil && ok, !ok
		x += len(run.Cells) - 1
		// Digits stay under each other, and Cyrillic is set like Latin.
		if extent != nil && sc != script.Cyrillic && !unicode.IsDigit(c.Rune) {
			s.words = append(s.words, measured{extent, len(s.row.Runs), s.spaceAfter(&run, p)})
		}
		s.row.Runs = append(s.row.Runs, run)
	}
	return ready
}

// spaceAfter returns the visual column of the space that is set in a word's font, or -1.
// As in pango, a space before punctuation or a Latin digit is in the main font.
func (s *spacer) spaceAfter(run *Run, p phrase.Range) int {
	space, next := run.End(), run.End()+1
	if run.Script.RightToLeft {
		space, next = run.Start-1, run.Start-2
	}
	if next < p.Start || next >= p.End || !phrase.IsBlank(&s.cells[space]) || len(s.words) > 0 && s.words[len(s.words)-1].space == space {
		return -1
	}
	if c := &s.cells[next]; !unicode.IsLetter(c.Rune) && shaping.ScriptOf(c) == nil {
		return -1
	}
	return space
}

// narrowingSteps is how many widths a word can have. Each needs a picture of its own.
const narrowingSteps = 32

// fit sets the phrase in hand from the side at which its paragraph starts.
func (s *spacer) fit(p phrase.Phrase) {
	pitch, step, last := s.row.pitch, 1, p.End-1
	if s.row.FromRight(int(s.row.logical[p.Start])) {
		step, last = -1, p.Start
	}
	own, natural := 0, 0 // the pixels of the words and their spaces: on the grid, and in their fonts
	for _, w := range s.words {
		own, natural = own+len(s.row.Runs[w.run].Cells)*pitch, natural+w.Width
		if w.space >= 0 {
			own, natural = own+pitch, natural+w.Space
		}
	}
	blanks := s.blanksAfter(last, step, p.Pane)
	room := own + max(blanks-1, 0)*pitch
	times, over := 1, 1
	if natural > room {
		if times, over = narrowingSteps*room/natural, narrowingSteps; times < narrowingSteps/4 {
			times, over = room, natural
		}
	}
	spare := own
	for _, w := range s.words {
		run := &s.row.Runs[w.run]
		run.Width = w.Width * times / over
		s.divide(run, w.Extent)
		if spare -= run.Width; w.space >= 0 {
			s.sizes[w.space].width = w.Space * times / over
			spare -= s.sizes[w.space].width
		}
	}
	if spare >= 0 {
		// The first blanks stay with the text, for the cursor of someone who is typing it.
		s.sizes[last+step*min(blanks, 3)].slack = step * spare
	} else {
		s.squeeze(last+step, step, blanks, -spare)
	}
}

// squeeze takes some pixels from the blanks that start in a column. Those that are far enough keep their places.
func (s *spacer) squeeze(first, step, blanks, pixels int) {
	pitch := s.row.pitch
	n := min(blanks, 3+2*pixels/pitch)
	left := n*pitch - pixels
	for i := range n {
		width := min(pitch, left)
		if i >= 2 {
			width = left / (n - i)
		}
		s.sizes[first+i*step].width, left = width, left-width
	}
}

// blanksAfter counts the blank cells beside a column that a phrase may move. It
// stops where their colour changes, so that the edge of a box or a bar stays straight.
func (s *spacer) blanksAfter(last, step int, pane phrase.Range) (n int) {
	paper := paperOf(&s.cells[last])
	for x := last + step; x >= pane.Start && x < pane.End && phrase.IsBlank(&s.cells[x]) && s.cells[x].Tile.Image == nil; x += step {
		next := paperOf(&s.cells[x])
		// One blank of a colour of its own is a cursor that the program has drawn.
		if next != paper && n > 0 && (n > 1 || paper == paperOf(&s.cells[last])) {
			break
		}
		paper = next
		n++
	}
	return n
}

// paperOf returns the part of a cell's style that shows when it is blank.
func paperOf(c *term.Cell) term.Style {
	paper := term.Style{Bg: c.Style.Bg, Attrs: c.Style.Attrs & term.Inverse, Underline: c.Style.Underline}
	if paper.Attrs != 0 {
		paper.Fg = c.Style.Fg
	}
	return paper
}

// divide shares the width of a run among its clusters, and that of a cluster among its columns.
func (s *spacer) divide(run *Run, e *shaping.Extent) {
	n := len(run.Cells)
	scaled := func(i int) int {
		if i == n {
			return run.Width
		}
		return int(e.Starts[i]) * run.Width / max(e.Width, 1)
	}
	for first, end := 0, 1; first < n; first, end = end, end+1 {
		for end < n && e.Starts[end] == shaping.WithinCluster {
			end++
		}
		start, cols, width := run.Start+first, end-first, scaled(end)-scaled(first)
		if run.Script.RightToLeft {
			start = run.Start + n - end
		}
		style := boldestStyle(s.cells[start : start+cols])
		for i := range cols {
			s.sizes[start+i] = size{width: width*(i+1)/cols - width*i/cols, joined: i > 0}
			s.cells[start+i].Style = style
		}
	}
}

// boldestStyle chooses one style for the cells of a cluster, so that a mark on any of them shows.
func boldestStyle(cells []term.Cell) term.Style {
	best := &cells[0]
	for i := 1; i < len(cells); i++ {
		if c := &cells[i]; best.Style == (term.Style{}) || paperOf(best) == (term.Style{}) && paperOf(c) != (term.Style{}) {
			best = c
		}
	}
	return best.Style
}

func (s *spacer) fillPlaces() {
	places, x := resized(s.row.Places, len(s.sizes)), 0
	for i, size := range s.sizes {
		left := x - min(size.slack, 0)
		// A column of no width could not show the cursor by itself.
		places[i] = Place{int32(x), int32(left), int32(left + size.width), i > 0 && (size.joined || size.width == 0)}
		x = left + size.width + max(size.slack, 0)
	}
	s.row.Places = places
}
