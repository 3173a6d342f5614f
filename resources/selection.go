package resources

import (
	"fmt"
	"regexp/syntax"
	"strconv"
	"strings"
	"time"
	"unicode"
)

// Selection describes selecting, pasting and links.
type Selection struct {
	ToClipboard          bool // selectToClipboard: SELECT in an action means CLIPBOARD
	Trim                 bool // trimSelection
	HighlightText        bool // highlightSelection: highlight no further than a line's text
	Keep                 bool // keepSelection: stay the owner when the highlight goes
	KeepClipboard        bool // stay the owner of CLIPBOARD even without Keep
	CutNewline           bool
	CutToBeginningOfLine bool
	MultiClickTime       time.Duration
	CharClass            []CharClass // later ranges win
	OnClicks             [6]Unit     // indexed by the number of clicks: on2Clicks..on5Clicks

	SelectTags, PasteTags bool

	// PasteControls says which control characters, by names such as "BS" and
	// "C0", may be pasted: allowPasteControls and disallowedPasteControls.
	PasteControls Permission

	LinkSchemes  []string // in lower case
	LinkOpener   string   // the program that gets a link as its one argument
	LinkPatterns []LinkPattern
	// EditorCommand opens a file at a line. If it is empty, $VISUAL or $EDITOR does.
	EditorCommand string

	ConfirmPaste bool // ask before pasting several lines without bracketed paste
}

// LinkPattern makes a link of the text that matches a regular expression.
type LinkPattern struct {
	Regex  string // it compiles with regexp.Compile
	Target string // a template for Regexp.Expand, or "" for text that is only to be copied
}

// CharClass puts the characters Low..High in one class for selecting by word.
type CharClass struct {
	Low, High rune
	Class     int
}

// Unit is what a multiple click selects.
type Unit struct {
	Kind  UnitKind
	Regex string // for UnitRegex; it compiles with regexp.Compile
}

// UnitKind is the kind of a Unit.
type UnitKind uint8

// The kinds of Unit. With UnitNone the count of clicks starts again.
const (
	UnitNone UnitKind = iota
	UnitChar
	UnitWord
	UnitLine
	UnitGroup // adjacent lines that are not empty
	UnitPage  // all visible lines
	UnitAll   // the screen and the scrollback
	UnitRegex
	UnitLink // a URL or a path, and elsewhere a word
)

func (l *loader) selection() Selection {
	s := Selection{
		ToClipboard:          l.boolean("selectToClipboard"),
		Trim:                 l.boolean("trimSelection"),
		HighlightText:        l.boolean("highlightSelection"),
		Keep:                 l.boolean("keepSelection"),
		KeepClipboard:        l.boolean("keepClipboard"),
		CutNewline:           l.boolean("cutNewline"),
		CutToBeginningOfLine: l.boolean("cutToBeginningOfLine"),
		MultiClickTime:       l.milliseconds("multiClickTime"),
		CharClass:            get(l, "charClass", parseCharClass),
		SelectTags:           l.boolean("selectTags"),
		PasteTags:            l.boolean("pasteTags"),
		PasteControls:        l.permission("PasteControls"),
		LinkSchemes:          splitList(strings.ToLower(l.text("linkSchemes"))),
		LinkOpener:           l.file("linkOpener"),
		LinkPatterns:         get(l, "linkPatterns", parseLinkPatterns),
		EditorCommand:        l.text("editorCommand"),
		ConfirmPaste:         l.boolean("confirmPaste"),
	}
	s.OnClicks[1].Kind = UnitChar
	for clicks := 2; clicks < len(s.OnClicks); clicks++ {
		s.OnClicks[clicks] = read(l, l.member("onNClicks", clicks, 2), ParseUnit)
	}
	if len(s.CharClass) > 0 && !l.isSet("on2Clicks") {
		s.OnClicks[2].Kind = UnitWord
	}
	return s
}

// parseLinkPatterns reads lines of the form PATTERN [=> TARGET].
func parseLinkPatterns(text string) ([]LinkPattern, error) {
	var patterns []LinkPattern
	for line := range strings.Lines(text) {
		pattern, target, _ := strings.Cut(line, " => ")
		if pattern = fromPOSIX(strings.TrimSpace(pattern)); pattern == "" {
			continue
		}
		if _, err := syntax.Parse(pattern, syntax.Perl); err != nil {
			return nil, err
		}
		patterns = append(patterns, LinkPattern{pattern, strings.TrimSpace(target)})
	}
	return patterns, nil
}

// parseCharClass reads LOW[-HIGH][:CLASS],... Without a class, a range joins the letters.
func parseCharClass(text string) ([]CharClass, error) {
	var classes []CharClass
	for item := range strings.SplitSeq(strings.Join(strings.Fields(text), ""), ",") {
		if item == "" {
			continue
		}
		ok := true
		number := func(digits string) rune {
			n, err := strconv.ParseUint(digits, 0, 32)
			ok = ok && err == nil && n <= unicode.MaxRune
			return rune(n)
		}
		span, class, hasClass := strings.Cut(item, ":")
		low, high, isRange := strings.Cut(span, "-")
		c := CharClass{Low: number(low), High: number(low), Class: '0'}
		if isRange {
			c.High = number(high)
		}
		if hasClass {
			c.Class = int(number(class))
		}
		if !ok || c.High < c.Low {
			return nil, fmt.Errorf("%.60q is not a range such as 45-47:48", item)
		}
		classes = append(classes, c)
	}
	return classes, nil
}

// ParseUnit reads a unit as on2Clicks and the action exec-selectable spell it.
func ParseUnit(text string) (Unit, error) {
	word, pattern := text, ""
	if i := strings.IndexAny(text, " \t"); i >= 0 {
		word, pattern = text[:i], strings.TrimSpace(text[i:])
	}
	for kind, name := range [...]string{"none", "char", "word", "line", "group", "page", "all", UnitLink: "link"} {
		if name != "" && strings.EqualFold(text, name) {
			return Unit{Kind: UnitKind(kind)}, nil
		}
	}
	if !strings.EqualFold(word, "regex") || pattern == "" {
		return Unit{}, fmt.Errorf("%.60q is not char, word, link, line, group, page, all, none, or regex and a pattern", text)
	}
	pattern = fromPOSIX(pattern)
	if _, err := syntax.Parse(pattern, syntax.Perl); err != nil {
		return Unit{}, err
	}
	return Unit{UnitRegex, pattern}, nil
}

// fromPOSIX rewrites an extended regular expression for package regexp. In POSIX
// a backslash between brackets is an ordinary character.
func fromPOSIX(pattern string) string {
	var b strings.Builder
	first := -1 // inside brackets, the index of their first member
	for i := 0; i < len(pattern); i++ {
		c, rest := pattern[i], pattern[i:]
		switch {
		case first < 0 && c == '\\' && len(rest) > 1:
			b.WriteByte(c)
			i++
			c = pattern[i]
		case first < 0 && strings.HasPrefix(rest, "[^"):
			first = i + 2
		case first < 0 && c == '[':
			first = i + 1
		case first < 0:
		case strings.HasPrefix(rest, "[:") && strings.Contains(rest[:min(len(rest), 10)], ":]"):
			n := strings.Index(rest, ":]") + 1
			b.WriteString(rest[:n])
			i, c = i+n, ']'
		case c == '\\':
			b.WriteByte(c)
		case c == ']' && i > first:
			first = -1
		}
		b.WriteByte(c)
	}
	return b.String()
}
