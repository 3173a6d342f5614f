package view

import (
	"slices"
	"strings"
	"unicode"

	"gxterm/internal/view/bidi"
	"gxterm/internal/view/phrase"
	"gxterm/langtag"
)

// leaning is the direction of a language: positive for right to left, and zero if there is no language.
type leaning int8

func leaningOf(tag langtag.Tag) leaning {
	if tag == "" {
		return 0
	}
	switch strings.ToLower(tag.Script()) {
	case "arab", "hebr", "syrc", "thaa", "nkoo", "mand", "adlm":
		return 1
	case "":
		switch tag.Language() {
		case "ar", "ckb", "dv", "fa", "he", "iw", "ks", "nqo", "ps", "sd", "syr", "ug", "ur", "yi":
			return 1
		}
	}
	return -1
}

// sentences finds the parts of a phrase that run right to left as a whole. All
// else stays in a frame that runs left to right: a line number, a diff's mark, a
// prompt, a file's name, or the code around a string.
type sentences struct {
	text     []rune
	leanings []leaning
	from     int   // the text before this has been dealt with
	open     []int // where the brackets and quotations around the place in hand start
}

const (
	// marks end what a program puts before a text: a label, a prompt, a comment's sign or a diff's.
	marks = ":$#%>=;]/*+-<"
	// framing is what may follow a text as a word by itself, to close a comment, a button or a heading.
	framing = "*/>)]}-=#\\"
	// openers and closers are in pairs.
	openers, closers = "([{<\"'`“«‘", ")]}>\"'`”»’"
)

var openerList, closerList = []rune(openers), []rune(closers)

// next returns the next such part.
func (s *sentences) next() (phrase.Range, bool) {
	for s.from < len(s.text) {
		first := s.scanToRightToLeft()
		if first == len(s.text) {
			break
		}
		within, enclosed := s.enclosure(first)
		start, ok := s.startOf(within, first, enclosed)
		if s.from = within.End + 1; ok {
			return phrase.Range{Start: start, End: s.endOf(start, within.End)}, true
		}
	}
	return phrase.Range{}, false
}

// scanToRightToLeft returns the next character that starts such text, and notes what is open there.
func (s *sentences) scanToRightToLeft() int {
	s.open = s.open[:0]
	isolates := 0
	for i := s.from; i < len(s.text); i++ {
		r, last := s.text[i], len(s.open)-1
		level, _ := bidi.Strong(r)
		switch {
		case r >= 0x2066 && r <= 0x2068:
			isolates++
		case r == 0x2069:
			isolates = max(isolates-1, 0)
		case isolates > 0:
		case level.RightToLeft() || r == 0x202B || r == 0x202E:
			return i
		case last >= 0 && s.closes(s.open[last], i):
			if s.open = s.open[:last]; r == '>' && s.at(i+1) != ' ' {
				s.open = append(s.open, i) // The text of an element lasts until the next tag.
			}
		case slices.Contains(openerList, r) && (r != '\'' || !unicode.IsLetter(s.at(i-1))):
			s.open = append(s.open, i)
		}
	}
	return len(s.text)
}

func (s *sentences) at(i int) rune {
	if i < 0 || i >= len(s.text) {
		return ' '
	}
	return s.text[i]
}

// closes reports whether the character at i ends what the one at open began. A
// quotation mark within a word does not: Hebrew writes abbreviations with one.
func (s *sentences) closes(open, i int) bool {
	opener, r := s.text[open], s.text[i]
	if opener == '>' {
		return r == '<'
	}
	return r == closerList[slices.Index(openerList, opener)] &&
		(r != opener || s.at(i-1) != '\\' && !unicode.IsLetter(s.at(i+1)))
}

// enclosure returns the text that the letter at first may have a sentence in:
// that within the brackets or quotation marks around it, or else all that is left.
func (s *sentences) enclosure(first int) (within phrase.Range, enclosed bool) {
	rest := phrase.Range{Start: s.from, End: len(s.text)}
	if len(s.open) == 0 {
		return rest, false
	}
	open := s.open[len(s.open)-1]
	end, depth := first, 0
	for ; end < len(s.text); end++ {
		if s.closes(open, end) {
			if depth--; depth < 0 {
				break
			}
		} else if s.text[end] == s.text[open] && strings.ContainsRune("([{", s.text[end]) {
			depth++
		}
	}
	// A sentence may start with a quotation, and go on after it.
	if s.from == 0 && s.text[open] != '<' && !hasLetter(s.text[:first], 0) {
		after := s.text[min(end+1, len(s.text)):]
		if hasLetter(after, 1) || s.text[open+1] != ' ' && !slices.ContainsFunc(after, unicode.IsDigit) && !hasLetter(after, 0) {
			return rest, false
		}
	}
	return phrase.Range{Start: open + 1, End: end}, true
}

