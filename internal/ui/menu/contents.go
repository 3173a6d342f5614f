package menu

import (
	"strconv"
	"strings"

	"gxterm/internal/config/declared"
	"gxterm/resources"
)

// items returns the lines of a menu as they are now. Each one performs an action.
func (m *Menus) items(name string) []Item {
	switch name {
	case declared.VTMenu:
		return m.vtItems()
	case declared.FontMenu:
		return m.fontItems()
	case declared.LanguageMenu:
		return m.languageItems()
	case declared.OtherLanguageMenu:
		return m.otherLanguageItems()
	case declared.SelectionLanguageMenu:
		return m.selectionLanguageItems()
	case declared.ThemeMenu:
		return m.themeItems()
	case declared.BidiMenu:
		return m.bidiItems()
	case declared.KeyboardMenu:
		return m.keyboardItems()
	case declared.SignalMenu:
		return m.signalItems()
	}
	return m.mainItems()
}

// item has a check mark if its action is a toggle that is on.
func (m *Menus) item(label string, name resources.ActionName, args ...string) Item {
	b, action := m.needs.Actions, resources.Action{Name: name, Args: args}
	item := Item{Label: label, Key: b.KeyFor(action), Choose: func() { b.Perform([]resources.Action{action}, m.cause) }}
	if on, isToggle := b.State(name); isToggle {
		item.Kind, item.Checked = Toggle, on
	}
	return item
}

// choice is one of several items that exclude each other.
func (m *Menus) choice(label string, chosen bool, name resources.ActionName, args ...string) Item {
	item := m.item(label, name, args...)
	item.Kind, item.Checked = Choice, chosen
	return item
}

func (m *Menus) submenu(label, name string) Item {
	item := m.item(label, resources.ActionPopupMenu, name)
	item.Kind, item.opens = Submenu, name
	return item
}

func (m *Menus) mainItems() []Item {
	return []Item{
		{Label: "Main Options"},
		{},
		m.item("Copy", resources.ActionCopySelection, "CLIPBOARD"),
		m.item("Paste", resources.ActionInsertSelection, "CLIPBOARD"),
		m.item("Search", resources.ActionSearch),
		m.item("New Window", resources.ActionSpawnNewTerminal),
		m.item("Select with Keys", resources.ActionViMode, "SELECT", "CLIPBOARD"),
		m.item("Open a Link", resources.ActionOpenByLabel),
		{},
		m.item("Full Screen", resources.ActionFullscreen),
		m.item("Secure Keyboard", resources.ActionSecure),
		m.item("Redraw Window", resources.ActionRedraw),
		{},
		m.item("Modern Preset, for Good", resources.ActionSavePreset),
		m.submenu("Theme", declared.ThemeMenu),
		m.submenu("Fonts", declared.FontMenu),
		m.submenu("Language and Encoding", declared.LanguageMenu),
		m.submenu("Keyboard", declared.KeyboardMenu),
		m.submenu("VT Options", declared.VTMenu),
		m.item("Reload Resources", resources.ActionReload),
		{},
		m.item("Log to File", resources.ActionSetLogging),
		m.item("Print Window", resources.ActionPrint),
		m.item("Redirect to Printer", resources.ActionPrintRedirect),
		m.item("Save as XHTML", resources.ActionDumpHTML),
		m.item("Save as SVG", resources.ActionDumpSVG),
		{},
		m.submenu("Send a Signal", declared.SignalMenu),
		m.item("Quit", resources.ActionQuit),
	}
}

// maxOwnThemes keeps the menu on the screen when a whole collection is in the theme directory.
const maxOwnThemes = 48

func (m *Menus) themeItems() []Item {
	items := []Item{{Label: "Theme"}, {}}
	add := func(label, name string) {
		items = append(items, m.choice(label, strings.EqualFold(name, m.needs.Themes.Theme()), resources.ActionSetTheme, name))
	}
	for _, theme := range declared.Themes {
		add(theme.Label, theme.Name)
	}
	add("Fit My Own Colours", declared.AutoTheme)
	add("None", declared.NoTheme)
	if own := m.needs.Themes.OwnThemes(); len(own) > 0 {
		items = append(items, Item{})
		for _, name := range own[:min(len(own), maxOwnThemes)] {
			add(name, name)
		}
		if len(own) > maxOwnThemes {
			items = append(items, Item{Label: strconv.Itoa(len(own)-maxOwnThemes) + " more, by name"})
		}
	}
	return append(items, Item{}, m.item("Keep for All Windows", resources.ActionSaveTheme))
}

