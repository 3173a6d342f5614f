// Package labels names a few things with short labels, so that one can be chosen by typing.
package labels

import "strings"

// alphabet has the keys that are easiest to reach first. It lacks l, which looks like 1 and I.
const alphabet = "fjdksaghrueiwoqpvncmxztyb"

// Set is the labels of some names, and what has been typed of one.
type Set struct {
	labels map[string]string // by name
	typed  string
}

// New labels the names. Earlier ones get shorter labels, equal ones the same,
// and no label is the start of another.
func New(names []string) *Set {
	s := &Set{labels: map[string]string{}}
	for _, name := range names {
		s.labels[name] = ""
	}
	free := generate(len(s.labels))
	for _, name := range names {
		if s.labels[name] == "" {
			s.labels[name], free = free[0], free[1:]
		}
	}
	return s
}

// generate returns at least n labels, shortest first. To make more, it replaces
// the last of the shortest labels with all those that add one letter to it.
func generate(n int) []string {
	var longer []string
	shorter := []string{""}
	for len(shorter)+len(longer) < n || len(longer) == 0 {
		if len(shorter) == 0 {
			shorter, longer = longer, nil
		}
		last := len(shorter) - 1
		for _, r := range alphabet {
			longer = append(longer, shorter[last]+string(r))
		}
		shorter = shorter[:last]
	}
	return append(shorter, longer...)
}

// Rest returns what is still to be typed of a name's label, or false if it has
// none or what has been typed rules it out.
func (s *Set) Rest(name string) (string, bool) {
	label, ok := s.labels[name]
	rest, fits := strings.CutPrefix(label, s.typed)
	return rest, ok && fits
}

// Type adds a letter, unless no label goes on with it. It returns the name whose label is complete, or "".
func (s *Set) Type(letter rune) (chosen string, fits bool) {
	typed := s.typed + string(letter)
	for name, label := range s.labels {
		if strings.HasPrefix(label, typed) {
			s.typed, fits = typed, true
		}
		if label == typed {
			chosen = name
		}
	}
	return chosen, fits
}

// Erase takes back the last letter.
func (s *Set) Erase() { s.typed = s.typed[:max(len(s.typed)-1, 0)] }
