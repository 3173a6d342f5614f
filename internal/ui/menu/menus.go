package menu

import (
	"fmt"
	"image"
	"slices"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/config/declared"
	"gxterm/internal/host/emulation"
	"gxterm/internal/input/binding"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/sys/event"
	"gxterm/internal/sys/notice"
	"gxterm/internal/x11/xconn"
	"gxterm/langtag"
	"gxterm/resources"
	"gxterm/xfont"
)

// Menus opens the terminal's menus, one at a time.
type Menus struct {
	needs Needs
	open  *Menu
	cause binding.Trigger
	fonts *xfont.Set // nil until a menu is opened

	// OnChange follows the opening and closing of a menu, and each move to another item.
	OnChange event.Of[Shown]
}

// Needs is what the menus may touch.
type Needs struct {
	Cfg          *resources.Menu
	Fonts        *resources.Fonts
	Conn         *xconn.Conn
	Window       xproto.Window
	Actions      *binding.Actions
	TextFonts    func() xfont.Options
	Status       notice.Board
	Language     fmt.Stringer
	HasFontFor   func(langtag.Tag) bool
	EncodingName func() string
	BidiOrder    func() string // as the argument of set-bidi-order
	Themes       Themes
}

// Themes is what the menu of themes shows.
type Themes interface {
	Theme() string // the one in use
	OwnThemes() []string
}

// NewMenus adds the action popup-menu.
func NewMenus(needs Needs) *Menus {
	m := &Menus{needs: needs}
	m.needs.Conn.Handle(func(ev xconn.Event) bool { return m.open != nil && m.open.Handle(ev) })
	m.needs.Actions.Handle(resources.ActionPopupMenu, func(act resources.Action, t binding.Trigger) bool {
		m.cause = t
		m.popUp(act.Arg(0), "")
		return true
	})
	return m
}

// popUp opens a menu. If the user comes back from another, from names that one.
func (m *Menus) popUp(name, from string) {
	m.close()
	if m.fonts == nil {
		var err error
		if m.fonts, err = m.openFonts(); err != nil {
			m.needs.Status.Refuse("no menu", err)
			return
		}
	}
	o := Options{
		Items: m.items(name), Fonts: m.fonts,
		Screen:     image.Rect(0, 0, int(m.needs.Conn.Screen.WidthInPixels), int(m.needs.Conn.Screen.HeightInPixels)),
		Foreground: emulation.RGB(m.needs.Cfg.Foreground), Background: emulation.RGB(m.needs.Cfg.Background),
		At: m.cause.Root, Owner: m.needs.Window, Time: m.cause.Time, Current: NoItem,
		Changed: m.OnChange.Call, Closed: func() { m.open = nil },
	}
	if m.cause.Kind == resources.KeyPress || m.cause.Kind == resources.KeyRelease {
		// The pointer may be anywhere, so the menu goes in the window's corner.
		o.At, o.AtCorner = m.cause.Root.Sub(m.cause.At), true
		o.Current = slices.IndexFunc(o.Items, Item.canBeChosen)
	}
	if from != "" {
		o.Current = slices.IndexFunc(o.Items, func(item Item) bool { return item.opens == from })
	}
	switch name {
	case declared.MainMenu:
	case declared.OtherLanguageMenu, declared.SelectionLanguageMenu:
		o.Back = func() { m.popUp(declared.LanguageMenu, name) }
	default:
		o.Back = func() { m.popUp(declared.MainMenu, name) }
	}
	m.open = Open(m.needs.Conn, o)
}

// Take reports whether a key was for a menu. A release never is, since the program may have had the press.
func (m *Menus) Take(key keyboard.Key) bool {
	if m.open == nil || key.Action == keyboard.Release {
		return false
	}
	m.open.Key(key)
	return true
}

func (m *Menus) close() {
	if m.open != nil {
		m.open.Close()
	}
}

// Restart closes the menu, and has the next one open its font anew.
func (m *Menus) Restart() {
	old := m.fonts
	m.fonts = nil
	if m.close(); old != nil {
		old.Close()
	}
}

// openFonts opens the user's menu font, or else the default font of the kind
// that the text has. The text's own may be too small or too large to read.
func (m *Menus) openFonts() (*xfont.Set, error) {
	const points = 11
	text := m.needs.TextFonts()
	return xfont.Open(m.needs.Conn, xfont.Options{
		Font: m.needs.Cfg.Font, Outline: m.needs.Cfg.Font == "" && m.needs.Fonts.RenderFont, Face: "monospace", FaceSize: points,
		DPI: text.DPI, NoAntialias: text.NoAntialias, Warn: text.Warn,
	})
}
