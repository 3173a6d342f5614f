package xfont

import (
	"cmp"

	"gxterm/internal/font/boxdraw"
	"gxterm/internal/view/shaping"
	"gxterm/langtag"
	"gxterm/term"
)

// FontOf names the font that draws a column of a row: a core font by its XLFD, and an outline face by its
// family and style. It is "" if no font has the character there. It waits for fonts that have not been loaded.
func (s *Set) FontOf(row []term.Cell, col int, style Style) string {
	var name string
	c := row[col]
	if c.Wide {
		style |= Wide
	}
	face := *s.Face(c.Lang, style)
	if word, ok := wordAround(row, col); ok && face.shaped(word, Single) != nil {
		return s.words(Single).FaceName(face.wordQuery(word))
	}
	face.drawnBy = &name
	if c.Cluster != "" {
		face.AppendCluster(nil, c.Cluster, Single)
	} else {
		face.findOrBox(c.Rune, Single)
	}
	if name == "" && boxdraw.Has(c.Rune) {
		return "built in"
	}
	return name
}

// wordAround returns the shaped word that a column is in, if there is one. All its letters have one font.
func wordAround(row []term.Cell, col int) (word shaping.Word, ok bool) {
	for start := 0; start <= col; start += max(len(word.Cells), 1) {
		word = shaping.Word{}
		if sc := shaping.ScriptOf(&row[start]); sc != nil {
			word = shaping.WordAt(row[start:], sc)
		}
	}
	return word, word.Script != nil
}

// noteSource tells FontOf of a glyph that comes from a core font or the console font.
func (f *Face) noteSource(kind sourceKind, font *coreFont) {
	switch {
	case f.drawnBy == nil:
	case font != nil:
		*f.drawnBy = cmp.Or(*f.drawnBy, font.name)
	case kind == fromConsole:
		*f.drawnBy = f.set.opts.Console
	}
}

// Serves reports whether the user has named a font for a language, or an outline face has its letters.
// It waits for the font index.
func (s *Set) Serves(tag langtag.Tag) bool {
	return s.namedFor(tag) != nil || s.outlines.Explain(string(tag)).Fits
}
