package width

import "unicode/utf8"

const (
	textSelector = 0xFE0E
	keycap       = 0x20E3
)

// IsRegionalIndicator reports whether r is half of a country's flag.
func IsRegionalIndicator(r rune) bool { return r >= 0x1F1E6 && r <= 0x1F1FF }

// IsSkinTone reports whether r is a modifier that colours the emoji before it.
func IsSkinTone(r rune) bool { return r >= 0x1F3FB && r <= 0x1F3FF }

// MayBeEmoji reports whether r is a picture that an emoji can be made of.
func MayBeEmoji(r rune) bool {
	return r >= '©' && (classOf(r) == pictograph || IsRegionalIndicator(r) || IsSkinTone(r))
}

// IsEmoji reports whether a character or cluster is shown as a picture in
// colour, by UTS #51: as its variation selector asks, or else by default.
func IsEmoji(cluster string) bool {
	first, size := utf8.DecodeRuneInString(cluster)
	if !MayBeEmoji(first) && !isKeycapBase(first) {
		return false
	}
	for _, r := range cluster[size:] {
		switch {
		case r == textSelector:
			return false
		case r == emojiSelector, r == keycap, MayBeEmoji(r):
			return true
		}
	}
	switch first {
	case '〰', '〽', '㊗', '㊙', '🈂', '🈷':
		return false // These are wide because they are Japanese text.
	}
	return Of(first) == 2 || IsRegionalIndicator(first)
}

func isKeycapBase(r rune) bool { return r == '#' || r == '*' || '0' <= r && r <= '9' }
