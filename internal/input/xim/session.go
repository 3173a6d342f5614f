package xim

import (
	"errors"
	"fmt"
	"image"
	"strings"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/encoding/ctext"
)

// offeredEncodings starts with the one that the protocol falls back on. The
// others are the two names that servers have for UTF-8. uim takes the last for
// the client's character set, so that must be a name that iconv knows.
var offeredEncodings = [...]string{"COMPOUND_TEXT", "UTF8_STRING", "UTF-8"}

// fontSet is for servers that draw the preedit in core fonts, and refuse an
// input context without one.
const fontSet = "-*-*-medium-r-normal--16-*-*-*-*-*-*-*,*"

// session speaks the protocol on one connection, with one input context. It
// knows neither X nor the clock.
type session struct {
	opts *Options
	send func([]byte)
	// locales is the server's list, which is empty if it gave none.
	locales string

	// awaiting is the reply that the handshake needs next, and 0 once it is over.
	awaiting opcode
	im, ic   uint16
	ids      map[string]uint16 // of input context attributes
	styleID  uint16            // of queryInputStyle
	utf8     bool
	style    Style

	keys    keyQueue
	preedit Preedit
	focused bool

	spot image.Point
	// spotStale says that the server has not been told spot. spotBusy says that
	// it has yet to confirm an earlier one, so a flood of output cannot swamp it.
	spotStale, spotBusy bool
}

func newSession(opts *Options, send func([]byte)) *session {
	s := &session{opts: opts, send: send}
	s.keys = keyQueue{deliver: opts.Key, send: s.sendToContext, forwardMask: xproto.EventMaskKeyPress}
	const littleEndian, major, minor, authMethods = 'l', 1, 0, 0
	s.ask(newPacket(opConnect, littleEndian, major, minor, authMethods), opConnectReply)
	return s
}

func (s *session) ready() bool { return s.awaiting == 0 }

func (s *session) ask(request packet, reply opcode) {
	s.awaiting = reply
	s.send(request.finish())
}

func (s *session) sendToContext(op opcode, body packet) {
	s.send(append(newPacket(op, s.im, s.ic), body...).finish())
}

// receive takes a packet from the server. After an error the session is of no more use.
func (s *session) receive(data []byte) error {
	m, err := decode(data)
	switch {
	case err != nil:
		return err
	case m.op == opRegisterTriggerKeys:
		s.keys.setTriggers(m.onKeys, m.offKeys)
	case m.op == opSetEventMask:
		s.keys.forwardMask, s.keys.syncMask = m.forwardMask, m.syncMask
	case m.op == s.awaiting:
		return s.shakeHands(m)
	case s.ready():
		err = s.serve(m)
	case m.op == opError:
		return fmt.Errorf("it refused the connection (error %d %.80q)", m.errorCode, m.text)
	case m.op == opAuthRequired || m.op == opAuthNoGood:
		return errors.New("it asks for authentication")
	}
	if m.sync {
		s.send(newPacket(opSyncReply, m.im, m.ic).finish())
	}
	return err
}

// shakeHands takes the awaited reply, and asks for the next.
func (s *session) shakeHands(m message) error {
	switch m.op {
	case opConnectReply:
		s.ask(newPacket(opOpen).str(chooseLocale(s.opts.Locale, s.locales)), opOpenReply)
	case opOpenReply:
		s.im, s.ids, s.styleID = m.im, m.icAttributes, m.imAttributes["queryInputStyle"]
		var names packet
		for _, name := range offeredEncodings {
			names = names.str(name)
		}
		s.ask(append(newPacket(opEncoding, s.im, uint16(len(names))), names...).pad().u32(0), opEncodingReply)
	case opEncodingReply:
		s.utf8 = m.encoding > 0
		s.ask(newPacket(opGetIMValues, s.im, 2, s.styleID), opGetIMValuesReply)
	case opGetIMValuesReply:
		return s.createContext(m.styles)
	case opCreateICReply:
		s.ic, s.awaiting = m.ic, 0
		s.keys.receiptID = s.ids["inputStyle"]
		if id, ok := s.ids["filterEvents"]; ok {
			s.keys.receiptID = id
		}
		if s.focused {
			s.sendFocus()
		}
	}
	return nil
}

