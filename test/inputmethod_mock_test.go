package test

import (
	"encoding/binary"
	"fmt"
	"image"
	"slices"
	"sync"
	"testing"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
	"gxterm/test/xtest"
)

// mockIM is an XIM server for faults that real ones cannot be made to show. It
// types 中 for the N key and gives every other key back.
type mockIM struct {
	conn   *xconn.Conn
	window xproto.Window
	// The version of the X transport, which says how long packets travel.
	major, minor uint32

	client  xproto.Window
	partial []byte

	mu    sync.Mutex
	onKey func() // if set, it runs in place of the answer to the next key
	ready int    // how many input contexts have had the focus
	spot  image.Point
	deaf  bool // to the present client
}

func ximWords(words ...uint16) []byte {
	data, _ := binary.Append(nil, binary.LittleEndian, words)
	return data
}

func startMockIM(t *testing.T, s *xtest.Server, major, minor uint32) *mockIM {
	c := s.Dial()
	m := &mockIM{conn: c, window: xproto.Window(c.NewID()), major: major, minor: minor}
	xproto.CreateWindow(c.X, 0, m.window, c.Screen.Root, 0, 0, 1, 1, 0, xproto.WindowClassInputOnly, 0,
		xproto.CwEventMask, []uint32{xproto.EventMaskPropertyChange})
	name := c.Atom("@server=mock")
	xproto.SetSelectionOwner(c.X, m.window, name, xproto.TimeCurrentTime)
	xproto.ChangeProperty(c.X, xproto.PropModeReplace, c.Screen.Root, c.Atom("XIM_SERVERS"), xproto.AtomAtom, 32, 1,
		binary.LittleEndian.AppendUint32(nil, uint32(name)))
	s.Eventually(c.Sync)
	c.Handle(m.handle)
	stopped, done := false, make(chan struct{})
	go func() {
		defer close(done)
		for !stopped {
			c.Loop.Turn()
		}
	}()
	t.Cleanup(func() {
		c.Loop.Post(func() { stopped = true })
		<-done
	})
	return m
}

func (m *mockIM) locked(f func()) {
	m.mu.Lock()
	defer m.mu.Unlock()
	f()
}

// waitForContexts waits until the client has focused its nth input context.
func (m *mockIM) waitForContexts(s *xtest.Server, n int) {
	s.WaitFor(fmt.Sprint("input context ", n), func() (ok bool) {
		m.locked(func() { ok = m.ready >= n })
		return ok
	})
}

func (m *mockIM) message(kind string, format byte, data []byte) {
	event := binary.LittleEndian.AppendUint32([]byte{xproto.ClientMessage, format, 0, 0}, uint32(m.client))
	event = binary.LittleEndian.AppendUint32(event, uint32(m.conn.Atom(kind)))
	xproto.SendEvent(m.conn.X, false, m.client, 0, string(slices.Concat(event, data, make([]byte, 20))[:32]))
}

func (m *mockIM) message32(kind string, words ...uint32) {
	data, _ := binary.Append(nil, binary.LittleEndian, words)
	m.message(kind, 32, data)
}

// send appends all long packets to one property, as old servers do.
func (m *mockIM) send(opcode uint16, parts ...[]byte) {
	body := slices.Concat(parts...)
	body = append(body, make([]byte, -len(body)&3)...)
	data := append(ximWords(opcode, uint16(len(body)/4)), body...)
	for ; m.minor == 1 && len(data) > 20; data = data[20:] {
		m.message("_XIM_MOREDATA", 8, data[:20])
	}
	if len(data) <= 20 {
		m.message("_XIM_PROTOCOL", 8, data)
		return
	}
	property := m.conn.Atom("_MOCK_DATA")
	xproto.ChangeProperty(m.conn.X, xproto.PropModeAppend, m.client, property, xproto.AtomString, 8, uint32(len(data)), data)
	if m.major == 0 {
		m.message32("_XIM_PROTOCOL", uint32(len(data)), uint32(property))
	}
}

func (m *mockIM) handle(event xconn.Event) bool {
	m.mu.Lock()
	defer m.mu.Unlock()
	switch ev := event.Event.(type) {
	case xproto.PropertyNotifyEvent:
		if m.major > 0 && ev.State == xproto.PropertyNewValue {
			m.receiveProperty(ev.Atom)
		}
	case xproto.ClientMessageEvent:
		switch {
		case ev.Type == m.conn.Atom("_XIM_XCONNECT"):
			m.client, m.deaf = xproto.Window(ev.Data.Data32[0]), false
			m.message32("_XIM_XCONNECT", uint32(m.window), m.major, m.minor, 20)
		case ev.Format == 32:
			m.receiveProperty(xproto.Atom(ev.Data.Data32[1]))
		default:
			if m.partial = append(m.partial, ev.Data.Data8...); ev.Type == m.conn.Atom("_XIM_PROTOCOL") {
				m.receive(m.partial)
				m.partial = nil
			}
		}
	}
	return true
}

func (m *mockIM) receiveProperty(name xproto.Atom) {
	if reply, err := xproto.GetProperty(m.conn.X, true, m.window, name, 0, 0, 1<<16).Reply(); err == nil && len(reply.Value) > 0 {
		m.receive(reply.Value)
	}
}

func (m *mockIM) receive(packet []byte) {
	const (
		connect, open, encoding, getIM, createIC       = 1, 30, 38, 44, 50
		setIC, getIC, setFocus, forwardEvent, commitOp = 54, 56, 58, 60, 63
	)
	ids := ximWords(1, 1)
	switch op := uint16(packet[0]); {
	case m.deaf:
	case op == connect:
		m.send(op+1, ximWords(1, 0))
	case op == open:
		names := slices.Concat(ximWords(1, 0, 17), []byte("preeditAttributes\x00"), ximWords(2, 0, 12), []byte("spotLocation\x00\x00"))
		m.send(op+1, ximWords(1, 0, uint16(len(names)), 0), names)
	case op == encoding:
		const utf8 = 1
		m.send(op+1, ximWords(1, 0, utf8, 0))
	case op == getIM:
		const overTheSpot = 0x404
		m.send(op+1, ximWords(1, 12, 0, 8, 1, 0, overTheSpot, 0))
	case op == setIC:
		m.spot = image.Pt(int(binary.LittleEndian.Uint16(packet[20:])), int(binary.LittleEndian.Uint16(packet[22:])))
		m.send(op+1, ids)
	case op == createIC, op == getIC:
		m.send(op+1, ids, ximWords(0, 0))
	case op == setFocus:
		m.ready++
	case op != forwardEvent:
	case m.onKey != nil:
		m.onKey()
		m.onKey, m.deaf = nil, true
	case packet[13] == codeN:
		m.send(commitOp, ids, ximWords(2, 3), []byte("中"))
	default:
		m.send(forwardEvent, packet[4:44])
	}
}
