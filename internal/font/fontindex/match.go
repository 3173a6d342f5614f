package fontindex

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"gxterm/internal/font/fontconfig"
)

// Match is the face that fontconfig chooses for a request.
type Match struct {
	// Entry is nil only if no font is installed.
	Entry *Entry
	// Request is the request as the rules have rewritten it.
	Request fontconfig.Pattern
	// Named says that the face is of the family asked for, or of an alias of that family. It is
	// false for a mere fallback, unless a generic name such as monospace was asked for.
	Named bool
}

// Match chooses a face as fc-match does.
func (c *Installed) Match(request fontconfig.Pattern) Match {
	request = request.Clone()
	request["lang"] = append(request["lang"], fontconfig.Text(fontconfig.DefaultLang()))
	request.Fill(fontconfig.Pattern{"prgname": {fontconfig.Text(programName)}})
	m := c.best(c.Rules.Request(request), 0)
	m.Named = m.Named || m.Entry != nil && fontconfig.IsGeneric(request.Text("family"))
	return m
}

// programName is what rules that test prgname see.
const programName = "gxterm"

// usualMonospace stands in for the rules of a machine that has no fonts.conf.
var usualMonospace = [...]string{"DejaVu Sans Mono", "Noto Sans Mono", "Liberation Mono", "Menlo"}

// MatchForGrid is Match, except that the generic name monospace gives a monospaced face if any is
// installed. fontconfig settles for a proportional one where it has no rules, or where only that
// has all the letters of the locale. A family that the user's own rules name is still taken.
func (c *Installed) MatchForGrid(request fontconfig.Pattern) Match {
	m := c.Match(request)
	if family := fontconfig.Fold(request.Text("family")); m.Entry == nil || family != "monospace" && family != "mono" {
		return m
	}
	for _, v := range m.Request["family"] {
		if hasName(m.Entry.families, v.Text) && (v.Own || m.Entry.Is(Monospaced)) {
			return m
		}
	}
	again := m.Request.Clone()
	again["lang"] = []fontconfig.Value{fontconfig.Text("en")}
	again.Fill(fontconfig.Pattern{"scalable": {fontconfig.Bool(true)}})
	for _, family := range usualMonospace {
		again["family"] = append(again["family"], fontconfig.Value{Text: family, IsText: true, Weak: true})
	}
	m.Entry = cmp.Or(c.best(again, Monospaced).Entry, m.Entry)
	return m
}

// best returns the face that is nearest to a rewritten request, of those that have some traits.
func (c *Installed) best(request fontconfig.Pattern, traits Traits) Match {
	m := Match{Request: request}
	s := newScorer(request)
	var best score
	for i := range c.Entries {
		e := &c.Entries[i]
		if e.Traits&traits != traits {
			continue
		}
		score := s.families(e)
		if m.Entry != nil && slices.Compare(score[:weakFamily+1], best[:weakFamily+1]) > 0 {
			continue
		}
		if s.styles(e, &score); m.Entry == nil || slices.Compare(score[:], best[:]) < 0 {
			m.Entry, best = e, score
		}
	}
	families := m.Request["family"]
	particular := func(place float64) bool { return place < float64(len(families)) && !families[int(place)].Generic }
	m.Named = m.Entry != nil && (particular(best[strongFamily]) || particular(best[weakFamily]))
	return m
}

// The things that decide a match, most important first.
const (
	format = iota
	scalable
	color
	foundry
	strongFamily
	lang
	weakFamily
	pixelSize
	style
	slant
	weight
	width
	newest
	criteria
)

// score is how far a face is from a request. Lower is better.
type score [criteria]float64

type scorer struct {
	request fontconfig.Pattern
	// places has the first place of each folded family among the strong values, and among the weak.
	places    map[string][2]float64
	languages []int
	// These are empty or negative if the request leaves them open.
	format, foundry string
	scalable, color float64
}

const absent = math.MaxFloat64

func newScorer(request fontconfig.Pattern) *scorer {
	s := &scorer{
		request: request, places: make(map[string][2]float64, len(request["family"])), format: request.Text("fontformat"),
		scalable: request.Number("scalable", -1), color: request.Number("color", -1), foundry: request.Text("foundry"),
	}
	for i, v := range slices.Backward(request["family"]) {
		name := fontconfig.Fold(v.Text)
		places, seen := s.places[name]
		if !seen {
			places = [2]float64{absent, absent}
		}
		places[int(fontconfig.Bool(v.Weak).Number)] = float64(i)
		s.places[name] = places
	}
	for _, v := range request["lang"] {
		s.languages = append(s.languages, languageBit(strings.ToLower(v.Text)))
	}
	return s
}

// families fills in a score up to weakFamily.
func (s *scorer) families(e *Entry) (d score) {
	differs := func(wanted float64, has bool) float64 {
		return fontconfig.Bool(wanted >= 0 && (wanted != 0) != has).Number
	}
	d[format] = fontconfig.Bool(s.format != "" && !strings.EqualFold(s.format, e.format)).Number
	d[foundry] = fontconfig.Bool(s.foundry != "" && !strings.EqualFold(s.foundry, strings.TrimSpace(e.foundry))).Number
	d[scalable], d[color] = differs(s.scalable, !e.Is(Bitmap)), differs(s.color, e.Is(Color))
	d[strongFamily], d[lang], d[weakFamily] = absent, absent, absent
	for name := range strings.FieldsSeq(e.families) {
		if places, ok := s.places[name]; ok {
			d[strongFamily], d[weakFamily] = min(d[strongFamily], places[0]), min(d[weakFamily], places[1])
		}
	}
	if i := slices.IndexFunc(s.languages, func(bit int) bool { return e.languages&bit != 0 }); i >= 0 {
		d[lang] = float64(i)
	}
	return d
}

// styles fills in the rest of a score.
func (s *scorer) styles(e *Entry, d *score) {
	if pixels := s.request.Number("pixelsize", 12.5); e.Is(Bitmap) {
		d[pixelSize] = math.Abs(float64(e.NearestSize(pixels)) - pixels)
	}
	if wanted := s.request.Text("style"); wanted != "" && !hasName(e.styles, wanted) {
		d[style] = 1
	}
	d[slant] = math.Abs(s.request.Number("slant", 0) - float64(e.slant))
	d[weight] = math.Abs(s.request.Number("weight", fontconfig.Regular) - fontconfig.FromOpenType(e.Weight))
	d[width] = math.Abs(s.request.Number("width", fontconfig.NormalWidth) - float64(e.Width))
	d[newest] = -float64(e.fontVersion)
}
