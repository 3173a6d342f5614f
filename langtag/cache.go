package langtag

// Slots is the number of slots in a [Cache], counting slot 0.
const Slots = 16

// A Slot stands for a language in a [Cache]. It fits in 4 bits. Slot 0 is
// always the empty Tag.
type Slot uint8

// A Policy says which language a full [Cache] gives up.
type Policy uint8

const (
	// LRU gives up the language that was used longest ago.
	LRU Policy = iota
	// Smart first merges variants of one language, such as en-GB and en-US
	// into en. Failing that it gives up the language with the least recent
	// text, as told by [Cache.Count]. Chinese, Japanese and Korean go last.
	Smart
)

// An Eviction tells the user of a [Cache] to move everything that is in slot
// From to slot To, before it writes anything new. From is 0 if nothing was evicted.
type Eviction struct {
	From Slot
	To   Slot // 0, unless From was merged into a variant of its language
	// Renamed is true if To itself now stands for a shorter tag, so that what
	// is already in it may look different.
	Renamed bool
}

// A Cache assigns slots to the 15 languages most worth keeping.
type Cache struct {
	// Policy may be changed at any time.
	Policy Policy

	keys    [Slots]uint64 // the last eight bytes of each name, for quick rejection
	used    [Slots]uint64 // the clock at each slot's last use; 0 if it is empty
	text    [Slots]int    // cells written, fading; see Count
	entries [Slots]entry
	clock   uint64
	counted int            // cells since text last faded
	names   map[string]Tag // saves Tag an allocation when a language comes back
}

type entry struct {
	tag  Tag // name as a string, made when first asked for
	n    uint8
	name [MaxLen]byte
}

func (e *entry) bytes() []byte { return e.name[:e.n] }

func keyOf(name []byte) (key uint64) {
	for _, c := range name {
		key = key<<8 | uint64(c)
	}
	return key
}

// Use returns the slot for a tag in canonical spelling, as [Scanner.Bytes] or
// a [Tag] gives it, and evicts another language if it has to. An empty or
// overlong tag gets slot 0.
func (c *Cache) Use(tag []byte) (Slot, Eviction) {
	if len(tag) == 0 || len(tag) > MaxLen {
		return 0, Eviction{}
	}
	c.clock++
	slot := c.find(tag)
	if slot != 0 {
		c.used[slot] = c.clock
		return slot, Eviction{}
	}
	var eviction Eviction
	switch slot = c.oldest(); {
	case c.used[slot] == 0:
	case c.Policy == Smart:
		eviction = c.evictSmartly()
		slot = eviction.From
		if eviction.Renamed && c.find(tag) != 0 { // the merge made the very tag wanted
			c.rename(slot, nil)
			c.used[slot], c.used[eviction.To] = 0, c.clock
			return eviction.To, eviction
		}
	default:
		eviction.From = slot
	}
	c.rename(slot, tag)
	c.used[slot], c.text[slot] = c.clock, 0
	return slot, eviction
}

func (c *Cache) find(tag []byte) Slot {
	key := keyOf(tag)
	for slot := Slot(1); slot < Slots; slot++ {
		if c.keys[slot] == key && string(c.entries[slot].bytes()) == string(tag) {
			return slot
		}
	}
	return 0
}

func (c *Cache) rename(slot Slot, tag []byte) {
	e := &c.entries[slot]
	e.tag, e.n = "", uint8(copy(e.name[:], tag))
	c.keys[slot] = keyOf(tag)
}

func (c *Cache) oldest() Slot {
	oldest, when := Slot(1), c.used[1]
	for slot := Slot(2); slot < Slots; slot++ {
		if c.used[slot] < when {
			oldest, when = slot, c.used[slot]
		}
	}
	return oldest
}

// maxNames bounds Cache.names.
const maxNames = 1024

// Tag returns the language in a slot, or "" if the slot is empty. It allocates
// only for a language that it has not returned lately.
func (c *Cache) Tag(slot Slot) Tag {
	if slot >= Slots || c.used[slot] == 0 {
		return ""
	}
	e := &c.entries[slot]
	if e.tag == "" {
		e.tag = c.names[string(e.bytes())]
	}
	if e.tag == "" {
		if c.names == nil || len(c.names) == maxNames {
			c.names = map[string]Tag{}
		}
		e.tag = Tag(e.bytes())
		c.names[string(e.tag)] = e.tag
	}
	return e.tag
}

// Reset empties every slot and keeps the Policy.
func (c *Cache) Reset() { *c = Cache{Policy: c.Policy} }
