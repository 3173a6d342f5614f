package outline

import (
	"fmt"

	"gxterm/internal/font/fontindex"
	"gxterm/internal/unicode/script"
)

// sample returns a character that a font for a language must have, and the Debian package with
// such a font.
func sample(tag string) (r rune, install string) {
	if regionOf(tag) == fontindex.Korea {
		return '한', "fonts-noto-cjk"
	}
	if regionOf(tag) != 0 {
		return '骨', "fonts-noto-cjk"
	}
	if isKlingonTag(tag) {
		return '\uF8D0', "fonts-unifont"
	}
	if l := script.LanguageOf(parseTag(tag)); l != nil {
		return l.Letter, "fonts-noto-core"
	}
	return 'é', "fonts-dejavu-core"
}

func (s step) String() string {
	return [...]string{
		stepNamed:     "face named for the language",
		stepLanguage:  "face made for the language",
		stepEmoji:     "colour emoji face",
		stepWide:      "double-size face",
		stepMain:      "main face",
		stepKlingon:   "ConScript face",
		stepLetter:    "face of the nearest letter",
		stepInstalled: "any installed face",
	}[s]
}

func nameOf(e *fontindex.Entry) string { return e.Family + " " + e.Style }

func describe(e *fontindex.Entry) string { return fmt.Sprintf("%s (%s)", nameOf(e), e.Path) }

// Explain tells how the face for a language is chosen, by following one of its letters through
// the steps that Glyph takes.
func (s *Set) Explain(lang string) Explanation {
	s.lib.load()
	r, install := sample(foldTag(lang))
	c := newCluster(Query{Text: string(r), Lang: lang})
	if isCJK(r) {
		c.Cells = 2
	}
	c.pixels = float64(s.asked)
	faces := s.lib.language(lang)
	special := faces.region != 0 || faces.klingon
	var e Explanation
	for st := stepNamed; st <= stepInstalled; st++ {
		if st == stepEmoji || st == stepKlingon || st == stepLetter || st == stepLanguage && !special || st == stepWide && c.Cells == 1 {
			continue
		}
		for ch := range s.lib.choices(&c, order{st, st}) {
			e.Winner = describe(ch.entry)
			e.Fits = !special || st <= stepLanguage || faces.klingon && st == stepMain
			e.Steps = append(e.Steps, fmt.Sprintf("%v: %s has %#U", st, e.Winner, r))
			if !e.Fits {
				e.Install = install
			}
			return e
		}
		e.Steps = append(e.Steps, fmt.Sprintf("%v: %s", st, s.whyNot(st, &c)))
	}
	e.Install = install
	return e
}

func (s *Set) whyNot(st step, c *cluster) string {
	families := s.lib.families(st, c)
	switch list := s.lib.language(c.Lang).list; {
	case len(families) == 0 && st == stepNamed && list != "":
		return fmt.Sprintf("%q is not installed", list)
	case len(families) == 0 && (st == stepNamed || st == stepWide):
		return "none is set"
	case len(families) == 0:
		return "none is installed"
	case len(families) == 1:
		return fmt.Sprintf("%s lacks %#U", families[0].plain.Family, c.base())
	}
	return fmt.Sprintf("none of %d families has %#U", len(families), c.base())
}

// FaceName returns the family and style of the face that draws a word, or "".
func (w *Words) FaceName(q WordQuery) string {
	if ch := w.faceFor(q); ch != nil {
		return nameOf(ch.entry)
	}
	return ""
}
