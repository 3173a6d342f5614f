package fontfile

import (
	"cmp"
	"runtime/debug"

	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/language"
)

// Placed is a glyph of a shaped cluster.
type Placed struct {
	ID GlyphID
	// Rune is the character that it stands for, or the first of them.
	Rune rune
	X, Y int
	// Anchored says that the font's own rules moved it.
	Anchored bool
}

type shaper struct {
	font   *harfbuzz.Font
	buffer *harfbuzz.Buffer
}

// Shape applies the font's substitutions and mark positions to a cluster in a language, and
// returns its glyphs and its width.
func (f *Face) Shape(text []rune, lang string) (glyphs []Placed, advance int) {
	defer f.catch("layout tables", debug.SetPanicOnFault(true))
	if f.shaper == nil {
		parsed := f.parse("GDEF", "GSUB", "GPOS")
		if parsed == nil {
			return nil, 0
		}
		f.shaper = &shaper{harfbuzz.NewFont(f.instance(parsed)), harfbuzz.NewBuffer()}
	}
	b := f.shaper.buffer
	b.Clear()
	b.ClusterLevel = harfbuzz.Characters
	b.Flags = harfbuzz.RemoveDefaultIgnorables | harfbuzz.DoNotinsertDottedCircle
	b.AddRunes(text, 0, len(text))
	b.Props.Language = language.NewLanguage(cmp.Or(lang, "und"))
	b.GuessSegmentProperties()
	b.Shape(f.shaper.font, nil)
	positions := f.table("GPOS") != nil
	for i, info := range b.Info[:min(len(b.Info), maxShaped)] {
		pos := b.Pos[i]
		glyphs = append(glyphs, Placed{
			ID: GlyphID(info.Glyph), Rune: text[info.Cluster],
			X: advance + int(pos.XOffset), Y: int(pos.YOffset),
			Anchored: positions && (pos.XOffset != 0 || pos.YOffset != 0),
		})
		advance += int(pos.XAdvance)
	}
	return glyphs, advance
}

// maxShaped bounds the glyphs that a font can make of one cluster.
const maxShaped = 64

// HasLocalForms reports whether the face has the feature locl, by which glyphs depend on the
// language. It parses nothing.
func (f *Face) HasLocalForms() bool {
	defer f.catch("layout tables", debug.SetPanicOnFault(true))
	gsub := f.table("GSUB")
	if gsub == nil || gsub.u16(6) == 0 {
		return false
	}
	features := gsub[gsub.u16(6):]
	for i := range features.u16(0) {
		if string(features.slice(2+6*i, 4)) == "locl" {
			return true
		}
	}
	return false
}
