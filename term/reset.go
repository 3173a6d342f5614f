package term

// SoftReset is DECSTR. It leaves the text alone.
func (t *Terminal) SoftReset() {
	old := t.modes
	t.softReset()
	t.notifyModes(old)
}

// Reset is RIS. It also gives up a sequence that has only partly arrived.
func (t *Terminal) Reset() {
	old := t.modes
	t.parser, t.decoder, t.vt52.phase = parser{}, utf8Decoder{}, vt52Ground
	t.languages.scanner.Reset()
	t.beginChange()
	t.hardReset()
	t.endChange()
	t.notifyModes(old)
}

func (t *Terminal) softReset() {
	m, initial := &t.modes, &t.initial.modes
	m.AppCursorKeys, m.AppKeypad, m.KeyboardLocked = false, false, false
	m.Insert, m.Origin, m.Synchronized = false, false, false
	m.AutoWrap, m.ReverseWrap = initial.AutoWrap, initial.ReverseWrap
	m.CursorVisible = true
	m.Bidi, m.BidiSwapArrows = initial.Bidi, initial.BidiSwapArrows
	t.setCursorStyle(0)
	t.resetKeyModifiers()
	t.private.sideMargins, t.private.checksum = false, checksumOptions(t.options.Checksum)
	t.resetMargins()
	t.pen, t.protection, t.charsets = pen{}, noProtection, t.initialCharsets()
	t.screen.saved = savedCursor{}
	t.endLanguage()
	t.palette.Indexed = t.initial.palette.Indexed
}

func (t *Terminal) hardReset() {
	shrink := t.modes.Allow132Columns && t.private.columns132
	t.useAlternate(false)
	t.history.clear()
	t.loseAnchors(t.ScreenTop())
	t.pen, t.modes.Bidi = pen{}, t.initial.modes.Bidi
	t.clearScreen()
	t.screen.saved, t.screen.kitty = savedCursor{}, kittyStack{}
	t.screens[1] = screen{}
	t.languages = languages{cache: t.languages.cache, serial: t.languages.serial}
	t.languages.cache.Reset()
	t.links.clear()
	t.images.clear()
	t.stacks, t.locator = stacks{}, locator{}

	kept := t.modes
	t.softReset()
	t.resetState()
	t.modes.keepPreferences(kept)
	if shrink {
		t.requestSize(80, t.rows)
	}
}

// resetState sets what is the same in a new terminal and after RIS.
func (t *Terminal) resetState() {
	t.modes = t.initial.modes
	o := &t.options
	t.private = privateModes{
		level: o.Model / 100, checksum: checksumOptions(o.Checksum), tabWraps: o.TabWraps,
		sixelAtOrigin: o.SixelAtOrigin, sixelCursorRight: o.SixelCursorRight, privateRegisters: !o.SharedRegisters,
	}
	t.titles.modes = o.TitleModes
	t.cursor = cursor{charsets: t.initialCharsets()}
	t.resetMargins()
	t.tabs.reset()
}

// keepPreferences copies the modes that are the user's choice more than a
// program's, and that xterm's RIS leaves alone.
func (m *Modes) keepPreferences(old Modes) {
	m.EightBitInput, m.NumLock, m.DeleteSendsDEL = old.EightBitInput, old.NumLock, old.DeleteSendsDEL
	m.MetaSendsEscape, m.AltSendsEscape = old.MetaSendsEscape, old.AltSendsEscape
	m.KeepSelection, m.KeepClipboard, m.SelectToClipboard = old.KeepSelection, old.KeepClipboard, old.SelectToClipboard
	m.Allow132Columns, m.AllowAlternate = old.Allow132Columns, old.AllowAlternate
	m.Scrollbar, m.ScrollOnOutput, m.ScrollOnKey = old.Scrollbar, old.ScrollOnOutput, old.ScrollOnKey
	m.UrgentOnBell, m.RaiseOnBell, m.MarginBell = old.UrgentOnBell, old.RaiseOnBell, old.MarginBell
}

// setConformanceLevel is DECSCL.
func (t *Terminal) setConformanceLevel(level, controls int) {
	if level < 1 || level > t.options.Model/100 {
		return
	}
	t.softReset()
	t.private.level = level
	t.modes.EightBitControls = level > 1 && controls != 1
}

// screenAlignment is DECALN.
func (t *Terminal) screenAlignment() {
	t.modes.Origin = false
	t.pen.flags &= penProtected
	t.resetMargins()
	t.jump(0, 0)
	for _, r := range t.screen.rows {
		r.clear(0)
		fillCells(t.edit(r, t.cols), 'E')
	}
}
