package render

import (
	"cmp"
	"strings"

	"gxterm/internal/text/width"
	"gxterm/term"
)

// Without mode 2027 the parts of an emoji sequence have cells of their own, as
// wcwidth says. They are still drawn as one picture, in the first two columns.

const zeroWidthJoiner = "\u200d"

func textOf(c *term.Cell) string { return cmp.Or(c.Cluster, string(c.Rune)) }

// emojiSequence returns the text of the sequence that starts in cells[0], and its
// columns. Those are 0 if no later cell belongs to it.
func emojiSequence(cells []term.Cell) (text string, cols int) {
	first := &cells[0]
	last := first
	for col := 1; col < len(cells); col++ {
		c := &cells[col]
		switch {
		case c.Tail:
			continue
		case col == 1 && width.IsRegionalIndicator(first.Rune) && width.IsRegionalIndicator(c.Rune):
		case width.IsSkinTone(c.Rune) && takesSkinTone(last):
		case strings.HasSuffix(last.Cluster, zeroWidthJoiner) && width.MayBeEmoji(c.Rune):
		default:
			return text, cols
		}
		text, cols, last = cmp.Or(text, textOf(first))+textOf(c), col+1, c
	}
	return text, cols
}

// takesSkinTone keeps a row of swatches apart.
func takesSkinTone(c *term.Cell) bool {
	return !width.IsSkinTone(c.Rune) && width.MayBeEmoji(c.Rune)
}
