package term

import (
	"slices"
	"unicode/utf8"

	"gxterm/internal/unicode/width"
)

// A plainLine is text alone that fits in a row and ends in CR LF.
type plainLine struct {
	size, cols   uint16 // without its end
	wide, marked bool
}

// passage is the memory of passLines.
type passage struct {
	lines []plainLine // a ring of those that may yet stay on the screen
	text  []byte
}

// passLines is the fast path for plain lines that are followed by enough others
// to fill the scrolling region. Nobody can see them on the screen, so they go
// straight to the scrollback, or nowhere if the region has none. It returns how
// much of p it took, and how much it looked at: no line that starts in the rest
// of that has enough after it.
func (t *Terminal) passLines(p []byte) (taken, seen int) {
	height, saves := t.margins.bottom-t.margins.top+1, t.savesLines(t.margins.top)
	if len(p) < 2*height || !t.scrollsPlainly() {
		return 0, 0
	}
	t.passage.lines = slices.Grow(t.passage.lines[:0], height)
	ring, cols := t.passage.lines[:height], t.cols
	for at, full := 0, false; ; {
		rest := p[seen:]
		n := asciiPrefix(rest)
		l := plainLine{size: uint16(n), cols: uint16(n)}
		if n < len(rest) && rest[n] >= utf8.RuneSelf {
			l = t.unicodeLine(rest, n)
			n = int(l.size)
		} else if n > cols {
			return taken, seen
		}
		if n+2 > len(rest) || rest[n] != '\r' || rest[n+1] != '\n' {
			return taken, seen
		}
		ring[at], seen = l, seen+n+2
		if at++; at == height {
			if !full {
				// The region's old rows scroll away first. If rows are being saved, the cursor's
				// empty row is left out: the first of the lines is saved in its place.
				t.scrollUp(t.margins.top, height-bit(saves))
				t.y = t.margins.top
			}
			at, full = 0, true
		}
		if full {
			if l = ring[at]; saves {
				t.saveLine(l, p[taken:][:l.size])
			}
			taken += int(l.size) + 2
		}
	}
}

// unicodeLine measures as much of p as may be a plainLine. Its first n bytes are ASCII.
func (t *Terminal) unicodeLine(p []byte, n int) plainLine {
	if !t.modes.UTF8 || !t.modes.AutoWrap || t.modes.GraphemeClusters || t.options.CJKWidth {
		return plainLine{}
	}
	first, _ := utf8.DecodeRune(p[n:])
	wide, measure := width.Of(first) == 2, width.Narrow
	if wide {
		measure = width.Wide
	}
	s := measure(p[:min(len(p), maxMarkedBytes)], t.cols)
	return plainLine{uint16(s.Size), uint16(s.Cells), wide, s.Marked}
}

func (t *Terminal) saveLine(l plainLine, text []byte) {
	line := packed{text: text, cols: int(l.cols)}
	switch {
	case l.wide:
		t.passage.text = append(append(t.passage.text[:0], opWide), text...)
		line.text, line.flags = t.passage.text, lineHasWide
	case l.marked:
		t.passage.text = appendMarked(t.passage.text[:0], text)
		line.text = t.passage.text
	}
	t.history.push(&line)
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
	tracks := t.y < t.rows-1 && (len(t.anchors) > 0 || t.images.placedBelow(t.y))
	return t.pen == pen{} && t.modes.Bidi == 0 && !tracks && t.row().fresh()
}
