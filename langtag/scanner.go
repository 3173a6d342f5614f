package langtag

import "encoding/binary"

// BlackFlag is the character that starts an emoji flag spelled in tag characters.
const BlackFlag = '\U0001F3F4'

const (
	tagBase   = 0xE0000
	beginTag  = 0x01 // offsets from tagBase
	cancelTag = 0x7F
	tagSize   = 4 // bytes of a tag character in UTF-8
)

// IsTagChar reports whether r is in U+E0000..U+E007F. Such a character never
// takes a cell or draws anything.
func IsTagChar(r rune) bool { return r&^0x7F == tagBase }

// An Event is what a [Scanner] has just recognized.
type Event uint8

const (
	// None means that nothing is complete, or that what ended was malformed.
	None Event = iota
	// Language means that a tag is complete. It applies from the character
	// that ended it. [Scanner.Bytes] spells it.
	Language
	// Cancel means that the text from here on has no language.
	Cancel
	// Flag means that the last BlackFlag was the start of an emoji flag.
	// [Scanner.AppendFlag] gives the rest of that cluster.
	Flag
)

type scanState uint8

const (
	inText scanState = iota
	inTag
	inFlag
)

// A Scanner finds language tags and emoji flags in a stream of characters,
// however the stream is cut. It must see every tag character, every BlackFlag,
// and any character at all, controls included, while it is [Scanner.Active].
// Other characters need not be fed to it.
type Scanner struct {
	state scanState
	n     uint8 // characters collected; MaxLen+1 stands for too many
	done  uint8 // length of the last complete tag or flag
	buf   [MaxLen]byte
}

// Active reports whether a tag or flag is open, so that the next character
// matters whatever it is.
func (s *Scanner) Active() bool { return s.state != inText }

// Reset forgets an open tag or flag.
func (s *Scanner) Reset() { *s = Scanner{} }

// Feed takes one character. The caller acts on the Event first, and then
// handles r as usual unless [IsTagChar] is true of it.
func (s *Scanner) Feed(r rune) Event {
	if IsTagChar(r) {
		return s.tagChar(byte(r - tagBase))
	}
	event := s.End()
	if r == BlackFlag {
		s.state, s.n = inFlag, 0
	}
	return event
}

// End is the same as feeding an ordinary character, such as a control or the
// first of a run of letters. It returns Language or None.
func (s *Scanner) End() Event {
	state := s.state
	s.state = inText
	if state != inTag || s.n > MaxLen || !canonicalize(s.buf[:s.n]) {
		return None
	}
	s.done = s.n
	return Language
}

// Scan is the fast path for UTF-8. It consumes the tag characters at the start
// of p, up to the first Event, and returns how many bytes they took. If p shows
// that something else follows a tag, Scan completes the tag without consuming
// that character. A character cut off by the end of p is left to the caller.
func (s *Scanner) Scan(p []byte) (n int, event Event) {
	for ; len(p)-n >= tagSize; n += tagSize {
		w := binary.BigEndian.Uint32(p[n:])
		if w&^0x013F != 0xF3A08080 {
			break
		}
		c := byte(w>>2&0x40 | w&0x3F)
		if c-0x20 < cancelTag-0x20 && s.n < MaxLen && s.state != inText {
			s.buf[s.n] = c
			s.n++
		} else if event := s.tagChar(c); event != None {
			return n + tagSize, event
		}
	}
	if rest := len(p) - n; rest >= tagSize || rest > 0 && p[n] != 0xF3 {
		return n, s.End()
	}
	return n, None
}

// tagChar takes the tag character at offset c.
func (s *Scanner) tagChar(c byte) Event {
	switch {
	case c == cancelTag:
		spelledFlag := s.state == inFlag && s.n > 0
		s.state = inText
		if !spelledFlag {
			return Cancel
		}
		if s.n <= MaxLen && isSubdivision(s.buf[:s.n]) {
			s.done = s.n
			return Flag
		}
	case c < 0x20:
		event := s.End()
		if c == beginTag {
			s.state, s.n = inTag, 0
		}
		return event
	case s.state == inText:
	case s.n < MaxLen:
		s.buf[s.n] = c
		s.n++
	default:
		s.n = MaxLen + 1
	}
	return None
}

// Bytes returns the canonical spelling of the tag after a Language event, for
// [Cache.Use]. It is valid until the Scanner is next fed.
func (s *Scanner) Bytes() []byte { return s.buf[:s.done] }

// AppendFlag appends, after a Flag event, the UTF-8 of the characters that
// follow the BlackFlag, with the closing U+E007F. There are at most six.
func (s *Scanner) AppendFlag(dst []byte) []byte {
	for _, c := range s.Bytes() {
		dst = appendTagChar(dst, c)
	}
	return appendTagChar(dst, cancelTag)
}
