package fontindex

import (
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
	// Named says that the face is of the family asked for or of one that stands for it in
	// particular, and not only of its kind. Any face stands for a generic family.
	Named bool
}

// Match chooses a face as fc-match does.
func (c *Installed) Match(request fontconfig.Pattern) Match {
	request = request.Clone()
	request["lang"] = append(request["lang"], fontconfig.Text(fontconfig.DefaultLang()))
	m := Match{Request: c.Rules.Request(request)}
	s := newScorer(m.Request)
	var best score
	for i := range c.Entries {
		e := &c.Entries[i]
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
	m.Named = m.Entry != nil && (fontconfig.IsGeneric(request.Text("family")) || particular(best[strongFamily]) || particular(best[weakFamily]))
	return m
}

// The things that decide a match, most important first.
const (
	format = iota
	scalable
	color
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
	format          string
	scalable, color float64
}

const absent = math.MaxFloat64

func newScorer(request fontconfig.Pattern) *scorer {
	s := &scorer{
		request: request, places: make(map[string][2]float64, len(request["family"])), format: request.Text("fontformat"),
		scalable: request.Number("scalable", -1), color: request.Number("color", -1),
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

// Pattern returns what fontconfig's rules can test about a face.
func (e *Entry) Pattern() fontconfig.Pattern {
	text, number, is := fontconfig.Text, fontconfig.Number[int], fontconfig.Bool
	p := fontconfig.Pattern{
		"file": {text(e.Path)}, "fontformat": {text(e.format)}, "family": {text(e.Family)}, "style": {text(e.Style)},
		"weight": {fontconfig.Number(fontconfig.FromOpenType(e.Weight))}, "slant": {number(e.slant)}, "width": {number(e.Width)},
		"scalable": {is(!e.Is(Bitmap))}, "outline": {is(!e.Is(Bitmap))}, "color": {is(e.Is(Color))},
	}
	for name := range strings.FieldsSeq(e.families) {
		p["family"] = append(p["family"], text(name))
	}
	for lang, bit := range eachLanguage {
		if e.languages&bit != 0 {
			p["lang"] = append(p["lang"], text(lang))
		}
	}
	if e.Is(Monospaced) {
		p["spacing"] = []fontconfig.Value{number(fontconfig.Monospaced)}
	}
	return p
}
