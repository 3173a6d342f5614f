package screendump

import (
	"bytes"
	"fmt"

	"gxterm/term"
)

// SVG returns the page as a picture of the text area's size. Each word is put in
// its own columns, so they stay aligned in any font.
func (p *Page) SVG() []byte {
	var b bytes.Buffer
	_, bg := p.colors(term.Style{})
	width := p.Frame.Cols * p.Cell.X
	fmt.Fprintf(&b, xmlDeclaration+`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d"`+
		` font-family="monospace" font-size="%.4g" xml:space="preserve"%s>
<title>%s</title>
<rect width="100%%" height="100%%" fill="%s"/>
`, width, len(p.Frame.Rows)*p.Cell.Y, p.fontSize(), languageAttributes(p.Language), escape(p.Title), bg)
	for y := range p.Frame.Rows {
		var row bytes.Buffer
		p.writeBackgrounds(&row, y)
		p.writeWords(&row, y)
		if row.Len() == 0 {
			continue
		}
		top := y * p.Cell.Y
		if size := p.Frame.Rows[y].Size; size == term.SingleWidth {
			fmt.Fprintf(&b, `<g transform="translate(0 %d)">%s</g>`+"\n", top, &row)
		} else {
			fmt.Fprintf(&b, `<svg y="%d" width="%d" height="%d" viewBox="%s" preserveAspectRatio="none">%s</svg>`+"\n",
				top, width, p.Cell.Y, p.magnified(size), &row)
		}
	}
	b.WriteString("</svg>\n")
	return b.Bytes()
}

// magnified returns the part of a row of double size that fills its place.
func (p *Page) magnified(size term.LineSize) string {
	top, height := 0.0, float64(p.Cell.Y)
	if size != term.DoubleWidth {
		height /= 2
	}
	if size == term.DoubleHeightBottom {
		top = height
	}
	return fmt.Sprintf("0 %g %g %g", top, float64(p.Frame.Cols*p.Cell.X)/2, height)
}

func (p *Page) writeBackgrounds(b *bytes.Buffer, y int) {
	_, paper := p.colors(term.Style{})
	for _, r := range p.runs(y, false) {
		if _, bg := p.colors(r.style); bg != paper {
			fmt.Fprintf(b, `<rect x="%d" width="%d" height="%d" fill="%s" shape-rendering="crispEdges"/>`,
				r.col*p.Cell.X, r.cols*p.Cell.X, p.Cell.Y, bg)
		}
	}
}

// writeWords keeps the blanks between the words, so that the row can be searched and copied.
func (p *Page) writeWords(b *bytes.Buffer, y int) {
	runs := p.runs(y, true)
	if last := &runs[len(runs)-1]; p.font(last.style) == "" && len(bytes.Trim(last.text, " ")) == 0 {
		runs = runs[:len(runs)-1]
	}
	if len(runs) == 0 {
		return
	}
	const baseline = 0.35 // in ems, below the middle of the cell
	fmt.Fprintf(b, `<text y="%.4g">`, float64(p.Cell.Y)/2+baseline*p.fontSize())
	for _, r := range runs {
		fg, _ := p.colors(r.style)
		fmt.Fprintf(b, `<tspan x="%d" fill="%s"`, r.col*p.Cell.X, fg)
		if !r.wide {
			fmt.Fprintf(b, ` textLength="%d" lengthAdjust="spacingAndGlyphs"`, r.cols*p.Cell.X)
		}
		if r.language != p.Language {
			b.WriteString(languageAttributes(r.language))
		}
		if css := p.font(r.style); css != "" {
			fmt.Fprintf(b, ` style="%s"`, css)
		}
		fmt.Fprintf(b, ">%s</tspan>", escape(string(r.text)))
	}
	b.WriteString("</text>")
}
