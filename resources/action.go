package resources

import "strings"

//go:generate go run gen.go

// Action is one step of a binding. Its arguments have been checked and are
// without quotes. Those of ActionString are the bytes to send: 0x1b is ESC.
type Action struct {
	Name ActionName
	Args []string
}

// Arg returns argument i, or "" if there are not so many.
func (a Action) Arg(i int) string {
	if i < len(a.Args) {
		return a.Args[i]
	}
	return ""
}

// Toggle returns the new value of a setting under an action that takes on, off
// or toggle. No argument means toggle.
func (a Action) Toggle(current bool) bool {
	switch strings.ToLower(a.Arg(0)) {
	case "on":
		return true
	case "off":
		return false
	}
	return !current
}

// ActionName names an action as a translation table spells it. Each has a constant.
// The names insert-seven-bit and insert-eight-bit are read as ActionInsert.
type ActionName string
