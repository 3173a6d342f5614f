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
	"gxterm/langtag"
)

// WordQuery is a word of one script.
type WordQuery struct {
	Text []rune // in logical order
	WordStyle
}

// WordStyle is what chooses the face for a word.
type WordStyle struct {
	Script       *script.Script
	Lang         langtag.Tag
	Bold, Italic bool
}

// Words shapes and draws words with the faces of a Set. [Set.Glyph] centres one cluster in its
// cells, and [Words.ShapeCode] keeps a glyph to each cell; only a word has a width of its own.
//
// It remembers faces and outlines without limit, so the caller must replace it from time to time.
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

// WordSize is the natural size of a word, in pixels.
type WordSize struct {
	Width int
	Space int // the width of a space in the word's face
	// Starts has, for each character, how far from the start of the word its glyphs
	// start. It is -1 where they are not all beyond those of the earlier characters.
	Starts []int32
}

// setWord is a shaped word whose outlines are in Words.ink, from x = 0 to width.
type setWord struct {
	*choice
	pen *wordPen
	// A glyph at x font units is at origin + x*scale.
	origin, scale, width float32
}

// setWord shapes a word with one face. It reports false if no face has the word.
func (w *Words) setWord(q WordQuery) (setWord, bool) {
	ch, advance := w.shape(q)
	if ch == nil {
		return setWord{}, false
	}
	p := w.pen(ch.font, q.Script)
	w.ink = w.set.styleWord(p.appendWord(w.ink[:0], w.glyphs, q.Text), ch)
	box := w.ink.Bounds()
	left, right := min(0, box.Min.X+overhang), max(float32(advance)*p.scale, box.Max.X-overhang)
	word := setWord{ch, p, -left, p.scale, right - left}
	// A monospaced face is made to keep each letter in its cell, whatever the rounding of the cell.
	cell, factor := float32(w.set.cell.Width), float32(1)
	if pitch := float32(ch.Advance(ch.Glyph(' '))) * p.scale; ch.entry.Is(fontindex.Monospaced) && advance > 0 && max(pitch-cell, cell-pitch) < cell/10 {
		factor = round(float32(advance)*p.scale/pitch) * cell / word.width
	}
	word.origin, word.scale, word.width = word.origin*factor, word.scale*factor, word.width*factor
	w.ink.Map(func(at raster.Point) raster.Point { return raster.Point{X: (at.X - left) * factor, Y: at.Y} })
	return word, true
}

// Measure shapes a word with one face. It reports false if no face has the word.
func (w *Words) Measure(q WordQuery) (WordSize, bool) {
	word, ok := w.setWord(q)
	if !ok {
		return WordSize{}, false
	}
	size := WordSize{
		Width:  max(int(round(word.width)), 1),
		Space:  max(int(round(float32(word.Advance(word.Glyph(' ')))*word.scale)), 1),
		Starts: slices.Repeat([]int32{-1}, len(q.Text)),
	}
	backwards := q.runsRightToLeft()
	if backwards {
		slices.Reverse(w.glyphs)
	}
	// firsts[i] is the first character that any glyph from i on stands for.
	firsts, first := make([]int, len(w.glyphs)), len(q.Text)
	for i, g := range slices.Backward(w.glyphs) {
		first = min(first, g.Index)
		firsts[i] = first
	}
	passed := -1 // the last character that an earlier glyph stands for
	for i, g := range w.glyphs {
		x := word.origin + float32(g.X)*word.scale
		if backwards {
			x = word.width - x - float32(word.Advance(g.ID))*word.scale
		}
		if firsts[i] > passed && int(round(x)) < size.Width {
			size.Starts[firsts[i]] = int32(round(x))
		}
		passed = max(passed, g.Index)
	}
	return size, w.set.lib.sound(word.font)
}

// Draw draws a word within a width in pixels, narrowed evenly if it needs more. If it needs less,
// a lone character is centred, and more start at their script's side. It reports false if no face has the word.
func (w *Words) Draw(q WordQuery, width int) (Bitmap, bool) {
	word, ok := w.setWord(q)
	if !ok {
		return Bitmap{}, false
	}
	switch spare := float32(width) - word.width; {
	case spare < 0:
		w.ink.Scale(float32(width)/word.width, 1, raster.Point{})
	case len(q.Text) == 1:
		w.ink.Translate(float32(math.Floor(float64(spare/2))), 0)
	case q.Script.RightToLeft:
		w.ink.Translate(spare, 0)
	}
	cells := (width + w.set.cell.Width - 1) / w.set.cell.Width
	return w.set.fill(w.ink, cells, word.pen.baseline, word.font), w.set.lib.sound(word.font)
}

func (q WordQuery) runsRightToLeft() bool { return q.Script.RightToLeft && !unicode.IsDigit(q.Text[0]) }

// shape puts a word's glyphs in w.glyphs, and returns their face and width.
func (w *Words) shape(q WordQuery) (ch *choice, advance int) {
	if ch = w.faceFor(q); ch != nil {
		run := fontfile.Run{Lang: string(q.Lang), Script: q.Script.ID, RightToLeft: q.runsRightToLeft()}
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
