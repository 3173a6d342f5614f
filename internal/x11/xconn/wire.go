package xconn

import (
	"errors"
	"net"
	"sync"
	"syscall"

	"github.com/jezek/xgb"

	"gxterm/internal/sys/fdio"
	"gxterm/internal/sys/loop"
	"gxterm/internal/sys/outbox"
)

var errLost = errors.New("the connection to the X server is lost")

var getInputFocus = [4]byte{43, 0, 1, 0}

const (
	packetError  = 0
	packetReply  = 1
	keymapNotify = 11 // the one event without a sequence number
	genericEvent = 35

	// A packet names its request by 16 bits, so one must come at least every
	// 65,536 requests. A request whose reply nobody waits for sees to that.
	maxUnanswered = 60000
)

// sent is a request that the server may still answer. Batched requests have none.
type sent struct {
	number uint64
	xgb    uint64   // its number in xgb's own count, or 0 if it is not xgb's
	call   *Pending // nil for xgb's requests, and for a reply that is thrown away
}

// wire numbers the requests of all senders and routes what comes back.
type wire struct {
	conn   *Conn
	socket *fdio.File
	watch  *loop.Watch
	out    *outbox.Outbox
	toXGB  chan []byte

	reading sync.Mutex
	in      *inbox // nil once the socket has ended

	mu          sync.Mutex
	last        uint64 // the number of the last request sent
	lastAsked   uint64 // and of the last one known to have a reply
	xgbSent     uint64
	xgbAnswered uint64
	open        []sent
	lost        bool
	closed      bool
	wanted      uint64 // the number of the last request whose reply somebody may be blocked on
	helping     bool   // a goroutine is reading up to that reply
}

// newWire takes the descriptor out of a connection, which the caller then closes.
func newWire(socket net.Conn, c *Conn) (*wire, error) {
	raw, err := socket.(syscall.Conn).SyscallConn()
	if err != nil {
		return nil, err
	}
	w := &wire{conn: c, in: new(inbox), toXGB: make(chan []byte, 64)}
	if closed := raw.Control(func(fd uintptr) { w.socket, err = fdio.Copy(int(fd)) }); closed != nil || err != nil {
		return nil, errors.Join(closed, err)
	}
	w.out = outbox.New(w.socket)
	if w.watch, err = c.Loop.Watch(w.socket.FD(), w.readOnLoop); err != nil {
		w.socket.Close()
		return nil, err
	}
	return w, nil
}

func (w *wire) backlog() int { return w.out.Len() }

func (w *wire) close() {
	w.mu.Lock()
	w.closed = true
	w.mu.Unlock()
	// The descriptor stays open until the loop has stopped watching it.
	_ = w.socket.Control(func(fd int) error { return syscall.Shutdown(fd, syscall.SHUT_RDWR) })
	for w.read() {
	}
}

// count accounts for n requests that are about to be written.
func (w *wire) count(n int) {
	if w.last+uint64(n)-w.lastAsked > maxUnanswered {
		w.last++
		w.lastAsked = w.last
		w.open = append(w.open, sent{number: w.last})
		w.out.Send(getInputFocus[:])
	}
	w.last += uint64(n)
}

func (w *wire) sendVoid(requests []byte, n int) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for ; n > maxUnanswered; n -= maxUnanswered {
		size := 0
		for range maxUnanswered {
			size += 4 * int(xgb.Get16(requests[size+2:]))
		}
		w.count(maxUnanswered)
		w.out.Send(requests[:size])
		requests = requests[size:]
	}
	w.count(n)
	w.out.Send(requests)
}

func (w *wire) sendCall(request []byte, p *Pending) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.lost {
		p.finish(errLost)
		return
	}
	w.count(1)
	w.lastAsked = w.last
	w.open = append(w.open, sent{number: w.last, call: p})
	p.number = w.last
	w.out.Send(request)
}

// sendXGB returns how many of xgb's requests no reply has followed yet.
func (w *wire) sendXGB(request []byte) (unanswered uint64) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.count(1)
	w.xgbSent++
	w.open = append(w.open, sent{number: w.last, xgb: w.xgbSent})
	w.out.Send(request)
	if mayHaveReply(request[0]) {
		w.readUpTo(w.last)
	}
	return w.xgbSent - w.xgbAnswered
}

// xgbProgress widens the sequence number of a recent request of xgb's, and
// reports whether waiting for its reply would end at once.
func (w *wire) xgbProgress(sequence uint16) (request uint64, answered bool) {
	w.mu.Lock()
	defer w.mu.Unlock()
	request = w.xgbSent - uint64(uint16(w.xgbSent)-sequence)
	return request, w.lost || request <= w.xgbAnswered
}

// route delivers the reply or error for a request. If that is xgb's, it
// renumbers the packet and returns true.
func (w *wire) route(packet []byte, number uint64) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	for len(w.open) > 0 && w.open[0].number < number {
		w.pop()
	}
	c := w.conn
	if len(w.open) == 0 || w.open[0].number != number {
		if packet[0] == packetError {
			c.postError(parseError(packet))
		}
		return false
	}
	switch s := w.open[0]; {
	case s.xgb != 0:
		w.pop()
		xgb.Put16(packet[2:], uint16(s.xgb))
		if packet[0] == packetError && xgb.NewErrorFuncs[int(packet[1])] == nil {
			packet[1] = badImplementation // xgb drops errors it has no type for, and would wait for ever.
		}
		w.xgbAnswered = s.xgb
		c.Loop.Post(func() { c.settle(s.xgb) })
		return true
	case s.call == nil:
		w.pop()
	case packet[0] == packetError:
		w.pop()
		s.call.finish(parseError(packet))
	case s.call.take(packet):
		w.pop()
		s.call.finish(nil)
	}
	return false
}

const badImplementation = 17

func (w *wire) pop() {
	w.open[0] = sent{}
	w.open = w.open[1:]
}

// fail ends every wait.
func (w *wire) fail() {
	close(w.toXGB)
	w.mu.Lock()
	defer w.mu.Unlock()
	w.lost = true
	for _, s := range w.open {
		if s.call != nil {
			s.call.finish(errLost)
		}
	}
	w.open = nil
	w.conn.Loop.Post(func() {
		w.watch.Stop()
		w.socket.Close()
	})
	if c := w.conn; !w.closed {
		c.Loop.Post(func() {
			if c.OnLost != nil {
				c.OnLost(errLost)
			}
			c.settle(^uint64(0))
		})
	}
}
