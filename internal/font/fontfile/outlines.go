package fontfile

import (
	"errors"
	"runtime/debug"

	"github.com/go-text/typesetting/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"gxterm/internal/font/raster"
)

// outlines has two readers. The lean one works on the mapping and serves nearly all glyphs. The
// thorough one copies and parses whole tables, and is loaded only for what the lean one refuses:
// variable fonts, rare operators and untidy files.
type outlines struct {
	tried    bool
	lean     *sfnt.Font
	buffer   *sfnt.Buffer
	thorough *font.Face
}

func (f *Face) hasOutlines() bool {
	return len(f.table("glyf")) > 0 || f.table("CFF ") != nil || f.table("CFF2") != nil
}

// Outlines is equal for faces in which a glyph's number means the same shape.
type Outlines struct {
	file                 *File // which keeps another file from being mapped at the table's address
	table                *byte
	instance, unitsPerEm int
}

// Outlines identifies the face's table of outlines.
func (f *Face) Outlines() Outlines {
	defer f.catch("outlines", debug.SetPanicOnFault(true))
	for _, tag := range [...]string{"CFF ", "CFF2", "glyf"} {
		if t := f.table(tag); len(t) > 0 {
			return Outlines{f.file, &t[0], f.named, f.UnitsPerEm}
		}
	}
	return Outlines{}
}

// Outline returns the shape of a glyph. It belongs to the caller.
func (f *Face) Outline(g GlyphID) raster.Path {
	defer f.catch("outlines", debug.SetPanicOnFault(true))
	if f.err != nil || !f.hasOutlines() {
		return nil
	}
	if path, ok := f.leanOutline(g); ok {
		return path
	}
	return f.thoroughOutline(g)
}

func (f *Face) leanOutline(g GlyphID) (raster.Path, bool) {
	o := &f.outlines
	if !o.tried && f.named == 0 {
		o.tried, o.buffer = true, new(sfnt.Buffer)
		if collection, err := sfnt.ParseCollection(f.file.data); err == nil {
			o.lean, _ = collection.Font(f.index) // The thorough reader reports real damage.
		}
	}
	if o.lean == nil {
		return nil, false
	}
	// At this size, one step of the fixed-point result is one font unit.
	segments, err := o.lean.LoadGlyph(o.buffer, sfnt.GlyphIndex(g), fixed.Int26_6(f.UnitsPerEm), nil)
	if err != nil {
		return nil, false
	}
	path := make(raster.Path, len(segments))
	for i, s := range segments {
		path[i].Op = raster.Op(s.Op)
		for j, p := range s.Args {
			path[i].P[j] = raster.Point{X: float32(p.X), Y: float32(-p.Y)}
		}
	}
	return path, true
}

// thorough returns nil if the outlines cannot be parsed.
func (f *Face) thorough() *font.Face {
	if o := &f.outlines; o.thorough == nil {
		if parsed := f.parseOutlines(); parsed != nil {
			o.thorough = f.instance(parsed)
		}
	}
	return f.outlines.thorough
}

func (f *Face) thoroughOutline(g GlyphID) raster.Path {
	if f.thorough() == nil {
		return nil
	}
	outline, ok := f.thorough().GlyphDataOutline(font.GID(g))
	if !ok {
		f.fail(errors.New("bad or missing data in its outlines"))
	}
	path := make(raster.Path, len(outline.Segments))
	for i, s := range outline.Segments {
		path[i].Op = raster.Op(s.Op)
		for j, p := range s.Args {
			path[i].P[j] = raster.Point(p)
		}
	}
	return path
}
