package app

import (
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/term"
)

// mouseLook chooses the shape and the colours of the mouse pointer.
type mouseLook struct {
	app    *app
	shown  *window.Look
	hidden bool // by typing, until the mouse moves
	onLink bool
}

func newMouseLook(a *app) *mouseLook {
	m := &mouseLook{app: a}
	a.conn.Handle(func(ev xconn.Event) bool {
		switch ev.Event.(type) {
		case xproto.MotionNotifyEvent, xproto.ButtonPressEvent, xproto.EnterNotifyEvent:
			if m.hidden {
				m.hidden = false
				m.update()
			}
		}
		return false
	})
	return m
}

// typed hides the pointer as pointerMode says. The next frame shows that.
func (m *mouseLook) typed() {
	mode := m.app.cfg.Pointer.Mode
	m.hidden = mode >= 2 || mode == 1 && m.app.term.Modes().Mouse == term.MouseOff
}

// setOnLink shows a hand while a click would open a link.
func (m *mouseLook) setOnLink(on bool) {
	m.onLink = on
	m.update()
}

func (m *mouseLook) update() {
	a := m.app
	palette := &a.display.frame.Palette
	look := window.Look{
		Shape:      window.Shape(a.cfg.Pointer.Shape),
		Foreground: palette.PointerForeground.RGB,
		Background: palette.PointerBackground.RGB,
	}
	if m.hidden {
		look.Shape = window.ShapeHidden
	} else if m.onLink {
		look.Shape = window.ShapeHand
	}
	if m.shown == nil || look != *m.shown {
		shown := look
		m.shown = &shown
		window.SetPointer(a.conn, a.window.ID, look)
	}
}
