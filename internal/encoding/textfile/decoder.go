package textfile

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"

	"gxterm/internal/encoding/charset"
)

// An Encoding is the usual name of one of package charset's encodings, or of a
// form of UTF-16 or UTF-32, which files can be in and terminals cannot.
type Encoding string

// The encodings of Unicode.
const (
	UTF8    Encoding = "UTF-8"
	utf16LE Encoding = "UTF-16LE"
	utf16BE Encoding = "UTF-16BE"
	utf32LE Encoding = "UTF-32LE"
	utf32BE Encoding = "UTF-32BE"
)

// Wide returns the form of UTF-16 or UTF-32 that a user's name means, or "".
// Without a byte order it is little-endian, as Windows writes it.
func Wide(name string) Encoding {
	switch strings.NewReplacer("-", "", "_", "").Replace(strings.ToLower(name)) {
	case "utf16", "utf16le", "ucs2", "ucs2le":
		return utf16LE
	case "utf16be", "ucs2be":
		return utf16BE
	case "utf32", "utf32le":
		return utf32LE
	case "utf32be":
		return utf32BE
	}
	return ""
}

// iso2022 starts the names of the 7-bit encodings that switch sets by escape sequences.
const iso2022 = "ISO-2022"

func (e Encoding) wide() encoding.Encoding {
	switch e {
	case utf16LE:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case utf16BE:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case utf32LE:
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case utf32BE:
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	}
	return nil
}

// Marked returns the encoding that the start of a file shows by a byte-order
// mark, or by the zero bytes of UTF-16, or "".
func Marked(data []byte) Encoding {
	head := string(data[:min(len(data), 4)])
	switch {
	case head == "\xff\xfe\x00\x00":
		return utf32LE
	case head == "\x00\x00\xfe\xff":
		return utf32BE
	case strings.HasPrefix(head, byteOrderMark):
		return UTF8
	case strings.HasPrefix(head, "\xff\xfe"):
		return utf16LE
	case strings.HasPrefix(head, "\xfe\xff"), zeroAtEveryOther(data, 0):
		return utf16BE
	case zeroAtEveryOther(data, 1):
		return utf16LE
	}
	return ""
}

// zeroAtEveryOther reports whether most byte pairs have their only zero at
// the given side, as UTF-16 has for ASCII.
func zeroAtEveryOther(data []byte, side int) bool {
	data = data[:min(len(data), 1024)]
	zeros := 0
	for i := 0; i+1 < len(data); i += 2 {
		if data[i+side] == 0 && data[i+1-side] != 0 {
			zeros++
		}
	}
	return zeros > len(data)/4
}

// A Decoder turns a file into UTF-8, piece by piece, and returns whole
// characters only. Text from a legacy encoding has its character set's language
// tags. Invalid bytes become U+FFFD, but in UTF-8 they are left as they are.
type Decoder struct {
	filter  *charset.Filter
	iso2022 bool
	wide    transform.Transformer
	held    []byte // the start of a character
}

// NewDecoder returns a Decoder for e.
func (e Encoding) NewDecoder() *Decoder {
	if wide := e.wide(); wide != nil {
		return &Decoder{wide: wide.NewDecoder()}
	}
	if enc, ok := charset.Find(string(e)); ok {
		return &Decoder{filter: charset.NewFilter(enc, charset.Options{}), iso2022: strings.HasPrefix(string(e), iso2022)}
	}
	return &Decoder{}
}

// Decode converts the next piece. The result may share its storage.
func (d *Decoder) Decode(piece []byte, last bool) []byte {
	if d.filter != nil {
		text := d.filter.Decode(nil, piece)
		if last {
			text = d.filter.Flush(text)
		}
		if d.iso2022 { // The filter passes these on for a terminal.
			for _, shift := range [...]string{"\x1b(B", "\x1b(J", "\x0e", "\x0f"} {
				text = bytes.ReplaceAll(text, []byte(shift), nil)
			}
		}
		return text
	}
	if len(d.held) > 0 {
		piece = append(d.held, piece...)
	}
	text, used := piece, len(piece)
	if d.wide != nil {
		var n int
		text = make([]byte, 2*len(piece)+utf8.UTFMax)
		n, used, _ = d.wide.Transform(text, piece, last) // It can only stop at a character that is cut off.
		text = text[:n]
	} else if !last {
		used = wholeRunes(piece)
		text = piece[:used]
	}
	d.held = bytes.Clone(piece[used:])
	return text
}

// Fault returns the offset of the first invalid character in a result of Decode, or -1.
func (d *Decoder) Fault(text []byte) int {
	if d.filter != nil {
		return bytes.Index(text, []byte(string(utf8.RuneError)))
	}
	if utf8.Valid(text) {
		return -1
	}
	for i := 0; ; {
		r, size := utf8.DecodeRune(text[i:])
		if r == utf8.RuneError && size == 1 {
			return i
		}
		i += size
	}
}

// wholeRunes returns the length of text without a character that is cut off.
func wholeRunes(text []byte) int {
	for i := len(text) - 1; i >= max(0, len(text)-utf8.UTFMax); i-- {
		if utf8.RuneStart(text[i]) {
			if !utf8.FullRune(text[i:]) {
				return i
			}
			break
		}
	}
	return len(text)
}
