package langtag

// halfLife is the number of cells after which earlier text counts half, about
// ten screens. Without fading, languages long scrolled away would never leave.
const halfLife = 1 << 15

// Count records that some cells were written in a slot. Only [Smart] uses it.
func (c *Cache) Count(slot Slot, cells int) {
	c.text[slot%Slots] += cells
	if c.counted += cells; c.counted >= halfLife {
		for i := range c.text {
			c.text[i] /= 2
		}
		c.counted = 0
	}
}

// evictSmartly frees a slot of a full cache.
func (c *Cache) evictSmartly() Eviction {
	var languages [Slots]uint64
	var other, han Slot // the cheapest slot of each kind
	var variant, sibling Slot
	for slot := Slot(1); slot < Slots; slot++ {
		language := languageOf(c.entries[slot].bytes())
		if writesHan(language) {
			han = c.cheaper(han, slot)
			continue
		}
		other = c.cheaper(other, slot)
		if len(language) == 1 {
			continue // x-one and x-two are not variants of anything
		}
		languages[slot] = keyOf(language)
		for earlier := Slot(1); earlier < slot; earlier++ {
			if languages[earlier] != languages[slot] {
				continue
			}
			from, to := c.mergeDirection(earlier, slot)
			if c.cheaper(variant, from) == from {
				variant, sibling = from, to
			}
		}
	}
	switch {
	case variant != 0:
		return c.merge(variant, sibling)
	case other != 0:
		return Eviction{From: other}
	}
	return Eviction{From: han}
}

// cheaper returns the slot that is less worth keeping; a may be 0 for none.
func (c *Cache) cheaper(a, b Slot) Slot {
	if a == 0 || c.text[b] < c.text[a] || c.text[b] == c.text[a] && c.used[b] < c.used[a] {
		return b
	}
	return a
}

func (c *Cache) mergeDirection(a, b Slot) (from, to Slot) {
	if c.isBare(b) || !c.isBare(a) && c.cheaper(a, b) == a {
		return a, b
	}
	return b, a
}

func (c *Cache) isBare(slot Slot) bool {
	name := c.entries[slot].bytes()
	return len(languageOf(name)) == len(name)
}

// merge moves a variant into the slot of its bare language, and makes such a
// slot out of its sibling if there is none.
func (c *Cache) merge(from, sibling Slot) Eviction {
	language := languageOf(c.entries[from].bytes())
	eviction := Eviction{From: from, To: c.find(language)}
	if eviction.To == 0 {
		eviction.To = sibling
		c.rename(sibling, language)
		eviction.Renamed = true
	}
	c.text[eviction.To] += c.text[from]
	c.used[eviction.To] = max(c.used[eviction.To], c.used[from])
	return eviction
}

func languageOf(name []byte) []byte {
	for i, c := range name {
		if c == '-' {
			return name[:i]
		}
	}
	return name
}

// writesHan reports whether a language's tag decides the shapes of Han characters.
func writesHan(language []byte) bool {
	switch string(language) {
	case "ja", "ko", "zh", "cmn", "yue", "lzh", "nan", "hak", "wuu":
		return true
	}
	return false
}
