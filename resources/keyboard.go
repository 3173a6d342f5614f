package resources

import "slices"

// Keyboard describes what keys send.
type Keyboard struct {
	MetaSendsEscape     bool
	AltSendsEscape      bool
	AltIsNotMeta        bool
	EightBitInput       bool
	BackarrowKey        bool // Backspace sends BS, not DEL
	BackarrowKeyIsErase bool // Backspace sends the pty's erase character
	DeleteIsDEL         bool
	NumLock             bool
	ModifyOtherKeys     int
	ModifyCursorKeys    int
	ModifyFunctionKeys  int
	FormatOtherKeys     int
	CtrlFKeys           int
	Type                string // keyboardType: "default", "hp", "legacy", "sco", "sun", "tcap" or "vt220"

	OpenIM      bool
	InputMethod string   // empty to follow XMODIFIERS
	PreeditType []string // "OnTheSpot", "OverTheSpot", "OffTheSpot" or "Root", best first
}

func (l *loader) keyboard(modes []TTYMode) Keyboard {
	k := Keyboard{
		MetaSendsEscape:     l.boolean("metaSendsEscape"),
		AltSendsEscape:      l.boolean("altSendsEscape"),
		AltIsNotMeta:        l.boolean("altIsNotMeta"),
		EightBitInput:       l.boolean("eightBitInput"),
		BackarrowKey:        l.boolean("backarrowKey"),
		BackarrowKeyIsErase: l.boolean("backarrowKeyIsErase"),
		DeleteIsDEL:         l.boolean("deleteIsDEL"),
		NumLock:             l.boolean("numLock"),
		ModifyOtherKeys:     l.number("modifyOtherKeys", 0, 2),
		ModifyCursorKeys:    l.number("modifyCursorKeys", -1, 3),
		ModifyFunctionKeys:  l.number("modifyFunctionKeys", -1, 3),
		FormatOtherKeys:     l.number("formatOtherKeys", 0, 1),
		CtrlFKeys:           l.number("ctrlFKeys", 0, 100),
		Type:                l.keyboardType(),
		OpenIM:              l.boolean("openIm"),
		InputMethod:         l.text("inputMethod"),
		PreeditType:         get(l, "preeditType", listOf(oneOf("OnTheSpot", "OverTheSpot", "OffTheSpot", "Root"))),
	}
	if k.BackarrowKeyIsErase {
		k.BackarrowKey = slices.Contains(modes, TTYMode{"erase", '\b'})
	}
	return k
}

// keyboardType leaves the choice to the older resources while it is "unknown".
func (l *loader) keyboardType() string {
	chosen := "default"
	for _, t := range [...]struct{ name, resource string }{
		{"legacy", "oldXtermFKeys"}, {"hp", "hpFunctionKeys"}, {"sco", "scoFunctionKeys"},
		{"sun", "sunFunctionKeys"}, {"vt220", "sunKeyboard"}, {"tcap", "tcapFunctionKeys"},
	} {
		if l.boolean(t.resource) {
			chosen = t.name
		}
	}
	if name := get(l, "keyboardType", oneOf("unknown", "default", "hp", "legacy", "sco", "sun", "tcap", "vt220")); name != "unknown" {
		return name
	}
	return chosen
}
