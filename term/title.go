package term

import (
	"encoding/hex"
	"strings"

	"gxterm/langtag"
)

// maxTitleRunes is where a title is cut.
const maxTitleRunes = 1024

// Which titles OSC and XTWINOPS mean.
const (
	bothTitles = iota
	iconTitle
	windowTitle
)

// The bits of XTSMTITLE that matter. Titles are always in the terminal's encoding.
const (
	titlesSetInHex = 1 << iota
	titlesReportedInHex
)

type titlePair struct{ icon, window string }

type titles struct {
	now   titlePair
	saved stack[titlePair]
	modes int
}

// setModes is XTSMTITLE and XTRMTITLE.
func (s *titles) setModes(seq *sequence, on bool) {
	for _, mode := range seq.all() {
		switch {
		case mode == omitted:
			s.modes = 0
		case mode < 4:
			s.modes = s.modes&^(1<<mode) | bit(on)<<mode
		}
	}
}

// setTitles is OSC 0, 1 and 2.
func (t *Terminal) setTitles(which int, text string) {
	if t.titles.modes&titlesSetInHex != 0 {
		decoded, err := hex.DecodeString(text)
		if err != nil {
			return
		}
		text = string(decoded)
	}
	if !t.modes.UTF8 {
		text = fromLatin1(text)
	}
	text = printable(langtag.Strip(text[:runeOffset([]byte(text), maxTitleRunes)]))
	t.changeTitles(which, titlePair{text, text})
}

func fromLatin1(s string) string {
	runes := make([]rune, len(s))
	for i := range runes {
		runes[i] = rune(s[i])
	}
	return string(runes)
}

func (t *Terminal) changeTitles(which int, to titlePair) {
	if !t.permissions.Title {
		return
	}
	change := func(title *string, text string, hook func(string)) {
		if *title = text; hook != nil {
			hook(text)
		}
	}
	if which == bothTitles || which == iconTitle {
		change(&t.titles.now.icon, to.icon, t.options.Hooks.IconName)
	}
	if which == bothTitles || which == windowTitle {
		change(&t.titles.now.window, to.window, t.options.Hooks.Title)
	}
}

// pushTitles saves one title or both. The other repeats the entry below.
func (t *Terminal) pushTitles(which int) {
	s := &t.titles
	entry := s.now
	if n := len(s.saved); n > 0 && which == iconTitle {
		entry.window = s.saved[n-1].window
	} else if n > 0 && which == windowTitle {
		entry.icon = s.saved[n-1].icon
	}
	s.saved.push(entry)
}

func (t *Terminal) popTitles(which int) {
	if entry, ok := t.titles.saved.pop(); ok {
		t.changeTitles(which, entry)
	}
}

func (t *Terminal) reportTitle(code, title string) {
	if t.titles.modes&titlesReportedInHex != 0 {
		title = upperHex(title)
	}
	t.sendString(osc, code+printable(title), endedByST)
}

func upperHex(s string) string { return strings.ToUpper(hex.EncodeToString([]byte(s))) }
