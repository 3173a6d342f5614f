package search

import (
	"encoding/binary"
	"sort"
	"unicode/utf8"
)

// The cache of letters with several characters holds this many, of up to this many bytes.
const maxSequences, longestSequence = 4096, 64

// folder rewrites text as the keys of its letters, so that different spellings
// can be compared as bytes, and maps offsets in the result back to the text.
type folder struct {
	level strictness
	// lowersASCII is false if the query has no ASCII letter, since their case cannot matter then.
	lowersASCII bool

	// The letters met so far: single characters up to U+FFFF in pages, and the rest by their text.
	pages     [256]*[256]*letter
	sequences map[string]*letter

	// Of the last text that was folded:
	buffer  []byte
	changes []change
}

// ordinary stands for each character that is its own key and attaches to nothing.
var ordinary = new(letter)

// change is a letter of the text that is not ordinary.
type change struct {
	*letter
	keyAt    int // in the folded text
	from, to int // in the text
}

// fold returns the folded text, which is valid until the next call. It may overwrite text.
func (f *folder) fold(text []byte) []byte {
	f.buffer, f.changes = f.buffer[:0], f.changes[:0]
	copied := 0
	for i := asciiLength(text); i < len(text); {
		if text[i] < utf8.RuneSelf {
			i++
			continue
		}
		if f.startsOrdinaryPair(text[i:]) {
			i += 2
			continue
		}
		l, size := f.first(text[i:])
		if l == ordinary {
			i += size
			continue
		}
		from, to := i, i+size
		if l.attaches {
			_, base := utf8.DecodeLastRune(text[copied:i])
			from -= base
		}
		if to += f.attachedLength(text[to:]); to-from > size {
			l = f.sequence(text[from:to])
		}
		f.buffer = append(f.buffer, text[copied:from]...)
		f.changes = append(f.changes, change{l, len(f.buffer), from, to})
		f.buffer = append(f.buffer, l.key...)
		i, copied = to, to
	}
	if copied > 0 {
		f.buffer = append(f.buffer, text[copied:]...)
		text = f.buffer
	}
	if f.lowersASCII {
		lowerASCII(text)
	}
	return text
}

// lowerASCII lowers A to Z in place, eight bytes at a time.
func lowerASCII(text []byte) {
	const each, high = 0x0101010101010101, 0x8080808080808080
	for ; len(text) >= 8; text = text[8:] {
		word := binary.LittleEndian.Uint64(text)
		fromA, pastZ := word&^high+(0x80-'A')*each, word&^high+(0x7f-'Z')*each // The answers are in the high bits.
		binary.LittleEndian.PutUint64(text, word|(fromA&^pastZ&^word&high)>>2)
	}
	for i, b := range text {
		if b-'A' < 26 {
			text[i] = b + 'a' - 'A'
		}
	}
}

// asciiLength returns the length of a start of text that is all ASCII, in steps of eight bytes.
func asciiLength(text []byte) (n int) {
	for n+8 <= len(text) && binary.LittleEndian.Uint64(text[n:])&0x8080808080808080 == 0 {
		n += 8
	}
	return n
}

// startsOrdinaryPair is a short cut past [folder.first] for the characters of two bytes, which most alphabets have.
func (f *folder) startsOrdinaryPair(text []byte) bool {
	page := f.pages[text[0]>>2&7]
	return text[0]&0xe0 == 0xc0 && len(text) > 1 && page != nil && page[text[0]<<6|text[1]&0x3f] == ordinary
}

// first returns the letter of the first character of text, taken alone, and its length.
func (f *folder) first(text []byte) (*letter, int) {
	r, size := utf8.DecodeRune(text)
	switch {
	case r >= 0x4e00 && r <= 0x9fff, r >= 0xac00 && r <= 0xd7a3: // Han, and Hangul syllables
		return ordinary, size
	case r > 0xffff:
		return f.sequence(text[:size]), size
	case f.pages[r>>8] == nil:
		f.pages[r>>8] = new([256]*letter)
	}
	known := &f.pages[r>>8][r&0xff]
	if *known == nil {
		if *known = newLetter(string(r), f.level); **known == (letter{key: string(r), form: string(r)}) {
			*known = ordinary
		}
	}
	return *known, size
}

// attachedLength returns how much of text belongs to the letter before it.
func (f *folder) attachedLength(text []byte) (n int) {
	for n < len(text) && text[n] >= utf8.RuneSelf {
		l, size := f.first(text[n:])
		if !l.attaches {
			break
		}
		n += size
	}
	return n
}

func (f *folder) sequence(text []byte) *letter {
	l, known := f.sequences[string(text)]
	if known {
		return l
	}
	if f.sequences == nil || len(f.sequences) == maxSequences {
		f.sequences = map[string]*letter{}
	}
	if l = newLetter(string(text), f.level); len(text) <= longestSequence {
		f.sequences[string(text)] = l
	}
	return l
}

// source returns the part of the text that became the folded text's byte at an
// offset, and how many bytes of the same letter's key come before that one.
func (f *folder) source(at int) (from, to, into int) {
	i := f.changeAt(at)
	if i < 0 {
		return at, at + 1, 0
	}
	c := &f.changes[i]
	if past := at - c.keyAt - len(c.key); past >= 0 {
		return c.to + past, c.to + past + 1, 0
	}
	return c.from, c.to, at - c.keyAt
}

// changeAt returns the index of the last change that starts no later than an offset in the folded text, or -1.
func (f *folder) changeAt(at int) int {
	return sort.Search(len(f.changes), func(i int) bool { return f.changes[i].keyAt > at }) - 1
}

// satisfies reports whether the text whose keys match a query's from an offset
// on also has the marks and variants of the query's letters.
func (f *folder) satisfies(at int, asked []change) bool {
	rest := f.changes[max(f.changeAt(at), 0):]
	for _, a := range asked {
		for len(rest) > 0 && rest[0].keyAt+len(rest[0].key) <= at+a.keyAt {
			rest = rest[1:]
		}
		if len(rest) == 0 || rest[0].keyAt > at+a.keyAt || !rest[0].satisfies(a.letter) {
			return false
		}
	}
	return true
}
