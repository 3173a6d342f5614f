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

// tabForward is HT, ECMA-48 8.3.60. As in xterm, a pending wrap stays pending.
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
