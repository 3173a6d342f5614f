package term

import (
	"fmt"
	"strconv"
	"strings"
)

// xtermPatch is the release of xterm whose behaviour this follows. Programs
// such as vim choose features by it.
const xtermPatch = 379

// primaryAttributes is DA, ECMA-48 8.3.24. Every model after the VT100 has sixel graphics and colour.
func (t *Terminal) primaryAttributes(request int) {
	switch level := t.options.Model / 100; {
	case request != 0:
	case level == 1:
		t.sendSequence("?", "c", 1, 2)
	case level < 4:
		t.sendSequence("?", "c", 60+level, 1, 2, 4, 6, 9, 15, 22, 29)
	default:
		t.sendSequence("?", "c", 64, 1, 2, 4, 6, 9, 15, 16, 17, 18, 21, 22, 28, 29)
	}
}

// secondaryAttributes is DA2.
func (t *Terminal) secondaryAttributes(request int) {
	if request == 0 {
		model := map[int]int{220: 1, 240: 2, 241: 2, 320: 24, 330: 18, 340: 19, 382: 32, 420: 41}[t.options.Model]
		t.sendSequence(">", "c", model, xtermPatch, 0)
	}
}

// tertiaryAttributes is DA3.
func (t *Terminal) tertiaryAttributes(request int) {
	if request == 0 && t.private.level >= 4 {
		t.sendString(dcs, "!|00000000", endedByST)
	}
}

// reportVersion is XTVERSION.
func (t *Terminal) reportVersion(request int) {
	if request == 0 {
		t.sendString(dcs, ">|"+t.options.Version, endedByST)
	}
}

// deviceStatus is DSR, ECMA-48 8.3.35.
func (t *Terminal) deviceStatus(request int) {
	switch at := t.address(); request {
	case 5:
		t.sendSequence("", "n", 0)
	case 6:
		t.sendSequence("", "R", at.y+1, at.x+1)
	}
}

// decDeviceStatus is DEC's private form of DSR.
func (t *Terminal) decDeviceStatus(s *sequence) {
	status := func(level int, params ...int) {
		t.atLevel(level, func() { t.sendSequence("?", "n", params...) })
	}
	switch at := t.address(); s.arg(0) {
	case 5:
		status(1, 0)
	case 6: // DECXCPR, with a page from level 4
		t.sendSequence("?", "R", []int{at.y + 1, at.x + 1, 1}[:2+bit(t.private.level >= 4)]...)
	case 15:
		status(2, 13-3*bit(t.hasPrinter())) // no printer, or one that is ready
	case 25:
		status(2, 20+bit(t.private.userKeys.isLocked()))
	case 26:
		status(2, []int{27, 1, 0, 0}[:max(t.private.level, 2)]...) // a North American keyboard, ready
	case 53, 55:
		status(3, 50) // the locator is ready
	case 56:
		status(3, 57, 1) // it is a mouse
	case 62:
		t.atLevel(4, func() { t.sendSequence("0000", "*{") }) // no room for macros
	case 63:
		t.atLevel(4, func() { t.sendString(dcs, strconv.Itoa(s.arg(1))+"!~0000", endedByST) })
	case 75:
		status(4, 70) // no errors on the line
	case 85:
		status(4, 83) // one session
	case 996:
		t.reportColorScheme()
	}
}

// reportSetting is DECRQSS.
func (t *Terminal) reportSetting(name string) {
	var b []byte
	switch m := t.margins; name {
	case "m":
		b = t.pen.style().appendSGR(b)
	case "r":
		b = appendParams(b, m.top+1, m.bottom+1)
	case "s":
		b = appendParams(b, m.left+1, m.right+1)
	case "t", "*|":
		b = appendParams(b, t.rows)
	case " q":
		b = appendParams(b, 2*int(t.modes.CursorShape)+2-bit(t.modes.CursorBlink))
	case `"p`:
		b = appendParams(b, 60+t.private.level, bit(!t.modes.EightBitControls))
	case `"q`:
		b = appendParams(b, bit(t.protection == decProtection && t.pen.flags&penProtected != 0))
	case "$|":
		b = appendParams(b, 80+52*bit(t.private.columns132))
	case "$}", "$~": // there is no status line
		b = appendParams(b, 0)
	case "*x":
		b = appendParams(b, t.private.attributeExtent)
	case ">4m":
		b, name = appendParams(append(b, '>'), 4, int(t.modes.ModifyOtherKeys)), "m"
	default:
		t.sendString(dcs, "0$r", endedByST)
		return
	}
	t.sendString(dcs, "1$r"+string(b)+name, endedByST)
}

