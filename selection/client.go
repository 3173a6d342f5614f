// Package selection owns and reads X selections as the ICCCM lays down, and
// converts text with languages to and from the targets that clients ask for.
//
// A Client belongs to its connection's event loop: call its methods there, and
// it calls back there. It never waits for another client. Every transfer moves
// on by events, and is given up when the other side stays silent.
//
// Tag characters can hide text, so they cross only where they are asked for.
// UTF8_STRING has language tags only with Options.SelectTags, and fetched text
// has languages only with Options.PasteTags. Emoji flags always stay whole, and
// all other tag characters are always dropped.
package selection

import (
	"cmp"
	"errors"
	"time"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
	"gxterm/langtag"
)

// Name is the atom name of a selection, or CUT_BUFFER0 to CUT_BUFFER7.
type Name string

// The names in common use.
const (
	Primary    Name = "PRIMARY"
	Secondary  Name = "SECONDARY"
	Clipboard  Name = "CLIPBOARD"
	CutBuffer0 Name = "CUT_BUFFER0"
)

// IsCutBuffer reports whether n names a cut buffer, which nobody owns.
func (n Name) IsCutBuffer() bool {
	_, ok := cutBuffer(n)
	return ok
}

// Limit is the size in bytes of the largest selection that is owned or fetched.
const Limit = 256 << 20

// The reasons for which Own and Fetch fail.
var (
	ErrEmpty    = errors.New("the selection holds no text")
	ErrTooLarge = errors.New("the selection is over the limit of 256 MiB")
	ErrTimeout  = errors.New("the selection's owner does not answer")
	ErrBusy     = errors.New("too many selections are being fetched")
)

// Options configure a Client. The zero value is usable.
type Options struct {
	// SelectTags puts language tags into UTF8_STRING and text/plain.
	SelectTags bool
	// PasteTags makes Fetch ask for the tagged target first and keep languages.
	PasteTags bool
	// DefaultLang gives the language of untagged text, which COMPOUND_TEXT and
	// text/html state. It is asked when a selection is taken, and may be nil.
	DefaultLang func() langtag.Tag
	// Lost is called when another client takes a selection over. It may be nil.
	Lost func(Name)
	// Timeout is how long an owner may stay silent; zero means five seconds.
	// A requestor, whose delay keeps no user waiting, gets six times as long.
	Timeout time.Duration
}

// Client is the owner and requestor of selections on one connection.
type Client struct {
	conn *xconn.Conn
	opts Options

	// The rest is set by start, on first use.
	atoms     atoms
	owner     *owner
	requestor *requestor
}

// New returns a Client. It sends nothing to the server until it is first used.
func New(conn *xconn.Conn, opts Options) *Client {
	opts.Timeout = cmp.Or(opts.Timeout, 5*time.Second)
	return &Client{conn: conn, opts: opts}
}

// Own makes text the content of a selection, or stores it in a cut buffer.
// The Client keeps text, which must not change afterwards. at is the time of
// the event that asked for this; with zero, the server is asked for the time.
func (c *Client) Own(name Name, text []langtag.Run, at xproto.Timestamp) error {
	return c.OwnAsDrawn(name, text, nil, at)
}

// OwnAsDrawn is Own for text that is drawn in languages that no tag gave it.
// drawn is the same text with those languages, or nil if there are none. They
// are stated in COMPOUND_TEXT and text/html, and never become tags.
func (c *Client) OwnAsDrawn(name Name, text, drawn []langtag.Run, at xproto.Timestamp) error {
	if size(text) > Limit {
		return ErrTooLarge
	}
	c.start()
	if text = withoutStrayTags(text); drawn == nil {
		drawn = text
	} else {
		drawn = withoutStrayTags(drawn)
	}
	if buffer, ok := cutBuffer(name); ok {
		c.storeCutBuffer(buffer, text)
	} else {
		c.owner.own(name, text, drawn, at)
	}
	return nil
}

// Disown gives up a selection if this Client has it, or empties a cut buffer.
// Transfers that have begun go on.
func (c *Client) Disown(name Name) {
	if buffer, ok := cutBuffer(name); ok {
		c.storeCutBuffer(buffer, nil)
	} else if c.owner != nil {
		c.owner.disown(c.conn.Atom(string(name)))
	}
}

// Fetch calls done once, possibly before it returns, with the text of the
// first of names that has any. The text is valid UTF-8, may hold control
// characters, and must not be changed. Fetches finish in the order of the
// calls. at is as for Own.
func (c *Client) Fetch(names []Name, at xproto.Timestamp, done func([]langtag.Run, error)) {
	c.start()
	c.requestor.enqueue(&fetch{names: names, at: at, done: done})
}

// SaveClipboard offers the clipboard to a clipboard manager, so that it
// outlives the program. It calls done once the manager has it or has timed
// out, and at once if there is no manager or nothing to save.
func (c *Client) SaveClipboard(done func()) {
	if c.owner == nil {
		done()
		return
	}
	c.owner.saveClipboard(done)
}

func (c *Client) start() {
	if c.owner != nil {
		return
	}
	c.atoms = internAtoms(c.conn)
	c.owner = newOwner(c)
	c.requestor = &requestor{client: c}
	c.conn.Handle(func(e xconn.Event) bool { return c.requestor.handle(e) || c.owner.handle(e) })
}

// newWindow makes an unmapped window that reports changes to its properties.
func (c *Client) newWindow() xproto.Window {
	w := xproto.Window(c.conn.NewID())
	xproto.CreateWindow(c.conn.X, 0, w, c.conn.Screen.Root, -1, -1, 1, 1, 0, xproto.WindowClassInputOnly, 0,
		xproto.CwOverrideRedirect|xproto.CwEventMask, []uint32{1, xproto.EventMaskPropertyChange})
	return w
}

// inlineSize is the most text that is converted on the event loop itself.
const inlineSize = 256 << 10

// compute runs work, which handles n bytes, and then done on the event loop.
func compute[T any](c *Client, n int, work func() T, done func(T)) {
	if n <= inlineSize {
		done(work())
		return
	}
	go func() {
		result := work()
		c.conn.Loop.Post(func() { done(result) })
	}()
}

// earlier compares server times, which wrap round every 49 days.
func earlier(a, b xproto.Timestamp) bool { return int32(a-b) < 0 }
