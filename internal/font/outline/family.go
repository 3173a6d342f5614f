package outline

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"gxterm/internal/font/fontconfig"
	"gxterm/internal/font/fontindex"
)

const regularWeight, mediumWeight, boldWeight = 400, 500, 700

// family is the faces that go by one name.
type family struct {
	faces []*fontindex.Entry
	// plain draws text that is neither bold nor italic.
	plain *fontindex.Entry
	// slanted says that plain text is to be in italics, and heavy that it is to be bold though the plain face is not.
	slanted, heavy bool
	name           *faceName // nil for a fallback

	// These are set for fallbacks. preference is 0 unless fontconfig lists the family, and highest for its first.
	preference int
	class      class
}

// newFamily picks the plain face by its weight and slant.
func newFamily(faces []*fontindex.Entry, weight int, slanted bool) *family {
	f := &family{faces: faces, slanted: slanted}
	f.plain = f.nearest(weight, fontconfig.NormalWidth, slanted)
	f.heavy = weight >= boldWeight && f.plain.Weight <= mediumWeight
	return f
}

// askedWeight returns the weight of plain text. It is regular if that is the family's usual face, whatever weight that states.
func (f *family) askedWeight() int {
	switch {
	case f.heavy:
		return boldWeight
	case f.plain.Weight == f.nearest(regularWeight, f.plain.Width, f.slanted).Weight && f.plain.Weight < boldWeight:
		return regularWeight
	}
	return f.plain.Weight
}

// atSize returns the face to use for e at a size. That is e, unless each size of the family's bitmaps has a file of its own.
func (f *family) atSize(e *fontindex.Entry, pixels float64) *fontindex.Entry {
	if !e.Is(fontindex.Bitmap) {
		return e
	}
	misfit := func(e *fontindex.Entry) float64 { return math.Abs(float64(e.NearestSize(pixels)) - pixels) }
	best := misfit(slices.MinFunc(f.faces, func(a, b *fontindex.Entry) int { return cmp.Compare(misfit(a), misfit(b)) }))
	if misfit(e) == best {
		return e
	}
	sized := family{faces: slices.DeleteFunc(slices.Clone(f.faces), func(e *fontindex.Entry) bool { return misfit(e) != best })}
	return sized.nearest(e.Weight, e.Width, e.Is(fontindex.Italic))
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

// hasIcons reports whether the family can be trusted with a private-use character. Many fonts keep
// spare forms of letters at those codes, which would be drawn in the place of a missing icon.
func (f *family) hasIcons() bool {
	const powerline = 0xE0A0
	switch {
	case f.name != nil && !f.name.generic:
		return true
	case isUnifont(f.plain) || f.isConScript():
		return false
	}
	return f.plain.MainScript() == 0 || IsIconFamily(f.plain.Family) || f.plain.Is(fontindex.Monospaced) && f.plain.MayHave(powerline)
}

// IsIconFamily reports whether a family's name says that it has icons.
func IsIconFamily(name string) bool {
	name = strings.ToLower(name) + " "
	return slices.ContainsFunc([]string{"nerd", " nf ", " nfm ", "powerline", "awesome", "icon", "material", "siji"},
		func(word string) bool { return strings.Contains(name, word) })
}

// isUnifont reports whether the face is a bitmap of 16 pixels in the form of outlines. It has
// nearly every character, and is the last resort.
func isUnifont(e *fontindex.Entry) bool { return strings.HasPrefix(e.Family, "Unifont") }
