package app

import (
	"image"
	"slices"
	"strings"
	"time"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/config/declared"
	"gxterm/internal/sys/loop"
	"gxterm/internal/text/links"
	"gxterm/internal/text/prompts"
	"gxterm/internal/text/textsel"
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

// selector selects text on the screen, and offers it to other clients.
type selector struct {
	selectorNeeds
	text textsel.Selection
	// standsFor lists the X selections that hold the highlighted text.
	standsFor []selection.Name

	dragAt    image.Point
	edge      *loop.Timer
	edgeSteps int
	// lastEnd is the key that last ended a selection at the cursor. Its Clicks counts its presses.
	lastEnd trigger

	onStart event[term.Point] // a drag begins there
}

type selectorNeeds struct {
	cfg        *resources.Selection
	loop       *loop.Loop
	term       *term.Terminal
	client     selectionClient
	output     *prompts.Output
	asDrawn    func([]langtag.Run) *autolang.Lines // the text with its guessed languages, or nil
	cells      *cellMap
	viewport   *viewport
	windowSize func() image.Point
	status     notices
	redraw     func()
}

// selectionClient is the X selections, as [selection.Client] gives them.
type selectionClient interface {
	OwnAsDrawn(name selection.Name, text, drawn []langtag.Run, at xproto.Timestamp) error
	Disown(name selection.Name)
	Fetch(names []selection.Name, at xproto.Timestamp, done func([]langtag.Run, error))
}

func newSelector(needs selectorNeeds, actions *bindings) *selector {
	s := &selector{selectorNeeds: needs}
	s.restart()
	s.viewport.pinWhile(s.dragging)
	for name, do := range map[resources.ActionName]func(resources.Action, trigger){
		resources.ActionSelectStart:   s.start,
		resources.ActionStartExtend:   func(_ resources.Action, t trigger) { s.resume(s.pointAt(t.At, s.text.ByCharacter())) },
		resources.ActionSelectExtend:  func(_ resources.Action, t trigger) { s.extend(t.At) },
		resources.ActionSelectEnd:     s.end,
		resources.ActionSelectSet:     s.set,
		resources.ActionSelectAll:     s.all,
		resources.ActionCopySelection: func(act resources.Action, t trigger) { s.copy(s.names(act.Args), t) },

		declared.ActionSelectCursorStart:  s.startAtCursor,
		declared.ActionStartCursorExtend:  func(resources.Action, trigger) { s.resume(s.term.Cursor()) },
		declared.ActionSelectCursorExtend: func(resources.Action, trigger) { s.extendToCursor() },
		declared.ActionSelectOutput:       s.lastOutput,
		declared.ActionSelectCursorEnd:    s.endAtCursor,
	} {
		actions.handle(name, func(act resources.Action, t trigger) bool {
			do(act, t)
			return false
		})
	}
	s.bindMode(actions, declared.ActionSetKeepSelection, func(m *term.Modes) *bool { return &m.KeepSelection })
	s.bindMode(actions, declared.ActionSetKeepClipboard, func(m *term.Modes) *bool { return &m.KeepClipboard })
	return s
}

func (s *selector) bindMode(actions *bindings, name resources.ActionName, field func(*term.Modes) *bool) {
	actions.toggle(name, func() bool {
		m := s.term.Modes()
		return *field(&m)
	}, func(on bool) {
		m := s.term.Modes()
		*field(&m) = on
		s.term.SetModes(m)
	})
}

// restart drops the highlight, whatever state it is in. What was copied stays.
func (s *selector) restart() {
	s.text = textsel.Selection{Units: textsel.Units{Terminal: s.term, Rules: s.cfg, PageTop: s.viewport.top, LinkAt: links.Around}}
}

func (s *selector) dragging() bool { return s.text.Dragging() }

// highlighted returns the text that is highlighted, if any is.
func (s *selector) highlighted() (textsel.Range, bool) { return s.text.Range() }

// unitAt returns the word, line or other unit at a place.
func (s *selector) unitAt(at term.Point, unit resources.Unit) textsel.Range {
	return s.text.At(at, unit)
}

// names reads the selections that an action lists. None means SELECT.
func (s *selector) names(args []string) []selection.Name {
	configured := selection.Primary
	if s.term.Modes().SelectToClipboard {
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

func (s *selector) start(act resources.Action, t trigger) {
	unit, block := s.unitFor(t.Clicks), strings.EqualFold(act.Arg(0), "block")
	s.begin(s.pointAt(t.At, block || unit.Kind == resources.UnitChar), unit, block)
}

// unitFor returns what a multiple click selects.
func (s *selector) unitFor(clicks int) resources.Unit {
	units, cycle := &s.cfg.OnClicks, 1
	for cycle+1 < len(units) && units[cycle+1].Kind != resources.UnitNone {
		cycle++
	}
	return units[1+max(clicks-1, 0)%cycle]
}

// pointAt returns the place that the pointer stands for: a boundary between characters, or else a character.
func (s *selector) pointAt(at image.Point, boundary bool) term.Point {
	if boundary {
		return s.cells.edgeAt(at)
	}
	return s.cells.textAt(at)
}

func (s *selector) begin(at term.Point, unit resources.Unit, block bool) {
	s.onStart.call(at)
	s.release()
	s.text.Begin(at, unit, block)
	s.redraw()
}

func (s *selector) resume(at term.Point) {
	s.onStart.call(at)
	s.text.Resume(at)
	s.redraw()
}

// startAtCursor counts quick presses of a key as a multiple click.
func (s *selector) startAtCursor(_ resources.Action, t trigger) {
	last := &s.lastEnd
	if t.Keysym != last.Keysym || time.Duration(t.Time-last.Time)*time.Millisecond >= s.cfg.MultiClickTime {
		last.Clicks = 0
	}
	last.Clicks++
	s.begin(s.term.Cursor(), s.unitFor(last.Clicks), false)
}

func (s *selector) extendToCursor() {
	s.text.Extend(s.term.Cursor())
	s.redraw()
}

func (s *selector) endAtCursor(act resources.Action, t trigger) {
	if s.text.Dragging() {
		s.lastEnd.Keysym, s.lastEnd.Time = t.Keysym, t.Time
		s.extendToCursor()
		s.text.Finish()
		s.set(act, t)
	}
}

func (s *selector) extend(at image.Point) {
	if !s.text.Dragging() {
		return
	}
	s.dragAt = at
	s.text.Extend(s.pointAt(at, s.text.ByCharacter()))
	s.redraw()
	if s.linesPastEdge() == 0 {
		s.edgeSteps = 0
	} else if !s.edge.Pending() {
		s.edge = s.loop.After(edgeInterval, s.scrollAtEdge)
	}
}

// linesPastEdge says how far the drag is below the cells, or above them if
// negative. The window's outermost pixels count, as it may fill the screen.
func (s *selector) linesPastEdge() int {
	area, height := s.cells.area(), s.cells.cellSize().Y
	top, bottom := max(area.Min.Y, 1), min(area.Max.Y, s.windowSize().Y-1)
	switch y := s.dragAt.Y; {
	case y < top:
		return -1 - (top-y)/height
	case y >= bottom:
		return 1 + (y-bottom)/height
	}
	return 0
}

func (s *selector) scrollAtEdge() {
	if !s.text.Dragging() {
		return
	}
	view := s.viewport
	before := view.top()
	view.scrollBy(s.linesPastEdge() * (1 + s.edgeSteps/edgeSpeedUp))
	if view.top() != before {
		s.edgeSteps++
		s.extend(s.dragAt)
	}
}

func (s *selector) end(act resources.Action, t trigger) {
	const firstWheel, lastWheel = 4, 7
	if t.Kind == resources.KeyPress || t.Kind == resources.KeyRelease {
		s.copy(s.names(act.Args), t)
		return
	}
	s.extend(t.At)
	// The wheel scrolls in the middle of a drag, and its release is not the drag's.
	if s.text.Dragging() && (t.Button < firstWheel || t.Button > lastWheel) {
		s.text.Finish()
		s.edgeSteps = 0
		s.set(act, t)
	}
}

func (s *selector) all(act resources.Action, t trigger) {
	s.show(s.text.At(s.term.Cursor(), resources.Unit{Kind: resources.UnitAll}))
	s.set(act, t)
}

// lastOutput is select-output.
func (s *selector) lastOutput(act resources.Action, t trigger) {
	r, whole, ok := s.output.Last()
	switch {
	case !ok:
		s.status.show("No command is marked: the shell must send OSC 133")
		s.status.beep()
	case r.Empty():
		s.status.show("The last command has no output")
	default:
		s.show(r)
		if s.set(act, t); !whole {
			s.status.show("The start of this output is no longer kept")
		}
	}
}

// show highlights text without copying it.
func (s *selector) show(r textsel.Range) {
	s.mark(r)
	s.redraw()
}

// mark is show for the frame that is being made.
func (s *selector) mark(r textsel.Range) {
	s.release()
	s.text.Set(r)
}

// unmark drops the highlight.
func (s *selector) unmark() {
	s.release()
	s.text.Clear()
}

// set is copy, after which the highlight goes if other clients take the selections over.
func (s *selector) set(act resources.Action, t trigger) {
	if names := s.names(act.Args); s.copy(names, t) {
		s.standsFor = slices.DeleteFunc(names, selection.Name.IsCutBuffer)
	}
}

// copy puts the highlighted text into selections, and reports whether there was any.
func (s *selector) copy(names []selection.Name, t trigger) bool {
	r, ok := s.text.Range()
	if !ok {
		return false
	}
	var drawn []langtag.Run
	text := s.extract(r)
	if lines := s.asDrawn(text); lines != nil {
		drawn, _ = textsel.Extract(lines, r, s.cfg.Trim, selection.Limit)
	}
	return s.own(names, text, drawn, t)
}

// copyText copies other text than the highlighted.
func (s *selector) copyText(selections []string, text []langtag.Run) bool {
	names := s.names(selections)
	for _, name := range names {
		s.lost(name)
	}
	return s.own(names, text, nil, trigger{})
}

// own puts text into selections, and reports whether there was any.
func (s *selector) own(names []selection.Name, text, drawn []langtag.Run, t trigger) bool {
	if len(text) == 0 {
		return false
	}
	for _, name := range names {
		if err := s.client.OwnAsDrawn(name, text, drawn, t.Time); err != nil {
			s.status.refuse("not copied", err)
			return false
		}
	}
	return true
}

// extract returns the text of r, or tells the user that it is too large.
func (s *selector) extract(r textsel.Range) []langtag.Run {
	text, ok := textsel.Extract(s.term, r, s.cfg.Trim, selection.Limit)
	if !ok {
		s.status.refuse("not copied", selection.ErrTooLarge)
	}
	return text
}

// lost is called when a selection has come to hold other text than the highlighted.
func (s *selector) lost(name selection.Name) {
	i := slices.Index(s.standsFor, name)
	if i < 0 {
		return
	}
	if s.standsFor = slices.Delete(s.standsFor, i, i+1); len(s.standsFor) == 0 && !s.text.Dragging() {
		s.text.Clear()
		s.redraw()
	}
}

// release is called when the highlight goes. What was copied stays, unless keepSelection is off.
func (s *selector) release() {
	modes := s.term.Modes()
	for _, name := range s.standsFor {
		if !modes.KeepSelection && (name != selection.Clipboard || !modes.KeepClipboard) {
			s.client.Disown(name)
		}
	}
	s.standsFor = nil
}

func (s *selector) overlay(f *term.Frame, v *render.View) {
	r, ok := s.text.Range()
	if !ok {
		s.release()
		return
	}
	for row := range f.Rows {
		if from, to := s.text.Highlight(r, f.Top+term.Line(row), s.cfg.HighlightText); from < to {
			v.Spans = append(v.Spans, render.Span{Row: row, Start: from, End: to, Kind: render.Selected})
		}
	}
}
