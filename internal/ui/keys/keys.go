// Package keys is the way of a key from the server to the program, through the
// input method, Compose and the bindings.
package keys

import (
	"image"
	"os"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/encoding/charset"
	"gxterm/internal/input/binding"
	"gxterm/internal/input/compose"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/input/xim"
	"gxterm/internal/sys/notice"
	"gxterm/internal/ui/display"
	"gxterm/internal/x11/xconn"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
)

// Keys takes key events from the server, and leads them through the input
// method to the router. Without an input method that is one call.
type Keys struct {
	needs   Needs
	method  *xim.Client
	preedit preedit
	spot    image.Point // the cell above the candidates
	down    [256]bool   // tells a repeat from a press
}

type Needs struct {
	Cfg        *resources.Keyboard
	Conn       *xconn.Conn
	Window     xproto.Window
	Actions    *binding.Actions
	Keymap     Keymap
	Composer   *compose.Composer
	Takers     *keyboard.Takers
	Router     *Router
	Cells      *display.CellMap
	Status     notice.Board
	Focused    func() bool
	ShowCursor func()
	Redraw     func()
	// Offer lets a screen reader have a key first, and calls deliver unless it takes it.
	Offer func(key keyboard.Key, time uint32, deliver func())
}

func New(needs Needs) *Keys {
	k := &Keys{needs: needs}
	k.connect()
	return k
}

func (k *Keys) connect() {
	var servers []string
	if k.needs.Cfg.OpenIM {
		servers = xim.ServerNames(k.needs.Cfg.InputMethod, os.Getenv("XMODIFIERS"))
	}
	k.method = xim.New(k.needs.Conn, xim.Options{
		Servers: servers, Styles: xim.ParseStyles(k.needs.Cfg.PreeditType), Locale: charset.LocaleName(), Window: k.needs.Window,
		Key: k.needs.Router.translate, Commit: k.needs.Router.Commit, Preedit: k.ShowPreedit, Urgent: k.needs.Router.urgent, Warn: notice.Warn,
		Hung: func(server string) {
			k.needs.Status.Show("Waiting for " + server + "; press Escape to type without it")
		},
	})
}

// Restart connects to the input method anew, after a fault.
func (k *Keys) Restart() {
	old := k.method
	k.preedit = preedit{}
	k.connect()
	k.FollowFocus()
	old.Close(func() {})
}

func (k *Keys) Close(done func()) { k.method.Close(done) }

func (k *Keys) Handle(ev xconn.Event) bool {
	var event xim.Key
	switch e := ev.Event.(type) {
	case xproto.KeyPressEvent:
		event = xim.Key{Event: e}
	case xproto.KeyReleaseEvent:
		event = xim.Key{Event: xproto.KeyPressEvent(e), Release: true}
	case xproto.FocusOutEvent:
		k.down = [256]bool{} // Another window, or a grab, may get the releases.
		return false
	default:
		return false
	}
	if !k.needs.Actions.Accepts(ev) {
		return true
	}
	code := event.Event.Detail
	event.Repeat = k.down[code] && !event.Release
	k.down[code] = !event.Release
	k.needs.Keymap.WhenCurrent(func() {
		key := k.needs.Keymap.Lookup(event)
		k.needs.Offer(key, uint32(event.Event.Time), func() {
			if !k.needs.Takers.Pressed.Take(key) {
				event.Sym = key.Sym
				k.method.Filter(event)
			}
		})
	})
	return true
}

func (k *Keys) FollowFocus() {
	k.down = [256]bool{} // The focus may have followed the pointer, with no FocusOut.
	k.needs.Composer.Reset()
	k.method.SetFocus(k.needs.Focused())
}

func (k *Keys) ShowPreedit(text xim.Preedit) {
	k.preedit.set(text)
	if len(text.Text) > 0 {
		k.needs.ShowCursor()
	}
	k.needs.Redraw()
}

// Overlay draws the preedit. It comes after any overlay that moves the cursor.
func (k *Keys) Overlay(f *term.Frame, _ *render.View) {
	if hasCursor(f) {
		k.spot = k.preedit.draw(f)
	}
}

// FollowFrame tells the input method where its candidates belong.
func (k *Keys) FollowFrame(f *term.Frame) {
	if hasCursor(f) {
		k.method.SetSpot(k.needs.Cells.Below(k.spot))
	}
}

func hasCursor(f *term.Frame) bool { return f.Cursor.Row >= 0 && f.Cursor.Row < len(f.Rows) }
