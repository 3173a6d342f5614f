package xrm

import (
	"fmt"
	"iter"
	"strings"
	"unicode/utf8"

	"gxterm/internal/encoding/textfile"
)

// Problem is a line or a file that could not be read.
type Problem struct {
	Source  Source
	Message string
	Text    string // a malformed resource line; empty for faults of files and directives
}

// Parsed is the content of a string or a file, in the order of its lines.
type Parsed struct {
	Entries  []Entry
	Problems []Problem
	Included []string // the files that #include names, even those that cannot be read
}

// ParseString reads resources as the X server holds them, without preprocessing.
func ParseString(text, name string) Parsed {
	p := Parsed{Entries: make([]Entry, 0, min(strings.Count(text, "\n")+1, 4096))}
	for number, line := range logicalLines(text) {
		if !strings.HasPrefix(line, "#") {
			p.addLine(line, Source{name, number})
		}
	}
	return p
}

// ParseIn is ParseString for text that should be in the encoding of a locale.
func ParseIn(text, name string, locale textfile.Locale) Parsed {
	if locale.Encoding == textfile.UTF8 && utf8.ValidString(text) {
		return ParseString(text, name)
	}
	var decoding Parsed
	p := ParseString(decoding.decode([]byte(text), name, locale), name)
	p.Problems = append(decoding.Problems, p.Problems...)
	return p
}

// decode returns data as UTF-8. If it is not in the locale's encoding, that is a
// problem of the first line beyond ASCII that is not a comment.
func (p *Parsed) decode(data []byte, name string, locale textfile.Locale) string {
	text, doubt := textfile.DecodeIn(data, locale)
	if doubt == "" {
		return text
	}
	for number, line := range logicalLines(clean(text)) {
		if !strings.HasPrefix(line, "!") && strings.ContainsFunc(line, func(r rune) bool { return r >= utf8.RuneSelf }) {
			p.Problems = append(p.Problems, Problem{Source: Source{name, number}, Message: "the text " + doubt})
			break
		}
	}
	return text
}

// logicalLines yields each line, without leading blanks, with its number. A line
// that is continued with a backslash comes whole, with its line breaks in it.
func logicalLines(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for number := 1; text != ""; {
			text = strings.TrimLeft(text, " \t\f")
			end, count := 0, 0
			for {
				i := strings.IndexByte(text[end:], '\n')
				count++
				if i < 0 {
					end = len(text)
					break
				}
				end += i
				if text[0] == '!' || !endsWithEscape(text[:end]) {
					break
				}
				end++
			}
			if !yield(number, text[:end]) {
				return
			}
			text = text[min(end+1, len(text)):]
			number += count
		}
	}
}

func endsWithEscape(s string) bool {
	return (len(s)-len(strings.TrimRight(s, `\`)))%2 == 1
}

func (p *Parsed) addLine(line string, at Source) {
	line = strings.TrimLeft(line, " \t\r")
	if line == "" || line[0] == '!' {
		return
	}
	spec, value, hasColon := strings.Cut(line, ":")
	spec = strings.TrimRight(spec, " \t")
	path, ok := splitSpec(spec)
	switch {
	case !hasColon:
		p.Problems = append(p.Problems, Problem{at, fmt.Sprintf("%.60q has no colon", line), line})
	case !ok:
		p.Problems = append(p.Problems, Problem{at, fmt.Sprintf("%.60q names no resource", line), line})
	default:
		p.Entries = append(p.Entries, Entry{spec, path, unescape(value), at})
	}
}

// unescape decodes a value: it drops leading blanks and escaped line breaks, and
// reads \n, \\ and three octal digits. Any other backslash is dropped.
func unescape(value string) string {
	for more := true; more; {
		value, more = strings.CutPrefix(strings.TrimLeft(value, " \t"), "\\\n")
	}
	if !strings.Contains(value, `\`) {
		return value
	}
	var b strings.Builder
	for {
		before, after, _ := strings.Cut(value, `\`)
		b.WriteString(before)
		if after == "" {
			return b.String()
		}
		value = after[1:]
		switch {
		case after[0] == '\n':
		case after[0] == 'n':
			b.WriteByte('\n')
		case len(after) >= 3 && strings.Trim(after[:3], "01234567") == "":
			b.WriteByte((after[0]-'0')<<6 | (after[1]-'0')<<3 | (after[2] - '0'))
			value = after[3:]
		default:
			b.WriteByte(after[0])
		}
	}
}
