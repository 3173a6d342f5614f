package declared

// The names of this file's actions.
const (
	ActionInterpret         = "interpret"
	ActionSoftReset         = "soft-reset"
	ActionResetInput        = "reset-input"
	ActionHardReset         = "hard-reset"
	ActionSetReverseVideo   = "set-reverse-video"
	ActionSetAutoWrap       = "set-autowrap"
	ActionSetReverseWrap    = "set-reversewrap"
	ActionSetAutoLinefeed   = "set-autolinefeed"
	ActionSetAppCursor      = "set-appcursor"
	ActionSetAppKeypad      = "set-appkeypad"
	ActionSetAllow132       = "set-allow132"
	ActionSetAltScreen      = "set-altscreen"
	ActionSet8BitControl    = "set-8-bit-control"
	ActionSetCursesEmul     = "set-cursesemul"
	ActionSetMarginBell     = "set-marginbell"
	ActionSetNumLock        = "set-num-lock"
	ActionSetPrivateColors  = "set-private-colors"
	ActionSetSixelScrolling = "set-sixel-scrolling"
	ActionSetTiteInhibit    = "set-titeInhibit"
	ActionAllowColorOps     = "allow-color-ops"
	ActionAllowFontOps      = "allow-font-ops"
	ActionAllowMouseOps     = "allow-mouse-ops"
	ActionAllowTcapOps      = "allow-tcap-ops"
	ActionAllowWindowOps    = "allow-window-ops"
	ActionAllowTitleOps     = "allow-title-ops"
	ActionAllowSendEvents   = "allow-send-events"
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
		{"tiXtraScroll", "", VT100, "boolean|trim", "false", "With titeInhibit, the screen goes to the scrollback when a program asks for the alternate one. Trim cuts each run of empty rows to one."},
		{"cdXtraScroll", "", VT100, "boolean|trim", "false", "The screen goes to the scrollback when a program clears it."},
		{"appcursorDefault", "", VT100, "boolean", "false", "Cursor keys start in application mode."},
		{"appkeypadDefault", "", VT100, "boolean", "false", "The keypad starts in application mode."},
		{"eightBitControl", "", VT100, "boolean", "false", "Replies use 8-bit controls."},
		{"eraseSavedLines", "", VT100, "boolean", "true", "Programs may clear the scrollback."},
		{"reflow", "", VT100, "boolean", "true", "Wrap the screen and the scrollback again when the width changes. If false, lines keep their breaks, and what passes the right edge is hidden until the window is widened."},
		{"copyTabs", "", VT100, "boolean", "false", "A tab that a program has printed is copied as a tab, not as spaces."},
		{"sixelScrolling", "", VT100, "boolean", "true", "Sixel images are drawn at the cursor and scroll."},
		{"sixelScrollsRight", "", VT100, "boolean", "false", "The cursor ends to the right of a sixel image."},
		{"privateColorRegisters", "", VT100, "boolean", "true", "Each sixel image has its own colour registers."},
		{"vt100Graphics", "VT100Graphics", VT100, "boolean", "true", "Programs may choose line drawing and other single-byte sets while in UTF-8."},
		{"curses", "", VT100, "boolean", "false", "A tab wraps after the last column, for an old bug in more."},
		{"hpLowerleftBugCompat", "", VT100, "boolean", "false", "ESC F moves to the lower left corner."},
		{"brokenStringTerm", "", VT100, "boolean", "false", "A newline or its like ends a control string."},
		{"titleModes", "", VT100, "number", "0", "A sum: 1 if titles are set in hex, 2 if they are reported in hex."},
		{"checksumExtension", "", VT100, "number", "0", "The first flags of XTCHECKSUM."},
		{"bellOnReset", "", VT100, "boolean", "false", "A program's full reset rings the bell."},
		{"marginBell", "", VT100, "boolean", "false", "Typing near the right edge rings the bell."},
		{"nMarginBell", "Column", VT100, "number", "10", "How near, in columns."},
		{"zIconBeep", "", Application, "number", "0", "If not 0, output to an iconified window marks the icon's name, and beeps at this volume, from -100 to 100."},
		{"zIconTitleFormat", "", Application, "text", "*** %s", "The marked name."},
		{"notifyCommand", "", VT100, "command", "notify-send --app-name=gxterm --icon=gxterm", "Shows a notification. Its last two arguments are the title and the body, and no shell is started."},
	},
	Actions: []Action{
		{ActionInterpret, "TEXT", "Treat text as output of the child."},
		{ActionSoftReset, "", "Reset the modes."},
		{ActionResetInput, "", "End the keyboard and mouse modes that a program has left on. The text and bracketed paste stay."},
		{ActionHardReset, "", "Reset the terminal and clear the screen."},
		{ActionSetReverseVideo, Toggle, "Switch reverseVideo."},
		{ActionSetAutoWrap, Toggle, "Switch autoWrap."},
		{ActionSetReverseWrap, Toggle, "Switch reverseWrap."},
		{ActionSetAutoLinefeed, Toggle, "Switch the newline mode."},
		{ActionSetAppCursor, Toggle, "Switch the application mode of the cursor keys."},
		{ActionSetAppKeypad, Toggle, "Switch the application mode of the keypad."},
		{ActionSetAllow132, Toggle, "Switch c132."},
		{ActionSetAltScreen, Toggle, "Switch to the alternate screen."},
		{ActionSet8BitControl, Toggle, "Switch eightBitControl."},
		{ActionSetCursesEmul, Toggle, "Switch curses."},
		{ActionSetMarginBell, Toggle, "Switch marginBell."},
		{ActionSetNumLock, Toggle, "Switch numLock."},
		{ActionSetPrivateColors, Toggle, "Switch privateColorRegisters."},
		{ActionSetSixelScrolling, Toggle, "Switch sixelScrolling."},
		{ActionSetTiteInhibit, Toggle, "Switch titeInhibit."},
		{ActionAllowColorOps, Toggle, "Switch allowColorOps."},
		{ActionAllowFontOps, Toggle, "Switch allowFontOps."},
		{ActionAllowMouseOps, Toggle, "Switch allowMouseOps."},
		{ActionAllowTcapOps, Toggle, "Switch allowTcapOps."},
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
		{"allowNotifications", "", VT100, "boolean", "true", "Programs may show notifications while the window lacks the focus."},
		{"allowImageFiles", "", VT100, "boolean", "false", "Programs may name a file or shared memory to show a picture from, in the kitty graphics protocol."},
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
