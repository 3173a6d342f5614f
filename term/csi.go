package term

// controlSequence performs the CSI sequence that final ends.
func (t *Terminal) controlSequence(final byte) {
	s := &t.parser.sequence
	old := t.modes
	switch {
	case s.tail[1] != 0:
	case s.subs != 0 && (final != 'm' || s.prefix != 0 || s.tail[0] != 0):
		// Only SGR takes subparameters.
	case s.prefix != 0:
		t.privateSequence(s, final)
	case s.tail[0] != 0:
		t.extendedSequence(s, string([]byte{s.tail[0], final}))
	case !t.motionSequence(s, final):
		t.plainSequence(s, final)
	}
	t.finishSequence(old)
}

func (t *Terminal) motionSequence(s *sequence, final byte) bool {
	switch n := s.n(0); final {
	case 'A':
		t.cursorUp(n)
	case 'B':
		t.cursorDown(n)
	case 'C':
		t.cursorForward(n)
	case 'D':
		t.cursorBackward(n)
	case 'E':
		t.cursorNextLine(n)
	case 'F':
		t.cursorPrecedingLine(n)
	case 'G', '`': // CHA, HPA
		t.cursorPosition(n-1, t.address().y)
	case 'H', 'f': // CUP, HVP
		t.cursorPosition(s.n(1)-1, n-1)
	case 'I':
		t.cursorForwardTabulation(n)
	case 'Z':
		t.cursorBackwardTabulation(n)
	case 'a': // HPR
		t.cursorPosition(t.address().x+n, t.address().y)
	case 'd': // VPA
		t.cursorPosition(t.address().x, n-1)
	case 'e': // VPR
		t.cursorPosition(t.address().x, t.address().y+n)
	default:
		return false
	}
	return true
}

func (t *Terminal) plainSequence(s *sequence, final byte) {
	switch n := s.n(0); final {
	case '@':
		t.insertCharacters(n)
	case 'J':
		t.saveBeforeErasing(s.arg(0))
		t.eraseInDisplay(s.arg(0), t.protection == isoProtection)
	case 'K':
		t.eraseInLine(s.arg(0), t.protection == isoProtection)
	case 'L':
		t.insertLines(n)
	case 'M':
		t.deleteLines(n)
	case 'P':
		t.deleteCharacters(n)
	case 'S': // SU
		t.scrollUp(t.margins.top, n)
	case 'T', '^': // SD; with several parameters or a zero, T is highlight tracking
		if final == '^' || s.count == 1 && s.raw(0) != 0 {
			t.scrollDown(t.margins.top, n)
		}
	case 'X':
		t.eraseCharacters(n)
	case 'b':
		t.repeat(n)
	case 'c':
		t.primaryAttributes(s.arg(0))
	case 'g':
		t.tabulationClear(s.arg(0))
	case 'h', 'l':
		t.setANSIModes(s, final == 'h')
	case 'i':
		t.mediaCopy(s.arg(0))
	case 'm':
		t.selectGraphicRendition(s)
	case 'n':
		t.deviceStatus(s.arg(0))
	case 'r':
		t.setTopAndBottomMargins(n, s.or(1, t.rows))
	case 's':
		t.setLeftAndRightMargins(n, s.or(1, t.cols))
	case 't':
		t.windowOperation(s)
	case 'u': // SCORC
		t.restoreCursor()
	}
}

func (t *Terminal) privateSequence(s *sequence, final byte) {
	name := []byte{s.prefix, final, 0}[:2]
	if s.tail[0] != 0 {
		name = append(name[:1], s.tail[0], final)
	}
	switch string(name) {
	case "?h", "?l":
		t.setDECModes(s, final == 'h')
	case "?s":
		t.saveDECModes(s)
	case "?r":
		t.restoreDECModes(s)
	case "?$p":
		t.reportMode("?", s.arg(0), t.decMode(s.arg(0)))
	case "?J":
		t.eraseInDisplay(s.arg(0), t.protection != noProtection)
	case "?K":
		t.eraseInLine(s.arg(0), t.protection != noProtection)
	case "?S":
		t.graphicsAttribute(s)
	case "?i":
		t.decMediaCopy(s.arg(0))
	case "?n":
		t.decDeviceStatus(s)
	case ">c":
		t.secondaryAttributes(s.arg(0))
	case "=c":
		t.tertiaryAttributes(s.arg(0))
	case ">q":
		t.reportVersion(s.arg(0))
	case ">m":
		t.setKeyModifiers(s)
	case ">n":
		t.disableKeyModifiers(s)
	case "?m":
		t.reportKeyModifiers(s)
	case ">u", "<u", "=u", "?u":
		t.kittyKeyboard(s)
	case ">t", ">T":
		t.titles.setModes(s, final == 't')
	}
}

// levelOf returns the lowest conformance level that has a sequence.
func levelOf(name string) int {
	switch {
	case name == "$p" || name == "$w" || name == "$|":
		return 3
	case name[0] == '$' || name[0] == '*' || name == "'}" || name == "'~":
		return 4
	}
	return 1
}

func (t *Terminal) extendedSequence(s *sequence, name string) {
	if t.private.level < levelOf(name) || t.rectangleSequence(s, name) {
		return
	}
	switch name {
	case " @": // SL
		t.shiftColumns(t.margins.left, -s.n(0))
	case " A": // SR
		t.shiftColumns(t.margins.left, s.n(0))
	case "'}": // DECIC
		t.shiftColumns(t.x, s.n(0))
	case "'~": // DECDC
		t.shiftColumns(t.x, -s.n(0))
	case " S":
		t.selectPresentationDirections(s.arg(0))
	case " k":
		t.selectCharacterPath(s.arg(0))
	case " q":
		t.setCursorStyle(s.arg(0))
	case "!p":
		t.softReset()
	case `"p`:
		t.setConformanceLevel(s.arg(0)-60, s.arg(1))
	case `"q`:
		t.selectCharacterProtection(s.arg(0))
	case "#{", "#p":
		t.pushRendition(s)
	case "#}", "#q":
		t.popRendition()
	case "#P":
		s.each(t.pushColors)
	case "#Q":
		s.each(t.popColors)
	case "#R":
		t.reportColorStack()
	case "$p":
		t.reportMode("", s.arg(0), t.ansiMode(s.arg(0)))
	case "$w":
		t.reportPresentationState(s.arg(0))
	case "$|":
		t.selectColumns(s.or(0, 80))
	case "*|":
		t.setLinesPerScreen(s.arg(0))
	case "'w", "'z", "'{", "'|":
		t.locatorSequence(s, name[1])
	}
}

func (t *Terminal) rectangleSequence(s *sequence, name string) bool {
	switch name {
	case "$r", "$t":
		t.changeAttributes(s, name == "$t")
	case "$v":
		t.copyRectangle(s)
	case "$x":
		t.fillRectangle(s)
	case "$z", "${":
		t.eraseRectangle(s, name == "${")
	case "*x": // DECSACE
		t.private.attributeExtent = min(s.arg(0), 2)
	case "*y":
		t.reportChecksum(s)
	case "#|":
		t.reportRendition(s)
	case "#y":
		t.selectChecksum(s.arg(0))
	default:
		return false
	}
	return true
}
