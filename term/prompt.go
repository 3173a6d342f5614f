package term

import (
	"slices"
	"strings"
)

// shellCycle follows the marks of OSC 133.
type shellCycle struct {
	running bool       // a command's output has begun, and has not ended
	before  inputModes // at the start of that command

	// fresh are the marks that were made since the row with this stamp last changed.
	fresh Marks
	stamp Stamp
}

// markLine is OSC 133.
func (t *Terminal) markLine(text string) {
	kind, options, _ := strings.Cut(text, ";")
	if len(kind) != 1 || kind[0] < 'A' || kind[0] > 'D' || kind == "A" && continuesPrompt(options) {
		return
	}
	mark, c := MarkPrompt<<(kind[0]-'A'), &t.cycle
	fresh := t.freshMarks() | mark
	t.mark(mark)
	c.fresh, c.stamp = fresh, t.row().currentStamp(&t.stamps)
	switch {
	case mark == MarkOutput:
		c.running, c.before = true, t.inputModes()
	case mark == MarkDone && !c.running: // A shell at the far end of a connection has died at its prompt.
		t.ResetInput()
	case mark != MarkCommand && c.running:
		if c.running = false; t.inputModes() != c.before {
			t.ResetInput()
		}
	}
	if hook := t.options.Hooks.Mark; hook != nil {
		hook(mark)
	}
}

// continuesPrompt reports whether a prompt's options make it a further line, or the part on the right.
func continuesPrompt(options string) bool {
	return slices.ContainsFunc(strings.Split(options, ";"), func(o string) bool { return o == "k=s" || o == "k=c" || o == "k=r" })
}

// mark notes steps of the shell's cycle on the cursor's row.
func (t *Terminal) mark(m Marks) { t.row().setFlags(lineFlags(m), lineFlags(m)) }

// freshMarks returns the marks of the cursor's row that are for text still to come.
func (t *Terminal) freshMarks() Marks {
	if t.cycle.fresh == 0 || t.row().currentStamp(&t.stamps) != t.cycle.stamp {
		return 0
	}
	return t.cycle.fresh
}

// inputModes are the modes under which a shell would read nonsense: they
// change what keys send, or send reports that nobody has typed.
type inputModes struct {
	kitty                                   KittyFlags
	cursorKeys, functionKeys, otherKeys     int8
	mouse                                   MouseTracking
	locked, locator, focus, sizes, darkness bool
}

func (t *Terminal) inputModes() inputModes {
	m := &t.modes
	return inputModes{
		m.KittyKeys, m.ModifyCursorKeys, m.ModifyFunctionKeys, m.ModifyOtherKeys, m.Mouse,
		m.KeyboardLocked, t.locator.enabled, m.FocusEvents, t.private.sizeReports, t.private.colorSchemeReports,
	}
}

// ResetInput ends the keyboard and mouse modes, and the reports, that a program
// has left on. It leaves the text, the cursor keys' mode and bracketed paste alone.
func (t *Terminal) ResetInput() {
	m, old := &t.modes, t.modes
	t.screens[0].kitty, t.screens[1].kitty, t.locator = kittyStack{}, kittyStack{}, locator{}
	t.resetKeyModifiers()
	m.KittyKeys, m.Mouse, m.MouseEncoding, m.KeyboardLocked, m.FocusEvents = 0, 0, MouseBytes, false, false
	t.private.sizeReports, t.private.colorSchemeReports = false, false
	t.notifyModes(old)
}
