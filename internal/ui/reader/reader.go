// Package reader offers the window to screen readers and braille displays. It
// decides what they are told and when. Package page makes the text, and package
// atspi speaks the protocol.
//
// Until the desktop turns accessibility on, each hook here returns at its first test.
package reader

import (
	"image"
	"slices"
	"strings"
	"time"

	"gxterm/internal/sys/loop"
	"gxterm/internal/sys/notice"
	"gxterm/internal/text/textsel"
	"gxterm/internal/ui/reader/atspi"
	"gxterm/internal/ui/reader/page"
	"gxterm/langtag"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
)

const (
	// Readers hear of output at most once in leastPause. While output keeps coming the
	// pause doubles, up to mostPause, so that they do not fall behind. Echo does not wait.
	leastPause, mostPause = 40 * time.Millisecond, 320 * time.Millisecond
	// settleTime is how long a frame waits for the rest of a drawing that takes several
	// writes. Half a drawing would be spoken as changes that nobody made.
	settleTime = 15 * time.Millisecond
	// originTime is how long the window's place is trusted. A review of the screen asks hundreds of times.
	originTime = 200 * time.Millisecond
	// maxMessages is how many messages are spoken at once. Older ones are dropped.
	maxMessages = 3
)

// Needs is what the reader may look at. It changes nothing, and can only ask for a frame.
type Needs struct {
	When    resources.Accessibility
	Version string
	Loop    *loop.Loop
	Redraw  func()

	Focused  func() bool
	Size     func() image.Point // of the window
	Origin   func() image.Point // the window's place on the screen
	Cells    CellMap
	Untagged func() langtag.Tag
	Question func() string // "" if none waits for an answer
	Secret   func() bool   // what is typed now must not be reported
}

// Sources is what the reader asks of parts that are made after it. All must be set by the first frame.
type Sources struct {
	Title    func() string
	Selected func() (textsel.Range, bool)
	Labels   func() (list string, shown bool)
	// Search gives no progress until the matches have been counted.
	Search func() (query, progress string, match textsel.Range, found, open bool)
	ViMode func() (cursor term.Point, mode string, on bool)
}

// CellMap relates the cells of the last frame to the window's pixels.
type CellMap interface {
	Area() image.Rectangle
	Bounds(row, from, to int) image.Rectangle
	TextAt(image.Point) term.Point
}

// Reader is the window as screen readers know it.
type Reader struct {
	Sources
	needs   Needs
	started bool
	*tree   // nil while off the bus
	keys    keyQueue
}

// tree is the objects on the bus, and what is yet to be told of them.
type tree struct {
	bus             *atspi.Bus
	frame, terminal *atspi.Node
	prompt          *atspi.Node // nil while there is none
	menu            openMenu
	focus           *atspi.Node   // nil while the window lacks the focus
	closed          []*atspi.Node // to be removed once the focus has left them
	listed          bool

	next     *page.Page // read from the newest frame, if fresh is set
	fresh    bool
	messages []string
	mode     string // vi mode's, as last said
	searched searchResult

	due      time.Time   // frames before it are passed over
	settling *loop.Timer // runs from a frame to its update
	pause    time.Duration
	passed   *loop.Timer // asks for a frame when it is due; nil if none was passed over
	origin   image.Point
	originAt time.Time
}

// New returns a reader that does nothing until the first frame has been drawn.
func New(needs Needs) *Reader { return &Reader{needs: needs} }

func (r *Reader) watch() {
	atspi.Watch(atspi.Options{
		Loop: r.needs.Loop, Name: "gxterm", Version: r.needs.Version, Always: r.needs.When == resources.AccessibilityOn,
		Joined: r.join, Listed: r.list, Left: r.leave, Warn: notice.Warn,
	})
}

func (r *Reader) join(bus *atspi.Bus) {
	t, cells := &tree{bus: bus, next: new(page.Page)}, r.needs.Cells
	t.frame = bus.Root.Add(&atspi.Node{
		Role: atspi.Frame, Name: r.Title(), Origin: r.windowOrigin,
		Bounds: func() image.Rectangle { return image.Rectangle{Max: r.needs.Size()} },
	})
	t.terminal = t.frame.Add(&atspi.Node{
		Role: atspi.Terminal, Name: "Terminal", States: atspi.Focusable, Bounds: cells.Area,
		Text: &atspi.Text{
			Page: new(page.Page), PointAt: cells.TextAt,
			Place: func(c page.Cells) image.Rectangle { return cells.Bounds(c.Row, c.Start, c.End) },
		},
	})
	r.tree = t
	r.Hurry()
}

// list tells of the focus anew, since readers have only now been able to find the window.
func (r *Reader) list() {
	if r.tree != nil {
		r.moveFocus(nil)
		r.listed = true
		r.Hurry()
	}
}

func (r *Reader) leave() {
	r.passed.Stop()
	r.settling.Stop()
	r.tree, r.keys.unanswered = nil, nil // A key that has been offered goes on when its time is up.
}

