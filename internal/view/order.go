package view

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"gxterm/internal/view/bidi"
	"gxterm/internal/view/phrase"
	"gxterm/internal/view/shaping"
	"gxterm/term"
)

// unit is columns that move as one: a character, an emoji sequence or a strip
// of an image. A control of direction that has a level of its own is a unit of no columns.
type unit struct {
	col, cols int
	at        int // where in the passage's text it starts, or -1 after the last written cell
	level     bidi.Level
}

// piece is the part of a passage that is in one row.
type piece struct {
	row int
	phrase.Range
	units phrase.Range // in orderer.units
}

// orderer orders a paragraph one passage at a time. A passage is a phrase, or
// all the text of a pane, with what it wraps into. Unicode's algorithm runs over
// the whole of it, and then the part in each row is reordered by itself.
type orderer struct {
	*inHand
	settings term.Bidi
	byPhrase bool
	given    bidi.Level // by the settings; the panes of a row follow each other in this direction

	// The passage in hand.
	text     []rune
	leanings []leaning // of each character's language
	levels   []bidi.Level
	units    []unit
	pieces   []piece
	resolver bidi.Resolver
	open     []int // memory for sentences
}

// order puts the rows of a paragraph in visual order. It is given what those in the frame contain.
func (o *orderer) order(h *inHand, order Order, found []content) {
	const asked = term.BidiExplicit | term.BidiRightToLeft | term.BidiLeftToRight | term.BidiAutodetect
	o.inHand, o.settings, o.given = h, h.rows[0].Bidi, 0
	if o.settings&term.BidiRightToLeft != 0 {
		o.given = 1
	} else if o.settings&term.BidiExplicit != 0 || !slices.ContainsFunc(found, func(c content) bool { return c.rightToLeft }) {
		return
	}
	o.byPhrase = o.settings&asked == 0 && order != ByParagraph
	if o.byPhrase && order == RightAligned && o.startsRightToLeft() {
		o.byPhrase, o.settings = false, o.settings|term.BidiAutodetect
	}
	if o.settings&asked == 0 && order != ByParagraph && slices.ContainsFunc(found, content.mayBePreshaped) {
		if h.preshaped == shapedAndOrdered {
			return
		}
		if h.preshaped == shapedBackwards {
			defer h.unshape()
		}
	}
	if o.byPhrase {
		o.orderPhrases()
	} else {
		o.orderPanes()
	}
	if o.settings&term.BidiExplicit == 0 {
		h.joinAcrossWraps()
	}
}

// startsRightToLeft reports whether the first letter of any pane of the first row runs that way.
func (o *orderer) startsRightToLeft() bool {
	cells := o.cells(0)
	for pane := range phrase.Panes(cells) {
		text := o.text[:0]
		for col := pane.Start; col < pane.End; col++ {
			text = appendText(text, &cells[col])
		}
		if o.text = text[:0]; bidi.FirstStrong(text, 0).RightToLeft() {
			return true
		}
	}
	return false
}

func (o *orderer) orderPhrases() {
	for y := range o.rows {
		for i, p := range o.phrases[y] {
			var last piece
			if n := len(o.pieces); n > 0 {
				last = o.pieces[n-1]
			}
			if len(o.pieces) == 0 || i > 0 || last.row != y-1 || !phrase.Continues(o.cells(y-1), last.Range, p.Range) {
				o.finishPassage()
			} else if last.End < len(o.cells(y-1)) || p.Start > 0 {
				o.text, o.leanings = append(o.text, ' '), append(o.leanings, 0)
			}
			o.add(y, p.Range)
		}
	}
	o.finishPassage()
}

func (o *orderer) orderPanes() {
	for y := range o.rows {
		cells, col := o.cells(y), 0
		for pane := range phrase.Panes(cells) {
			o.placeBorders(y, col, pane.Start)
			o.add(y, pane)
			col = pane.End
		}
		o.placeBorders(y, col, len(cells))
	}
	o.finishPassage()
	// The phrases have left their cells.
	for y := range o.shown {
		row := &o.shown[y]
		o.phrases[o.above+y] = cutAlone(o.phrases[o.above+y], row.Cells[:len(row.columns)])
	}
}

// leftEdge returns the visual column at which a pane or a border starts.
func (o *orderer) leftEdge(row *Row, start, end int) int {
	if o.given.RightToLeft() {
		return len(row.columns) - end
	}
	return start
}

func (o *orderer) placeBorders(y, start, end int) {
	if start >= end {
		return
	}
	o.finishPassage()
	row, cells := o.row(y), o.cells(y)[:end]
	for col := start; row != nil && col < end; {
		u := unit{col: col, cols: unitColumns(cells[col:]), level: o.given}
		col += u.cols
		o.place(row, cells, u, o.leftEdge(row, u.col, col), o.given)
	}
}

// place shows a unit from a visual column on. Its cells keep their order.
func (o *orderer) place(row *Row, cells []term.Cell, u unit, visual int, paragraph bidi.Level) {
	for i := range u.cols {
		row.Cells[visual+i], row.logical[visual+i] = cells[u.col+i], uint16(u.col+i)
		row.columns[u.col+i] = column{uint16(visual + i), u.level.RightToLeft(), paragraph.RightToLeft()}
	}
	if u.level.RightToLeft() && u.cols > 0 {
		c := &row.Cells[visual]
		image := bidi.Mirror(c.Rune, o.settings&term.BidiMirrorBoxes != 0)
		if image != c.Rune && c.Cluster != "" {
			c.Cluster = string(image) + c.Cluster[utf8.RuneLen(c.Rune):]
		}
		c.Rune = image
	}
}

