package declared

var accessibility = Section{
	Title: "Screen readers",
	Resources: []Resource{
		{"accessibility", "", Either, "boolean|auto", "auto", "Offer the window to screen readers and braille displays. With auto, do so while the desktop says that accessibility is on."},
	},
}
