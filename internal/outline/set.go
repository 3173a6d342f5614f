package outline

import "errors"

// Set is a main face at one size, with the faces for languages and the fallbacks behind it.
type Set struct{ cell Metrics }

// Open loads the main face. It fails only if no outline font at all can be used.
func Open(Request) (*Set, error) { return nil, errors.New("no outline font is installed") }

// ForCell returns a Set whose glyphs fit the cell of a core font. It touches no file until a
// glyph is asked for. The request's size and resolution are ignored.
func ForCell(cell Metrics, _ Request) *Set { return &Set{cell} }

// Metrics returns the size of a cell.
func (s *Set) Metrics() Metrics { return s.cell }

// Points returns the size of a Set made by Open or WithSize.
func (s *Set) Points() float64 { return 0 }

// WithSize returns the same faces at another size in points, whatever size their names give.
func (s *Set) WithSize(float64) *Set { return s }

// Doubled returns the same faces in a cell twice as wide and high, for double-size lines.
func (s *Set) Doubled() *Set { return s }

// Glyph draws a cluster from the best face that has it. Box-drawing characters and the like
// come from package boxdraw. If no font has the cluster, Glyph returns a visible box and false.
func (s *Set) Glyph(Query) (Bitmap, bool) { return Bitmap{}, false }

// LanguageGlyph is like Glyph, but tries only the faces that the user named for the language
// or that are made for it, and returns a blank bitmap if none of them has the cluster.
func (s *Set) LanguageGlyph(Query) (Bitmap, bool) { return Bitmap{}, false }

// Explain tells how the face for a language is chosen.
func (s *Set) Explain(string) Explanation { return Explanation{} }
