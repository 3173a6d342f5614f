package charset

import "bytes"

const (
	bel = 0x07
	so  = 0x0E
	si  = 0x0F
	can = 0x18
	sub = 0x1A
	esc = 0x1B

	maxEscape = 8  // bytes of an escape sequence that are kept; more mean nothing to anyone
	maxParams = 32 // bytes of a control sequence that are looked at
)

type syntaxState uint8

const (
	inGround syntaxState = iota
	inCSI
	inOSC
	inString // DCS, SOS, PM or APC, which BEL does not end
)

// syntax follows ECMA-48 just far enough to tell text from the bytes of
// control functions, which no character set applies to.
type syntax struct {
	state  syntaxState
	escape []byte // an escape sequence so far, held back until it is known
	params []byte // of the control sequence so far
}

func (s *syntax) inString() bool { return s.state >= inOSC }

// control handles C0 and DEL.
func (f *Filter) control(dst []byte, b byte) []byte {
	switch {
	case b == esc:
		f.syntax.escape = append(f.syntax.escape[:0], esc)
		return dst
	case b == can || b == sub || b == bel && f.syntax.state == inOSC:
		f.syntax.escape = f.syntax.escape[:0]
		f.enter(inGround)
	case (b == so || b == si) && !f.utf8:
		if !f.lockGL(si-b) || f.syntax.inString() || f.options.Linux {
			return dst
		}
	case b == 0x7F && !f.utf8 && f.syntax.state == inGround && len(f.syntax.escape) == 0:
		if set := f.shifts.forGL(); set.kind == ownSingle && set.single.Is96() {
			dst, _ = f.character(dst, []byte{b}, set)
			return dst
		}
	}
	return append(dst, b)
}

// continueEscape takes the next byte of an escape sequence. It uses none if b
// cannot be part of one, and drops the sequence.
func (f *Filter) continueEscape(dst []byte, b byte) ([]byte, int) {
	s := &f.syntax
	switch {
	case b < 0x20 || b == 0x7F:
		return f.control(dst, b), 1
	case b >= 0x80:
		s.escape = s.escape[:0]
		return dst, 0
	case b < 0x30:
		s.escape = append(s.escape[:min(len(s.escape), maxEscape)], b)
		return dst, 1
	}
	sequence := append(s.escape, b)
	s.escape = sequence[:0]
	return f.escapeSequence(dst, sequence), 1
}

// escapeSequence acts on a whole sequence, from ESC to its final byte.
func (f *Filter) escapeSequence(dst, sequence []byte) []byte {
	body := sequence[1:]
	switch f.extension(body) {
	case kept:
		if f.syntax.state == inCSI {
			f.enter(inGround)
			return append(dst, can) // the terminal must abandon the sequence too
		}
		return dst
	case shared:
		if f.syntax.inString() {
			return dst // it is part of an ISO-2022-JP title, and must not end it
		}
		f.enter(inGround)
		return append(dst, sequence...)
	}
	f.enter(inGround)
	switch string(body) {
	case "[":
		f.enter(inCSI)
		return append(dst, sequence...)
	case "]":
		f.enter(inOSC)
	case "P", "X", "^", "_":
		f.enter(inString)
	case "7":
		f.saved = f.shifts
	case "8":
		f.shifts = f.saved
	case "c":
		f.Reset()
	}
	f.langHeld = false
	return append(dst, sequence...)
}

// enter changes state. A control string starts in ASCII, and what it
// designates ends with it.
func (f *Filter) enter(state syntaxState) {
	if f.syntax.inString() {
		f.shifts = f.outside
	}
	f.syntax.state, f.syntax.params = state, f.syntax.params[:0]
	if f.syntax.inString() {
		f.outside = f.shifts
		f.shifts.g[0], f.shifts.gl, f.shifts.single = graphicSet{}, 0, 0
	}
}

// continueCSI copies a control sequence's bytes, up to its final one.
func (f *Filter) continueCSI(dst, src []byte) ([]byte, int) {
	n := 0
	for n < len(src) && src[n] >= 0x20 && src[n] < 0x40 {
		n++
	}
	s := &f.syntax
	s.params = append(s.params, src[:min(n, maxParams-len(s.params))]...)
	if n < len(src) && src[n] >= 0x40 && src[n] < 0x7F {
		f.controlSequence(s.params, src[n])
		f.enter(inGround)
		n++
	}
	return append(dst, src[:n]...), n
}

// controlSequence follows the functions that touch character sets. Any but
// SGR may have moved the cursor, which drops the terminal's language.
func (f *Filter) controlSequence(params []byte, final byte) {
	if final == 'm' {
		return
	}
	f.langHeld = false
	switch {
	case final == 'p' && string(params) == "!": // DECSTR
		f.resetShifts()
	case final == 's' && len(params) == 0, final == 'h' && savesCursor(params):
		f.saved = f.shifts
	case final == 'u' && len(params) == 0, final == 'l' && savesCursor(params):
		f.shifts = f.saved
	}
}

// savesCursor reports whether the parameters name a mode that includes DECSC.
func savesCursor(params []byte) bool {
	modes, private := bytes.CutPrefix(params, []byte("?"))
	for mode := range bytes.SplitSeq(modes, []byte(";")) {
		if private && (string(mode) == "1048" || string(mode) == "1049") {
			return true
		}
	}
	return false
}
