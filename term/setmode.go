package term

import "slices"

// privateModes are the modes that matter only inside the core.
type privateModes struct {
	level           int // DECSCL: 1 for a VT100, up to 4
	attributeExtent int // DECSACE: 2 for a rectangle
	checksum        checksumOptions

	columns132         bool // 3, DECCOLM
	tabWraps           bool // 41, for a bug in more(1)
	national           bool // 42, DECNRCM
	sideMargins        bool // 69, DECLRMM
	sixelAtOrigin      bool // 80, DECSDM
	privateRegisters   bool // 1070
	sixelCursorRight   bool // 8452
	colorSchemeReports bool // 2031
	sizeReports        bool // 2048
	reportedSize       [4]int

	notification *partialNotification // nil unless one is arriving
	userKeys     *userKeys            // nil until a key is defined
	pointers     [2]stack[string]     // OSC 22, for each screen
}

// modeState is the answer to DECRQM.
type modeState int

const (
	modeUnknown modeState = iota
	modeSet
	modeReset
	modeAlwaysSet
	modeAlwaysReset
)

func stateOf(on bool) modeState { return modeReset - modeState(bit(on)) }

// SetModes changes the modes as a menu does: read Modes, change it, set it.
// It also ends a synchronized update that has timed out. A change to UTF8
// outlasts a reset.
func (t *Terminal) SetModes(m Modes) {
	if m.UTF8 != t.modes.UTF8 {
		t.initial.modes.UTF8, t.decoder = m.UTF8, utf8Decoder{}
	}
	t.screen.kitty.flags = m.KittyKeys
	t.beginChange()
	t.useAlternate(m.AlternateScreen)
	t.endChange()
	t.setVT52(m.VT52)
	m.KittyKeys = t.modes.KittyKeys
	reversed := m.ReverseVideo != t.modes.ReverseVideo
	if t.modes = m; reversed {
		t.userChangedColors()
	}
}

// DECMode reports whether a DEC private mode is set. It reaches those that Modes leaves out.
func (t *Terminal) DECMode(mode int) bool { return t.decMode(mode) == modeSet }

// SetDECMode is DECSET or DECRST, as a menu does it.
func (t *Terminal) SetDECMode(mode int, on bool) {
	t.beginChange()
	t.setDECMode(mode, on)
	t.endChange()
}

// setANSIModes is SM and RM, ECMA-48 8.3.125 and 8.3.106.
func (t *Terminal) setANSIModes(s *sequence, on bool) {
	for _, mode := range s.all() {
		switch mode {
		case 2:
			t.modes.KeyboardLocked = on
		case 4:
			t.modes.Insert = on
		case 8: // BDSM
			t.setBidi(BidiExplicit, !on)
		case 12:
			t.modes.LocalEcho = !on
		case 20:
			t.modes.NewLine = on
		}
	}
}

func (t *Terminal) ansiMode(mode int) modeState {
	switch mode {
	case 2:
		return stateOf(t.modes.KeyboardLocked)
	case 3:
		return modeReset
	case 4:
		return stateOf(t.modes.Insert)
	case 8:
		return stateOf(t.modes.Bidi&BidiExplicit == 0)
	case 12:
		return stateOf(!t.modes.LocalEcho)
	case 20:
		return stateOf(t.modes.NewLine)
	case 1, 5, 7, 10, 11, 13, 14, 15, 16, 17, 18, 19:
		return modeAlwaysReset
	}
	return modeUnknown
}

