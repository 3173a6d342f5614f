package term

import "unicode/utf8"

// This file converts between the two forms of a row.

func fillCells(cells []cell, c cell) {
	for i := range cells {
		cells[i] = c
	}
}

// unpack gives r cells. A row from before a resize becomes one of the present
// width: it loses what is past the edge, and if it wraps, it does so at the edge.
func (t *Terminal) unpack(r *row) {
	if cap(r.cells) < t.cols {
		r.cells = make([]cell, 0, t.cols)
	}
	cells := r.cells[:0]
	d := r.runs(t.cols)
	d.pad = 0
	for d.next() {
		base := t.interned.blankOf(&d.pen).withSlot(t.languages.resolve(d.lang))
		cells = cells[:d.col+d.cols()]
		switch dst := cells[d.col:]; d.kind {
		case textRun:
			textToCells(dst, d.text, d.width, base)
		case clusterRun:
			setCharacter(dst, base|t.interned.cluster(d.text), d.width)
		case blankRun:
			fillCells(dst, base)
		case tileRun:
			for i := range dst {
				dst[i] = base | cellTile | cell(d.tileRow<<tileShift|(d.tileCol+i))
			}
		}
	}
	r.cells, r.unpacked, r.slots = cells, true, allSlots
	r.flags &^= lineExact
}

// textToCells stores valid UTF-8 whose runes all have one width.
func textToCells(dst []cell, text []byte, width int, base cell) {
	if len(text) == len(dst) && width == 1 {
		for i, b := range text {
			dst[i] = base | cell(b)
		}
		return
	}
	for ; len(text) > 0; dst = dst[width:] {
		r, size := utf8.DecodeRune(text)
		setCharacter(dst, base|cell(r), width)
		text = text[size:]
	}
}

func setCharacter(dst []cell, c cell, width int) {
	if width == 2 {
		dst[0], dst[1] = c|cellWide, c.tail()
	} else {
		dst[0] = c
	}
}

// pack returns r in packed form, to be read. A row that has cells keeps them.
func (t *Terminal) pack(r *row) *packed {
	if r.unpacked {
		t.packCells(r)
	}
	return &r.packed
}

func (t *Terminal) packCells(r *row) {
	cells := r.cells
	for n := len(cells); n > 0 && cells[n-1].blank() && *t.interned.pen(cells[n-1]) == (pen{bg: r.fill}); n-- {
		cells = cells[:n-1]
	}
	r.restart()
	r.flags &^= lineTiles
	var look cell
	for x := 0; x < len(cells); x = r.cols {
		c := cells[x]
		if c&^cellText != look {
			look = c &^ cellText
			r.setPen(t.interned.pen(c))
			r.setLang(t.languages.ids[c.slot()])
		}
		width := 1 + bit(c&cellWide != 0)
		switch {
		case c.blank():
			r.appendBlanks(countSeries(cells[x:], 0))
		case c&cellText < utf8.RuneSelf:
			r.text = append(r.text, byte(c))
			r.cols++
		case c&cellTile != 0:
			r.appendTiles(countSeries(cells[x:], 1), int(c&(1<<tileShift-1)), int(c&cellContent>>tileShift))
		case c&cellCluster != 0:
			var buf [maxClusterBytes]byte
			r.appendCluster(t.interned.appendText(buf[:0], c), width)
		default:
			r.setWide(width == 2)
			r.text = utf8.AppendRune(r.text, rune(c&cellContent))
			r.cols += width
		}
	}
}

// countSeries returns how many cells at the start each exceed the last by step.
func countSeries(cells []cell, step cell) int {
	n := 1
	for n < len(cells) && cells[n] == cells[n-1]+step {
		n++
	}
	return n
}

// collect empties the intern tables when they have outgrown the screens. The
// threshold makes the cost of packing constant for each entry. No cell may be
// held in a variable across a call.
func (t *Terminal) collect() {
	if t.interned.size() > 4*t.cols*t.rows+1024 {
		t.packScreens()
	}
}

func (t *Terminal) packScreens() {
	for i := range t.screens {
		for _, r := range t.screens[i].rows {
			t.pack(r)
			r.unpacked = false
		}
	}
	t.interned.reset()
}
