package xfont

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"gxterm/internal/x11/xconn"
)

// CheckCore returns an error, which says what to install, unless the server has a core font.
func CheckCore(conn *xconn.Conn, name string) error {
	if p := (pool{conn: conn}); !p.askExists(name)() {
		return missingFont(name)
	}
	return nil
}

// askExists asks whether the server has a font. The function that it returns waits for the answer.
func (p *pool) askExists(name string) func() bool {
	name = name[:min(len(name), maxName)]
	asNamed, bySize := p.sendList(opListFonts, name, 1), p.sendList(opListFonts, cmp.Or(sizePattern(name), name), 1)
	return func() bool { return listedNames(asNamed) != nil || listedNames(bySize) != nil }
}

// checkNamedFonts asks whether the user's other core fonts exist. The function
// that it returns waits for the answers, and warns.
func (s *Set) checkNamedFonts() (report func()) {
	names := []string{s.opts.Bold, s.opts.Wide, s.opts.WideBold}
	for _, f := range s.opts.ByLanguage {
		if f.Core {
			names = append(names, f.Name)
		}
	}
	names = slices.DeleteFunc(names, func(name string) bool { return name == "" })
	var exists []func() bool
	for _, name := range names {
		exists = append(exists, s.pool.askExists(name))
	}
	return func() {
		for i, name := range names {
			if !exists[i]() {
				s.named[name] = nil
				s.warnMissing(name, "the usual font in its place")
			}
		}
	}
}

func (s *Set) warnMissing(name, instead string) { s.warn("%v; using %s", missingFont(name), instead) }

func missingFont(name string) error {
	hint := "xlsfonts lists the server's fonts; the usual ones are in the package xfonts-base"
	if pkg := packageOf(name); pkg != "" {
		hint = "it is in the package " + pkg
	}
	return fmt.Errorf("cannot load the font %q (%s)", name, hint)
}

// packageOf returns the Debian package that has a core font, or "".
func packageOf(name string) string {
	name = strings.ToLower(name)
	for _, p := range [...]struct{ word, pkg string }{
		{"terminus", "xfonts-terminus"}, {"unifont", "xfonts-unifont"}, {"efont", "xfonts-efont-unicode"},
		{"big5", "xfonts-intl-chinese"}, {"cns11643", "xfonts-intl-chinese"}, {"jisx0212", "xfonts-intl-japanese"},
		{"wenquanyi", "xfonts-wqy"}, {"-adobe-", "xfonts-75dpi"}, {"lucida", "xfonts-75dpi"},
		{"courier", "xfonts-75dpi"}, {"helvetica", "xfonts-75dpi"},
		{"-misc-fixed-", "xfonts-base"}, {"-sony-", "xfonts-base"},
	} {
		if strings.Contains(name, p.word) {
			return p.pkg
		}
	}
	if sizePattern(name) != "" {
		return "xfonts-base"
	}
	return ""
}
