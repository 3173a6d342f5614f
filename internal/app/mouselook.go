package app

import (
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/resources"
	"gxterm/term"
)

// mouseLook chooses the shape and the colours of the mouse pointer.
type mouseLook struct {
	mouseLookNeeds
	shown  *window.Look
	hidden bool // by typing, until the mouse moves
	onLink bool

	foreground, background term.RGB // those of the last frame
}

type mouseLookNeeds struct {
	cfg    *resources.Pointer
	conn   *xconn.Conn
	window xproto.Window
	term   *term.Terminal
}

func newMouseLook(needs mouseLookNeeds) *mouseLook {
	m := &mouseLook{mouseLookNeeds: needs}
	m.conn.Handle(func(ev xconn.Event) bool {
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
	mode := m.cfg.Mode
	m.hidden = mode >= 2 || mode == 1 && m.term.Modes().Mouse == term.MouseOff
}

// setOnLink shows a hand while a click would open a link.
func (m *mouseLook) setOnLink(on bool) {
	m.onLink = on
	m.update()
}

// followFrame takes the pointer's colours from a frame that has been drawn.
func (m *mouseLook) followFrame(f *term.Frame) {
	m.foreground, m.background = f.Palette.PointerForeground.RGB, f.Palette.PointerBackground.RGB
	m.update()
}

func (m *mouseLook) update() {
	look := window.Look{
		Shape:      window.Shape(m.cfg.Shape),
		Foreground: m.foreground,
		Background: m.background,
	}
	if m.hidden {
		look.Shape = window.ShapeHidden
	} else if m.onLink {
		look.Shape = window.ShapeHand
	}
	if m.shown == nil || look != *m.shown {
		shown := look
		m.shown = &shown
		window.SetPointer(m.conn, m.window, look)
	}
}
