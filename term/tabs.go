package term

// tabStops has a bit for every possible column, so it outlasts a resize.
type tabStops [MaxSize / 8]byte

func (s *tabStops) has(x int) bool { return s[x/8]&(1<<(x%8)) != 0 }
func (s *tabStops) set(x int)      { s[x/8] |= 1 << (x % 8) }

func (s *tabStops) reset() {
	for i := range s {
		s[i] = 1
	}
}

// tab is HT, ECMA-48 8.3.60.
func (t *Terminal) tab() {
	from := t.position
	t.tabForward(1)
	if t.options.KeepTabs && t.y == from.y && t.x > from.x {
		t.keepTab(t.row(), from.x, t.x)
	}
}

// keepTab records that columns from..to-1 of r are a tab, unless they hold text or a colour.
func (t *Terminal) keepTab(r *row, from, to int) {
	tab := pen{bg: r.fill, ref: uint32(to - from), flags: penTab}
	if r.appendsAt(from) {
		r.appendTab(from, &tab)
		return
	}
	for _, c := range t.cellsOf(r, to)[from:to] {
		if p := t.interned.pen(c); !c.blank() || p.bg != tab.bg || p.flags&^penTab != 0 {
			return
		}
	}
	fillCells(t.span(r, from, to), t.interned.blankOf(&tab))
}

// tabWidth returns the columns of each tab in a run that is only whole tabs, or else 0.
func (r *run) tabWidth() int {
	if width := int(r.pen.ref); r.kind == blankRun && r.pen.flags&(penTab|penTile) == penTab && r.count%width == 0 {
		return width
	}
	return 0
}

// tabForward goes on by n stops. As in xterm, a pending wrap stays pending.
func (t *Terminal) tabForward(n int) {
	if t.private.tabWraps && t.pendingWrap && t.modes.AutoWrap {
		t.index()
		t.x = 0
	}
	last := min(t.margins.right, t.lineWidth(t.row())-1)
	for n > 0 && t.x < last {
		t.x++
		n -= bit(t.tabs.has(t.x))
	}
	t.x = min(t.x, last)
}

// cursorForwardTabulation is CHT, ECMA-48 8.3.10.
func (t *Terminal) cursorForwardTabulation(n int) {
	t.tabForward(n)
	t.endLanguage()
}

// cursorBackwardTabulation is CBT, ECMA-48 8.3.7.
func (t *Terminal) cursorBackwardTabulation(n int) {
	x, first := t.x, t.page().left
	for n > 0 && x > first {
		x--
		n -= bit(t.tabs.has(x))
	}
	t.jump(x, t.y)
}

// tabulationClear is TBC, ECMA-48 8.3.154.
func (t *Terminal) tabulationClear(which int) {
	switch which {
	case 0:
		t.tabs[t.x/8] &^= 1 << (t.x % 8)
	case 3:
		t.tabs = tabStops{}
	}
}
