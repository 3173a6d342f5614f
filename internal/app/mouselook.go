package app

import (
	"cmp"
	"strings"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/config/pointershape"
	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/internal/x11/xcursor"
	"gxterm/resources"
	"gxterm/term"
)

// mouseLook chooses the shape and the colours of the mouse pointer.
type mouseLook struct {
	mouseLookNeeds
	theme  *xcursor.Theme
	shown  *window.Look
	hidden bool // by typing, until the mouse moves
	onLink bool

	// As of the last frame:
	foreground, background term.RGB
	asked                  string       // the shape that the program wants
	askedShape             window.Shape // the zero Shape if there is no such
}

type mouseLookNeeds struct {
	cfg    *resources.Pointer
	conn   *xconn.Conn
	window xproto.Window
	term   *term.Terminal
}

func newMouseLook(needs mouseLookNeeds) *mouseLook {
	m := &mouseLook{mouseLookNeeds: needs, theme: xcursor.New(needs.conn)}
	m.conn.SetThemedPointer = m.theme.Set
	m.conn.Handle(func(ev xconn.Event) bool {
		switch ev.Event.(type) {
		case xproto.MotionNotifyEvent, xproto.ButtonPressEvent, xproto.EnterNotifyEvent:
			m.theme.Wake()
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

// followFrame takes up the pointer's colours and shape once a frame has been drawn.
func (m *mouseLook) followFrame(f *term.Frame) {
	m.foreground, m.background = f.Palette.PointerForeground.RGB, f.Palette.PointerBackground.RGB
	if name := m.term.PointerShape(); name != m.asked {
		m.asked, m.askedShape = name, window.Shape{}
		if glyph, ok := pointershape.Glyph(name); ok {
			m.askedShape = window.Shape{Glyph: glyph, Name: strings.ToLower(name), Fallback: pointershape.Name(glyph)}
		}
	}
	m.update()
}

func (m *mouseLook) update() {
	look := window.Look{Shape: m.shape(), Foreground: m.foreground, Background: m.background}
	if m.shown == nil || look != *m.shown {
		shown := look
		m.shown = &shown
		window.SetPointer(m.conn, m.window, look)
	}
}

func (m *mouseLook) shape() window.Shape {
	shape := cmp.Or(m.askedShape, window.Shape{Glyph: m.cfg.Shape, Name: pointershape.Name(m.cfg.Shape)})
	switch {
	case m.hidden:
		return window.ShapeHidden
	case m.onLink:
		shape = window.ShapeHand
	}
	if m.foreground != rgb(m.cfg.Foreground) || m.background != rgb(m.cfg.Background) {
		return window.Shape{Glyph: shape.Glyph} // A program has set the colours, which a theme cannot take.
	}
	return shape
}

// chooseTheme takes up the configured theme. The size is libXcursor's: 16 points
// at Xft.dpi, or without that a 48th of the screen.
func (m *mouseLook) chooseTheme(dpi float64) {
	screen := m.conn.Screen
	size := cmp.Or(m.cfg.Size, int(dpi*16/72), int(min(screen.WidthInPixels, screen.HeightInPixels))/48)
	if m.theme.Choose(xcursor.Choice{Name: m.cfg.Theme, Size: size}) {
		m.shown = nil
	}
}
