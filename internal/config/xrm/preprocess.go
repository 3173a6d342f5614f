package xrm

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"gxterm/internal/encoding/textfile"
)

// Limits on what ParseFile reads.
const (
	MaxFileSize = 1 << 20 // bytes in one file
	maxIncludes = 200     // #include lines obeyed in all
	maxTotal    = 4 << 20 // bytes in all, with included files and expanded macros
)

const noEndif = "#if has no #endif"

// ParseFile reads a resource file and does what xrdb has the C preprocessor do:
// comments, #include, #define and conditionals. The symbols are predefined for
// the conditionals alone. Files are in the encoding of the locale. Only a fault of the first file is an error.
func ParseFile(path string, symbols map[string]string, locale textfile.Locale) (Parsed, error) {
	p := preprocessor{symbols: symbols, locale: locale, macros: macros{budget: maxTotal}}
	err := p.file(path)
	return p.Parsed, err
}

type preprocessor struct {
	Parsed
	symbols  map[string]string
	locale   textfile.Locale
	macros   macros
	open     []fs.FileInfo // the chain of files being read
	includes int
}

func (p *preprocessor) file(path string) error {
	info, err := os.Stat(path)
	if err != nil {
		return fmt.Errorf("%s: %w", path, errors.Unwrap(err))
	}
	if len(p.open) > 0 && !info.Mode().IsRegular() {
		return fmt.Errorf("%s is not a regular file", path)
	}
	if slices.ContainsFunc(p.open, func(o fs.FileInfo) bool { return os.SameFile(o, info) }) {
		return fmt.Errorf("include loop: %s is already being read", path)
	}
	data, err := textfile.ReadBytes(path, MaxFileSize)
	if err != nil {
		return err
	}
	text := p.decode(data, path, p.locale)
	if p.macros.budget -= len(text); p.macros.budget < 0 {
		return fmt.Errorf("%s: %w", path, errTooMuch)
	}
	p.open = append(p.open, info)
	p.text(text, path)
	p.open = p.open[:len(p.open)-1]
	return nil
}

func (p *preprocessor) text(text, path string) {
	var nest conditionals
	for number, line := range logicalLines(clean(text)) {
		at := Source{path, number}
		var err error
		switch {
		case strings.HasPrefix(line, "#"):
			err = p.directive(line[1:], at, &nest)
		case nest.active() && !strings.HasPrefix(line, "!"):
			if line, err = p.macros.expand(line); err == nil {
				p.addLine(line, at)
			}
		}
		if err != nil {
			p.Problems = append(p.Problems, Problem{Source: at, Message: err.Error()})
		}
		if p.macros.budget < 0 {
			return
		}
	}
	if len(nest) > 0 {
		p.Problems = append(p.Problems, Problem{Source: nest[len(nest)-1].at, Message: noEndif})
	}
}

// clean removes trailing blanks and C comments, and keeps line numbers. Values
// such as regular expressions and URLs may hold /* and //, so /* counts only
// after a blank and where it is closed, and // only at the start of a line.
func clean(text string) string {
	var b strings.Builder
	b.Grow(len(text) + 1)
	unread := len(text) - strings.LastIndex(text, "*/")
	inComment := false
	for text != "" {
		closable := len(text) >= unread
		var line string
		line, text, _ = strings.Cut(text, "\n")
		start := strings.TrimLeft(line, " \t")
		switch {
		case !inComment && strings.HasPrefix(start, "//"):
			line = ""
		case inComment || closable && !strings.HasPrefix(start, "!"):
			line, inComment = cutComments(line, inComment)
		}
		b.WriteString(strings.TrimRight(line, " \t\u00a0"))
		b.WriteByte('\n')
	}
	return b.String()
}

