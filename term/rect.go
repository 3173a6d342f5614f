package term

import "fmt"

// rectangle reads the top, left, bottom and right of an area from parameter i on.
func (t *Terminal) rectangle(s *sequence, i int) (area margins, ok bool) {
	page := t.page()
	area = margins{
		top:    page.top + s.n(i) - 1,
		left:   page.left + s.n(i+1) - 1,
		bottom: min(page.top+s.or(i+2, t.rows)-1, page.bottom),
		right:  min(page.left+s.or(i+3, t.cols)-1, page.right),
	}
	return area, area.top <= area.bottom && area.left <= area.right
}

func (t *Terminal) rowsOf(area margins) []*row { return t.screen.rows[area.top : area.bottom+1] }

// eraseRectangle is DECERA, and DECSERA if it is selective.
func (t *Terminal) eraseRectangle(s *sequence, selective bool) {
	if area, ok := t.rectangle(s, 0); ok {
		for _, r := range t.rowsOf(area) {
			t.erase(r, area.left, area.right+1, selective && t.protection == decProtection)
		}
	}
}

// fillRectangle is DECFRA.
func (t *Terminal) fillRectangle(s *sequence) {
	char := rune(s.arg(0))
	area, ok := t.rectangle(s, 1)
	if !ok || t.widthOf(char) != 1 || char&0xf800 == 0xd800 {
		return
	}
	for _, r := range t.rowsOf(area) {
		fillCells(t.span(r, area.left, area.right+1), t.styled()|cell(char))
	}
}

// copyRectangle is DECCRA.
func (t *Terminal) copyRectangle(s *sequence) {
	from, ok := t.rectangle(s, 0)
	page := t.page()
	x, y := page.left+s.n(6)-1, page.top+s.n(5)-1
	width, height := min(from.right-from.left, page.right-x)+1, min(from.bottom-from.top, page.bottom-y)+1
	if !ok || width <= 0 {
		return
	}
	var buf [MaxSize]cell
	cells := buf[:width]
	for i := range height {
		if y > from.top {
			i = height - 1 - i
		}
		src, dst := t.screen.rows[from.top+i], t.screen.rows[y+i]
		copy(cells, t.cellsOf(src, from.left+width)[from.left:])
		if cells[0]&cellTail != 0 {
			cells[0] = t.blank()
		}
		if cells[width-1]&cellWide != 0 {
			cells[width-1] = t.blank()
		}
		copy(t.span(dst, x, x+width), cells)
	}
}

// changeAttributes is DECCARA, and DECRARA if it reverses them.
func (t *Terminal) changeAttributes(s *sequence, reverse bool) {
	area, ok := t.rectangle(s, 0)
	if !ok {
		return
	}
	codes := s.all()[min(s.count, 4):]
	var was, becomes pen // the last change of flags, which most cells share
	becomes.change(codes, reverse)
	for i, r := range t.rowsOf(area) {
		from, to := area.left, area.right+1
		if t.private.attributeExtent != 2 && i > 0 {
			from = t.page().left
		}
		if t.private.attributeExtent != 2 && area.top+i < area.bottom {
			to = t.page().right + 1
		}
		cells := t.edit(r, to)
		for x := from; x < to; x++ {
			c := cells[x]
			p := *t.interned.pen(c)
			if p.flags != was.flags {
				was.flags, becomes.flags = p.flags, p.flags
				becomes.change(codes, reverse)
			}
			if p.flags != becomes.flags && c&cellTail == 0 {
				p.flags = becomes.flags
				setCharacter(cells[x:], c&(1<<penShift-1)|t.interned.blankOf(&p), 1+bit(c&cellWide != 0))
			}
		}
	}
}

// change applies the codes of DECCARA or DECRARA, which know a VT420's attributes only.
func (p *pen) change(codes []int32, reverse bool) {
	for _, code := range codes {
		switch code {
		case 0:
			if reverse {
				p.change([]int32{1, 4, 5, 7}, true)
			} else {
				p.change([]int32{22, 24, 25, 27}, false)
			}
		case 1, 4, 5, 7, 8:
			var alone pen
			alone.apply(code)
			if reverse && (p.flags&alone.flags != 0 || code == 4 && p.underline() != UnderlineNone) {
				code = max(20+code, 22)
			}
			p.apply(code)
		case 22, 24, 25, 27, 28:
			if !reverse {
				p.apply(code)
			}
		}
	}
}

// checksumOptions are XTCHECKSUM's departures from DEC's convention.
type checksumOptions uint8

const (
	checksumPositive checksumOptions = 1 << iota
	checksumNoAttributes
	checksumAllBlanks
	checksumNoUnwritten
	checksumWholeRunes
)

// selectChecksum is XTCHECKSUM.
func (t *Terminal) selectChecksum(options int) {
	if t.allows(opSetChecksum) {
		t.private.checksum = checksumOptions(options)
	}
}

// reportChecksum is DECRQCRA: the negated sum of the characters and their
// attributes. Unwritten cells count only at the start of the area.
func (t *Terminal) reportChecksum(s *sequence) {
	if !t.allows(opGetChecksum) {
		return
	}
	options := t.private.checksum
	sum := 0
	if area, ok := t.rectangle(s, 2); ok {
		for y, r := range t.rowsOf(area) {
			for x, c := range t.cellsOf(r, area.right+1)[area.left : area.right+1] {
				counts := x+y == 0
				if options&checksumAllBlanks != 0 {
					counts = options&checksumNoUnwritten == 0
				}
				if counts || !c.blank() {
					sum += t.checksumOf(c, options)
				}
			}
		}
	}
	if options&checksumPositive == 0 {
		sum = -sum
	}
	t.sendString(dcs, fmt.Sprintf("%d!~%04X", s.arg(0), uint16(sum)), endedByST)
}

func (t *Terminal) checksumOf(c cell, options checksumOptions) int {
	var buf [maxClusterBytes]byte
	sum := 0
	for _, r := range string(t.interned.appendText(buf[:0], c)) {
		if sum += int(r); options&checksumWholeRunes == 0 {
			sum &= 0xff
			break
		}
	}
	if p := t.interned.pen(c); options&checksumNoAttributes == 0 {
		sum += 0x10*bit(p.underline() != UnderlineNone) + 0x20*bit(p.has(Inverse)) +
			0x40*bit(p.has(Blink)) + 0x80*bit(p.has(Bold))
	}
	return sum
}
