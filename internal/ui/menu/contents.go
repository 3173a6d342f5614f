package menu

import (
	"fmt"
	"image"
	"strconv"
	"strings"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/config/declared"
	"gxterm/internal/encoding/charset"
	"gxterm/internal/host/emulation"
	"gxterm/internal/input/binding"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/sys/notice"
	"gxterm/internal/x11/xconn"
	"gxterm/resources"
	"gxterm/xfont"
)

// Menus says what is in the popup menus. Every item is an action.
type Menus struct {
	needs Needs
	open  *Menu
	cause binding.Trigger
	fonts *xfont.Set // nil until a menu is opened
}

type Needs struct {
	Cfg          *resources.Menu
	Fonts        *resources.Fonts
	Conn         *xconn.Conn
	Window       xproto.Window
	Actions      *binding.Actions
	TextFonts    func() xfont.Options
	Status       notice.Board
	Language     fmt.Stringer
	EncodingName func() string
}

func NewMenus(needs Needs) *Menus {
	m := &Menus{needs: needs}
	m.needs.Conn.Handle(func(ev xconn.Event) bool { return m.open != nil && m.open.Handle(ev) })
	m.needs.Actions.Handle(resources.ActionPopupMenu, func(act resources.Action, t binding.Trigger) bool {
		m.popUp(act.Arg(0), t)
		return true
	})
	return m
}

func (m *Menus) popUp(name string, t binding.Trigger) {
	m.close()
	if m.fonts == nil {
		var err error
		if m.fonts, err = m.openFonts(); err != nil {
			m.needs.Status.Refuse("no menu", err)
			return
		}
	}
	m.cause = t
	items := m.mainItems
	switch strings.ToLower(name) {
	case "vtmenu":
		items = m.vtItems
	case "fontmenu":
		items = m.fontItems
	case "langmenu":
		items = m.languageItems
	}
	m.open = Open(m.needs.Conn, Options{
		Items: items(), Fonts: m.fonts,
		Screen:     image.Rect(0, 0, int(m.needs.Conn.Screen.WidthInPixels), int(m.needs.Conn.Screen.HeightInPixels)),
		Foreground: emulation.RGB(m.needs.Cfg.Foreground), Background: emulation.RGB(m.needs.Cfg.Background),
		At: t.Root, Owner: m.needs.Window, Time: t.Time,
		Closed: func() { m.open = nil },
	})
}

