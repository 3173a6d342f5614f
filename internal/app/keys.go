package app

import (
	"image"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/keyboard"
	"gxterm/internal/xconn"
	"gxterm/resources"
)

// keys leads key events to the bindings and to the program.
type keys struct {
	app    *app
	layout *keyboard.Layout
	key    keyboard.Key
}

func newKeys(a *app) *keys {
	k := &keys{app: a, layout: keyboard.NewLayout(a.conn, Warn)}
	a.conn.Handle(func(ev xconn.Event) bool {
		e, ok := ev.Event.(xproto.KeyPressEvent)
		if ok && (!ev.Synthetic || a.bindings.sendEvents) {
			k.layout.WhenCurrent(func() { k.press(e) })
		}
		return ok
	})
	a.bindings.do(resources.ActionInsert, func() { a.program.typeText(keyboard.Encoder{}.Append(nil, k.key, a.term.Modes())) })
	return k
}

func (k *keys) press(e xproto.KeyPressEvent) {
	a := k.app
	k.key = k.layout.Keymap().Lookup(e.Detail, e.State)
	if a.keyTaker != nil {
		a.keyTaker(k.key)
		return
	}
	t := trigger{
		Event: resources.Event{Kind: resources.KeyPress, State: e.State, Keysym: uint32(k.key.Sym)},
		Time:  e.Time, At: image.Pt(int(e.EventX), int(e.EventY)), Root: image.Pt(int(e.RootX), int(e.RootY)),
	}
	a.bindings.perform(a.bindings.match(t), t)
}
