package term

import "encoding/binary"

// blockLines makes a block fill an allocation of 2 KiB.
const blockLines = 252

// block holds consecutive packed lines. Past its first word it has no
// pointers, so the garbage collector's work does not grow with the text.
type block struct {
	text  []byte
	count int
	lines [blockLines]lineEntry
}

type lineEntry struct {
	end   uint32 // in block.text
	cols  uint16
	flags lineFlags
}

// history is the scrollback: the last limit lines before end.
type history struct {
	limit  int
	end    Line
	floor  Line // no line before this is kept, whatever the limit
	base   Line // the first line of blocks[0]
	blocks []*block
	open   *block // the last block, or nil
}

func (h *history) first() Line { return max(h.floor, h.end-Line(h.limit)) }

func (h *history) clear() { *h = history{limit: h.limit, end: h.end, floor: h.end} }

func (h *history) push(l *packed) {
	b := h.open
	if b == nil || b.count == blockLines {
		b = h.grow()
	}
	b.text = append(b.text, l.text...)
	if l.fill != 0 {
		b.text = binary.LittleEndian.AppendUint32(append(b.text, opFill), uint32(l.fill))
	}
	b.lines[b.count] = lineEntry{uint32(len(b.text)), uint16(l.cols), l.flags}
	b.count++
	h.end++
}

// grow opens a block, reusing one whose lines have all expired. The text of
// the last block is the guess at the size of the next.
func (h *history) grow() *block {
	size := 0
	if h.open == nil {
		h.base = h.end
	} else {
		size = len(h.open.text)
	}
	h.floor = h.first()
	var b *block
	expired := int(h.floor-h.base) / blockLines
	if expired > 0 {
		b = h.blocks[0]
		kept := copy(h.blocks, h.blocks[expired:])
		clear(h.blocks[kept:])
		h.blocks = h.blocks[:kept]
		h.base += Line(expired * blockLines)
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

// line returns line n, which must be kept. Its fill is in its text.
func (h *history) line(n Line) packed {
	i := int(n - h.base)
	b := h.blocks[i/blockLines]
	i %= blockLines
	e := b.lines[i]
	return packed{text: b.text[b.start(i):e.end], cols: int(e.cols), flags: e.flags}
}

func (b *block) start(i int) uint32 {
	if i == 0 {
		return 0
	}
	return b.lines[i-1].end
}

// truncate drops the lines from end on.
func (h *history) truncate(end Line) {
	if end == h.end {
		return
	}
	h.floor, h.end = h.first(), end
	i := int(end - h.base)
	clear(h.blocks[i/blockLines+1:])
	h.blocks = h.blocks[:i/blockLines+1]
	b := h.blocks[i/blockLines]
	b.count = i % blockLines
	b.text = b.text[:b.start(b.count)]
	h.open = b
}

// unwrapLast makes the last line end its paragraph.
func (h *history) unwrapLast() {
	if i := int(h.end - 1 - h.base); h.first() < h.end {
		h.blocks[i/blockLines].lines[i%blockLines].flags &^= lineWrapped | linePadded
	}
}
