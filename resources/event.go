package resources

// EventKind is the kind of an Event.
type EventKind uint8

// The kinds of Event.
const (
	KeyPress EventKind = iota + 1
	KeyRelease
	ButtonPress
	ButtonRelease
	Motion
)

// Event is a key or pointer event to look up in a translation table.
type Event struct {
	Kind  EventKind
	State uint16 // the modifier and button mask of the X event

	Button uint8
	Clicks int // 2 for the second press or release of a double click; 0 counts as 1

	Keysym uint32 // the keysym that the key gives in State

	// OtherKeysyms are further keysyms by which a binding may name the key: its
	// first two levels and, under a layout without Latin letters, its Latin
	// letter. Zeros are ignored.
	OtherKeysyms [3]uint32

	Modifiers ModifierMap
}

// ModifierMap says which bits of Event.State the server gives to the modifiers
// that have no fixed bit. The zero value stands for the usual assignment: Meta
// and Alt are Mod1, NumLock is Mod2, Super and Hyper are Mod4.
type ModifierMap struct {
	Meta, Alt, Super, Hyper, NumLock uint16
}
