package declared

// The names of this file's actions.
const (
	ActionPrint           = "print"
	ActionPrintEverything = "print-everything"
	ActionPrintRedirect   = "print-redir"
	ActionPrintImmediate  = "print-immediate"
	ActionPrintOnError    = "print-on-error"
	ActionDumpHTML        = "dump-html"
	ActionDumpSVG         = "dump-svg"
)

var printing = Section{
	Title: "Printing",
	Resources: []Resource{
		{"printerCommand", "", VT100, "command", "", "The shell command that reads what is printed. Without it nothing is printed."},
		{"printAttributes", "", VT100, "number", "1", "0 prints plain text, 1 adds escape sequences for attributes, and 2 for colours too."},
		{"printLanguageTags", "", VT100, "boolean", "false", "Printed text has its language tags."},
		{"printerNewLine", "", VT100, "boolean", "true", "Each row ends in a newline. If false, wrapped rows are joined."},
		{"printerFormFeed", "", VT100, "boolean", "false", "A page ends in a form feed."},
		{"printerExtent", "", VT100, "boolean", "false", "A page is the whole screen, whatever the scrolling margins."},
		{"printerAutoClose", "", VT100, "boolean", "false", "End the command's input when a program stops printing."},
		{"printerControlMode", "", VT100, "number", "0", "1 prints each line as the cursor leaves it. 2 prints all output and shows none."},
		{"printFileImmediate", "", Application, "file", "XTerm", "The file of print-immediate, to whose name the time is added."},
		{"printModeImmediate", "", Application, "number", "0", "Its printAttributes."},
		{"printOptsImmediate", "", Application, "number", "9", "What it holds, as a sum: 1 the screen shown, 2 the normal one, 4 the alternate one, 8 the scrollback. 0 is as print-everything."},
		{"printFileOnXError", "", Application, "file", "", "The like for the text that is saved when the X server goes away. Setting it turns that on."},
		{"printModeOnXError", "", Application, "number", "0", "Its printAttributes."},
		{"printOptsOnXError", "", Application, "number", "9", "What it holds."},
	},
	Actions: []Action{
		{ActionPrint, "FLAG...", "Print the screen. The flags override the resources: FormFeed, noFormFeed, NewLine, noNewLine, noAttrs, monoAttrs, colorAttrs."},
		{ActionPrintEverything, "FLAG...", "Print the scrollback and the screen."},
		{ActionPrintRedirect, Toggle, "Switch printerControlMode between 0 and 2."},
		{ActionPrintImmediate, "", "Save the text in printFileImmediate."},
		{ActionPrintOnError, Toggle, "Switch the saving of the text in printFileOnXError, or else in XTermError."},
		{ActionDumpHTML, "", "Save what the window shows as XHTML."},
		{ActionDumpSVG, "", "Save it as SVG."},
	},
}
