// Package fontconfig speaks fontconfig's language, as fonts-conf(5) describes it: names of fonts,
// configuration files, and the rules in those that rewrite a request. It opens no font.
package fontconfig

import (
	"maps"
	"slices"
	"strconv"
	"strings"
)

// Pattern describes a font, or a request for one: the values of each property, best first.
type Pattern map[string][]Value

// Value is a text or a number. True is 1, and false 0.
type Value struct {
	Text   string
	Number float64
	IsText bool
	// Weak says that a face with the request's language is preferred to one of this family.
	Weak bool
	// Generic says that a rule offered this family for a generic name such as monospace.
	Generic bool
	// Own says that a rule of the user or the administrator offered it, and not one of a package.
	Own bool
}

// Text returns a value that is a text.
func Text(s string) Value { return Value{Text: s, IsText: true} }

// Number returns a value that is a number.
func Number[N int | float64](n N) Value { return Value{Number: float64(n)} }

// Bool returns a value that is true or false.
func Bool(b bool) Value {
	if b {
		return Number(1)
	}
	return Number(0)
}

// Clone returns a copy that can be changed.
func (p Pattern) Clone() Pattern {
	q := Pattern{}
	maps.Copy(q, p)
	for name, values := range q {
		q[name] = slices.Clip(values)
	}
	return q
}

// Number returns the first value of a property, or otherwise if that is no number.
func (p Pattern) Number(name string, otherwise float64) float64 {
	if v := p[name]; len(v) > 0 && !v[0].IsText {
		return v[0].Number
	}
	return otherwise
}

// Text returns the first value of a property, or "".
func (p Pattern) Text(name string) string {
	if v := p[name]; len(v) > 0 {
		return v[0].Text
	}
	return ""
}

// Fill gives p the properties of other that it lacks.
func (p Pattern) Fill(other Pattern) {
	for name, values := range other {
		if len(p[name]) == 0 {
			p[name] = slices.Clip(values)
		}
	}
}

// Fold returns the form in which names are compared: without case and blanks.
func Fold(name string) string { return strings.ToLower(strings.ReplaceAll(name, " ", "")) }

// IsGeneric reports whether a family stands for a kind of font and not for a design.
func IsGeneric(family string) bool {
	switch Fold(family) {
	case "mono", "monospace", "sans", "sansserif", "sans-serif", "serif", "cursive", "fantasy", "system-ui", "systemui", "emoji", "math":
		return true
	}
	return false
}

// Values of some properties.
const (
	Regular, Medium, Bold = 80, 100, 200 // weight
	Italic, Oblique       = 100, 110     // slant
	NormalWidth           = 100
	Dual, Monospaced      = 90, 100 // spacing
)

// The values of hintstyle.
const (
	HintNone = iota
	HintSlight
	HintMedium
	HintFull
)

// The values of rgba.
const (
	OrderUnknown = iota
	OrderRGB
	OrderBGR
	OrderVerticalRGB
	OrderVerticalBGR
	OrderNone
)

// The values of lcdfilter.
const (
	FilterNone = iota
	FilterDefault
	FilterLight
	FilterLegacy
)

// constants has lines of a property and the names of its values. A name that is alone belongs to the first line that has it.
const constants = `weight thin=0 extralight=40 ultralight=40 light=50 demilight=55 semilight=55 book=75 regular=80 normal=80 medium=100 demibold=180 semibold=180 bold=200 extrabold=205 ultrabold=205 black=210 heavy=210 extrablack=215 ultrablack=215
slant roman=0 italic=100 oblique=110
width ultracondensed=50 extracondensed=63 condensed=75 semicondensed=87 normal=100 semiexpanded=113 expanded=125 extraexpanded=150 ultraexpanded=200
spacing proportional=0 dual=90 mono=100 charcell=110
rgba unknown=0 rgb=1 bgr=2 vrgb=3 vbgr=4 none=5
hintstyle hintnone=0 hintslight=1 hintmedium=2 hintfull=3
lcdfilter lcdnone=0 lcddefault=1 lcdlight=2 lcdlegacy=3
antialias antialias=1
hinting hinting=1
embeddedbitmap embeddedbitmap=1
`

// Constant returns the value that a word such as bold stands for, and its property. If property is not empty, the word must belong to that.
func Constant(property, word string) (name string, v Value, ok bool) {
	key := " " + Fold(word) + "="
	for line := range strings.Lines(constants) {
		name, _, _ = strings.Cut(line, " ")
		if _, rest, found := strings.Cut(line, key); found && (property == "" || property == name) {
			n, _ := strconv.Atoi(strings.Fields(rest)[0])
			return name, Number(n), true
		}
	}
	return "", Value{}, false
}

// weights pairs OpenType's weights with fontconfig's.
var weights = [...][2]float64{
	{100, 0}, {200, 40}, {300, 50}, {350, 55}, {380, 75}, {400, 80}, {500, 100}, {600, 180}, {700, 200}, {800, 205}, {900, 210}, {1000, 215},
}

func convertWeight(w float64, from, to int) float64 {
	w = min(max(w, weights[0][from]), weights[len(weights)-1][from])
	i := 1
	for weights[i][from] < w {
		i++
	}
	low, high := weights[i-1], weights[i]
	return low[to] + (w-low[from])*(high[to]-low[to])/(high[from]-low[from])
}

// FromOpenType converts a weight from the scale on which regular is 400.
func FromOpenType(weight int) float64 { return convertWeight(float64(weight), 0, 1) }

// ToOpenType is the reverse of FromOpenType.
func ToOpenType(weight float64) int { return int(convertWeight(weight, 1, 0)) }