// hasLetter reports whether some text has a letter of a direction, outside isolates.
func hasLetter(text []rune, direction bidi.Level) bool {
	isolates := 0
	for _, r := range text {
		if r >= 0x2066 && r <= 0x2068 {
			isolates++
		} else if r == 0x2069 {
			isolates = max(isolates-1, 0)
		} else if level, ok := bidi.Strong(r); ok && level == direction && isolates == 0 {
			return true
		}
	}
	return false
}

// words counts the words of each direction, and gives the direction of the last.
func words(text []rune) (count [2]int, last bidi.Level) {
	inWord := false
	for _, r := range text {
		level, ok := bidi.Strong(r)
		if ok && (!inWord || level != last) {
			count[level]++
			last = level
		}
		inWord = ok || inWord && r != ' '
	}
	return count, last
}

// startOf returns where the sentence with the letter at first starts, or false
// if that letter only belongs to a foreign word in text that runs left to right.
func (s *sentences) startOf(within phrase.Range, first int, enclosed bool) (start int, ok bool) {
	start = first
	for start > within.Start && s.text[start-1] != ' ' && !endsPrefix(s.text[start-1]) && !hasLetter(s.text[start-1:start], 0) {
		start--
	}
	lead, lean := s.text[within.Start:start], s.leanings[first]
	count, last := words(s.text[start:within.End])
	if !hasLetter(lead, 0) && (enclosed || s.from == 0) { // Its first letter runs right to left.
		if i := slices.IndexFunc(lead, bidi.IsControl); i >= 0 {
			start = within.Start + i
		} else if enclosed && s.text[within.Start] != ' ' {
			start = within.Start
		}
		return start, lean >= 0 || count[1] >= count[0]
	}
	if slices.ContainsFunc(lead, bidi.IsControl) { // The author has seen to the order.
		return 0, false
	}
	if lean > 0 {
		if at, n := s.foreignStart(within.Start, start); count[1] >= count[0]+n {
			return at, true
		}
	}
	if lean < 0 && count[0] > count[1] || isPlaceholder(lead) {
		return 0, false
	}
	word := len(lead)
	for word > 0 && lead[word-1] == ' ' {
		word--
	}
	if word > 0 && (endsPrefix(lead[word-1]) || isHash(lead[:word])) {
		return start, count[1] > count[0] || last.RightToLeft() || lean > 0
	}
	// After a prompt and a command it takes a real sentence, since file names are to stay in order.
	return start, !enclosed && hasPrompt(lead) && count[1] > max(2, 2*count[0])
}

func endsPrefix(r rune) bool {
	return strings.ContainsRune(marks, r) || r > unicode.MaxLatin1 && unicode.In(r, unicode.So, unicode.Sm, unicode.Co, unicode.Pe)
}

func hasPrompt(text []rune) bool {
	for i := 1; i < len(text); i++ {
		if r := text[i-1]; text[i] == ' ' && (strings.ContainsRune("$#%>", r) || r > unicode.MaxLatin1 && endsPrefix(r)) {
			return true
		}
	}
	return false
}

// isPlaceholder reports whether text starts like %s, which is a word of a message and no label.
func isPlaceholder(text []rune) bool {
	i := slices.IndexFunc(text, unicode.IsLetter)
	return i > 0 && text[i-1] != ' ' && slices.Contains(text[:i], '%')
}

// isHash reports whether text ends with the name of a commit, a size or a time.
func isHash(text []rune) bool {
	n, digits := 0, 0
	for ; n < len(text) && strings.ContainsRune("0123456789abcdef:", text[len(text)-1-n]); n++ {
		if unicode.IsDigit(text[len(text)-1-n]) {
			digits++
		}
	}
	return n >= 5 && digits > 0
}

// foreignStart takes in the few Latin words that a sentence of a right-to-left
// language may start with, and returns where they start and how many they are.
// Those after a prompt are a command, and stay.
func (s *sentences) foreignStart(floor, start int) (at, n int) {
	const most = 3
	at = start
	for ; n <= most && !hasPrompt(s.text[floor:start]); n++ {
		end := at
		for end > floor && s.text[end-1] == ' ' {
			end--
		}
		from := end
		for from > floor && s.text[from-1] != ' ' && (s.text[from-1] != ':' || from == end) {
			from--
		}
		word := s.text[from:end]
		if !hasLetter(word, 0) || isHash(word) || endsPrefix(word[len(word)-1]) && !isPlaceholder(word) {
			return at, n
		}
		at = from
	}
	return start, 0
}

// endOf leaves out the end of a sentence that only closes what stands before it.
func (s *sentences) endOf(start, end int) int {
	from := end
	for from > start && strings.ContainsRune(framing, s.text[from-1]) {
		from--
	}
	opens := func(r rune) bool { return strings.ContainsRune("([{<", r) }
	if from > start && s.text[from-1] == ' ' && (from == end || start > 0 && !slices.ContainsFunc(s.text[start:from], opens)) {
		return from - 1
	}
	return end
}
