// Package autolang is -lang auto: it works out the language of untagged text
// from its characters, line by line, for drawing only.
//
// Kana mean Japanese and hangul Korean. Han characters count against each
// language whose national standard lacks them or lists them as rare. A line
// that fits several languages follows the text above it.
package autolang

import (
	"slices"

	"gxterm/langtag"
	"gxterm/term"
)

const (
	// reach is how many rows beyond a frame can bear on it.
	reach = 500
	// maxCached bounds Detector.cache, with room for a frame and its reach.
	maxCached = 4096
)

// A Detector serves one terminal. It reads a row only when its stamp is new.
type Detector struct {
	assumedTag langtag.Tag
	assumed    language
	cache      map[term.Stamp]evidence
	text       term.LineText
	result     []langtag.Tag
}

// New returns a Detector that prefers the assumed language, which may be "",
// where the text allows it. Text that looks like a variant of that language,
// as zh-TW is of zh-HK, gets the assumed tag too.
func New(assumed langtag.Tag) *Detector {
	return &Detector{assumedTag: assumed, assumed: languageOf(assumed), cache: map[term.Stamp]evidence{}}
}

// Rows returns the language of the untagged text in each row of f, which must
// be a fresh snapshot of t. It is "" for a row with no untagged CJK text. The
// result is valid until the next call.
func (d *Detector) Rows(t *term.Terminal, f *term.Frame) []langtag.Tag {
	d.result = slices.Grow(d.result[:0], len(f.Rows))[:len(f.Rows)]
	clear(d.result)
	end := f.Top + term.Line(len(f.Rows))
	floor, ceiling := max(f.Top-reach, t.FirstLine()), end+reach

	current := unknown
	for first := lineStart(t, f.Top, floor); first < end; {
		e, next := d.line(t, first, ceiling)
		if e.cjk {
			if current == unknown && !e.decides(d.assumed) {
				current = d.above(t, first, floor)
			}
			current = e.choose(current, d.assumed)
			for n := max(first, f.Top); n < min(next, end); n++ {
				if d.row(t, n).cjk {
					d.result[n-f.Top] = d.tag(current)
				}
			}
		}
		first = next
	}
	return d.result
}

func (d *Detector) tag(l language) langtag.Tag {
	if l == d.assumed {
		return d.assumedTag
	}
	return l.tag()
}

// above returns the language that the text before row end leaves in force. It
// starts from the nearest line that decides, so that the answer does not depend
// on where the view begins.
func (d *Detector) above(t *term.Terminal, end, floor term.Line) language {
	first := end
	for first > floor {
		first = lineStart(t, first-1, floor)
		if e, _ := d.line(t, first, end); e.cjk && e.decides(d.assumed) {
			break
		}
	}
	current := unknown
	for first < end {
		var e evidence
		if e, first = d.line(t, first, end); e.cjk {
			current = e.choose(current, d.assumed)
		}
	}
	return current
}

// lineStart returns the first row of the wrapped line that has row n.
func lineStart(t *term.Terminal, n, floor term.Line) term.Line {
	for n > floor && t.LineInfo(n-1).Wrapped {
		n--
	}
	return n
}

// line sums the rows of the wrapped line that starts at first, and returns the row after it.
func (d *Detector) line(t *term.Terminal, first, ceiling term.Line) (e evidence, next term.Line) {
	for next = first; next < ceiling; {
		e.add(d.row(t, next))
		if next++; !t.LineInfo(next - 1).Wrapped {
			break
		}
	}
	return e, next
}

func (d *Detector) row(t *term.Terminal, n term.Line) evidence {
	stamp := t.Stamp(n)
	e, ok := d.cache[stamp]
	if ok || !t.ReadLine(n, &d.text) {
		return e
	}
	for i := range d.text.Spans {
		if span := &d.text.Spans[i]; span.Lang == "" {
			e.read(d.text.Text[span.Start:span.End])
		}
	}
	if len(d.cache) == maxCached {
		clear(d.cache)
	}
	if stamp != 0 {
		d.cache[stamp] = e
	}
	return e
}
