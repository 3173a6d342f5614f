package render

import (
	"image"
	"slices"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/view"
	"gxterm/internal/x11/xconn"
	"gxterm/internal/x11/xdraw"
	"gxterm/langtag"
	"gxterm/term"
	"gxterm/xfont"
)

// Renderer draws one window.
type Renderer struct {
	canvas  *xdraw.Canvas
	fonts   *xfont.Set
	cell    xfont.Metrics
	opts    Options
	window  image.Point     // its size
	area    image.Rectangle // the pixmap, which holds the cells and nothing else
	cols    int
	scheme  scheme
	textOff bool
	// shapesCode says that ASCII goes through the font's ligatures or features.
	shapesCode bool

	layout    *view.Layout // that of the last frame, unless the fonts have changed since
	unordered *view.Layout // for views that have none
	measurer  measurer
	cursor    image.Point // the cell that the cursor is shown on

	rows  []shownRow
	blank []term.Cell // stands for the cells of every row that has had no text yet
	presentation

	marks   []mark // of the row in hand
	painter rowPainter
}

// shownRow is what a row of the pixmap was drawn from.
type shownRow struct {
	band     band
	valid    bool
	stamp    term.Stamp
	size     term.LineSize
	cells    []term.Cell
	own      []term.Cell  // holds cells, unless they are the renderer's blank ones
	serial   view.Serial  // of its layout, or 0 if it had none
	places   []view.Place // empty if its cells are on the grid
	marks    []mark
	layers   []term.Layer
	language langtag.Tag // of its untagged text
	blinks   bool
	// inkCrosses says that a glyph reaches from one cell into another, so that the row must be drawn whole.
	inkCrosses bool
}

// mark is a highlight or the cursor on some columns of a row.
type mark struct {
	start, end int
	kind       Highlight
	// cursor is also set in the dark phase, when kind is empty.
	cursor bool
}

// New returns a renderer for a window of the connection's depth and visual.
// The font set stays the caller's, and may serve several renderers.
func New(conn *xconn.Conn, window xproto.Window, fonts *xfont.Set, opts Options) *Renderer {
	r := &Renderer{canvas: xdraw.NewCanvas(conn, uint32(window)), opts: opts}
	if r.requestPixels = localRequestPixels; conn.Remote() {
		r.requestPixels = remoteRequestPixels
	}
	r.SetFonts(fonts)
	return r
}

// Close frees what the renderer has on the server.
func (r *Renderer) Close() { r.canvas.Close() }

// Resize tells the size of the window in pixels. What the cells do not cover
// is painted in the background colour by the next Draw.
func (r *Renderer) Resize(width, height int) {
	r.window = image.Pt(width, height)
	r.forgetWindow()
}

// SetFonts changes the fonts, from the next Draw on.
func (r *Renderer) SetFonts(fonts *xfont.Set) {
	r.fonts, r.cell, r.layout = fonts, fonts.Metrics(), nil
	r.canvas.FreePens() // Core fonts need none.
	r.shapesCode = fonts.ShapesCode(r.opts.Ligatures)
	r.invalidate()
}

// SetOptions changes the options, from the next Draw on.
func (r *Renderer) SetOptions(opts Options) {
	r.opts = opts
	r.SetFonts(r.fonts)
}

// maxSide is the protocol's largest coordinate.
const maxSide = 1<<15 - 1

// Draw brings the window up to date with a frame. It keeps no reference to the
// frame's rows. If nothing has changed, it sends nothing.
func (r *Renderer) Draw(f *term.Frame, v View) Blinks {
	rows := f.Rows[:min(len(f.Rows), maxSide/r.cell.Height)]
	r.fit(min(f.Cols, maxSide/r.cell.Width), len(rows))
	if r.scheme.update(f, v.Flash, r.opts.Transparency) {
		r.invalidate()
	}
	if v.TextOff != r.textOff {
		r.textOff = v.TextOff
		for i := range r.rows {
			r.rows[i].valid = r.rows[i].valid && !r.rows[i].blinks
		}
	}
	r.arrange(f, &v)
	r.scroll(rows)
	blinks := Blinks{Cursor: f.Cursor.Visible && f.Cursor.Blink}
	for y := range rows {
		r.collectMarks(f, &v, y)
		r.updateRow(y, &rows[y], r.measurer.Language(y))
		blinks.Text = blinks.Text || r.rows[y].blinks
		if r.canvas.Unsent() > earlyFlush {
			r.flush()
		}
	}
	r.canvas.Unclip()
	if r.fonts.Waiting() {
		r.invalidate() // The window keeps the last picture that was whole.
	} else {
		r.present()
	}
	r.flush()
	r.fonts.Trim()
	return blinks
}

