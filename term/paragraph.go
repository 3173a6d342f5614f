package term

// A paragraph is a line and those that it wraps into.

// applyBidi gives the cursor's paragraph the current value of some bidi
// settings, if the cursor is at its start.
func (t *Terminal) applyBidi(settings Bidi) {
	if t.x != 0 || t.continuesParagraph() {
		return
	}
	for _, r := range t.screen.rows[t.y:] {
		r.setFlags(bidiFlags(settings), bidiFlags(t.modes.Bidi&settings))
		if !r.has(lineWrapped) {
			return
		}
	}
}

// continuesParagraph reports whether the line above wraps into the cursor's row.
func (t *Terminal) continuesParagraph() bool {
	if t.y > 0 {
		return t.screen.rows[t.y-1].has(lineWrapped)
	}
	return !t.modes.AlternateScreen && t.LineInfo(t.ScreenTop()-1).Wrapped
}