func (s *session) createContext(offered []uint32) error {
	style, inputStyle, ok := chooseStyle(s.opts.Styles, offered)
	if !ok {
		return errors.New("it offers no preedit style that gxterm has")
	}
	s.style = style
	list := s.attribute(nil, "inputStyle", packet{}.u32(inputStyle))
	list = s.attribute(list, "clientWindow", packet{}.u32(uint32(s.opts.Window)))
	list = s.attribute(list, "focusWindow", packet{}.u32(uint32(s.opts.Window)))
	if style == OverTheSpot {
		font := append(packet{}.u16(uint16(len(fontSet))), fontSet...)
		list = s.attribute(list, "preeditAttributes", s.attribute(s.spotAttribute(), "fontSet", font))
	}
	s.ask(append(newPacket(opCreateIC, s.im, uint16(len(list))), list...), opCreateICReply)
	return nil
}

// attribute adds to list an attribute, if the server has it.
func (s *session) attribute(list packet, name string, value packet) packet {
	if id, ok := s.ids[name]; ok {
		return list.attribute(id, value)
	}
	return list
}

func (s *session) spotAttribute() packet {
	return s.attribute(nil, "spotLocation", packet{}.u16(uint16(s.spot.X), uint16(s.spot.Y)))
}

// serve takes a message for the input context.
func (s *session) serve(m message) error {
	switch m.op {
	case opGetICValuesReply, opTriggerNotifyReply:
		s.keys.confirm()
	case opSetICValuesReply:
		s.spotBusy = false
		s.sendSpot()
	case opForwardEvent:
		if m.key.Event.Detail != 0 {
			s.keys.takeBack(m.key)
		}
	case opCommit:
		s.opts.Commit(s.decodeText(m.text), m.sym)
	case opPreeditStart:
		const unlimited = ^uint32(0)
		s.sendToContext(opPreeditStartReply, packet{}.u32(unlimited))
		s.keys.unsettled = true
	case opPreeditDraw:
		if err := s.preedit.draw(m.change, s.decodeText(m.text)); err != nil {
			return err
		}
		s.opts.Preedit(s.preedit)
	case opPreeditCaret:
		s.preedit.move(m.caret)
		s.sendToContext(opPreeditCaretReply, packet{}.u32(uint32(s.preedit.Caret)))
		s.keys.unsettled = true
		s.opts.Preedit(s.preedit)
	case opPreeditDone:
		s.clearPreedit()
	}
	return nil
}

func (s *session) clearPreedit() {
	if len(s.preedit.Text) > 0 {
		s.preedit = Preedit{}
		s.opts.Preedit(s.preedit)
	}
}

func (s *session) decodeText(encoded []byte) string {
	if s.utf8 {
		return strings.ToValidUTF8(string(encoded), "\ufffd")
	}
	var text strings.Builder
	for _, run := range ctext.Decode(encoded) {
		text.WriteString(run.Text)
	}
	return text.String()
}

func (s *session) setFocus(focused bool) {
	if focused != s.focused {
		if s.focused = focused; s.ready() {
			s.sendFocus()
		}
	}
}

func (s *session) sendFocus() {
	if !s.focused {
		s.sendToContext(opUnsetICFocus, nil)
		return
	}
	s.sendToContext(opSetICFocus, nil)
	s.setSpot(s.spot)
}

func (s *session) setSpot(spot image.Point) {
	s.spot, s.spotStale = spot, true
	s.sendSpot()
}

func (s *session) sendSpot() {
	if !s.spotStale || s.spotBusy || !s.focused || !s.ready() || s.style&(OnTheSpot|OverTheSpot) == 0 {
		return
	}
	s.spotStale, s.spotBusy = false, true
	list := s.attribute(nil, "preeditAttributes", s.spotAttribute())
	s.sendToContext(opSetICValues, append(packet{}.u16(uint16(len(list)), 0), list...))
}

// end says goodbye without waiting, and delivers the keys that the server still had.
func (s *session) end() {
	if s.ready() {
		s.sendToContext(opDestroyIC, nil)
		s.send(newPacket(opClose, s.im).finish())
	}
	s.send(newPacket(opDisconnect).finish())
	s.clearPreedit()
	s.keys.abandon()
}
