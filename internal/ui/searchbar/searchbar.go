// Package searchbar is the bar that searches the screen and the scrollback.
package searchbar

import (
	"fmt"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"gxterm/internal/input/binding"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/sys/loop"
	"gxterm/internal/sys/notice"
	"gxterm/internal/text/search"
	"gxterm/internal/text/textsel"
	"gxterm/internal/ui/overlay"
	"gxterm/internal/ui/viewport"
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

// Bar searches the scrollback as the user types. While it is open, keys go to it.
type Bar struct {
	needs Needs
	open  bool
	query string
	way   search.Direction
	// session is nil unless the bar is open, or has left its matches to a cursor.
	session  *search.Session
	cursor   Cursor // nil but in vi mode
	posted   bool
	recount  *loop.Timer
	closedBy keyboard.ClosingKey
}

type Needs struct {
	Loop      *loop.Loop
	Term      *term.Terminal
	Viewport  *viewport.Viewport
	Highlight func(textsel.Range) // leaves text selected
	Status    notice.Board
	Redraw    func()
}

// Cursor is where searches start, and what they move once the bar has closed.
type Cursor interface {
	Position() term.Point
	MoveTo(term.Point)
}

func New(needs Needs, actions *binding.Actions) *Bar {
	b := &Bar{needs: needs}
	b.needs.Viewport.PinWhile(b.IsOpen)
	actions.Do(resources.ActionSearch, func() {
		if b.open {
			b.step(search.Older)
		} else {
			b.Start(search.Older)
		}
	})
	return b
}

func (b *Bar) Start(way search.Direction) {
	cols, _ := b.needs.Term.Size()
	origin := term.Point{Line: b.needs.Viewport.Bottom(), Col: cols - 1}
	if b.cursor != nil {
		origin = b.cursor.Position()
	}
	b.end()
	b.open, b.way, b.session = true, way, search.Start(b.needs.Term, origin)
}

// Lead has searches move a cursor from now on, and hands it the one under way.
func (b *Bar) Lead(cursor Cursor) {
	if b.cursor = cursor; b.open {
		b.accept()
	}
}

// accept closes the bar, and leaves the search to go on from the cursor.
func (b *Bar) accept() {
	b.open = false
	if match, ok := b.session.Match(); ok {
		b.cursor.MoveTo(match.Start)
	} else {
		b.cursor.MoveTo(b.cursor.Position())
	}
}

// Again is vi's n, or with reversed its N.
func (b *Bar) Again(reversed bool) {
	if b.query == "" {
		b.needs.Status.Beep()
		return
	}
	if match, ok := b.session.Match(); !b.session.Seeking() && (!ok || match.Start != b.cursor.Position()) {
		b.session.MoveTo(b.cursor.Position())
	}
	if reversed {
		b.step(-b.way)
	} else {
		b.step(b.way)
	}
}

// StopSeeking is for when the cursor has gone its own way.
func (b *Bar) StopSeeking() {
	if b.session != nil {
		b.session.Stop()
	}
}

// cancel closes the bar. A cursor stays where it was. Without one the view stays
// where it is, and the match is highlighted for copying.
func (b *Bar) cancel() {
	if b.cursor != nil {
		b.cursor.MoveTo(b.cursor.Position())
	} else if match, ok := b.session.Match(); ok {
		b.needs.Highlight(match)
	}
	b.end()
}

// end drops the search and its highlights.
func (b *Bar) end() {
	if b.session != nil {
		b.session.End()
	}
	b.Restart()
	b.needs.Redraw()
}

// Release undoes lead.
func (b *Bar) Release() {
	b.cursor = nil
	b.end()
}

// Restart closes the bar, whatever state it is in.
func (b *Bar) Restart() { b.open, b.query, b.session = false, "", nil }

func (b *Bar) IsOpen() bool { return b.open }

// Take reports whether a press was for the bar and not for the program.
func (b *Bar) Take(key keyboard.Key) bool {
	if !b.open {
		return b.closedBy.Repeats(key)
	}
	ctrl := func(letter keysym.Keysym) bool { return key.Mods&keyboard.Ctrl != 0 && key.Latin == letter }
	enter := key.Sym == keysym.Return || key.Sym == keysym.KPEnter
	switch {
	case key.Text != "":
		b.Insert(key.Text)
	case key.Sym == keysym.Escape, ctrl('c'), ctrl('g'):
		b.cancel()
		b.closedBy.Set(key)
	case enter && b.cursor != nil:
		b.accept()
		b.closedBy.Set(key)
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
		b.Insert(key.Typed())
	}
	return true
}

// Insert adds typed or pasted text to the query.
func (b *Bar) Insert(text string) {
	text = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return -1
		}
		return r
	}, langtag.Strip(text))
	if len(b.query)+len(text) > maxQuery {
		b.needs.Status.Beep()
	} else if text != "" {
		b.setQuery(b.query + text)
	}
}

