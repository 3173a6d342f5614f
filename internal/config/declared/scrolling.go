package declared

// The names of this file's actions.
const (
	ActionScrollBack        = "scroll-back"
	ActionScrollForw        = "scroll-forw"
	ActionScrollTo          = "scroll-to"
	ActionPreviousPrompt    = "previous-prompt"
	ActionNextPrompt        = "next-prompt"
	ActionScrollLock        = "scroll-lock"
	ActionClearSavedLines   = "clear-saved-lines"
	ActionClearScrollback   = "clear-scrollback"
	ActionSetScrollbar      = "set-scrollbar"
	ActionSetScrollOnKey    = "set-scroll-on-key"
	ActionSetScrollOnOutput = "set-scroll-on-tty-output"
)

var scrolling = Section{
	Title: "Scrolling",
	Resources: []Resource{
		{"saveLines", "", VT100, "number", "10000", "The lines of scrollback."},
		{"scrollKey", "ScrollCond", VT100, "boolean", "false", "A key scrolls to the bottom."},
		{"scrollTtyOutput", "ScrollCond", VT100, "boolean", "true", "Output scrolls to the bottom."},
		{"scrollLines", "", VT100, "number", "1", "The step of scroll-back and scroll-forw without arguments."},
		{"allowScrollLock", "", VT100, "boolean", "false", "While Scroll Lock is on, output leaves the same lines in view."},
		{"alternateScroll", "ScrollCond", VT100, "boolean", "false", "On the alternate screen the wheel sends cursor keys."},
		{"scrollIndicator", "", VT100, "boolean", "false", "Without the scrollbar, a thin mark at the right edge shows the position while the view is scrolled back."},
		{"scrollBar", "", VT100, "boolean", "false", "Show the scrollbar."},
		{"rightScrollBar", "", VT100, "boolean", "false", "Put it on the right."},
		{"scrollBarBorder", "", VT100, "pixels", "1", "The line between the scrollbar and the text."},
		{"scrollbar.thickness", "Scrollbar.Thickness", VT100, "pixels", "14", "The width of the scrollbar."},
		{"scrollbar.width", "Scrollbar.Width", VT100, "pixels", "", "The same; it outranks the thickness."},
		{"scrollbar.foreground", "Scrollbar.Foreground", VT100, "colour", "", "The colour of the thumb."},
		{"scrollbar.background", "Scrollbar.Background", VT100, "colour", "", "The colour of the trough."},
	},
	Actions: []Action{
		{ActionScrollBack, "COUNT, UNIT, m", "Scroll back by line, halfpage, page or pixel. With m, a program that tracks the mouse gets the event instead."},
		{ActionScrollForw, "COUNT, UNIT, m", "Scroll forward."},
		{ActionScrollTo, "begin|end|COUNT", "Scroll to one end, or by a number of lines."},
		{ActionPreviousPrompt, "", "Scroll to the prompt before, as marked by OSC 133."},
		{ActionNextPrompt, "", "Scroll to the prompt after."},
		{ActionScrollLock, Toggle, "Switch Scroll Lock and its light, if allowScrollLock is true."},
		{ActionClearSavedLines, "", "Reset the terminal, as hard-reset does, and clear the scrollback."},
		{ActionClearScrollback, "", "Clear the scrollback, and nothing else."},
		{ActionSetScrollbar, Toggle, "Switch scrollBar."},
		{ActionSetScrollOnKey, Toggle, "Switch scrollKey."},
		{ActionSetScrollOnOutput, Toggle, "Switch scrollTtyOutput."},
	},
}
