package app

import (
	"cmp"
	"strings"

	"gxterm/internal/text/autolang"
	"gxterm/langtag"
	"gxterm/resources"
	"gxterm/term"
)

// language is how untagged text is drawn.
type language struct {
	app  *app
	tag  langtag.Tag
	auto *autolang.Detector // nil unless each line's language is guessed
}

func newLanguage(a *app) *language {
	l := &language{app: a}
	l.set(a.cfg.Language.Default, a.cfg.Language.Auto)
	a.bindings.on(resources.ActionSetLanguage, l.change)
	return l
}

func (l *language) set(tag langtag.Tag, auto bool) {
	l.tag, l.auto = tag, nil
	if auto {
		l.auto = autolang.New(tag)
	}
}

// change is set-language.
func (l *language) change(act resources.Action) {
	a := l.app
	name, tag, auto := act.Arg(0), a.cfg.Language.Default, a.cfg.Language.Auto
	if name != "" {
		if auto = strings.EqualFold(name, "auto"); auto {
			name = act.Arg(1)
		}
	}
	if name != "" {
		var err error
		if tag, err = langtag.Parse(name); err != nil {
			a.status.warn(err)
			return
		}
	}
	l.set(tag, auto)
	a.fonts.set.SetLanguage(tag)
	a.display.renderer.SetFonts(a.fonts.set)
	a.status.show("Language: " + l.String())
}

func (l *language) String() string {
	if l.auto != nil {
		return "auto"
	}
	return cmp.Or(string(l.tag), "none")
}

// ofRows returns the guessed language of each row of a fresh snapshot, or nil.
func (l *language) ofRows(f *term.Frame) []langtag.Tag {
	if l.auto == nil {
		return nil
	}
	return l.auto.Rows(l.app.term, f)
}
