package atspi

import (
	"fmt"
	"image"

	"github.com/godbus/dbus/v5"

	"gxterm/internal/ui/reader/page"
	"gxterm/term"
)

func (n *Node) answerText(r *request) reply {
	t, p := n.Text, n.Text.Page
	piece := func(r page.Range) reply { return reply{p.Text(r), int32(r.Start), int32(r.End)} }
	switch r.method {
	case "GetText(ii)":
		return reply{p.Text(n.rangeOf(r))}
	case "GetCharacterAtOffset(i)":
		return reply{p.Rune(r.int(0))}
	case "GetTextAtOffset(iu)":
		return piece(p.At(page.Unit(r.uint(1)), r.int(0)))
	case "GetTextBeforeOffset(iu)":
		return piece(p.Before(page.Unit(r.uint(1)), r.int(0)))
	case "GetTextAfterOffset(iu)":
		return piece(p.After(page.Unit(r.uint(1)), r.int(0)))
	case "GetStringAtOffset(iu)":
		granularities := [...]page.Unit{page.Char, page.WordStart, page.SentenceStart, page.LineStart, page.SentenceStart}
		return piece(p.At(granularities[min(r.uint(1), uint32(len(granularities)-1))], r.int(0)))
	case "GetAttributes(i)", "GetAttributeRun(ib)":
		look, run := p.Run(r.int(0))
		return reply{attributes(look), int32(run.Start), int32(run.End)}
	case "GetAttributeValue(is)":
		look, _ := p.Run(r.int(0))
		return reply{attributes(look)[r.string(1)]}
	case "GetDefaultAttributes()", "GetDefaultAttributeSet()":
		return reply{map[string]string{}} // Every run has all of its own.
	case "GetCharacterExtents(iu)":
		return n.extents(n.place(p.At(page.Char, r.int(0))), r.uint(1)).reply()
	case "GetRangeExtents(iiu)":
		return n.extents(n.place(n.rangeOf(r)), r.uint(2)).reply()
	case "GetOffsetAtPoint(iiu)":
		if at := n.pointOf(r); t.PointAt != nil && at.In(n.bounds()) {
			return reply{int32(p.OffsetOf(t.PointAt(at)))}
		}
		return reply{int32(-1)}
	case "GetBoundedRanges(iiiiuuu)":
		return reply{n.rangesIn(image.Rect(0, 0, r.int(2), r.int(3)).Add(image.Pt(r.int(0), r.int(1))).Sub(n.shift(r.uint(4))))}
	case "GetNSelections()":
		return reply{int32(len(t.Selection))}
	case "GetSelection(i)":
		if i := r.int(0); 0 <= i && i < len(t.Selection) {
			return piece(t.Selection[i])[1:]
		}
		return reply{int32(0), int32(0)}
	case "SetCaretOffset(i)", "AddSelection(ii)", "RemoveSelection(i)", "SetSelection(iii)", "ScrollSubstringTo(iiu)", "ScrollSubstringToPoint(iiuii)":
		return reply{false}
	}
	return nil
}

// rangeOf returns the range of a request's first two arguments. An end of -1 is the end of the text.
func (n *Node) rangeOf(r *request) page.Range {
	if r.int(1) == -1 {
		return page.Range{Start: r.int(0), End: n.Text.Page.Len()}
	}
	return page.Range{Start: r.int(0), End: r.int(1)}
}

// place returns the least rectangle of the window that holds some text.
func (n *Node) place(r page.Range) (area image.Rectangle) {
	if n.Text.Place == nil {
		return n.bounds()
	}
	for _, cells := range n.Text.Page.Cells(r) {
		area = area.Union(n.Text.Place(cells))
	}
	return area
}

type boundedRange struct {
	Start, End int32
	Text       string
	Unused     dbus.Variant
}

// rangesIn returns the ranges of text that touch an area of the window.
func (n *Node) rangesIn(area image.Rectangle) []boundedRange {
	p, ranges := n.Text.Page, []boundedRange{}
	for c := p.At(page.Char, 0); c.Start < c.End; c = p.After(page.Char, c.Start) {
		if !n.place(c).Overlaps(area) {
			continue
		}
		if last := len(ranges) - 1; last < 0 || int(ranges[last].End) != c.Start {
			ranges = append(ranges, boundedRange{Start: int32(c.Start), Unused: dbus.MakeVariant("")})
		}
		ranges[len(ranges)-1].End = int32(c.End)
	}
	for i, r := range ranges {
		ranges[i].Text = p.Text(page.Range{Start: int(r.Start), End: int(r.End)})
	}
	return ranges
}

func attributes(look page.Look) map[string]string {
	a := map[string]string{}
	if look == (page.Look{}) {
		return a
	}
	rgb := func(c term.RGB) string { return fmt.Sprintf("%d,%d,%d", c.R, c.G, c.B) }
	a["fg-color"], a["bg-color"] = rgb(look.Fg), rgb(look.Bg)
	if look.Lang != "" {
		a["language"] = string(look.Lang)
	}
	if look.Bold {
		a["weight"] = "700"
	}
	if look.Italic {
		a["style"] = "italic"
	}
	if look.Strike {
		a["strikethrough"] = "true"
	}
	if look.Underline == term.UnderlineDouble {
		a["underline"] = "double"
	} else if look.Underline != term.UnderlineNone {
		a["underline"] = "single"
	}
	return a
}
