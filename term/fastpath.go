package term

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"unicode/utf8"

	"gxterm/internal/encoding/gsets"
	"gxterm/internal/unicode/width"
	"gxterm/langtag"
)

// This file takes common input in bulk. Each function has the effect that feed
// would have, byte by byte, and leaves to feed whatever is unusual or cut off.

// feedMany takes what it can from the start of all, and returns how much.
// It returns after each sequence that can intern a pen for every cell, and
// goes beyond most bytes only with plain lines, which intern nothing.
func (t *Terminal) feedMany(all []byte, most int) int {
	p := all[:most]
	t.collect()
	switch {
	case t.overhang|t.reach.rows != 0 && t.parser.state != inString:
		t.feedAfterResize(p[0])
		return 1
	case t.modes.Printer != PrinterOff:
		return 0
	case t.parser.state == inString:
		return t.feedString(p)
	case t.parser.state != ground || t.decoder.missing > 0 || t.languages.scanner.Active():
		return 0
	case t.modes.VT52 || t.modes.Insert || !t.charsets.plain():
		return 0
	}
	i, passed, textEnd := 0, 0, -1
	for i < len(p) {
		t.progress.within = i
		n := 1
		switch b := p[i]; {
		case b-' ' < 0x7f-' ':
			n = asciiPrefix(p[i:])
			t.printASCII(p[i : i+n])
			textEnd = i + n
		case b == '\r':
			t.lastRune = 0
			t.carriageReturn()
		case b == '\n':
			t.lastRune = 0
			t.lineFeed()
			if i >= passed && i+1 < len(all) && all[i+1] != esc {
				taken, seen := t.passLines(all[i+1:])
				n, passed = 1+taken, i+1+seen
			}
		case b == '\t':
			t.lastRune = 0
			t.tab()
		case b == esc:
			if n = t.scanSequence(p[i:]); n == 0 {
				if n = t.reselectASCII(p[i:]); n == 0 {
					return i
				}
			} else if final := p[i+n-1]; !t.commonSequence(final) {
				t.controlSequence(final)
				return i + n // it may have changed the conditions above
			}
		case b < utf8.RuneSelf || !t.modes.UTF8:
			return i
		case b == 0xf3:
			var event langtag.Event
			n, event = t.languages.scanner.Scan(p[i:])
			t.tagEvent(event)
			if n == 0 || t.languages.scanner.Active() {
				return i + n
			}
		default:
			var marked bool
			if n, marked = t.printRun(p[i:]); n > 0 {
				textEnd = i + n*bit(!marked)
			} else if i != textEnd {
				return i
			} else if n = t.attachMarks(p[i:]); n == 0 {
				return i
			}
		}
		i += n
	}
	return i
}

// asciiPrefix returns how many bytes at the start of p are printable ASCII.
func asciiPrefix(p []byte) int {
	const ones, highs = 0x0101010101010101, 0x8080808080808080
	n := 0
	for ; n+8 <= len(p); n += 8 {
		// Carries only spoil the bytes after the first that is not printable.
		w := binary.LittleEndian.Uint64(p[n:])
		if stop := ((w - ' '*ones) | (w + ones) | w) & highs; stop != 0 {
			return n + bits.TrailingZeros64(stop)/8
		}
	}
	for n < len(p) && p[n]-' ' < 0x7f-' ' {
		n++
	}
	return n
}

func (t *Terminal) printASCII(text []byte) {
	t.lastRune = rune(text[len(text)-1])
	for len(text) > 0 {
		r, edge := t.makeRoom(1)
		n := min(len(text), edge-t.x)
		t.writeText(r, text[:n], 1, n)
		t.advance(n, edge)
		text = text[n:]
	}
}

// printRun prints a non-ASCII character and those of its width that follow, up
// to the end of the row. It reports whether any of them has been given marks.
func (t *Terminal) printRun(p []byte) (n int, marked bool) {
	first, size := utf8.DecodeRune(p)
	w := t.widthOf(first)
	if size == 1 || w == 0 || first == langtag.BlackFlag || t.modes.GraphemeClusters {
		return 0, false
	}
	r, edge := t.makeRoom(w)
	if r == nil {
		t.lastRune = first
		return size, false
	}
	n, cols, last := size, w, first
	switch {
	case t.options.CJKWidth:
		t.writeText(r, p[:n], w, cols)
	case w == 1 && size < 4 && t.modes.AutoWrap && r.appendsAt(t.x):
		t.writeText(r, p[:n], w, cols)
		s := width.Narrow(p[:min(len(p), maxMarkedBytes)], edge-t.x)
		r.extendNarrow(size, p[:s.Size], s)
		n, cols, last, marked = s.Size, s.Cells, lastWithCell(p[:s.Size]), s.Marked
	default:
		n, cols, last = extendRun(p, size, w, edge-t.x, first)
		t.writeText(r, p[:n], w, cols)
	}
	t.lastRune = last
	t.advance(cols, edge)
	return n, marked
}

