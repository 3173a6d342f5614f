package vimode

import (
	"fmt"
	"strings"

	"gxterm/internal/input/binding"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/sys/notice"
	"gxterm/internal/text/links"
	"gxterm/internal/text/search"
	"gxterm/internal/ui/overlay"
	"gxterm/internal/ui/searchbar"
	"gxterm/internal/ui/selector"
	"gxterm/internal/ui/viewport"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
)

// Controller lets the keyboard move and select in the text. Meanwhile no key goes to the program.
type Controller struct {
	needs    Needs
	mode     *Mode // nil while it is off
	copyTo   resources.Action
	marked   bool // the selector is showing this mode's selection
	closedBy keyboard.ClosingKey
}

// Needs is all that a Controller may touch.
type Needs struct {
	Cfg      *resources.Selection
	Term     *term.Terminal
	Viewport *viewport.Viewport
	Selector *selector.Selector
	Search   *searchbar.Bar
	OpenLink func(links.Link)
	Status   notice.Board
	Redraw   func()
}

// NewController binds the action vi-mode.
func NewController(needs Needs, actions *binding.Actions) *Controller {
	m := &Controller{needs: needs}
	m.needs.Viewport.HoldWhile(m.isOn)
	actions.On(resources.ActionViMode, func(act resources.Action) {
		if m.isOn() {
			m.leave()
		} else {
			m.enter(act)
		}
	})
	return m
}

func (m *Controller) isOn() bool { return m.mode != nil }

func (m *Controller) enter(act resources.Action) {
	m.mode, m.copyTo = Start(m.needs.Term, View{Top: m.needs.Viewport.Top, ScrollTo: m.needs.Viewport.ScrollTo}), act
	m.needs.Viewport.FollowHolds()
	m.needs.Search.Lead(m)
	m.needs.Redraw()
}

func (m *Controller) leave() {
	m.mode.End()
	m.Restart()
	m.needs.Viewport.ShowCursor()
}

// Restart ends the mode, whatever state it is in.
func (m *Controller) Restart() {
	m.mode, m.marked = nil, false
	m.needs.Search.Release()
	m.needs.Viewport.FollowHolds()
}

// Position is for [searchbar.Cursor].
func (m *Controller) Position() term.Point { return m.mode.Cursor() }

// MoveTo puts the cursor at p, and brings it into view.
func (m *Controller) MoveTo(p term.Point) {
	m.mode.MoveTo(p)
	m.followCursor()
}

// YieldTo follows a click: the cursor moves there, and the mouse's selection replaces this mode's.
func (m *Controller) YieldTo(click term.Point) {
	if m.isOn() {
		m.mode.Deselect()
		m.mode.MoveTo(click)
		m.marked = false
	}
}

// TakePlain is Take for the letters that an input method would otherwise get.
func (m *Controller) TakePlain(key keyboard.Key) bool {
	return m.isOn() && !m.needs.Search.IsOpen() && !m.mode.WantsCharacter() && keyboard.IsPlainPress(key) && m.Take(key)
}

// Take reports whether a press was for this mode and not for the program.
func (m *Controller) Take(key keyboard.Key) bool {
	if !m.isOn() {
		return m.closedBy.Repeats(key)
	}
	if key.Plain.IsModifier() {
		return true
	}
	m.closedBy.Set(key)
	request := m.mode.Press(key)
	if request != SearchAgain && request != SearchReversed {
		m.needs.Search.StopSeeking()
	}
	m.followCursor()
	switch request {
	case Nothing:
	case Refuse:
		m.needs.Status.Beep()
	case Leave:
		m.mode.Deselect()
		m.markSelection()
		m.leave()
	case Copy:
		m.needs.Selector.Set(m.copyTo, binding.Trigger{})
		m.leave()
	case OpenLink:
		m.openLinkAtCursor()
	case SearchForward:
		m.needs.Search.Start(search.Newer)
	case SearchBackward:
		m.needs.Search.Start(search.Older)
	case SearchAgain, SearchReversed:
		m.needs.Search.Again(request == SearchReversed)
	}
	return true
}

func (m *Controller) followCursor() {
	m.needs.Viewport.Reveal(m.mode.Cursor().Line)
	m.markSelection()
	m.needs.Redraw()
}

func (m *Controller) markSelection() {
	r, ok := m.mode.Selection()
	if ok {
		m.needs.Selector.Mark(r)
	} else if m.marked {
		m.needs.Selector.Unmark()
	}
	m.marked = ok
}

// linkAtCursor returns the link or path that the cursor is on.
func (m *Controller) linkAtCursor() (links.Link, bool) {
	at, finder := m.mode.Cursor(), links.Finder{Terminal: m.needs.Term, Schemes: m.needs.Cfg.LinkSchemes, Patterns: m.needs.Cfg.LinkPatterns}
	for _, link := range finder.All(at.Line, at.Line) {
		if link.Kind != links.Hash && link.Contains(at) {
			return link, true
		}
	}
	return links.Link{}, false
}

func (m *Controller) openLinkAtCursor() {
	if link, ok := m.linkAtCursor(); ok {
		m.needs.OpenLink(link)
	} else {
		m.needs.Status.Beep()
	}
}

// FollowScroll takes the cursor along when the user scrolls.
func (m *Controller) FollowScroll() {
	if m.isOn() && !m.needs.Search.IsOpen() {
		m.mode.FollowView()
	}
}

// FollowText keeps the cursor in view and the highlight on its text, which output or a resize
// may have moved. It must run before the selector's overlay.
func (m *Controller) FollowText(*term.Frame, *render.View) {
	if m.isOn() && !m.needs.Search.IsOpen() {
		m.needs.Viewport.Reveal(m.mode.Cursor().Line)
		m.markSelection()
	}
}

func (m *Controller) name() string {
	return [...]string{None: "VI", Characters: "VISUAL", Lines: "VISUAL LINE", Block: "VISUAL BLOCK"}[m.mode.Shape()]
}

// Spoken gives a screen reader the cursor and the name of the mode, while it is on.
func (m *Controller) Spoken() (cursor term.Point, mode string, on bool) {
	if !m.isOn() {
		return term.Point{}, "", false
	}
	return m.mode.Cursor(), m.name(), true
}

// Overlay draws the cursor, the name of the mode, and the target of a hyperlink under the cursor.
func (m *Controller) Overlay(f *term.Frame, v *render.View) {
	if !m.isOn() || m.needs.Search.IsOpen() {
		return
	}
	cursor := m.mode.CursorCells()
	overlay.Highlight(f, v, cursor, render.CurrentMatch)
	f.Cursor.Visible = false
	if link, _ := m.linkAtCursor(); link.Kind == links.Hyperlink {
		overlay.PutBar(f, v, overlay.RowApartFrom(f, link.Cells), " "+links.Describe(link.Target, f.Cols-2)+" ", false)
	}
	saved := m.needs.Term.ScrollbackLines()
	_, rows := m.needs.Term.Size()
	line := max(saved+int(cursor.Start.Line-m.needs.Term.ScreenTop()), 0) + 1
	overlay.PutBadge(f, v, strings.TrimSpace(fmt.Sprintf("%s  %s  %d/%d", m.needs.Search.Progress(), m.name(), line, saved+rows)), cursor)
}
