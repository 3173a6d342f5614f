package xconn

import (
	"github.com/jezek/xgb"

	"gxterm/internal/sys/fdio"
)

// The loop reads the socket whenever it turns. But its goroutine may be blocked on a reply,
// and inside xgb at that. So for as long as somebody may be waiting for a reply, another
// goroutine reads too. Either posts what it reads, which keeps the server's order.

const packetSize = 32

// inbox cuts what the server sends into packets.
type inbox struct {
	buffer    [8192]byte
	packet    []byte // the start of the next one
	lastHeard uint64 // the number of the request that the last packet followed
}

// read takes in some of what has arrived, and reports whether there may be more.
func (w *wire) read() (more bool) {
	w.reading.Lock()
	defer w.reading.Unlock()
	if w.in == nil {
		return false
	}
	n, err := w.socket.Read(w.in.buffer[:])
	if err != nil {
		w.in = nil
		w.fail()
		return false
	}
	for data := w.in.buffer[:n]; len(data) > 0; {
		var packet []byte
		if packet, data = w.in.cut(data); packet != nil {
			w.deliver(packet)
		}
	}
	return n > 0
}

// cut adds the start of data to the next packet, and returns that if it is whole.
func (in *inbox) cut(data []byte) (packet, rest []byte) {
	if in.packet == nil {
		in.packet = make([]byte, 0, packetSize)
	}
	p := in.packet
	n := copy(p[len(p):cap(p)], data)
	p, rest = p[:len(p)+n], data[n:]
	if len(p) == packetSize && cap(p) == packetSize && (p[0] == packetReply || p[0] == genericEvent) {
		if extra := 4 * int(xgb.Get32(p[4:])); extra > 0 {
			p = append(make([]byte, 0, packetSize+extra), p...)
		}
	}
	if len(p) < cap(p) {
		in.packet = p
		return nil, rest
	}
	in.packet = nil
	return p, rest
}

func (w *wire) deliver(packet []byte) {
	in := w.in
	if packet[0]&^sentByClient != keymapNotify {
		in.lastHeard += uint64(xgb.Get16(packet[2:]) - uint16(in.lastHeard))
	}
	if packet[0] > packetReply {
		w.conn.Loop.Post(func() { w.conn.dispatch(packet) })
	} else if w.route(packet, in.lastHeard) {
		w.toXGB <- packet
	}
}

// readUpTo sees to it that the reply to a request is read even if the loop does not
// turn. It is called with the lock held.
func (w *wire) readUpTo(request uint64) {
	if w.wanted = max(w.wanted, request); !w.helping {
		w.helping = true
		go w.socket.Await(fdio.Readable, w.help)
	}
}

// help reads until the socket is empty or no reply is wanted, and reports the latter.
func (w *wire) help() (done bool) {
	for more := true; ; more = w.read() {
		w.mu.Lock()
		done = !w.wantsReply()
		w.helping = !done
		w.mu.Unlock()
		if done || !more {
			return done
		}
	}
}

// wantsReply is called with the lock held.
func (w *wire) wantsReply() bool { return len(w.open) > 0 && w.open[0].number <= w.wanted }

// readOnLoop also dismisses the other reader, if it has taken the last reply that was left for that.
func (w *wire) readOnLoop() {
	w.read()
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.helping && !w.wantsReply() {
		w.socket.Nudge()
	}
}

// mayHaveReply is true for the core requests that have one (X protocol, appendix B),
// and for all those of extensions.
func mayHaveReply(opcode byte) bool {
	switch opcode {
	case 3, 14, 15, 16, 17, 20, 21, 23, 26, 31, 38, 39, 40, 43, 44, 47, 48, 49, 50, 52, 73,
		83, 84, 85, 86, 87, 91, 92, 97, 98, 99, 101, 103, 106, 108, 110, 116, 117, 118, 119:
		return true
	}
	return opcode >= 128
}
