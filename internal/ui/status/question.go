package status

import (
	"gxterm/internal/input/keyboard"
	"gxterm/internal/unicode/keysym"
)

const answers = "  y: yes  n: no"

// question waits for a yes or a no. Meanwhile no key reaches the program.
type question struct {
	text     string
	yes      func() // nil while nothing is asked
	closedBy keyboard.ClosingKey
}

// Ask shows a question until it is answered, and calls yes if the answer is y. Return is
// no answer, since the user may be in the middle of typing. A new question replaces the last.
func (s *Line) Ask(text string, yes func()) {
	s.question.text, s.question.yes = text, yes
	s.needs.Redraw()
	s.Announce(text + answers)
}

// Asking returns the question that is waiting, or "".
func (s *Line) Asking() string { return s.question.text }

// Dismiss answers no.
func (s *Line) Dismiss() {
	s.question.text, s.question.yes = "", nil
	s.needs.Redraw()
}

// TakePlain is Take for the letters that an input method would otherwise get.
func (s *Line) TakePlain(key keyboard.Key) bool {
	return s.question.yes != nil && keyboard.IsPlainPress(key) && s.Take(key)
}

// Take reports whether a press was for a question and not for the program.
func (s *Line) Take(key keyboard.Key) bool {
	q := &s.question
	if q.yes == nil {
		return q.closedBy.Repeats(key)
	}
	q.closedBy.Set(key)
	is := func(letter keysym.Keysym) bool { return key.Sym.Lower() == letter || key.Latin.Lower() == letter }
	switch yes, ctrl := q.yes, key.Mods&keyboard.Ctrl != 0; {
	case key.Action != keyboard.Press || key.Plain.IsModifier(): // The key that led to the question may still be down.
	case is('y') && !ctrl:
		s.Dismiss()
		yes()
	case is('n'), key.Sym == keysym.Escape, ctrl && (is('c') || is('g')):
		s.Dismiss()
	default:
		s.Beep()
	}
	return true
}
