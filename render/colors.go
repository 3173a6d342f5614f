package render

import (
	"gxterm/internal/x11/xdraw"
	"gxterm/term"
	"gxterm/xfont"
)

const (
	black  xdraw.Color = 0x000000
	white  xdraw.Color = 0xffffff
	yellow xdraw.Color = 0xffe860
	orange xdraw.Color = 0xff9632
)

func colorOf(c term.RGB) xdraw.Color { return xdraw.RGB(c.R, c.G, c.B) }

// scheme holds the colours that apply to a whole frame.
type scheme struct {
	palette                term.Palette
	foreground, background xdraw.Color
	invert                 xdraw.Color // what every colour is XORed with
	blank                  xdraw.Color // the background as it is drawn
}

// update reports whether anything has changed.
func (s *scheme) update(f *term.Frame, flash bool, transparency uint8) bool {
	fg, bg, invert := colorOf(f.Palette.Foreground), colorOf(f.Palette.Background), black
	if f.ReverseVideo {
		fg, bg = bg, fg
	}
	if flash {
		invert = fg ^ bg
	}
	blank := (bg ^ invert).Faded(transparency)
	if s.palette == f.Palette && s.blank == blank && s.foreground == fg && s.background == bg && s.invert == invert {
		return false
	}
	*s = scheme{f.Palette, fg, bg, invert, blank}
	return true
}

func (s *scheme) resolve(c term.Color, def xdraw.Color) xdraw.Color {
	if c == 0 {
		return def
	}
	return colorOf(s.palette.Resolve(c, term.RGB{}))
}

// look is a style with every preference and highlight applied.
type look struct {
	fg, bg           xdraw.Color
	line             xdraw.Color // of the underline
	cursor           xdraw.Color // of a cursor that is not solid
	font             xfont.Style
	underline        term.Underline
	strike, overline bool
	hidden           bool
	cursorShape      Highlight
}

// lookOf works out how to draw text, or with shape what isShape accepts.
func (r *Renderer) lookOf(style term.Style, marks Highlight, shape bool) look {
	s, o := &r.scheme, &r.opts
	if o.NoColor {
		style.Fg, style.Bg, style.UnderlineColor = 0, 0, 0
	}
	var l look
	l.fg, l.bg = r.textColors(&style)
	attrs := style.Attrs
	if attrs&term.Blink != 0 && o.BlinkAsBold {
		attrs = attrs&^term.Blink | term.Bold
	}
	if style.Underline != term.UnderlineNone && o.ItalicUnderline {
		attrs, style.Underline = attrs|term.Italic, term.UnderlineNone
	}
	if attrs&term.Bold != 0 && !o.NoBoldFonts {
		l.font |= xfont.Bold
	}
	if attrs&term.Italic != 0 {
		l.font |= xfont.Italic
	}
	if !o.NoUnderline {
		l.underline = style.Underline
	}
	if marks&Hovered != 0 {
		l.underline = term.UnderlineSingle
		if style.Underline == term.UnderlineSingle {
			l.underline = term.UnderlineDouble
		}
	}
	l.strike, l.overline = attrs&term.Strike != 0, attrs&term.Overline != 0
	l.hidden = attrs&term.Invisible != 0 || attrs&term.Blink != 0 && r.textOff
	r.highlight(&l, attrs&term.Inverse != 0, marks)
	// A program that gives text the very colour of its background means to hide it.
	ratio := o.MinimumContrast
	if shape || attrs&term.Invisible != 0 || style.Fg != 0 && style.Fg == style.Bg && l.fg == l.bg {
		ratio = 1
	}
	l.fg = readable(l.fg, l.bg, ratio)
	l.line = s.resolve(style.UnderlineColor, l.fg)
	if marks&anyCursor != 0 {
		s.addCursor(&l, marks&anyCursor)
		l.fg = readable(l.fg, l.bg, ratio)
	}
	isBlank := style.Bg == 0 && l.bg == s.background
	l.fg, l.bg, l.line, l.cursor = l.fg^s.invert, l.bg^s.invert, l.line^s.invert, l.cursor^s.invert
	if isBlank {
		l.bg = s.blank
	}
	return l
}

