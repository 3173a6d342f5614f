package resources

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"gxterm/internal/config/declared"
	"gxterm/internal/unicode/keysym"
)

// Translations is a table of key and pointer bindings.
type Translations struct {
	bindings []binding
	base     *Translations            // the table without a keymap
	keymaps  map[string]*Translations // shared by all tables of a Config
}

// Match returns the actions of the first binding that fits the event, or nil.
// An ordinary key press gives ActionInsert. The caller must not change the result.
func (t *Translations) Match(ev Event) []Action {
	if ev.Modifiers == (ModifierMap{}) {
		ev.Modifiers = ModifierMap{Meta: maskMod1, Alt: maskMod1, NumLock: maskMod2, Super: maskMod4, Hyper: maskMod4}
	}
	for i := range t.bindings {
		if b := &t.bindings[i]; b.kind == ev.Kind && b.fitsDetail(&ev) && b.fitsModifiers(&ev) {
			return b.actions
		}
	}
	return nil
}

// Keymap returns the table to use after the action keymap(name).
func (t *Translations) Keymap(name string) *Translations { return cmp.Or(t.keymaps[name], t.base) }

// modifiers is a set of modifiers. The low 16 bits are those of an X event's
// state; the others stand for modifiers that only a ModifierMap can place.
type modifiers uint32

// The bits of an X event's state.
const (
	maskShift = 1 << iota
	maskLock
	maskControl
	maskMod1
	maskMod2
	maskMod3
	maskMod4
	maskMod5
	maskButton1

	maskButtons = 31 * maskButton1
	maskAll     = 32*maskButton1 - 1 // higher bits hold the keyboard's group
)

const (
	modMeta modifiers = 1 << (16 + iota)
	modAlt
	modSuper
	modHyper
	modNumLock
)

// binding is one line of a table.
type binding struct {
	kind      EventKind
	on, off   modifiers
	exclusive bool // no other modifier may be held
	exactKey  bool // the keysym must be the one that the modifiers select
	anyButton bool // motion counts only with a button held
	keysym    keysym.Keysym
	button    uint8
	clicks    int
	orMore    bool // more clicks count too
	actions   []Action
}

func (b *binding) fitsDetail(ev *Event) bool {
	clicks := max(ev.Clicks, 1)
	switch {
	case b.clicks > 1 && (clicks < b.clicks || clicks > b.clicks && !b.orMore):
		return false
	case b.anyButton:
		return ev.State&maskButtons != 0
	case b.keysym == 0:
		return b.button == 0 || b.button == ev.Button
	case b.exactKey:
		return b.keysym == keysym.Keysym(ev.Keysym)
	}
	same := func(k uint32) bool { return keysym.Keysym(k).Lower() == b.keysym }
	return same(ev.Keysym) || slices.ContainsFunc(ev.OtherKeysyms[:], same)
}

func (b *binding) fitsModifiers(ev *Event) bool {
	on, off := uint16(b.on), uint16(b.off)
	m := ev.Modifiers
	for i, mask := range [...]uint16{m.Meta, m.Alt, m.Super, m.Hyper, m.NumLock} {
		switch bit := modMeta << i; {
		case b.on&bit != 0 && ev.State&mask == 0:
			return false
		case b.on&bit != 0:
			on |= ev.State & mask
		case b.off&bit != 0:
			off |= mask
		}
	}
	if b.exclusive {
		free := on | m.NumLock
		if b.exactKey {
			free |= maskShift | maskLock
		}
		if ev.Kind == ButtonRelease {
			free |= maskButton1 << (ev.Button - 1)
		}
		off |= maskAll &^ free
	}
	return ev.State&on == on && ev.State&off == 0
}

func (l *loader) translations(fullscreen Switch) *Translations {
	omitted := get(l, "omitTranslation", listOf(parseBindingGroup))
	if fullscreen == Never {
		omitted = append(omitted, "fullscreen")
	}
	if !l.boolean("shiftFonts") {
		omitted = append(omitted, "shift-fonts")
	}
	var defaults, xterms, ours []binding
	for _, group := range declared.DefaultBindings {
		if slices.ContainsFunc(omitted, func(start string) bool { return strings.HasPrefix(group.Name, start) }) {
			continue
		}
		bindings := parseTable(group.Table).bindings
		if defaults = append(defaults, bindings...); slices.Contains(declared.KeyGroupsNotInXterm, group.Name) {
			ours = append(ours, bindings...)
		} else {
			xterms = append(xterms, bindings...)
		}
	}
	t := &Translations{keymaps: map[string]*Translations{}}
	t.base = t
	switch user := l.table(l.resource("translations")); user.merge {
	case "#override":
		t.bindings = append(user.bindings, defaults...)
	case "#augment":
		// A table that adds a key to xterm's keeps it, though gxterm has a use for it.
		t.bindings = augment(xterms, append(user.bindings, ours...))
	default:
		t.bindings = user.bindings
	}
	l.loadKeymaps(t, t.bindings)
	return t
}

// augment adds bindings below the defaults, except that one for a particular key
// or button comes before a default that only catches what is left.
func augment(defaults, added []binding) []binding {
	var particular, general []binding
	for _, b := range slices.Concat(defaults, added) {
		if b.keysym == 0 && b.button == 0 && b.on == 0 {
			general = append(general, b)
		} else {
			particular = append(particular, b)
		}
	}
	return append(particular, general...)
}

// parseBindingGroup reads an item of omitTranslation, which may be cut short.
func parseBindingGroup(text string) (string, error) {
	names := []string{"default"} // a group of xterm that is empty here
	for _, group := range declared.DefaultBindings {
		names = append(names, group.Name)
	}
	if start := strings.ToLower(text); slices.ContainsFunc(names, func(name string) bool { return strings.HasPrefix(name, start) }) {
		return start, nil
	}
	return "", errors.New(quoted(text) + " is not a group of bindings" + didYouMean(text, names))
}

// table reads a resource that holds bindings. A bad line costs only itself.
func (l *loader) table(r resource) table {
	found := l.candidates(r)
	if l.note(r, found, func(string) error { return nil }); l.report != nil {
		l.report.noteTables(found)
	}
	if len(found) == 0 || found[0].value == "" {
		return table{merge: "#override"}
	}
	t := parseTable(found[0].value)
	l.origins[r.name], l.values[r.name] = found[0].source, found[0].value
	if !l.warned[found[0].entry] {
		for _, err := range t.faults {
			l.warnings = append(l.warnings, Warning{found[0].source, r.name, err.Error()})
		}
	}
	return t
}

// maxKeymaps bounds the tables that keymap actions can bring in.
const maxKeymaps = 32

// loadKeymaps reads the tables that the keymap actions of the bindings name.
func (l *loader) loadKeymaps(base *Translations, bindings []binding) {
	for _, b := range bindings {
		for _, a := range b.actions {
			name := a.Arg(0)
			if a.Name != ActionKeymap || name == "" || name == "None" || base.keymaps[name] != nil ||
				len(base.keymaps) >= maxKeymaps || strings.Contains(name, ".") {
				continue
			}
			widget := name + "Keymap"
			class := strings.ToUpper(widget[:1]) + widget[1:]
			added := l.table(resource{name: widget + ".translations", class: class + ".Translations", within: []string{widget, class}}).bindings
			base.keymaps[name] = &Translations{slices.Concat(added, base.bindings), base, base.keymaps}
			l.loadKeymaps(base, added)
		}
	}
}
