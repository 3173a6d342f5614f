package term

// PageScroll says whether the screen goes to the scrollback before a program clears it.
type PageScroll uint8

// The values of xterm's cdXtraScroll and tiXtraScroll.
const (
	PageScrollOff     PageScroll = iota
	PageScrollWhole              // all of it, if it has any text
	PageScrollTrimmed            // with each run of empty rows cut to one
)

// saveBeforeErasing comes before ED. A line editor, known by its use of bracketed
// paste, erases from the first row only to draw its prompt there again.
func (t *Terminal) saveBeforeErasing(which int) {
	if which == 2 || which == 0 && t.position == (position{}) && !t.modes.BracketedPaste {
		t.scrollPageAway(t.options.ScrollForErase)
	}
}

// scrollPageAway moves the normal screen to the scrollback, but for an empty last row.
func (t *Terminal) scrollPageAway(how PageScroll) {
	if how == PageScrollOff || t.modes.AlternateScreen {
		return
	}
	var l LineText
	empty := func(y int) bool { return t.ReadLine(t.lineAt(y), &l) && len(l.Text) == 0 }
	used := t.rows
	for used > 0 && empty(used-1) {
		used--
	}
	if used == 0 {
		return
	}
	kept := t.margins
	t.margins = t.wholeScreen()
	n := max(used, t.rows-1)
	if how == PageScrollTrimmed {
		for y := n - 1; y > 0; y-- {
			if empty(y) && empty(y-1) {
				t.scrollUp(y, 1)
				n--
			}
		}
	}
	t.scrollUp(0, n)
	t.margins = kept
}
