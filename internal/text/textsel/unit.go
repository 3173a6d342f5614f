package textsel

import (
	"bytes"
	"math"
	"regexp"

	"gxterm/resources"
	"gxterm/term"
)

// wordReach is how many wrapped lines a word or a regex match may run in each
// direction. They are read again at every move of the pointer.
const wordReach = 1000

// Units finds the word, line or other unit of text at a point.
type Units struct {
	Terminal *term.Terminal
	Rules    *resources.Selection
	// PageTop gives the first line in view, for the units group and page.
	PageTop func() term.Line
	// LinkAt gives the bounds of the URL or path around text[at], or equal bounds, for the unit link.
	LinkAt func(text []byte, at int) (from, to int)

	logical LogicalLine
	line    term.LineText
	regex   *regexp.Regexp
}

// At returns the unit around the cell p. For a character, and where there is
// no such unit, it is the empty range at the cell's left edge.
func (u *Units) At(p term.Point, unit resources.Unit) Range {
	t := u.Terminal
	_, rows := t.Size()
	top := u.PageTop()
	bottom := top + term.Line(rows) - 1
	switch unit.Kind {
	case resources.UnitWord:
		return u.inText(p, func(text []byte, at int) (int, int) { return wordAt(text, at, u.Rules.CharClass) })
	case resources.UnitLink:
		return u.inText(p, u.linkOrWordAt)
	case resources.UnitRegex:
		return u.inText(p, func(text []byte, at int) (int, int) { return u.matchAt(unit.Regex, text, at) })
	case resources.UnitLine:
		return u.logicalLine(p)
	case resources.UnitGroup:
		return u.group(p, top, bottom)
	case resources.UnitPage:
		return u.written(top, bottom)
	case resources.UnitAll:
		return u.written(t.FirstLine(), t.LastLine())
	default:
		return Range{Start: p, End: p}
	}
}

// inText returns what find makes of the logical line's text around p.
func (u *Units) inText(p term.Point, find func(text []byte, at int) (from, to int)) Range {
	if u.Terminal.ReadLine(p.Line, &u.line) && p.Col < u.line.Cols {
		u.logical.Read(u.Terminal, p.Line, wordReach)
		if from, to := find(u.logical.Text, u.logical.Offset(p)); from < to {
			return u.logical.Range(from, to)
		}
	}
	return Range{Start: p, End: p}
}

func (u *Units) linkOrWordAt(text []byte, at int) (from, to int) {
	if from, to = u.LinkAt(text, at); from < to {
		return from, to
	}
	return wordAt(text, at, u.Rules.CharClass)
}

func (u *Units) matchAt(expr string, text []byte, at int) (from, to int) {
	if u.regex == nil || u.regex.String() != expr {
		regex, err := regexp.Compile(expr)
		if err != nil {
			return at, at
		}
		regex.Longest()
		u.regex = regex
	}
	for _, match := range u.regex.FindAllIndex(text, -1) {
		if match[0] <= at && at < match[1] {
			return match[0], match[1]
		}
	}
	return at, at
}

func (u *Units) logicalLine(p term.Point) Range {
	t, last := u.Terminal, p.Line
	for last < t.LastLine() && t.LineInfo(last).Wrapped {
		last++
	}
	r := u.lines(t.LineStart(p.Line, math.MinInt64), last)
	if !u.Rules.CutToBeginningOfLine {
		r.Start = u.At(p, resources.Unit{Kind: resources.UnitWord}).Start
	}
	return r
}

func (u *Units) group(p term.Point, top, bottom term.Line) Range {
	if u.blank(p.Line) {
		return Range{Start: p, End: p}
	}
	first, last := p.Line, p.Line
	for first > top && !u.blank(first-1) {
		first--
	}
	for last < bottom && !u.blank(last+1) {
		last++
	}
	return u.lines(first, last)
}

// written returns the lines first to last, without the blank ones at the end.
func (u *Units) written(first, last term.Line) Range {
	for ; last >= first; last-- {
		if !u.blank(last) {
			return u.lines(first, last)
		}
	}
	return Range{Start: term.Point{Line: first}, End: term.Point{Line: first}}
}

func (u *Units) lines(first, last term.Line) Range {
	end := LineEnd
	if !u.Rules.CutNewline {
		u.Terminal.ReadLine(last, &u.line)
		end = u.line.Cols
	}
	return Range{Start: term.Point{Line: first}, End: term.Point{Line: last, Col: end}}
}

func (u *Units) blank(n term.Line) bool {
	u.Terminal.ReadLine(n, &u.line)
	return len(bytes.TrimLeft(u.line.Text, " ")) == 0
}
