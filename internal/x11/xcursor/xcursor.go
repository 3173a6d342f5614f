// Package xcursor gives windows the mouse pointers of a cursor theme, which it
// finds where libXcursor does. It reads nothing until the mouse is in the terminal.
package xcursor

import (
	"os"
	"slices"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
)

// RENDER's minor opcodes.
const (
	queryVersion     = 0
	queryPictFormats = 1
	createPicture    = 4
	freePicture      = 7
	createCursor     = 27
)

// Choice is a theme, and the size of its pictures in pixels. With no Name there is no theme.
type Choice struct {
	Name string
	Size int
}

// Theme holds the cursors that it has sent to the server.
type Theme struct {
	conn    *xconn.Conn
	choice  Choice
	dirs    []string                 // nil until the first search
	cursors map[string]xproto.Cursor // 0 for a name that the theme lacks

	awake   bool
	waiting map[xproto.Window][]string // what Set was asked before Wake
	render  byte                       // the extension's opcode
	argb    uint32                     // its picture format, or 0 if the server cannot show a theme
}

// New returns a Theme that has no choice yet.
func New(conn *xconn.Conn) *Theme {
	return &Theme{conn: conn, cursors: map[string]xproto.Cursor{}, waiting: map[xproto.Window][]string{}}
}

// Choose selects the theme for later calls of Set, and reports whether it is a new one.
func (t *Theme) Choose(choice Choice) bool {
	if choice == t.choice {
		return false
	}
	for _, cursor := range t.cursors {
		if cursor != 0 {
			xproto.FreeCursor(t.conn.X, cursor)
			t.conn.FreeID(uint32(cursor))
		}
	}
	clear(t.cursors)
	t.choice, t.dirs = choice, nil
	return true
}

// Set gives a window the first of the named cursors that the theme has, and
// reports whether it did. Before Wake it only notes the wish.
func (t *Theme) Set(w xproto.Window, names ...string) bool {
	if !t.awake {
		t.waiting[w] = names
		return false
	}
	for _, name := range names {
		if cursor := t.cursor(name); cursor != 0 {
			// The error for a window that has gone since its wish is dropped.
			xproto.ChangeWindowAttributesChecked(t.conn.X, w, xproto.CwCursor, []uint32{uint32(cursor)})
			return true
		}
	}
	return false
}

// Wake says that the mouse has come into the terminal.
func (t *Theme) Wake() {
	if t.awake {
		return
	}
	t.awake = true
	for w, names := range t.waiting {
		t.Set(w, names...)
	}
	t.waiting = nil
}

func (t *Theme) cursor(name string) xproto.Cursor {
	cursor, known := t.cursors[name]
	if known || name == "" || t.choice.Name == "" {
		return cursor
	}
	if t.dirs == nil {
		t.dirs = cursorDirs(searchPath(os.Getenv), t.choice.Name)
	}
	if p, ok := findPicture(t.dirs, name, t.choice.Size); ok && t.findFormat() {
		cursor = t.upload(p)
	}
	t.cursors[name] = cursor
	return cursor
}

// findFormat reports whether the server takes ARGB cursors. The first call costs a round trip.
func (t *Theme) findFormat() bool {
	ext, ok := t.conn.Extension("RENDER")
	if !ok || t.render != 0 {
		return t.argb != 0
	}
	t.render = ext.Major
	const firstWithCursors, header, formatSize = 5, 32, 28
	var b xconn.Batch
	b.Begin(t.render, queryVersion)
	b.U32(0)
	b.U32(11)
	asked := b.Call(t.conn)
	b.Begin(t.render, queryPictFormats)
	reply, err := b.Call(t.conn).Reply()
	version, versionErr := asked.Reply()
	if err != nil || versionErr != nil || xgb.Get32(version[8:]) == 0 && xgb.Get32(version[12:]) < firstWithCursors {
		return false
	}
	const channels = "\x10\x00\xff\x00\x08\x00\xff\x00\x00\x00\xff\x00\x18\x00\xff\x00" // the shift and mask of R, G, B and A
	for n, list := xgb.Get32(reply[8:]), reply[header:]; n > 0 && len(list) >= formatSize; n, list = n-1, list[formatSize:] {
		if depth := list[5]; depth == 32 && string(list[8:24]) == channels {
			t.argb = xgb.Get32(list)
		}
	}
	return t.argb != 0
}

func (t *Theme) upload(p picture) xproto.Cursor {
	c := t.conn
	if c.Setup.ImageByteOrder == xproto.ImageOrderMSBFirst {
		for pixel := range slices.Chunk(p.pixels, 4) {
			slices.Reverse(pixel)
		}
	}
	pixmap, gc, picture, cursor := c.NewID(), c.NewID(), c.NewID(), c.NewID()
	xproto.CreatePixmap(c.X, 32, xproto.Pixmap(pixmap), xproto.Drawable(c.Screen.Root), uint16(p.size.X), uint16(p.size.Y))
	xproto.CreateGC(c.X, xproto.Gcontext(gc), xproto.Drawable(pixmap), 0, nil)
	const rowsInRequest = 32
	for y, stride := 0, 4*p.size.X; y < p.size.Y; y += rowsInRequest {
		rows := min(rowsInRequest, p.size.Y-y)
		xproto.PutImage(c.X, xproto.ImageFormatZPixmap, xproto.Drawable(pixmap), xproto.Gcontext(gc),
			uint16(p.size.X), uint16(rows), 0, int16(y), 0, 32, p.pixels[y*stride:(y+rows)*stride])
	}
	var b xconn.Batch
	request := func(minor byte, words ...uint32) {
		b.Begin(t.render, minor)
		for _, word := range words {
			b.U32(word)
		}
	}
	request(createPicture, picture, pixmap, t.argb, 0)
	request(createCursor, cursor, picture, uint32(p.hotSpot.X|p.hotSpot.Y<<16))
	request(freePicture, picture)
	c.Send(&b)
	xproto.FreeGC(c.X, xproto.Gcontext(gc))
	xproto.FreePixmap(c.X, xproto.Pixmap(pixmap))
	for _, id := range [...]uint32{pixmap, gc, picture} {
		c.FreeID(id)
	}
	return xproto.Cursor(cursor)
}
