package usermap

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"gxterm/internal/encoding/gsets"
	"gxterm/internal/encoding/textfile"
)

// value is one word of a text map.
type value struct {
	n, last   rune // the same, unless the word is a range such as 0x20-0x7E
	isUnicode bool // it is a character, where a small number may be a position in the font
}

// parseText reads lines of a byte and its value. If any value is a Unicode
// character all are, and otherwise all are positions in the font. A byte that
// is not listed has itself as its value.
func parseText(data []byte) (*gsets.UserMap, error) {
	var m gsets.UserMap
	for i := range m {
		m[i] = rune(i)
	}
	entries, isUnicode := 0, false
	for i, line := range strings.Split(textfile.Decode(data), "\n") {
		values, err := parseLine(line)
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", i+1, err)
		}
		if len(values) >= 2 { // the rest are alternatives for fonts that lack the first
			for b := values[0].n; b <= values[0].last; b++ {
				m[b] = min(values[1].n+b-values[0].n, values[1].last)
			}
			isUnicode = isUnicode || values[1].isUnicode
			entries++
		}
	}
	if entries == 0 {
		return nil, errors.New("no line gives a byte and its value, such as 0xA4 U+20AC")
	}
	if !isUnicode {
		for i := range m {
			m[i] += gsets.DirectBase
		}
	}
	return &m, nil
}

// parseLine gives the values before any comment. A byte alone is unassigned,
// as in the Unicode Consortium's tables.
func parseLine(line string) (values []value, err error) {
	for {
		line = strings.TrimLeftFunc(line, isSeparator)
		if line == "" || line[0] == '#' {
			return values, nil
		}
		word := firstWord(line)
		v, ok := parseRange(word)
		if word == "idem" && len(values) > 0 { // as in a font's Unicode table
			v, ok = value{values[0].n, values[0].last, true}, true
		}
		switch {
		case !ok:
			return nil, fmt.Errorf("%.40q is not a number (0x41, 0101, 65), a character in quotes or U+ and hex digits", word)
		case len(values) == 0 && v.last > 0xFF:
			return nil, fmt.Errorf("%.40q is not a byte, from 0 to 0xFF", word)
		}
		values, line = append(values, v), line[len(word):]
	}
}

func isSeparator(r rune) bool { return unicode.IsSpace(r) || r == '\u200B' }

// firstWord cuts at a space or a comment, unless that is the character in quotes.
func firstWord(line string) string {
	if line[0] == '\'' {
		_, size := utf8.DecodeRuneInString(line[1:])
		if strings.HasPrefix(line[1+size:], "'") {
			return line[:size+2]
		}
	}
	if end := strings.IndexFunc(line, func(r rune) bool { return isSeparator(r) || r == '#' }); end >= 0 {
		return line[:end]
	}
	return line
}

func parseRange(word string) (value, bool) {
	from, to, isRange := strings.Cut(word, "-")
	if !isRange || word == "'-'" {
		return parseValue(word)
	}
	first, firstOK := parseValue(from)
	last, lastOK := parseValue(to)
	return value{first.n, last.n, first.isUnicode || last.isUnicode}, firstOK && lastOK && first.n <= last.n
}

func parseValue(word string) (v value, ok bool) {
	if chars := []rune(word); len(chars) == 3 && chars[0] == '\'' && chars[2] == '\'' {
		return value{chars[1], chars[1], chars[1] >= 0x80}, true
	}
	digits, base := strings.ToLower(word), 10
	switch {
	case strings.HasPrefix(digits, "u+"):
		digits, base, v.isUnicode = digits[2:], 16, true
	case strings.HasPrefix(digits, "0x"):
		digits, base = digits[2:], 16
	case strings.HasPrefix(digits, "0"):
		base = 8
	}
	n, err := strconv.ParseUint(digits, base, 21)
	return value{rune(n), rune(n), v.isUnicode || n > 0xFF}, err == nil && utf8.ValidRune(rune(n))
}
