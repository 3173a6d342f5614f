package screendump

import (
	"bytes"
	"fmt"

	"gxterm/term"
)

// HTML returns the page as XHTML that is also good HTML. Lines of double size have the usual one.
func (p *Page) HTML() []byte {
	var b bytes.Buffer
	fg, bg := p.colors(term.Style{})
	fmt.Fprintf(&b, xmlDeclaration+`<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml"%s>
<head>
<meta charset="UTF-8"/>
<title>%s</title>
<style>
body{color:%s;background:%s}
pre{font:%.4gpx/%dpx monospace}
</style>
</head>
<body>
<pre>`, languageAttributes(p.Language), escape(p.Title), fg, bg, p.fontSize(), p.Cell.Y)
	for y := range p.Frame.Rows {
		runs := p.runs(y, false)
		if last := &runs[len(runs)-1]; last.style == (term.Style{}) {
			last.text = bytes.TrimRight(last.text, " ")
		}
		for i := range runs {
			p.writeSpan(&b, &runs[i])
		}
		b.WriteByte('\n')
	}
	b.WriteString("</pre>\n</body>\n</html>\n")
	return b.Bytes()
}

func (p *Page) writeSpan(b *bytes.Buffer, r *run) {
	var attributes, css string
	if r.language != p.Language {
		attributes = languageAttributes(r.language)
	}
	if r.style != (term.Style{}) {
		fg, bg := p.colors(r.style)
		css = "color:" + fg + ";background:" + bg + ";" + p.font(r.style)
	}
	if r.wide { // The reader's font for it is seldom twice as wide.
		css += fmt.Sprintf("display:inline-block;width:%dpx;text-align-last:justify;", r.cols*p.Cell.X)
	}
	if css != "" {
		attributes += ` style="` + css + `"`
	}
	if text := escape(string(r.text)); attributes == "" || text == "" {
		b.WriteString(text)
	} else {
		fmt.Fprintf(b, "<span%s>%s</span>", attributes, text)
	}
}
