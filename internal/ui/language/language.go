// Package language holds the user's choice of a language for untagged text.
package language

import (
	"cmp"
	"strings"
	"unicode"

	"gxterm/internal/input/binding"
	"gxterm/internal/sys/notice"
	"gxterm/internal/unicode/script"
	"gxterm/internal/view/autolang"
	"gxterm/langtag"
	"gxterm/resources"
	"gxterm/term"
)

// Language is how untagged text is drawn.
type Language struct {
	needs Needs
	tag   langtag.Tag
	asked bool              // the setting is auto, so tag is only assumed
	auto  *autolang.Guesser // nil if tag settles the language of Han text
}

type Needs struct {
	Cfg             *resources.Language
	Term            *term.Terminal
	Status          notice.Board
	SetFontLanguage func(langtag.Tag)
	OfNamedFonts    func() langtag.Tag
}

func New(needs Needs, actions *binding.Actions) *Language {
	l := &Language{needs: needs}
	l.set(l.needs.Cfg.Default, l.needs.Cfg.Auto)
	actions.On(resources.ActionSetLanguage, l.change)
	return l
}

func (l *Language) set(tag langtag.Tag, auto bool) {
	l.tag, l.asked, l.auto = tag, auto, nil
	if auto || !autolang.IsCJK(tag) {
		l.auto = autolang.New(l.needs.Term, tag)
		l.auto.Hint = l.needs.OfNamedFonts
	}
}

// FollowConfig returns to the configured language.
func (l *Language) FollowConfig() {
	l.set(l.needs.Cfg.Default, l.needs.Cfg.Auto)
	l.needs.SetFontLanguage(l.tag)
}

// change is set-language.
func (l *Language) change(act resources.Action) {
	name, tag, auto := act.Arg(0), l.needs.Cfg.Default, l.needs.Cfg.Auto
	if name != "" {
		if auto = strings.EqualFold(name, "auto"); auto {
			name = act.Arg(1)
		}
	}
	if name != "" {
		var err error
		if tag, err = langtag.Parse(name); err != nil {
			l.needs.Status.Warn(err)
			return
		}
	}
	l.set(tag, auto)
	l.needs.SetFontLanguage(tag)
	l.needs.Status.Show("Language: " + l.String())
}

// Untagged is the language that untagged text has where nothing is guessed.
func (l *Language) Untagged() langtag.Tag { return l.tag }

func (l *Language) String() string {
	if l.asked {
		return "auto"
	}
	return cmp.Or(string(l.tag), "none")
}

// Guess gives languages to the untagged text of a fresh snapshot.
func (l *Language) Guess(f *term.Frame) {
	if l.auto != nil {
		l.auto.Apply(f)
	}
	// A language that is only assumed, as the locale's is, does not take Cyrillic out of the user's font.
	if !l.asked && script.Cyrillic.Forms(l.tag) != nil {
		tagCyrillic(f, l.tag)
	}
}

// tagCyrillic gives untagged Cyrillic a language. Only then is it drawn from a font with that language's forms.
func tagCyrillic(f *term.Frame, tag langtag.Tag) {
	for y := range f.Rows {
		row := &f.Rows[y]
		for x := range row.Cells {
			if c := &row.Cells[x]; c.Lang == "" && script.MayBeShaped(c.Rune) && unicode.Is(unicode.Cyrillic, c.Rune) {
				c.Lang, row.Stamp = tag, 0
			}
		}
	}
}

// Guessed returns the languages that guess can give.
func (l *Language) Guessed() []langtag.Tag {
	if l.auto == nil {
		return nil
	}
	return l.auto.Tags()
}

// AsDrawn returns the terminal's lines with their guessed languages, or nil if
// that would make no difference to text that was copied from them.
func (l *Language) AsDrawn(text []langtag.Run) *autolang.Lines {
	if l.auto == nil || !autolang.HasCJK(text) {
		return nil
	}
	return l.auto.Lines()
}