// decFlag returns where a DEC private mode is kept, if it is a plain flag.
func (t *Terminal) decFlag(mode int) *bool {
	m, p := &t.modes, &t.private
	for _, f := range [...]struct {
		mode int
		flag *bool
	}{
		{1, &m.AppCursorKeys}, {3, &p.columns132}, {4, &m.SmoothScroll}, {5, &m.ReverseVideo},
		{6, &m.Origin}, {7, &m.AutoWrap}, {12, &m.CursorBlink}, {18, &m.PrintFormFeed},
		{19, &m.PrintWholeScreen}, {25, &m.CursorVisible}, {30, &m.Scrollbar}, {40, &m.Allow132Columns},
		{41, &p.tabWraps}, {42, &p.national}, {44, &m.MarginBell}, {45, &m.ReverseWrap}, {47, &m.AlternateScreen},
		{66, &m.AppKeypad}, {67, &m.BackarrowSendsBS}, {69, &p.sideMargins}, {80, &p.sixelAtOrigin},
		{1004, &m.FocusEvents}, {1007, &m.AlternateScroll}, {1010, &m.ScrollOnOutput}, {1011, &m.ScrollOnKey},
		{1034, &m.EightBitInput}, {1035, &m.NumLock}, {1036, &m.MetaSendsEscape}, {1037, &m.DeleteSendsDEL},
		{1039, &m.AltSendsEscape}, {1040, &m.KeepSelection}, {1041, &m.SelectToClipboard},
		{1042, &m.UrgentOnBell}, {1043, &m.RaiseOnBell}, {1044, &m.KeepClipboard}, {1046, &m.AllowAlternate},
		{1047, &m.AlternateScreen}, {1049, &m.AlternateScreen}, {1070, &p.privateRegisters},
		{1243, &m.BidiSwapArrows},
		{2004, &m.BracketedPaste}, {2026, &m.Synchronized}, {2027, &m.GraphemeClusters},
		{2031, &p.colorSchemeReports}, {2048, &p.sizeReports}, {8452, &p.sixelCursorRight},
	} {
		if f.mode == mode {
			return f.flag
		}
	}
	return nil
}

var (
	trackingModes = [...]int{MouseX10: 9, MouseClicks: 1000, MouseDrags: 1002, MouseMotion: 1003}
	encodingModes = [...]int{MouseUTF8: 1005, MouseSGR: 1006, MouseURXVT: 1015, MouseSGRPixels: 1016}
	keyboardModes = [...]int{KeyboardTermcap: 1050, KeyboardSun: 1051, KeyboardHP: 1052, KeyboardSCO: 1053, KeyboardLegacy: 1060, KeyboardVT220: 1061}
)

func (t *Terminal) decMode(mode int) modeState {
	switch mode {
	case 2:
		return stateOf(!t.modes.VT52)
	case 8, 60: // DECARM is the X server's to decide; DECHCCM needs pages
		return modeAlwaysReset
	case 9, 1000, 1002, 1003:
		return stateOf(slices.Index(trackingModes[:], mode) == int(t.modes.Mouse) && !t.locator.enabled)
	case 1005, 1006, 1015, 1016:
		return stateOf(slices.Index(encodingModes[:], mode) == int(t.modes.MouseEncoding))
	case 1048:
		return stateOf(t.screen.saved.made)
	case 1050, 1051, 1052, 1053, 1060, 1061:
		return stateOf(slices.Index(keyboardModes[:], mode) == int(t.modes.Keyboard))
	case 2500:
		return stateOf(t.modes.Bidi&BidiMirrorBoxes != 0)
	case 2501:
		return stateOf(t.modes.Bidi&BidiAutodetect != 0)
	}
	if flag := t.decFlag(mode); flag != nil {
		return stateOf(*flag)
	}
	return modeUnknown
}

// setDECModes is DECSET and DECRST.
func (t *Terminal) setDECModes(s *sequence, on bool) {
	for _, mode := range s.all() {
		t.setDECMode(int(mode), on)
	}
}

func (t *Terminal) setDECMode(mode int, on bool) {
	switch mode {
	case 2:
		t.setVT52(!on)
	case 3:
		t.setColumnMode(on)
	case 6:
		t.modes.Origin = on
		t.cursorPosition(0, 0)
	case 9, 1000, 1002, 1003:
		t.locator.enabled = false
		t.modes.Mouse = MouseTracking(bit(on) * slices.Index(trackingModes[:], mode))
	case 1005, 1006, 1015, 1016:
		if e := MouseEncoding(slices.Index(encodingModes[:], mode)); on {
			t.modes.MouseEncoding = e
		} else if t.modes.MouseEncoding == e {
			t.modes.MouseEncoding = MouseBytes
		}
	case 47, 1047, 1048, 1049:
		t.setScreenMode(mode, on)
	case 69:
		t.setSideMarginMode(on)
	case 1046:
		t.modes.AllowAlternate = on
		t.useAlternate(on && t.modes.AlternateScreen)
	case 1050, 1051, 1052, 1053, 1060, 1061:
		t.modes.Keyboard = KeyboardType(bit(on) * slices.Index(keyboardModes[:], mode))
	case 25: // These two come with each frame of a full-screen program, so they are not looked up.
		t.modes.CursorVisible = on
	case 2026:
		t.modes.Synchronized = on
	case 2048:
		t.setSizeReports(on)
	case 2500:
		t.setBidi(BidiMirrorBoxes, on)
	case 2501:
		t.setBidi(BidiAutodetect, on)
	default:
		if flag := t.decFlag(mode); flag != nil {
			*flag = on
		}
	}
}

