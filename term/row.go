package term

import (
	"math"
	"unicode/utf8"

	"gxterm/internal/unicode/width"
	"gxterm/langtag"
)

// row is a line of a screen. Its content is in cells if it is unpacked, and in
// the packer if not. The packer's fill, flags and slots hold for both forms.
//
// Only this file and rowcells.go touch its fields. Other code changes text with
// writeText, edit, span or eraseFrom, and reads it with cellsOf or pack.
type row struct {
	packer
	unpacked bool
	stamp    Stamp  // zero from a change until it is next asked for
	cells    []cell // may end before the screen does
}

// allSlots is the slots of a row whose cells may have been given any language.
const allSlots = 1<<langtag.Slots - 1

// touch says that r may look different from before.
func (r *row) touch() { r.stamp = 0 }

// currentStamp returns the stamp of r, which is a new one after each change.
func (r *row) currentStamp(source *stampSource) Stamp {
	if r.stamp == 0 {
		source.serial++
		r.stamp = source.serial
	}
	return r.stamp
}

// has reports whether r has any of the flags.
func (r *row) has(flags lineFlags) bool { return r.flags&flags != 0 }

// flagsIn returns the flags of r that are in mask.
func (r *row) flagsIn(mask lineFlags) lineFlags { return r.flags & mask }

func (r *row) info() LineInfo { return r.flags.info() }

// setFlags replaces the flags of r that are in mask.
func (r *row) setFlags(mask, flags lineFlags) {
	if r.flags&mask != flags {
		r.flags = r.flags&^mask | flags
		r.touch()
	}
}

// dropCells leaves r in its packed form, which must be up to date.
func (r *row) dropCells() { r.cells, r.unpacked = nil, false }

func (r *row) unwrap() { r.setFlags(lineWrapping, 0) }

// clear empties r and takes its flags away.
func (r *row) clear(fill Color) {
	r.restart()
	r.fill, r.flags, r.unpacked, r.stamp = fill, 0, false, 0
}

// renew empties r, and gives it the current background and bidi settings.
func (t *Terminal) renew(r *row) {
	r.clear(t.pen.bg)
	r.flags = bidiFlags(t.modes.Bidi)
}

// fresh reports whether nothing has been done to r since it was cleared to the default background.
func (r *row) fresh() bool { return !r.unpacked && r.cols == 0 && r.fill == 0 && r.flags == 0 }

// appendsAt reports whether text for column x can go into the packed form.
func (r *row) appendsAt(x int) bool { return !r.unpacked && x >= r.cols }

// writeText puts text in r at the cursor, with the current pen and language. It
// is valid UTF-8 that covers cols columns, width of them to each rune.
func (t *Terminal) writeText(r *row, text []byte, width, cols int) {
	if !r.appendsAt(t.x) {
		textToCells(t.span(r, t.x, t.x+cols), text, width, t.styled())
		return
	}
	if t.x > r.cols {
		r.padTo(t.x)
	}
	if t.pen != r.pen {
		r.setPen(&t.pen)
	}
	r.setLang(t.languages.current)
	if text[0] >= utf8.RuneSelf {
		r.setWide(width == 2)
	}
	r.appendText(text, cols)
	r.touch()
}

// appendTab adds the blanks of a tab at column x, which is not before the end of the text.
func (r *row) appendTab(x int, tab *pen) {
	if x > r.cols {
		r.padTo(x)
	}
	r.setPen(tab)
	r.setLang(0)
	r.appendBlanks(int(tab.ref))
	r.touch()
}

// extendLast makes a cluster of char, which writeText has just written, and
// marks. It fails if r is unpacked or the cluster would be too long.
func (r *row) extendLast(char rune, width int, marks []byte) bool {
	start := len(r.text) - utf8.RuneLen(char)
	if r.unpacked || len(r.text)-start+len(marks) > maxClusterBytes {
		return false
	}
	var buf [maxClusterBytes]byte
	cluster := append(append(buf[:0], r.text[start:]...), marks...)
	r.text, r.cols = r.text[:start], r.cols-width
	r.appendCluster(cluster, width)
	return true
}