// textColors returns a style's colours before any reversal, and takes from it
// an attribute that a special colour stands for.
func (r *Renderer) textColors(style *term.Style) (fg, bg xdraw.Color) {
	s, o := &r.scheme, &r.opts
	if i, ok := style.Fg.Index(); ok && style.Fg.Basic() && style.Attrs&term.Bold != 0 && !o.NoBoldColors {
		style.Fg = term.IndexedColor(i + 8)
	}
	fg, bg = s.resolve(style.Fg, s.foreground), s.resolve(style.Bg, s.background)
	plain := style.Fg == 0 && style.Bg == 0
	if c := s.palette.Special[term.SpecialInverse]; c.Set && style.Attrs&term.Inverse != 0 && (plain || o.AttrColorsWin) {
		bg = colorOf(c.RGB)
		if !o.KeepAttr[term.SpecialInverse] {
			style.Attrs &^= term.Inverse
		}
	}
	if style.Fg == 0 || o.AttrColorsWin {
		if c, ok := r.takeSpecial(style); ok {
			fg = c
		}
	}
	if style.Attrs&term.Faint != 0 && o.RelativeFaint {
		fg = halfway(fg, s.background)
	} else if style.Attrs&term.Faint != 0 {
		fg = faint(fg, bg)
	}
	return fg, bg
}

// takeSpecial returns the colour that stands for one of a style's attributes, in xterm's order.
func (r *Renderer) takeSpecial(style *term.Style) (xdraw.Color, bool) {
	for _, special := range [...]struct {
		index int
		attr  term.Attrs
	}{{term.SpecialBlink, term.Blink}, {term.SpecialBold, term.Bold}, {term.SpecialUnderline, 0}, {term.SpecialItalic, term.Italic}} {
		c := r.scheme.palette.Special[special.index]
		underline := special.attr == 0 && style.Underline == term.UnderlineSingle
		if !c.Set || style.Attrs&special.attr == 0 && !underline {
			continue
		}
		if !r.opts.KeepAttr[special.index] {
			style.Attrs &^= special.attr
			if underline {
				style.Underline = term.UnderlineNone
			}
		}
		return colorOf(c.RGB), true
	}
	return 0, false
}

// faint darkens a colour by a third, as xterm does. That would leave black text
// as strong as ever, so text that is nearly black is mixed with the background instead.
func faint(fg, bg xdraw.Color) xdraw.Color {
	fr, fgreen, fb := fg.Levels()
	br, bgreen, bb := bg.Levels()
	if max(fr, fgreen, fb) < 0x60 {
		mix := func(a, b uint8) uint8 { return uint8((3*int(a) + 2*int(b)) / 5) }
		return xdraw.RGB(mix(fr, br), mix(fgreen, bgreen), mix(fb, bb))
	}
	dim := func(level uint8) uint8 { return uint8(2 * 0x101 * int(level) / 3 >> 8) }
	return xdraw.RGB(dim(fr), dim(fgreen), dim(fb))
}

// halfway mixes two colours at X's 16 bits to a channel, as xterm does.
func halfway(a, b xdraw.Color) xdraw.Color {
	ar, ag, ab := a.Levels()
	br, bg, bb := b.Levels()
	mean := func(x, y uint8) uint8 { return uint8((int(x) + int(y)) * 0x101 / 2 >> 8) }
	return xdraw.RGB(mean(ar, br), mean(ag, bg), mean(ab, bb))
}

// highlight applies search matches, the selection and reverse video.
func (r *Renderer) highlight(l *look, inverse bool, marks Highlight) {
	switch {
	case marks&CurrentMatch != 0:
		l.fg, l.bg, inverse = black, orange, false
	case marks&Selected != 0:
		l.fg, l.bg = r.selected(l.fg, l.bg)
	case marks&Match != 0:
		l.fg, l.bg, inverse = black, yellow, false
	}
	if inverse {
		l.fg, l.bg = l.bg, l.fg
	}
}

// selected returns the colours of selected text. As in xterm, a highlight colour
// is not used on text that has it already.
func (r *Renderer) selected(fg, bg xdraw.Color) (newFg, newBg xdraw.Color) {
	usable := func(c term.OptionalRGB) bool { return c.Set && colorOf(c.RGB) != fg && colorOf(c.RGB) != bg }
	newFg, newBg = bg, fg
	if c := r.scheme.palette.HighlightBackground; usable(c) {
		if newBg = colorOf(c.RGB); !r.opts.NoHighlightReverse {
			newFg = fg
		}
	}
	if c := r.scheme.palette.HighlightForeground; usable(c) {
		newFg = colorOf(c.RGB)
	}
	return newFg, newBg
}

// addCursor follows xterm: a solid cursor in the default foreground takes the
// colour of the text under it, and no cursor takes that of the background.
func (s *scheme) addCursor(l *look, shape Highlight) {
	ink := l.fg
	if ink == l.bg {
		if ink = s.foreground; ink == l.bg {
			ink = s.background
		}
	}
	color := s.foreground
	if c := s.palette.Cursor; c.Set && c.RGB != s.palette.Foreground {
		color = colorOf(c.RGB)
	}
	if color == l.bg || shape == solidCursor && color == s.foreground {
		color = ink
	}
	if shape == solidCursor {
		l.fg, l.line, l.bg = l.bg, l.bg, color
	} else {
		l.cursor, l.cursorShape = color, shape
	}
}
