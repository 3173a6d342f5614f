package fontconfig

import (
	"cmp"
	"slices"
	"strings"
)

// Rule is one match or alias of the configuration, in a form that can be stored.
type Rule struct {
	// Family, unless empty, is a folded family without which the rule does nothing. Most rules
	// have one, and so need not be unpacked.
	Family string
	// Steps is its tests and edits, packed.
	Steps string
	Flags RuleFlags
}

// RuleFlags are the yes-or-no properties of a Rule.
type RuleFlags uint8

const (
	forFont RuleFlags = 1 << iota // it applies to the chosen font, and not to the request
	own                           // see Value.Own
	forScan                       // it applies to a font as that is found
)

// Rules is the rules of a configuration, in order.
type Rules []Rule

// maxValues bounds the values of one property, which each rule could double.
const maxValues = 1024

// Request returns a request as the rules rewrite it.
func (rules Rules) Request(request Pattern) Pattern {
	p := request.Clone()
	rules.apply(p, p, 0)
	return p
}

// Font returns the properties with which a font is drawn when it was chosen for a rewritten request.
func (rules Rules) Font(font, request Pattern) Pattern {
	p := font.Clone()
	p.Fill(request)
	rules.apply(p, request, forFont)
	return p
}

// Scan returns the properties that the rules give a font as it is found.
func (rules Rules) Scan(font Pattern) Pattern {
	p := font.Clone()
	rules.apply(p, p, forScan)
	return p
}

func (rules Rules) apply(p, request Pattern, kind RuleFlags) {
	// families has every family that p has had so far. A rule for any other is skipped.
	families := map[string]bool{"": true}
	for _, v := range p["family"] {
		families[Fold(v.Text)] = true
	}
	for _, rule := range rules {
		if rule.Flags&(forFont|forScan) == kind && families[rule.Family] {
			run := run{subject: p, request: request, flags: rule.Flags, families: families}
			steps, _ := unpack(rule.Steps, 0)
			run.follow(steps)
		}
	}
}

// run is the state of one rule while it is applied.
type run struct {
	subject, request Pattern
	flags            RuleFlags
	families         map[string]bool
	// matched has, for each property, the place of the value that passed its first test.
	matched map[string]int
}

func (r *run) follow(steps []element) {
	r.matched = map[string]int{}
	for i := range steps {
		switch step := &steps[i]; step.kind {
		case "test":
			if !r.test(step) {
				return
			}
		case "edit":
			r.edit(step)
		}
	}
}

func (r *run) target(e *element) Pattern {
	if e.attribute("target") == "pattern" {
		return r.request
	}
	return r.subject
}

func (r *run) test(e *element) bool {
	name, qualifier, operator := e.attribute("name"), e.attribute("qual"), e.attribute("compare")
	have, at := r.target(e)[name], -1
	for _, wanted := range r.values(e) {
		passes := func(v Value) bool { return compare(v, operator, wanted) }
		if qualifier == "all" && slices.ContainsFunc(have, func(v Value) bool { return !passes(v) }) {
			return false
		}
		if at < 0 {
			at = slices.IndexFunc(have, passes)
		}
	}
	if at < 0 {
		return qualifier == "all" && len(have) == 0
	}
	if _, tested := r.matched[name]; !tested && (r.flags&forFont == 0 || e.attribute("target") != "pattern") {
		r.matched[name] = at
	}
	return (qualifier != "first" || at == 0) && (qualifier != "not_first" || at > 0)
}

func compare(a Value, operator string, b Value) bool {
	order := cmp.Compare(a.Number, b.Number)
	contains := order == 0
	switch {
	case a.IsText != b.IsText:
		return operator == "not_eq" || operator == "not_contains"
	case a.IsText && strings.HasSuffix(operator, "contains"):
		contains = strings.Contains(strings.ToLower(a.Text), strings.ToLower(b.Text))
	case a.IsText && !sameName(a.Text, b.Text):
		return operator == "not_eq"
	}
	switch operator {
	case "", "eq":
		return order == 0
	case "not_eq":
		return order != 0
	case "contains":
		return contains
	case "not_contains":
		return !contains
	case "less":
		return order < 0
	case "less_eq":
		return order <= 0
	case "more":
		return order > 0
	case "more_eq":
		return order >= 0
	}
	return false
}

// sameName is Fold(a) == Fold(b), without the copies.
func sameName(a, b string) bool {
	for {
		a, b = strings.TrimLeft(a, " "), strings.TrimLeft(b, " ")
		n := min(wordLength(a), wordLength(b))
		if n == 0 || !strings.EqualFold(a[:n], b[:n]) {
			return a == b
		}
		a, b = a[n:], b[n:]
	}
}

func wordLength(s string) int {
	word, _, _ := strings.Cut(s, " ")
	return len(word)
}

func (r *run) edit(e *element) {
	name, mode := e.attribute("name"), cmp.Or(e.attribute("mode"), "assign")
	old, added := r.subject[name], r.values(e)
	at, matched := r.matched[name]
	if len(added) == 0 && !strings.HasPrefix(mode, "delete") || len(old)+len(added) > maxValues {
		return
	}
	anchor := Value{Weak: true}
	if matched {
		anchor = old[at]
	}
	for i := range added {
		v := &added[i]
		v.Weak = e.attribute("binding") != "strong" && (e.attribute("binding") != "same" || anchor.Weak)
		v.Generic, v.Own = anchor.Generic || IsGeneric(anchor.Text) || IsGeneric(v.Text), r.flags&own != 0
		if name == "family" {
			r.families[Fold(v.Text)] = true
		}
	}
	start, end := place(mode, at, matched, len(old))
	if strings.HasPrefix(mode, "delete") {
		added = nil
	}
	r.subject[name] = slices.Concat(old[:start], added, old[end:])
	switch {
	case matched && end <= at:
		r.matched[name] = at + len(added)
	case start < end && (len(added) == 0 || mode != "assign"):
		delete(r.matched, name)
	}
}

// place returns which of n values an edit replaces. at is the value that passed a test, if one has.
func place(mode string, at int, matched bool, n int) (start, end int) {
	switch {
	case matched && (mode == "assign" || mode == "delete"):
		return at, at + 1
	case matched && mode == "prepend":
		return at, at
	case matched && mode == "append":
		return at + 1, at + 1
	case mode == "prepend" || mode == "prepend_first":
		return 0, 0
	case mode == "append" || mode == "append_last":
		return n, n
	}
	return 0, n
}
