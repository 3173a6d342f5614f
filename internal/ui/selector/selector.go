// Package selector highlights and copies text, for the user and for programs.
package selector

import (
	"image"
	"slices"
	"strings"
	"time"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/input/binding"
	"gxterm/internal/sys/event"
	"gxterm/internal/sys/loop"
	"gxterm/internal/sys/notice"
	"gxterm/internal/text/links"
	"gxterm/internal/text/prompts"
	"gxterm/internal/text/textsel"
	"gxterm/internal/ui/display"
	"gxterm/internal/ui/viewport"
	"gxterm/internal/view/autolang"
	"gxterm/langtag"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/selection"
	"gxterm/term"
)

const (
	// edgeInterval is the time between steps while a drag scrolls the view.
	edgeInterval = 40 * time.Millisecond
	// edgeSpeedUp is the number of steps after which each takes one line more.
	edgeSpeedUp = 12
)

// Selector selects text on the screen, and offers it to other clients.
type Selector struct {
	needs Needs
	text  textsel.Selection
	// standsFor lists the X selections that hold the highlighted text.
	standsFor []selection.Name

	dragAt    image.Point
	edge      *loop.Timer
	edgeSteps int
	// lastEnd is the key that last ended a selection at the cursor. Its Clicks counts its presses.
	lastEnd binding.Trigger

	OnStart event.Of[term.Point] // a drag begins there
}

type Needs struct {
	Cfg        *resources.Selection
	Loop       *loop.Loop
	Term       *term.Terminal
	Client     Client
	Output     *prompts.Output
	AsDrawn    func([]langtag.Run) *autolang.Lines // the text with its guessed languages, or nil
	Cells      *display.CellMap
	Viewport   *viewport.Viewport
	WindowSize func() image.Point
	Status     notice.Board
	Redraw     func()
}

// Client is the X selections, as [selection.Client] gives them.
type Client interface {
	OwnAsDrawn(name selection.Name, text, drawn []langtag.Run, at xproto.Timestamp) error
	Disown(name selection.Name)
	Fetch(names []selection.Name, at xproto.Timestamp, done func([]langtag.Run, error))
}

func New(needs Needs, actions *binding.Actions) *Selector {
	s := &Selector{needs: needs}
	s.Restart()
	s.needs.Viewport.PinWhile(s.Dragging)
	for name, do := range map[resources.ActionName]func(resources.Action, binding.Trigger){
		resources.ActionSelectStart:   s.start,
		resources.ActionStartExtend:   func(_ resources.Action, t binding.Trigger) { s.resume(s.pointAt(t.At, s.text.ByCharacter())) },
		resources.ActionSelectExtend:  func(_ resources.Action, t binding.Trigger) { s.extend(t.At) },
		resources.ActionSelectEnd:     s.end,
		resources.ActionSelectSet:     s.Set,
		resources.ActionSelectAll:     s.all,
		resources.ActionCopySelection: func(act resources.Action, t binding.Trigger) { s.copy(s.Names(act.Args), t) },

		resources.ActionSelectCursorStart:  s.startAtCursor,
		resources.ActionStartCursorExtend:  func(resources.Action, binding.Trigger) { s.resume(s.needs.Term.Cursor()) },
		resources.ActionSelectCursorExtend: func(resources.Action, binding.Trigger) { s.extendToCursor() },
		resources.ActionSelectOutput:       s.selectOutput,
		resources.ActionSelectCursorEnd:    s.endAtCursor,
	} {
		actions.Handle(name, func(act resources.Action, t binding.Trigger) bool {
			do(act, t)
			return false
		})
	}
	s.bindMode(actions, resources.ActionSetKeepSelection, func(m *term.Modes) *bool { return &m.KeepSelection })
	s.bindMode(actions, resources.ActionSetKeepClipboard, func(m *term.Modes) *bool { return &m.KeepClipboard })
	return s
}

func (s *Selector) bindMode(actions *binding.Actions, name resources.ActionName, field func(*term.Modes) *bool) {
	actions.Toggle(name, func() bool {
		m := s.needs.Term.Modes()
		return *field(&m)
	}, func(on bool) {
		m := s.needs.Term.Modes()
		*field(&m) = on
		s.needs.Term.SetModes(m)
	})
}

// Restart drops the highlight, whatever state it is in. What was copied stays.
func (s *Selector) Restart() {
	s.text = textsel.Selection{Units: textsel.Units{Terminal: s.needs.Term, Rules: s.needs.Cfg, PageTop: s.needs.Viewport.Top, LinkAt: links.Around}}
}

func (s *Selector) Dragging() bool { return s.text.Dragging() }

// Highlighted returns the text that is highlighted, if any is.
func (s *Selector) Highlighted() (textsel.Range, bool) { return s.text.Range() }

