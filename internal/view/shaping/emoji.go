package shaping

import (
	"strings"

	"gxterm/internal/unicode/width"
	"gxterm/term"
)

// EmojiColumns returns the columns of the emoji sequence that starts in
// cells[0], or 0 if no later cell belongs to it. Without mode 2027 the parts of
// a sequence have cells of their own, as wcwidth says, but they are one picture.
func EmojiColumns(cells []term.Cell) (cols int) {
	last := &cells[0]
	if !width.MayBeEmoji(last.Rune) {
		return 0
	}
	for col := 1; col < len(cells); col++ {
		c := &cells[col]
		switch {
		case c.Tail:
			continue
		case col == 1 && width.IsRegionalIndicator(last.Rune) && width.IsRegionalIndicator(c.Rune):
		case width.IsSkinTone(c.Rune) && !width.IsSkinTone(last.Rune): // A row of swatches stays apart.
		case strings.HasSuffix(last.Cluster, joiner) && width.MayBeEmoji(c.Rune):
		default:
			return cols
		}
		cols, last = col+1, c
	}
	return cols
}
