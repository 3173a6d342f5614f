package selection

import (
	"strings"
	"testing"
	"time"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
	"gxterm/langtag"
	"gxterm/test/xtest"
)

// peer is another X client, which a test moves through the protocol step by
// step. It shares a loop with the Client under test.
type peer struct {
	t      *testing.T
	conn   *xconn.Conn
	window xproto.Window
	events []xgb.Event
}

func connect(t *testing.T, s *xtest.Server) *xconn.Conn {
	conn, err := xconn.Dial(s.Display, s.Conn.Loop)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(conn.Close)
	return conn
}

func newPeer(t *testing.T, s *xtest.Server) *peer {
	p := &peer{t: t, conn: connect(t, s)}
	p.window = New(p.conn, Options{}).newWindow()
	p.conn.Handle(func(e xconn.Event) bool { p.events = append(p.events, e.Event); return true })
	return p
}

func runUntil(t *testing.T, conn *xconn.Conn, what string, done func() bool) {
	t.Helper()
	if !conn.Loop.RunUntil(done, xtest.Patience) {
		t.Fatalf("gave up waiting for %s", what)
	}
}

// next returns the peer's next event of a type that accept takes, and drops those before it.
func next[E xgb.Event](p *peer, accept func(E) bool) (event E) {
	p.t.Helper()
	runUntil(p.t, p.conn, "an event", func() (found bool) {
		for len(p.events) > 0 && !found {
			event, found = p.events[0].(E)
			found = found && (accept == nil || accept(event))
			p.events = p.events[1:]
		}
		return found
	})
	return event
}

func (p *peer) awaitProperty(property xproto.Atom, state byte) {
	p.t.Helper()
	next(p, func(e xproto.PropertyNotifyEvent) bool { return e.Atom == property && e.State == state })
}

// convert asks for a target into the property of the same name, and reports whether the owner agreed.
func (p *peer) convert(name Name, target string, at xproto.Timestamp) bool {
	p.t.Helper()
	atom := p.conn.Atom(target)
	xproto.ConvertSelection(p.conn.X, p.window, p.conn.Atom(string(name)), atom, atom, at)
	return next[xproto.SelectionNotifyEvent](p, nil).Property == atom
}

// take reads and deletes a property.
func (p *peer) take(property string) value {
	p.t.Helper()
	reply, err := xproto.GetProperty(p.conn.X, true, p.window, p.conn.Atom(property), xproto.AtomAny, 0, Limit).Reply()
	if err != nil {
		p.t.Fatal(err)
	}
	return value{reply.Type, string(reply.Value[:reply.ValueLen*uint32(reply.Format/8)])}
}

// chunk takes the next chunk of an incremental transfer.
func (p *peer) chunk(property string) string {
	p.t.Helper()
	p.awaitProperty(p.conn.Atom(property), xproto.PropertyNewValue)
	return p.take(property).data
}

// read takes the whole of a converted target.
func (p *peer) read(property string) string {
	p.t.Helper()
	v := p.take(property)
	if v.typ != p.conn.Atom("INCR") {
		return v.data
	}
	var all strings.Builder
	for chunk := p.chunk(property); chunk != ""; chunk = p.chunk(property) {
		all.WriteString(chunk)
	}
	return all.String()
}

func (p *peer) own(name Name) {
	xproto.SetSelectionOwner(p.conn.X, p.window, p.conn.Atom(string(name)), 0)
	p.sync()
}

func (p *peer) sync() {
	if err := p.conn.Sync(); err != nil {
		p.t.Fatal(err)
	}
}

// request waits for a request, which must be for the target.
func (p *peer) request(target string) xproto.SelectionRequestEvent {
	p.t.Helper()
	e := next[xproto.SelectionRequestEvent](p, nil)
	if e.Target != p.conn.Atom(target) || e.Time == xproto.TimeCurrentTime {
		p.t.Fatalf("got the request %v, want one for %s with a time", e, target)
	}
	return e
}

func (p *peer) notify(e xproto.SelectionRequestEvent, property xproto.Atom) {
	reply := xproto.SelectionNotifyEvent{Time: e.Time, Requestor: e.Requestor, Selection: e.Selection, Target: e.Target, Property: property}
	xproto.SendEvent(p.conn.X, false, e.Requestor, 0, string(reply.Bytes()))
}

func (p *peer) refuse(target string) { p.notify(p.request(target), xproto.AtomNone) }

func (p *peer) answer(e xproto.SelectionRequestEvent, typ, data string) {
	setBytes(p.conn, e.Requestor, e.Property, p.conn.Atom(typ), data)
	p.notify(e, e.Property)
}

func (p *peer) beginChunks(e xproto.SelectionRequestEvent, size uint32) {
	xproto.ChangeWindowAttributes(p.conn.X, e.Requestor, xproto.CwEventMask, []uint32{xproto.EventMaskPropertyChange})
	setWords(p.conn, e.Requestor, e.Property, p.conn.Atom("INCR"), size)
	p.notify(e, e.Property)
}

func (p *peer) sendChunks(e xproto.SelectionRequestEvent, chunks ...string) {
	p.t.Helper()
	for _, chunk := range chunks {
		p.awaitProperty(e.Property, xproto.PropertyDelete)
		setBytes(p.conn, e.Requestor, e.Property, p.conn.Atom("UTF8_STRING"), chunk)
	}
}

// own makes c the owner, and waits until the server knows.
func own(t *testing.T, c *Client, name Name, text ...langtag.Run) {
	t.Helper()
	if err := c.Own(name, text, 0); err != nil {
		t.Fatal(err)
	}
	runUntil(t, c.conn, "the server's time", func() bool { return len(c.owner.timed) == 0 })
	if err := c.conn.Sync(); err != nil {
		t.Fatal(err)
	}
}

// startFetch returns a function that waits for the fetch, and gives its text with tags.
func startFetch(t *testing.T, c *Client, names ...Name) func() (string, error) {
	var (
		text  []langtag.Run
		err   error
		calls int
	)
	c.Fetch(names, 0, func(runs []langtag.Run, e error) { text, err, calls = runs, e, calls+1 })
	return func() (string, error) {
		t.Helper()
		runUntil(t, c.conn, "the fetch", func() bool { return calls == 1 })
		return langtag.Join(text), err
	}
}

func wantFetched(t *testing.T, result func() (string, error), want string) {
	t.Helper()
	if got, err := result(); err != nil || got != want {
		t.Errorf("fetched %.80q, %v, want %.80q", got, err, want)
	}
}

// patient is for clients that must not time out on a loaded machine.
var patient = Options{Timeout: time.Minute}
