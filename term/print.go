package term

import (
	"unicode/utf8"

	"gxterm/internal/unicode/width"
)

func (t *Terminal) widthOf(r rune) int {
	if t.modes.GraphemeClusters {
		return width.OfFirst(r, t.options.CJKWidth)
	}
	if t.options.CJKWidth {
		return width.OfCJK(r)
	}
	return width.Of(r)
}

// print writes a graphic character at the cursor.
func (t *Terminal) print(r rune) {
	if t.reach.rows = 0; t.overhang > 0 && t.printPastEdge(r) {
		return
	}
	if t.modes.GraphemeClusters && r >= utf8.RuneSelf && t.joinGrapheme(r) {
		return
	}
	if w := t.widthOf(r); w > 0 {
		t.lastRune = r
		t.put(r, w)
	} else {
		t.combine(r)
	}
}

func (t *Terminal) put(char rune, w int) {
	r, edge := t.makeRoom(w)
	if r == nil {
		return
	}
	if t.modes.Insert {
		t.insertCharacters(w)
	}
	var buf [utf8.UTFMax]byte
	t.writeText(r, utf8.AppendRune(buf[:0], char), w, w)
	t.advance(w, edge)
}

// makeRoom wraps if a character of w columns needs it. It returns the row and
// the column at which text must stop, or nil if the character cannot be shown.
func (t *Terminal) makeRoom(w int) (*row, int) {
	if t.pendingWrap {
		t.pendingWrap = false
		if t.modes.AutoWrap {
			t.wrap(0)
		}
	}
	r := t.row()
	edge := t.edge(r)
	if t.x+w <= edge {
		return r, edge
	}
	if t.x = min(t.x, edge-1); w == 1 {
		return r, edge
	}
	if !t.modes.AutoWrap || t.cols < w {
		return nil, 0
	}
	t.wrap(linePadded)
	r = t.row()
	if edge = t.edge(r); t.x+w > edge {
		return nil, 0
	}
	return r, edge
}

// edge returns the column after the last that the cursor can reach in r.
func (t *Terminal) edge(r *row) int {
	if t.x <= t.margins.right && !r.has(lineSize) {
		return t.margins.right + 1
	}
	return t.lineWidth(r)
}

func (t *Terminal) wrap(padded lineFlags) {
	t.autoPrint('\n')
	if t.fullWidth() {
		r := t.row()
		r.setFlags(lineWrapping, lineWrapped|padded)
		bidi := r.flagsIn(lineBidi)
		t.index()
		t.row().setFlags(lineBidi, bidi)
	} else {
		t.index()
	}
	t.x = t.margins.left
}

// advance moves past text that was written. At the edge the cursor stays in
// the last column, and wraps only if more text comes.
func (t *Terminal) advance(cols, edge int) {
	t.languages.wrote(cols)
	if t.x += cols; t.x >= edge {
		t.x, t.pendingWrap = edge-1, true
	}
}
