// Package screendump writes a frame as XHTML or SVG, with its colours, its
// attributes and the language of each cell. Whatever the cells hold stays text:
// a document has no links and no scripts. Images and invisible text are left blank.
package screendump

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"image"
	"strings"
	"unicode"

	"gxterm/langtag"
	"gxterm/term"
)

// Page is a frame and what it needs to stand alone.
type Page struct {
	Frame      *term.Frame
	Title      string
	Cell       image.Point // in pixels
	BoldColors bool        // bold text in the first eight colours takes the next eight
	Language   langtag.Tag // of cells that have none
}

// run is neighbouring cells that are alike.
type run struct {
	col, cols int
	text      []byte
	look
}

type look struct {
	style    term.Style
	language langtag.Tag
	wide     bool
}

// runs cuts row y. With words set, it also cuts at the edges of blanks and after each wide character.
func (p *Page) runs(y int, words bool) (runs []run) {
	row := &p.Frame.Rows[y]
	cells := row.Cells
	if row.Size != term.SingleWidth {
		cells = cells[:max(len(cells)/2, 1)]
	}
	var wasGap, inRightToLeft bool
	for x := range cells {
		c := &cells[x]
		if c.Tail && x > 0 {
			runs[len(runs)-1].cols++
			continue
		}
		text, l := textOf(c), look{c.Style, cmp.Or(c.Lang, p.Language), c.Wide}
		// Only the reader puts right-to-left words in order, so they stay together.
		gap := text == " " && (!inRightToLeft || x+1 == len(cells) || !rightToLeft(cells[x+1].Rune))
		inRightToLeft = !gap && (inRightToLeft || rightToLeft(c.Rune))
		if x == 0 || l != runs[len(runs)-1].look || words && (c.Wide || gap != wasGap) {
			runs = append(runs, run{col: x, look: l})
		}
		r := &runs[len(runs)-1]
		r.text, r.cols, wasGap = append(r.text, text...), r.cols+1, gap
	}
	return runs
}

func rightToLeft(r rune) bool {
	return unicode.In(r, unicode.Hebrew, unicode.Arabic, unicode.Syriac, unicode.Thaana, unicode.Nko)
}

func textOf(c *term.Cell) string {
	switch {
	case c.Wide && c.Style.Attrs&term.Invisible != 0:
		return "  "
	case c.Rune == 0 || c.Style.Attrs&term.Invisible != 0:
		return " "
	}
	return cmp.Or(c.Cluster, string(c.Rune))
}

// colors returns the foreground and background of s as CSS.
func (p *Page) colors(s term.Style) (fg, bg string) {
	palette := &p.Frame.Palette
	ink, paper := palette.Foreground, palette.Background
	if p.Frame.ReverseVideo {
		ink, paper = paper, ink
	}
	if i, _ := s.Fg.Index(); s.Fg.Basic() && s.Attrs&term.Bold != 0 && p.BoldColors {
		s.Fg = term.IndexedColor(i + 8)
	}
	ink, paper = palette.Resolve(s.Fg, ink), palette.Resolve(s.Bg, paper)
	if s.Attrs&term.Faint != 0 {
		fade := func(ink, paper uint8) uint8 { return uint8((2*int(ink) + int(paper)) / 3) }
		ink = term.RGB{R: fade(ink.R, paper.R), G: fade(ink.G, paper.G), B: fade(ink.B, paper.B)}
	}
	if s.Attrs&term.Inverse != 0 {
		ink, paper = paper, ink
	}
	return cssColor(ink), cssColor(paper)
}

func cssColor(c term.RGB) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// font returns the CSS for all of s but its foreground and background.
func (p *Page) font(s term.Style) (css string) {
	if s.Attrs&term.Bold != 0 {
		css += "font-weight:bold;"
	}
	if s.Attrs&term.Italic != 0 {
		css += "font-style:italic;"
	}
	var lines []string
	if s.Underline != term.UnderlineNone {
		lines = append(lines, "underline")
	}
	if s.Attrs&term.Strike != 0 {
		lines = append(lines, "line-through")
	}
	if s.Attrs&term.Overline != 0 {
		lines = append(lines, "overline")
	}
	if len(lines) > 0 {
		css += "text-decoration:" + strings.Join(lines, " ") + ";"
	}
	if s.Underline > term.UnderlineSingle {
		css += "text-decoration-style:" + [...]string{"double", "wavy", "dotted", "dashed"}[s.Underline-term.UnderlineDouble] + ";"
	}
	if s.UnderlineColor != 0 {
		css += "text-decoration-color:" + cssColor(p.Frame.Palette.Resolve(s.UnderlineColor, term.RGB{})) + ";"
	}
	return css
}

// fontSize is the size in pixels at which a usual monospaced font, 0.6 em wide, fills the cell.
func (p *Page) fontSize() float64 { return float64(p.Cell.X) / 0.6 }

// escape makes text safe between tags and in an attribute's quotes.
func escape(text string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(text)) // A Builder never fails.
	return b.String()
}

// languageAttributes has both of the attributes, since XML readers know one and HTML readers the other.
func languageAttributes(tag langtag.Tag) string {
	if tag == "" {
		return ""
	}
	return fmt.Sprintf(` lang="%s" xml:lang="%[1]s"`, escape(string(tag)))
}

const xmlDeclaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"
