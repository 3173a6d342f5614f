package inspector

import (
	"slices"

	"github.com/go-text/typesetting/language"

	"gxterm/internal/input/binding"
	"gxterm/internal/unicode/script"
	"gxterm/internal/view/autolang"
	"gxterm/langtag"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
)

// hues has a colour for each of script.HanLanguages, and then those that other languages take in turn.
var hues = [...]term.RGB{
	{R: 255, G: 50, B: 80}, {R: 0, G: 200, B: 255}, {R: 255, G: 190, B: 0}, {R: 20, G: 200, B: 70}, {R: 190, G: 70, B: 255},
	{R: 255, G: 110, B: 0}, {R: 30, G: 120, B: 255}, {R: 255, G: 90, B: 210}, {R: 150, G: 170, B: 0}, {R: 130, G: 130, B: 150},
}

// Tint colours the background of text by its language, and shows which colour is which.
type Tint struct {
	untagged func() langtag.Tag
	on       bool
	others   []langtag.Tag // the languages that have taken a hue, in order
}

// NewTint adds the action tint-languages. untagged gives the default language.
func NewTint(untagged func() langtag.Tag, redraw func(), actions *binding.Actions) *Tint {
	t := &Tint{untagged: untagged}
	actions.Toggle(resources.ActionTintLanguages, func() bool { return t.on }, func(on bool) {
		t.on, t.others = on, nil
		redraw()
	})
	return t
}

// Overlay tints the cells that have a language. The default language counts only for the text of its own script.
func (t *Tint) Overlay(f *term.Frame, _ *render.View) {
	if !t.on {
		return
	}
	if len(t.others) > 2*langtag.Slots { // Programs choose the tags.
		t.others = nil
	}
	usual := t.untagged()
	cjk, own := autolang.IsCJK(usual), script.OwnScript(usual)
	var seen []langtag.Tag
	for y := range f.Rows {
		row, lang := &f.Rows[y], langtag.Tag("")
		for x := range row.Cells {
			c := &row.Cells[x]
			if !c.Tail {
				if lang = c.Lang; lang == "" && (cjk && autolang.IsCJKCharacter(c.Rune) || own != 0 && language.LookupScript(c.Rune) == own) {
					lang = usual
				}
			}
			if lang == "" {
				continue
			}
			if !slices.Contains(seen, lang) {
				seen = append(seen, lang)
			}
			c.Style, row.Stamp = tinted(f, c.Style, t.hueOf(lang)), 0
		}
	}
	t.putLegend(f, seen)
}

func (t *Tint) hueOf(lang langtag.Tag) term.RGB {
	const fixed = len(script.HanLanguages)
	if i := slices.IndexFunc(script.HanLanguages[:], func(l script.Language) bool { return l.Tag == lang }); i >= 0 {
		return hues[i]
	}
	if !slices.Contains(t.others, lang) {
		t.others = append(t.others, lang)
	}
	return hues[fixed+slices.Index(t.others, lang)%(len(hues)-fixed)]
}

// tinted mixes a third of a hue into the colour that is behind a style's text.
func tinted(f *term.Frame, style term.Style, hue term.RGB) term.Style {
	behind, inverse := &style.Bg, style.Attrs&term.Inverse != 0
	if inverse {
		behind = &style.Fg
	}
	usual := f.Palette.Background
	if inverse != f.ReverseVideo {
		usual = f.Palette.Foreground
	}
	c := f.Palette.Resolve(*behind, usual)
	mix := func(a, b uint8) uint8 { return uint8((2*int(a) + int(b)) / 3) }
	*behind = term.DirectColor(term.RGB{R: mix(c.R, hue.R), G: mix(c.G, hue.G), B: mix(c.B, hue.B)})
	return style
}

// putLegend writes each language in its colour, at the right end of the first row that is blank there, or else of the last.
func (t *Tint) putLegend(f *term.Frame, languages []langtag.Tag) {
	if len(languages) == 0 {
		return
	}
	slices.Sort(languages)
	col := f.Cols
	for _, lang := range languages {
		col -= len(lang) + 2
	}
	col = max(col, 0)
	y := slices.IndexFunc(f.Rows, func(row term.Row) bool {
		return row.Size == term.SingleWidth && !slices.ContainsFunc(row.Cells[max(col-1, 0):], func(c term.Cell) bool { return c.Rune > ' ' || c.Tail })
	})
	if y < 0 {
		y = len(f.Rows) - 1
	}
	for _, lang := range languages {
		col = render.Put(&f.Rows[y], col, " "+string(lang)+" ", tinted(f, term.Style{}, t.hueOf(lang)))
	}
}
