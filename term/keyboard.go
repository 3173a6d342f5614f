package term

// keyModifier returns where a resource of XTMODKEYS is kept, or nil.
func (m *Modes) keyModifier(resource int) *int8 {
	switch resource {
	case 1:
		return &m.ModifyCursorKeys
	case 2:
		return &m.ModifyFunctionKeys
	case 4:
		return &m.ModifyOtherKeys
	}
	return nil
}

func (t *Terminal) resetKeyModifiers() {
	m, initial := &t.modes, &t.initial.modes
	m.ModifyCursorKeys, m.ModifyFunctionKeys = initial.ModifyCursorKeys, initial.ModifyFunctionKeys
	m.ModifyOtherKeys = initial.ModifyOtherKeys
}

// setKeyModifiers is XTMODKEYS.
func (t *Terminal) setKeyModifiers(s *sequence) {
	switch value := t.modes.keyModifier(s.raw(0)); {
	case s.raw(0) == omitted:
		t.resetKeyModifiers()
	case value == nil:
	case s.raw(1) == omitted:
		*value = *t.initial.modes.keyModifier(s.raw(0))
	default:
		*value = int8(min(s.raw(1), 3-bit(s.raw(0) == 4)))
	}
}

// disableKeyModifiers is the form of XTMODKEYS that ends in n.
func (t *Terminal) disableKeyModifiers(s *sequence) {
	resource := s.raw(0)
	if resource == omitted {
		resource = 2
	}
	if value := t.modes.keyModifier(resource); value != nil {
		*value = int8(-bit(resource != 4))
	}
}

// reportKeyModifiers is XTQMODKEYS.
func (t *Terminal) reportKeyModifiers(s *sequence) {
	for _, resource := range s.all() {
		if value := t.modes.keyModifier(int(resource)); value != nil {
			t.sendSequence(">", "m", int(resource), max(int(*value), 0))
		}
	}
}

// kittyStack is a screen's state in the kitty keyboard protocol.
type kittyStack struct {
	flags KittyFlags
	saved stack[KittyFlags]
}

// kittyKeyboard pushes, pops, changes or reports the flags.
func (t *Terminal) kittyKeyboard(s *sequence) {
	k := &t.screen.kitty
	flags := KittyFlags(s.arg(0)) & (2*KittyText - 1)
	switch s.prefix {
	case '>':
		k.saved.push(k.flags)
		k.flags = flags
	case '<':
		for range min(s.n(0), maxStack+1) {
			k.flags, _ = k.saved.pop()
		}
	case '?':
		t.sendSequence("?", "u", int(k.flags))
	case '=':
		switch s.n(1) {
		case 1:
			k.flags = flags
		case 2:
			k.flags |= flags
		case 3:
			k.flags &^= flags
		}
	}
	t.modes.KittyKeys = k.flags
}
