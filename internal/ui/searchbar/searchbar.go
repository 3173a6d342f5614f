// Package searchbar is search as the user meets it: the bar, its keys and the highlights.
// The matching is in text/search.
package searchbar

import (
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
	"gxterm/internal/ui/viewport"
	"gxterm/internal/unicode/keysym"
	"gxterm/langtag"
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
	needs   Needs
	open    bool
	query   search.Query
	mistake error // in a regular expression
	history search.History
	way     search.Direction
	// session is the search under way, or nil. In vi mode it goes on after the
	// bar has closed, so that the matches stay highlighted and n finds the next.
	session  *search.Session
	cursor   Cursor // vi mode's, or nil while that is off
	posted   bool   // a task to go on with the search is waiting in the loop
	recount  *loop.Timer
	closedBy keyboard.ClosingKey
}

// Needs is all that a Bar may touch.
type Needs struct {
	Loop      *loop.Loop
	Term      *term.Terminal
	Viewport  *viewport.Viewport
	Highlight func(textsel.Range) // leaves text selected
	Status    notice.Board
	Redraw    func()
}

// Cursor is vi mode's cursor. A search starts from it, and moves it to a match once the bar has closed.
type Cursor interface {
	Position() term.Point
	MoveTo(term.Point)
}

// New binds the action search.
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

// Start opens the bar with an empty query.
func (b *Bar) Start(way search.Direction) {
	cols, _ := b.needs.Term.Size()
	origin := term.Point{Line: b.needs.Viewport.Bottom(), Col: cols - 1}
	if b.cursor != nil {
		origin = b.cursor.Position()
	}
	b.end()
	b.open, b.way, b.session = true, way, search.Start(b.needs.Term, origin)
}

// Lead makes searches move a cursor until Release. If the bar is open, it closes, and the cursor goes to its match.
func (b *Bar) Lead(cursor Cursor) {
	if b.cursor = cursor; b.open {
		b.accept()
	}
}

// accept closes the bar and moves the cursor to the match. With none yet, the view returns to the cursor.
func (b *Bar) accept() {
	b.open = false
	b.history.Add(b.query)
	if match, ok := b.session.Match(); ok {
		b.cursor.MoveTo(match.Start)
	} else {
		b.cursor.MoveTo(b.cursor.Position())
	}
}

// Again is vi's n, or with reversed its N. With no search under way, it repeats the last.
func (b *Bar) Again(reversed bool) {
	if b.query.Text == "" {
		last, ok := b.history.Newest()
		if !ok {
			b.needs.Status.Beep()
			return
		}
		b.Start(b.way)
		b.open, b.query, b.mistake = false, last, b.session.Find(last, b.way)
		b.session.Stop() // Find would stay at a match under the cursor. The step below passes over it.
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

// StopSeeking gives up on a match that is not found yet, which would otherwise move a cursor that the user has moved since.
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
		b.history.Add(b.query)
	}
	b.Restart()
	b.needs.Redraw()
}

// Release undoes Lead, and ends the search.
func (b *Bar) Release() {
	b.cursor = nil
	b.end()
}

// Restart closes the bar, whatever state it is in.
func (b *Bar) Restart() { b.open, b.query.Text, b.mistake, b.session = false, "", nil, nil }

// IsOpen reports whether the bar is shown, and takes the keys.
func (b *Bar) IsOpen() bool { return b.open }

// Take reports whether a press was for the bar and not for the program.
func (b *Bar) Take(key keyboard.Key) bool {
	if !b.open {
		return b.closedBy.Repeats(key)
	}
	ctrl := func(letter keysym.Keysym) bool { return key.Mods&keyboard.Ctrl != 0 && key.Latin == letter }
	text := b.query.Text
	enter := key.Sym == keysym.Return || key.Sym == keysym.KPEnter
	switch {
	case key.Text != "":
		b.Insert(key.Text)
	case key.Sym == keysym.Escape, ctrl('c'), ctrl('g'):
		b.cancel()
		b.closedBy.Set(key)
	case ctrl('t'), key.Mods&(keyboard.Alt|keyboard.Meta) != 0 && key.Latin == 'r':
		b.find(search.Query{Text: text, Regex: !b.query.Regex})
	case ctrl('p'):
		b.recall(search.Older)
	case ctrl('n'):
		b.recall(search.Newer)
	case enter && b.cursor != nil:
		if text == "" {
			b.repeatLast()
		}
		b.accept()
		b.closedBy.Set(key)
	case enter && key.Mods&keyboard.Shift != 0, key.Sym == keysym.Down, ctrl('s'):
		b.step(search.Newer)
	case enter, key.Sym == keysym.Up, ctrl('r'):
		b.step(search.Older)
	case key.Sym == keysym.BackSpace, ctrl('h'):
		_, size := utf8.DecodeLastRuneInString(text)
		b.setText(langtag.Strip(text[:len(text)-size]))
	case ctrl('w'):
		b.setText(text[:strings.LastIndexByte(strings.TrimRight(text, " "), ' ')+1])
	case ctrl('u'):
		b.setText("")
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
	if len(b.query.Text)+len(text) > maxQuery {
		b.needs.Status.Beep()
	} else if text != "" {
		b.setText(b.query.Text + text)
	}
}

func (b *Bar) setText(text string) { b.find(search.Query{Text: text, Regex: b.query.Regex}) }

func (b *Bar) find(q search.Query) {
	b.query, b.mistake = q, b.session.Find(q, b.way)
	b.startWork()
}

// recall takes an earlier or a later query from the history.
func (b *Bar) recall(way search.Direction) {
	if q, ok := b.history.Step(b.query, way); ok {
		b.find(q)
	} else {
		b.needs.Status.Beep()
	}
}

// repeatLast looks for the newest query of the history, if there is one.
func (b *Bar) repeatLast() {
	if q, ok := b.history.Newest(); ok {
		b.find(q)
	}
}

// step goes to the next match. With no query, it takes the last one.
func (b *Bar) step(way search.Direction) {
	if b.query.Text == "" {
		b.repeatLast()
		return
	}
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
