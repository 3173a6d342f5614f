package term

import (
	"fmt"
	"strconv"
	"strings"

	"gxterm/internal/graphics/xcolor"
)

func parseColor(spec string) (RGB, bool) {
	c, err := xcolor.Parse(spec)
	r, g, b := c.RGB8()
	return RGB{r, g, b}, err == nil
}

func (t *Terminal) reportColor(prefix string, c RGB, end terminator) {
	if t.permissions.Color {
		const scale = 0x101
		t.sendString(osc, fmt.Sprintf("%s;rgb:%04x/%04x/%04x", prefix, int(c.R)*scale, int(c.G)*scale, int(c.B)*scale), end)
	}
}

// entry returns colour i of OSC 4 or OSC 5, or nil. In OSC 4 the special
// colours follow the indexed ones.
func (p *Palette) entry(code, i int) *RGB {
	if i >= 0 && code == 5 {
		i += len(p.Indexed)
	}
	switch special := i - len(p.Indexed); {
	case i < 0 || special >= len(p.Special):
		return nil
	case special >= 0:
		return &p.Special[special].RGB
	}
	return &p.Indexed[i]
}

// colorIndex returns the number in s, or -1.
func colorIndex(s string) int {
	i, err := strconv.ParseUint(s, 10, 16)
	if err != nil {
		return -1
	}
	return int(i)
}

// indexedColorCommand is OSC 4 and 5: pairs of an index and a colour or "?".
func (t *Terminal) indexedColorCommand(code int, text string, end terminator) {
	p := &t.palette
	for f := strings.Split(text, ";"); len(f) >= 2; f = f[2:] {
		i := colorIndex(f[0])
		entry := p.entry(code, i)
		if entry == nil {
			return
		}
		if f[1] == "?" {
			t.reportColor(fmt.Sprintf("%d;%d", code, i), *entry, end)
		} else if c, ok := parseColor(f[1]); ok {
			*entry = c
		}
	}
}

// resetIndexedColors is OSC 104 and 105: a list of indices, or none for all.
func (t *Terminal) resetIndexedColors(code int, text string) {
	p := &t.palette
	reset := func(i int) bool {
		entry := p.entry(code, i)
		if entry != nil {
			*entry = *t.initial.palette.entry(code, i)
		}
		return entry != nil
	}
	for i := 0; text == "" && reset(i); {
		i++
	}
	for field := range strings.SplitSeq(text, ";") {
		reset(colorIndex(field))
	}
}

// enableSpecialColors is OSC 6 and 106: pairs of an index and a flag.
func (t *Terminal) enableSpecialColors(text string) {
	p := &t.palette
	for f := strings.Split(text, ";"); len(f) >= 2; f = f[2:] {
		if i := colorIndex(f[0]); i >= 0 && i < len(p.Special) {
			p.Special[i].Set = f[1] != "0"
		}
	}
}

// optional returns the colour of OSC code if it is one that may be unset, and
// the colour that shows while it is.
func (p *Palette) optional(code int) (*OptionalRGB, RGB) {
	switch code {
	case 12:
		return &p.Cursor, p.Foreground
	case 13:
		return &p.PointerForeground, p.Foreground
	case 14:
		return &p.PointerBackground, p.Background
	case 17:
		return &p.HighlightBackground, p.Foreground
	case 19:
		return &p.HighlightForeground, p.Background
	case 10, 15, 18: // 15, 16 and 18 are the Tektronix window's, which is not there
		return nil, p.Foreground
	}
	return nil, p.Background
}

func (p *Palette) setDynamic(code int, c OptionalRGB) {
	switch target, _ := p.optional(code); {
	case code == 10:
		p.Foreground = c.RGB
	case code == 11:
		p.Background = c.RGB
	case target != nil:
		*target = c
	}
}

func (p *Palette) dynamic(code int) OptionalRGB {
	c, fallback := p.optional(code)
	if c == nil || !c.Set {
		return OptionalRGB{RGB: fallback}
	}
	return *c
}

// dynamicColorCommand is OSC 10 to 19: colours or "?", for code and those after it.
func (t *Terminal) dynamicColorCommand(code int, text string, end terminator) {
	p := &t.palette
	for spec := range strings.SplitSeq(text, ";") {
		if code > 19 || !t.permissions.Color {
			return
		}
		if spec == "?" {
			t.reportColor(strconv.Itoa(code), p.dynamic(code).RGB, end)
		} else if c, ok := parseColor(spec); ok {
			p.setDynamic(code, OptionalRGB{c, true})
		}
		code++
	}
}

// resetDynamicColor is OSC 110 to 119.
func (t *Terminal) resetDynamicColor(code int) {
	t.palette.setDynamic(code, t.initial.palette.dynamic(code))
}

// pushColors is XTPUSHCOLORS.
func (t *Terminal) pushColors() { t.stacks.palettes.push(t.palette) }

// popColors is XTPOPCOLORS.
func (t *Terminal) popColors() {
	if saved, ok := t.stacks.palettes.pop(); ok {
		t.palette = saved
	}
}
