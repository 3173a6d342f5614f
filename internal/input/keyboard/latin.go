package keyboard

import (
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/unicode/keysym"
)

// findLatinGroups notes which groups have the Latin alphabet. The letter c stands for it.
func (m *Keymap) findLatinGroups() {
	for code := range m.keys {
		for n := 0; n < maxGroups && len(m.keys[code].groups) > 0; n++ {
			sym, _ := m.keys[code].group(n).lookup(0)
			m.latin[n] = m.latin[n] || sym == 'c'
		}
	}
}

// ascii returns the keysym that shortcuts go by, for a key that gives sym in
// group n: sym if it is ASCII, or else what another group has there. A group
// of another script also gives up the signs that it has in the letters' places,
// and falls back on a US keyboard.
func (m *Keymap) ascii(code xproto.Keycode, n int, sym keysym.Keysym, state uint16) keysym.Keysym {
	entry, us := &m.keys[code], keysym.Keysym(usKey(code, state&xproto.ModMaskShift != 0))
	foreign := !m.latin[n] && us != keysym.None && (sym.Rune() >= ' ' && sym.Rune() != del || sym.IsDead() || sym == keysym.None)
	if sym <= '~' && (!foreign || us.Lower() == us.Upper()) {
		return sym
	}
	for i, g := range entry.groups {
		if other, _ := g.lookup(state); other >= ' ' && other <= '~' && (m.latin[i] || !foreign) {
			return other
		}
	}
	if foreign {
		return us
	}
	return sym
}

// usKey returns the character at a key's place on a US keyboard, or 0. The evdev
// and the older XFree86 keycodes agree on these keys.
func usKey(code xproto.Keycode, shifted bool) rune {
	const first = 10
	row := "1234567890-=  qwertyuiop[]  asdfghjkl;'` \\zxcvbnm,./"
	if shifted {
		row = `!@#$%^&*()_+  QWERTYUIOP{}  ASDFGHJKL:"~ |ZXCVBNM<>?`
	}
	if i := int(code) - first; i >= 0 && i < len(row) && row[i] != ' ' {
		return rune(row[i])
	}
	return 0
}