func (r *Reader) windowOrigin() image.Point {
	if r.tree == nil {
		return image.Point{}
	}
	if now := time.Now(); now.Sub(r.originAt) > originTime {
		r.origin, r.originAt = r.needs.Origin(), now
	}
	return r.origin
}

// Hurry has readers brought up to date without waiting for the pause.
func (r *Reader) Hurry() {
	if r.tree != nil {
		r.endPause()
		r.needs.Redraw()
	}
}

// endPause lets the next frame through.
func (t *tree) endPause() { t.due, t.pause = time.Time{}, 0 }

// Say has a message spoken, if the window has the focus.
func (r *Reader) Say(message string) {
	if r.tree != nil && !slices.Contains(r.messages, message) {
		r.messages = append(r.messages[max(0, len(r.messages)+1-maxMessages):], message)
		r.needs.Redraw()
	}
}

// Overlay reads the frame. It must come before the overlays that write over the text.
func (r *Reader) Overlay(f *term.Frame, _ *render.View) {
	if r.tree == nil {
		return
	}
	if wait := time.Until(r.due); wait <= 0 {
		r.next.Read(f, r.needs.Untagged())
		r.fresh = true
	} else if !r.passed.Pending() {
		r.passed = r.needs.Loop.After(wait, r.needs.Redraw)
	}
}

// FollowFrame takes a frame that has been drawn.
func (r *Reader) FollowFrame(*term.Frame) {
	if !r.started && r.needs.When != resources.AccessibilityOff {
		r.started = true
		r.needs.Loop.Post(r.watch)
	}
	if r.tree == nil || !r.fresh {
		return
	}
	if cursor, _, on := r.ViMode(); on {
		r.next.Caret = r.next.OffsetOf(cursor)
	}
	if !r.settling.Pending() {
		r.settling = r.needs.Loop.After(settleTime, r.update)
	}
}

// update tells readers what has changed since the last time.
func (r *Reader) update() {
	if r.tree == nil || !r.fresh {
		return
	}
	r.fresh = false
	title := r.frame.Name
	r.frame.SetName(r.Title())
	// Readers speak the changes of whatever has the focus. So the terminal gives it
	// up before a search moves its text, and takes it back only afterwards.
	if r.followPrompt(); r.prompt != nil {
		r.followFocus()
	}
	changed := r.showPage() || title != r.frame.Name || len(r.messages) > 0
	r.followFocus()
	for _, n := range r.closed {
		n.Remove()
	}
	if len(r.messages) > 0 && r.focus != nil {
		r.focus.Say(strings.Join(r.messages, ",\n"))
	}
	r.closed, r.messages = nil, nil

	if changed {
		if r.passed == nil {
			r.pause = 0
		}
		r.pause = min(max(2*r.pause, leastPause), mostPause)
		r.due = time.Now().Add(r.pause)
	}
	if !r.passed.Pending() { // Else a frame has been passed over since this one, and is still to come.
		r.passed = nil
	}
}

// showPage gives the terminal the page that was read last, and reports whether its text is new.
func (r *Reader) showPage() bool {
	old, p := r.terminal.Text.Page, r.next
	var selection []page.Range
	if selected, ok := r.Selected(); ok {
		selection = p.Ranges(selected.Columns)
	}
	reselected := !slices.Equal(selection, r.terminal.Text.Selection)
	r.terminal.SetText(p, selection)
	r.next = old
	changed, announced := !old.SameText(p), r.announceMode()
	announced = r.announceSearch() || announced
	// Orca speaks only the text that comes in at the caret, and the scrollback has none.
	if revealed := p.Revealed(old); revealed.Start < revealed.End && !announced && r.prompt == nil {
		if r.mode == "" {
			r.sayText(revealed)
		} else if r.keys.lastMoves && p.Caret == old.Caret { // After a letter, Orca speaks any new text.
			r.sayText(p.At(page.LineStart, p.Caret))
		}
	}
	// Orca speaks for itself of new text, of a new selection, and of a move by the arrow keys while nothing is selected.
	spoken := announced || changed || reselected || r.keys.lastMoves && len(selection) == 0
	if r.mode != "" && !spoken && r.focus == r.terminal {
		r.announceMove(old.Caret)
	}
	return changed
}

// followFocus gives the focus to the object that keys go to.
func (r *Reader) followFocus() {
	switch {
	case !r.listed:
	case r.menu.current != nil:
		r.moveFocus(r.menu.current)
	case !r.needs.Focused():
		r.moveFocus(nil)
	case r.prompt != nil:
		r.moveFocus(r.prompt)
	default:
		r.moveFocus(r.terminal)
	}
}

func (t *tree) moveFocus(to *atspi.Node) {
	from := t.focus
	if to == from {
		return
	}
	t.focus = to
	if from != nil {
		from.SetFocused(false)
	}
	if from == nil || to == nil {
		t.frame.SetActive(to != nil)
	}
	if to != nil {
		to.SetFocused(true)
	}
}
