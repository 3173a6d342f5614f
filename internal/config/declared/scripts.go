package declared

// The names of this file's actions.
const (
	ActionSetBidi      = "set-bidi"
	ActionSetBidiOrder = "set-bidi-order"
)

const bidiOrders = "phrase|paragraph|right|off"

var scripts = Section{
	Title: "Scripts",
	Resources: []Resource{
		{"bidi", "", Either, "boolean", "true", "Show right-to-left text in its reading order. Turn it off for programs that reorder text by themselves."},
		{"bidiOrder", "", Either, bidiOrders, "phrase", "How right-to-left text is ordered: each phrase within its own cells, whole paragraphs from the left, paragraphs from the right if their first letter runs that way, or not at all."},
		{"ligatures", "", Either, "boolean", "false", "Draw the ligatures of the main outline font, such as those of Fira Code."},
	},
	Actions: []Action{
		{ActionSetBidi, Toggle, "Switch the reordering of right-to-left text."},
		{ActionSetBidiOrder, bidiOrders, "Choose how right-to-left text is ordered, as bidiOrder does."},
	},
}
