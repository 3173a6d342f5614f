package xim

import (
	"slices"
	"strings"
)

// Style is a way to show the text being composed. The values are Xlib's.
type Style uint32

const (
	// OnTheSpot has the client draw the preedit.
	OnTheSpot Style = 0x2
	// OverTheSpot has the server show it in a window at the cursor.
	OverTheSpot Style = 0x4
	// Root has the server show it where it likes.
	Root Style = 0x8
)

// ParseStyles reads the names of the preeditType resource. It leaves out
// OffTheSpot, which needs a strip of the window for itself.
func ParseStyles(names []string) []Style {
	var styles []Style
	for _, name := range names {
		switch strings.ToLower(name) {
		case "onthespot":
			styles = append(styles, OnTheSpot)
		case "overthespot":
			styles = append(styles, OverTheSpot)
		case "root":
			styles = append(styles, Root)
		}
	}
	return styles
}

// chooseStyle returns the first wanted style that the server offers, or else
// any that works, with the status style to go with it.
func chooseStyle(wanted []Style, offered []uint32) (Style, uint32, bool) {
	const preeditNone, statusCallbacks, statusNothing, statusNone = 0x10, 0x200, 0x400, 0x800
	for _, style := range slices.Concat(wanted, []Style{OverTheSpot, OnTheSpot, Root, preeditNone}) {
		for _, status := range [...]uint32{statusNothing, statusNone, statusCallbacks} {
			if both := uint32(style) | status; slices.Contains(offered, both) {
				return style, both, true
			}
		}
	}
	return 0, 0, false
}

// ServerNames returns the servers to look for, best first: those of the
// inputMethod resource, a list with commas, or else the one in $XMODIFIERS.
// It returns none if the user wants no input method.
func ServerNames(resource, xmodifiers string) []string {
	if resource == "" {
		_, after, _ := strings.Cut(xmodifiers, "@im=")
		resource, _, _ = strings.Cut(after, "@")
	}
	var names []string
	for name := range strings.SplitSeq(resource, ",") {
		switch name = strings.TrimPrefix(strings.TrimSpace(name), "@im="); name {
		case "":
		case "none", "local":
			return names
		default:
			names = append(names, name)
		}
	}
	return names
}
