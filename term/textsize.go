package term

import (
	"strings"
	"unicode/utf8"

	"gxterm/internal/unicode/width"
	"gxterm/langtag"
)

// printSized is OSC 66, kitty's text sizing: keys with values between colons, a
// semicolon, and text. Only the width is honoured, so scaled text has the normal size.
func (t *Terminal) printSized(command string) {
	keys, text, _ := strings.Cut(command, ";")
	cols := 0
	for key := range strings.SplitSeq(keys, ":") {
		if value, ok := strings.CutPrefix(key, "w="); ok && len(value) == 1 && value[0] >= '0' && value[0] <= '7' {
			cols = int(value[0] - '0')
		}
	}
	switch text = langtag.Strip(printable(text)); {
	case cols == 0:
		for _, r := range text {
			t.print(r)
		}
	case text != "" && t.makeRoomForBlock(cols):
		t.printBlock(text, cols)
	}
	t.lastRune = 0 // REP could not repeat the width.
}

// makeRoomForBlock moves the cursor to where cols columns fit in one row, and reports whether there is such a place.
func (t *Terminal) makeRoomForBlock(cols int) bool {
	r, edge := t.makeRoom(1)
	switch {
	case t.x+cols <= edge:
	case cols > edge-t.margins.left:
		return false
	case !t.modes.AutoWrap:
		t.x = edge - cols
	default:
		// The columns that are left over must not become part of the text in a reflow.
		if t.pack(r).cols > t.x || !t.fullWidth() {
			t.wrap(0)
		} else {
			t.wrap(lineExact)
		}
	}
	return t.x+cols <= t.edge(t.row())
}

// printBlock writes text in exactly cols columns. Each cluster has its usual
// width, but the last that fits takes all the text that is left, and up to two columns.
func (t *Terminal) printBlock(text string, cols int) {
	if t.modes.Insert {
		t.insertCharacters(cols)
	}
	r := t.row()
	edge, cells := t.edge(r), t.span(r, t.x, t.x+cols)
	fillCells(cells, t.styled()|' ')
	for len(cells) > 0 && text != "" {
		size, w := firstCluster(text, t.options.CJKWidth)
		if size == len(text) || w >= len(cells) {
			size, w = len(text), min(len(cells), 2)
		}
		setCharacter(cells, t.styled()|t.contentOf(text[:size], w), w)
		text, cells = text[size:], cells[w:]
	}
	t.advance(cols, edge)
}

// firstCluster returns the bytes and the columns, at least one, of the grapheme cluster that starts text.
func firstCluster(text string, cjk bool) (size, cols int) {
	cluster := width.Cluster{CJK: cjk}
	for i, r := range text {
		if !cluster.Add(r) && i > 0 {
			return i, cols
		}
		cols = max(cluster.Width(), 1)
	}
	return len(text), cols
}

// contentOf returns what a cell holds for text that is w columns wide.
func (t *Terminal) contentOf(text string, w int) cell {
	// A packed row assumes that ASCII takes one column, so a wide ASCII character is stored as a cluster.
	if r, size := utf8.DecodeRuneInString(text); size == len(text) && (w == 1 || size > 1) {
		return cell(r)
	}
	return t.interned.cluster([]byte(strings.ToValidUTF8(text[:min(len(text), maxClusterBytes)], "")))
}