// UnitAt returns the word, line or other unit at a place.
func (s *Selector) UnitAt(at term.Point, unit resources.Unit) textsel.Range {
	return s.text.At(at, unit)
}

// Names reads the selections that an action lists. None means SELECT.
func (s *Selector) Names(args []string) []selection.Name {
	configured := selection.Primary
	if s.needs.Term.Modes().SelectToClipboard {
		configured = selection.Clipboard
	}
	if len(args) == 0 {
		return []selection.Name{configured}
	}
	names := make([]selection.Name, len(args))
	for i, arg := range args {
		if names[i] = selection.Name(arg); arg == "SELECT" {
			names[i] = configured
		}
	}
	return names
}

func (s *Selector) start(act resources.Action, t binding.Trigger) {
	unit, block := s.unitFor(t.Clicks), strings.EqualFold(act.Arg(0), "block")
	s.begin(s.pointAt(t.At, block || unit.Kind == resources.UnitChar), unit, block)
}

// unitFor returns what a multiple click selects.
func (s *Selector) unitFor(clicks int) resources.Unit {
	units, cycle := &s.needs.Cfg.OnClicks, 1
	for cycle+1 < len(units) && units[cycle+1].Kind != resources.UnitNone {
		cycle++
	}
	return units[1+max(clicks-1, 0)%cycle]
}

// pointAt returns the place that the pointer stands for: a boundary between characters, or else a character.
func (s *Selector) pointAt(at image.Point, boundary bool) term.Point {
	if boundary {
		return s.needs.Cells.EdgeAt(at)
	}
	return s.needs.Cells.TextAt(at)
}

func (s *Selector) begin(at term.Point, unit resources.Unit, block bool) {
	s.OnStart.Call(at)
	s.release()
	s.text.Begin(at, unit, block)
	s.needs.Redraw()
}

func (s *Selector) resume(at term.Point) {
	s.OnStart.Call(at)
	s.text.Resume(at)
	s.needs.Redraw()
}

// startAtCursor counts quick presses of a key as a multiple click.
func (s *Selector) startAtCursor(_ resources.Action, t binding.Trigger) {
	last := &s.lastEnd
	if t.Keysym != last.Keysym || time.Duration(t.Time-last.Time)*time.Millisecond >= s.needs.Cfg.MultiClickTime {
		last.Clicks = 0
	}
	last.Clicks++
	s.begin(s.needs.Term.Cursor(), s.unitFor(last.Clicks), false)
}

func (s *Selector) extendToCursor() {
	s.text.Extend(s.needs.Term.Cursor())
	s.needs.Redraw()
}

func (s *Selector) endAtCursor(act resources.Action, t binding.Trigger) {
	if s.text.Dragging() {
		s.lastEnd.Keysym, s.lastEnd.Time = t.Keysym, t.Time
		s.extendToCursor()
		s.text.Finish()
		s.Set(act, t)
	}
}

func (s *Selector) extend(at image.Point) {
	if !s.text.Dragging() {
		return
	}
	s.dragAt = at
	s.text.Extend(s.pointAt(at, s.text.ByCharacter()))
	s.needs.Redraw()
	if s.linesPastEdge() == 0 {
		s.edgeSteps = 0
	} else if !s.edge.Pending() {
		s.edge = s.needs.Loop.After(edgeInterval, s.scrollAtEdge)
	}
}

// linesPastEdge says how far the drag is below the cells, or above them if
// negative. The window's outermost pixels count, as it may fill the screen.
func (s *Selector) linesPastEdge() int {
	area, height := s.needs.Cells.Area(), s.needs.Cells.CellSize().Y
	top, bottom := max(area.Min.Y, 1), min(area.Max.Y, s.needs.WindowSize().Y-1)
	switch y := s.dragAt.Y; {
	case y < top:
		return -1 - (top-y)/height
	case y >= bottom:
		return 1 + (y-bottom)/height
	}
	return 0
}

func (s *Selector) scrollAtEdge() {
	if !s.text.Dragging() {
		return
	}
	view := s.needs.Viewport
	before := view.Top()
	view.ScrollBy(s.linesPastEdge() * (1 + s.edgeSteps/edgeSpeedUp))
	if view.Top() != before {
		s.edgeSteps++
		s.extend(s.dragAt)
	}
}

func (s *Selector) end(act resources.Action, t binding.Trigger) {
	const firstWheel, lastWheel = 4, 7
	if t.Kind == resources.KeyPress || t.Kind == resources.KeyRelease {
		s.copy(s.Names(act.Args), t)
		return
	}
	s.extend(t.At)
	// The wheel can be turned during a drag. Its button's release must not end the drag.
	if s.text.Dragging() && (t.Button < firstWheel || t.Button > lastWheel) {
		s.text.Finish()
		s.edgeSteps = 0
		s.Set(act, t)
	}
}

