package app

import (
	"cmp"
	"strings"

	"gxterm/internal/view/autolang"
	"gxterm/langtag"
	"gxterm/resources"
	"gxterm/term"
)

// language is how untagged text is drawn.
type language struct {
	languageNeeds
	tag  langtag.Tag
	auto *autolang.Guesser // nil unless languages are guessed
}

type languageNeeds struct {
	cfg             *resources.Language
	term            *term.Terminal
	status          notices
	setFontLanguage func(langtag.Tag)
	ofNamedFonts    func() langtag.Tag
}

func newLanguage(needs languageNeeds, actions *bindings) *language {
	l := &language{languageNeeds: needs}
	l.set(l.cfg.Default, l.cfg.Auto)
	actions.on(resources.ActionSetLanguage, l.change)
	return l
}

func (l *language) set(tag langtag.Tag, auto bool) {
	l.tag, l.auto = tag, nil
	if auto {
		l.auto = autolang.New(l.term, tag)
		l.auto.Hint = l.ofNamedFonts
	}
}

// change is set-language.
func (l *language) change(act resources.Action) {
	name, tag, auto := act.Arg(0), l.cfg.Default, l.cfg.Auto
	if name != "" {
		if auto = strings.EqualFold(name, "auto"); auto {
			name = act.Arg(1)
		}
	}
	if name != "" {
		var err error
		if tag, err = langtag.Parse(name); err != nil {
			l.status.warn(err)
			return
		}
	}
	l.set(tag, auto)
	l.setFontLanguage(tag)
	l.status.show("Language: " + l.String())
}

// untagged is the language that untagged text has where nothing is guessed.
func (l *language) untagged() langtag.Tag { return l.tag }

func (l *language) String() string {
	if l.auto != nil {
		return "auto"
	}
	return cmp.Or(string(l.tag), "none")
}

// guess gives languages to the untagged text of a fresh snapshot.
func (l *language) guess(f *term.Frame) {
	if l.auto != nil {
		l.auto.Apply(f)
	}
}

// guessed returns the languages that guess can give.
func (l *language) guessed() []langtag.Tag {
	if l.auto == nil {
		return nil
	}
	return l.auto.Tags()
}

// asDrawn returns the terminal's lines with their guessed languages, or nil if
// that would make no difference to text that was copied from them.
func (l *language) asDrawn(text []langtag.Run) *autolang.Lines {
	if l.auto == nil || !autolang.HasCJK(text) {
		return nil
	}
	return l.auto.Lines()
}
