package term

// plainLine returns the length of the text of the line that p starts with, or -1
// unless that is ASCII that fits in cols columns and ends in CR LF.
func plainLine(p []byte, cols int) int {
	if n := asciiPrefix(p); n <= cols && n+2 <= len(p) && p[n] == '\r' && p[n+1] == '\n' {
		return n
	}
	return -1
}

// passLines is the fast path for plain lines of which a screenful more follow.
// Nobody can see them on the screen, so they go straight to the scrollback. It
// returns how much of p it took, and how far it is useless to ask again.
func (t *Terminal) passLines(p []byte) (taken, seen int) {
	if !t.scrollsPlainly() {
		return 0, 0
	}
	for ahead := 0; ; ahead++ {
		n := plainLine(p[seen:], t.cols)
		if n < 0 {
			return taken, seen
		}
		seen += n + 2
		if ahead < t.rows-1 {
			continue
		}
		if taken == 0 {
			t.scrollUp(0, t.rows-1)
			t.y = 0
		}
		n = asciiPrefix(p[taken:])
		t.history.push(&packed{text: p[taken : taken+n], cols: n})
		taken += n + 2
	}
}

// scrollsPlainly reports whether the cursor starts a fresh last row of the normal
// screen, all of which scrolls, and would write there with no style or language.
func (t *Terminal) scrollsPlainly() bool {
	if t.pen != (pen{}) || t.languages.current != 0 || t.modes.Bidi != 0 || t.position != (position{0, t.rows - 1}) || t.pendingWrap {
		return false
	}
	return t.margins == t.wholeScreen() && !t.modes.AlternateScreen && t.row().fresh()
}
