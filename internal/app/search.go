package app

import (
	"fmt"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"gxterm/internal/input/keyboard"
	"gxterm/internal/sys/loop"
	"gxterm/internal/text/search"
	"gxterm/internal/text/textsel"
	"gxterm/internal/unicode/keysym"
	"gxterm/langtag"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
)

const (
	// maxQuery is the length in bytes of the longest query.
	maxQuery = 1024
	// A key's own task reads slicesAtOnce slices of the text, which reach any match
	// nearby. The rest is read for searchTime in each turn of the loop.
	slicesAtOnce, searchTime = 4, 2 * time.Millisecond
	// recountPause is the time between counts of the matches while output goes on.
	recountPause = 200 * time.Millisecond
)

// searchBar searches the scrollback as the user types. While it is open, keys go to it.
type searchBar struct {
	searchBarNeeds
	open  bool
	query string
	way   search.Direction
	// session is nil unless the bar is open, or has left its matches to a cursor.
	session  *search.Session
	cursor   searchCursor // nil but in vi mode
	posted   bool
	recount  *loop.Timer
	closedBy closingKey
}

type searchBarNeeds struct {
	loop      *loop.Loop
	term      *term.Terminal
	viewport  *viewport
	highlight func(textsel.Range) // leaves text selected
	status    notices
	redraw    func()
}

// searchCursor is where searches start, and what they move once the bar has closed.
type searchCursor interface {
	position() term.Point
	moveTo(term.Point)
}

func newSearchBar(needs searchBarNeeds, actions *bindings) *searchBar {
	b := &searchBar{searchBarNeeds: needs}
	b.viewport.pinWhile(b.isOpen)
	actions.do(resources.ActionSearch, func() {
		if b.open {
			b.step(search.Older)
		} else {
			b.start(search.Older)
		}
	})
	return b
}

func (b *searchBar) start(way search.Direction) {
	cols, _ := b.term.Size()
	origin := term.Point{Line: b.viewport.bottom(), Col: cols - 1}
	if b.cursor != nil {
		origin = b.cursor.position()
	}
	b.end()
	b.open, b.way, b.session = true, way, search.Start(b.term, origin)
}

// lead has searches move a cursor from now on, and hands it the one under way.
func (b *searchBar) lead(cursor searchCursor) {
	if b.cursor = cursor; b.open {
		b.accept()
	}
}

// accept closes the bar, and leaves the search to go on from the cursor.
func (b *searchBar) accept() {
	b.open = false
	if match, ok := b.session.Match(); ok {
		b.cursor.moveTo(match.Start)
	} else {
		b.cursor.moveTo(b.cursor.position())
	}
}

// again is vi's n, or with reversed its N.
func (b *searchBar) again(reversed bool) {
	if b.query == "" {
		b.status.beep()
		return
	}
	if match, ok := b.session.Match(); !b.session.Seeking() && (!ok || match.Start != b.cursor.position()) {
		b.session.MoveTo(b.cursor.position())
	}
	if reversed {
		b.step(-b.way)
	} else {
		b.step(b.way)
	}
}

// stopSeeking is for when the cursor has gone its own way.
func (b *searchBar) stopSeeking() {
	if b.session != nil {
		b.session.Stop()
	}
}

// cancel closes the bar. A cursor stays where it was. Without one the view stays
// where it is, and the match is highlighted for copying.
func (b *searchBar) cancel() {
	if b.cursor != nil {
		b.cursor.moveTo(b.cursor.position())
	} else if match, ok := b.session.Match(); ok {
		b.highlight(match)
	}
	b.end()
}

// end drops the search and its highlights.
func (b *searchBar) end() {
	if b.session != nil {
		b.session.End()
	}
	b.restart()
	b.redraw()
}

// release undoes lead.
func (b *searchBar) release() {
	b.cursor = nil
	b.end()
}

// restart closes the bar, whatever state it is in.
func (b *searchBar) restart() { b.open, b.query, b.session = false, "", nil }

func (b *searchBar) isOpen() bool { return b.open }

