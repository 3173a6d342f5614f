package paste

import (
	"errors"
	"strconv"
	"strings"
	"unicode"
)

// Fields are what the % codes of xterm's exec-formatted and insert-formatted stand for.
type Fields struct {
	Text       string // %s, and trimmed as %t and %r; %S, %T and %R are their lengths
	Start, End Place  // %P and %V, %p and %v
}

// Place is one end of the selected text.
type Place struct {
	Row, Col int    // from 1, as in CUP
	SGR      string // the cell's attributes
}

// Expand replaces the % codes in format. What it puts in is not expanded again.
func Expand(format string, f Fields) string {
	trimmed, trimmedRight := strings.TrimSpace(f.Text), strings.TrimRightFunc(f.Text, unicode.IsSpace)
	position := func(p Place) string { return strconv.Itoa(p.Row) + ";" + strconv.Itoa(p.Col) }
	return strings.NewReplacer(
		"%%", "%",
		"%s", f.Text, "%S", strconv.Itoa(len(f.Text)),
		"%t", trimmed, "%T", strconv.Itoa(len(trimmed)),
		"%r", trimmedRight, "%R", strconv.Itoa(len(trimmedRight)),
		"%P", position(f.Start), "%V", f.Start.SGR,
		"%p", position(f.End), "%v", f.End.SGR,
	).Replace(format)
}

// Command splits format into words and only then expands each, so that the
// text, whatever is in it, stays inside one argument.
func Command(format string, f Fields) ([]string, error) {
	argv, err := Words(format)
	for i, word := range argv {
		argv[i] = Expand(word, f)
	}
	return argv, err
}

// Words splits a command at blanks. Quotes and backslashes group as in a
// shell, and nothing else is special. There is at least one word or an error.
func Words(command string) ([]string, error) {
	var (
		words           []string
		word            strings.Builder
		quote           rune
		inWord, escaped bool
	)
	for _, r := range command {
		switch {
		case escaped:
			word.WriteRune(r)
			escaped = false
		case r == '\\' && quote != '\'':
			escaped = true
		case quote != 0 && r == quote:
			quote = 0
		case quote == 0 && (r == '"' || r == '\''):
			quote = r
		case quote == 0 && unicode.IsSpace(r):
			if inWord {
				words = append(words, word.String())
				word.Reset()
			}
			inWord = false
			continue
		default:
			word.WriteRune(r)
		}
		inWord = true
	}
	if inWord {
		words = append(words, word.String())
	}
	switch {
	case quote != 0 || escaped:
		return nil, errors.New("the command ends inside a quotation")
	case len(words) == 0:
		return nil, errors.New("the command is empty")
	}
	return words, nil
}
