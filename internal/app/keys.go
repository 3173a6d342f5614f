package app

import (
	"image"
	"os"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/input/compose"
	"gxterm/internal/input/xim"
	"gxterm/internal/x11/xconn"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
)

// keys takes key events from the server, and leads them through the input
// method to the router. Without an input method that is one call.
type keys struct {
	keysNeeds
	method  *xim.Client
	preedit preedit
	spot    image.Point // the cell above the candidates
	down    [256]bool   // tells a repeat from a press
}

type keysNeeds struct {
	cfg        *resources.Keyboard
	conn       *xconn.Conn
	window     xproto.Window
	actions    *bindings
	keymap     keymap
	composer   *compose.Composer
	takers     *keyTakers
	router     *keyRouter
	cells      *cellMap
	status     notices
	focused    func() bool
	showCursor func()
	redraw     func()
}

func newKeys(needs keysNeeds) *keys {
	k := &keys{keysNeeds: needs}
	k.connect()
	return k
}

func (k *keys) connect() {
	var servers []string
	if k.cfg.OpenIM {
		servers = xim.ServerNames(k.cfg.InputMethod, os.Getenv("XMODIFIERS"))
	}
	k.method = xim.New(k.conn, xim.Options{
		Servers: servers, Styles: xim.ParseStyles(k.cfg.PreeditType), Locale: localeName(), Window: k.window,
		Key: k.router.translate, Commit: k.router.commit, Preedit: k.showPreedit, Urgent: k.router.urgent, Warn: Warn,
		Hung: func(server string) { k.status.show("Waiting for " + server + "; press Escape to type without it") },
	})
}

// restart connects to the input method anew, after a fault.
func (k *keys) restart() {
	old := k.method
	k.preedit = preedit{}
	k.connect()
	k.followFocus()
	old.Close(func() {})
}

func (k *keys) close(done func()) { k.method.Close(done) }

func (k *keys) handle(ev xconn.Event) bool {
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
	if ev.Synthetic && !k.actions.sendEvents {
		return true
	}
	code := event.Event.Detail
	event.Repeat = k.down[code] && !event.Release
	k.down[code] = !event.Release
	k.keymap.whenCurrent(func() {
		if key := k.keymap.lookup(event); !k.takers.pressed.take(key) {
			event.Sym = key.Sym
			k.method.Filter(event)
		}
	})
	return true
}

func (k *keys) followFocus() {
	k.down = [256]bool{} // The focus may have followed the pointer, with no FocusOut.
	k.composer.Reset()
	k.method.SetFocus(k.focused())
}

func (k *keys) showPreedit(text xim.Preedit) {
	k.preedit.set(text)
	if len(text.Text) > 0 {
		k.showCursor()
	}
	k.redraw()
}

// overlay draws the preedit. It comes after any overlay that moves the cursor.
func (k *keys) overlay(f *term.Frame, _ *render.View) {
	if hasCursor(f) {
		k.spot = k.preedit.draw(f)
	}
}

// followFrame tells the input method where its candidates belong.
func (k *keys) followFrame(f *term.Frame) {
	if hasCursor(f) {
		k.method.SetSpot(k.cells.below(k.spot))
	}
}

func hasCursor(f *term.Frame) bool { return f.Cursor.Row >= 0 && f.Cursor.Row < len(f.Rows) }
