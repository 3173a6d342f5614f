package resources

import (
	"slices"
	"strings"

	"gxterm/internal/unicode/keysym"
)

// KeyFor names a key that performs just that action, as in "Ctrl+Shift+C". It is empty if there is none.
func (t *Translations) KeyFor(action Action) string {
	is := func(a Action) bool {
		return a.Name == action.Name && (slices.Equal(a.Args, action.Args) || len(action.Args) == 0 && a.Arg(0) == "toggle")
	}
	for i := range t.bindings {
		b := &t.bindings[i]
		if b.kind != KeyPress || b.keysym == 0 || len(b.actions) != 1 || !is(b.actions[0]) {
			continue
		}
		// An earlier line may have taken the key.
		name, state := b.keyName()
		if got := t.Match(Event{Kind: KeyPress, State: state, Keysym: uint32(b.keysym)}); len(got) == 1 && is(got[0]) {
			return name
		}
	}
	return ""
}

// keyName also returns the state of the event, on a keyboard with the usual modifiers.
func (b *binding) keyName() (name string, state uint16) {
	state = uint16(b.on)
	for _, m := range [...]struct {
		bits modifiers
		mask uint16
		name string
	}{
		{maskControl, maskControl, "Ctrl"}, {modAlt | modMeta | maskMod1, maskMod1, "Alt"},
		{modSuper | modHyper | maskMod4, maskMod4, "Super"}, {maskMod3, maskMod3, "Mod3"}, {maskMod5, maskMod5, "Mod5"},
		{maskShift, maskShift, "Shift"},
	} {
		if b.on&m.bits != 0 {
			name, state = name+m.name+"+", state|m.mask
		}
	}
	key := b.keysym.String()
	if r := b.keysym.Rune(); r > ' ' && r < 0x7f && !b.keysym.IsKeypad() {
		key = string(r)
	}
	switch b.keysym {
	case keysym.Return:
		key = "Enter"
	case keysym.Prior:
		key = "PageUp"
	case keysym.Next:
		key = "PageDown"
	}
	return name + strings.ToUpper(key[:1]) + key[1:], state
}
