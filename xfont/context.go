package xfont

import (
	"gxterm/internal/x11/xdraw"
)

// Context is what stands around a cell.
type Context struct {
	// BlankAfter says that the next cell is empty, so that a glyph too wide for one may use it.
	BlankAfter bool
	// Letter is the nearest letter, or 0. Punctuation and symbols that the main font lacks are
	// looked for first in its font.
	Letter rune
}

// InContext returns what to draw in the place of a glyph that has the effect Contextual: that of
// a cluster, or of r if the cluster is empty. It may cover the next cell.
func (f *Face) InContext(r rune, cluster string, scale Scale, c Context) xdraw.Glyph {
	placed := *f
	placed.context = c
	placed.context.BlankAfter = c.BlankAfter && f.style&Wide == 0
	var g xdraw.Glyph
	if cluster == "" {
		g = placed.findOrBox(r, scale)
	} else {
		g = placed.AppendCluster(nil, cluster, scale)[0]
	}
	if placed.context.BlankAfter {
		g.Effects |= xdraw.Overhang
	}
	return g
}

// room is the width at Single that the face's ink may have.
func (f *Face) room() int {
	if f.context.BlankAfter {
		return 2 * f.width()
	}
	return f.width()
}
