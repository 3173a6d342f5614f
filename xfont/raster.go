package xfont

import (
	"image"

	"gxterm/internal/font/boxdraw"
	"gxterm/internal/font/outline"
	"gxterm/internal/graphics/resample"
	"gxterm/internal/x11/xdraw"
)

func (f *Face) key(kind sourceKind, owner uint16, code rune, scale Scale) glyphKey {
	key := glyphKey{code: code, owner: owner, kind: kind, form: uint8(f.style) | uint8(scale)<<4}
	if f.context.BlankAfter {
		key.form |= styles
	}
	return key
}

// factors returns how many times wider and higher than usual the characters of a scale are.
func (s Scale) factors() (x, y int) {
	switch s {
	case Single:
		return 1, 1
	case DoubleWidth:
		return 2, 1
	}
	return 2, 2
}

// store caches a picture, or nil for a glyph that its source lacks. The picture is already of the scale's size.
func (f *Face) store(key glyphKey, picture image.Image, scale Scale) cached {
	sx, _ := scale.factors()
	entry := f.set.cache.upload(f.set.rowPart(picture, 0, sx*f.room(), scale), sx*f.width())
	f.set.cache.store(key, "", entry)
	return entry
}

// uploadBitmap uploads what facesAt(scale) has drawn for some cells, which are width pixels wide at that scale.
func (s *Set) uploadBitmap(b outline.Bitmap, width int, scale Scale) xdraw.Glyph {
	return s.cache.upload(s.rowPart(s.pictureOf(b, scale), b.Left, b.Left+b.Width, scale), width).glyph
}

// rowPart returns the part of a picture that falls in the row, between two columns of pixels. It may move the picture.
func (s *Set) rowPart(picture image.Image, left, right int, scale Scale) image.Image {
	row := image.Rect(left, 0, right, s.metrics.Height)
	var up image.Point
	if scale == DoubleBottom {
		up.Y = row.Dy()
	}
	switch p := picture.(type) {
	case *image.Alpha:
		p.Rect = p.Rect.Sub(up)
		return p.SubImage(row)
	case *image.RGBA:
		p.Rect = p.Rect.Sub(up)
		return p.SubImage(row)
	case xdraw.Subpixels:
		p.Rect = p.Rect.Sub(up)
		return xdraw.Subpixels{RGBA: p.SubImage(row).(*image.RGBA)}
	}
	return nil
}

// outlineGlyph draws a cluster, or r if there is none. A glyph that is deferred is found, and blank.
func (f *Face) outlineGlyph(kind sourceKind, r rune, cluster string, scale Scale) (xdraw.Glyph, bool) {
	s := f.set
	if s.outlineMain && kind == fromOutline && cluster == "" {
		// The cell may be higher than the face's own, and lines must still meet.
		if g, ok := f.boxGlyph(r, scale); ok {
			return g, true
		}
	}
	// Languages share a glyph where they cannot differ, so that a change of language redraws little.
	tag, class := f.language.tag, f.ownClass
	switch {
	case f.named:
	case cluster == "" && r < 0x80:
		tag, class = "", 0
	case f.style&Wide != 0 && !f.han:
		tag, class = s.opts.Language, f.usualClass
	}
	q := outline.Query{Text: cluster, Lang: string(tag), BlankAfter: f.context.BlankAfter, DrawnBy: f.drawnBy}
	key, detail := f.key(kind, class, r, scale), cluster
	if cluster == "" && f.context.Letter != 0 {
		// The letters of one script share a font.
		q.Letter, detail = f.context.Letter, outline.ScriptOf(f.context.Letter)
	}
	entry, ok := s.cache.lookup(key, detail)
	if ok && f.drawnBy == nil {
		return entry.glyph, entry.found
	}
	name := clusterKey{key, detail}
	if s.isDecoding(name) || (r >= 0x80 || cluster != "") && !s.afford(1) {
		return xdraw.Glyph{}, true
	}
	q.Cells, q.Bold, q.Italic = f.width()/s.metrics.Width, f.style&Bold != 0, f.style&Italic != 0
	if cluster == "" {
		q.Text = string(r)
	}
	if ok { // Only the font's name is wanted.
		drawerOf(s.facesAt(scale), kind)(q)
		return entry.glyph, entry.found
	}
	q.DecodeLater = f.drawnBy == nil && s.decodesLater()
	b, found := drawerOf(s.facesAt(scale), kind)(q)
	switch {
	case b.Decode != nil:
		s.decodeLater(&decoding{name: name, bitmap: b, cells: q.Cells, scale: scale})
		return xdraw.Glyph{}, true
	case found:
		entry = s.entryOf(b, q.Cells, scale)
	}
	if b.Color {
		s.pace.allowance -= pictureCost
		s.pace.pictures++
	}
	s.cache.store(key, detail, entry)
	return entry.glyph, entry.found
}

// facesAt returns the outline faces that draw at a scale.
func (s *Set) facesAt(scale Scale) *outline.Set {
	if scale == Single {
		return s.outlines
	}
	if s.doubled == nil {
		s.doubled = s.outlines.Doubled()
	}
	return s.doubled
}

