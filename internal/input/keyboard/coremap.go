package keyboard

import (
	"slices"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/unicode/keysym"
)

// coreKeymap builds a Keymap from the core protocol's two mappings, by the
// rules of its section 5, "Keyboards".
func coreKeymap(first xproto.Keycode, keys *xproto.GetKeyboardMappingReply, mods *xproto.GetModifierMappingReply) *Keymap {
	const shift, lock = xproto.ModMaskShift, xproto.ModMaskLock
	m := &Keymap{core: true}
	ordinary := &keyType{mask: shift, levels: []levelRule{{mods: shift, level: 1}}}
	keypad := new(keyType)

	code := first
	for row := range slices.Chunk(keys.Keysyms, max(1, int(keys.KeysymsPerKeycode))) {
		var syms [4]keysym.Keysym
		for i, sym := range row[:min(len(row), len(syms))] {
			syms[i] = keysym.Keysym(sym)
		}
		for pair := range slices.Chunk(syms[:], 2) {
			if len(m.keys[code].groups) > 0 && pair[0] == keysym.None && pair[1] == keysym.None {
				break
			}
			if pair[1] == keysym.None {
				pair[0], pair[1] = pair[0].Lower(), pair[0].Upper()
			}
			group := keyGroup{ordinary, pair}
			if pair[1].IsKeypad() {
				group.kind = keypad
			}
			m.keys[code].groups = append(m.keys[code].groups, group)
		}
		code++
	}

	for i, code := range mods.Keycodes {
		bit := uint16(1) << (i / max(1, int(mods.KeycodesPerModifier)))
		m.bindModifiers(code, bit)
		if groups := m.keys[code].groups; bit == lock && len(groups) > 0 && groups[0].syms[0] == keysym.ShiftLock {
			*ordinary = keyType{mask: shift | lock, levels: []levelRule{
				{mods: shift, level: 1}, {mods: lock, level: 1}, {mods: shift | lock, level: 1},
			}}
		}
	}
	numLock := uint8(m.Bits.NumLock)
	*keypad = keyType{mask: shift | numLock, levels: []levelRule{{mods: shift, level: 1}}}
	if numLock != 0 {
		keypad.levels = append(keypad.levels, levelRule{mods: numLock, level: 1})
	}
	m.findLatinGroups()
	return m
}
