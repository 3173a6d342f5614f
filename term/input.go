package term

import (
	"unicode/utf8"

	"gxterm/langtag"
)

// feed is the plain path, which defines what every byte means.
func (t *Terminal) feed(b byte) {
	if t.modes.Printer == PrinterOnly {
		t.divert(b)
		return
	}
	if t.decoder.missing > 0 {
		if t.decoder.accepts(b) {
			if t.decoder.missing == 0 {
				t.feedRune(t.decoder.r)
			}
			return
		}
		t.feedRune(utf8.RuneError)
	}
	switch {
	case b < utf8.RuneSelf:
		t.feedRune(rune(b))
	case !t.modes.UTF8:
		t.feedHighByte(b)
	case t.parser.state == inString:
		t.step(b)
	case !t.decoder.start(b):
		t.feedRune(utf8.RuneError)
	}
}

func (t *Terminal) feedRune(r rune) {
	scanner := &t.languages.scanner
	if r >= 0xa0 && t.parser.state != ground {
		t.parser.state = ground // no sequence holds such a character
		return
	}
	if scanner.Active() || r == langtag.BlackFlag || langtag.IsTagChar(r) {
		t.tagEvent(scanner.Feed(r))
	}
	switch {
	case r < utf8.RuneSelf && t.modes.VT52:
		t.stepVT52(byte(r))
	case r < utf8.RuneSelf:
		t.step(byte(r))
	case r < 0xa0 || langtag.IsTagChar(r):
		// As in xterm, C1 controls do nothing in UTF-8.
	default:
		t.charsets.singleShift = 0
		t.print(r)
	}
}

// feedHighByte takes a byte of 0x80 or more outside UTF-8.
func (t *Terminal) feedHighByte(b byte) {
	switch state := t.parser.state; {
	case t.modes.VT52:
		t.stepVT52(b &^ 0x80)
	case state == ground && t.showsHighByte(b):
		t.printByte(b)
	case b < 0xa0:
		t.step(esc)
		t.step(b - 0x40)
	case state == inString:
		t.step(b)
	default:
		t.step(b &^ 0x80)
	}
}

// utf8Decoder refuses a byte as soon as it cannot be part of a valid sequence,
// so that each maximal invalid part counts once (Unicode, section 3.9).
type utf8Decoder struct {
	r        rune
	missing  uint8
	low, top byte // the range of the next byte
}

func (d *utf8Decoder) start(b byte) bool {
	d.low, d.top = 0x80, 0xbf
	switch {
	case b < 0xc2 || b > 0xf4:
		return false
	case b < 0xe0:
		d.r, d.missing = rune(b&0x1f), 1
	case b < 0xf0:
		d.r, d.missing = rune(b&0x0f), 2
	default:
		d.r, d.missing = rune(b&0x07), 3
	}
	switch b {
	case 0xe0:
		d.low = 0xa0
	case 0xed:
		d.top = 0x9f
	case 0xf0:
		d.low = 0x90
	case 0xf4:
		d.top = 0x8f
	}
	return true
}

func (d *utf8Decoder) accepts(b byte) bool {
	if b < d.low || b > d.top {
		d.missing = 0
		return false
	}
	d.r = d.r<<6 | rune(b&0x3f)
	d.missing--
	d.low, d.top = 0x80, 0xbf
	return true
}
