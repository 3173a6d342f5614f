package paste

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"gxterm/term"
)

// Fields are what the % codes of xterm's exec-formatted and insert-formatted stand for.
type Fields struct {
	Text       string // %s, and trimmed as %t and %r; %S, %T and %R are their lengths
	Start, End Place  // %P and %V, %p and %v
}

// Place is one end of the selected text.
type Place struct {
	Row, Col int // from 1, as in CUP
	Style    term.Style
}

// sgr spells the parts of a style that xterm's %V has, in xterm's order.
func sgr(style term.Style) string {
	var params []string
	add := func(present bool, param string) {
		if present {
			params = append(params, param)
		}
	}
	add(style.Attrs&term.Inverse != 0, "7")
	add(style.Underline != term.UnderlineNone, "4")
	add(style.Attrs&term.Bold != 0, "1")
	add(style.Attrs&term.Blink != 0, "5")
	for i, color := range []term.Color{style.Fg, style.Bg} {
		base := 30 + 10*i
		index, indexed := color.Index()
		add(indexed && index < 8, strconv.Itoa(base+int(index)))
		add(indexed && index >= 8 && index < 16, strconv.Itoa(base+60+int(index)-8))
		add(indexed && index >= 16, fmt.Sprintf("%d;5;%d", base+8, index))
		rgb, direct := color.Direct()
		add(direct, fmt.Sprintf("%d;2;%d;%d;%d", base+8, rgb.R, rgb.G, rgb.B))
	}
	return strings.Join(params, ";")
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
		"%P", position(f.Start), "%V", sgr(f.Start.Style),
		"%p", position(f.End), "%v", sgr(f.End.Style),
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
