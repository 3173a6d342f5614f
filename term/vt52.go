package term

import "gxterm/internal/encoding/gsets"

type vt52Phase uint8

const (
	vt52Ground vt52Phase = iota
	vt52Escape
	vt52Row    // after ESC Y
	vt52Column // after its row
	vt52Skip   // after an intermediate, up to a final byte
)

// vt52State is the parser for VT52 mode, and what leaving that mode restores.
type vt52State struct {
	phase vt52Phase
	row   int

	charsets                              charsets
	flags                                 penFlags
	autoWrap, reverseWrap, origin, insert bool
}

// setVT52 is DECANM. A VT52 has none of the ANSI modes, and no attributes.
func (t *Terminal) setVT52(on bool) {
	m, v := &t.modes, &t.vt52
	if on == m.VT52 {
		return
	}
	m.VT52 = on
	if on {
		*v = vt52State{charsets: t.initialCharsets()}
		v.charsets.sets[1] = gsets.VT52Graphics
		t.parser.state = ground
	}
	t.charsets, v.charsets = v.charsets, t.charsets
	t.pen.flags, v.flags = v.flags, t.pen.flags
	m.AutoWrap, v.autoWrap = v.autoWrap, m.AutoWrap
	m.ReverseWrap, v.reverseWrap = v.reverseWrap, m.ReverseWrap
	m.Origin, v.origin = v.origin, m.Origin
	m.Insert, v.insert = v.insert, m.Insert
}

func (t *Terminal) stepVT52(b byte) {
	v := &t.vt52
	phase := v.phase
	switch class := classOf(b); {
	case class == escape:
		v.phase = vt52Escape
	case class == cancel:
		v.phase = vt52Ground
	case class == del:
	case b < ' ':
		t.control(b)
	case phase == vt52Ground:
		t.printByte(b)
	case phase == vt52Row:
		v.row, v.phase = int(b-' '), vt52Column
	case phase == vt52Column:
		v.phase = vt52Ground
		t.cursorPosition(int(b-' '), v.row)
	case class == intermediate:
		v.phase = vt52Skip
	default:
		if v.phase = vt52Ground; phase == vt52Escape {
			old := t.modes
			t.vt52Escape(b)
			t.finishSequence(old)
		}
	}
}

func (t *Terminal) vt52Escape(final byte) {
	switch final {
	case 'A':
		t.cursorUp(1)
	case 'B':
		t.cursorDown(1)
	case 'C':
		t.cursorForward(1)
	case 'D':
		t.cursorBackward(1)
	case 'F', 'G':
		t.charsets.gl = 'G' - final
	case 'H':
		t.cursorPosition(0, 0)
	case 'I':
		t.reverseIndex()
	case 'J':
		t.eraseInDisplay(0, false)
	case 'K':
		t.eraseInLine(0, false)
	case 'Y':
		t.vt52.phase = vt52Row
	case 'Z':
		t.send([]byte("\x1b/Z"))
	case '=', '>':
		t.modes.AppKeypad = final == '='
	case '<':
		t.setVT52(false)
		t.private.level = 1 // as on a VT420, which comes back as a VT100
	}
}
