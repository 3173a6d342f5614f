package term

import "strconv"

// The C1 controls that replies use.
const (
	dcs = 0x90
	csi = 0x9b
	st  = 0x9c
	osc = 0x9d
)

// terminator is how a control string ended. Its reply ends in the same way.
type terminator bool

const (
	endedByST   terminator = false
	endedByBell terminator = true
)

// appendC1 sends an 8-bit control as one byte even in UTF-8, as xterm does.
func (t *Terminal) appendC1(b []byte, control byte) []byte {
	if t.modes.EightBitControls {
		return append(b, control)
	}
	return append(b, esc, control-0x40)
}

// beginReply starts a reply in a buffer that the next one will reuse.
func (t *Terminal) beginReply(control byte) []byte {
	if t.reply == nil {
		t.reply = make([]byte, 0, 128)
	}
	return t.appendC1(t.reply[:0], control)
}

func (t *Terminal) send(b []byte) {
	if reply := t.options.Hooks.Reply; reply != nil && len(b) > 0 {
		reply(b)
	}
}

func (t *Terminal) sendSequence(prefix, final string, params ...int) {
	b := append(t.beginReply(csi), prefix...)
	t.send(append(appendParams(b, params...), final...))
}

func (t *Terminal) sendString(control byte, text string, end terminator) {
	b := append(t.beginReply(control), text...)
	if end == endedByBell {
		t.send(append(b, '\a'))
	} else {
		t.send(t.appendC1(b, st))
	}
}

func appendParams(b []byte, params ...int) []byte {
	for i, p := range params {
		if i > 0 {
			b = append(b, ';')
		}
		b = strconv.AppendInt(b, int64(p), 10)
	}
	return b
}
