package fontindex

import (
	"fmt"
	"slices"
	"strings"

	"gxterm/internal/font/fontconfig"
)

// Pattern returns what fontconfig's rules can test about a face.
func (e *Entry) Pattern() fontconfig.Pattern {
	text, number, is := fontconfig.Text, fontconfig.Number[int], fontconfig.Bool
	p := fontconfig.Pattern{
		"file": {text(e.Path)}, "fontformat": {text(e.format)}, "family": {text(e.Family)}, "style": {text(e.Style)},
		"foundry": {text(e.foundry)}, "postscriptname": {text(e.postScriptName)},
		"index": {number(e.Instance<<16 | e.Index)}, "fontversion": {number(e.fontVersion)},
		"weight": {fontconfig.Number(fontconfig.FromOpenType(e.Weight))}, "slant": {number(e.slant)}, "width": {number(e.Width)},
		"scalable": {is(!e.Is(Bitmap))}, "outline": {is(!e.Is(Bitmap))}, "color": {is(e.Is(Color))},
	}
	for property, names := range map[string]string{"family": e.families, "style": e.styles, "fullname": e.fullNames} {
		for name := range strings.FieldsSeq(names) {
			if name != fontconfig.Fold(p.Text(property)) {
				p[property] = append(p[property], text(name))
			}
		}
	}
	for lang, bit := range eachLanguage {
		if e.languages&bit != 0 {
			p["lang"] = append(p["lang"], text(lang))
		}
	}
	if e.Is(Monospaced) {
		p["spacing"] = []fontconfig.Value{number(fontconfig.Monospaced)}
	}
	for i := 0; e.Is(Bitmap) && i < len(e.sizes); i++ {
		p["pixelsize"] = append(p["pixelsize"], number(int(e.sizes[i])))
	}
	for _, settings := range fontconfig.ParseNames(e.settings) {
		p.Fill(settings)
	}
	return p
}

// DrawingProperties are the properties that say how a face's glyphs become pixels.
var DrawingProperties = [...]string{"antialias", "hinting", "hintstyle", "rgba", "lcdfilter", "embeddedbitmap"}

// edit applies the rules with target="scan".
func (e *Entry) edit(rules fontconfig.Rules) {
	before := e.Pattern()
	p := rules.Scan(before)
	changed := func(property string) bool { return !slices.Equal(p[property], before[property]) }
	folded := func(property string) string {
		var names []string
		for _, v := range p[property] {
			names = append(names, v.Text)
		}
		return foldAll(names)
	}
	if changed("family") && p.Text("family") != "" {
		e.Family, e.families = p.Text("family"), folded("family")
	}
	if changed("style") {
		e.Style, e.styles = p.Text("style"), folded("style")
	}
	if changed("weight") {
		e.Weight = fontconfig.ToOpenType(p.Number("weight", fontconfig.Regular))
	}
	e.fullNames, e.postScriptName, e.foundry = folded("fullname"), p.Text("postscriptname"), p.Text("foundry")
	e.slant, e.Width, e.fontVersion = int(p.Number("slant", 0)), int(p.Number("width", fontconfig.NormalWidth)), int(p.Number("fontversion", 0))
	if e.Traits &^= Italic | Monospaced; e.slant != 0 {
		e.Traits |= Italic
	}
	if p.Number("spacing", 0) >= fontconfig.Dual {
		e.Traits |= Monospaced
	}
	for _, property := range DrawingProperties {
		if changed(property) {
			e.settings += fmt.Sprintf(":%s=%g", property, p.Number(property, 0))
		}
	}
}
