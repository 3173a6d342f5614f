package search

import (
	"errors"
	"regexp"
	"regexp/syntax"
	"strings"
	"unicode"

	"gxterm/term"
)

const (
	// maxInstructions bounds the size of a compiled expression, and with it the time that a line takes.
	maxInstructions = 1000
	// blockCells is the length up to which a match of a regular expression is always whole.
	blockCells = 1024
)

// compile sets the Finder to look for a regular expression.
func (f *Finder) compile(expr string) error {
	if !hasCapital(expr) {
		expr = "(?i)" + expr
	}
	tree, err := syntax.Parse(expr, syntax.Perl)
	if mistake, ok := errors.AsType[*syntax.Error](err); ok {
		return errors.New(mistake.Code.String()) // The rest of the message repeats the query.
	} else if err != nil {
		return err
	}
	program, err := syntax.Compile(tree.Simplify())
	if err != nil || len(program.Inst) > maxInstructions {
		return errors.New(syntax.ErrLarge.String())
	}
	f.cost = 4 + len(program.Inst)/2
	f.regex, err = regexp.Compile(expr)
	return err
}

// hasCapital reports whether an expression has a capital letter, apart from
// those that are syntax, as in \S and \p{Han}.
func hasCapital(expr string) bool {
	escapes := regexp.MustCompile(`\\[pPx](\{[^}]*\}|[[:xdigit:]]{2}|.)|\\.|\(\?[^:)>]*`)
	return strings.ContainsFunc(escapes.ReplaceAllString(expr, ""), unicode.IsUpper)
}

// blockLines is blockCells in lines.
func (f *Finder) blockLines() term.Line {
	cols, _ := f.terminal.Size()
	return term.Line(blockCells/cols + 1)
}

// readForRegex reads the text around line n, and returns the last line for which that will do.
//
// What an expression matches depends on the text before and after, and a logical
// line may be too long to read. So lines are grouped in blocks by their numbers,
// and the matches that start in a block are those found when it is read with the
// blocks on either side. A search then finds the same ones wherever it starts.
func (f *Finder) readForRegex(n term.Line) (through term.Line) {
	size := f.blockLines()
	block := roundDown(n, size)
	f.line.ReadFrom(f.terminal, f.terminal.LineStart(n, block-size), block+2*size-1)
	return min(f.line.Last, block+size-1)
}

// findRegex fills f.hits with the matches that start at from or later, and before to. They do not overlap.
func (f *Finder) findRegex(from, to int) {
	end := 0
	for _, match := range f.regex.FindAllIndex(f.folder.fold(f.line.Text), -1) {
		if match[0] == match[1] {
			continue
		}
		if h, _ := f.hitAt(match[0], match[1]); h.from >= end {
			if end = h.to; h.from >= from && h.from < to {
				f.hits = append(f.hits, h)
			}
		}
	}
}
