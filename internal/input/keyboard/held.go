package keyboard

import "gxterm/internal/unicode/keysym"

// Held knows which modifier keys are down, which an event's state does not say
// when two keys set the same modifier. The zero value has none.
type Held struct {
	keys [256]Mods
}

// Track takes each key event in order, and returns it with what Held knows.
func (h *Held) Track(key Key) Key {
	own := key.ownModifier()
	if own == 0 {
		return key
	}
	h.keys[key.Code] = 0
	for code := range h.keys {
		h.keys[code] &= key.Mods // Another window may have got the release.
		key.heldByOthers |= h.keys[code]
	}
	if key.Action != Release {
		h.keys[key.Code] = own
	}
	return key
}

// ownModifier returns the modifier that k sets while it is down.
func (k Key) ownModifier() Mods {
	switch k.Plain {
	case keysym.ShiftL, keysym.ShiftR:
		return Shift
	case keysym.ControlL, keysym.ControlR:
		return Ctrl
	case keysym.AltL, keysym.AltR:
		return Alt
	case keysym.SuperL, keysym.SuperR:
		return Super
	}
	return 0
}

// modsAfter returns the modifiers with the event's own effect, which an X
// event's state does not yet have.
func (k Key) modsAfter() Mods {
	if k.Action == Release {
		return k.Mods&^k.ownModifier() | k.heldByOthers
	}
	return k.Mods | k.ownModifier()
}