const (
	paragraphSeparator = 0x2029
	objectReplacement  = 0xFFFC
	imagePlaceholder   = 0x10EEEE // of kitty's graphics protocol
)

func showsImage(c *term.Cell) bool { return c.Tile.Image != nil || c.Rune == imagePlaceholder }

// unitColumns returns the width of the unit that starts in cells[0].
func unitColumns(cells []term.Cell) int {
	n := 1
	switch c := &cells[0]; {
	case showsImage(c):
		for n < len(cells) && showsImage(&cells[n]) {
			n++
		}
	case c.Wide || c.Rune >= '©':
		if n = max(shaping.EmojiColumns(cells), 1); n < len(cells) && cells[n].Tail {
			n++
		}
	}
	return n
}

// appendText appends at least one character for a cell.
func appendText(text []rune, c *term.Cell) []rune {
	if showsImage(c) {
		return append(text, objectReplacement)
	}
	text = append(text, max(c.Rune, ' '))
	for i, r := range c.Cluster {
		if i > 0 && r != paragraphSeparator { // Only the end of a line ends a paragraph.
			text = append(text, r)
		}
	}
	return text
}

// add appends some columns of a row to the passage.
func (o *orderer) add(y int, part phrase.Range) {
	cells := o.cells(y)[:part.End]
	written := part.End
	for written > part.Start && cells[written-1].Rune == 0 && cells[written-1].Tile.Image == nil {
		written--
	}
	first, language := len(o.units), o.languages[min(max(y-o.above, 0), len(o.languages)-1)]
	untagged := max(leaningOf(language), 0) // Most users of English never chose it.
	tag, tagged := language, leaningOf(language)
	for col := part.Start; col < part.End; {
		c, u := &cells[col], unit{col: col, cols: unitColumns(cells[col:]), at: -1}
		if col < written {
			u.at, o.text = len(o.text), appendText(o.text, c)
		}
		lean := untagged
		if c.Lang != "" {
			if c.Lang != tag {
				tag, tagged = c.Lang, leaningOf(c.Lang)
			}
			lean = cmp.Or(tagged, untagged)
		}
		o.units = append(o.units, u)
		col += u.cols
		for at := u.at; at >= 0 && at < len(o.text); at++ {
			if o.leanings = append(o.leanings, lean); at > u.at && bidi.SeparatesRuns(o.text[at]) {
				o.units = append(o.units, unit{col: col, at: at})
			}
		}
	}
	o.pieces = append(o.pieces, piece{y, part, phrase.Range{Start: first, End: len(o.units)}})
}

// finishPassage places the units that have been added, and starts a new passage.
func (o *orderer) finishPassage() {
	base := o.resolveLevels()
	for _, p := range o.pieces {
		row := o.row(p.row)
		if row == nil {
			continue
		}
		units := o.units[p.units.Start:p.units.End]
		// Rule L1: the white space that ends a row lies at the end of the paragraph's direction.
		for i := len(units) - 1; i >= 0 && (units[i].at < 0 || bidi.IsWhiteSpace(o.text[units[i].at])); i-- {
			units[i].level = base
		}
		reorder(units)
		visual := o.leftEdge(row, p.Start, p.End)
		for _, u := range units {
			o.place(row, o.cells(p.row), u, visual, base)
			visual += u.cols
		}
	}
	o.text, o.leanings, o.units, o.pieces = o.text[:0], o.leanings[:0], o.units[:0], o.pieces[:0]
}

// resolveLevels gives each unit its level, and returns that of the passage.
func (o *orderer) resolveLevels() (base bidi.Level) {
	base = o.given
	explicit := o.settings&term.BidiExplicit != 0
	if !explicit && o.settings&term.BidiAutodetect != 0 {
		base = bidi.FirstStrong(o.text, base)
	}
	o.levels = resized(o.levels, len(o.text))
	done := 0
	resolveUpTo := func(end int, base bidi.Level) {
		o.resolver.Resolve(o.levels[done:end], o.text[done:end], base)
		done = end
	}
	if o.byPhrase {
		finder := sentences{text: o.text, leanings: o.leanings, open: o.open}
		for s, ok := finder.next(); ok; s, ok = finder.next() {
			resolveUpTo(s.Start, 0)
			resolveUpTo(s.End, 1)
		}
		o.open = finder.open
	}
	resolveUpTo(len(o.text), base)
	for i := range o.units {
		if u := &o.units[i]; u.at >= 0 && !explicit {
			u.level = o.levels[u.at]
		} else {
			u.level = base
		}
	}
	return base
}

// reorder is rule L2: from the highest level down to 1, each run at or above it is reversed.
func reorder(units []unit) {
	var highest bidi.Level
	for i := range units {
		highest = max(highest, units[i].level)
	}
	for l := highest; l > 0; l-- {
		for end := 0; end < len(units); end++ {
			start := end
			for end < len(units) && units[end].level >= l {
				end++
			}
			slices.Reverse(units[start:end])
		}
	}
}
