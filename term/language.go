package term

import (
	"gxterm/internal/unicode/carrier"
	"gxterm/langtag"
)

// langID names one tenancy of a language slot: a serial number, with the slot
// in its low four bits. Packed lines hold these in place of slots. When a slot
// is reused its old ID stops resolving, which sends all its text in the
// scrollback to slot 0 at no cost.
type langID uint32

func (id langID) slot() langtag.Slot { return langtag.Slot(id % langtag.Slots) }

// maxMerges bounds each generation of languages.merged.
const maxMerges = 1024

type languages struct {
	scanner langtag.Scanner
	cache   langtag.Cache
	current langID
	serial  langID
	ids     [langtag.Slots]langID // zero for an empty slot
	// merged says which language took over the text of an evicted one.
	merged generations[langID, langID]
	// carried has the underline colours that were found to be carriers, so that
	// reading a line does not allocate their tags again.
	carried map[Color]langtag.Tag
}

func (l *languages) resolve(id langID) langtag.Slot {
	for l.ids[id.slot()] != id {
		id = l.merged.get(id)
	}
	return id.slot()
}

func (l *languages) tag(id langID) langtag.Tag { return l.cache.Tag(l.resolve(id)) }

// describe returns the style and language of text with the pen p. A carrier is
// no part of the style, and outranks the tag id.
func (l *languages) describe(p *pen, id langID) (Style, langtag.Tag) {
	style := p.style()
	c, direct := p.underlineColor.Direct()
	if !direct || !carrier.Is(c.R, c.G, c.B) {
		return style, l.tag(id)
	}
	tag, ok := l.carried[p.underlineColor]
	if !ok {
		if l.carried == nil {
			l.carried = map[Color]langtag.Tag{}
		}
		tag = carrier.Tag(c.R, c.G, c.B)
		l.carried[p.underlineColor] = tag
	}
	style.UnderlineColor, style.Attrs = 0, style.Attrs&^Overline
	return style, tag
}

// dropCarrier removes the style that stands for a language, if p has one.
func (p *pen) dropCarrier() {
	if c, direct := p.underlineColor.Direct(); direct && carrier.Is(c.R, c.G, c.B) {
		p.underlineColor = 0
		p.unset(Overline)
	}
}

// wrote tells the cache of text in the current language.
func (l *languages) wrote(cols int) {
	if l.current != 0 && l.cache.Policy == langtag.Smart {
		l.cache.Count(l.current.slot(), cols)
	}
}

func (t *Terminal) tagEvent(e langtag.Event) {
	l := &t.languages
	switch e {
	case langtag.Language:
		l.current = t.useLanguage(l.scanner.Bytes())
	case langtag.Cancel:
		l.current = 0
	case langtag.Flag:
		var buf [maxClusterBytes]byte
		t.extendFlag(l.scanner.AppendFlag(buf[:0]))
	}
}

// useLanguage returns the ID of a tag, and gives it a slot if it has none.
func (t *Terminal) useLanguage(tag []byte) langID {
	l := &t.languages
	slot, eviction := l.cache.Use(tag)
	if eviction.From != 0 {
		t.evict(eviction)
	}
	if slot != 0 && l.ids[slot] == 0 {
		l.serial += langtag.Slots
		l.ids[slot] = l.serial | langID(slot)
	}
	return l.ids[slot]
}

// evict empties a slot. It visits the screens' rows, and no line of the scrollback.
func (t *Terminal) evict(e langtag.Eviction) {
	l := &t.languages
	if e.To != 0 {
		if len(l.merged.young) == maxMerges {
			l.merged.age()
			t.restampAll()
		}
		l.merged.put(l.ids[e.From], l.ids[e.To])
	}
	l.ids[e.From] = 0
	t.stamps.epoch++
	for i := range t.screens {
		for _, r := range t.screens[i].rows {
			r.evictSlot(e)
		}
	}
}

// generations is a map whose owner bounds it by forgetting the older half.
type generations[K comparable, V any] struct{ young, old map[K]V }

func (g *generations[K, V]) get(key K) V {
	if v, ok := g.young[key]; ok {
		return v
	}
	return g.old[key]
}

func (g *generations[K, V]) put(key K, v V) {
	if g.young == nil {
		g.young = map[K]V{}
	}
	g.young[key] = v
}

func (g *generations[K, V]) age() {
	clear(g.old)
	g.young, g.old = g.old, g.young
}
