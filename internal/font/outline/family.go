package outline

import (
	"cmp"
	"slices"
	"strings"

	"gxterm/internal/font/fontindex"
)

// family is the faces that go by one name.
type family struct {
	faces []*fontindex.Entry
	// plain draws text that is neither bold nor italic.
	plain *fontindex.Entry
	// slanted says that the user asked for plain text in italics.
	slanted bool
}

// newFamily picks the plain face by the style that a name asks for. It returns nil for no faces.
func newFamily(faces []*fontindex.Entry, name faceName) *family {
	if len(faces) == 0 {
		return nil
	}
	f := &family{faces: faces, slanted: name.italic}
	exact := func(e *fontindex.Entry) bool { return name.style != "" && fontindex.Fold(e.Style) == name.style }
	if i := slices.IndexFunc(faces, exact); i >= 0 {
		f.plain = faces[i]
	} else {
		f.plain = f.nearest(cmp.Or(name.weight, regularWeight), cmp.Or(name.width, normalWidth), name.italic)
	}
	return f
}

func (f *family) nearest(weight, width int, italic bool) *fontindex.Entry {
	distance := func(e *fontindex.Entry) int {
		d := 10000*max(e.Width-width, width-e.Width) + max(e.Weight-weight, weight-e.Weight)
		if e.Is(fontindex.Italic) != italic {
			d += 1000
		}
		return d
	}
	return slices.MinFunc(f.faces, func(a, b *fontindex.Entry) int { return distance(a) - distance(b) })
}

// styled returns the face that is nearest to a style.
func (f *family) styled(bold, italic bool) *fontindex.Entry {
	if !bold && !italic {
		return f.plain
	}
	weight := f.plain.Weight
	if bold {
		weight = max(boldWeight, weight+200)
	}
	return f.nearest(weight, f.plain.Width, italic || f.slanted)
}

// needsEmboldening reports whether a face of the family would not stand out as bold by itself.
func (f *family) needsEmboldening(e *fontindex.Entry) bool {
	return e.Weight < boldWeight && e.Weight < f.plain.Weight+200
}

func (f *family) nameHas(words ...string) bool {
	name := strings.ToLower(f.plain.Family)
	return slices.ContainsFunc(words, func(w string) bool { return strings.Contains(name, w) })
}

// isConScript reports whether the family fills the private use area with constructed scripts.
func (f *family) isConScript() bool {
	return f.nameHas("csur", "piqad", "klingon", "constructium", "fairfax")
}

// isUnifont reports whether the face is a bitmap of 16 pixels in the form of outlines. It has
// nearly every character, and is the last resort.
func isUnifont(e *fontindex.Entry) bool { return strings.HasPrefix(e.Family, "Unifont") }
