package declared

// ActionSetBidi is the name of this file's action.
const ActionSetBidi = "set-bidi"

var scripts = Section{
	Title: "Scripts",
	Resources: []Resource{
		{"bidi", "", Either, "boolean", "true", "Show right-to-left text in its reading order. Turn it off for programs that reorder text by themselves."},
		{"ligatures", "", Either, "boolean", "false", "Draw the ligatures of the main outline font, such as those of Fira Code."},
	},
	Actions: []Action{
		{ActionSetBidi, Toggle, "Switch the reordering of right-to-left text."},
	},
}
