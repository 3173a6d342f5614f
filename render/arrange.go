package render

import (
	"cmp"
	"image"
	"slices"

	"gxterm/internal/view"
	"gxterm/internal/view/shaping"
	"gxterm/langtag"
	"gxterm/term"
	"gxterm/xfont"
)

// arrange has the frame laid out for the renderer's fonts.
func (r *Renderer) arrange(f *term.Frame, v *View) {
	if v.Layout == nil && r.unordered == nil {
		r.unordered = view.New(nil, view.Unordered)
	}
	if layout := cmp.Or(v.Layout, r.unordered); layout != r.layout {
		layout.Forget()
		r.layout = layout
		r.invalidate()
	}
	r.measurer = measurer{r, v.RowLanguages}
	r.layout.Arrange(f, &r.measurer)
	r.cursor = r.layout.Shown(image.Pt(f.Cursor.Col, f.Cursor.Row))
}

// followPlaces takes the places of a row's new layout. If they differ, all of it must be drawn again.
func (s *shownRow) followPlaces(laid *view.Row) {
	var places []view.Place
	if laid != nil {
		places = laid.Places
	}
	if !slices.Equal(s.places, places) {
		s.places, s.valid = append(s.places[:0], places...), false
	}
}

// measurer is the [view.Fonts] of a renderer.
type measurer struct {
	*Renderer
	languages []langtag.Tag // View.RowLanguages
}

func (m *measurer) CellWidth() int { return m.cell.Width }

func (m *measurer) Language(row int) langtag.Tag {
	if row < len(m.languages) && m.languages[row] != "" {
		return m.languages[row]
	}
	return m.fonts.Language()
}

func (m *measurer) Measure(w shaping.Word, row int, size term.LineSize) (e *shaping.Extent, ready bool) {
	deferred := m.fonts.Deferred()
	e = m.fonts.Face(cmp.Or(w.Cells[0].Lang, m.Language(row)), m.fontOf(w)).Measure(w, scaleOf(size))
	return e, m.fonts.Deferred() == deferred
}

// fontOf returns bold or italic only if all of a word is, for it has one font.
func (r *Renderer) fontOf(w shaping.Word) xfont.Style {
	font := xfont.Bold | xfont.Italic
	for i := 0; i < len(w.Cells) && font != 0; i++ {
		if style := w.Cells[i].Style; style == (term.Style{}) {
			return 0
		} else if i == 0 || style != w.Cells[i-1].Style {
			font &= r.lookOf(style, 0, true).font
		}
	}
	return font
}