// Take reports whether a key was for a menu.
func (m *Menus) Take(key keyboard.Key) bool {
	if m.open == nil {
		return false
	}
	if key.Action != keyboard.Release {
		m.open.Key(key.Sym)
	}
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

// item is checked if its action is a toggle that is on.
func (m *Menus) item(label string, name resources.ActionName, args ...string) Item {
	b := m.needs.Actions
	return Item{
		Label:   label,
		Checked: b.State(name),
		Choose:  func() { b.Perform([]resources.Action{{Name: name, Args: args}}, m.cause) },
	}
}

// choice is one of several items that exclude each other.
func (m *Menus) choice(label string, chosen bool, name resources.ActionName, arg string) Item {
	item := m.item(label, name, arg)
	item.Checked = chosen
	return item
}

func (m *Menus) mainItems() []Item {
	return []Item{
		{Label: "Main Options"},
		{},
		m.item("Full Screen", resources.ActionFullscreen),
		m.item("Secure Keyboard", declared.ActionSecure),
		m.item("Redraw Window", resources.ActionRedraw),
		m.item("Reload Resources", declared.ActionReload),
		m.item("Search", resources.ActionSearch),
		m.item("New Terminal", resources.ActionSpawnNewTerminal),
		m.item("Select with Keys", declared.ActionViMode, "SELECT", "CLIPBOARD"),
		{},
		m.item("Log to File", resources.ActionSetLogging),
		m.item("Print Window", declared.ActionPrint),
		m.item("Redirect to Printer", declared.ActionPrintRedirect),
		m.item("Save as XHTML", declared.ActionDumpHTML),
		m.item("Save as SVG", declared.ActionDumpSVG),
		{},
		m.item("Backspace Sends BS", resources.ActionSetBackarrow),
		m.item("Alt Sends Escape", resources.ActionAltSendsEscape),
		m.item("Meta Sends Escape", resources.ActionMetaSendsEscape),
		m.item("Delete Sends DEL", resources.ActionDeleteIsDel),
		m.item("VT220 Keyboard", declared.ActionSetSunKeyboard),
		{},
		m.item("Send STOP Signal", resources.ActionSendSignal, "tstp"),
		m.item("Send CONT Signal", resources.ActionSendSignal, "cont"),
		m.item("Send INT Signal", resources.ActionSendSignal, "int"),
		m.item("Send HUP Signal", resources.ActionSendSignal, "hup"),
		m.item("Send TERM Signal", resources.ActionSendSignal, "term"),
		m.item("Send KILL Signal", resources.ActionSendSignal, "kill"),
		{},
		m.item("Quit", resources.ActionQuit),
	}
}

func (m *Menus) vtItems() []Item {
	return []Item{
		{Label: "VT Options"},
		{},
		m.item("Scrollbar", resources.ActionSetScrollbar),
		m.item("Reverse Video", resources.ActionSetReverseVideo),
		m.item("Auto Wraparound", resources.ActionSetAutoWrap),
		m.item("Reverse Wraparound", resources.ActionSetReverseWrap),
		m.item("Auto Linefeed", resources.ActionSetAutoLinefeed),
		m.item("Application Cursor Keys", resources.ActionSetAppCursor),
		m.item("Application Keypad", resources.ActionSetAppKeypad),
		m.item("Scroll to Bottom on Key", resources.ActionSetScrollOnKey),
		m.item("Scroll to Bottom on Output", resources.ActionSetScrollOnOutput),
		m.item("Allow 80/132 Columns", resources.ActionSetAllow132),
		m.item("Keep Selection", declared.ActionSetKeepSelection),
		m.item("Select to Clipboard", resources.ActionSetSelect),
		m.item("Visual Bell", resources.ActionSetVisualBell),
		m.item("Bell Is Urgent", resources.ActionSetBellIsUrgent),
		m.item("Pop on Bell", resources.ActionSetPopOnBell),
		m.item("Margin Bell", declared.ActionSetMarginBell),
		m.item("Blinking Cursor", resources.ActionSetCursorBlink),
		m.item("Reorder Right-to-Left Text", declared.ActionSetBidi),
		m.item("Alternate Screen", resources.ActionSetAltScreen),
		{},
		m.item("Soft Reset", resources.ActionSoftReset),
		m.item("Full Reset", resources.ActionHardReset),
		m.item("Reset and Clear Saved Lines", resources.ActionClearSavedLines),
	}
}

func (m *Menus) fontItems() []Item {
	items := []Item{{Label: "VT Fonts"}, {}}
	size := m.needs.TextFonts().Size
	for i, label := range [...]string{"Default", "Unreadable", "Tiny", "Small", "Medium", "Large", "Huge", "Enormous"} {
		items = append(items, m.choice(label, i == size, resources.ActionSetFont, strconv.Itoa(i)))
	}
	return append(items,
		Item{},
		m.item("Larger", resources.ActionLargerFont),
		m.item("Smaller", resources.ActionSmallerFont),
		m.item("Bold Fonts", declared.ActionAllowBoldFonts),
		m.item("Outline Fonts", resources.ActionSetRenderFont),
		Item{},
		m.item("Allow Color Ops", declared.ActionAllowColorOps),
		m.item("Allow Font Ops", declared.ActionAllowFontOps),
		m.item("Allow Mouse Ops", declared.ActionAllowMouseOps),
		m.item("Allow Termcap Ops", declared.ActionAllowTcapOps),
		m.item("Allow Title Ops", resources.ActionAllowTitleOps),
		m.item("Allow Window Ops", resources.ActionAllowWindowOps),
		Item{},
		m.item("Language and Encoding...", resources.ActionPopupMenu, "langMenu"),
	)
}

func (m *Menus) languageItems() []Item {
	items := []Item{{Label: "Language"}, {}, m.item("As Configured", resources.ActionSetLanguage)}
	for _, l := range [...]struct{ tag, label string }{
		{"auto", "Guess from the Text"}, {"ja", "Japanese"}, {"ko", "Korean"},
		{"zh-CN", "Chinese, Mainland"}, {"zh-TW", "Chinese, Taiwan"}, {"zh-HK", "Chinese, Hong Kong"},
	} {
		items = append(items, m.choice(l.label, strings.EqualFold(l.tag, m.needs.Language.String()), resources.ActionSetLanguage, l.tag))
	}
	items = append(items, Item{}, Item{Label: "Encoding"}, Item{})
	for _, name := range charset.Names() {
		items = append(items, m.choice(name, name == m.needs.EncodingName(), resources.ActionSetEncoding, name))
	}
	return items
}
