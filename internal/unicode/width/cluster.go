package width

// A class is a Grapheme_Cluster_Break value, refined by the two other
// properties that UAX #29 needs. gen.go has the same list.
type class uint8

const (
	other class = iota
	control
	extend
	conjunctExtend // Extend, and Indic_Conjunct_Break=Extend
	linker         // Extend, and Indic_Conjunct_Break=Linker
	joiner
	spacingMark
	prepend
	regional
	pictograph
	consonant
	hangulL
	hangulV
	hangulT
	hangulLV
	hangulLVT
)

func classOf(r rune) class { return class(properties(r) >> classShift & 15) }

// A sequence is what the end of a cluster could be the start of.
type sequence uint8

const (
	noSequence      sequence = iota
	afterPictograph          // Extended_Pictographic Extend*
	afterJoiner              // the same, then ZWJ
	afterConsonant           // a consonant and marks
	afterLinker              // the same, with a linker among the marks
	afterRegional            // the first half of a flag
)

const emojiSelector = 0xFE0F

// A Cluster follows text one character at a time, finding the extended
// grapheme clusters of UAX #29 and their widths. A control, even LF after CR,
// is a cluster by itself. The zero value is at the start of text.
type Cluster struct {
	// CJK makes ambiguous characters wide, as OfCJK does.
	CJK bool

	started  bool
	emoji    bool // the last character has an emoji form
	last     class
	sequence sequence
	cells    uint8
}

// Width returns the cells of the cluster so far. As in foot, kitty and ghostty,
// they are the sum over its characters but at most two, a spacing mark adds none,
// and an emoji has two after U+FE0F and one after U+FE0E.
func (c *Cluster) Width() int { return int(c.cells) }

// Add takes the next character and reports whether it joins the cluster before
// it. If not, it starts a new one.
func (c *Cluster) Add(r rune) (joins bool) {
	next, cells := classOf(r), uint8(OfFirst(r, c.CJK))
	isSpacingMark := properties(r)&spacingMarkBit != 0
	if isSpacingMark && next == other {
		next = spacingMark // UAX #29 lets the cursor stop before these, but they have no cell.
	}
	switch joins = c.started && c.joins(next); {
	case !joins:
		c.cells, c.sequence = cells, noSequence
	case r == emojiSelector && c.emoji:
		c.cells = 2
	case r == textSelector && c.emoji:
		c.cells = 1
	case !isSpacingMark:
		c.cells = min(c.cells+cells, 2)
	}
	c.sequence = c.sequence.after(next)
	c.emoji = next == pictograph || isKeycapBase(r)
	c.started, c.last = true, next
	return joins
}

// joins is rules GB4 to GB13.
func (c *Cluster) joins(next class) bool {
	if c.last == control || next == control {
		return false
	}
	if c.last == prepend {
		return true
	}
	switch next {
	case extend, conjunctExtend, linker, joiner, spacingMark:
		return true
	case hangulL, hangulLV, hangulLVT:
		return c.last == hangulL
	case hangulV:
		return c.last == hangulL || c.last == hangulV || c.last == hangulLV
	case hangulT:
		return c.last >= hangulV
	case consonant:
		return c.sequence == afterLinker
	case pictograph:
		return c.sequence == afterJoiner
	case regional:
		return c.sequence == afterRegional
	}
	return false
}

func (s sequence) after(next class) sequence {
	inConjunct := s == afterConsonant || s == afterLinker
	switch {
	case next == pictograph:
		return afterPictograph
	case next == consonant:
		return afterConsonant
	case next == regional && s != afterRegional:
		return afterRegional
	case s == afterPictograph && next == joiner:
		return afterJoiner
	case s == afterPictograph && (next == extend || next == conjunctExtend || next == linker):
		return s
	case inConjunct && next == linker:
		return afterLinker
	case inConjunct && (next == conjunctExtend || next == joiner):
		return s
	}
	return noSequence
}