func (m *Menus) bidiItems() []Item {
	order := func(label, name string) Item {
		return m.choice(label, name == m.needs.BidiOrder(), resources.ActionSetBidiOrder, name)
	}
	return []Item{
		{Label: "Right-to-Left Text"},
		{},
		order("By Phrase", "phrase"),
		order("By Paragraph", "paragraph"),
		order("Right-Aligned", "right"),
		order("Off", "off"),
	}
}

func (m *Menus) keyboardItems() []Item {
	return []Item{
		{Label: "Keyboard"},
		{},
		m.item("Backspace Sends BS", resources.ActionSetBackarrow),
		m.item("Alt Sends Escape", resources.ActionAltSendsEscape),
		m.item("Meta Sends Escape", resources.ActionMetaSendsEscape),
		m.item("Delete Sends DEL", resources.ActionDeleteIsDel),
		m.item("VT220 Keyboard", resources.ActionSetSunKeyboard),
	}
}

func (m *Menus) signalItems() []Item {
	return []Item{
		{Label: "Signals"},
		{},
		m.item("Stop (TSTP)", resources.ActionSendSignal, "tstp"),
		m.item("Continue (CONT)", resources.ActionSendSignal, "cont"),
		m.item("Interrupt (INT)", resources.ActionSendSignal, "int"),
		m.item("Hang Up (HUP)", resources.ActionSendSignal, "hup"),
		m.item("Terminate (TERM)", resources.ActionSendSignal, "term"),
		m.item("Kill (KILL)", resources.ActionSendSignal, "kill"),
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
		m.item("Keep Selection", resources.ActionSetKeepSelection),
		m.item("Select to Clipboard", resources.ActionSetSelect),
		m.item("Visual Bell", resources.ActionSetVisualBell),
		m.item("Bell Is Urgent", resources.ActionSetBellIsUrgent),
		m.item("Pop on Bell", resources.ActionSetPopOnBell),
		m.item("Margin Bell", resources.ActionSetMarginBell),
		m.item("Blinking Cursor", resources.ActionSetCursorBlink),
		m.submenu("Right-to-Left Text", declared.BidiMenu),
		m.item("Alternate Screen", resources.ActionSetAltScreen),
		{},
		m.item("Clear Scrollback", resources.ActionClearScrollback),
		m.item("Reset Keyboard and Mouse", resources.ActionResetInput),
		m.item("Soft Reset", resources.ActionSoftReset),
		m.item("Full Reset", resources.ActionHardReset),
		m.item("Reset and Clear Saved Lines", resources.ActionClearSavedLines),
	}
}

func (m *Menus) fontItems() []Item {
	items := []Item{{Label: "VT Fonts"}, {}}
	size := m.needs.TextFonts().Size
	for i, label := range [...]string{"Default", "Unreadable", "Tiny", "Small", "Medium", "Large", "Huge", "Enormous"} {
		entry := strconv.Itoa(i)
		if i == 0 {
			entry = "d" // as bindings name it
		}
		items = append(items, m.choice(label, i == size, resources.ActionSetFont, entry))
	}
	return append(items,
		Item{},
		m.item("Larger", resources.ActionLargerFont),
		m.item("Smaller", resources.ActionSmallerFont),
		m.item("Bold Fonts", resources.ActionAllowBoldFonts),
		m.item("Outline Fonts", resources.ActionSetRenderFont),
		Item{},
		m.item("Allow Color Ops", resources.ActionAllowColorOps),
		m.item("Allow Font Ops", resources.ActionAllowFontOps),
		m.item("Allow Mouse Ops", resources.ActionAllowMouseOps),
		m.item("Allow Termcap Ops", resources.ActionAllowTcapOps),
		m.item("Allow Title Ops", resources.ActionAllowTitleOps),
		m.item("Allow Window Ops", resources.ActionAllowWindowOps),
		Item{},
		m.submenu("Language and Encoding", declared.LanguageMenu),
	)
}
