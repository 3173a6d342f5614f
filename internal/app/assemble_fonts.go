package app

import (
	"gxterm/internal/ui/fonts"
	"gxterm/internal/ui/language"
	"gxterm/internal/ui/scrollbar"
	"gxterm/internal/ui/status"
	"gxterm/term"
	"gxterm/xfont"
)

// assembleFonts opens the fonts, and sets the language of untagged text.
func assembleFonts(s shared, t *term.Terminal, status *status.Line) (*fonts.Fonts, *language.Language, error) {
	f, err := fonts.New(fonts.Needs{
		Cfg: &s.cfg.Fonts, Configured: func() xfont.Options { return fonts.Options(s.conn, s.cfg) }, Conn: s.conn, Term: t, Status: status,
	}, s.actions, s.hooks)
	if err != nil {
		return nil, nil, err
	}
	scrollbar.ScaleFurniture(s.cfg, f.Current().Options().DPI)
	s.faults.OnPanic(f.Restart)
	return f, language.New(language.Needs{
		Cfg: &s.cfg.Language, Term: t, Status: status, SetFontLanguage: f.SetLanguage, OfNamedFonts: f.NamedForms,
	}, s.actions), nil
}
