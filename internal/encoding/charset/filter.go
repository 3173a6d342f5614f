package charset

import (
	"slices"
	"unicode/utf8"

	"gxterm/internal/encoding/dbcs"
	"gxterm/internal/encoding/gsets"
	"gxterm/langtag"
)

// Options adapt a Filter to the terminal behind it.
type Options struct {
	// Linux gives ESC ( and ESC ) the meaning they have on the Linux console.
	Linux bool
	// UserMap is the table of ESC ( K when Linux is set. Nil is the default map.
	UserMap *gsets.UserMap
}

// Filter converts between one encoding and UTF-8, in both directions.
//
// The terminal behind it must be in UTF-8 mode, and stays so: the filter keeps
// ESC % to itself, along with single shifts, GR, and 96-character and multibyte
// sets. Other designations, and all other controls, reach the terminal.
type Filter struct {
	enc     *Encoding
	options Options
	half    [128]rune   // enc.upperHalf
	pairs   *dbcs.Table // of enc.double, if any

	syntax  syntax
	shifts  shifts
	saved   shifts // by DECSC
	outside shifts // while in a control string
	utf8    bool   // after ESC % G

	partial  []byte        // the start of a character, cut off by the end of a read
	lang     langtag.Tag   // the last tag written
	langHeld bool          // the terminal still has it
	tag      []byte        // lang as tag characters
	given    []langtag.Tag // every tag written

	bytes map[rune]byte // the inverse of half, made on first use
}

// NewFilter gives a filter for enc, or nil if that is UTF-8. A nil Filter
// passes text unchanged.
func NewFilter(enc *Encoding, options Options) *Filter {
	if enc.IsUTF8() {
		return nil
	}
	f := &Filter{enc: enc, options: options, half: enc.upperHalf()}
	if enc.double != 0 {
		f.pairs = enc.double.Table()
	}
	f.resetShifts()
	return f
}

// Decode appends to dst the UTF-8 for the next piece of a program's output.
// The result does not depend on where the pieces are cut.
func (f *Filter) Decode(dst, src []byte) []byte {
	if f == nil {
		return append(dst, src...)
	}
	for len(f.partial) > 0 && len(src) > 0 {
		f.partial, src = append(f.partial, src[0]), src[1:]
		dst = f.decode(dst, f.partial)
	}
	if len(src) > 0 {
		dst = f.decode(dst, src)
	}
	return dst
}

// Flush ends the output, as when the program exits or the encoding is
// switched. It appends U+FFFD for a character that was cut off, an unfinished
// escape sequence as it came, and a cancel for the filter's language.
func (f *Filter) Flush(dst []byte) []byte {
	if f == nil {
		return dst
	}
	if len(f.partial) > 0 {
		dst = utf8.AppendRune(dst, utf8.RuneError)
		f.partial = f.partial[:0]
	}
	dst = append(f.setLang(dst, ""), f.syntax.escape...)
	f.syntax.escape = f.syntax.escape[:0]
	return dst
}

// HasGiven reports whether a character set in the output so far has implied a language.
func (f *Filter) HasGiven(lang langtag.Tag) bool { return f != nil && slices.Contains(f.given, lang) }

// Reset returns to the initial state, as ESC c in the output does. Call it
// when the user resets the terminal.
func (f *Filter) Reset() {
	if f != nil {
		f.syntax, f.partial = syntax{}, f.partial[:0]
		f.utf8, f.langHeld = false, false
		f.resetShifts()
	}
}

// decode converts src, and leaves an incomplete character in f.partial.
func (f *Filter) decode(dst, src []byte) []byte {
	for len(src) > 0 {
		n := 1
		switch b := src[0]; {
		case len(f.syntax.escape) > 0:
			dst, n = f.continueEscape(dst, b)
		case b < 0x20 || b == 0x7F:
			dst = f.control(dst, b)
		case f.syntax.state == inCSI && b < 0x80:
			dst, n = f.continueCSI(dst, src)
		default:
			dst, n = f.text(dst, src)
			if n == 0 {
				f.partial = append(f.partial[:0], src...)
				return dst
			}
		}
		src = src[n:]
	}
	f.partial = f.partial[:0]
	return dst
}

// setLang makes the terminal's language lang for the character that follows.
// A control string gets no tags, which would be part of a title or a link.
func (f *Filter) setLang(dst []byte, lang langtag.Tag) []byte {
	if lang == f.lang && (f.langHeld || lang == "") || f.syntax.state != inGround {
		return dst
	}
	if lang != f.lang {
		f.lang, f.tag = lang, langtag.AppendTag(f.tag[:0], lang)
		if !f.HasGiven(lang) {
			f.given = append(f.given, lang)
		}
	}
	f.langHeld = true
	return append(dst, f.tag...)
}
