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
	// Rune is the character that it stands for, or the first of them, and Index its place in the text.
	Rune  rune
	Index int
	X, Y  int
	// Anchored says that the font's own rules moved it.
	Anchored bool
}

// Run says how text is to be shaped. Without a script, that and the direction are guessed.
type Run struct {
	Lang        string
	Script      language.Script
	RightToLeft bool
	Features    []harfbuzz.Feature
}

type shaper struct {
	font *harfbuzz.Font
	// The buffer keeps a plan for each language. Programs choose the languages, so their number must be bounded.
	buffer    *harfbuzz.Buffer
	languages map[string]language.Language
}

const (
	maxLanguages = 32
	// maxShaped bounds the glyphs that a font can make of one cluster, and
	// maxGrowth those of each character of a longer text.
	maxShaped, maxGrowth = 64, 4
)

// Shape applies the font's substitutions and mark positions to a cluster in a language, and
// returns its glyphs and its width.
func (f *Face) Shape(text []rune, lang string) (glyphs []Placed, advance int) {
	return f.ShapeRun(nil, text, Run{Lang: lang})
}

// ShapeRun appends the glyphs of text from left to right, and returns their width.
func (f *Face) ShapeRun(dst []Placed, text []rune, run Run) (glyphs []Placed, advance int) {
	defer f.catch("layout tables", debug.SetPanicOnFault(true))
	if f.shaper == nil {
		parsed := f.parse("GDEF", "GSUB", "GPOS")
		if parsed == nil {
			return dst, 0
		}
		f.shaper = &shaper{font: harfbuzz.NewFont(f.instance(parsed))}
	}
	b := f.shaper.shape(text, run)
	positions := f.table("GPOS") != nil
	for i := range b.Info[:min(len(b.Info), max(maxShaped, maxGrowth*len(text)))] {
		info, pos := &b.Info[i], &b.Pos[i]
		dst = append(dst, Placed{
			ID: GlyphID(info.Glyph), Rune: text[info.Cluster], Index: info.Cluster,
			X: advance + int(pos.XOffset), Y: int(pos.YOffset),
			Anchored: positions && (pos.XOffset != 0 || pos.YOffset != 0),
		})
		advance += int(pos.XAdvance)
	}
	return dst, advance
}

func (s *shaper) shape(text []rune, run Run) *harfbuzz.Buffer {
	lang, known := s.languages[run.Lang]
	if !known {
		if s.buffer == nil || len(s.languages) >= maxLanguages {
			s.buffer, s.languages = harfbuzz.NewBuffer(), map[string]language.Language{}
		}
		lang = language.NewLanguage(cmp.Or(run.Lang, "und"))
		s.languages[run.Lang] = lang
	}
	b := s.buffer
	b.Clear()
	b.ClusterLevel = harfbuzz.Characters
	b.Flags = harfbuzz.RemoveDefaultIgnorables
	b.AddRunes(text, 0, len(text))
	b.Props = harfbuzz.SegmentProperties{Language: lang, Script: run.Script, Direction: harfbuzz.LeftToRight}
	if run.RightToLeft {
		b.Props.Direction = harfbuzz.RightToLeft
	} else if run.Script == 0 {
		b.Flags |= harfbuzz.DoNotinsertDottedCircle // A lone cell has no room for one.
		b.Props.Direction = 0
		b.GuessSegmentProperties()
	}
	b.Shape(s.font, run.Features)
	return b
}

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