func (t *Terminal) setScreenMode(mode int, on bool) {
	if !t.modes.AllowAlternate {
		if on && mode != 1048 {
			t.scrollPageAway(t.options.ScrollForAlternate)
		}
		return
	}
	if on && mode >= 1048 {
		t.saveCursor()
	}
	if !on && mode == 1047 && t.modes.AlternateScreen {
		t.clearScreen()
	}
	if mode != 1048 {
		t.useAlternate(on)
	}
	if on && mode == 1049 {
		t.clearScreen()
	}
	if !on && mode >= 1048 {
		t.restoreCursor()
	}
}

// setBidi switches some of the settings that new paragraphs get.
func (t *Terminal) setBidi(settings Bidi, on bool) {
	t.modes.Bidi &^= settings
	if on {
		t.modes.Bidi |= settings
	}
	t.applyBidi(settings)
}

// selectPresentationDirections is SPD, ECMA-48 8.3.126. Only the two with horizontal lines from the top down are known.
func (t *Terminal) selectPresentationDirections(directions int) {
	switch directions {
	case 0:
		t.selectCharacterPath(1)
	case 3:
		t.selectCharacterPath(2)
	}
}

// selectCharacterPath is SCP, ECMA-48 8.3.111. Path 0 is the terminal's own.
func (t *Terminal) selectCharacterPath(path int) {
	if path <= 2 {
		t.setBidi(BidiLeftToRight, path == 1)
		t.setBidi(BidiRightToLeft, path == 2)
	}
}

// setColumnMode is DECCOLM.
func (t *Terminal) setColumnMode(wide bool) {
	if !t.modes.Allow132Columns {
		return
	}
	t.clearScreen()
	t.resetMargins()
	t.cursorPosition(0, 0)
	t.setColumnsPerPage(80 + 52*bit(wide))
}

// selectColumns is DECSCPP.
func (t *Terminal) selectColumns(cols int) {
	if t.modes.Allow132Columns || t.allows(opSetSizeChars) {
		t.setColumnsPerPage(cols)
	}
}

func (t *Terminal) setColumnsPerPage(cols int) {
	if cols == 80 || cols == 132 {
		t.private.columns132 = cols == 132
		if cols != t.cols {
			t.requestSize(cols, t.rows)
		}
	}
}

// setLinesPerScreen is DECSNLS and DECSLPP.
func (t *Terminal) setLinesPerScreen(rows int) {
	if rows >= 1 && rows <= 255 && t.allows(opSetLines) {
		t.requestSize(t.cols, rows)
	}
}

// setSideMarginMode is DECLRMM.
func (t *Terminal) setSideMarginMode(on bool) {
	t.private.sideMargins = on && t.private.level >= 4
	if t.private.sideMargins {
		t.resetLineSizes()
	} else {
		t.margins.left, t.margins.right = 0, t.cols-1
	}
}

// saveDECModes is XTSAVE.
func (t *Terminal) saveDECModes(s *sequence) {
	if t.stacks.modes == nil {
		t.stacks.modes = map[int]bool{}
	}
	for _, mode := range s.all() {
		if mode == 1048 {
			t.setDECMode(1048, true)
			t.stacks.modes[1048] = false
		} else if state := t.decMode(int(mode)); state != modeUnknown {
			t.stacks.modes[int(mode)] = state == modeSet
		}
	}
}

// restoreDECModes is XTRESTORE.
func (t *Terminal) restoreDECModes(s *sequence) {
	for _, mode := range s.all() {
		if on, ok := t.stacks.modes[int(mode)]; ok && (mode == 1048 || t.decMode(int(mode)) != stateOf(on)) {
			t.setDECMode(int(mode), on)
		}
	}
}

// reportMode is DECRQM.
func (t *Terminal) reportMode(prefix string, mode int, state modeState) {
	t.atLevel(3, func() { t.sendSequence(prefix, "$y", mode, int(state)) })
}

// setCursorStyle is DECSCUSR. Style 0 is the user's own.
func (t *Terminal) setCursorStyle(style int) {
	switch {
	case style == 0:
		t.modes.CursorShape, t.modes.CursorBlink = t.initial.modes.CursorShape, t.initial.modes.CursorBlink
	case style <= 6:
		t.modes.CursorShape, t.modes.CursorBlink = CursorShape((style-1)/2), style%2 == 1
	}
}
