package outline

import (
	"unicode"
	"unicode/utf8"

	"github.com/go-text/typesetting/language"
	"golang.org/x/text/unicode/norm"

	"gxterm/internal/unicode/width"
)

// maxClusterRunes bounds the work for one cell.
const maxClusterRunes = 32

// cluster is a Query, prepared for looking up.
type cluster struct {
	Query
	// runes is the text with its marks composed where Unicode has a character for that.
	runes []rune
	emoji bool
	// pixels is the size of the font. If it is 0, fonts that have only bitmaps are passed over.
	pixels float64
}

func newCluster(q Query) cluster {
	c := cluster{Query: q}
	c.Cells = min(max(q.Cells, 1), 2)
	text := q.Text
	// A lone character stays as it is: normalizing would replace compatibility ideographs, which
	// exist for the sake of their shape.
	if utf8.RuneCountInString(text) > 1 {
		text = norm.NFC.String(text)
	}
	c.runes = []rune(text)
	c.runes = c.runes[:min(len(c.runes), maxClusterRunes)]
	c.emoji = len(c.runes) > 0 && width.IsEmoji(string(c.runes))
	return c
}

func (c *cluster) base() rune { return c.runes[0] }

// isRegional reports whether the cluster should come from a CJK language's own face.
func (c *cluster) isRegional() bool { return !c.emoji && (isCJK(c.base()) || c.Cells == 2) }

// decomposed returns the cluster with its first letter taken apart, or nil if that has no parts.
func (c *cluster) decomposed() []rune {
	parts := []rune(norm.NFD.String(string(c.base())))
	if len(parts) < 2 || !isAccent(parts[1]) {
		return nil
	}
	return append(parts, c.runes[1:]...)
}

// selector returns the variation selector of a cluster that is one character and one such, or 0.
func (c *cluster) selector() rune {
	if len(c.runes) == 2 && IsGlyphSelector(c.runes[1]) {
		return c.runes[1]
	}
	return 0
}

// IsGlyphSelector reports whether r is a variation selector, other than the two that choose between text and emoji.
func IsGlyphSelector(r rune) bool { return r >= 0xFE00 && r <= 0xFE0D || r >= 0xE0100 && r <= 0xE01EF }

// isInvisible reports whether a character only steers the drawing of others.
func isInvisible(r rune) bool {
	return r >= 0x200B && r <= 0x200F || r >= 0x202A && r <= 0x202E || r >= 0x2060 && r <= 0x206F ||
		r == 0x034F || r == 0xFEFF || r >= 0xE0000 && r <= 0xE0FFF || unicode.Is(unicode.Variation_Selector, r)
}

// isBlank reports whether a character is meant to leave its cell empty.
func isBlank(r rune) bool {
	return unicode.IsSpace(r) || isInvisible(r) || r == 0x3164 || r == 0xFFA0
}

// isAccent reports whether a character is a combining mark that belongs to no one script, and so
// may be taken from another font than its base.
func isAccent(r rune) bool {
	return r >= 0x0300 && r <= 0x036F || r >= 0x1AB0 && r <= 0x1AFF || r >= 0x1DC0 && r <= 0x1DFF ||
		r >= 0x20D0 && r <= 0x20FF || r >= 0xFE20 && r <= 0xFE2F
}

// isCJK reports whether a character belongs to the scripts and punctuation of East Asia.
func isCJK(r rune) bool {
	return r >= 0x1100 && r <= 0x11FF || r >= 0x2E80 && r <= 0x9FFF || r >= 0xA960 && r <= 0xA97F ||
		r >= 0xAC00 && r <= 0xD7FF || r >= 0xF900 && r <= 0xFAFF || r >= 0xFE30 && r <= 0xFE6F ||
		r >= 0xFF00 && r <= 0xFFEF || r >= 0x20000 && r <= 0x3FFFF
}

func isPrivate(r rune) bool { return r >= 0xE000 && r <= 0xF8FF || r >= 0xF0000 }

func isKlingon(r rune) bool { return r >= 0xF8D0 && r <= 0xF8FF }

// ScriptOf returns the ISO 15924 code of a character's script.
func ScriptOf(r rune) string { return language.LookupScript(r).String() }
