package xrm

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

const maxMacroDepth = 32

var errTooMuch = errors.New("the resources come to more than 4 MiB with their includes and macros")

type macro struct {
	params []string // nil if the macro takes no list of arguments
	body   string
}

// macros holds the definitions in force.
type macros struct {
	byName map[string]macro
	budget int // bytes that may still be read or produced; negative once spent
}

// wordLength returns the length of the identifier or number at the start of s.
func wordLength(s string) int {
	for i := range len(s) {
		if c := s[i]; c != '_' && (c < '0' || c > '9') && (c|0x20 < 'a' || c|0x20 > 'z') {
			return i
		}
	}
	return len(s)
}

// tokenLength returns the length of the word, string or single byte at the start of s.
func tokenLength(s string) int {
	if s[0] == '"' {
		return strings.IndexByte(s[1:], '"') + 2
	}
	return max(1, wordLength(s))
}

func (m *macros) define(definition string) error {
	name := definition[:wordLength(definition)]
	if name == "" {
		return errors.New("#define needs a name")
	}
	def := macro{body: definition[len(name):]}
	if list, ok := strings.CutPrefix(def.body, "("); ok {
		if list, def.body, ok = strings.Cut(list, ")"); !ok {
			return fmt.Errorf("the parameters of %.60s have no closing parenthesis", name)
		}
		def.params = strings.Split(strings.Join(strings.Fields(list), ""), ",")
	}
	def.body = strings.TrimSpace(def.body)
	if m.byName == nil {
		m.byName = map[string]macro{}
	}
	m.byName[name] = def
	return nil
}

func (m *macros) expand(line string) (string, error) {
	if len(m.byName) == 0 {
		return line, nil
	}
	return m.expandWithout(line, nil)
}

// expandWithout expands text. The hidden macros are those being expanded already.
func (m *macros) expandWithout(text string, hidden []string) (string, error) {
	if len(hidden) > maxMacroDepth {
		return "", errors.New("macros are nested too deeply")
	}
	var b strings.Builder
	for text != "" {
		n := tokenLength(text)
		if strings.HasPrefix(text, `\n`) {
			n = 2
		}
		word := text[:n]
		text = text[n:]
		def, ok := m.byName[word]
		if !ok || slices.Contains(hidden, word) || def.params != nil && !strings.HasPrefix(text, "(") {
			b.WriteString(word)
			continue
		}
		body, rest, err := m.call(word, def, text, hidden)
		if err != nil {
			return "", err
		}
		b.WriteString(body)
		text = rest
	}
	return b.String(), nil
}

// call expands one use of a macro. It takes any arguments from text and returns the rest.
func (m *macros) call(name string, def macro, text string, hidden []string) (body, rest string, err error) {
	body, rest = def.body, text
	if def.params != nil {
		var args []string
		if args, rest = splitArguments(text); len(args) != len(def.params) {
			return "", "", fmt.Errorf("the macro %.60s takes %d arguments", name, len(def.params))
		}
		for i := range args {
			if args[i], err = m.expandWithout(args[i], append(hidden, "")); err != nil {
				return "", "", err
			}
		}
		body = substitute(def, args, m.budget)
	}
	if m.budget -= len(def.body) + len(body) + 1; m.budget < 0 {
		return "", "", errTooMuch
	}
	body, err = m.expandWithout(body, append(hidden, name))
	return body, rest, err
}

// splitArguments reads the parenthesized list at the start of text. It returns
// nil if the list is not closed.
func splitArguments(text string) (args []string, rest string) {
	depth, start := 0, 1
	for i := 0; i < len(text); i += tokenLength(text[i:]) {
		c := text[i]
		if depth == 1 && (c == ',' || c == ')') {
			args = append(args, strings.TrimSpace(text[start:i]))
			start = i + 1
		}
		switch c {
		case '(':
			depth++
		case ')':
			if depth--; depth == 0 {
				return args, text[i+1:]
			}
		}
	}
	return nil, text
}

// substitute puts arguments into a macro's body and joins what stands around ##.
// It stops soon after limit bytes.
func substitute(def macro, args []string, limit int) string {
	var b strings.Builder
	for piece := range strings.SplitSeq(def.body, "##") {
		for piece = strings.TrimSpace(piece); piece != "" && b.Len() <= limit; {
			word := piece[:tokenLength(piece)]
			piece = piece[len(word):]
			if i := slices.Index(def.params, word); i >= 0 {
				word = args[i]
			}
			b.WriteString(word)
		}
	}
	return b.String()
}
