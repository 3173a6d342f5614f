package app

import (
	"image"
	"os"
	"unicode/utf8"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/input/compose"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/input/keysym"
	"gxterm/internal/input/xim"
	"gxterm/internal/x11/xconn"
	"gxterm/resources"
	"gxterm/term"
)

// keys leads each key event through the input method, Compose, the bindings and
// the encoder to the program. Without an input method all that is one call.
type keys struct {
	app      *app
	layout   *keyboard.Layout
	method   *xim.Client
	composer *compose.Composer
	encoder  keyboard.Encoder
	preedit  preedit

	// down tells a repeat from a press. reported has the keys whose press the
	// program got, which are the only ones whose release it may get.
	down, reported [256]bool
	bound          keyboard.Key // the key whose binding is running
	bytes          []byte
}

func newKeys(a *app) *keys {
	cfg := &a.cfg.Keyboard
	k := &keys{
		app:      a,
		layout:   keyboard.NewLayout(a.conn, Warn),
		composer: compose.New(os.Getenv, Warn),
		encoder: keyboard.Encoder{
			SevenBit: !cfg.EightBitInput, AltIsNotMeta: cfg.AltIsNotMeta, OtherKeysAsCSIu: cfg.FormatOtherKeys != 0,
		},
	}
	var servers []string
	if cfg.OpenIM {
		servers = xim.ServerNames(cfg.InputMethod, os.Getenv("XMODIFIERS"))
	}
	k.method = xim.New(a.conn, xim.Options{
		Servers: servers, Styles: xim.ParseStyles(cfg.PreeditType), Locale: localeName(), Window: a.window.ID,
		Key: k.translate, Commit: k.commit, Preedit: k.showPreedit, Warn: Warn,
	})

	a.conn.Handle(k.handle)
	a.focus.onChange.add(k.followFocus)
	a.bindings.do(resources.ActionInsert, func() { k.insert(k.bound) })
	a.onClosing = append(a.onClosing, func(done func()) {
		k.method.Close()
		done()
	})
	return k
}

// modifiers says where the layout has put Alt, Meta and the rest.
func (k *keys) modifiers() resources.ModifierMap {
	bits := k.layout.Keymap().Bits
	return resources.ModifierMap{Meta: bits.Meta, Alt: bits.Alt, Super: bits.Super, Hyper: bits.Hyper, NumLock: bits.NumLock}
}

func (k *keys) handle(ev xconn.Event) bool {
	var event xim.Key
	switch e := ev.Event.(type) {
	case xproto.KeyPressEvent:
		event = xim.Key{Event: e}
	case xproto.KeyReleaseEvent:
		event = xim.Key{Event: xproto.KeyPressEvent(e), Release: true}
	default:
		return false
	}
	if ev.Synthetic && !k.app.bindings.sendEvents {
		return true
	}
	code := event.Event.Detail
	event.Repeat = k.down[code] && !event.Release
	k.down[code] = !event.Release
	k.layout.WhenCurrent(func() {
		if key := k.lookup(event); !k.app.menus.take(key) {
			event.Sym = key.Sym
			k.method.Filter(event)
		}
	})
	return true
}

func (k *keys) followFocus() {
	k.down = [256]bool{} // Another window may get the releases.
	k.composer.Reset()
	k.method.SetFocus(k.app.focus.has())
}

func (k *keys) lookup(event xim.Key) keyboard.Key {
	key := k.layout.Keymap().Lookup(event.Event.Detail, event.Event.State)
	if event.Release {
		key.Action = keyboard.Release
	} else if event.Repeat {
		key.Action = keyboard.Repeat
	}
	return key
}

// translate takes a key that the input method left alone.
func (k *keys) translate(event xim.Key) {
	key, kind := k.lookup(event), resources.KeyPress
	if event.Release {
		kind = resources.KeyRelease
		if k.reported[key.Code] {
			k.send(key)
		}
	} else if result, status := k.composer.Feed(key.Sym, key.State); status != compose.Unused {
		k.commit(result.Text, result.Sym)
		return
	}
	a, e := k.app, event.Event
	t := trigger{
		Event: resources.Event{
			Kind: kind, State: e.State, Modifiers: k.modifiers(),
			Keysym: uint32(key.Sym), OtherKeysyms: [...]uint32{uint32(key.Plain), uint32(key.Shifted), uint32(key.Latin)},
		},
		Time: e.Time, At: image.Pt(int(e.EventX), int(e.EventY)), Root: image.Pt(int(e.RootX), int(e.RootY)),
	}
	k.bound = key
	a.bindings.perform(a.bindings.match(t), t)
	k.bound = keyboard.Key{}
}

// commit types the result of Compose or of the input method, to which no binding applies.
func (k *keys) commit(text string, sym keysym.Keysym) {
	key := keyboard.Key{Text: text}
	if text == "" {
		if sym == keysym.None {
			return
		}
		key = keyboard.Key{Sym: sym, Plain: sym}
	}
	k.insert(key)
}

// insert is the usual action of a key.
func (k *keys) insert(key keyboard.Key) {
	if key.Action != keyboard.Release && !k.app.searchBar.take(key) {
		k.send(key)
	}
}

func (k *keys) send(key keyboard.Key) {
	a := k.app
	k.reported[key.Code] = key.Action != keyboard.Release
	k.bytes = k.encoder.Append(k.bytes[:0], key, a.term.Modes())
	switch {
	case len(k.bytes) == 0:
	case key.Action == keyboard.Release || key.Plain.IsModifier() || !utf8.Valid(k.bytes):
		// Neither a report that is not typing, nor a C1 control, is text to encode or echo.
		a.program.send(k.bytes)
		a.pacer.expectEcho()
	default:
		a.program.typeText(k.bytes)
	}
}

func (k *keys) showPreedit(text xim.Preedit) {
	k.preedit.set(text)
	if len(text.Text) > 0 && !k.app.searchBar.open {
		k.app.viewport.scrollToEnd()
	}
	k.app.pacer.redraw()
}

// overlay draws the preedit, and tells the input method where the cursor is.
// It comes after any overlay that moves the cursor.
func (k *keys) overlay(f *term.Frame) {
	if f.Cursor.Row < 0 || f.Cursor.Row >= len(f.Rows) {
		return
	}
	at, cell := k.preedit.draw(f), k.app.fonts.cell()
	if f.Rows[at.Y].Size != term.SingleWidth {
		at.X *= 2
	}
	k.method.SetSpot(k.app.layout.origin().Add(image.Pt(at.X*cell.X, (at.Y+1)*cell.Y)))
}
