package declared

// The names of this file's actions.
const (
	ActionFullscreen     = "fullscreen"
	ActionMaximize       = "maximize"
	ActionRestore        = "restore"
	ActionIconify        = "iconify"
	ActionDeiconify      = "deiconify"
	ActionRedraw         = "redraw"
	ActionSetCursorBlink = "set-cursorblink"
)

var window = Section{
	Title: "Window",
	Resources: []Resource{
		{"geometry", "", Either, "geometry", "80x24", "The size in cells and the place in pixels."},
		{"title", "", Application, "text", "", "The title. Without it, the name of the command or of gxterm."},
		{"iconName", "", Application, "text", "", "The title of the icon."},
		{"iconic", "", Application, "boolean", "false", "Start as an icon."},
		{"maximized", "", Application, "boolean", "false", "Start maximized."},
		{"fullscreen", "", Application, "boolean|always|never", "false", "Start on the full screen. Always and never lock the setting."},
		{"internalBorder", "BorderWidth", VT100, "pixels", "2", "The margin around the text."},
		{"borderWidth", "", Application, "pixels", "1", "The width of the outer border, which most window managers replace."},
		{"borderColor", "", Application, "colour", "", "The colour of the outer border."},
		{"resizeByPixel", "", VT100, "boolean", "false", "Let the window take any size, not only whole cells."},
		{"customization", "", Application, "text", "", "The suffix of the app-defaults file to prefer, such as -color."},
	},
	Actions: []Action{
		{ActionFullscreen, Toggle, "Use the full screen."},
		{ActionMaximize, "", "Maximize the window."},
		{ActionRestore, "", "Undo that."},
		{ActionIconify, "", "Make the window an icon."},
		{ActionDeiconify, "", "Undo that."},
		{ActionRedraw, "", "Draw the window again."},
		{ActionSetCursorBlink, Toggle, "Switch cursorBlink."},
	},
}

var cursor = Section{
	Title: "Cursor and pointer",
	Resources: []Resource{
		{"cursorBlink", "", VT100, "boolean|always|never", "false", "Blink the cursor. Always and never lock the setting."},
		{"cursorOnTime", "", VT100, "milliseconds", "600", "How long a blinking cursor shows."},
		{"cursorOffTime", "", VT100, "milliseconds", "300", "How long it hides."},
		{"cursorUnderLine", "", VT100, "boolean", "false", "The cursor is an underline."},
		{"cursorBar", "", VT100, "boolean", "false", "The cursor is a bar."},
		{"alwaysHighlight", "", VT100, "boolean", "false", "The cursor stays solid without the focus."},
		{"pointerShape", "Cursor", VT100, "name", "xterm", "The pointer's glyph in the cursor font, such as left_ptr."},
		{"cursorTheme", "", VT100, "name", "", "The pointer's theme, or none for the cursor font. Without it, XCURSOR_THEME or Xcursor.theme."},
		{"Xcursor.theme", "Xcursor.Theme", Global, "name", "", "The desktop's theme. Without it, the one named default, unless the pointer has a colour."},
		{"Xcursor.size", "Xcursor.Size", Global, "pixels", "0", "The size of a themed pointer, unless XCURSOR_SIZE gives it. 0 follows Xft.dpi or the screen."},
		{"pointerColor", "", VT100, "colour", "", "The colour of the pointer. Without it, the foreground."},
		{"pointerColorBackground", "", VT100, "colour", "", "The colour of its outline. Without it, the background."},
		{"pointerMode", "", VT100, "0..2", "1", "Hide the pointer while typing: never, unless a program tracks it, or always."},
	},
}
