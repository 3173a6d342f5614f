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

	ActionSelectCursorStart  = "select-cursor-start"
	ActionSelectCursorExtend = "select-cursor-extend"
	ActionStartCursorExtend  = "start-cursor-extend"
	ActionSelectCursorEnd    = "select-cursor-end"
	ActionSelectOutput       = "select-output"
	ActionDabbrevExpand      = "dabbrev-expand"
	ActionViMode             = "vi-mode"
	ActionOpenByLabel        = "open-by-label"
	ActionCopyByLabel        = "copy-by-label"
	ActionInsertByLabel      = "insert-by-label"
	ActionSetKeepSelection   = "set-keep-selection"
	ActionSetKeepClipboard   = "set-keep-clipboard"
)

var selection = Section{
	Title: "Selection and links",
	Resources: []Resource{
		{"selectToClipboard", "", VT100, "boolean", "false", "SELECT in a binding means CLIPBOARD, not PRIMARY."},
		{"keepSelection", "", VT100, "boolean", "true", "Copied text stays available when its highlight goes."},
		{"keepClipboard", "", VT100, "boolean", "false", "Text copied to CLIPBOARD stays available even if keepSelection is false."},
		{"trimSelection", "", VT100, "boolean", "false", "Drop the spaces at the ends of copied lines."},
		{"highlightSelection", "", VT100, "boolean", "false", "Highlight no further than the text of a line."},
		{"cutNewline", "", VT100, "boolean", "true", "A selected line includes its newline."},
		{"cutToBeginningOfLine", "", VT100, "boolean", "true", "A selected line starts at its beginning, not at the word clicked."},
		{"multiClickTime", "", VT100, "milliseconds", "250", "The longest pause within a multiple click."},
		{"charClass", "", VT100, "ranges", "", "Which characters make a word, as LOW-HIGH:CLASS,... Letters are class 48."},
		{"onNClicks", "", VT100, "unit", "link line none none", "What on2Clicks to on5Clicks select: char, word, link (a URL or path, else a word), line, group, page, all, none, or regex and a pattern. With charClass set, the default of on2Clicks is word."},
		{"allowPasteControls", "", VT100, "boolean", "false", "Paste the control characters of the next list too."},
		{"disallowedPasteControls", "", VT100, "list", "C0,DEL,~HT,~LF,~CR", "The control characters that are not pasted. ~ takes a name off the list."},
		{"confirmPaste", "", VT100, "boolean", "false", "Ask before pasting several lines into a program that does not use bracketed paste."},
		{"linkSchemes", "", Either, "list", "http,https,ftp,mailto,file", "The schemes of the links that may be opened."},
		{"linkOpener", "", Either, "program", "xdg-open", "The program that gets a link as its one argument."},
		{"linkPatterns", "", Either, "lines", "", "More links: on each line a regular expression, then => and the URL or FILE:LINE:COLUMN that it leads to, with $1 for a group."},
		{"editorCommand", "", Either, "command", "", "Opens a file at a line, with no shell. %f, %l and %c are the file, line and column. Without it, $VISUAL or $EDITOR does."},
	},
	Actions: []Action{
		{ActionSelectStart, "[block]", "Start a selection, or a rectangular one."},
		{ActionSelectExtend, "", "Move its end to the pointer."},
		{ActionStartExtend, "", "Move its nearer end to the pointer."},
		{ActionSelectEnd, "SELECTION...", "Finish it and copy it to SELECT, PRIMARY, CLIPBOARD, SECONDARY or CUT_BUFFER0."},
		{ActionSelectCursorStart, "", "As select-start, at the text cursor."},
		{ActionSelectCursorExtend, "", "As select-extend, to the text cursor."},
		{ActionStartCursorExtend, "", "As start-extend, to the text cursor."},
		{ActionSelectCursorEnd, "SELECTION...", "As select-end, at the text cursor."},
		{ActionSelectSet, "SELECTION...", "Copy the selected text."},
		{ActionCopySelection, "SELECTION...", "Copy the selected text."},
		{ActionSelectAll, "SELECTION...", "Select the screen and the scrollback."},
		{ActionSelectOutput, "SELECTION...", "Select the output of the last command, or of the one whose prompt is at the top of a scrolled view, as marked by OSC 133."},
		{ActionViMode, "SELECTION...", "Move and select with vi's keys and the arrows, or stop that. y copies to these selections."},
		{ActionInsertSelection, "SELECTION...", "Paste the first of these that has text."},
		{ActionExecFormatted, "FORMAT, SELECTION", "Run a command without a shell. %s in a word of it stands for the selected text."},
		{ActionInsertFormatted, "FORMAT, SELECTION", "Send such a text."},
		{ActionExecSelectable, "FORMAT, UNIT", "As exec-formatted, with the word or line at the pointer."},
		{ActionInsertSelectable, "FORMAT, UNIT", "As insert-formatted, with the word or line at the pointer."},
		{ActionDabbrevExpand, "", "Complete the word before the cursor from the text above. Repeat it for the next such word."},
		{ActionOpenLink, "", "Open the link or the FILE:LINE at the pointer, if there is one, and then skip the actions that follow."},
		{ActionOpenByLabel, "", "Label the links and paths in view, and open the one whose label is typed."},
		{ActionCopyByLabel, "SELECTION...", "Label the links, paths and hashes in view, and copy one."},
		{ActionInsertByLabel, "", "Label them, and paste one."},
		{ActionSearch, "", "Search the scrollback."},
		{ActionSetSelect, Toggle, "Switch selectToClipboard."},
		{ActionSetKeepSelection, Toggle, "Switch keepSelection."},
		{ActionSetKeepClipboard, Toggle, "Switch keepClipboard."},
	},
}