// take reports whether a press was for the bar and not for the program.
func (b *searchBar) take(key keyboard.Key) bool {
	if !b.open {
		return b.closedBy.repeats(key)
	}
	ctrl := func(letter keysym.Keysym) bool { return key.Mods&keyboard.Ctrl != 0 && key.Latin == letter }
	enter := key.Sym == keysym.Return || key.Sym == keysym.KPEnter
	switch {
	case key.Text != "":
		b.insert(key.Text)
	case key.Sym == keysym.Escape, ctrl('c'), ctrl('g'):
		b.cancel()
		b.closedBy.set(key)
	case enter && b.cursor != nil:
		b.accept()
		b.closedBy.set(key)
	case enter && key.Mods&keyboard.Shift != 0, key.Sym == keysym.Down, ctrl('s'):
		b.step(search.Newer)
	case enter, key.Sym == keysym.Up, ctrl('r'):
		b.step(search.Older)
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
	b.query = query
	b.session.SetQuery(query, b.way)
	b.startWork()
}

func (b *searchBar) step(way search.Direction) {
	b.session.Step(way)
	b.startWork()
}

func (b *searchBar) startWork() {
	for range slicesAtOnce {
		b.work()
	}
	b.workLater()
	b.redraw()
}

// workLater goes on in the loop's next turn, after the events that have come meanwhile.
func (b *searchBar) workLater() {
	if b.posted || !b.session.Busy() {
		return
	}
	b.posted = true
	b.loop.Post(func() {
		if b.posted = false; b.session == nil {
			return
		}
		for began := time.Now(); b.session.Busy() && time.Since(began) < searchTime; {
			b.work()
		}
		if b.workLater(); !b.posted {
			b.redraw()
		}
	})
}

// work reads a slice, and brings a match that it finds into view.
func (b *searchBar) work() {
	if !b.session.Work() {
		return
	}
	match, _ := b.session.Match()
	if top, bottom := b.viewport.top(), b.viewport.bottom(); match.Start.Line < top || match.End.Line > bottom {
		b.viewport.scrollTo(match.Start.Line - (bottom-top+1)/2)
	}
	if !b.open {
		b.cursor.moveTo(match.Start)
	}
	b.redraw()
}

// progress says which match is the current one, counted from the newest.
func (b *searchBar) progress() string {
	if b.query == "" {
		return ""
	}
	switch index, total, counted := b.session.Count(); {
	case b.session.Seeking():
		return "searching…"
	case !counted:
		return "counting…"
	case total == 0:
		return "not found"
	case index == 0:
		return fmt.Sprint(total, " found")
	default:
		return fmt.Sprint(index, " of ", total)
	}
}

func (b *searchBar) overlay(f *term.Frame, v *render.View) {
	if b.session == nil {
		return
	}
	if !b.recount.Pending() && b.session.Stale() {
		b.recount = b.loop.After(recountPause, func() {
			if b.session != nil {
				b.session.Refresh()
				b.workLater()
			}
		})
	}
	current, found := b.session.Match()
	for _, match := range b.session.Within(f.Top, f.Top+term.Line(len(f.Rows))-1) {
		if b.open && found && match == current {
			highlight(f, v, match, render.CurrentMatch)
		} else {
			highlight(f, v, match, render.Match)
		}
	}
	if b.open {
		b.drawBar(f, v, rowApartFrom(f, current))
	}
}

func (b *searchBar) drawBar(f *term.Frame, v *render.View, row int) {
	const label = "Search: "
	// A third of the row stays free for the input method's text.
	shown := b.query
	for shown != "" && render.Width(label+shown) > f.Cols*2/3 {
		_, size := utf8.DecodeRuneInString(shown)
		shown = shown[size:]
	}
	col, note := putBar(f, v, row, label+shown, true), b.progress()
	render.Put(&f.Rows[row], max(col+2, f.Cols-render.Width(note)-1), note, barStyle)
	f.Cursor = term.Cursor{Row: row, Col: min(col, f.Cols-1), Visible: true}
}
