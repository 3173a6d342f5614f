package xim

import (
	"fmt"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/unicode/keysym"
)

// message is a decoded packet from the server. Which fields are set depends on op.
type message struct {
	op     opcode
	im, ic uint16
	// sync says that the server waits for opSyncReply.
	sync bool
	text []byte // of a commit, a preedit or an error, still encoded

	imAttributes, icAttributes map[string]uint16 // opOpenReply: ids by name
	onKeys, offKeys            []triggerKey      // opRegisterTriggerKeys
	forwardMask, syncMask      uint32            // opSetEventMask
	encoding                   int               // opEncodingReply: an index of offeredEncodings, or -1
	styles                     []uint32          // opGetIMValuesReply
	errorCode                  uint16            // opError
	key                        Key               // opForwardEvent; the zero Key for other X events
	sym                        keysym.Keysym     // opCommit
	change                     preeditChange     // opPreeditDraw
	caret                      caretMove         // opPreeditCaret
}

// triggerKey turns an input method on or off.
type triggerKey struct {
	sym        keysym.Keysym
	mods, mask uint32
}

// decode reads the packet at the start of data, which may have padding after it.
func decode(data []byte) (message, error) {
	var short bool
	whole := reader{data, &short}
	m := message{op: opcode(whole.u16())}
	body := whole.list(4 * int(whole.u16()))
	if m.op == 0 || m.op > opLastCore {
		return m, fmt.Errorf("unknown packet type %d", m.op)
	}
	m.readBody(&body)
	if short {
		return m, fmt.Errorf("a packet of type %d is shorter than its contents", m.op)
	}
	return m, nil
}

func (m *message) readBody(r *reader) {
	switch m.op {
	case opOpenReply:
		m.im = r.u16()
		m.imAttributes = readAttributeNames(r.list(int(r.u16())))
		m.icAttributes = readAttributeNames(r.list(int(uint16(r.u32()))))
	case opGetIMValuesReply:
		m.im = r.u16()
		m.styles = readStyles(r.list(int(r.u16())))
	case opEncodingReply:
		m.im = r.u16()
		r.u16() // the category: only names were offered
		m.encoding = int(int16(r.u16()))
	case opRegisterTriggerKeys:
		m.im = uint16(r.u32())
		m.onKeys = readTriggerKeys(r.list(int(r.u32())))
		m.offKeys = readTriggerKeys(r.list(int(r.u32())))
	case opError, opSetEventMask, opCreateICReply, opForwardEvent, opSync, opCommit,
		opPreeditStart, opPreeditDraw, opPreeditCaret, opPreeditDone:
		m.im, m.ic = r.u16(), r.u16()
		m.readContextBody(r)
	}
}

// readContextBody reads what follows the two ids.
func (m *message) readContextBody(r *reader) {
	switch m.op {
	case opError:
		r.u16() // which of the ids are valid
		m.errorCode = r.u16()
		m.text = r.bytes(int(uint16(r.u32())))
	case opSetEventMask:
		m.forwardMask, m.syncMask = r.u32(), r.u32()
	case opSync:
		m.sync = true
	case opForwardEvent:
		m.sync = r.u32()&synchronous != 0
		m.key = readKey(r.bytes(32))
	case opCommit:
		const hasText, hasKeysym = 2, 4
		flags := r.u16()
		m.sync = flags&synchronous != 0
		if flags&hasKeysym != 0 {
			r.u16()
			m.sym = keysym.Keysym(r.u32())
		}
		if flags&hasText != 0 {
			m.text = r.counted()
		}
	case opPreeditDraw:
		const noText, noFeedback = 1, 2
		c := &m.change
		c.caret, c.first, c.length = int(int32(r.u32())), int(int32(r.u32())), int(int32(r.u32()))
		status := r.u32()
		if text := r.counted(); status&noText == 0 {
			m.text = text
		}
		for list := r.list(int(uint16(r.u32()))); list.more() && status&noFeedback == 0; {
			c.feedback = append(c.feedback, Feedback(list.u32()))
		}
	case opPreeditCaret:
		m.caret = caretMove{position: int(int32(r.u32())), direction: r.u32()}
	}
}

func readAttributeNames(r reader) map[string]uint16 {
	ids := map[string]uint16{}
	for r.more() {
		id := r.u16()
		r.u16() // the type, which the name implies
		ids[string(r.counted())] = id
	}
	return ids
}

// readStyles reads a list of attributes whose only one is queryInputStyle.
func readStyles(r reader) []uint32 {
	r.u32() // its id and length
	var styles []uint32
	for list := r.list(4 * int(uint16(r.u32()))); list.more(); {
		styles = append(styles, list.u32())
	}
	return styles
}

func readTriggerKeys(r reader) []triggerKey {
	var keys []triggerKey
	for r.more() {
		keys = append(keys, triggerKey{keysym.Keysym(r.u32()), r.u32(), r.u32()})
	}
	return keys
}

func readKey(event []byte) Key {
	const sentByClient = 0x80
	if event == nil {
		return Key{}
	}
	kind := event[0] &^ sentByClient
	if kind != xproto.KeyPress && kind != xproto.KeyRelease {
		return Key{}
	}
	return Key{Event: xproto.KeyPressEventNew(event).(xproto.KeyPressEvent), Release: kind == xproto.KeyRelease}
}
