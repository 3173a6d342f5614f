package term

import "unicode/utf8"

// row is a line of a screen. Its content is in cells if it is unpacked, and in
// the packer if not. The packer's fill, flags and slots hold for both forms.
type row struct {
	packer
	unpacked bool
	stamp    Stamp  // zero from a change until it is next asked for
	cells    []cell // may end before the screen does
}

func (r *row) clear(fill Color) {
	r.restart()
	r.fill, r.flags, r.unpacked, r.stamp = fill, 0, false, 0
}

func (r *row) unwrap() {
	if r.flags&lineWrapped != 0 {
		r.flags &^= lineWrapped | linePadded
		r.stamp = 0
	}
}

// appendsAt reports whether text for column x can go into the packed form.
func (r *row) appendsAt(x int) bool { return !r.unpacked && x >= r.cols }

// seek readies the packed form to take text in column x.
func (r *row) seek(x int, p *pen, lang langID) {
	if x > r.cols {
		r.setPen(&pen{bg: r.fill})
		r.setLang(0)
		r.appendBlanks(x - r.cols)
	}
	if *p != r.pen {
		r.setPen(p)
	}
	r.setLang(lang)
	r.stamp = 0
}

// edit returns the cells of r, at least n of them, to be changed.
func (t *Terminal) edit(r *row, n int) []cell {
	r.stamp = 0
	return t.cellsOf(r, n)
}

// cellsOf returns the cells of r, at least n of them.
func (t *Terminal) cellsOf(r *row, n int) []cell {
	if !r.unpacked {
		t.unpack(r)
	}
	if used := len(r.cells); used < n {
		r.cells = r.cells[:n]
		fillCells(r.cells[used:], t.interned.erased(r.fill))
	}
	return r.cells
}

func fillCells(cells []cell, c cell) {
	for i := range cells {
		cells[i] = c
	}
}

func (t *Terminal) unpack(r *row) {
	if cap(r.cells) < t.cols {
		r.cells = make([]cell, 0, t.cols)
	}
	cells := r.cells[:0]
	d := r.runs(t.cols)
	d.pad = 0
	for d.next() {
		slot := t.languages.resolve(d.lang)
		r.slots |= 1 << slot
		base := t.interned.blankOf(&d.pen).withSlot(slot)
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
	r.cells, r.unpacked = cells, true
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

// pack brings the packed form of r up to date, and returns it. The cells stay
// in charge until r.unpacked is cleared.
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

// separate blanks a wide character that straddles the boundary left of x.
func (t *Terminal) separate(cells []cell, x int) {
	if x < len(cells) && cells[x]&cellTail != 0 {
		fillCells(cells[x-1:x+1], t.blank())
	}
}

// span returns columns from..to-1 of r, to be changed. No wide character
// crosses either end.
func (t *Terminal) span(r *row, from, to int) []cell {
	cells := t.edit(r, to)
	t.separate(cells, from)
	t.separate(cells, to)
	return cells[from:to]
}

// blank returns what erasing leaves now.
func (t *Terminal) blank() cell { return t.interned.erased(t.pen.bg) }
