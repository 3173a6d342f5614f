package term

// locator is DEC's pointing device. While it is enabled, Modes.Mouse is
// MouseMotion, which is how it learns where the pointer is.
type locator struct {
	enabled, once, pixels bool
	onPress, onRelease    bool
	at                    position // from 1; zero until the pointer has been seen
	buttons               int
	filtering             bool
	filter                margins
}

// The events of DECLRP, besides those of buttons.
const (
	locatorUnavailable = 0
	locatorRequested   = 1
	locatorLeftFilter  = 10
)

func (t *Terminal) locatorSequence(s *sequence, final byte) {
	l := &t.locator
	switch final {
	case 'z': // DECELR
		on := s.arg(0) == 1 || s.arg(0) == 2
		if on || l.enabled {
			t.modes.Mouse = MouseMotion * MouseTracking(bit(on))
		}
		*l = locator{enabled: on, once: s.arg(0) == 2, pixels: s.arg(1) == 1, onPress: l.onPress, onRelease: l.onRelease}
	case '{': // DECSLE
		for _, which := range s.all() {
			switch which {
			case 0, omitted:
				l.onPress, l.onRelease, l.filtering = false, false, false
			case 1, 2:
				l.onPress = which == 1
			case 3, 4:
				l.onRelease = which == 3
			}
		}
	case 'w': // DECEFR
		l.filtering = l.enabled
		l.filter = margins{top: s.or(0, l.at.y), left: s.or(1, l.at.x), bottom: s.or(2, l.at.y), right: s.or(3, l.at.x)}
		t.checkLocatorFilter()
	case '|': // DECRQLP
		if l.enabled && t.permissions.Mouse {
			t.reportLocator(locatorRequested)
		}
	}
}

func (t *Terminal) locatorEvent(e MouseEvent) {
	l := &t.locator
	l.at = position{clamp(e.Col, 0, t.cols-1) + 1, clamp(e.Row, 0, t.rows-1) + 1}
	if l.pixels {
		l.at = position{max(e.X, 0) + 1, max(e.Y, 0) + 1}
	}
	if e.Action == MouseMove || e.Button < 1 || e.Button > 4 {
		t.checkLocatorFilter()
		return
	}
	mask, pressed := [...]int{4, 2, 1, 8}[e.Button-1], e.Action == MousePress
	l.buttons = l.buttons&^mask | mask*bit(pressed)
	if pressed && l.onPress || !pressed && l.onRelease {
		t.reportLocator(2*e.Button + bit(!pressed))
	}
}

func (t *Terminal) checkLocatorFilter() {
	if l := &t.locator; l.filtering && l.at.x > 0 && (!l.filter.hasCol(l.at.x) || !l.filter.hasRow(l.at.y)) {
		t.reportLocator(locatorLeftFilter)
	}
}

// reportLocator is DECLRP.
func (t *Terminal) reportLocator(event int) {
	l := &t.locator
	if l.at.x == 0 {
		t.sendSequence("", "&w", locatorUnavailable)
	} else {
		t.sendSequence("", "&w", event, l.buttons, l.at.y, l.at.x)
	}
	l.filtering = false
	if l.once {
		l.enabled, t.modes.Mouse = false, MouseOff
	}
}
