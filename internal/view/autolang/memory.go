package autolang

import (
	"gxterm/internal/unicode/model"
	"gxterm/term"
)

// maxKept bounds each generation of memory.kept.
const maxKept = 2048

// A memory has the languages in which text was drawn, so that its glyphs do not change between frames.
// It has no verdicts on passages that are certain, since they come out the same wherever they are.
type memory struct {
	last, now map[sighting]verdict // the last frame that had CJK text, and the one being made
	// kept and keptBefore have the verdicts that neighbouring text had a say in, for text that
	// comes back to the screen without the text that gave them.
	kept, keptBefore map[uint64]verdict
	// places and newPlaces have the language of every passage of those two frames.
	places, newPlaces map[place]language
	typed             typed
}

// A sighting is the key of a verdict: a passage's text, with either its row's stamp or the language above it.
type sighting struct {
	text  uint64
	row   term.Stamp
	above language
}

type verdict struct {
	choice
	grounded bool        // text above or below had a say in it
	costs    model.Costs // of its whole wrapped line
	tail     bool        // that line starts in an earlier row
}

// typed is the passage at the cursor.
type typed struct {
	place
	above, language language
}

// A place is what stays the same about a passage while it is edited.
type place struct {
	start term.Point
	first rune
}

func (p *placed) place() place { return place{term.Point{Line: p.line, Col: p.Start}, p.first} }

func newMemory() memory {
	return memory{
		last: map[sighting]verdict{}, now: map[sighting]verdict{}, kept: map[uint64]verdict{},
		places: map[place]language{}, newPlaces: map[place]language{},
	}
}

// recall returns how p was drawn, if nothing has happened that should change that.
func (m *memory) recall(p *placed, above language) (verdict, bool) {
	v, ok := m.last[sighting{p.text, p.stamp, unknown}]
	if !ok || !v.grounded && above != unknown {
		v, ok = m.last[sighting{p.text, 0, above}]
	}
	if !ok {
		if v, ok = m.kept[p.text]; !ok {
			v, ok = m.keptBefore[p.text]
		}
		ok = ok && (above == unknown || above == v.language)
	}
	// A wrapped line is judged again when it grows, but not when its start scrolls away.
	return v, ok && (v.costs == p.wholeCosts || v.tail)
}

// record notes how p is drawn. Of equal passages the uppermost is noted, since
// it is the first to lose the text above it.
func (m *memory) record(p *placed) {
	above := p.above
	if m.newPlaces[p.place()] = p.language; isCertain(p.wholeCosts) {
		return
	}
	m.now[sighting{p.text, p.stamp, unknown}] = p.verdict
	m.now[sighting{p.text, 0, above}] = p.verdict
	if _, ok := m.now[sighting{p.text, 0, unknown}]; ok && above != unknown {
		return
	}
	m.now[sighting{p.text, 0, unknown}] = p.verdict
	if p.grounded {
		if len(m.kept) == maxKept {
			m.kept, m.keptBefore = map[uint64]verdict{}, m.kept
		}
		m.kept[p.text] = p.verdict
	}
}

func (m *memory) endFrame() {
	clear(m.last)
	clear(m.places)
	m.last, m.now, m.places, m.newPlaces = m.now, m.last, m.newPlaces, m.places
}
