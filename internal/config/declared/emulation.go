package declared

// The names of this file's actions.
const (
	ActionInterpret       = "interpret"
	ActionSoftReset       = "soft-reset"
	ActionHardReset       = "hard-reset"
	ActionSetReverseVideo = "set-reverse-video"
	ActionSetAutoWrap     = "set-autowrap"
	ActionSetReverseWrap  = "set-reversewrap"
	ActionSetAutoLinefeed = "set-autolinefeed"
	ActionSetAppCursor    = "set-appcursor"
	ActionSetAppKeypad    = "set-appkeypad"
	ActionSetAllow132     = "set-allow132"
	ActionSetAltScreen    = "set-altscreen"
	ActionAllowWindowOps  = "allow-window-ops"
	ActionAllowTitleOps   = "allow-title-ops"
	ActionAllowSendEvents = "allow-send-events"
)

var emulation = Section{
	Title: "Emulation",
	Resources: []Resource{
		{"decTerminalID", "", VT100, "number", "420", "The DEC terminal to act as, such as 220 or vt340. Later ones than 420 count as 420."},
		{"answerbackString", "", VT100, "text", "", "The reply to ENQ."},
		{"autoWrap", "", VT100, "boolean", "true", "Wrap at the right margin."},
		{"reverseWrap", "", VT100, "boolean", "false", "Backspace wraps at the left margin."},
		{"c132", "", VT100, "boolean", "false", "Programs may switch between 80 and 132 columns."},
		{"titeInhibit", "", VT100, "boolean", "false", "Programs cannot switch to the alternate screen."},
		{"appcursorDefault", "", VT100, "boolean", "false", "Cursor keys start in application mode."},
		{"appkeypadDefault", "", VT100, "boolean", "false", "The keypad starts in application mode."},
		{"eightBitControl", "", VT100, "boolean", "false", "Replies use 8-bit controls."},
		{"eraseSavedLines", "", VT100, "boolean", "true", "Programs may clear the scrollback."},
		{"reflow", "", VT100, "boolean", "true", "Wrap the screen and the scrollback again when the width changes. If false, lines keep their breaks, and what passes the right edge is hidden until the window is widened."},
		{"sixelScrolling", "", VT100, "boolean", "true", "Sixel images are drawn at the cursor and scroll."},
	},
	Actions: []Action{
		{ActionInterpret, "TEXT", "Treat text as output of the child."},
		{ActionSoftReset, "", "Reset the modes."},
		{ActionHardReset, "", "Reset the terminal and clear the screen."},
		{ActionSetReverseVideo, Toggle, "Switch reverseVideo."},
		{ActionSetAutoWrap, Toggle, "Switch autoWrap."},
		{ActionSetReverseWrap, Toggle, "Switch reverseWrap."},
		{ActionSetAutoLinefeed, Toggle, "Switch the newline mode."},
		{ActionSetAppCursor, Toggle, "Switch the application mode of the cursor keys."},
		{ActionSetAppKeypad, Toggle, "Switch the application mode of the keypad."},
		{ActionSetAllow132, Toggle, "Switch c132."},
		{ActionSetAltScreen, Toggle, "Switch to the alternate screen."},
		{ActionAllowWindowOps, Toggle, "Switch allowWindowOps."},
		{ActionAllowTitleOps, Toggle, "Switch allowTitleOps."},
		{ActionAllowSendEvents, Toggle, "Switch allowSendEvents."},
	},
}

var permissions = Section{
	Title: "Permissions",
	Resources: []Resource{
		{"allowClipboardWrite", "", Either, "boolean", "", "Programs may set selections with OSC 52. Without it, SetSelection in the window operations decides, so they may."},
		{"allowClipboardRead", "", Either, "boolean", "", "Programs may read them. Without it, GetSelection decides, so they may not."},
		{"allowTitleOps", "", VT100, "boolean", "true", "Programs may set the title."},
		{"allowWindowOps", "", VT100, "boolean", "false", "Allow all window operations."},
		{"disallowedWindowOps", "", VT100, "list", "1,2,3,4,5,6,7,8,9,10,11,13,19,20,21,GetChecksum,GetSelection,SetWinLines,SetXprop", "Those that are refused otherwise."},
		{"allowColorOps", "", VT100, "boolean", "true", "Allow all colour operations."},
		{"disallowedColorOps", "", VT100, "list", "SetColor,GetColor,GetAnsiColor", "Those that are refused otherwise."},
		{"allowFontOps", "", VT100, "boolean", "false", "Allow all font operations."},
		{"disallowedFontOps", "", VT100, "list", "SetFont,GetFont", "Those that are refused otherwise."},
		{"allowMouseOps", "", VT100, "boolean", "true", "Allow all kinds of mouse tracking."},
		{"disallowedMouseOps", "", VT100, "list", "*", "Those that are refused otherwise."},
		{"allowTcapOps", "", VT100, "boolean", "true", "Allow queries for terminal capabilities."},
		{"disallowedTcapOps", "", VT100, "list", "SetTcap,GetTcap", "Those that are refused otherwise."},
		{"allowSendEvents", "", VT100, "boolean", "false", "Accept keys and clicks that other X clients make up."},
	},
}
