package xfont

import (
	"cmp"
	"fmt"
	"strings"

	"gxterm/internal/unicode/script"
	"gxterm/langtag"
)

// Explain tells how the fonts for a language are chosen: every step tried, the
// font that wins, and what to install if that does not have the language's forms.
func (s *Set) Explain(tag langtag.Tag) string {
	tag = cmp.Or(tag, s.opts.Language)
	var b strings.Builder
	fmt.Fprintf(&b, "%s\n", cmp.Or(tag, "no language"))
	for _, f := range s.namedFor(tag) {
		fmt.Fprintf(&b, "  named for %s: %s\n", f.Lang, f.Name)
	}
	switch {
	case s.outlineMain:
		for _, line := range s.outlines.Explain(string(tag)).Steps {
			fmt.Fprintf(&b, "  %s\n", line)
		}
	case s.console != nil:
		fmt.Fprintf(&b, "  console font: %s\n", s.opts.Console)
		s.explainFallback(&b, tag)
	default:
		for _, style := range [...]Style{0, Bold, Italic, Wide, Wide | Bold} {
			s.explainSteps(&b, tag, style)
		}
		s.explainFallback(&b, tag)
	}
	s.explainWinner(&b, tag)
	return b.String()
}

func (s *Set) explainSteps(b *strings.Builder, tag langtag.Tag, style Style) {
	fmt.Fprintf(b, "  %s\n", [styles]string{0: "normal", Bold: "bold", Italic: "italic", Wide: "wide", Wide | Bold: "wide bold"}[style])
	a := addStylesOf(tag)
	labels := [...]string{stepLanguage: a.language, stepPlain: `""`, stepAny: "*"}
	if a.region != "" {
		labels[stepRegion] = a.prefix + strings.ToUpper(a.region[len(a.prefix):])
	}
	if a.prefix != "" {
		labels[stepAnyRegion] = a.prefix + "*"
	}
	found := s.appendSteps(nil, tag, style, 0)
	for n, label := range labels {
		if label == "" {
			continue
		}
		var names []string
		for _, src := range found {
			if src.step == step(n) {
				names = append(names, src.font.name)
			}
		}
		fmt.Fprintf(b, "    %d. ADD_STYLE %-6s %s\n", n, label, cmp.Or(strings.Join(names, "\n"+strings.Repeat(" ", 24)), "none"))
	}
}

func (s *Set) explainFallback(b *strings.Builder, tag langtag.Tag) {
	registries := legacyRegistries(tag)
	if registries == nil && tag.Language() != klingon {
		return
	}
	if !s.opts.LangFallback {
		b.WriteString("  langFallback is off\n")
		return
	}
	b.WriteString("  langFallback, before a font of another language\n")
	if registries != nil {
		for _, line := range s.outlines.Explain(string(tag)).Steps {
			fmt.Fprintf(b, "    %s\n", line)
		}
	}
	var names []string
	for _, x := range s.serverFonts.ofLanguage(tag, s.metrics) {
		names = append(names, x.name)
	}
	fmt.Fprintf(b, "    core font (%s): %s\n",
		cmp.Or(strings.Join(registries, ", "), "Unifont CSUR"), cmp.Or(strings.Join(names, ", "), "none fits the cell"))
}

// sampleOf returns a character whose font stands for the language's.
func sampleOf(tag langtag.Tag) (rune, Style) {
	if legacyRegistries(tag) != nil {
		return '骨', Wide
	}
	if l := script.LanguageOf(tag); l != nil {
		return l.Letter, 0
	}
	return 'é', 0
}

func (s *Set) explainWinner(b *strings.Builder, tag langtag.Tag) {
	r, style := sampleOf(tag)
	face := s.Face(tag, style)
	winner, fits := "no font; a box is drawn", false
	for i := range face.order {
		src := &face.order[i]
		_, font, ok := face.from(src, r, Single)
		if !ok {
			continue
		}
		switch {
		case font != nil:
			winner = font.name
			fits = style != Wide || src.kind == fromLegacy || src.kind == fromCore && src.step < stepPlain
		case src.kind == fromConsole:
			winner, fits = s.opts.Console, true
		default:
			e := s.outlines.Explain(string(tag))
			winner, fits = e.Winner, e.Fits
		}
		break
	}
	fmt.Fprintf(b, "  %U is drawn from: %s\n", r, winner)
	if !fits {
		fmt.Fprintf(b, "  that does not fit the language: %s\n", s.advice(tag))
	}
}

func (s *Set) advice(tag langtag.Tag) string {
	if tag.Language() == klingon {
		return "install xfonts-unifont"
	}
	e := s.outlines.Explain(string(tag))
	switch {
	case e.Fits && !s.opts.LangFallback:
		return "turn langFallback on"
	case e.Fits:
		return "name a font for it with the resource langFont." + string(tag)
	}
	return "install " + cmp.Or(e.Install, "fonts-noto")
}