// reportRendition is XTREPORTSGR: what all the cells of a rectangle have in common.
func (t *Terminal) reportRendition(s *sequence) {
	var common Style
	if area, ok := t.rectangle(s, 0); ok {
		var r Row
		for y := area.top; y <= area.bottom; y++ {
			t.ReadRow(t.lineAt(y), &r)
			cells := r.Cells[area.left : area.right+1]
			if y == area.top {
				common = cells[0].Style
			}
			for i := range cells {
				common.keepShared(&cells[i].Style)
			}
		}
	}
	t.send(append(common.appendSGR(t.beginReply(csi)), 'm'))
}

// keepShared takes from s whatever other does not have too.
func (s *Style) keepShared(other *Style) {
	s.Attrs &= other.Attrs
	s.Fg, s.Bg = ifEqual(s.Fg, other.Fg), ifEqual(s.Bg, other.Bg)
	s.Underline, s.UnderlineColor = ifEqual(s.Underline, other.Underline), ifEqual(s.UnderlineColor, other.UnderlineColor)
}

func ifEqual[T comparable](a, b T) (shared T) {
	if a == b {
		return a
	}
	return shared
}

// reportPresentationState is DECRQPSR.
func (t *Terminal) reportPresentationState(which int) {
	switch which {
	case 1:
		t.sendString(dcs, "1$u"+t.cursorInformation(), endedByST)
	case 2:
		var stops []string
		for x := 1; x < t.cols; x++ {
			if t.tabs.has(x) {
				stops = append(stops, strconv.Itoa(x+1))
			}
		}
		t.sendString(dcs, "2$u"+strings.Join(stops, "/"), endedByST)
	}
}

// cursorInformation is the text of DECCIR.
func (t *Terminal) cursorInformation() string {
	p, c := &t.pen, &t.charsets
	sizes, names := 0, ""
	for i, set := range c.sets {
		sizes |= bit(set.Is96()) << i
		names += set.Designator()
	}
	return fmt.Sprintf("%d;%d;1;%c;%c;%c;%d;%d;%c;%s", t.y+1, t.x+1,
		flagsByte(p.has(Bold), p.underline() != UnderlineNone, p.has(Blink), p.has(Inverse)),
		flagsByte(p.flags&penProtected != 0),
		flagsByte(t.modes.Origin, c.singleShift == 2, c.singleShift == 3, t.pendingWrap),
		c.gl, c.gr, '@'+sizes, names)
}

func flagsByte(flags ...bool) byte {
	b := byte('@')
	for i, on := range flags {
		b |= byte(bit(on)) << i
	}
	return b
}

// restoreTabStops is DECRSPS for DECTABSR.
func (t *Terminal) restoreTabStops(text string) {
	t.tabs = tabStops{}
	for field := range strings.SplitSeq(text, "/") {
		if x, err := strconv.Atoi(field); err == nil && x >= 1 && x <= MaxSize {
			t.tabs.set(x - 1)
		}
	}
}

// restoreCursorInformation is DECRSPS for DECCIR.
func (t *Terminal) restoreCursorInformation(text string) {
	var y, x, page, gl, gr uint16
	var rendition, protected, flags, sizes rune
	var names string
	_, err := fmt.Sscanf(text, "%d;%d;%d;%c;%c;%c;%d;%d;%c;%s",
		&y, &x, &page, &rendition, &protected, &flags, &gl, &gr, &sizes, &names)
	if err != nil || gl > 3 || gr > 3 {
		return
	}
	t.jump(clamp(int(x)-1, 0, t.cols-1), clamp(int(y)-1, 0, t.rows-1))
	t.pen.change([]int32{0}, false)
	for i, code := range [...]int32{1, 4, 5, 7} {
		if rendition>>i&1 != 0 {
			t.pen.apply(code)
		}
	}
	t.selectCharacterProtection(int(protected & 1))
	t.modes.Origin, t.pendingWrap = flags&1 != 0, flags&8 != 0
	t.charsets.gl, t.charsets.gr = byte(gl), byte(gr)
	t.charsets.singleShift = [...]byte{0, 2, 3, 3}[flags>>1&3]
	for g := range t.charsets.sets {
		n := strings.IndexFunc(names, func(r rune) bool { return r >= '0' }) + 1
		t.charsets.choose(g, names[:n], sizes>>g&1 != 0, true)
		names = names[n:]
	}
}
