package declared

// The names of this file's actions.
const (
	ActionSelectStart      = "select-start"
	ActionSelectExtend     = "select-extend"
	ActionStartExtend      = "start-extend"
	ActionSelectEnd        = "select-end"
	ActionSelectSet        = "select-set"
	ActionCopySelection    = "copy-selection"
	ActionSelectAll        = "select-all"
	ActionInsertSelection  = "insert-selection"
	ActionExecFormatted    = "exec-formatted"
	ActionInsertFormatted  = "insert-formatted"
	ActionExecSelectable   = "exec-selectable"
	ActionInsertSelectable = "insert-selectable"
	ActionOpenLink         = "open-link"
	ActionSearch           = "search"
	ActionSetSelect        = "set-select"
)

var selection = Section{
	Title: "Selection and links",
	Resources: []Resource{
		{"selectToClipboard", "", VT100, "boolean", "false", "SELECT in a binding means CLIPBOARD, not PRIMARY."},
		{"keepSelection", "", VT100, "boolean", "true", "Copied text stays available when its highlight goes."},
		{"trimSelection", "", VT100, "boolean", "false", "Drop the spaces at the ends of copied lines."},
		{"highlightSelection", "", VT100, "boolean", "false", "Highlight no further than the text of a line."},
		{"cutNewline", "", VT100, "boolean", "true", "A selected line includes its newline."},
		{"cutToBeginningOfLine", "", VT100, "boolean", "true", "A selected line starts at its beginning, not at the word clicked."},
		{"multiClickTime", "", VT100, "milliseconds", "250", "The longest pause within a multiple click."},
		{"charClass", "", VT100, "ranges", "", "Which characters make a word, as LOW-HIGH:CLASS,... Letters are class 48."},
		{"onNClicks", "", VT100, "unit", "word line none none", "What on2Clicks to on5Clicks select: char, word, line, group, page, all, none, or regex and a pattern."},
		{"allowPasteControls", "", VT100, "boolean", "false", "Paste the control characters of the next list too."},
		{"disallowedPasteControls", "", VT100, "list", "C0,DEL,~HT,~LF,~CR", "The control characters that are not pasted. ~ takes a name off the list."},
		{"linkSchemes", "", Either, "list", "http,https,ftp,mailto,file", "The schemes of the links that may be opened."},
		{"linkOpener", "", Either, "program", "xdg-open", "The program that gets a link as its one argument."},
	},
	Actions: []Action{
		{ActionSelectStart, "[block]", "Start a selection, or a rectangular one."},
		{ActionSelectExtend, "", "Move its end to the pointer."},
		{ActionStartExtend, "", "Move its nearer end to the pointer."},
		{ActionSelectEnd, "SELECTION...", "Finish it and copy it to SELECT, PRIMARY, CLIPBOARD, SECONDARY or CUT_BUFFER0."},
		{ActionSelectSet, "SELECTION...", "Copy the selected text."},
		{ActionCopySelection, "SELECTION...", "Copy the selected text."},
		{ActionSelectAll, "SELECTION...", "Select the screen and the scrollback."},
		{ActionInsertSelection, "SELECTION...", "Paste the first of these that has text."},
		{ActionExecFormatted, "FORMAT, SELECTION", "Run a command without a shell. %s in a word of it stands for the selected text."},
		{ActionInsertFormatted, "FORMAT, SELECTION", "Send such a text."},
		{ActionExecSelectable, "FORMAT, UNIT", "As exec-formatted, with the word or line at the pointer."},
		{ActionInsertSelectable, "FORMAT, UNIT", "As insert-formatted, with the word or line at the pointer."},
		{ActionOpenLink, "", "Open the link at the pointer, if there is one, and then skip the actions that follow."},
		{ActionSearch, "", "Search the scrollback."},
		{ActionSetSelect, Toggle, "Switch selectToClipboard."},
	},
}