// lastWithCell returns the last character of text that is not a mark. It must have one.
func lastWithCell(text []byte) rune {
	for {
		r, size := utf8.DecodeLastRune(text)
		if width.Of(r) > 0 {
			return r
		}
		text = text[:len(text)-size]
	}
}

// attachMarks adds the characters of no width that p starts with to the
// character that has just been printed, if that can be done in the packed form.
func (t *Terminal) attachMarks(p []byte) int {
	if t.modes.GraphemeClusters || !t.modes.AutoWrap || t.cols < 4 {
		return 0 // The rules are different, or a wide character may not have been shown.
	}
	n := 0
	for n <= maxClusterBytes {
		mark, size := utf8.DecodeRune(p[n:])
		if size <= 1 || mark < 0xa0 || langtag.IsTagChar(mark) || t.widthOf(mark) != 0 {
			break
		}
		n += size
	}
	if n == 0 || !t.row().extendLast(t.lastRune, t.widthOf(t.lastRune), p[:n]) {
		return 0
	}
	return n
}

// decodeShort decodes a character of two or three bytes from the low end of v. The size is 0 for anything else.
func decodeShort(v uint32) (r rune, size int) {
	if v&0xc0c0f0 == 0x8080e0 {
		if r = rune(v&0x0f<<12 | v>>2&0xfc0 | v>>16&0x3f); r >= 0x800 && r&0xf800 != 0xd800 {
			size = 3
		}
	} else if v&0xc0e0 == 0x80c0 && v&0x1e != 0 {
		return rune(v&0x1f<<6 | v>>8&0x3f), 2
	}
	return
}

// extendRun follows the character last, which ends at p[n], with characters of
// two or three bytes and w columns, while they fit in room columns.
func extendRun(p []byte, n, w, room int, last rune) (_, cols int, _ rune) {
	for cols = w; cols+w <= room && n+4 <= len(p); cols += w {
		r, size := decodeShort(binary.LittleEndian.Uint32(p[n:]))
		if size == 0 || width.Of(r) != w {
			break
		}
		n, last = n+size, r
	}
	return n, cols, last
}

// scanSequence reads a whole CSI that has only numbers, semicolons and perhaps
// a leading ? into the parser, and returns its length, or else 0.
func (t *Terminal) scanSequence(p []byte) int {
	if len(p) < 3 || p[1] != '[' {
		return 0
	}
	s := &t.parser.sequence
	i, prefix := 2, byte(0)
	if p[2] == '?' {
		i, prefix = 3, '?'
	}
	for count := 0; i < len(p) && count < maxParams; count++ {
		value, b := int32(omitted), p[i]
		if i++; b-'0' <= 9 {
			for value = int32(b - '0'); i < len(p) && value <= maxParam; value = value*10 + int32(b-'0') {
				if b = p[i]; b-'0' > 9 {
					break
				}
				i++
			}
			i++
		}
		s.params[count] = value
		if b != ';' {
			if b-0x40 >= 0x7f-0x40 {
				break
			}
			s.prefix, s.tail, s.count, s.subs = prefix, [2]byte{}, count+1, 0
			return i
		}
	}
	return 0
}

// reselectASCII takes the sequence that makes G0 ASCII, if it is that already.
// Programs send it with each return to plain text.
func (t *Terminal) reselectASCII(p []byte) int {
	const sequence = "\x1b(B"
	if !bytes.HasPrefix(p, []byte(sequence)) || t.charsets.linux || t.charsets.sets[0] != gsets.ASCII {
		return 0
	}
	t.lastRune = 0
	return len(sequence)
}

// commonSequence performs the commonest sequences, none of which changes a mode.
func (t *Terminal) commonSequence(final byte) bool {
	switch s := &t.parser.sequence; {
	case s.prefix != 0:
		return false
	case final == 'm':
		t.pen.applyPlain(s.params[:s.count])
	case final == 'H':
		t.cursorPosition(s.n(1)-1, s.n(0)-1)
	case final == 'K':
		t.eraseInLine(s.arg(0), t.protection == isoProtection)
	default:
		return false
	}
	t.lastRune = 0
	return true
}

// applyPlain is SGR for parameters that have no subparameters.
func (p *pen) applyPlain(params []int32) {
	for i := 0; i < len(params); i++ {
		var c *Color
		switch code := params[i]; code {
		case 38:
			c = &p.fg
		case 48:
			c = &p.bg
		case 58:
			c = &p.underlineColor
		default:
			p.apply(code)
			continue
		}
		if rest := params[i+1:]; len(rest) >= 2 && rest[0] == 5 && uint32(rest[1]) <= 255 {
			*c = IndexedColor(uint8(rest[1]))
			i += 2
		} else {
			i += readColor(c, rest, 0)
		}
	}
}

func (t *Terminal) feedString(p []byte) int {
	n := 0
	for n < len(p) {
		n += asciiPrefix(p[n:])
		if n == len(p) || p[n] < utf8.RuneSelf || !t.modes.UTF8 {
			break
		}
		n++
	}
	t.putString(p[:n])
	return n
}
