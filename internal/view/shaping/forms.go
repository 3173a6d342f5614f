package shaping

import (
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"gxterm/term"
)

// form is an Arabic presentation form.
type form struct {
	letters string // one, or lam and alef
	joins   int    // joinedBefore and joinedAfter
}

var formsByRune = sync.OnceValue(func() map[rune]form {
	all := map[rune]form{}
	for letters, forms := range presentationForms() {
		for joins, r := range forms {
			if IsForm(r) {
				all[r] = form{letters, joins & (joinedBefore | joinedAfter)}
			}
		}
	}
	return all
})

// IsForm reports whether r is in the blocks of Arabic letters that have been shaped already.
func IsForm(r rune) bool { return r >= 0xFB50 && r <= 0xFBFF || r >= 0xFE80 && r <= 0xFEFC }

// Forms is what the presentation forms in some cells say of the program that sent them.
type Forms struct {
	Letters int
	// Leftwards counts the joins that hold if the cells are shown in their own
	// order, and Rightwards those that hold if they are reversed.
	Leftwards, Rightwards int
	// Spelling is positive if more words are spelt from their first cell to their last than the other way.
	Spelling int
}

// FormsIn looks through cells in logical order.
func FormsIn(cells []term.Cell) (f Forms) {
	var (
		memory [32]rune
		word   = memory[:0]
		last   form
	)
	for i := range len(cells) + 1 {
		var next form
		if i < len(cells) && IsForm(cells[i].Rune) {
			next = formsByRune()[cells[i].Rune]
		}
		if last.joins == joinedBefore && next.joins&joinedAfter != 0 {
			f.Leftwards++
		} else if last.joins == joinedAfter && next.joins&joinedBefore != 0 {
			f.Rightwards++
		}
		if last = next; next.letters == "" {
			f.Spelling += spelling(word)
			slices.Reverse(word)
			f.Spelling -= spelling(word)
			word = word[:0]
			continue
		}
		f.Letters++
		if r, size := utf8.DecodeRuneInString(next.letters); size == len(next.letters) {
			word = append(word, r)
		} else {
			word = append(word, cells[i].Rune)
		}
	}
	return f
}

// spelling weighs the signs that an Arabic or Persian word reads from its first letter to its last.
func spelling(word []rune) (signs int) {
	if len(word) < 2 {
		return 0
	}
	if word[0] == 'ا' && word[1] == lam { // the article
		signs = 3
	}
	return signs + startsWords(word[0])
}

// startsWords is about the natural logarithm of how much more often a letter
// starts a word than ends one, in Debian's ar and fa message catalogues.
func startsWords(letter rune) int {
	for _, class := range [...]struct {
		letters string
		weight  int
	}{{"ة", -5}, {"ى", -3}, {"یء", -2}, {"هطرثدزض", -1}, {"سافبأجكکگچ", 1}, {"غآخپ", 2}, {"إ", 3}} {
		if strings.ContainsRune(class.letters, letter) {
			return class.weight
		}
	}
	return 0
}

// Unshape replaces a presentation form with its letters.
func Unshape(c *term.Cell) {
	if !IsForm(c.Rune) {
		return
	}
	if f, ok := formsByRune()[c.Rune]; ok {
		r, size := utf8.DecodeRuneInString(f.letters)
		if setLetter(c, r); size < len(f.letters) {
			c.Cluster = TextOf(c) + f.letters[size:]
		}
	}
}
