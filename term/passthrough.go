package term

import "bytes"

// plainLine returns the length of the text of the line that p starts with, or -1
// unless that is ASCII that fits in cols columns and ends in CR LF.
func plainLine(p []byte, cols int) int {
	if n := asciiPrefix(p); n <= cols && n+2 <= len(p) && p[n] == '\r' && p[n+1] == '\n' {
		return n
	}
	return -1
}

// passLines is the fast path for plain lines that are followed by enough others
// to fill the scrolling region. Nobody can see them on the screen, so they go
// straight to the scrollback, or nowhere if the region has none. It returns how
// much of p it took, and how much it looked at: no line that starts in the rest
// of that has enough after it.
func (t *Terminal) passLines(p []byte) (taken, seen int) {
	if !t.scrollsPlainly() {
		return 0, 0
	}
	height := t.margins.bottom - t.margins.top + 1
	lines := 0
	for n := plainLine(p, t.cols); n >= 0; n = plainLine(p[seen:], t.cols) {
		lines, seen = lines+1, seen+n+2
	}
	if lines < height {
		return 0, seen
	}
	taken = linesBack(p[:seen], height-1)
	// The cursor's empty row stays only if it stands for the first line saved.
	saves := t.savesLines(t.margins.top)
	t.scrollUp(t.margins.top, height-bit(saves))
	t.y = t.margins.top
	for rest := p[:taken*bit(saves)]; len(rest) > 0; {
		n := bytes.IndexByte(rest, '\r')
		t.history.push(&packed{text: rest[:n], cols: n})
		rest = rest[n+2:]
	}
	return taken, seen
}

// linesBack returns where the last n lines of p start. It ends in LF, and has more lines than that.
func linesBack(p []byte, n int) int {
	end := len(p)
	for range n {
		end = bytes.LastIndexByte(p[:end-1], '\n') + 1
	}
	return end
}

// scrollsPlainly reports whether the cursor starts the last row of the region, and
// plain lines written there would be saved just as they come, or not at all.
func (t *Terminal) scrollsPlainly() bool {
	if t.position != (position{0, t.margins.bottom}) || t.languages.current != 0 || !t.fullWidth() {
		return false
	}
	if !t.savesLines(t.margins.top) {
		return !t.row().has(lineSize)
	}
	// What is tracked below the region would have to get new line numbers.
	tracks := t.y < t.rows-1 && (len(t.anchors) > 0 || t.images.kitty != nil)
	return t.pen == pen{} && t.modes.Bidi == 0 && !tracks && t.row().fresh()
}