func (b *Bar) setQuery(query string) {
	b.query = query
	b.session.SetQuery(query, b.way)
	b.startWork()
}

func (b *Bar) step(way search.Direction) {
	b.session.Step(way)
	b.startWork()
}

func (b *Bar) startWork() {
	for range slicesAtOnce {
		b.work()
	}
	b.workLater()
	b.needs.Redraw()
}

// workLater goes on in the loop's next turn, after the events that have come meanwhile.
func (b *Bar) workLater() {
	if b.posted || !b.session.Busy() {
		return
	}
	b.posted = true
	b.needs.Loop.Post(func() {
		if b.posted = false; b.session == nil {
			return
		}
		for began := time.Now(); b.session.Busy() && time.Since(began) < searchTime; {
			b.work()
		}
		if b.workLater(); !b.posted {
			b.needs.Redraw()
		}
	})
}

// work reads a slice, and brings a match that it finds into view.
func (b *Bar) work() {
	if !b.session.Work() {
		return
	}
	match, _ := b.session.Match()
	if top, bottom := b.needs.Viewport.Top(), b.needs.Viewport.Bottom(); match.Start.Line < top || match.End.Line > bottom {
		b.needs.Viewport.ScrollTo(match.Start.Line - (bottom-top+1)/2)
	}
	if !b.open {
		b.cursor.MoveTo(match.Start)
	}
	b.needs.Redraw()
}

// Progress says which match is the current one, counted from the newest.
func (b *Bar) Progress() string {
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

func (b *Bar) Overlay(f *term.Frame, v *render.View) {
	if b.session == nil {
		return
	}
	if !b.recount.Pending() && b.session.Stale() {
		b.recount = b.needs.Loop.After(recountPause, func() {
			if b.session != nil {
				b.session.Refresh()
				b.workLater()
			}
		})
	}
	current, found := b.session.Match()
	for _, match := range b.session.Within(f.Top, f.Top+term.Line(len(f.Rows))-1) {
		if b.open && found && match == current {
			overlay.Highlight(f, v, match, render.CurrentMatch)
		} else {
			overlay.Highlight(f, v, match, render.Match)
		}
	}
	if b.open {
		b.drawBar(f, v, overlay.RowApartFrom(f, current))
	}
}

func (b *Bar) drawBar(f *term.Frame, v *render.View, row int) {
	const label = "Search: "
	// A third of the row stays free for the input method's text.
	shown := b.query
	for shown != "" && render.Width(label+shown) > f.Cols*2/3 {
		_, size := utf8.DecodeRuneInString(shown)
		shown = shown[size:]
	}
	col, note := overlay.PutBar(f, v, row, label+shown, true), b.Progress()
	render.Put(&f.Rows[row], max(col+2, f.Cols-render.Width(note)-1), note, overlay.BarStyle)
	f.Cursor = term.Cursor{Row: row, Col: min(col, f.Cols-1), Visible: true}
}
