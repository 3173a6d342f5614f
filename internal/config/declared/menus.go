package declared

// The names of this file's actions.
const (
	ActionPopupMenu       = "popup-menu"
	ActionBell            = "bell"
	ActionVisualBell      = "visual-bell"
	ActionSetVisualBell   = "set-visual-bell"
	ActionSetBellIsUrgent = "set-bellIsUrgent"
	ActionSetPopOnBell    = "set-pop-on-bell"
)

// The arguments of popup-menu.
const (
	MainMenu     = "mainMenu"
	VTMenu       = "vtMenu"
	FontMenu     = "fontMenu"
	LanguageMenu = "langMenu"
	KeyboardMenu = "keyboardMenu"
	SignalMenu   = "signalMenu"
	ThemeMenu    = "themeMenu"
	BidiMenu     = "bidiMenu"

	OtherLanguageMenu     = "otherLangMenu"
	SelectionLanguageMenu = "selectionLangMenu"
)

// Menus lists the arguments of popup-menu.
var Menus = []string{MainMenu, VTMenu, FontMenu, LanguageMenu, KeyboardMenu, SignalMenu, ThemeMenu, BidiMenu, OtherLanguageMenu, SelectionLanguageMenu}

var menus = Section{
	Title: "Menus and the bell",
	Resources: []Resource{
		{"mainMenu.entry.font", "SimpleMenu.SmeBSB.Font", Application, "font", "", "The core font of all menus. Without it, the default font, whatever the text's. The entry must name a menu, as in *SimpleMenu*font."},
		{"mainMenu.entry.foreground", "SimpleMenu.SmeBSB.Foreground", Application, "colour", "", "The colour of their text."},
		{"mainMenu.background", "SimpleMenu.Background", Application, "colour", "", "The colour behind it."},
		{"visualBell", "", VT100, "boolean", "false", "Flash the window and make no sound."},
		{"visualBellDelay", "", VT100, "milliseconds", "100", "The length of the flash."},
		{"bellIsUrgent", "", VT100, "boolean", "false", "The bell sets the urgency hint."},
		{"popOnBell", "", VT100, "boolean", "false", "The bell raises the window."},
		{"bellSuppressTime", "", VT100, "milliseconds", "200", "The pause in which further bells are dropped."},
	},
	Actions: []Action{
		{ActionPopupMenu, "MENU", "Show mainMenu, vtMenu, fontMenu, langMenu, otherLangMenu, selectionLangMenu, themeMenu, bidiMenu, keyboardMenu or signalMenu."},
		{ActionBell, "", "Ring the bell."},
		{ActionVisualBell, "", "Flash the window."},
		{ActionSetVisualBell, Toggle, "Switch visualBell."},
		{ActionSetBellIsUrgent, Toggle, "Switch bellIsUrgent."},
		{ActionSetPopOnBell, Toggle, "Switch popOnBell."},
	},
}
