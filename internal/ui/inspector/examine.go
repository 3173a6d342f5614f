package inspector

import (
	"cmp"
	"fmt"
	"image"
	"strings"
	"unicode"

	"github.com/go-text/typesetting/language"
	"golang.org/x/text/unicode/runenames"

	"gxterm/internal/text/textsel"
	"gxterm/internal/unicode/script"
	"gxterm/internal/view"
	"gxterm/internal/view/autolang"
	"gxterm/internal/view/shaping"
	"gxterm/langtag"
	"gxterm/term"
)

// maxCells bounds the cells that are examined, since finding a cell's font draws it.
const maxCells = 256

// A finding is what is known of one cell.
type finding struct {
	at    term.Point
	text  string
	lang  langtag.Tag
	about string // the language by name, and where it came from
	font  string
}

// examine describes the cells of a range that are in a frame, but for plain blanks.
func (in *Inspector) examine(f *term.Frame, r textsel.Range) (found []finding) {
	if r.Empty() {
		return nil
	}
	for y := range f.Rows {
		line := f.Top + term.Line(y)
		from, to := r.Columns(line)
		for x := from; x < min(to, f.Cols) && len(found) < maxCells; x++ {
			c := f.Rows[y].Cells[x]
			if c.Rune <= ' ' && c.Cluster == "" {
				continue
			}
			lang, origin := view.LanguageAt(in.needs.Term, f, image.Pt(x, y), in.needs.Language.Untagged())
			if origin == view.ByDefault && !mayWrite(lang, c.Rune) {
				lang = ""
			}
			found = append(found, finding{
				at: term.Point{Line: line, Col: x}, text: shaping.TextOf(&c), lang: lang,
				about: in.describe(lang, origin), font: cmp.Or(in.needs.FontOf(f.Rows[y].Cells, x), "none has it"),
			})
		}
	}
	return found
}

// mayWrite reports whether a character is of a language's script, or of none.
func mayWrite(lang langtag.Tag, r rune) bool {
	id := language.LookupScript(r)
	return !id.Strong() || id == cmp.Or(script.OwnScript(lang), language.Latin) || autolang.IsCJK(lang) && autolang.IsCJKCharacter(r)
}

func (in *Inspector) describe(lang langtag.Tag, origin view.Origin) string {
	switch encoding := in.needs.EncodingOf(lang); {
	case lang == "":
		return "No language"
	case origin == view.ByGuess && autolang.IsCJK(lang):
		return languageName(lang) + ": guessed"
	case origin != view.ByTag:
		return languageName(lang) + ": the default"
	case encoding != "":
		return languageName(lang) + ": from the character set, " + encoding
	}
	return languageName(lang) + ": tagged"
}

func languageName(tag langtag.Tag) string {
	if l := script.LanguageOf(tag); l != nil {
		return fmt.Sprintf("%s (%s)", l.Name, tag)
	}
	return string(tag)
}

// characterName is the name that Unicode gives a character, or else says what kind of code point it is.
func characterName(r rune) string {
	name := runenames.Name(r)
	switch {
	case strings.HasPrefix(name, "<CJK Ideograph"):
		return fmt.Sprintf("CJK UNIFIED IDEOGRAPH-%X", r)
	case strings.HasPrefix(name, "<Tangut Ideograph"):
		return fmt.Sprintf("TANGUT IDEOGRAPH-%X", r)
	case name == "<Hangul Syllable>":
		return "HANGUL SYLLABLE " + syllableName(r)
	case unicode.Is(unicode.Co, r):
		return "(private use)"
	case name == "":
		return "(no name in Unicode " + runenames.UnicodeVersion + ")"
	}
	return name
}

// syllableName follows section 3.12 of the Unicode Standard.
func syllableName(r rune) string {
	initials := strings.Split("G GG N D DD R M B BB S SS  J JJ C K T P H", " ")
	vowels := strings.Split("A AE YA YAE EO E YEO YE O WA WAE OE YO U WEO WE WI YU EU YI I", " ")
	finals := strings.Split(" G GG GS N NJ NH D L LG LM LB LS LT LP LH M B BS S SS NG J C K T P H", " ")
	n := int(r - '가')
	return initials[n/len(finals)/len(vowels)] + vowels[n/len(finals)%len(vowels)] + finals[n%len(finals)]
}
