package xfont

import (
	"cmp"
	"slices"
	"strings"

	scripts "github.com/go-text/typesetting/language"

	"gxterm/internal/unicode/script"
	"gxterm/internal/x11/xdraw"
	"gxterm/langtag"
)

// sourceKind is a place where a glyph may be found.
type sourceKind uint8

const (
	fromCore       sourceKind = iota // a core font, whose glyph must suit the cell
	fromNamed                        // the same, not yet looked up by the user's name for it
	fromLegacy                       // the core fonts of the language's own registries
	fromOwnOutline                   // the outline faces named or made for the language
	fromOutline                      // any outline face
	fromVariant                      // any outline face that knows a variation sequence
	fromBoxes                        // the characters that are drawn to the cell
	fromConsole
	fromSpares // any core font, its glyph scaled if need be
)

// source is an entry in the order of fonts for a Face.
type source struct {
	kind    sourceKind
	step    step
	effects xdraw.Effect
	font    *coreFont   // fromCore
	name    string      // fromNamed
	fonts   []*coreFont // fromLegacy, once listed is true
	listed  bool
	only    scripts.Script // unless 0, the source serves no other script
}

func (src *source) serves(r rune) bool { return src.only == 0 || src.only == scripts.LookupScript(r) }

// order returns every source for a language and style, best first.
func (s *Set) order(tag langtag.Tag, style Style) []source {
	var order []source
	fake := s.effectsFor(style)
	add := func(fonts []LanguageFont, only scripts.Script) {
		for _, f := range fonts {
			if f.Core {
				order = append(order, source{kind: fromNamed, name: f.Name, effects: fake, only: only})
			} else if !s.outlineMain {
				order = append(order, source{kind: fromOwnOutline, only: only})
			}
		}
	}
	for id, other := range s.borrowed(tag) {
		add(s.namedFor(other), id)
	}
	add(s.namedFor(tag), 0)
	boxes, outlines := source{kind: fromBoxes}, source{kind: fromOutline}
	spares := source{kind: fromSpares, effects: fake}
	switch {
	case s.outlineMain:
		return append(order, outlines, spares)
	case s.console != nil:
		order = append(order, source{kind: fromConsole, effects: fake}, boxes)
		order = append(order, s.langFallback(tag, style)...)
	case s.opts.ForceBoxChars:
		order = append(append(order, boxes), s.coreOrder(tag, style)...)
	default:
		order = append(append(order, s.coreOrder(tag, style)...), boxes)
	}
	if !s.maySmooth() {
		return append(order, spares, outlines)
	}
	return append(order, outlines, spares)
}

// namedFor returns the user's fonts that serve a tag, the most specific first.
func (s *Set) namedFor(tag langtag.Tag) []LanguageFont {
	var found []LanguageFont
	implied := tag.Language() + "-" + langtag.Tag(cmp.Or(tag.Region(), regionOfScript(tag)))
	for _, f := range s.opts.ByLanguage {
		if f.Lang == tag || f.Lang == implied || strings.HasPrefix(string(tag), string(f.Lang)+"-") {
			found = append(found, f)
		}
	}
	slices.SortStableFunc(found, func(a, b LanguageFont) int { return len(b.Lang) - len(a.Lang) })
	return found
}

// borrowed returns the languages whose named fonts serve the scripts that a tag's language does not use.
func (s *Set) borrowed(tag langtag.Tag) map[scripts.Script]langtag.Tag {
	if len(s.opts.ByLanguage) == 0 {
		return nil
	}
	var named []langtag.Tag
	for _, f := range s.opts.ByLanguage {
		named = append(named, f.Lang)
	}
	return script.Borrowed(tag, named)
}

// coreFirst tells, for each script that has a named font, whether the first of them is a core font.
// The key 0 stands for all other scripts. It is nil if the user has named no font.
func (s *Set) coreFirst(tag langtag.Tag) map[scripts.Script]bool {
	if len(s.opts.ByLanguage) == 0 {
		return nil
	}
	own := s.namedFor(tag)
	found := map[scripts.Script]bool{0: len(own) > 0 && own[0].Core}
	for id, other := range s.borrowed(tag) {
		found[id] = s.namedFor(other)[0].Core
	}
	return found
}

// namedIsCore reports whether the first of the user's fonts for a character is a core font.
func (f *Face) namedIsCore(r rune) bool {
	if len(f.coreFirst) > 1 {
		if core, ok := f.coreFirst[scripts.LookupScript(r)]; ok {
			return core
		}
	}
	return f.coreFirst[0]
}

