package shaping

import (
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/unicode/norm"

	"gxterm/internal/unicode/script"
	"gxterm/term"
)

// The presentation forms of a letter, in Unicode's order. Its joins add up to its form.
const (
	joinedBefore = 1
	joinedAfter  = 2
)

const lam = 'ل'

// presentationForms has the two or four forms of each Arabic letter, and the two of lam with each alef.
var presentationForms = sync.OnceValue(func() map[string][]rune {
	all := map[string][]rune{string(rune(script.Tatweel)): {script.Tatweel, script.Tatweel, script.Tatweel, script.Tatweel}}
	for _, block := range [...][2]rune{{0xFE80, 0xFEFC}, {0xFB50, 0xFBE9}, {0xFBFC, 0xFBFF}} {
		for form := block[0]; form <= block[1]; form++ {
			letters := norm.NFKC.String(string(form))
			all[letters] = append(all[letters], form)
		}
	}
	return all
})

func formsOf(c *term.Cell) []rune {
	if c.Rune < 0x0600 || c.Rune > 0x06FF {
		return nil
	}
	return presentationForms()[string(c.Rune)]
}

// Joins reports whether an Arabic letter joins the one after it.
func Joins(c, next *term.Cell) bool {
	return len(formsOf(c)) > joinedAfter && len(formsOf(next)) > joinedBefore && !strings.Contains(c.Cluster, nonJoiner)
}

// AppendJoined appends the cells of an Arabic word with each letter in its
// presentation form, for fonts that cannot shape. Lam and alef become one
// letter, in the cell of lam. A form that has reports missing is not used.
func (w Word) AppendJoined(dst []term.Cell, has func(rune) bool) []term.Cell {
	dst = append(dst, w.Cells...)
	joined := dst[len(dst)-len(w.Cells):]
	for i := range slices.Backward(w.Cells) {
		c := &w.Cells[i]
		if joined[i].Rune == 0 {
			continue
		}
		forms, form := formsOf(c), 0
		if strings.HasPrefix(c.Cluster, joiner) || i+1 < len(w.Cells) && Joins(&w.Cells[i+1], c) {
			form += joinedBefore
		}
		joinsNext := i > 0 && Joins(c, &w.Cells[i-1])
		if joinsNext && c.Rune == lam {
			if both := presentationForms()[string([]rune{lam, w.Cells[i-1].Rune})]; both != nil && has(both[form]) {
				setLetter(&joined[i], both[form])
				joined[i-1].Rune, joined[i-1].Cluster = 0, ""
				continue
			}
		}
		if len(forms) > joinedAfter && (joinsNext || strings.HasSuffix(c.Cluster, joiner)) {
			form += joinedAfter
		}
		letter := c.Rune
		if form < len(forms) && has(forms[form]) {
			letter = forms[form]
		}
		setLetter(&joined[i], letter)
	}
	return dst
}

// setLetter replaces the letter of a cell, and keeps its marks.
func setLetter(c *term.Cell, letter rune) {
	if _, marks, _ := strings.Cut(c.Cluster, string(c.Rune)); marks != "" {
		c.Cluster = string(letter) + marks
	} else {
		c.Cluster = ""
	}
	c.Rune = letter
}
