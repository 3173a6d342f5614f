package term

import "encoding/binary"

const (
	// blockRows makes a block fill an allocation of 2 KiB.
	blockRows = 252
	// maxSurplus bounds the rows kept beyond the limit. Resizes with no output
	// between them add fewer: about MaxSize times its logarithm.
	maxSurplus = 16 * MaxSize
)

// rowID numbers the stored rows in the order of their arrival.
type rowID int64

// block holds consecutive packed rows. Past its first word it has no
// pointers, so the garbage collector's work does not grow with the text.
type block struct {
	text  []byte
	count int
	rows  [blockRows]rowEntry
}

type rowEntry struct {
	end   uint32 // in block.text
	cols  uint16
	flags lineFlags
}

// history is the scrollback. It stores rows as they were when they left the
// screen, and its limit counts those, so a resize neither rewrites nor drops
// any. The lines that it shows are made from them by its layout.
type history struct {
	limit  int
	end    Line // the line after the last
	layout layout
	// onScreen counts the lines from end on that a reflowedScreen has added.
	onScreen Line

	floor  rowID // no row before this is kept, whatever the limit
	base   rowID // the first row of blocks[0]
	blocks []*block
	open   *block // the last block, or nil

	// A resize may push rows in beyond the limit. Each later row takes back one
	// of those, until the end reaches surplusEnd.
	surplusEnd rowID
}

func (h *history) endRow() rowID { return h.layout.end + rowID(h.end+h.onScreen-h.layout.endLine) }

// oldestRow returns the first row that has not expired.
func (h *history) oldestRow() rowID {
	end := h.endRow()
	return max(h.floor, end-rowID(h.limit)-max(h.surplusEnd-end, 0))
}

// suspendLimit keeps rows from expiring until resumeLimit.
func (h *history) suspendLimit() { h.floor, h.surplusEnd = h.oldestRow(), 1<<62 }

// resumeLimit counts the rows beyond the limit as surplus.
func (h *history) resumeLimit() {
	end := h.endRow()
	h.surplusEnd = end + min(end-h.floor-rowID(h.limit), maxSurplus)
}

func (h *history) clear() {
	end := h.endRow()
	*h = history{limit: h.limit, end: h.end, floor: end, layout: layout{end: end, endLine: h.end}}
}

// push adds a row, which is shown as one line until the next resize. If it
// wraps, all the blanks that belong to its text must be in l.text.
func (h *history) push(l *packed) {
	b := h.open
	if b == nil || b.count == blockRows {
		b = h.grow()
	}
	b.text = l.appendStored(b.text)
	b.rows[b.count] = rowEntry{uint32(len(b.text)), uint16(l.cols), l.flags}
	b.count++
	h.end++
}

// appendStored appends the text of l, with its fill.
func (l *packed) appendStored(dst []byte) []byte {
	dst = append(dst, l.text...)
	if l.fill != 0 {
		dst = binary.LittleEndian.AppendUint32(append(dst, opFill), uint32(l.fill))
	}
	return dst
}

// rewriteBlock replaces the text of the rows that share a block with row id, and
// returns the row after them. For each, change returns text of the same width, or nil.
func (h *history) rewriteBlock(id rowID, change func(rowID, packed) *packed) rowID {
	b, i := h.find(id)
	first, text, rows := id-rowID(i), make([]byte, 0, len(b.text)), b.rows
	for i := range b.count {
		l := h.row(first + rowID(i))
		if changed := change(first+rowID(i), l); changed != nil {
			l = *changed
		}
		text = l.appendStored(text)
		rows[i].end = uint32(len(text))
	}
	b.text, b.rows = text, rows
	return first + rowID(b.count)
}

// grow opens a block, reusing one whose rows have all expired. The text of
// the last block is the guess at the size of the next.
func (h *history) grow() *block {
	size := 0
	if h.open == nil {
		h.base = h.endRow()
	} else {
		size = len(h.open.text)
	}
	h.floor = h.oldestRow()
	h.dropExpiredLines()
	var b *block
	expired := int(h.floor-h.base) / blockRows
	if expired > 0 {
		b = h.blocks[0]
		kept := copy(h.blocks, h.blocks[expired:])
		clear(h.blocks[kept:])
		h.blocks = h.blocks[:kept]
		h.base += rowID(expired * blockRows)
	} else {
		b = new(block)
	}
	if b.text == nil || cap(b.text) > 2*size+1024 {
		b.text = make([]byte, 0, size+size/8)
	}
	b.text, b.count = b.text[:0], 0
	h.blocks, h.open = append(h.blocks, b), b
	return b
}

// find returns the block of a stored row, and its index there.
func (h *history) find(id rowID) (*block, int) {
	i := uint(id - h.base)
	return h.blocks[i/blockRows], int(i % blockRows)
}

func (h *history) entry(id rowID) *rowEntry {
	b, i := h.find(id)
	return &b.rows[i]
}

// row returns a stored row. Its fill is in its text.
func (h *history) row(id rowID) packed {
	b, i := h.find(id)
	e := b.rows[i]
	return packed{text: b.text[b.start(i):e.end], cols: int(e.cols), flags: e.flags | lineExact}
}

func (b *block) start(i int) uint32 {
	if i == 0 {
		return 0
	}
	return b.rows[i-1].end
}

// dropRowsFrom removes a stored row and all after it. The caller sets h.end.
func (h *history) dropRowsFrom(id rowID) {
	b, i := h.find(id)
	kept := int(id-h.base)/blockRows + 1
	clear(h.blocks[kept:])
	h.blocks, h.open = h.blocks[:kept], b
	b.count, b.text = i, b.text[:b.start(i)]
}

// unwrapLast makes the last line, which must exist, end its paragraph.
func (h *history) unwrapLast() { h.entry(h.endRow() - 1).flags &^= lineWrapping }

// capacity returns how many rows can be held now.
func (h *history) capacity() int64 { return int64(h.limit) + int64(max(h.surplusEnd-h.endRow(), 0)) }
