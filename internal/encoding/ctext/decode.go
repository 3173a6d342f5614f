package ctext

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"gxterm/internal/encoding/charset"
	"gxterm/internal/encoding/dbcs"
	"gxterm/internal/encoding/gsets"
	"gxterm/langtag"
)

// Decode reads COMPOUND_TEXT. It never fails: a character that is invalid or
// in an unknown set gives U+FFFD. The runs are valid UTF-8, with no tag
// characters outside emoji flags. They may hold controls, so a paste must
// still be made safe.
func Decode(data []byte) []langtag.Run {
	r := reader{halves: [2]half{{known: true}, {known: true, single: gsets.Latin1}}}
	for len(data) > 0 {
		switch b := data[0]; {
		case b == esc:
			data = r.escape(data[1:])
		case r.inUTF8:
			n := bytes.IndexByte(data, esc)
			if n < 0 {
				n = len(data)
			}
			r.add(langtag.Strip(string(data[:n])), "")
			data = data[n:]
		case b == csi: // a change of direction
			_, data = cutSequence(data[1:], 0x40)
		default:
			data = data[r.character(data):]
		}
	}
	r.endRun()
	return r.runs
}

// half is the set in GL or GR.
type half struct {
	known  bool
	wide   bool
	single gsets.Set
	double dbcs.Set
	emacs  byte // the final byte of one of Emacs's two halves of Big5
}

type reader struct {
	halves [2]half
	inUTF8 bool

	runs []langtag.Run
	text strings.Builder
	lang langtag.Tag
}

func (r *reader) setLang(lang langtag.Tag) {
	if lang != r.lang {
		r.endRun()
		r.lang = lang
	}
}

func (r *reader) add(text string, lang langtag.Tag) {
	if text != "" {
		r.setLang(lang)
		r.text.WriteString(text)
	}
}

func (r *reader) addRune(char rune, lang langtag.Tag) {
	r.setLang(lang)
	r.text.WriteRune(char)
}

func (r *reader) endRun() {
	if r.text.Len() > 0 {
		r.runs = append(r.runs, langtag.Run{Text: r.text.String(), Lang: r.lang})
		r.text.Reset()
	}
}

// character reads one character and returns its length.
func (r *reader) character(data []byte) int {
	b := data[0]
	h := &r.halves[b>>7]
	first := b&0x80 | 0x21
	switch {
	case b <= ' ' || b == 0x7F:
		r.addRune(rune(b), "")
	case !h.known && !h.wide, b-first >= 94 && (b < 0xA0 || !h.single.Is96()):
		r.addRune(utf8.RuneError, "")
	case h.single == gsets.JISKatakana:
		r.addRune(h.single.Rune(b), "ja")
	case !h.wide:
		r.addRune(h.single.Rune(b), "")
	case len(data) < 2 || data[1]-first >= 94:
		r.addRune(utf8.RuneError, "")
	case h.emacs != 0:
		r.addCode(dbcs.Big5X11, emacsBig5(h.emacs, b-first, data[1]-first))
		return 2
	default:
		r.addCode(h.double, [2]byte{b | 0x80, data[1] | 0x80})
		return 2
	}
	return 1
}

func (r *reader) addCode(set dbcs.Set, code [2]byte) {
	if char := set.Table().Rune(code[0], code[1]); char != 0 {
		r.addRune(char, set.Lang())
	} else {
		r.addRune(utf8.RuneError, "")
	}
}

// emacsBig5 undoes the folding of Big5's rows of 157 into two sets of 94x94.
func emacsBig5(final, row, cell byte) [2]byte {
	index := int(row)*94 + int(cell)
	lead, trail := 0xA1+index/157, 0x40+index%157
	if final == '1' {
		lead += 0xC9 - 0xA1
	}
	if trail >= 0x7F {
		trail += 0xA1 - 0x7F
	}
	return [2]byte{byte(min(lead, 0xFF)), byte(trail)}
}

// cutSequence splits data after the first byte from firstFinal to 0x7E. The
// sequence is empty if something else comes first.
func cutSequence(data []byte, firstFinal byte) (sequence string, rest []byte) {
	n := 0
	for n < len(data) && data[n] >= 0x20 && data[n] < firstFinal {
		n++
	}
	if n == len(data) || data[n] < 0x20 || data[n] > 0x7E {
		return "", data[n:]
	}
	return string(data[:n+1]), data[n+1:]
}

// escape acts on the sequence after an ESC, and returns what follows it.
func (r *reader) escape(data []byte) []byte {
	sequence, rest := cutSequence(data, 0x30)
	if len(sequence) < 2 {
		return rest
	}
	switch intro, name := sequence[0], sequence[1:]; {
	case sequence == "%G" || sequence == "%@":
		r.inUTF8 = name == "G"
	case intro == '%' && name[0] == '/':
		return r.extendedSegment(rest)
	case intro == '(' || intro == ')':
		set, known := gsets.Lookup94(name)
		r.halves[intro-'('] = half{known: known, single: set}
	case intro == '-':
		set, known := gsets.Lookup96(name)
		r.halves[1] = half{known: known, single: set}
	case intro == '$':
		final := name[len(name)-1]
		h := half{wide: true, double: dbcs.Designated(final)}
		if final == '0' || final == '1' {
			h.emacs = final
		}
		if name[0] == ')' {
			r.halves[1] = h
		} else {
			r.halves[0] = h
		}
	}
	return rest
}

// extendedSegment reads a length, an encoding's name and text in that encoding.
func (r *reader) extendedSegment(data []byte) []byte {
	if len(data) < 2 || data[0] < 0x80 || data[1] < 0x80 {
		return data
	}
	end := min(len(data), 2+int(data[0]&0x7F)<<7+int(data[1]&0x7F))
	name, text, _ := bytes.Cut(data[2:end], []byte{stx})
	registry := strings.TrimSuffix(strings.ToLower(string(name)), "-0")
	if registry == "big5" {
		r.big5(text)
		return data[end:]
	}
	enc, ok := charset.Find(registry)
	if !ok {
		r.addRune(utf8.RuneError, "")
		return data[end:]
	}
	filter := charset.NewFilter(enc, charset.Options{})
	r.add(langtag.Strip(string(filter.Flush(filter.Decode(nil, text)))), enc.Lang())
	return data[end:]
}

func (r *reader) big5(text []byte) {
	for len(text) > 0 {
		switch {
		case text[0] < 0x80:
			r.addRune(rune(text[0]), "")
		case len(text) == 1:
			r.addRune(utf8.RuneError, "")
		default:
			r.addCode(dbcs.Big5X11, [2]byte(text))
			text = text[1:]
		}
		text = text[1:]
	}
}
