package term

import (
	"unicode/utf8"

	"gxterm/internal/unicode/width"
	"gxterm/langtag"
)

// maxClusterBytes bounds the UTF-8 of one cell. Marks past it are dropped.
const maxClusterBytes = 64

// previous returns the character before the cursor, or nil at the start of a row.
func (t *Terminal) previous() *cell {
	x := t.x - bit(!t.pendingWrap)
	if x < 0 {
		return nil
	}
	cells := t.edit(t.row(), x+1)
	if cells[x]&cellTail != 0 {
		x--
	}
	if cells[x]&cellTile != 0 {
		return nil
	}
	return &cells[x]
}

// extend adds text to the character in c.
func (t *Terminal) extend(c *cell, text []byte) {
	var buf [2 * maxClusterBytes]byte
	if whole := append(t.interned.appendText(buf[:0], *c), text...); len(whole) <= maxClusterBytes {
		*c = *c&^cellContent | t.interned.cluster(whole)
	}
}

// combine adds a character of no width to the one before it.
func (t *Terminal) combine(r rune) {
	if c := t.previous(); c != nil {
		var buf [utf8.UTFMax]byte
		t.extend(c, utf8.AppendRune(buf[:0], r))
	}
}

// extendFlag turns the black flag just written into the flag that tags spell.
func (t *Terminal) extendFlag(tags []byte) {
	if c := t.previous(); c != nil && *c&cellText == cellWide|langtag.BlackFlag {
		t.extend(c, tags)
	}
}

// joinGrapheme adds r to the character before it if they are one grapheme
// cluster. The cluster may grow to two columns, or shrink to one.
func (t *Terminal) joinGrapheme(r rune) bool {
	c := t.previous()
	if c == nil || c.blank() {
		return false
	}
	var buf [maxClusterBytes]byte
	cluster := width.Cluster{CJK: t.options.CJKWidth}
	for _, old := range string(t.interned.appendText(buf[:0], *c)) {
		cluster.Add(old)
	}
	if !cluster.Add(r) {
		return false
	}
	t.extend(c, utf8.AppendRune(buf[:0], r))
	switch wide := *c&cellWide != 0; {
	case cluster.Width() == 2 && !wide:
		t.widen(c)
	case cluster.Width() == 1 && wide:
		t.narrow(c)
	}
	return true
}

// narrow writes the wide character before the cursor again as a narrow one.
func (t *Terminal) narrow(c *cell) {
	character, x := *c&^cellWide, t.x-bit(!t.pendingWrap)
	if cells := t.edit(t.row(), x+1); cells[x]&cellTail != 0 {
		x--
	}
	cells := t.span(t.row(), x, x+2)
	cells[0], cells[1] = character, t.blank()
	t.x, t.pendingWrap = x+1, false
	if t.modes.Insert {
		t.deleteCharacters(1)
	}
}

// widen writes the narrow character before the cursor again as a wide one.
func (t *Terminal) widen(c *cell) {
	if t.pendingWrap && (!t.modes.AutoWrap || t.cols < 2) {
		return
	}
	character := *c
	*c = t.blank()
	t.x -= bit(!t.pendingWrap)
	t.pendingWrap = false
	r, edge := t.makeRoom(2)
	if r == nil {
		return
	}
	if t.modes.Insert {
		t.insertCharacters(1)
	}
	setCharacter(t.span(r, t.x, t.x+2), character, 2)
	t.advance(2, edge)
}
