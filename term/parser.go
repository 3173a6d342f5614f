package term

// The parser is the state machine of DEC's terminals, with ECMA-48's
// subparameters. It sees 7-bit codes, and the bytes of control strings.

type parserState uint8

const (
	ground parserState = iota
	inEscape
	inEscapeTail // after an intermediate
	inParams     // of CSI or DCS
	inParamsTail // after an intermediate
	inBadParams
	inCommandStart // after OSC
	inLinuxPalette // after OSC P
	inString
	inStringEscape
	parserStates
)

type byteClass uint8

const (
	control byteClass = iota
	bell
	cancel // CAN and SUB
	escape
	intermediate // 0x20 to 0x2F
	parameter    // 0x30 to 0x3F
	final        // 0x40 to 0x7E, and the high bytes of strings
	del
	byteClasses
)

func classOf(b byte) byteClass {
	switch {
	case b == 0x7f:
		return del
	case b >= 0x40:
		return final
	case b >= 0x30:
		return parameter
	case b >= 0x20:
		return intermediate
	case b == esc:
		return escape
	case b == 0x18 || b == 0x1a:
		return cancel
	case b == '\a':
		return bell
	}
	return control
}

type parserAction uint8

const (
	ignore parserAction = iota
	doPrint
	doControl
	doBegin
	doCollect
	doParam
	doEscape
	doSequence
	doRefuse // a malformed sequence has ended
	doBeginCommand
	doPaletteDigit
	doPut
	doControlInString
	doBellInString
	doEscapeInString
)

type transition struct {
	action parserAction
	next   parserState
}

var transitions = [parserStates][byteClasses]transition{
	ground: {
		control: {doControl, ground}, bell: {doControl, ground}, escape: {doBegin, inEscape},
		intermediate: {doPrint, ground}, parameter: {doPrint, ground}, final: {doPrint, ground}, del: {doPrint, ground},
	},
	inEscape: {
		control: {doControl, inEscape}, bell: {doControl, inEscape}, escape: {doBegin, inEscape},
		intermediate: {doCollect, inEscapeTail}, parameter: {doEscape, ground}, final: {doEscape, ground},
		del: {ignore, inEscape},
	},
	inEscapeTail: {
		control: {doControl, inEscapeTail}, bell: {doControl, inEscapeTail}, escape: {doBegin, inEscape},
		intermediate: {doCollect, inEscapeTail}, parameter: {doEscape, ground}, final: {doEscape, ground},
		del: {ignore, inEscapeTail},
	},
	inParams: {
		control: {doControl, inParams}, bell: {doControl, inParams}, escape: {doBegin, inEscape},
		intermediate: {doCollect, inParamsTail}, parameter: {doParam, inParams}, final: {doSequence, ground},
		del: {ignore, inParams},
	},
	inParamsTail: {
		control: {doControl, inParamsTail}, bell: {doControl, inParamsTail}, escape: {doBegin, inEscape},
		intermediate: {doCollect, inParamsTail}, parameter: {ignore, inBadParams}, final: {doSequence, ground},
		del: {ignore, inParamsTail},
	},
	inBadParams: {
		control: {doControl, inBadParams}, bell: {doControl, inBadParams}, escape: {doBegin, inEscape},
		intermediate: {ignore, inBadParams}, parameter: {ignore, inBadParams}, final: {doRefuse, ground},
		del: {ignore, inBadParams},
	},
	inCommandStart: {
		control: {ignore, inCommandStart}, escape: {doBegin, inEscape},
		intermediate: {doBeginCommand, ground}, parameter: {doBeginCommand, ground}, final: {doBeginCommand, ground},
		del: {ignore, inCommandStart},
	},
	inLinuxPalette: {
		control: {doControl, inLinuxPalette}, escape: {doBegin, inEscape},
		intermediate: {doPaletteDigit, inLinuxPalette}, parameter: {doPaletteDigit, inLinuxPalette},
		final: {doPaletteDigit, inLinuxPalette}, del: {ignore, inLinuxPalette},
	},
	inString: {
		control: {doControlInString, inString}, bell: {doBellInString, inString}, escape: {ignore, inStringEscape},
		intermediate: {doPut, inString}, parameter: {doPut, inString}, final: {doPut, inString},
		del: {ignore, inString},
	},
	inStringEscape: {
		control: {doControl, inStringEscape}, bell: {doControl, inStringEscape}, escape: {doBegin, inEscape},
		intermediate: {doEscapeInString, inEscape}, parameter: {doEscapeInString, inEscape},
		final: {doEscapeInString, inEscape}, del: {ignore, inStringEscape},
	},
}

