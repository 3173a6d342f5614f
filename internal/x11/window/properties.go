package window

import (
	"encoding/binary"
	"os"
	"strings"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/encoding/ctext"
	"gxterm/langtag"
)

// maxText keeps a property within one request.
const maxText = 64 << 10

func (w *Window) setText(property, kind xproto.Atom, text []byte) {
	text = text[:min(len(text), maxText)]
	xproto.ChangeProperty(w.conn.X, xproto.PropModeReplace, w.ID, property, kind, 8, uint32(len(text)), text)
}

func (w *Window) setNumbers(property, kind xproto.Atom, numbers ...uint32) {
	var data []byte
	for _, n := range numbers {
		data = binary.LittleEndian.AppendUint32(data, n)
	}
	xproto.ChangeProperty(w.conn.X, xproto.PropModeReplace, w.ID, property, kind, 32, uint32(len(numbers)), data)
}

// describe sets the properties that a window manager reads when it maps a window.
func (w *Window) describe() {
	c, o := w.conn, &w.options
	w.SetTitle(o.Title)
	w.SetIconName(o.IconName)
	w.setText(xproto.AtomWmClass, xproto.AtomString, []byte(o.Name+"\x00"+o.Class+"\x00"))
	w.setText(xproto.AtomWmCommand, xproto.AtomString, []byte(strings.Join(o.Command, "\x00")+"\x00"))
	w.setText(c.Atom("WM_LOCALE_NAME"), xproto.AtomString, []byte(o.Locale))
	if host, err := os.Hostname(); err == nil {
		w.setText(xproto.AtomWmClientMachine, xproto.AtomString, []byte(host))
		w.setNumbers(c.Atom("_NET_WM_PID"), xproto.AtomCardinal, uint32(os.Getpid()))
	}
	w.setNumbers(c.Atom("WM_CLIENT_LEADER"), xproto.AtomWindow, uint32(w.ID))
	protocols := []uint32{uint32(c.Atom("WM_DELETE_WINDOW")), uint32(c.Atom("_NET_WM_PING"))}
	if w.createCounter(); w.sync.id != 0 {
		protocols = append(protocols, uint32(c.Atom("_NET_WM_SYNC_REQUEST")))
	}
	w.setNumbers(c.Atom("WM_PROTOCOLS"), xproto.AtomAtom, protocols...)
	w.describeStartup()
	xproto.ChangeProperty(c.X, xproto.PropModeReplace, w.ID, c.Atom("_NET_WM_ICON"), xproto.AtomCardinal, 32, uint32(len(o.Icon)/4), o.Icon)
	o.Icon = nil
	if len(o.States) > 0 {
		w.setNumbers(c.Atom("_NET_WM_STATE"), xproto.AtomAtom, w.stateAtoms(o.States)...)
	}
	w.setHints()
	w.setSizeHints()
}

// SetTitle takes UTF-8.
func (w *Window) SetTitle(title string) { w.setName(xproto.AtomWmName, "_NET_WM_NAME", title) }

// SetIconName takes UTF-8.
func (w *Window) SetIconName(name string) {
	w.setName(xproto.AtomWmIconName, "_NET_WM_ICON_NAME", name)
}

// setName sets the ICCCM's property too, which knows only Latin-1 and COMPOUND_TEXT.
func (w *Window) setName(old xproto.Atom, modern, name string) {
	name = strings.ToValidUTF8(name, "\ufffd")
	w.setText(w.conn.Atom(modern), w.conn.Atom("UTF8_STRING"), []byte(name))
	var latin1 []byte
	for _, r := range name {
		if r > 0xff {
			w.setText(old, w.conn.Atom("COMPOUND_TEXT"), ctext.Encode([]langtag.Run{{Text: name}}))
			return
		}
		latin1 = append(latin1, byte(r))
	}
	w.setText(old, xproto.AtomString, latin1)
}

// The flags and states of WM_HINTS, ICCCM 4.1.2.4.
const (
	hintInput   = 1
	hintState   = 2
	hintUrgency = 256
	stateNormal = 1
	stateIconic = 3
)

func (w *Window) setHints() {
	hints := [9]uint32{hintInput | hintState, 1, stateNormal}
	if w.options.Iconic {
		hints[2] = stateIconic
	}
	if w.urgent {
		hints[0] |= hintUrgency
	}
	w.setNumbers(xproto.AtomWmHints, xproto.AtomWmHints, hints[:]...)
}

// SetUrgent asks the window manager to draw the user's attention, or to stop.
func (w *Window) SetUrgent(urgent bool) {
	if urgent != w.urgent {
		w.urgent = urgent
		w.setHints()
	}
}

// The flags of WM_NORMAL_HINTS, ICCCM 4.1.2.3.
const (
	sizeUserPosition = 1 << iota
	sizeUserSize
	_
	sizeProgramSize
	sizeMinimum
	_
	sizeIncrement
	_
	sizeBase
	sizeGravity
)

// SetGrid makes the window manager resize the window in whole cells. It is not
// told while the window is maximized, since icewm would forget the size to restore.
func (w *Window) SetGrid(g Grid) {
	w.options.Grid = g
	across, down := w.Stretched()
	if waits := (across || down) && !w.fills && w.unmanaged.Empty(); waits != w.gridWaits {
		w.gridWaits = waits
		events := uint32(baseEvents)
		if waits {
			events |= xproto.EventMaskPropertyChange
		}
		xproto.ChangeWindowAttributes(w.conn.X, w.ID, xproto.CwEventMask, []uint32{events})
	}
	if !w.gridWaits {
		w.setSizeHints()
	}
}

// SetResizeByPixel lets the window take any size, or only whole cells.
func (w *Window) SetResizeByPixel(on bool) {
	if on != w.options.ResizeByPixel {
		w.options.ResizeByPixel = on
		w.SetGrid(w.options.Grid)
	}
}

func (w *Window) setSizeHints() {
	g, p := w.options.Grid, w.options.Placement
	flags := sizeProgramSize | sizeMinimum | sizeIncrement | sizeBase | sizeGravity
	if p.UserPosition {
		flags |= sizeUserPosition
	}
	if p.UserSize {
		flags |= sizeUserSize
	}
	gravity := xproto.GravityNorthWest
	if p.FromRight {
		gravity += xproto.GravityNorthEast - xproto.GravityNorthWest
	}
	if p.FromBottom {
		gravity += xproto.GravitySouthWest - xproto.GravityNorthWest
	}
	at, least, step := w.position(), g.Pixels(1, 1), g.Cell
	if w.options.ResizeByPixel {
		step.X, step.Y = 1, 1
	}
	var hints []uint32
	for _, n := range [...]int{
		flags, at.X, at.Y, w.size.X, w.size.Y, least.X, least.Y, 0, 0, step.X, step.Y, 0, 0, 0, 0, g.Extra.X, g.Extra.Y, gravity,
	} {
		hints = append(hints, uint32(n))
	}
	w.setNumbers(xproto.AtomWmNormalHints, xproto.AtomWmSizeHints, hints...)
}