func (s *Selector) all(act resources.Action, t binding.Trigger) {
	s.Show(s.text.At(s.needs.Term.Cursor(), resources.Unit{Kind: resources.UnitAll}))
	s.Set(act, t)
}

// selectOutput is select-output. It takes the last command, unless the view is scrolled
// back with a prompt in its first row, as previous-prompt and next-prompt leave it.
func (s *Selector) selectOutput(act resources.Action, t binding.Trigger) {
	r, whole, ok := s.needs.Output.Last()
	which := "The last"
	if view := s.needs.Viewport; view.LinesBack() > 0 {
		if earlier, found := s.needs.Output.After(view.Top()); found {
			r, whole, ok, which = earlier, true, true, "This"
		}
	}
	switch {
	case !ok:
		s.needs.Status.Show("No command is marked: the shell must send OSC 133")
		s.needs.Status.Beep()
	case r.Empty():
		s.needs.Status.Show(which + " command has no output")
	default:
		s.Show(r)
		if s.Set(act, t); !whole {
			s.needs.Status.Show("The start of this output is no longer kept")
		}
	}
}

// Show highlights text without copying it.
func (s *Selector) Show(r textsel.Range) {
	s.Mark(r)
	s.needs.Redraw()
}

// Mark is Show for a caller that is making a frame, and so must not ask for another.
func (s *Selector) Mark(r textsel.Range) {
	s.release()
	s.text.Set(r)
}

// Unmark drops the highlight.
func (s *Selector) Unmark() {
	s.release()
	s.text.Clear()
}

// Set copies the highlighted text. The highlight then lasts until other clients take those selections over.
func (s *Selector) Set(act resources.Action, t binding.Trigger) {
	if names := s.Names(act.Args); s.copy(names, t) {
		s.standsFor = slices.DeleteFunc(names, selection.Name.IsCutBuffer)
	}
}

// CopyAgain brings the selections that hold the highlighted text up to date.
func (s *Selector) CopyAgain() { s.copy(s.standsFor, binding.Trigger{}) }

// copy puts the highlighted text into selections, and reports whether there was any.
func (s *Selector) copy(names []selection.Name, t binding.Trigger) bool {
	r, ok := s.text.Range()
	if !ok {
		return false
	}
	var drawn []langtag.Run
	text := s.Extract(r)
	if lines := s.needs.AsDrawn(text); lines != nil {
		drawn, _ = textsel.Extract(lines, r, s.needs.Cfg.Trim, selection.Limit)
	}
	return s.own(names, text, drawn, t)
}

// CopyText copies the given text, and not the highlighted text.
func (s *Selector) CopyText(selections []string, text []langtag.Run) bool {
	names := s.Names(selections)
	for _, name := range names {
		s.Lost(name)
	}
	return s.own(names, text, nil, binding.Trigger{})
}

// own puts text into selections, and reports whether there was any.
func (s *Selector) own(names []selection.Name, text, drawn []langtag.Run, t binding.Trigger) bool {
	if len(text) == 0 {
		return false
	}
	for _, name := range names {
		if err := s.needs.Client.OwnAsDrawn(name, text, drawn, t.Time); err != nil {
			s.needs.Status.Refuse("not copied", err)
			return false
		}
	}
	return true
}

// Extract returns the text of r, or tells the user that it is too large.
func (s *Selector) Extract(r textsel.Range) []langtag.Run {
	text, ok := textsel.Extract(s.needs.Term, r, s.needs.Cfg.Trim, selection.Limit)
	if !ok {
		s.needs.Status.Refuse("not copied", selection.ErrTooLarge)
	}
	return text
}

// Lost is called when an X selection no longer holds the highlighted text.
func (s *Selector) Lost(name selection.Name) {
	i := slices.Index(s.standsFor, name)
	if i < 0 {
		return
	}
	if s.standsFor = slices.Delete(s.standsFor, i, i+1); len(s.standsFor) == 0 && !s.text.Dragging() {
		s.text.Clear()
		s.needs.Redraw()
	}
}

// release is called when the highlight goes. What was copied stays, unless keepSelection is off.
func (s *Selector) release() {
	modes := s.needs.Term.Modes()
	for _, name := range s.standsFor {
		if !modes.KeepSelection && (name != selection.Clipboard || !modes.KeepClipboard) {
			s.needs.Client.Disown(name)
		}
	}
	s.standsFor = nil
}

func (s *Selector) Overlay(f *term.Frame, v *render.View) {
	r, ok := s.text.Range()
	if !ok {
		s.release()
		return
	}
	for row := range f.Rows {
		if from, to := s.text.Highlight(r, f.Top+term.Line(row), s.needs.Cfg.HighlightText); from < to {
			v.Spans = append(v.Spans, render.Span{Row: row, Start: from, End: to, Kind: render.Selected})
		}
	}
}
