package term

import "strconv"

// selectGraphicRendition is SGR, ECMA-48 8.3.117.
func (t *Terminal) selectGraphicRendition(s *sequence) {
	p := &t.pen
	params := s.all()
	for i := 0; i < len(params); i++ {
		code := params[i]
		subs := 0
		for i+subs+1 < len(params) && s.subs>>(i+subs+1)&1 != 0 {
			subs++
		}
		switch {
		case code == 38:
			i += readColor(&p.fg, params[i+1:], subs)
		case code == 48:
			i += readColor(&p.bg, params[i+1:], subs)
		case code == 58:
			i += readColor(&p.underlineColor, params[i+1:], subs)
		case subs == 0:
			p.apply(code)
		default:
			if kind := max(params[i+1], 0); code == 4 && kind <= int32(UnderlineDashed) {
				p.setUnderline(Underline(kind))
			}
			i += subs
		}
	}
}

func (p *pen) apply(code int32) {
	switch code {
	case 0, omitted:
		*p = pen{ref: p.ref, flags: p.flags & penProtected}
	case 1:
		p.set(Bold)
	case 2:
		p.set(Faint)
	case 3:
		p.set(Italic)
	case 4:
		p.setUnderline(UnderlineSingle)
	case 5, 6:
		p.set(Blink)
	case 7:
		p.set(Inverse)
	case 8:
		p.set(Invisible)
	case 9:
		p.set(Strike)
	case 21:
		p.setUnderline(UnderlineDouble)
	case 22:
		p.unset(Bold | Faint)
	case 23:
		p.unset(Italic)
	case 24:
		p.setUnderline(UnderlineNone)
	case 25:
		p.unset(Blink)
	case 27:
		p.unset(Inverse)
	case 28:
		p.unset(Invisible)
	case 29:
		p.unset(Strike)
	case 30, 31, 32, 33, 34, 35, 36, 37:
		p.fg = BasicColor(uint8(code - 30))
	case 39:
		p.fg = 0
	case 40, 41, 42, 43, 44, 45, 46, 47:
		p.bg = IndexedColor(uint8(code - 40))
	case 49:
		p.bg = 0
	case 53:
		p.set(Overline)
	case 55:
		p.unset(Overline)
	case 59:
		p.underlineColor = 0
	case 90, 91, 92, 93, 94, 95, 96, 97:
		p.fg = IndexedColor(uint8(code - 90 + 8))
	case 100, 101, 102, 103, 104, 105, 106, 107:
		p.bg = IndexedColor(uint8(code - 100 + 8))
	}
}

// readColor reads what follows SGR 38, 48 or 58, of which the first subs are
// subparameters, and returns how many parameters that took. It accepts 5;n and
// 2;r;g;b, the same with colons, and ITU T.416's 2:space:r:g:b.
func readColor(c *Color, params []int32, subs int) int {
	if subs > 0 {
		params = params[:subs]
	}
	used := min(1, len(params))
	switch {
	case len(params) >= 2 && params[0] == 5:
		if used = 2; params[1] <= 255 {
			*c = IndexedColor(uint8(max(params[1], 0)))
		}
	case len(params) >= 4 && params[0] == 2:
		rgb := params[1+bit(subs > 4):]
		r, g, b := max(rgb[0], 0), max(rgb[1], 0), max(rgb[2], 0)
		if used = 4; r|g|b <= 255 {
			*c = DirectColor(RGB{uint8(r), uint8(g), uint8(b)})
		}
	case used > 0 && params[0] == 2:
		used = len(params)
	}
	return max(used, subs)
}

// appendSGR appends the parameters of an SGR that sets s, in xterm's order.
func (s Style) appendSGR(b []byte) []byte {
	b = append(b, '0')
	if s.Attrs&Bold != 0 {
		b = append(b, ";1"...)
	}
	switch {
	case s.Underline == UnderlineSingle:
		b = append(b, ";4"...)
	case s.Underline > UnderlineSingle:
		b = appendParams(append(b, ";4:"...), int(s.Underline))
	}
	for _, a := range [...]struct {
		attr Attrs
		code string
	}{{Blink, ";5"}, {Inverse, ";7"}, {Invisible, ";8"}, {Faint, ";2"}, {Italic, ";3"}, {Strike, ";9"}, {Overline, ";53"}} {
		if s.Attrs&a.attr != 0 {
			b = append(b, a.code...)
		}
	}
	b = appendColor(b, s.Fg, 30)
	b = appendColor(b, s.Bg, 40)
	return appendColor(b, s.UnderlineColor, 50)
}

func appendColor(b []byte, c Color, base int) []byte {
	if c == 0 {
		return b
	}
	b = append(b, ';')
	i, indexed := c.Index()
	rgb, _ := c.Direct()
	switch {
	case indexed && i < 8 && (c.Basic() || base == 40):
		return appendParams(b, base+int(i))
	case indexed && i >= 8 && i < 16 && base < 50:
		return appendParams(b, base+60+int(i-8))
	case indexed:
		return appendParams(append(appendParams(b, base+8), ":5:"...), int(i))
	}
	b = append(appendParams(b, base+8), ":2:"...)
	for _, v := range [...]uint8{rgb.R, rgb.G, rgb.B} {
		b = strconv.AppendUint(append(b, ':'), uint64(v), 10)
	}
	return b
}

// savedRendition is an entry of XTPUSHSGR's stack.
type savedRendition struct {
	pen
	mask   penFlags // the flags to restore
	fg, bg bool
}

// pushRendition is XTPUSHSGR.
func (t *Terminal) pushRendition(s *sequence) {
	saved := savedRendition{pen: t.pen}
	for _, code := range s.all() {
		switch code {
		case omitted:
			saved.mask, saved.fg, saved.bg = ^penProtected, true, true
		case 4, 21:
			saved.mask |= penUnderline
		case 10, 30:
			saved.fg = true
		case 11, 31:
			saved.bg = true
		default:
			var p pen
			p.apply(code)
			saved.mask |= p.flags
		}
	}
	t.stacks.renditions.push(saved)
}

// popRendition is XTPOPSGR.
func (t *Terminal) popRendition() {
	saved, _ := t.stacks.renditions.pop()
	t.pen.flags = t.pen.flags&^saved.mask | saved.flags&saved.mask
	if saved.fg {
		t.pen.fg = saved.pen.fg
	}
	if saved.bg {
		t.pen.bg = saved.pen.bg
	}
	if saved.mask&penUnderline != 0 {
		t.pen.underlineColor = saved.underlineColor
	}
}
