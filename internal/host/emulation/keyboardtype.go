package emulation

import (
	"gxterm/internal/input/binding"
	"gxterm/resources"
	"gxterm/term"
)

var keyboardTypes = [...]struct {
	name   string // in keyboardType
	action resources.ActionName
}{
	term.KeyboardTermcap: {name: "tcap"},
	term.KeyboardSun:     {"sun", resources.ActionSetSunFunctionKeys},
	term.KeyboardHP:      {"hp", resources.ActionSetHPFunctionKeys},
	term.KeyboardSCO:     {"sco", resources.ActionSetSCOFunctionKeys},
	term.KeyboardLegacy:  {"legacy", resources.ActionSetOldFunctionKeys},
	term.KeyboardVT220:   {"vt220", resources.ActionSetSunKeyboard},
}

// keyboardType is the type that a terminal starts with, and returns to at a full reset.
func keyboardType(cfg *resources.Keyboard) term.KeyboardType {
	for i, t := range keyboardTypes {
		if t.name == cfg.Type {
			return term.KeyboardType(i)
		}
	}
	return term.KeyboardDefault
}

// BindKeyboardTypes adds the actions that switch the type.
func BindKeyboardTypes(actions *binding.Actions, t *term.Terminal) {
	for i, kind := range keyboardTypes {
		if kind.action == "" {
			continue
		}
		inUse := func() bool { return t.Modes().Keyboard == term.KeyboardType(i) }
		actions.Toggle(kind.action, inUse, func(on bool) {
			modes := t.Modes()
			if on {
				modes.Keyboard = term.KeyboardType(i)
			} else if inUse() {
				modes.Keyboard = term.KeyboardDefault
			}
			t.SetModes(modes)
		})
	}
}
