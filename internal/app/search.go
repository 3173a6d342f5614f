package app

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/input/keyboard"
	"gxterm/internal/input/keysym"
	"gxterm/internal/text/search"
	"gxterm/internal/text/textsel"
	"gxterm/langtag"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
)

// maxQuery is the length in bytes of the longest query.
const maxQuery = 1024

// searchBar searches the scrollback as the user types. While it is open, keys go to it.
type searchBar struct {
	searchBarNeeds
	open   bool
	query  string
	finder *search.Finder
	// from is where a changed query is looked for, and current the start of
	// the match that was found, or nil. Both follow their text.
	from, current *term.Anchor
	// closedBy is the key that closed the bar, while it repeats.
	closedBy xproto.Keycode
}

type searchBarNeeds struct {
	term      *term.Terminal
	viewport  *viewport
	highlight func(textsel.Range) // leaves text selected
	status    notices
	redraw    func()
}

func newSearchBar(needs searchBarNeeds, actions *bindings) *searchBar {
	b := &searchBar{searchBarNeeds: needs}
	b.viewport.pinWhile(b.isOpen)
	actions.do(resources.ActionSearch, b.start)
	actions.do(resources.ActionPreviousPrompt, func() {
		if line, ok := search.PreviousPrompt(b.term, b.viewport.top()); ok {
			b.viewport.scrollTo(line)
		}
	})
	actions.do(resources.ActionNextPrompt, func() {
		if line, ok := search.NextPrompt(b.term, b.viewport.top()); ok {
			b.viewport.scrollTo(line)
		} else {
			b.viewport.scrollToEnd()
		}
	})
	return b
}

func (b *searchBar) start() {
	if b.open {
		b.step(older)
		return
	}
	cols, rows := b.term.Size()
	b.open, b.from = true, b.term.NewAnchor(term.Point{Line: b.viewport.top() + term.Line(rows) - 1, Col: cols - 1})
	b.setQuery("")
}

// close leaves the view where it is, and the match highlighted for copying.
func (b *searchBar) close() {
	if match, ok := b.match(); ok {
		b.highlight(match)
	}
	b.moveTo(textsel.Range{}, false)
	b.from.Release()
	b.restart()
}

// restart closes the bar, whatever state it is in.
func (b *searchBar) restart() { *b = searchBar{searchBarNeeds: b.searchBarNeeds} }

func (b *searchBar) isOpen() bool { return b.open }

// take reports whether a press was for the bar and not for the program.
func (b *searchBar) take(key keyboard.Key) bool {
	if !b.open {
		if key.Action != keyboard.Repeat || key.Code != b.closedBy {
			b.closedBy = 0
		}
		return b.closedBy != 0
	}
	ctrl := func(letter keysym.Keysym) bool { return key.Mods&keyboard.Ctrl != 0 && key.Latin == letter }
	enter := key.Sym == keysym.Return || key.Sym == keysym.KPEnter
	switch {
	case key.Text != "":
		b.insert(key.Text)
	case key.Sym == keysym.Escape, ctrl('c'), ctrl('g'):
		b.close()
		b.closedBy = key.Code
	case enter && key.Mods&keyboard.Shift != 0, key.Sym == keysym.Down, ctrl('s'):
		b.step(newer)
	case enter, key.Sym == keysym.Up, ctrl('r'):
		b.step(older)
	case key.Sym == keysym.BackSpace, ctrl('h'):
		_, size := utf8.DecodeLastRuneInString(b.query)
		b.setQuery(langtag.Strip(b.query[:len(b.query)-size]))
	case ctrl('w'):
		b.setQuery(b.query[:strings.LastIndexByte(strings.TrimRight(b.query, " "), ' ')+1])
	case ctrl('u'):
		b.setQuery("")
	default:
		b.insert(key.Typed())
	}
	return true
}

// insert adds typed or pasted text to the query.
func (b *searchBar) insert(text string) {
	text = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return -1
		}
		return r
	}, langtag.Strip(text))
	if len(b.query)+len(text) > maxQuery {
		b.status.beep()
	} else if text != "" {
		b.setQuery(b.query + text)
	}
}

func (b *searchBar) setQuery(query string) {
	b.query, b.finder = query, search.New(b.term, query)
	from, _ := b.from.Point()
	match, ok := b.finder.Before(term.Point{Line: from.Line, Col: from.Col + 2}) // Past a wide character at from.
	if !ok {
		match, ok = b.finder.After(from)
	}
	b.moveTo(match, ok)
}

type direction bool

const older, newer direction = true, false

// step goes to the next match, round the ends of the text.
func (b *searchBar) step(way direction) {
	t := b.term
	find, restart := b.finder.After, term.Point{Line: t.FirstLine() - 1}
	if way == older {
		find, restart = b.finder.Before, term.Point{Line: t.LastLine() + 1}
	}
	from := restart
	if b.current != nil {
		from, _ = b.current.Point()
	}
	match, ok := find(from)
	if !ok && from != restart {
		match, ok = find(restart)
	}
	if b.moveTo(match, ok); ok {
		b.from.Set(match.Start)
	}
}

// moveTo makes a match the current one, and brings it into view.
func (b *searchBar) moveTo(match textsel.Range, found bool) {
	b.redraw()
	if b.current != nil {
		b.current.Release()
		b.current = nil
	}
	if !found {
		return
	}
	b.current = b.term.NewAnchor(match.Start)
	_, rows := b.term.Size()
	if top := b.viewport.top(); match.Start.Line < top || match.End.Line >= top+term.Line(rows) {
		b.viewport.scrollTo(match.Start.Line - term.Line(rows/2))
	}
}

// match returns the current match, if its text is still there.
func (b *searchBar) match() (textsel.Range, bool) {
	if b.current == nil {
		return textsel.Range{}, false
	}
	at, _ := b.current.Point()
	for _, match := range b.finder.Within(at.Line, at.Line) {
		if match.Start == at {
			return match, true
		}
	}
	return textsel.Range{}, false
}

func (b *searchBar) overlay(f *term.Frame, v *render.View) {
	if !b.open {
		return
	}
	current, found := b.match()
	matches := b.finder.Within(f.Top, f.Top+term.Line(len(f.Rows))-1)
	for _, match := range matches {
		if found && match == current {
			highlight(f, v, match, render.CurrentMatch)
		} else {
			highlight(f, v, match, render.Match)
		}
	}

	const label = "Search: "
	note := ""
	if b.query != "" && b.current == nil && len(matches) == 0 {
		note = " not found"
	}
	// A third of the row stays free for the input method's text.
	shown := b.query
	for shown != "" && render.Width(label+shown) > f.Cols*2/3 {
		_, size := utf8.DecodeRuneInString(shown)
		shown = shown[size:]
	}
	row := rowApartFrom(f, current)
	col := putBar(f, v, row, label+shown, true)
	render.Put(&f.Rows[row], max(col+1, f.Cols-len(note)-1), note, barStyle)
	f.Cursor = term.Cursor{Row: row, Col: min(col, f.Cols-1), Visible: true}
}
