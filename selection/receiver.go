package selection

import (
	"runtime/debug"
	"strings"
	"unicode/utf8"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/sys/loop"
	"gxterm/internal/sys/memory"
	"gxterm/internal/x11/xconn"
	"gxterm/langtag"
)

const (
	pieceSize   = 1 << 20          // bytes in one GetProperty reply, so that events pass in between
	maxDrained  = 8 * int64(Limit) // an owner that sends more is left to itself
	releaseStep = 16 << 20         // bytes that are joined between collections
)

// received is the data of one conversion, as it came.
type received struct {
	typ   xproto.Atom
	parts [][]byte
	size  int
}

// join returns the data in one piece. It uses up the parts.
func (r received) join() value {
	var b strings.Builder
	r.consume(&b, func(part []byte) { b.Write(part) })
	return value{r.typ, b.String()}
}

// joinPlain is join for UTF-8 that is to lose its tags. It cleans each part by itself, which saves two copies of the whole.
func (r received) joinPlain() string {
	var (
		b    strings.Builder
		held []byte // the last character, and its tag characters, which the next part may go on with
	)
	r.consume(&b, func(part []byte) {
		held = append(held, part...)
		for cut := len(held) - 1; cut >= len(held)-len(part); cut-- {
			if utf8.RuneStart(held[cut]) && held[cut] != tagLead[0] {
				b.WriteString(langtag.Strip(string(held[:cut])))
				held = append(held[:0], held[cut:]...)
				break
			}
		}
	})
	b.WriteString(langtag.Strip(string(held)))
	return b.String()
}

// consume gives each part to write, which fills b. The memory of large data goes back to
// the system on the way, so that the parts and their copy are never both held in full.
func (r received) consume(b *strings.Builder, write func(part []byte)) {
	written := releaseStep
	for i, part := range r.parts {
		if written >= releaseStep && r.size > releaseStep {
			debug.FreeOSMemory()
			written = 0
		}
		if i == 0 {
			b.Grow(r.size)
		}
		write(part)
		r.parts[i], written = nil, written+len(part)
	}
}

type receiverState uint8

const (
	idle    receiverState = iota
	asked                 // waiting for SelectionNotify
	reading               // waiting for a GetProperty reply
	between               // waiting for the next INCR chunk
	dead                  // takes no more events
)

// receiver is a window that takes one conversion at a time.
//
// After a timeout it stays with that conversion and throws away what arrives.
// A late answer is thus never taken for a newer one, and an owner that wakes
// up can finish: some serve nobody else until they have, and some exit if the
// window is gone.
type receiver struct {
	client *Client
	window xproto.Window

	state       receiverState
	selection   xproto.Atom
	target      xproto.Atom
	incremental bool
	data        received
	drained     int64 // bytes thrown away
	timer       *loop.Timer
	done        func(received, error) // nil once the conversion is given up
}

func (r *receiver) request(selection, target xproto.Atom, at xproto.Timestamp, done func(received, error)) {
	*r = receiver{client: r.client, window: r.window, selection: selection, target: target, done: done}
	xproto.ConvertSelection(r.client.conn.X, r.window, selection, target, r.client.atoms.transfer, at)
	r.enter(asked)
}

// enter changes the state. Only the owner's silence is timed, not the server's.
func (r *receiver) enter(state receiverState) {
	r.state = state
	if r.timer != nil {
		r.timer.Stop()
	}
	if r.done != nil && (state == asked || state == between) {
		r.timer = r.client.conn.Loop.After(r.client.opts.Timeout, func() { r.report(ErrTimeout) })
	}
}

func (r *receiver) handle(event xconn.Event) bool {
	switch e := event.Event.(type) {
	case xproto.SelectionNotifyEvent:
		if e.Requestor != r.window {
			return false
		}
		switch {
		case r.state != asked || e.Selection != r.selection:
		case e.Property != xproto.AtomNone:
			r.read(0)
		case e.Target == r.target:
			r.finish(ErrEmpty)
		}
		return true
	case xproto.PropertyNotifyEvent:
		if e.Window != r.window {
			return false
		}
		if e.Atom == r.client.atoms.transfer && e.State == xproto.PropertyNewValue && r.state == between {
			r.read(0)
		}
		return true
	}
	return false
}

// read asks for the property from a byte offset. The server deletes it with the last piece.
func (r *receiver) read(offset int) {
	conn := r.client.conn
	length := uint32(pieceSize / 4)
	if r.done == nil {
		length = 0
	}
	r.enter(reading)
	cookie := xproto.GetProperty(conn.X, true, r.window, r.client.atoms.transfer, xproto.AtomAny, uint32(offset/4), length)
	xconn.Await(conn, cookie, func(reply *xproto.GetPropertyReply, err error) {
		switch {
		case r.state == dead:
		case err != nil, reply.Type == xproto.AtomNone && !r.incremental:
			r.finish(ErrEmpty)
		case reply.Type == xproto.AtomNone:
			r.enter(between)
		default:
			r.take(reply, offset)
		}
	})
}

func (r *receiver) take(reply *xproto.GetPropertyReply, offset int) {
	piece := reply.Value[:int(reply.ValueLen)*int(reply.Format/8)]
	rest := int(reply.BytesAfter)
	header := !r.incremental && reply.Type == r.client.atoms.incr
	if header {
		r.incremental = true
		if len(piece) >= 4 && xgb.Get32(piece) > Limit {
			r.report(ErrTooLarge)
		}
	} else if r.keep(reply.Type, piece, rest) && rest > 0 {
		r.read(offset + len(piece))
		return
	}
	if rest > 0 {
		xproto.DeleteProperty(r.client.conn.X, r.window, r.client.atoms.transfer)
	}
	switch last := !header && offset+len(piece)+rest == 0; {
	case last || !r.incremental:
		r.finish(nil)
	case r.drained > maxDrained:
		r.enter(dead)
	default:
		r.enter(between)
	}
}

// keep adds a piece that rest more bytes follow, and reports whether the data is still wanted.
func (r *receiver) keep(typ xproto.Atom, piece []byte, rest int) bool {
	if r.data.size+len(piece)+rest > Limit {
		r.report(ErrTooLarge)
	}
	if r.done == nil {
		r.drained += int64(len(piece) + rest)
		return false
	}
	if r.data.typ == xproto.AtomNone {
		r.data.typ = typ
	}
	r.data.parts = append(r.data.parts, piece)
	r.data.size += len(piece)
	return true
}

func (r *receiver) finish(err error) {
	r.enter(idle)
	r.report(err)
}

// report tells the caller the outcome, unless it has been told.
func (r *receiver) report(err error) {
	done, data := r.done, r.data
	r.done, r.data = nil, received{}
	if memory.Dropped(data.size); done != nil {
		done(data, err)
	}
}

func (r *receiver) destroy() {
	r.enter(dead)
	xproto.DestroyWindow(r.client.conn.X, r.window) // Its id is not reused, since the owner may yet write to it.
}
