package keyboard

import (
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/unicode/keysym"
)

const (
	// groupShift is where XKB puts the two group bits in an event's state.
	groupShift = 13
	maxGroups  = 4
)

// ModifierBits says which bits of an X modifier state carry each meaning. A
// field is zero if no key has that meaning.
type ModifierBits struct {
	Alt, Meta, Super, Hyper, NumLock, ModeSwitch uint16
}

// Keymap maps keycodes to keysyms. The zero value has no keys.
type Keymap struct {
	Bits ModifierBits
	keys [256]keyEntry
	// core says that Mode_switch selects the group, as there are no group bits.
	core bool
	// latin says which groups have the Latin alphabet.
	latin [maxGroups]bool
}

// keyEntry is one key: a list of keysyms for each group, and how to choose
// among them (XKB protocol, chapter 7).
type keyEntry struct {
	groups []keyGroup
	// outOfRange has the XKB rule for a group that the key lacks.
	outOfRange uint8
}

type keyGroup struct {
	kind *keyType
	syms []keysym.Keysym
}

// keyType selects a shift level from the modifiers in mask.
type keyType struct {
	mask   uint8
	levels []levelRule
}

type levelRule struct {
	mods, level uint8
	// preserve has the modifiers that still apply after selecting the level.
	preserve uint8
}

// lookup returns the keysym for state, and the modifiers used up to select it.
func (g keyGroup) lookup(state uint16) (sym keysym.Keysym, consumed uint16) {
	var rule levelRule
	for _, r := range g.kind.levels {
		if r.mods == uint8(state)&g.kind.mask {
			rule = r
			break
		}
	}
	if int(rule.level) < len(g.syms) && g.syms[rule.level] != keysym.VoidSymbol {
		sym = g.syms[rule.level]
	}
	return sym, uint16(g.kind.mask &^ rule.preserve)
}

// group returns the key's group that serves for the keyboard's group n.
func (k *keyEntry) group(n int) keyGroup {
	const clamp, redirect = 0x40, 0x80
	switch {
	case n < len(k.groups):
	case k.outOfRange&redirect != 0:
		if n = int(k.outOfRange >> 4 & 3); n >= len(k.groups) {
			n = 0
		}
	case k.outOfRange&clamp != 0:
		n = len(k.groups) - 1
	default:
		n %= len(k.groups)
	}
	return k.groups[n]
}

// Lookup resolves a key event. The result's Action is Press.
func (m *Keymap) Lookup(code xproto.Keycode, state uint16) Key {
	key := Key{Code: code, State: state, Mods: m.Bits.mods(state), altIsMeta: m.Bits.Alt&m.Bits.Meta != 0}
	entry := &m.keys[code]
	if len(entry.groups) == 0 {
		return key
	}
	n := int(state >> groupShift & (maxGroups - 1))
	if m.core && state&m.Bits.ModeSwitch != 0 {
		n = 1
	}
	group := entry.group(n)
	sym, consumed := group.lookup(state)
	left := state &^ consumed
	if left&xproto.ModMaskControl != 0 {
		sym = m.ascii(code, n, sym, state)
	}
	if left&xproto.ModMaskLock != 0 {
		sym = sym.Upper()
	}
	key.Sym = sym
	key.usesCtrl = state&consumed&xproto.ModMaskControl != 0

	plain := state &^ (xproto.ModMaskShift | xproto.ModMaskLock | xproto.ModMaskControl | m.Bits.Alt | m.Bits.Meta)
	key.Plain, _ = group.lookup(plain)
	key.Shifted, _ = group.lookup(plain | xproto.ModMaskShift)
	key.Latin, key.otherScript = m.ascii(code, n, key.Plain, plain), !m.latin[n]
	return key
}

func (b ModifierBits) mods(state uint16) Mods {
	var mods Mods
	// In the order of the bits of Mods.
	for i, bits := range [...]uint16{
		xproto.ModMaskShift, b.Alt, xproto.ModMaskControl, b.Super, b.Hyper &^ b.Super, b.Meta &^ b.Alt,
		xproto.ModMaskLock, b.NumLock,
	} {
		if state&bits != 0 {
			mods |= 1 << i
		}
	}
	return mods
}

// bindModifiers notes that the key with this code sets the X modifiers in bits.
func (m *Keymap) bindModifiers(code xproto.Keycode, bits uint16) {
	// Shift, Lock and Control keep their own meaning, whatever keys set them.
	bits &^= xproto.ModMaskShift | xproto.ModMaskLock | xproto.ModMaskControl
	for _, group := range m.keys[code].groups {
		for _, sym := range group.syms {
			switch sym {
			case keysym.AltL, keysym.AltR:
				m.Bits.Alt |= bits
			case keysym.MetaL, keysym.MetaR:
				m.Bits.Meta |= bits
			case keysym.SuperL, keysym.SuperR:
				m.Bits.Super |= bits
			case keysym.HyperL, keysym.HyperR:
				m.Bits.Hyper |= bits
			case keysym.NumLock:
				m.Bits.NumLock |= bits
			case keysym.ModeSwitch:
				m.Bits.ModeSwitch |= bits
			}
		}
	}
}
