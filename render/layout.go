package render

import (
	"cmp"
	"unicode"

	"gxterm/internal/unicode/width"
	"gxterm/internal/view/shaping"
	"gxterm/internal/x11/xdraw"
	"gxterm/langtag"
	"gxterm/term"
	"gxterm/xfont"
)

// layOut cuts columns into runs and finds their glyphs.
func (p *rowPainter) layOut(start, end int) {
	p.runs, p.glyphs, p.face = p.runs[:0], p.glyphs[:0], faceInUse{}
	p.hasTiles, p.inkCrosses, p.row.blinks = false, false, false
	p.drawn = 0
	p.words.reset(p.laid)
	var (
		blank term.Cell
		style term.Style
		marks Highlight
		shape bool
		cur   *run
	)
	for col, next := start, 0; col < end; col = next {
		cell := &blank
		if col < len(p.row.cells) {
			cell = &p.row.cells[col]
		}
		next = col + 1
		if cell.Wide && next < len(p.row.cells) && p.row.cells[next].Tail {
			next++
		}
		left := p.leftOf(col)
		if col > start && left > p.rightOf(col) || col == 0 && left > 0 {
			p.addSlack(col)
			cur = nil
		}
		if m, s := p.marksAt(col, next), p.isShape(cell.Rune); cur == nil || cell.Style != style || m != marks || s != shape {
			style, marks, shape = cell.Style, m, s
			p.runs = append(p.runs, run{start: col, left: left, look: p.lookOf(style, marks, shape)})
			cur = &p.runs[len(p.runs)-1]
			p.row.blinks = p.row.blinks || p.blinking(style)
		}
		cur.end, cur.right = next, p.rightOf(next)
		p.hasTiles = p.hasTiles || cell.Tile.Image != nil
		if cell.Rune <= ' ' && cell.Cluster == "" || col < p.drawn {
			continue
		}
		if p.shapesCode || p.laid != nil {
			if cell = p.layOutWord(col); cell == nil {
				continue
			}
		}
		if cur.look.hidden {
			continue
		}
		font := cur.look.font
		if next-col == 2 {
			font |= xfont.Wide
		}
		if cell.Cluster != "" || width.MayBeEmoji(cell.Rune) {
			p.layOutCluster(cell, col, font)
		} else if g := p.faceFor(cell.Lang, font).Glyph(cell.Rune, p.scale); g.Effects&xdraw.Contextual == 0 {
			p.place(g, col)
		} else {
			p.placeInContext(cell.Rune, "", col)
		}
	}
	if p.rightOf(end) < end*p.pitch {
		p.addSlack(end)
	}
}

// addSlack adds a run for the pixels that a phrase leaves over before a column. They
// have the background of the column that they belong to, but never the cursor.
func (p *rowPainter) addSlack(col int) {
	slack, owner := run{start: col, end: col, right: p.leftOf(col)}, col
	if col > 0 {
		slack.left = p.rightOf(col)
		if col >= len(p.row.places) || int(p.row.places[col].Edge) > slack.left {
			owner--
		}
	}
	var cell term.Cell
	if owner < len(p.row.cells) {
		cell = p.row.cells[owner]
	}
	if cell.Rune > ' ' {
		cell.Style.Underline, cell.Style.Attrs = term.UnderlineNone, cell.Style.Attrs&^(term.Strike|term.Overline)
	}
	slack.look = p.lookOf(cell.Style, p.marksAt(col, col)&^anyCursor, false)
	p.runs = append(p.runs, slack)
}

// layOutCluster finds the glyphs of a cell that may have several characters, or start an emoji sequence.
func (p *rowPainter) layOutCluster(cell *term.Cell, col int, font xfont.Style) {
	cluster := cell.Cluster
	if cols := shaping.EmojiColumns(p.row.cells[col:]); cols > 0 {
		// The one picture takes the first two columns.
		cluster = string(shaping.AppendText(nil, p.row.cells[col:col+cols]))
		font, p.drawn, p.inkCrosses = font|xfont.Wide, col+cols, true
	}
	if face := p.faceFor(cell.Lang, font); cluster == "" {
		p.cluster = append(p.cluster[:0], face.Glyph(cell.Rune, p.scale))
	} else {
		p.cluster = face.AppendCluster(p.cluster[:0], cluster, p.scale)
	}
	if len(p.cluster) == 1 && p.cluster[0].Effects&xdraw.Contextual != 0 {
		p.placeInContext(cell.Rune, cluster, col)
		return
	}
	for _, g := range p.cluster {
		p.place(g, col)
	}
}

// placeInContext places a glyph of the face in use that depends on the cells around it.
func (p *rowPainter) placeInContext(r rune, cluster string, col int) {
	p.inkCrosses = true
	context := xfont.Context{Letter: p.letterNear(col)}
	if col+1 < p.shown {
		next := &p.row.cells[col+1]
		context.BlankAfter = (next.Rune == 0 || unicode.IsSpace(next.Rune)) && next.Cluster == "" && !next.Tail && next.Tile.Image == nil
	}
	p.place(p.face.InContext(r, cluster, p.scale, context), col)
}

// letterNear returns the nearest letter before a column, or else after it, or 0 if none is near.
func (p *rowPainter) letterNear(col int) rune {
	const reach = 8
	for _, step := range [...]int{-1, 1} {
		for i, at := 0, col+step; i < reach && at >= 0 && at < p.shown; i, at = i+1, at+step {
			if r := p.row.cells[at].Rune; unicode.IsLetter(r) {
				return r
			}
		}
	}
	return 0
}

type faceInUse struct {
	*xfont.Face
	tag   langtag.Tag
	style xfont.Style
}

func (p *rowPainter) faceFor(tag langtag.Tag, style xfont.Style) *xfont.Face {
	if style != p.face.style || tag != p.face.tag || p.face.Face == nil {
		p.changeFace(tag, style)
	}
	return p.face.Face
}

func (p *rowPainter) changeFace(tag langtag.Tag, style xfont.Style) {
	p.face = faceInUse{p.fonts.Face(cmp.Or(tag, p.row.language), style), tag, style}
}

func (p *rowPainter) place(g xdraw.Glyph, col int) {
	p.inkCrosses = p.inkCrosses || g.Effects != 0
	p.glyphs = append(p.glyphs, placedGlyph{g, int32(p.leftOf(col)), int32(len(p.runs) - 1)})
}
