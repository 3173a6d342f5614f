package mouse

import (
	"cmp"
	"strings"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/config/pointershape"
	"gxterm/internal/host/emulation"
	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/internal/x11/xcursor"
	"gxterm/resources"
	"gxterm/term"
)

// Look chooses the shape and the colours of the mouse pointer.
type Look struct {
	needs  LookNeeds
	theme  *xcursor.Theme
	shown  *window.Look
	hidden bool // by typing, until the mouse moves
	onLink bool

	// As of the last frame:
	foreground, background term.RGB
	asked                  string       // the shape that the program wants
	askedShape             window.Shape // the zero Shape if there is no such
}

type LookNeeds struct {
	Cfg    *resources.Pointer
	Conn   *xconn.Conn
	Window xproto.Window
	Term   *term.Terminal
}

func NewLook(needs LookNeeds) *Look {
	m := &Look{needs: needs, theme: xcursor.New(needs.Conn)}
	m.needs.Conn.SetThemedPointer = m.theme.Set
	m.needs.Conn.Handle(func(ev xconn.Event) bool {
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

// Typed hides the pointer as pointerMode says. The next frame shows that.
func (m *Look) Typed() {
	mode := m.needs.Cfg.Mode
	m.hidden = mode >= 2 || mode == 1 && m.needs.Term.Modes().Mouse == term.MouseOff
}

// SetOnLink shows a hand while a click would open a link.
func (m *Look) SetOnLink(on bool) {
	m.onLink = on
	m.update()
}

// FollowFrame takes up the pointer's colours and shape once a frame has been drawn.
func (m *Look) FollowFrame(f *term.Frame) {
	m.foreground, m.background = f.Palette.PointerForeground.RGB, f.Palette.PointerBackground.RGB
	if name := m.needs.Term.PointerShape(); name != m.asked {
		m.asked, m.askedShape = name, window.Shape{}
		if glyph, ok := pointershape.Glyph(name); ok {
			m.askedShape = window.Shape{Glyph: glyph, Name: strings.ToLower(name), Fallback: pointershape.Name(glyph)}
		}
	}
	m.update()
}

func (m *Look) update() {
	look := window.Look{Shape: m.shape(), Foreground: m.foreground, Background: m.background}
	if m.shown == nil || look != *m.shown {
		shown := look
		m.shown = &shown
		window.SetPointer(m.needs.Conn, m.needs.Window, look)
	}
}

func (m *Look) shape() window.Shape {
	shape := cmp.Or(m.askedShape, window.Shape{Glyph: m.needs.Cfg.Shape, Name: pointershape.Name(m.needs.Cfg.Shape)})
	switch {
	case m.hidden:
		return window.ShapeHidden
	case m.onLink:
		shape = window.ShapeHand
	}
	if m.foreground != emulation.RGB(m.needs.Cfg.Foreground) || m.background != emulation.RGB(m.needs.Cfg.Background) {
		return window.Shape{Glyph: shape.Glyph} // A program has set the colours, which a theme cannot take.
	}
	return shape
}

// ChooseTheme takes up the configured theme. The size is libXcursor's: 16 points
// at Xft.dpi, or without that a 48th of the screen.
func (m *Look) ChooseTheme(dpi float64) {
	screen := m.needs.Conn.Screen
	size := cmp.Or(m.needs.Cfg.Size, int(dpi*16/72), int(min(screen.WidthInPixels, screen.HeightInPixels))/48)
	if m.theme.Choose(xcursor.Choice{Name: m.needs.Cfg.Theme, Size: size}) {
		m.shown = nil
	}
}