// extendNarrow replaces the character that writeText has just written, which is size
// bytes long, with a run of narrow text that starts with it.
func (r *row) extendNarrow(size int, text []byte, s width.Run) {
	r.cols += s.Cells - 1
	if s.Marked {
		r.text = appendMarked(r.text[:len(r.text)-size], text)
	} else {
		r.text = append(r.text, text[size:]...)
	}
}

// eraseFrom gives the columns of r from x on the current background.
func (t *Terminal) eraseFrom(r *row, x int) {
	switch bg := t.pen.bg; {
	case r.appendsAt(x) && r.fill == bg:
	case r.appendsAt(x) && x == r.cols:
		r.fill = bg
		r.touch()
	default:
		t.span(r, x, x)
		r.cells, r.fill = r.cells[:x], bg
	}
}

// edit returns the cells of r, at least n of them, to be changed.
func (t *Terminal) edit(r *row, n int) []cell {
	r.stamp, r.slots = 0, allSlots
	return t.unpacked(r, n)
}

// cellsOf returns the cells of r, at least n of them, to be read.
func (t *Terminal) cellsOf(r *row, n int) []cell {
	if !r.unpacked && (r.cols > t.cols || r.has(lineExact)) {
		r = &row{packer: r.packer} // Unpacking would fit the row itself to the screen.
	}
	return t.unpacked(r, n)
}

func (t *Terminal) unpacked(r *row, n int) []cell {
	if !r.unpacked {
		t.unpack(r)
	}
	if used := len(r.cells); used < n {
		r.cells = r.cells[:n]
		fillCells(r.cells[used:], t.interned.erased(r.fill))
	}
	return r.cells
}

func splitsWide(cells []cell, x int) bool { return x < len(cells) && cells[x]&cellTail != 0 }

// separate blanks a wide character that straddles the boundary left of x.
func (t *Terminal) separate(cells []cell, x int) {
	if splitsWide(cells, x) {
		fillCells(cells[x-1:x+1], t.blank())
	}
}

// span returns columns from..to-1 of r, to be changed. No wide character
// crosses either end.
func (t *Terminal) span(r *row, from, to int) []cell {
	cells := t.edit(r, to)
	if splitsWide(cells, from) || splitsWide(cells, to) {
		t.separate(cells, from)
		t.separate(cells, to)
	}
	return cells[from:to]
}

// blank returns what erasing leaves now.
func (t *Terminal) blank() cell { return t.interned.erased(t.pen.bg) }

// styled returns a blank cell with the current pen and language.
func (t *Terminal) styled() cell {
	return t.interned.blankOf(&t.pen).withSlot(t.languages.current.slot())
}

// evictSlot moves the text of r from a language slot that is being emptied to
// the one that takes it over.
func (r *row) evictSlot(e langtag.Eviction) {
	changed := uint16(1)<<e.From | uint16(bit(e.Renamed))<<e.To
	if r.slots&changed == 0 {
		return
	}
	if r.unpacked {
		r.slots = 0
		for i, c := range r.cells {
			r.slots |= 1 << c.slot()
			if c.slot() == e.From {
				r.cells[i] = c.withSlot(e.To)
			}
		}
	}
	if r.slots&changed != 0 {
		r.slots = r.slots&^(1<<e.From) | 1<<e.To
		r.touch()
	}
}

// sealed returns r in a packed form that reads the same at any width.
func (t *Terminal) sealed(r *row) *packed {
	l := t.pack(r)
	if r.has(lineWrapped) {
		if edge := r.wrapsAt(t.cols); edge > r.cols {
			r.padTo(edge)
		}
	}
	return l
}

// load makes r a copy of a sealed line, for a screen cols wide.
func (t *Terminal) load(r *row, l packed, cols int) {
	r.clear(0)
	d := runReader{rest: l.text, fill: l.fill, limit: math.MaxInt}
	for d.next() {
		d.lang = t.languages.ids[t.languages.resolve(d.lang)]
		r.appendRun(&d.run)
	}
	r.fill, r.flags = d.fill, l.flags&^(linePadded|lineExact)
	if r.has(lineWrapped) && r.cols != cols {
		r.flags |= lineExact
	}
}
