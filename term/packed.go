package term

import (
	"encoding/binary"
	"unicode/utf8"

	"gxterm/internal/unicode/width"
)

// The packed form of a line is UTF-8, one rune to a character, with these
// opcodes in place of controls. Each line starts narrow, with the zero pen and
// no language, so a line of plain ASCII is just its bytes.
const (
	opNarrow  = iota // later clusters and non-ASCII runes take one column
	opWide           // they take two
	opFg             // 4 bytes: the pen's foreground
	opPen            // a mask of the fields that change, then 4 bytes for each
	opLang           // 4 bytes: a langID
	opBlanks         // 2 bytes: a count of unwritten cells
	opCluster        // a length, then the UTF-8 of one character
	opMarked         // 2 bytes: a length, then narrow characters, each followed by its marks if it has any
	opTiles          // 2 bytes each: a count, the first tile's column, its row
	opFill           // 4 bytes: the background past the end; only in the scrollback
)

const maxMarkedBytes = 1<<16 - 1 // the longest text of an opMarked

func appendMarked(dst, text []byte) []byte {
	return append(append(dst, opMarked, byte(len(text)), byte(len(text)>>8)), text...)
}

// lineFlags holds Marks in its low four bits.
type lineFlags uint16

const (
	lineMarks   lineFlags = 15
	sizeShift             = 4
	lineSize    lineFlags = 3 << sizeShift
	lineWrapped lineFlags = 1 << 6
	linePadded  lineFlags = 1 << 7 // it wrapped early, before a wide character
	lineTiles   lineFlags = 1 << 8 // it shows part of an image
	bidiShift             = 9
	lineBidi    lineFlags = 31 << bidiShift
	// lineExact says that a wrapped line's text ends with its last cell, and not
	// at the edge of the screen, which is no longer where it wrapped.
	lineExact   lineFlags = 1 << 14
	lineHasWide lineFlags = 1 << 15 // it may hold a wide character

	lineWrapping = lineWrapped | linePadded | lineExact
	// lineRigid lines are not reflowed, and may be wider than the screen.
	lineRigid = lineSize | lineTiles
)

func (f lineFlags) info() LineInfo {
	return LineInfo{f&lineWrapped != 0, LineSize(f & lineSize >> sizeShift), Marks(f & lineMarks), Bidi(f & lineBidi >> bidiShift)}
}

func bidiFlags(b Bidi) lineFlags { return lineFlags(b) << bidiShift & lineBidi }

// packed is a line in packed form.
type packed struct {
	text  []byte
	cols  int   // the columns that text covers
	fill  Color // the background of those after it
	flags lineFlags
}

// wrapsAt returns the column up to which unwritten cells are part of the text
// of l, on a screen cols wide. In a wrapped line that is all of them, but for
// the one that a wide character did not fit in.
func (l *packed) wrapsAt(cols int) int {
	if l.flags&(lineWrapped|lineExact|lineRigid) != lineWrapped {
		return 0
	}
	return cols - bit(l.flags&linePadded != 0)
}

// packer appends to a packed line.
type packer struct {
	packed
	wide bool
	// slots has a bit for each language slot that the line may hold.
	slots uint16
	lang  langID
	pen   pen
}

// restart empties the line's text, and keeps its flags and fill.
func (w *packer) restart() {
	w.text, w.cols = w.text[:0], 0
	w.wide, w.slots, w.lang, w.pen = false, 0, 0, pen{}
}

func (w *packer) setPen(p *pen) {
	old := &w.pen
	if p.bg == old.bg && p.underlineColor == old.underlineColor && p.ref == old.ref && p.flags == old.flags {
		if p.fg != old.fg {
			w.text = append(w.text, opFg, byte(p.fg), byte(p.fg>>8), byte(p.fg>>16), byte(p.fg>>24))
			old.fg = p.fg
		}
		return
	}
	text := append(w.text, opPen, 0)
	var mask byte
	field := func(bit byte, was, now uint32) {
		if was != now {
			mask |= bit
			text = binary.LittleEndian.AppendUint32(text, now)
		}
	}
	field(1, uint32(old.fg), uint32(p.fg))
	field(2, uint32(old.bg), uint32(p.bg))
	field(4, uint32(old.underlineColor), uint32(p.underlineColor))
	field(8, old.ref, p.ref)
	field(16, uint32(old.flags), uint32(p.flags))
	text[len(w.text)+1] = mask
	w.text, w.pen = text, *p
}

func (w *packer) setLang(id langID) {
	if id != w.lang {
		w.text = append(w.text, opLang, byte(id), byte(id>>8), byte(id>>16), byte(id>>24))
		w.lang = id
		w.slots |= 1 << id.slot()
	}
}

func (w *packer) setWide(wide bool) {
	if wide != w.wide {
		w.text = append(w.text, byte(opNarrow+bit(wide)))
		w.wide, w.flags = wide, w.flags|lineHasWide
	}
}

// appendText takes runes that are ASCII or have the width last set.
func (w *packer) appendText(text []byte, cols int) {
	w.text = append(w.text, text...)
	w.cols += cols
}

func (w *packer) appendBlanks(n int) {
	w.text = append(w.text, opBlanks, byte(n), byte(n>>8))
	w.cols += n
}

// padTo adds unwritten cells up to column x, which is past the text.
func (w *packer) padTo(x int) {
	w.setPen(&pen{bg: w.fill})
	w.setLang(0)
	w.appendBlanks(x - w.cols)
}

func (w *packer) appendCluster(text []byte, width int) {
	w.setWide(width == 2)
	w.text = append(w.text, opCluster, byte(len(text)))
	w.appendText(text, width)
}