func cutComments(line string, inComment bool) (string, bool) {
	if !inComment && !strings.Contains(line, "/*") {
		return line, false
	}
	var b strings.Builder
	quoted := false
	for i := 0; i < len(line); i++ {
		switch rest := line[i:]; {
		case inComment && strings.HasPrefix(rest, "*/"):
			inComment = false
			i++
		case inComment:
		case !quoted && strings.HasPrefix(rest, "/*") && (i == 0 || line[i-1] == ' ' || line[i-1] == '\t'):
			inComment = true
			i++
		default:
			quoted = quoted != (line[i] == '"')
			b.WriteByte(line[i])
		}
	}
	return b.String(), inComment
}

// directive obeys a line that starts with #. Like Xlib, it takes one that it does
// not know for a comment.
func (p *preprocessor) directive(line string, at Source, nest *conditionals) error {
	line = strings.TrimSpace(strings.ReplaceAll(line, "\\\n", ""))
	word := line[:wordLength(line)]
	rest := strings.TrimSpace(line[len(word):])
	switch word {
	case "if", "ifdef", "ifndef":
		*nest = append(*nest, conditional{at: at, decided: !nest.active()})
		fallthrough
	case "elif", "else":
		return nest.branch(word, func() (bool, error) { return p.condition(word, rest) })
	case "endif":
		if len(*nest) == 0 {
			return errors.New("#endif has no #if")
		}
		*nest = (*nest)[:len(*nest)-1]
	}
	if !nest.active() {
		return nil
	}
	switch word {
	case "include":
		return p.include(rest, filepath.Dir(at.Name))
	case "define":
		return p.macros.define(rest)
	case "undef":
		delete(p.macros.byName, rest)
	case "error":
		return fmt.Errorf("#error %.60q", rest)
	}
	return nil
}

func (p *preprocessor) include(operand, dir string) error {
	if p.includes++; p.includes > maxIncludes {
		p.macros.budget = -1
		return fmt.Errorf("more than %d files are included", maxIncludes)
	}
	if wordLength(operand) > 0 {
		operand, _ = p.macros.expand(operand) // a failure leaves no file name, which is reported below
	}
	end := strings.IndexAny(operand[min(1, len(operand)):], `">`)
	if end < 1 || operand[0] != '"' && operand[0] != '<' {
		return errors.New("#include needs a file name in quotes")
	}
	path := operand[1 : 1+end]
	if !filepath.IsAbs(path) {
		path = filepath.Join(dir, path)
	}
	p.Included = append(p.Included, path)
	if err := p.file(path); err != nil {
		return fmt.Errorf("cannot include: %w", err)
	}
	return nil
}

func (p *preprocessor) condition(word, operand string) (bool, error) {
	switch word {
	case "else":
		return true, nil
	case "ifdef", "ifndef":
		name := operand[:wordLength(operand)]
		if name == "" {
			return false, fmt.Errorf("#%s needs a name", word)
		}
		_, defined := p.symbol(name)
		return defined == (word == "ifdef"), nil
	}
	value, ok := evaluate(operand, p.symbol)
	if !ok {
		return false, fmt.Errorf("cannot evaluate #%s %.60q", word, operand)
	}
	return value != 0, nil
}

func (p *preprocessor) symbol(name string) (string, bool) {
	if m, ok := p.macros.byName[name]; ok {
		return m.body, true
	}
	value, ok := p.symbols[name]
	return value, ok
}

// conditionals is the stack of open #if groups of one file.
type conditionals []conditional

type conditional struct {
	at      Source
	active  bool // lines are being kept
	decided bool // no later branch can be taken
}

func (c conditionals) active() bool { return len(c) == 0 || c[len(c)-1].active }

// branch enters the next branch of the innermost group.
func (c conditionals) branch(word string, test func() (bool, error)) (err error) {
	if len(c) == 0 {
		return fmt.Errorf("#%s has no #if", word)
	}
	top := &c[len(c)-1]
	top.active = false
	if !top.decided {
		top.active, err = test()
		top.decided = top.active
	}
	return err
}
