package term

import (
	"cmp"

	"gxterm/langtag"
)

// Terminal is a screen with its scrollback, and the parser that writes on it.
type Terminal struct {
	cols, rows int
	cursor
	margins    margins
	modes      Modes
	private    privateModes
	tabs       tabStops
	protection protection

	screen   *screen // the one shown
	screens  [2]screen
	history  history
	interned interned
	stamps   stampSource
	anchors  []*Anchor

	reflowed *reflowedScreen // nil unless the screen has rows from before a resize
	changes  int             // calls of beginChange that have not ended
	reach    reach

	progress progress
	passage  passage
	decoder  utf8Decoder
	parser   parser
	vt52     vt52State
	lastRune rune // what REP repeats, or zero
	reply    []byte

	languages   languages
	links       linkTable
	images      images
	palette     Palette
	titles      titles
	directories directories
	cycle       shellCycle
	stacks      stacks
	lastMouse   position
	locator     locator

	options     Options
	permissions Permissions
	initial     initialState
}

// initialState is what a reset returns to.
type initialState struct {
	modes   Modes
	palette Palette
}

// New returns a blank terminal.
func New(o Options) *Terminal {
	o.TermName = cmp.Or(o.TermName, "xterm-256color")
	o.Version = cmp.Or(o.Version, "gxterm")
	o.Model = clamp(cmp.Or(o.Model, 420), 100, 420)
	t := &Terminal{
		cols:        clamp(cmp.Or(o.Cols, 80), 1, MaxSize),
		rows:        clamp(cmp.Or(o.Rows, 24), 1, MaxSize),
		history:     history{limit: max(o.Scrollback, 0)},
		titles:      titles{now: titlePair{icon: o.IconName, window: o.Title}},
		options:     o,
		permissions: valueOr(o.Permissions, DefaultPermissions),
		initial:     initialState{valueOr(o.Modes, DefaultModes), valueOr(o.Palette, DefaultPalette)},
	}
	t.initial.modes.AlternateScreen = false
	t.SetCellSize(o.CellWidth, o.CellHeight)
	t.languages.cache.Policy = o.Eviction
	t.palette = t.initial.palette
	t.interned.reset()
	t.screen = &t.screens[0]
	t.screen.setRows(t.rows)
	t.resetState()
	return t
}

// SetHooks replaces the hooks, for a caller whose parts are made after the terminal.
func (t *Terminal) SetHooks(h Hooks) { t.options.Hooks = h }

// Size returns the size of the screen in cells.
func (t *Terminal) Size() (cols, rows int) { return t.cols, t.rows }

// SetCellSize gives the size of a cell in pixels, after a change of font.
// A size that is not known is taken as a VT340's, 10 by 20.
func (t *Terminal) SetCellSize(width, height int) {
	if width <= 0 || height <= 0 {
		width, height = 10, 20
	}
	t.options.CellWidth, t.options.CellHeight = width, height
}

// SetPalette changes the colours that a reset returns to, and with them each
// colour in use that a program has not set for itself.
func (t *Terminal) SetPalette(p Palette) {
	before, now, old := t.palette, &t.palette, &t.initial.palette
	for i := range p.Indexed {
		follow(&now.Indexed[i], old.Indexed[i], p.Indexed[i])
	}
	for i := range p.Special {
		follow(&now.Special[i], old.Special[i], p.Special[i])
	}
	follow(&now.Foreground, old.Foreground, p.Foreground)
	follow(&now.Background, old.Background, p.Background)
	follow(&now.Cursor, old.Cursor, p.Cursor)
	follow(&now.PointerForeground, old.PointerForeground, p.PointerForeground)
	follow(&now.PointerBackground, old.PointerBackground, p.PointerBackground)
	follow(&now.HighlightForeground, old.HighlightForeground, p.HighlightForeground)
	follow(&now.HighlightBackground, old.HighlightBackground, p.HighlightBackground)
	if *old = p; *now != before {
		t.userChangedColors()
	}
}

// follow gives a value that is still at its old default the new one.
func follow[T comparable](value *T, oldDefault, newDefault T) {
	if *value == oldDefault {
		*value = newDefault
	}
}

// Language returns the language that text written now would get.
func (t *Terminal) Language() langtag.Tag { return t.languages.tag(t.languages.current) }

// FirstLine returns the oldest line of the scrollback, or ScreenTop if it is empty.
func (t *Terminal) FirstLine() Line { return t.history.first() }

// ScreenTop returns the line in the first row of the screen.
func (t *Terminal) ScreenTop() Line { return t.history.end }

// LastLine returns the line in the last row of the screen.
func (t *Terminal) LastLine() Line { return t.lineAt(t.rows - 1) }

// Cursor returns where the cursor is.
func (t *Terminal) Cursor() Point { return Point{t.lineAt(t.y), t.x} }

// ClearScrollback drops the lines above the screen, and changes nothing else.
func (t *Terminal) ClearScrollback() {
	t.adoptReflowed()
	t.history.clear()
	t.screens[0].resized, t.reach = nil, reach{}
}

func (t *Terminal) lineAt(y int) Line { return t.history.end + Line(y) }

func valueOr[T any](p *T, fallback func() T) T {
	if p != nil {
		return *p
	}
	return fallback()
}

func clamp(v, lo, hi int) int { return max(lo, min(v, hi)) }

func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}
