package term

import (
	"cmp"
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
		} else if c, ok := parseColor(f[1]); ok && !t.permissions.LockPalette {
			*entry = c
		}
	}
}

// resetIndexedColors is OSC 104 and 105: a list of indices, or none for all.
func (t *Terminal) resetIndexedColors(code int, text string) {
	if t.permissions.LockPalette {
		return
	}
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

// setLinuxPalette is the Linux console's OSC P: an index and a colour, in hex.
func (t *Terminal) setLinuxPalette(digits string) {
	if v, err := strconv.ParseUint(digits, 16, 28); err == nil && t.options.LinuxCharsets && !t.permissions.LockPalette {
		t.palette.Indexed[v>>24] = RGB{uint8(v >> 16), uint8(v >> 8), uint8(v)}
	}
}

// resetLinuxPalette is the Linux console's OSC R.
func (t *Terminal) resetLinuxPalette() {
	if t.options.LinuxCharsets && !t.permissions.LockPalette {
		copy(t.palette.Indexed[:16], t.initial.palette.Indexed[:])
	}
}

// enableSpecialColors is OSC 6 and 106: pairs of an index and a flag.
func (t *Terminal) enableSpecialColors(text string) {
	p := &t.palette
	for f := strings.Split(text, ";"); len(f) >= 2; f = f[2:] {
		if i := colorIndex(f[0]); i >= 0 && i < len(p.Special) && !t.permissions.LockPalette {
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
			t.reportColor(strconv.Itoa(code), p.dynamic(t.shownAs(code)).RGB, end)
		} else if c, ok := parseColor(spec); ok {
			p.setDynamic(t.shownAs(code), OptionalRGB{c, true})
		}
		code++
	}
}

// resetDynamicColor is OSC 110 to 119.
func (t *Terminal) resetDynamicColor(code int) {
	if code = t.shownAs(code); t.permissions.Color {
		t.palette.setDynamic(code, t.initial.palette.dynamic(code))
	}
}

// shownAs returns the dynamic colour that is drawn in the place of code.
func (t *Terminal) shownAs(code int) int {
	if t.modes.ReverseVideo && code <= 11 {
		return 10 + 11 - code
	}
	return code
}

// reportColorScheme tells whether the background is darker than the text.
func (t *Terminal) reportColorScheme() {
	const dark, light = 1, 2
	luma := func(c RGB) int { return 299*int(c.R) + 587*int(c.G) + 114*int(c.B) }
	scheme := light
	if luma(t.palette.Background) < luma(t.palette.Foreground) != t.modes.ReverseVideo {
		scheme = dark
	}
	if t.permissions.Color {
		t.sendSequence("?", "n", 997, scheme)
	}
}

// userChangedColors serves mode 2031. A program is not told of its own changes,
// since one that answers each report by setting colours would never stop.
func (t *Terminal) userChangedColors() {
	if t.private.colorSchemeReports {
		t.reportColorScheme()
	}
}

// colorStack is the store of XTPUSHCOLORS: a stack whose slots can also be named.
type colorStack struct {
	slots [maxStack]*Palette
	// top is the slot that a pop takes, counted from 1, and deepest the highest that pushes have reached.
	top, deepest int
}

// pushColors is XTPUSHCOLORS. Slot 0 is the next one.
func (t *Terminal) pushColors(slot int) {
	s := &t.stacks.palettes
	if slot == 0 {
		if s.top == len(s.slots) {
			s.top = copy(s.slots[:], s.slots[1:])
		}
		slot = s.top + 1
		s.deepest = max(s.deepest, slot)
	}
	if slot <= len(s.slots) {
		saved := t.palette
		s.slots[slot-1], s.top = &saved, slot
	}
}

// popColors is XTPOPCOLORS. Slot 0 is the top one.
func (t *Terminal) popColors(slot int) {
	s := &t.stacks.palettes
	slot = cmp.Or(slot, s.top)
	if slot >= 1 && slot <= len(s.slots) && s.slots[slot-1] != nil && !t.permissions.LockPalette {
		t.palette, s.top = *s.slots[slot-1], slot-1
	}
}

// reportColorStack is XTREPORTCOLORS.
func (t *Terminal) reportColorStack() {
	t.sendSequence("?", "#Q", t.stacks.palettes.top, t.stacks.palettes.deepest)
}
