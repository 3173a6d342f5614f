package outline

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/go-text/typesetting/harfbuzz"

	"gxterm/internal/font/fontfile"
	"gxterm/internal/font/fontindex"
	"gxterm/internal/font/raster"
	"gxterm/internal/unicode/script"
	"gxterm/internal/unicode/width"
	"gxterm/langtag"
)

// WordQuery is a word and the cells that it owns.
type WordQuery struct {
	Text []rune // in logical order
	WordStyle
	Cells int
}

// cellOf returns the cell of a character of the text, counted from the left.
func (q *WordQuery) cellOf(index int) int {
	cell := -1
	for _, r := range q.Text[:index+1] {
		cell += width.Of(r)
	}
	if cell = min(max(cell, 0), q.Cells-1); q.Script.RightToLeft {
		return q.Cells - 1 - cell
	}
	return cell
}

// WordStyle is what chooses the face for a word.
type WordStyle struct {
	Script       *script.Script
	Lang         langtag.Tag
	Bold, Italic bool
}

// Words shapes and draws words with the faces of a Set. It remembers faces and
// outlines without limit, so the caller must replace it from time to time.
type Words struct {
	set      *Set
	usual    map[WordStyle]*choice // nil where no face will do
	pens     map[wordPenKey]*wordPen
	features map[bool][]harfbuzz.Feature // with ligatures and without
	glyphs   []fontfile.Placed
	ink      raster.Path
}

// NewWords returns a Words that has loaded nothing yet.
func (s *Set) NewWords() *Words {
	return &Words{set: s, usual: map[WordStyle]*choice{}, pens: map[wordPenKey]*wordPen{}, features: map[bool][]harfbuzz.Feature{}}
}

// Draw shapes a word with one face and fits it to its cells: at its natural
// size from the side where it starts, or narrowed evenly. Letters that stand apart
// share any spare room, and so stay near their cells. It reports false if no face has the word.
func (w *Words) Draw(q WordQuery) (Bitmap, bool) {
	s := w.set
	ch, advance := w.shape(q)
	if ch == nil {
		return Bitmap{}, false
	}
	p := w.pen(ch.font, q.Script)
	room, natural := float32(q.Cells*s.cell.Width), float32(advance)*p.scale
	var spacing float32
	if q.Script.LettersStandApart() && natural < room {
		spacing, natural = (room-natural)/float32(q.Cells), room
	}
	ink := w.ink[:0]
	for _, g := range w.glyphs {
		start := len(ink)
		ink = append(ink, p.outline(g.ID, g.Y)...)
		x := float32(g.X) * p.scale
		if spacing > 0 {
			x += spacing * (float32(q.cellOf(g.Index)) + 0.5)
		}
		ink[start:].Translate(x, 0)
	}
	ink = s.styleWord(ink, ch)
	fitWord(ink, natural, room, q, ch.entry.Is(fontindex.Monospaced))
	w.ink = ink
	return s.fill(ink, q.Cells, p.baseline, ch.font), s.lib.sound(ch.font)
}

// shape puts a word's glyphs in w.glyphs, and returns their face and width.
func (w *Words) shape(q WordQuery) (ch *choice, advance int) {
	if ch = w.faceFor(q); ch != nil {
		run := fontfile.Run{Lang: string(q.Lang), Script: q.Script.ID, RightToLeft: q.Script.RightToLeft && !unicode.IsDigit(q.Text[0])}
		w.glyphs, advance = ch.ShapeRun(w.glyphs[:0], q.Text, run)
		// An accent that the face lacks is left out, rather than drawn as a box.
		w.glyphs = slices.DeleteFunc(w.glyphs, func(g fontfile.Placed) bool { return g.ID == 0 })
	}
	return ch, advance
}

// faceFor returns the face of all words of a style, or for a word with a rare
// letter the first face that has it.
func (w *Words) faceFor(q WordQuery) *choice {
	usual := w.usualFor(q.WordStyle)
	if usual != nil && usual.Err() == nil && !slices.ContainsFunc(q.Text, usual.lacks) {
		return usual
	}
	return w.firstFace(q.WordStyle, slices.DeleteFunc(slices.Clone(q.Text), isInvisible), nil)
}

// HasFace reports whether a face has the common letters of a script. For
// Cyrillic it must have forms of the language that the main face has not.
func (w *Words) HasFace(style WordStyle) bool { return w.usualFor(style) != nil }

func (w *Words) usualFor(style WordStyle) *choice {
	ch, known := w.usual[style]
	if !known {
		ch = w.chooseFace(style)
		w.usual[style] = ch
	}
	return ch
}

// chooseFace prefers a face with the forms of the language, unless the user has named one for it.
func (w *Words) chooseFace(style WordStyle) *choice {
	sample := strings.ReplaceAll(style.Script.Sample, " ", "")
	if forms := style.Script.Forms(style.Lang); forms != nil {
		sample += forms.Added
		ch := w.firstFace(style, []rune(sample), func(ch choice) bool {
			return ch.step == stepNamed || ch.varies([]rune(forms.Differing), style)
		})
		switch {
		case style.Script == script.Cyrillic && (ch == nil || ch.step == stepMain && w.set.main != nil):
			return nil
		case ch != nil:
			return ch
		}
	}
	return w.firstFace(style, []rune(sample), nil)
}

// varies reports whether the face replaces the plain glyph of some characters in a language.
func (ch choice) varies(text []rune, style WordStyle) bool {
	if !ch.HasLocalForms() {
		return false
	}
	glyphs, _ := ch.ShapeRun(nil, text, fontfile.Run{Script: style.Script.ID, Lang: string(style.Lang)})
	return slices.ContainsFunc(glyphs, func(g fontfile.Placed) bool { return g.ID != ch.Glyph(g.Rune) })
}

// firstFace returns the best face that has some characters and, unless that is nil, suits.
func (w *Words) firstFace(style WordStyle, runes []rune, suits func(choice) bool) *choice {
	lib := w.set.lib
	lib.load()
	c := cluster{Query: Query{Lang: string(style.Lang), Bold: style.Bold, Italic: style.Italic, Cells: 1}, runes: runes}
	for ch := range lib.choices(&c, order{stepNamed, stepInstalled}) {
		if hasOutlines := len(ch.Outline(ch.Glyph(runes[0]))) > 0; hasOutlines && (suits == nil || suits(ch)) {
			return &ch
		}
	}
	return nil
}

// styleWord makes up for a style that the face lacks.
func (s *Set) styleWord(ink raster.Path, ch *choice) raster.Path {
	if ch.slant {
		ink.Slant(s.pixels / 3)
	}
	if ch.embolden {
		strength := s.pixels / 24
		if !s.antialias {
			strength = max(1, round(strength))
		}
		ink = ink.Embolden(strength)
	}
	return ink
}

// fitWord moves and narrows ink, drawn from the origin with an advance, to lie in room pixels.
func fitWord(ink raster.Path, advance, room float32, q WordQuery, monospaced bool) {
	box := ink.Bounds()
	left, right := min(0, box.Min.X+overhang), max(advance, box.Max.X-overhang)
	scale, spare := float32(1), room-(right-left)
	// A monospaced face is made to keep each letter in its cell, whatever the rounding of the cell.
	if spare < 0 || monospaced && spare < room/10 {
		scale, spare = room/(right-left), 0
	}
	switch {
	case q.Cells == 1:
		spare = float32(math.Floor(float64(spare / 2)))
	case !q.Script.RightToLeft:
		spare = 0
	}
	ink.Map(func(p raster.Point) raster.Point { return raster.Point{X: (p.X-left)*scale + spare, Y: p.Y} })
}
