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
	ActionInsertCodePoint = "insert-code-point"
	ActionSecure          = "secure"

	ActionSetOldFunctionKeys = "set-old-function-keys"
	ActionSetHPFunctionKeys  = "set-hp-function-keys"
	ActionSetSCOFunctionKeys = "set-sco-function-keys"
	ActionSetSunFunctionKeys = "set-sun-function-keys"
	ActionSetSunKeyboard     = "set-sun-keyboard"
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
		{"keyboardType", "", Application, "name", "unknown", "Whose codes the keys send: default, vt220, sun, sco, hp, legacy or tcap. With unknown, the next six decide."},
		{"sunKeyboard", "", Application, "boolean", "false", "The keyboard type vt220."},
		{"sunFunctionKeys", "", Application, "boolean", "false", "The type sun."},
		{"scoFunctionKeys", "", Application, "boolean", "false", "The type sco."},
		{"hpFunctionKeys", "", Application, "boolean", "false", "The type hp."},
		{"oldXtermFKeys", "", Either, "boolean", "false", "The type legacy, that of X11R6."},
		{"tcapFunctionKeys", "", Application, "boolean", "false", "The type tcap, which has the keys of the terminfo entry xterm, as default does."},
		{"ctrlFKeys", "", VT100, "number", "10", "What Ctrl adds to the number of a function key with the types vt220 and legacy."},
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
		{ActionSetSunKeyboard, Toggle, "Switch between the keyboard types vt220 and default."},
		{ActionSetSunFunctionKeys, Toggle, "The same for sun."},
		{ActionSetSCOFunctionKeys, Toggle, "The same for sco."},
		{ActionSetHPFunctionKeys, Toggle, "The same for hp."},
		{ActionSetOldFunctionKeys, Toggle, "The same for legacy."},
		{ActionInsertCodePoint, "", "Type a character by its hexadecimal number, which Space or Return ends."},
		{ActionSecure, Toggle, "Grab the keyboard, so that no other window gets its keys. The colours are reversed meanwhile."},
	},
}
