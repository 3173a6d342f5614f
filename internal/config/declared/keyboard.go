package declared

// The names of this file's actions.
const (
	ActionInsert          = "insert"
	ActionString          = "string"
	ActionIgnore          = "ignore"
	ActionPointerButton   = "pointer-button"
	ActionPointerMotion   = "pointer-motion"
	ActionKeymap          = "keymap"
	ActionSetBackarrow    = "set-backarrow"
	ActionMetaSendsEscape = "meta-sends-escape"
	ActionAltSendsEscape  = "alt-sends-escape"
	ActionDeleteIsDel     = "delete-is-del"
)

var keyboard = Section{
	Title: "Keyboard",
	Resources: []Resource{
		{"translations", "", VT100, "table", "", "Key and pointer bindings."},
		{"omitTranslation", "", Application, "list", "", "The groups of default bindings to leave out."},
		{"shiftFonts", "", VT100, "boolean", "true", "False leaves out the group shift-fonts."},
		{"metaSendsEscape", "", VT100, "boolean", "false", "Meta puts ESC before a key."},
		{"altSendsEscape", "", VT100, "boolean", "false", "Alt puts ESC before a key, if altIsNotMeta is true."},
		{"altIsNotMeta", "", VT100, "boolean", "false", "Treat Alt and Meta as different modifiers."},
		{"eightBitInput", "", VT100, "boolean", "true", "Meta adds 128 to a character. False puts ESC before it."},
		{"backarrowKey", "", VT100, "boolean", "false", "Backspace sends BS, not DEL."},
		{"backarrowKeyIsErase", "", Application, "boolean", "false", "Backspace sends the erase character of ttyModes, or else DEL."},
		{"deleteIsDEL", "", VT100, "boolean", "false", "Delete sends DEL, not an escape sequence."},
		{"numLock", "", VT100, "boolean", "true", "With Num Lock the keypad sends digits in every mode."},
		{"modifyOtherKeys", "", VT100, "0..2", "0", "How many ordinary keys report their modifiers."},
		{"formatOtherKeys", "", VT100, "0..1", "0", "1 reports them in the form CSI code ; modifiers u."},
		{"modifyCursorKeys", "", VT100, "-1..3", "2", "How cursor keys report their modifiers."},
		{"modifyFunctionKeys", "", VT100, "-1..3", "2", "How function keys report their modifiers."},
		{"openIm", "", VT100, "boolean", "true", "Connect to an input method."},
		{"inputMethod", "", VT100, "name", "", "The input method. Without it, the one in XMODIFIERS."},
		{"preeditType", "", VT100, "list", "OverTheSpot,OnTheSpot,Root", "The styles of input to ask for, best first."},
	},
	Actions: []Action{
		{ActionInsert, "", "Send the key in the usual way. So do insert-seven-bit and insert-eight-bit."},
		{ActionString, "TEXT", "Send text, or one byte written as 0x1b."},
		{ActionIgnore, "", "Do nothing, but report the mouse to a program that tracks it."},
		{ActionPointerButton, "", "Report a button to a program that tracks the mouse."},
		{ActionPointerMotion, "", "Report motion to such a program."},
		{ActionKeymap, "NAME", "Put the bindings of the resource NAMEKeymap.translations first. None removes them."},
		{ActionSetBackarrow, Toggle, "Switch backarrowKey."},
		{ActionMetaSendsEscape, Toggle, "Switch metaSendsEscape."},
		{ActionAltSendsEscape, Toggle, "Switch altSendsEscape."},
		{ActionDeleteIsDel, Toggle, "Switch deleteIsDEL."},
	},
}