// earlyFlush is the size from which the rows of a frame are sent before its end, so that the
// server draws them meanwhile. The window shows none of them until the last.
const earlyFlush = 64 << 10

// flush sends the new glyphs, and then the drawing that uses them.
func (r *Renderer) flush() {
	r.fonts.Flush()
	r.canvas.Flush()
}

func (r *Renderer) collectMarks(f *term.Frame, v *View, y int) {
	r.marks = r.marks[:0]
	laid := r.layout.Row(y)
	for _, s := range v.Spans {
		if s.Row == y {
			for start, end := range laid.Ranges(s.Start, s.End) {
				r.marks = append(r.marks, mark{start: start, end: end, kind: s.Kind &^ anyCursor})
			}
		}
	}
	if c, at := &f.Cursor, r.cursor; at.Y == y && c.Visible {
		m := mark{cursor: true}
		m.start, m.end = laid.Cluster(laid.Visual(at.X))
		if !c.Blink || !v.CursorOff {
			m.kind = cursorMark(c.Shape, v.Focused, v.CursorRightToLeft || laid.RightToLeft(at.X))
		}
		r.marks = append(r.marks, m)
	}
}

// updateRow redraws the columns of a row from the first that differs to the last.
func (r *Renderer) updateRow(y int, row *term.Row, language langtag.Tag) {
	shown, laid := &r.rows[y], r.layout.Row(y)
	cells, serial := row.Cells, view.Serial(0)
	if laid != nil {
		cells, serial = laid.Cells, laid.Serial
	}
	if serial != shown.serial {
		shown.followPlaces(laid)
	}
	cells = cells[:min(len(cells), r.cols)]
	start, end := 0, r.cols
	if shown.valid && shown.size == row.Size && shown.language == language && len(shown.cells) == len(cells) {
		start, end = 0, 0
		if row.Stamp == 0 || row.Stamp != shown.stamp || serial != shown.serial {
			start, end = differing(shown.cells, cells)
			if shown.own != nil {
				copy(shown.cells[start:end], cells[start:end])
			} else if start < end {
				r.keep(shown, cells)
			}
		}
		if !slices.Equal(shown.marks, r.marks) {
			start, end = covering(start, end, shown.marks)
			start, end = covering(start, end, r.marks)
		}
	} else {
		r.keep(shown, cells)
	}
	shown.valid, shown.stamp, shown.serial, shown.size, shown.language = true, row.Stamp, serial, row.Size, language
	shown.marks = append(shown.marks[:0], r.marks...)
	start, end = shown.followLayers(row.Layers, start, end)
	if start, end = max(start, 0), min(end, r.cols); start < end {
		deferred := r.fonts.Deferred()
		r.onWindow[y].damage(r.painter.paint(r, y, start, end))
		shown.valid = r.fonts.Deferred() == deferred && !r.painter.words.pending // A row with stand-ins is drawn again.
	}
}

// keep notes the cells that a row is drawn from. A row gets storage with its first text.
func (r *Renderer) keep(shown *shownRow, cells []term.Cell) {
	if shown.own == nil && slices.Equal(cells, r.blank) {
		shown.cells = r.blank
		return
	}
	shown.own = append(shown.own[:0], cells...)
	shown.cells = shown.own
}

// differing returns the columns between the equal starts and the equal ends of two rows of one length.
func differing(a, b []term.Cell) (start, end int) {
	end = len(a)
	for start < end && a[start] == b[start] {
		start++
	}
	for start < end && a[end-1] == b[end-1] {
		end--
	}
	return start, end
}

// covering widens some columns, which may be none, to take in marks.
func covering(start, end int, marks []mark) (int, int) {
	for _, m := range marks {
		if start >= end {
			start, end = m.start, m.end
		} else if m.start < m.end {
			start, end = min(start, m.start), max(end, m.end)
		}
	}
	return start, end
}