func drawerOf(faces *outline.Set, kind sourceKind) func(outline.Query) (outline.Bitmap, bool) {
	switch kind {
	case fromOwnOutline:
		return faces.LanguageGlyph
	case fromVariant:
		return faces.VariantGlyph
	}
	return faces.Glyph
}

// entryOf uploads what facesAt(scale) has drawn for one cell or two.
func (s *Set) entryOf(b outline.Bitmap, cells int, scale Scale) cached {
	sx, _ := scale.factors()
	entry := cached{s.uploadBitmap(b, sx*cells*s.metrics.Width, scale), !b.Color || s.cache.extension() != nil}
	if b.Left < 0 || b.Left+b.Width > cells*s.facesAt(scale).Metrics().Width {
		entry.glyph.Effects |= xdraw.Overhang
	}
	if b.Contextual {
		entry.glyph.Effects |= xdraw.Contextual
	}
	return entry
}

// pictureOf turns what facesAt(scale) has drawn into a picture of the scale's size, in the coordinates of its cell.
func (s *Set) pictureOf(b outline.Bitmap, scale Scale) image.Image {
	shift := s.metrics.Baseline - s.outlines.Metrics().Ascent
	if scale != Single {
		shift *= 2
	}
	bounds := image.Rect(0, 0, b.Width, b.Height).Add(image.Pt(b.Left, b.Top+shift))
	to := bounds
	if scale == DoubleWidth {
		to.Min.Y, to.Max.Y = to.Min.Y/2, (to.Max.Y+1)/2
	}
	if !b.Color && !b.Subpixel {
		return resample.Mask(&image.Alpha{Pix: b.Pix, Stride: b.Width, Rect: bounds}, to)
	}
	picture := resample.Picture(&image.RGBA{Pix: b.Pix, Stride: 4 * b.Width, Rect: bounds}, to)
	if b.Subpixel {
		return xdraw.Subpixels{RGBA: picture}
	}
	return picture
}

func scaleRect(r image.Rectangle, scale Scale) image.Rectangle {
	sx, sy := scale.factors()
	return image.Rect(sx*r.Min.X, sy*r.Min.Y, sx*r.Max.X, sy*r.Max.Y)
}

func (f *Face) cell(scale Scale) image.Rectangle {
	return scaleRect(image.Rect(0, 0, f.width(), f.set.metrics.Height), scale)
}

func (f *Face) boxGlyph(r rune, scale Scale) (xdraw.Glyph, bool) {
	if !boxdraw.Has(r) {
		return xdraw.Glyph{}, false
	}
	key := f.key(fromBoxes, 0, r, scale)
	entry, ok := f.set.cache.lookup(key, "")
	if !ok {
		cell := f.cell(scale)
		entry = f.store(key, boxdraw.Draw(r, cell.Dx(), cell.Dy()), scale)
	}
	return entry.glyph, true
}

// missing returns the box that stands for a character that no font has.
func (f *Face) missing(scale Scale) xdraw.Glyph {
	key := f.key(fromBoxes, 0, -1, scale)
	entry, ok := f.set.cache.lookup(key, "")
	if !ok {
		m := f.set.metrics
		box := boxdraw.Missing(f.cell(Single), m.Baseline, m.Ascent, m.Descent)
		entry = f.store(key, resample.Mask(box, scaleRect(box.Rect, scale)), scale)
	}
	return entry.glyph
}

// scaledCoreGlyph reads a placed glyph back from the server, shrinks it to a width if need be, and scales it.
func (f *Face) scaledCoreGlyph(font *coreFont, g xdraw.Glyph, width int, scale Scale) xdraw.Glyph {
	key := f.key(fromCore, font.serial, rune(g.Code), scale)
	entry, ok := f.set.cache.lookup(key, "")
	if ok {
		return entry.glyph
	}
	probe := f.set.pool.probe(font, uint16(g.Code), holdIfNear)
	switch {
	case probe == nil:
		return xdraw.Glyph{}
	case probe.picture == nil:
		return f.missing(scale)
	case font.shapes != nil:
		delete(font.probes, uint16(g.Code)) // It was wanted only for its picture.
	}
	a, box := probe.picture, probe.picture.Rect
	if g.Advance > 0 {
		a = a.SubImage(image.Rect(0, box.Min.Y, int(g.Advance), box.Max.Y)).(*image.Alpha)
	}
	to, cell := a.Rect.Add(image.Pt(int(g.X), int(g.Y))), image.Rect(0, 0, width, f.set.metrics.Height)
	if to.Dy() > cell.Dy() {
		width := max(to.Dx()*cell.Dy()/to.Dy(), 1)
		to = image.Rect(0, 0, width, cell.Dy()).Add(image.Pt((cell.Dx()-width)/2, 0))
	}
	if to.Dx() > cell.Dx() && g.Advance > 0 {
		to.Min.X, to.Max.X = 0, cell.Dx()
	}
	return f.store(key, resample.Mask(a, scaleRect(to, scale)), scale).glyph
}
