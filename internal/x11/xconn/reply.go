package xconn

import (
	"slices"

	"github.com/jezek/xgb"
)

// Pending is the reply to a Call, which may not have arrived yet.
type Pending struct {
	conn    *Conn
	number  uint64 // of the request
	series  bool
	done    chan struct{}
	replies [][]byte
	err     error
	then    func() // guarded by the wire's lock
}

const opListFontsWithInfo = 50

// Call sends one encoded request that has a reply. Its length field must be
// right; Batch.Call sees to that.
func (c *Conn) Call(request []byte) *Pending {
	p := &Pending{conn: c, series: request[0] == opListFontsWithInfo, done: make(chan struct{})}
	c.wire.sendCall(request, p)
	return p
}

// Reply waits for the reply and returns all of it, its 32-byte header too. The
// error is an *Error, or says that the connection is lost.
func (p *Pending) Reply() ([]byte, error) {
	p.wait()
	if len(p.replies) == 0 {
		return nil, p.err
	}
	return p.replies[0], p.err
}

// Replies is Reply for ListFontsWithInfo, which has one reply for each font.
// The empty one that ends the series is left out.
func (p *Pending) Replies() ([][]byte, error) {
	p.wait()
	return p.replies, p.err
}

func (p *Pending) wait() {
	w := p.conn.wire
	w.mu.Lock()
	select {
	case <-p.done:
	default:
		w.readUpTo(p.number)
	}
	w.mu.Unlock()
	<-p.done
}

// Then runs f on the loop when the reply has arrived. Call it at most once.
func (p *Pending) Then(f func(reply []byte, err error)) {
	task := func() { f(p.Reply()) }
	w := p.conn.wire
	w.mu.Lock()
	defer w.mu.Unlock()
	select {
	case <-p.done:
		p.conn.Loop.Post(task)
	default:
		p.then = task
	}
}

// take adds a reply, and reports whether it was the last.
func (p *Pending) take(packet []byte) bool {
	if p.series && packet[1] == 0 {
		return true
	}
	p.replies = append(p.replies, packet)
	return !p.series
}

// finish is called with the wire's lock held.
func (p *Pending) finish(err error) {
	p.err = err
	close(p.done)
	if p.then != nil {
		p.conn.Loop.Post(p.then)
	}
}

type awaited struct {
	request uint64 // in xgb's numbering
	task    func()
}

// Await runs f on the loop when the reply to an xproto request has arrived:
//
//	xconn.Await(c, xproto.GetProperty(c.X, ...), func(r *xproto.GetPropertyReply, err error) { ... })
//
// Called in the same task as the request, f runs before any later event is
// handled. The request must not be the Unchecked kind.
func Await[R any, C interface {
	~struct{ *xgb.Cookie }
	Reply() (R, error)
}](c *Conn, cookie C, f func(R, error)) {
	request, answered := c.wire.xgbProgress(struct{ *xgb.Cookie }(cookie).Sequence)
	c.awaited = append(c.awaited, awaited{request, func() { f(cookie.Reply()) }})
	if answered {
		c.Loop.Post(func() { c.settle(request) })
	}
}

// settle runs the awaited callbacks of xgb's requests up to and including last.
func (c *Conn) settle(last uint64) {
	for {
		i := slices.IndexFunc(c.awaited, func(a awaited) bool { return a.request <= last })
		if i < 0 {
			return
		}
		task := c.awaited[i].task
		c.awaited = slices.Delete(c.awaited, i, i+1)
		task()
	}
}
