package app

import (
	"image"
	"slices"
	"strings"
	"time"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/sys/loop"
	"gxterm/internal/text/textsel"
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
}

type selectorNeeds struct {
	cfg        *resources.Selection
	loop       *loop.Loop
	term       *term.Terminal
	client     selectionClient
	cells      *cellMap
	viewport   *viewport
	windowSize func() image.Point
	status     notices
	redraw     func()
}

// selectionClient is the X selections, as [selection.Client] gives them.
type selectionClient interface {
	Own(name selection.Name, text []langtag.Run, at xproto.Timestamp) error
	Disown(name selection.Name)
	Fetch(names []selection.Name, at xproto.Timestamp, done func([]langtag.Run, error))
}

func newSelector(needs selectorNeeds, actions *bindings) *selector {
	s := &selector{selectorNeeds: needs}
	s.restart()
	s.viewport.pinWhile(s.dragging)
	for name, do := range map[resources.ActionName]func(resources.Action, trigger){
		resources.ActionSelectStart:   s.start,
		resources.ActionStartExtend:   s.startExtend,
		resources.ActionSelectExtend:  func(_ resources.Action, t trigger) { s.extend(t.At) },
		resources.ActionSelectEnd:     s.end,
		resources.ActionSelectSet:     s.set,
		resources.ActionSelectAll:     s.all,
		resources.ActionCopySelection: func(act resources.Action, t trigger) { s.copy(s.names(act.Args), t) },
	} {
		actions.handle(name, func(act resources.Action, t trigger) bool {
			do(act, t)
			return false
		})
	}
	return s
}

// restart drops the highlight, whatever state it is in. What was copied stays.
func (s *selector) restart() {
	s.text = textsel.Selection{Units: textsel.Units{Terminal: s.term, Rules: s.cfg, PageTop: s.viewport.top}}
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
	units, cycle := &s.cfg.OnClicks, 1
	for cycle+1 < len(units) && units[cycle+1].Kind != resources.UnitNone {
		cycle++
	}
	s.release()
	s.text.Begin(s.cells.textAt(t.At), units[1+max(t.Clicks-1, 0)%cycle], strings.EqualFold(act.Arg(0), "block"))
	s.redraw()
}

func (s *selector) startExtend(_ resources.Action, t trigger) {
	s.text.Resume(s.cells.textAt(t.At))
	s.redraw()
}

func (s *selector) extend(at image.Point) {
	if !s.text.Dragging() {
		return
	}
	s.dragAt = at
	s.text.Extend(s.cells.textAt(at))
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

// show highlights text without copying it.
func (s *selector) show(r textsel.Range) {
	s.release()
	s.text.Set(r)
	s.redraw()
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
	text := s.extract(r)
	if len(text) == 0 {
		return false
	}
	for _, name := range names {
		if err := s.client.Own(name, text, t.Time); err != nil {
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
	if !s.term.Modes().KeepSelection {
		for _, name := range s.standsFor {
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
