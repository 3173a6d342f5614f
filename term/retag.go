package term

import (
	"math"

	"gxterm/langtag"
)

// SetTextLanguage gives a language to the characters that start from one point
// up to another, as if a tag had come before them. The empty tag makes them
// untagged. The language of later output does not change.
func (t *Terminal) SetTextLanguage(from, to Point, tag langtag.Tag) {
	if !from.Before(to) || !t.hasLine(max(from.Line, min(to.Line, t.LastLine()))) {
		return
	}
	h, start, end := &t.history, t.placeNear(from), t.placeNear(to)
	t.beginChange()
	defer t.endChange()
	change := retagging{languages: &t.languages, start: start, end: end, lang: t.useLanguage([]byte(tag))}
	for id := start.row; id <= min(end.row, h.endRow()-1); {
		id = h.rewriteBlock(id, change.apply)
	}
	for y, r := range t.screen.rows {
		if l := change.apply(h.endRow()+rowID(y), *t.pack(r)); l != nil {
			text := append(r.text[:0], l.text...)
			r.packer, r.unpacked = change.result, false
			r.text = text
		}
	}
	t.languages.current = t.languages.ids[t.languages.resolve(t.languages.current)]
	t.restampAll()
}

// placeNear returns the place that p shows, or the nearest one if its line does not exist.
func (t *Terminal) placeNear(p Point) place {
	n := t.NearestLine(p.Line)
	switch {
	case p.Line < n:
		p.Col = 0
	case p.Line > n:
		p.Col = MaxSize
	}
	return t.history.placeOf(Point{n, min(p.Col, MaxSize)})
}

// retagging changes the language of the text from start up to end.
type retagging struct {
	languages  *languages
	start, end place
	lang       langID
	result     packer
}

// apply returns row id, which was l, or nil if it is not to change. The result is valid until the next call.
func (c *retagging) apply(id rowID, l packed) *packed {
	if id < c.start.row || id > c.end.row {
		return nil
	}
	w := &c.result
	w.restart()
	w.flags = l.flags
	d := runReader{rest: l.text, fill: l.fill, limit: math.MaxInt}
	for d.next() {
		d.lang = c.languages.ids[c.languages.resolve(d.lang)]
		before := d.cut(d.countBefore(id, c.start))
		inside := d.cut(d.countBefore(id, c.end))
		if inside.kind < blankRun {
			inside.lang = c.lang
			inside.pen.dropCarrier()
		}
		for _, part := range [...]*run{&before, &inside, &d.run} {
			if part.count > 0 {
				w.appendRun(part)
			}
		}
		if c.lang != 0 && c.languages.cache.Policy == langtag.Smart {
			c.languages.cache.Count(c.lang.slot(), inside.cols())
		}
	}
	w.fill = d.fill
	return &w.packed
}

// countBefore returns how many characters of r, which is in row id, start before p.
func (r *run) countBefore(id rowID, p place) int {
	switch {
	case id < p.row:
		return r.count
	case id > p.row:
		return 0
	}
	return clamp((p.col-r.col+r.width-1)/r.width, 0, r.count)
}