const (
	esc = 0x1b

	maxParams  = 32
	maxParam   = 65535
	omitted    = -1
	tooManyInt = 0xff // stands for more intermediates than any function has
)

type parser struct {
	state parserState
	dcs   bool // the parameters are those of a DCS, not of a CSI
	fresh bool // no parameter byte has been seen
	sequence
	text controlString
	// held is the start of what may be a sequence for the printer's controller.
	held []byte
}

// sequence is the parameters and intermediates of a control function.
type sequence struct {
	prefix byte    // one of < = > ?, or zero
	tail   [2]byte // the intermediates
	count  int     // of params; at least one
	subs   uint64  // bit i is set if params[i] follows a colon
	// params has a spare last entry, which takes those that do not fit.
	params [maxParams + 1]int32
}

func (p *parser) begin() {
	p.prefix, p.tail, p.count, p.subs, p.params[0] = 0, [2]byte{}, 1, 0, omitted
	p.fresh, p.dcs = true, false
}

func (p *parser) collect(b byte) {
	switch {
	case p.tail[0] == 0:
		p.tail[0] = b
	case p.tail[1] == 0:
		p.tail[1] = b
	default:
		p.tail[1] = tooManyInt
	}
}

func (p *parser) param(b byte) {
	switch {
	case b <= '9':
		last := &p.params[p.count-1]
		*last = min(max(*last, 0)*10+int32(b-'0'), maxParam)
	case b <= ';':
		p.count = min(p.count+1, len(p.params))
		p.params[p.count-1] = omitted
		p.subs |= uint64(bit(b == ':')) << (p.count - 1)
	case p.fresh:
		p.prefix = b
	default:
		p.state = inBadParams
	}
	p.fresh = false
}

// all returns the parameters, some of which may be omitted.
func (s *sequence) all() []int32 { return s.params[:min(s.count, maxParams)] }

// each calls f with every parameter, which is 0 by default.
func (s *sequence) each(f func(int)) {
	for i := range s.all() {
		f(s.arg(i))
	}
}

// raw returns parameter i, or omitted.
func (s *sequence) raw(i int) int {
	if i >= s.count {
		return omitted
	}
	return int(s.params[i])
}

// arg returns parameter i, which is 0 by default.
func (s *sequence) arg(i int) int { return max(s.raw(i), 0) }

// n returns parameter i as a count or a coordinate, for which 0 means 1.
func (s *sequence) n(i int) int { return max(s.raw(i), 1) }

// or returns parameter i, or def if it is 0 or omitted.
func (s *sequence) or(i, def int) int {
	if v := s.raw(i); v > 0 {
		return v
	}
	return def
}

// step advances the parser by one code.
func (t *Terminal) step(b byte) {
	p := &t.parser
	tr := transitions[p.state][classOf(b)]
	p.state = tr.next
	switch tr.action {
	case doPrint:
		t.printByte(b)
	case doControl:
		if !p.dcs || p.state == ground {
			t.control(b)
		}
	case doBegin:
		p.text.abandon()
		p.begin()
	case doCollect:
		p.collect(b)
	case doParam:
		p.param(b)
	case doEscape:
		t.escapeSequence(b)
	case doSequence:
		if p.dcs {
			t.beginDCS(b)
		} else {
			t.controlSequence(b)
		}
	case doRefuse:
		if p.dcs {
			t.beginString(ignoredString)
		}
	case doBeginCommand:
		t.beginCommand(b)
	case doPaletteDigit:
		t.linuxPaletteDigit(b)
	case doPut:
		t.putString([]byte{b})
	case doControlInString:
		t.controlInString(b)
	case doBellInString:
		if p.text.kind == oscString || p.text.kind == iTermString {
			t.endString(endedByBell)
		}
	case doEscapeInString:
		if b == '\\' {
			t.endString(endedByST)
		} else {
			p.text.abandon()
			p.begin()
			t.step(b)
		}
	}
}
