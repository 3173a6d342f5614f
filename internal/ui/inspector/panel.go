package inspector

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"unicode"

	"gxterm/internal/text/textsel"
	"gxterm/internal/unicode/script"
	"gxterm/langtag"
	"gxterm/render"
	"gxterm/term"
)

// A panel lists characters under their language and font, and below them shows the text in each Han form.
type panel struct {
	lines []line
	first int // the first of them in view
	room  int // how many were in view in the last frame
	focus int // the line to bring into view in the first frame

	han     string      // the text, if it has a Han character
	hanLang langtag.Tag // the language of the first
}

// A line is a heading, which names a language or a font, or else a character.
type line struct {
	runs    []langtag.Run
	attrs   term.Attrs
	heading int // the first line of the heading that it is under
}

const (
	headingLines = 2
	margin       = 2  // the border and a blank, on each side
	maxSample    = 16 // cells of text in each Han form
)

func newPanel(found []finding, focus term.Point) *panel {
	p, heading := new(panel), 0
	for i, c := range found {
		if i == 0 || c.about != found[i-1].about || c.font != found[i-1].font {
			heading = len(p.lines)
			p.lines = append(p.lines, line{plain(c.about), term.Bold, heading}, line{plain("Font: " + c.font), 0, heading})
		}
		if !focus.Before(c.at) {
			p.focus = len(p.lines)
		}
		for _, r := range c.text {
			shown := sampleOf(r)
			about := fmt.Sprintf("%*s%-8U %s", 4-render.Width(shown), "", r, characterName(r))
			p.lines = append(p.lines, line{[]langtag.Run{{Text: "  " + shown, Lang: c.lang}, {Text: about}}, 0, heading})
		}
	}
	if len(found) == maxCells {
		p.lines = append(p.lines, line{plain(fmt.Sprintf("Only the first %d cells are listed.", maxCells)), 0, heading})
	}
	if i := slices.IndexFunc(found, hasHan); i >= 0 {
		p.hanLang = found[i].lang
		for _, c := range found[min(i, max(len(found)-maxSample, 0)):] {
			if render.Width(p.han) < 2*maxSample {
				p.han += c.text
			}
		}
	}
	return p
}

func hasHan(c finding) bool {
	return strings.ContainsFunc(c.text, func(r rune) bool { return unicode.Is(unicode.Han, r) })
}

func plain(text string) []langtag.Run { return []langtag.Run{{Text: text}} }

// sampleOf returns a character in a form that can stand alone. An invisible one could reorder the line, and is left out.
func sampleOf(r rune) string {
	switch {
	case unicode.In(r, unicode.Cf, unicode.Variation_Selector):
		return ""
	case render.Width(string(r)) == 0:
		return "◌" + string(r)
	}
	return string(r)
}

// spoken is what a screen reader says: the heading and the line of the character in focus.
func (p *panel) spoken() string {
	l := p.lines[p.focus]
	return langtag.Join(p.lines[l.heading].runs) + ". " + langtag.Join(p.lines[l.heading+1].runs) + "." + langtag.Join(l.runs)
}

// forms returns a line for each Han language, with the key that chooses it.
func (p *panel) forms() (lines []line) {
	if p.han == "" {
		return nil
	}
	for i, l := range script.HanLanguages {
		form := line{runs: []langtag.Run{{Text: fmt.Sprintf("%d %-19s", i+1, l.Name)}, {Text: p.han, Lang: l.Tag}}}
		if l.Tag == p.hanLang {
			form.runs = append(form.runs, langtag.Run{Text: " ●"})
		}
		lines = append(lines, form)
	}
	return lines
}

// visible returns as many of the listed lines as there is room for. The first character's heading stays above it.
func (p *panel) visible(room int) []line {
	if p.room == 0 && p.focus >= room {
		p.first = p.focus - room/2
	}
	p.room, p.first = room, max(min(p.first, len(p.lines)-room), 0)
	lines := slices.Clone(p.lines[p.first:][:room])
	if room > headingLines {
		if heading := lines[headingLines].heading; heading < p.first {
			copy(lines, p.lines[heading:][:headingLines])
		}
	}
	return lines
}

// draw puts the panel under the text or over it, wherever there is more room. If there is too little, it covers the text.
func (p *panel) draw(f *term.Frame, v *render.View, text textsel.Range) {
	const leastList = headingLines + 3
	forms, rows := p.forms(), len(f.Rows)
	if rows < leastList+len(forms)+3 {
		forms = nil
	}
	frame := 2 + len(forms) + min(len(forms), 1) // the rows that are not the list
	above := min(max(int(text.Start.Line-f.Top), 0), rows)
	below := min(max(rows-1-int(text.End.Line-f.Top), 0), rows)
	height := min(frame+len(p.lines), max(above, below, frame+leastList), rows)
	if height <= frame {
		return
	}
	top := min(rows-below, rows-height)
	if below < height && above > below {
		top = max(above-height, 0)
	}
	keys := "Esc closes"
	if p.han != "" {
		keys = "1-5 set the language, 0 untags, " + keys
	}
	more := ""
	if height-frame < len(p.lines) {
		more = "Up and Down show more"
	}
	width := max(len(keys), len(more)) + 4
	for _, l := range slices.Concat(p.lines, forms) {
		width = max(width, render.Width(langtag.Join(l.runs)))
	}
	width = min(width+2*margin, f.Cols)
	left := max(min(text.Start.Col-margin, f.Cols-width), 0)
	b := box{f, image.Rect(left, top, left+width, top+height), top}
	b.clear(v)
	b.rule("┌", more, "┐")
	b.put(p.visible(height - frame))
	if forms != nil {
		b.rule("├", "", "┤")
		b.put(forms)
	}
	b.rule("└", keys, "┘")
}

// A box is a part of a frame that is written over, row by row.
type box struct {
	f *term.Frame
	image.Rectangle
	y int
}

// clear takes highlights and the cursor out of the box, and gives its rows the usual size and order.
func (b *box) clear(v *render.View) {
	v.Spans = slices.DeleteFunc(v.Spans, func(s render.Span) bool { return s.Row >= b.Min.Y && s.Row < b.Max.Y })
	if image.Pt(b.f.Cursor.Col, b.f.Cursor.Row).In(b.Rectangle) {
		b.f.Cursor.Visible = false
	}
	for y := b.Min.Y; y < b.Max.Y; y++ {
		row := &b.f.Rows[y]
		row.Size, row.Bidi, row.Wrapped = term.SingleWidth, 0, false
	}
}

func (b *box) rule(left, label, right string) {
	if label != "" {
		label = "─ " + label + " "
	}
	b.row(left, line{runs: plain(label + strings.Repeat("─", b.Dx()))}, right)
}

func (b *box) put(lines []line) {
	for _, l := range lines {
		b.row("│ ", l, " │")
	}
}

// row writes a line between two ends, and cuts it if it is too long.
func (b *box) row(left string, l line, right string) {
	row := &b.f.Rows[b.y]
	render.Put(row, b.Min.X, strings.Repeat(" ", b.Dx()), term.Style{})
	end := max(b.Max.X-render.Width(right), 0)
	inside := term.Row{Cells: row.Cells[:end]}
	render.PutRuns(&inside, render.Put(row, b.Min.X, left, term.Style{}), l.runs, term.Style{Attrs: l.attrs})
	render.Put(row, end, right, term.Style{})
	b.y++
}
