package term

// control performs a C0 control.
func (t *Terminal) control(b byte) {
	t.lastRune = 0
	switch b {
	case 0x05: // ENQ
		t.send(append(t.reply[:0], t.options.Answerback...))
	case '\a':
		call(t.options.Hooks.Bell)
	case '\b':
		t.moveBack(1)
	case '\t':
		t.tab()
	case '\n', '\v', '\f':
		t.autoPrint(b)
		t.lineFeed()
	case '\r':
		t.carriageReturn()
	case 0x0e: // SO
		t.charsets.gl = 1
	case 0x0f: // SI
		t.charsets.gl = 0
	}
}

// escapeSequence performs the escape sequence that final ends.
func (t *Terminal) escapeSequence(final byte) {
	tail := t.parser.tail
	if tail[0] == 0 && t.introduce(final) {
		return
	}
	old := t.modes
	switch {
	case tail[0] == 0:
		t.plainEscape(final)
	case tail[0] >= '(' && final != 'B' && t.options.NoCharsetsInUTF8 && t.modes.UTF8:
	case tail[0] >= '(':
		t.designate(tail[0], tail[1], final)
	case tail[1] == 0:
		t.extendedEscape(string([]byte{tail[0], final}))
	}
	t.finishSequence(old)
}

// introduce starts a longer control function, if final is an introducer.
func (t *Terminal) introduce(final byte) bool {
	switch final {
	case '[', 'P': // CSI, DCS
		t.parser.state, t.parser.dcs = inParams, final == 'P'
	case ']':
		t.parser.state = inCommandStart
	case '_': // APC
		t.beginString(apcString)
	case 'X', '^': // SOS, PM
		t.beginString(ignoredString)
	default:
		return false
	}
	return true
}

func (t *Terminal) plainEscape(final byte) {
	switch final {
	case '6':
		t.atLevel(4, t.backIndex)
	case '7':
		t.saveCursor()
	case '8':
		t.restoreCursor()
	case '9':
		t.atLevel(4, t.forwardIndex)
	case '=', '>': // DECKPAM, DECKPNM
		t.modes.AppKeypad = final == '='
	case 'D', 'E':
		t.nextLine(final == 'E')
	case 'F':
		if t.options.LowerLeft {
			t.cursorPosition(0, t.rows-1)
		}
	case 'H': // HTS
		t.tabs.set(t.x)
	case 'M':
		t.reverseIndex()
	case 'N', 'O': // SS2, SS3
		t.charsets.singleShift = 2 + final - 'N'
	case 'V':
		t.startProtectedArea()
	case 'W': // EPA
		t.pen.flags &^= penProtected
	case 'Z': // DECID
		t.primaryAttributes(0)
	case 'c':
		t.hardReset()
		if t.options.BellOnReset {
			call(t.options.Hooks.Bell)
		}
	case 'l':
		t.lockMemory(t.y)
	case 'm':
		t.lockMemory(0)
	case 'n', 'o': // LS2, LS3
		t.charsets.gl = 2 + final - 'n'
	case '|', '}', '~': // LS3R, LS2R, LS1R
		t.charsets.gr = 1 + '~' - final
	}
}

func (t *Terminal) extendedEscape(name string) {
	switch name {
	case " F", " G": // S7C1T, S8C1T
		t.modes.EightBitControls = name == " G" && t.private.level >= 2
	case " L", " M", " N":
		t.charsets.announce(name != " N")
	case "#3":
		t.setLineSize(DoubleHeightTop)
	case "#4":
		t.setLineSize(DoubleHeightBottom)
	case "#5":
		t.setLineSize(SingleWidth)
	case "#6":
		t.setLineSize(DoubleWidth)
	case "#8":
		t.screenAlignment()
	case "%@", "%G":
		t.modes.UTF8 = name == "%G" || t.options.LockUTF8
	case "%8": // the Linux console's old name for ESC % G
		t.modes.UTF8 = t.modes.UTF8 || t.charsets.linux
	}
}

// lockMemory is HP's memory lock, which keeps the rows above top from scrolling.
func (t *Terminal) lockMemory(top int) {
	if top < t.margins.bottom {
		t.margins.top = top
	}
}

func (t *Terminal) atLevel(level int, f func()) {
	if t.private.level >= level {
		f()
	}
}

func (t *Terminal) finishSequence(old Modes) {
	t.lastRune = 0
	t.notifyModes(old)
}

func (t *Terminal) notifyModes(old Modes) {
	if changed := t.options.Hooks.ModesChanged; changed != nil && t.modes != old {
		t.callShowing(func() { changed(old) })
	}
}

func call(hook func()) {
	if hook != nil {
		hook()
	}
}