func (w *packer) appendTiles(n, col, row int) {
	w.text = append(w.text, opTiles, byte(n), byte(n>>8), byte(col), byte(col>>8), byte(row), byte(row>>8))
	w.cols += n
	w.flags |= lineTiles
}

func (w *packer) appendRun(r *run) {
	w.setPen(&r.pen)
	w.setLang(r.lang)
	switch r.kind {
	case textRun:
		if r.width == 2 || len(r.text) != r.count {
			w.setWide(r.width == 2)
		}
		w.appendText(r.text, r.cols())
	case clusterRun:
		w.appendCluster(r.text, r.width)
	case blankRun:
		w.appendBlanks(r.count)
	case tileRun:
		w.appendTiles(r.count, r.tileCol, r.tileRow)
	}
}

type runKind uint8

const (
	textRun runKind = iota
	clusterRun
	blankRun
	tileRun
)

// run is neighbouring characters that differ only in their text.
type run struct {
	kind             runKind
	col              int // of the first character
	count, width     int // characters, and the columns of each
	text             []byte
	tileCol, tileRow int
	pen              pen
	lang             langID
}

func (r *run) cols() int { return r.count * r.width }

// cut removes the first n characters from r and returns them.
func (r *run) cut(n int) run {
	head := *r
	size := len(r.text)
	switch {
	case n == r.count:
	case size == r.count:
		size = n
	default:
		size = runeOffset(r.text, n)
	}
	head.count, head.text = n, r.text[:size]
	r.count, r.text = r.count-n, r.text[size:]
	r.col += head.cols()
	r.tileCol += n
	return head
}

// runReader reads a packed line from left to right.
type runReader struct {
	run
	rest   []byte
	wide   bool
	marked int   // how much of rest belongs to an opMarked
	fill   Color // complete once next has returned false
	limit  int   // characters that pass this column are left out
	pad    int   // blanks are added up to this column
}

// runs starts to read l, for a screen cols wide.
func (l *packed) runs(cols int) runReader {
	return runReader{rest: l.text, fill: l.fill, limit: cols, pad: l.wrapsAt(cols)}
}

func (d *runReader) next() bool {
	d.col += d.cols()
	d.count = 0
	for len(d.rest) > 0 {
		switch {
		case d.marked > 0:
			d.readMarked()
		case d.rest[0] >= ' ':
			d.readText()
		default:
			d.readOp()
		}
		if d.col+d.cols() > d.limit {
			d.run = d.cut((d.limit - d.col) / d.width)
			d.limit = d.col + d.cols()
		}
		if d.count > 0 {
			return true
		}
	}
	if d.col >= d.pad {
		return false
	}
	d.run = run{kind: blankRun, col: d.col, count: d.pad - d.col, width: 1, pen: pen{bg: d.fill}}
	return true
}

func (d *runReader) readText() {
	p := d.rest
	n := asciiPrefix(p)
	d.kind, d.count, d.width = textRun, n, 1
	if !d.wide || n == 0 {
		lowest := byte(' ')
		if d.wide {
			lowest, d.width = utf8.RuneSelf, 2
		}
		count := n
		for ; n < len(p) && p[n] >= lowest; n++ {
			count += bit(utf8.RuneStart(p[n]))
		}
		d.count = count
	}
	d.text, d.rest = p[:n], p[n:]
}

// readMarked reads a character that has marks, or all that come before the next such one.
func (d *runReader) readMarked() {
	d.kind, d.count, d.width = textRun, 0, 1
	end, last := 0, 0
	for end < d.marked {
		r, size := utf8.DecodeRune(d.rest[end:])
		isMark := width.Of(r) == 0
		if isMark && d.count > 1 {
			d.count, end = d.count-1, last
			break
		}
		if !isMark && d.kind == clusterRun {
			break
		}
		if isMark {
			d.kind = clusterRun
		} else {
			d.count, last = d.count+1, end
		}
		end += size
	}
	d.text, d.marked = d.take(end), d.marked-end
}

func (d *runReader) readOp() {
	op := d.take(1)[0]
	switch op {
	case opNarrow, opWide:
		d.wide = op == opWide
	case opFg:
		d.pen.fg = Color(d.uint32())
	case opPen:
		d.readPen()
	case opLang:
		d.lang = langID(d.uint32())
	case opFill:
		d.fill = Color(d.uint32())
	case opBlanks:
		d.kind, d.count, d.width, d.text = blankRun, d.uint16(), 1, nil
	case opCluster:
		d.kind, d.count, d.width = clusterRun, 1, 1+bit(d.wide)
		d.text = d.take(int(d.take(1)[0]))
	case opMarked:
		d.marked = d.uint16()
	case opTiles:
		d.kind, d.width, d.text = tileRun, 1, nil
		d.count, d.tileCol, d.tileRow = d.uint16(), d.uint16(), d.uint16()
	}
}

func (d *runReader) readPen() {
	mask := d.take(1)[0]
	field := func(bit byte, was uint32) uint32 {
		if mask&bit == 0 {
			return was
		}
		return d.uint32()
	}
	p := &d.pen
	p.fg = Color(field(1, uint32(p.fg)))
	p.bg = Color(field(2, uint32(p.bg)))
	p.underlineColor = Color(field(4, uint32(p.underlineColor)))
	p.ref = field(8, p.ref)
	p.flags = penFlags(field(16, uint32(p.flags)))
}

func (d *runReader) take(n int) []byte {
	p := d.rest[:n]
	d.rest = d.rest[n:]
	return p
}

func (d *runReader) uint16() int    { return int(binary.LittleEndian.Uint16(d.take(2))) }
func (d *runReader) uint32() uint32 { return binary.LittleEndian.Uint32(d.take(4)) }
