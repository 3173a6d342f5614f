package window

import (
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
)

const syncExtension = "SYNC"

// The minor opcodes of the SYNC extension.
const (
	syncInitialize    = 0
	syncCreateCounter = 2
	syncSetCounter    = 3
)

// syncCounter is _NET_WM_SYNC_REQUEST: a window manager sends a number before
// it resizes the window, and waits for the counter to reach it before the next step.
type syncCounter struct {
	opcode    byte
	id        uint32 // 0 if the server has no counters
	high, low uint32
	stage     syncStage
}

type syncStage uint8

const (
	inStep syncStage = iota
	awaitsConfigure
	awaitsFrame
)

func (w *Window) createCounter() {
	ext, ok := w.conn.Extension(syncExtension)
	if !ok {
		return
	}
	w.sync = syncCounter{opcode: ext.Major, id: w.conn.NewID()}
	const major, minor = 3, 1
	var b xconn.Batch
	b.Begin(ext.Major, syncInitialize)
	b.Bytes([]byte{major, minor})
	b.Call(w.conn)
	w.sendCounter(syncCreateCounter)
	w.setNumbers(w.conn.Atom("_NET_WM_SYNC_REQUEST_COUNTER"), xproto.AtomCardinal, w.sync.id)
}

func (w *Window) sendCounter(request byte) {
	var b xconn.Batch
	b.Begin(w.sync.opcode, request)
	b.U32(w.sync.id)
	b.U32(w.sync.high)
	b.U32(w.sync.low)
	w.conn.Send(&b)
	w.sync.stage = inStep
}

// syncConfigured takes a ConfigureNotify. Only a new size needs a frame.
func (w *Window) syncConfigured(resized bool) {
	switch {
	case w.sync.stage != awaitsConfigure:
	case resized:
		w.sync.stage = awaitsFrame
	default:
		w.sendCounter(syncSetCounter)
	}
}

// Drawn says that a frame has been drawn at the present size.
func (w *Window) Drawn() {
	if w.sync.stage == awaitsFrame {
		w.sendCounter(syncSetCounter)
	}
}
