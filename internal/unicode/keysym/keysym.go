// Package keysym names the X11 keysyms and says which character each stands
// for. Its tables are static data: nothing is built at start-up, and no lookup
// needs a server.
package keysym

//go:generate go run gen.go

import (
	"fmt"
	"slices"
	"sort"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Keysym is the meaning of a key at one shift level (X11 protocol, appendix A).
type Keysym uint32

const (
	// unicodeBase plus a code point is the keysym of that character.
	unicodeBase = 0x01000000
	// keysymBits is the width of a keysym; the protocol keeps the top bits zero.
	keysymBits = 29
)

func nameAt(i int) string { return nameText[nameOffsets[i]:nameOffsets[i+1]] }

// ByName returns the keysym that XStringToKeysym gives for name: a name such
// as "Prior", "a" or "XF86Copy", "U20AC" for a character, or "0xff0d". Case
// matters.
func ByName(name string) (Keysym, bool) {
	if i, ok := sort.Find(len(nameValues), func(i int) int { return strings.Compare(name, nameAt(i)) }); ok {
		return nameValues[i], true
	}
	if hex, ok := strings.CutPrefix(name, "U"); ok {
		n, err := strconv.ParseUint(hex, 16, 21)
		if err != nil || !utf8.ValidRune(rune(n)) || unicode.IsControl(rune(n)) {
			return None, false
		}
		if n <= 0xff {
			return Keysym(n), true
		}
		return Keysym(unicodeBase + n), true
	}
	if hex, ok := strings.CutPrefix(name, "0x"); ok {
		if n, err := strconv.ParseUint(hex, 16, keysymBits); err == nil && n != 0 {
			return Keysym(n), true
		}
	}
	if rest, ok := strings.CutPrefix(name, "XF86_"); ok {
		return ByName("XF86" + rest)
	}
	return None, false
}

// String returns a name for k that ByName accepts, or "NoSymbol".
func (k Keysym) String() string {
	i, ok := slices.BinarySearchFunc(namesByValue[:], k, func(name uint16, k Keysym) int {
		return int(nameValues[name]) - int(k)
	})
	switch {
	case ok:
		return nameAt(int(namesByValue[i]))
	case k == None:
		return "NoSymbol"
	case k > unicodeBase+0xff && k.Rune() != 0:
		return fmt.Sprintf("U%04X", k.Rune())
	}
	return fmt.Sprintf("%#x", uint32(k))
}

// Rune returns the character that k types, or 0 if it types none. Return, Tab,
// Escape and their kin give their control characters, and keypad keys what is
// printed on them.
func (k Keysym) Rune() rune {
	switch {
	case k >= ' ' && k <= '~', k >= 0xa0 && k <= 0xff:
		return rune(k)
	case k >= BackSpace && k <= Clear, k == Return, k == Escape, k == Delete,
		k == KPTab, k == KPEnter, k == KPEqual, k >= KPMultiply && k <= KP9:
		return rune(k & 0x7f)
	case k == KPSpace:
		return ' '
	case k <= 0xffff:
		if i, ok := slices.BinarySearch(legacyKeysyms[:], uint16(k)); ok {
			return rune(legacyRunes[i])
		}
	case k >= unicodeBase && utf8.ValidRune(rune(k-unicodeBase)):
		return rune(k - unicodeBase)
	}
	return 0
}

// FromRune returns the keysym that layouts use for the printable character r:
// the named one where there is one.
func FromRune(r rune) Keysym {
	if r <= 0xff {
		return Keysym(r)
	}
	if r <= 0xffff {
		if i := slices.Index(legacyRunes[:], uint16(r)); i >= 0 {
			return Keysym(legacyKeysyms[i])
		}
	}
	return Keysym(unicodeBase + r)
}

// Lower returns the lower-case form of a letter, and any other keysym unchanged.
func (k Keysym) Lower() Keysym { return k.mapCase(unicode.ToLower) }

// Upper returns the upper-case form of a letter, and any other keysym unchanged.
func (k Keysym) Upper() Keysym {
	// The micro sign is no letter to those who type it, and Georgian is written
	// without case, though Unicode pairs it with the letters of headings.
	if k == 'µ' || unicode.Is(unicode.Georgian, k.Rune()) {
		return k
	}
	return k.mapCase(unicode.ToUpper)
}

func (k Keysym) mapCase(to func(rune) rune) Keysym {
	r := k.Rune()
	switch mapped := to(r); {
	case mapped == r:
		return k
	case k >= unicodeBase && mapped > 0xff:
		return Keysym(unicodeBase + mapped)
	default:
		return FromRune(mapped)
	}
}

// IsModifier reports whether k is a shift, lock or group key.
func (k Keysym) IsModifier() bool {
	return k >= ShiftL && k <= HyperR || k >= ISOLock && k <= ISOLevel5Lock || k == ModeSwitch || k == NumLock
}

// IsKeypad reports whether k is on the numeric keypad.
func (k Keysym) IsKeypad() bool { return k >= KPSpace && k <= KPEqual }

// IsFunction reports whether k is one of F1 to F35.
func (k Keysym) IsFunction() bool { return k >= F1 && k <= F35 }

// IsDead reports whether k is a dead accent.
func (k Keysym) IsDead() bool { return k >= DeadGrave && k <= deadLast && (k < 0xfe70 || k >= 0xfe80) }
