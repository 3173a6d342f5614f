// Package xconn is the connection to the X server.
//
// Typed requests go through xgb, by way of Conn.X. xgb does not own the socket,
// though: it spends a goroutine handoff and a write on each request, stops for
// a round trip after every thousand, and knows no XKB. So drawing (Batch) and
// requests that xgb lacks (Call) bypass it, and this package renumbers replies
// so that xgb sees only its own traffic.
//
// No write blocks, whatever the server does. Events, and the callbacks of Await
// and Then, run on the Loop in the order in which the server sent them. Unless
// it says otherwise, a method is for the loop's goroutine alone.
package xconn

import (
	"fmt"
	"math/bits"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/sys/loop"
)

// Conn is an open connection.
type Conn struct {
	// X takes xproto's typed requests. Its own event queue stays empty, and
	// its NewId must not be used: see Handle and NewID.
	X            *xgb.Conn
	Loop         *loop.Loop
	Setup        *xproto.SetupInfo
	Screen       *xproto.ScreenInfo
	ScreenNumber int
	Display      string // as it was dialled

	// Visual, Depth and Colormap are those of the terminal's window: the root's, until UseAlpha.
	Visual   xproto.VisualInfo
	Depth    byte
	Colormap xproto.Colormap

	// SetThemedPointer, if set, gives a window the first of some named pointers
	// that the user's cursor theme has, and reports whether it did.
	SetThemedPointer func(w xproto.Window, names ...string) bool

	// OnError, if set, hears of errors that no request was waiting for.
	OnError func(error)
	// OnLost, if set, runs once when the server has gone away.
	OnLost func(error)

	wire       *wire
	remote     bool
	handlers   []func(Event) bool
	awaited    []awaited
	atoms      map[string]*atomEntry
	extensions map[string]*extensionEntry
	pixels     map[[3]uint8]uint32
	alphaMask  uint32 // the bits of a pixel that make it opaque
	lastID     uint32
	freeIDs    []uint32

	rootEvents     uint32
	rootAttributes func() (*xproto.GetWindowAttributesReply, error)
}

// Dial connects to a display such as ":0" or "localhost:10.0". Its error is one
// line that names the cause.
func Dial(display string, l *loop.Loop) (*Conn, error) {
	addr, err := parseDisplay(display)
	if err != nil {
		return nil, err
	}
	socket, setup, err := connect(addr)
	if err != nil {
		return nil, fmt.Errorf("cannot open display %s: %w", display, err)
	}
	defer socket.Close()
	c := &Conn{
		Loop:         l,
		ScreenNumber: addr.screen,
		Display:      display,
		remote:       socket.RemoteAddr().Network() != "unix",
		atoms:        map[string]*atomEntry{},
		extensions:   map[string]*extensionEntry{},
	}
	if c.wire, err = newWire(socket, c); err != nil {
		return nil, fmt.Errorf("cannot open display %s: %w", display, err)
	}
	if c.X, err = attachXGB(c.wire, socket, setup); err != nil {
		c.Close()
		return nil, fmt.Errorf("cannot open display %s: %w", display, err)
	}
	c.Setup = xproto.Setup(c.X)
	if addr.screen >= len(c.Setup.Roots) {
		c.Close()
		return nil, fmt.Errorf("cannot open display %s: it has no screen %d", display, addr.screen)
	}
	c.Screen = &c.Setup.Roots[addr.screen]
	c.Depth, c.Colormap = c.Screen.RootDepth, c.Screen.DefaultColormap
	for _, depth := range c.Screen.AllowedDepths {
		for _, visual := range depth.Visuals {
			if visual.VisualId == c.Screen.RootVisual {
				c.Visual = visual
			}
		}
	}
	return c, nil
}

// Remote reports whether the server is reached over TCP, as with ssh -X, where
// a round trip may be long.
func (c *Conn) Remote() bool { return c.remote }

// Close drops the connection at once. To be sure that the server has seen every
// request, call Sync first. Close is safe on any goroutine, and ends any wait
// for a reply.
func (c *Conn) Close() { c.wire.close() }

// Sync waits until the server has carried out every request so far.
func (c *Conn) Sync() error {
	_, err := c.Fence().Reply()
	return err
}

// Fence asks for a reply that arrives once the server has carried out every
// request so far.
func (c *Conn) Fence() *Pending { return c.Call(getInputFocus[:]) }

// Backlog is the number of bytes that the server has not yet been able to take.
func (c *Conn) Backlog() int { return c.wire.backlog() }

// Sent is the number of bytes of requests so far.
func (c *Conn) Sent() uint64 { return c.wire.out.Total() }

// NewID returns an id for a new window, pixmap, font or other resource.
func (c *Conn) NewID() uint32 {
	if n := len(c.freeIDs); n > 0 {
		id := c.freeIDs[n-1]
		c.freeIDs = c.freeIDs[:n-1]
		return id
	}
	mask := c.Setup.ResourceIdMask
	c.lastID += mask & -mask
	return c.Setup.ResourceIdBase | c.lastID&mask
}

// FreeID takes an id back, after the request that frees its resource was sent.
func (c *Conn) FreeID(id uint32) { c.freeIDs = append(c.freeIDs, id) }

// Pixel returns Visual's pixel value for a colour. It costs no round
// trip on a TrueColor screen, and one for each new colour on any other.
func (c *Conn) Pixel(r, g, b uint8) uint32 {
	if v := &c.Visual; v.Class == xproto.VisualClassTrueColor {
		return scaleToMask(r, v.RedMask) | scaleToMask(g, v.GreenMask) | scaleToMask(b, v.BlueMask) | c.alphaMask
	}
	return c.allocPixel(r, g, b)
}

func scaleToMask(level uint8, mask uint32) uint32 {
	return uint32(level) * 0x01010101 >> (32 - bits.OnesCount32(mask)) << bits.TrailingZeros32(mask)
}

// allocPixel rounds to six levels a channel, which bounds both the cache and
// this client's share of a 256-entry colormap.
func (c *Conn) allocPixel(r, g, b uint8) uint32 {
	key := [3]uint8{r, g, b}
	for i, level := range key {
		key[i] = uint8((int(level) + 25) / 51 * 51)
	}
	if pixel, ok := c.pixels[key]; ok {
		return pixel
	}
	pixel := c.Screen.BlackPixel
	if int(r)+int(g)+int(b) > 3*127 {
		pixel = c.Screen.WhitePixel
	}
	reply, err := xproto.AllocColor(c.X, c.Screen.DefaultColormap,
		uint16(key[0])*0x101, uint16(key[1])*0x101, uint16(key[2])*0x101).Reply()
	if err == nil {
		pixel = reply.Pixel
	}
	if c.pixels == nil {
		c.pixels = map[[3]uint8]uint32{}
	}
	c.pixels[key] = pixel
	return pixel
}