// effectsFor returns what makes an upright font of normal weight look like a style.
func (s *Set) effectsFor(style Style) (effects xdraw.Effect) {
	if style&Bold != 0 && !s.opts.NoOverstrike {
		effects |= xdraw.Overstrike
	}
	if style&Italic != 0 {
		effects |= xdraw.Slant
	}
	return effects
}

// coreOrder returns the five steps for a style and then for each plainer one,
// with the language's own fonts before the first font of another language.
func (s *Set) coreOrder(tag langtag.Tag, style Style) []source {
	var order []source
	for _, plainer := range [...]Style{0, Italic, Bold, Bold | Italic} {
		if style&plainer == plainer {
			order = s.appendSteps(order, tag, style&^plainer, s.effectsFor(plainer))
		}
	}
	if style&Wide != 0 {
		// A font such as Unifont has glyphs of both widths.
		order = append(order, source{font: s.core, step: stepAny, effects: s.effectsFor(style)})
	}
	if !s.opts.LangFallback {
		return order
	}
	foreign := func(src source) bool { return src.step == stepAny && src.font.language() != "" }
	at := slices.IndexFunc(order, foreign)
	if at < 0 {
		at = len(order)
	}
	// The right forms overstruck are better than the wrong ones in a true bold.
	var own, rest []source
	for _, src := range order[at:] {
		if src.step < stepPlain {
			own = append(own, src)
		} else {
			rest = append(rest, src)
		}
	}
	return slices.Concat(order[:at], own, s.langFallback(tag, style), rest)
}

func (s *Set) langFallback(tag langtag.Tag, style Style) []source {
	legacy := source{kind: fromLegacy, effects: s.effectsFor(style)}
	switch {
	case !s.opts.LangFallback:
	case tag.Language() == klingon:
		return []source{legacy}
	case style&Wide != 0 && legacyRegistries(tag) != nil:
		// An outline face has every character, in a true bold. A legacy font needs others to fill its gaps.
		if s.maySmooth() {
			return []source{{kind: fromOwnOutline}, legacy}
		}
		return []source{legacy, {kind: fromOwnOutline}}
	}
	return nil
}

// appendSteps appends the fonts that the five steps find for one style, except those already there.
func (s *Set) appendSteps(order []source, tag langtag.Tag, style Style, effects xdraw.Effect) []source {
	pattern, ok := s.pattern(style)
	if !ok {
		return order
	}
	own, usual := addStylesOf(tag), addStylesOf(s.opts.Language)
	start := len(order)
	for _, x := range s.serverFonts.variants(pattern) {
		src := source{font: s.pool.font(x), step: own.stepOf(x.addStyle), effects: effects}
		// The font that the user named serves every language, unless it is a wide one whose ADD_STYLE names a language.
		if x.name == pattern.name && (style&Wide == 0 || x.language() == "") {
			src.step = min(src.step, stepPlain)
		}
		if !slices.ContainsFunc(order, func(o source) bool { return o.font == src.font }) {
			order = append(order, src)
		}
	}
	slices.SortStableFunc(order[start:], func(a, b source) int {
		if a.step == stepAny && b.step == stepAny {
			return cmp.Compare(usual.stepOf(a.font.addStyle), usual.stepOf(b.font.addStyle))
		}
		return cmp.Compare(a.step, b.step)
	})
	return order
}

// pattern returns the XLFD whose ADD_STYLE the five steps vary. Its name is
// empty unless the user named it. There is none where the plain font already has the style.
func (s *Set) pattern(style Style) (x xlfd, ok bool) {
	names := [styles]string{Bold: s.opts.Bold, Wide: s.opts.Wide, Wide | Bold: s.opts.WideBold}
	if name := names[style]; name != "" && s.opts.Size == 0 {
		if f := s.coreNamed(name); f != nil {
			return f.xlfd, style&Bold == 0 || f != s.core
		}
	}
	switch {
	case style&Italic != 0:
		x, ok = s.pattern(style &^ Italic)
		ok = ok && !x.isSlanted()
		x.name, x.slant = "", "o"
	case style&Bold != 0:
		x, ok = s.pattern(style &^ Bold)
		ok = ok && !x.isBold()
		x.name, x.weight = "", "bold"
	case s.core.most.advance >= 2*s.metrics.Width-1 && s.core.least.advance == s.core.most.advance:
		// The main font is itself a wide one.
		if x, ok = s.core.xlfd, true; style&Wide == 0 {
			x.name, x.width = "", x.width/2
		}
	case style&Wide != 0:
		x, ok = s.core.xlfd, true
		x.name, x.width = "", 2*x.width
	default:
		x, ok = s.core.xlfd, true
	}
	return x, ok
}
