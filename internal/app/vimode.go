package app

import (
	"fmt"
	"strings"

	"gxterm/internal/config/declared"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/text/links"
	"gxterm/internal/text/search"
	"gxterm/internal/ui/vimode"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
)

// viMode lets the keyboard move and select in the text. Meanwhile no key goes to the program.
type viMode struct {
	viModeNeeds
	mode     *vimode.Mode // nil while it is off
	copyTo   resources.Action
	marked   bool // the selector's highlight is this mode's
	closedBy closingKey
}

type viModeNeeds struct {
	term     *term.Terminal
	viewport *viewport
	selector *selector
	search   *searchBar
	openLink func(links.Link)
	status   notices
	redraw   func()
}

func newViMode(needs viModeNeeds, actions *bindings) *viMode {
	m := &viMode{viModeNeeds: needs}
	m.viewport.holdWhile(m.isOn)
	actions.on(declared.ActionViMode, func(act resources.Action) {
		if m.isOn() {
			m.leave()
		} else {
			m.enter(act)
		}
	})
	return m
}

func (m *viMode) isOn() bool { return m.mode != nil }

func (m *viMode) enter(act resources.Action) {
	m.mode, m.copyTo = vimode.Start(m.term, vimode.View{Top: m.viewport.top, ScrollTo: m.viewport.scrollTo}), act
	m.viewport.followHolds()
	m.search.lead(m)
	m.redraw()
}

func (m *viMode) leave() {
	m.mode.End()
	m.restart()
	m.viewport.showCursor()
}

// restart ends the mode, whatever state it is in.
func (m *viMode) restart() {
	m.mode, m.marked = nil, false
	m.search.release()
	m.viewport.followHolds()
}

func (m *viMode) position() term.Point { return m.mode.Cursor() }

func (m *viMode) moveTo(p term.Point) {
	m.mode.MoveTo(p)
	m.followCursor()
}

// yieldTo is for a click, which moves the cursor and starts a selection of its own.
func (m *viMode) yieldTo(click term.Point) {
	if m.isOn() {
		m.mode.Deselect()
		m.mode.MoveTo(click)
		m.marked = false
	}
}

func (m *viMode) takePlain(key keyboard.Key) bool {
	return m.isOn() && !m.search.isOpen() && !m.mode.WantsCharacter() && isPlainPress(key) && m.take(key)
}

// take reports whether a press was for this mode and not for the program.
func (m *viMode) take(key keyboard.Key) bool {
	if !m.isOn() {
		return m.closedBy.repeats(key)
	}
	if key.Plain.IsModifier() {
		return true
	}
	m.closedBy.set(key)
	request := m.mode.Press(key)
	if request != vimode.SearchAgain && request != vimode.SearchReversed {
		m.search.stopSeeking()
	}
	m.followCursor()
	switch request {
	case vimode.Nothing:
	case vimode.Refuse:
		m.status.beep()
	case vimode.Leave:
		m.mode.Deselect()
		m.markSelection()
		m.leave()
	case vimode.Copy:
		m.selector.set(m.copyTo, trigger{})
		m.leave()
	case vimode.OpenLink:
		m.openLinkAtCursor()
	case vimode.SearchForward:
		m.search.start(search.Newer)
	case vimode.SearchBackward:
		m.search.start(search.Older)
	case vimode.SearchAgain, vimode.SearchReversed:
		m.search.again(request == vimode.SearchReversed)
	}
	return true
}

func (m *viMode) followCursor() {
	m.viewport.reveal(m.mode.Cursor().Line)
	m.markSelection()
	m.redraw()
}

func (m *viMode) markSelection() {
	r, ok := m.mode.Selection()
	if ok {
		m.selector.mark(r)
	} else if m.marked {
		m.selector.unmark()
	}
	m.marked = ok
}

// linkAtCursor returns the link or path that the cursor is on.
func (m *viMode) linkAtCursor() (links.Link, bool) {
	at, finder := m.mode.Cursor(), links.Finder{Terminal: m.term}
	for _, link := range finder.All(at.Line, at.Line) {
		if link.Kind != links.Hash && !at.Before(link.Cells.Start) && at.Before(link.Cells.End) {
			return link, true
		}
	}
	return links.Link{}, false
}

func (m *viMode) openLinkAtCursor() {
	if link, ok := m.linkAtCursor(); ok {
		m.openLink(link)
	} else {
		m.status.beep()
	}
}

// followScroll takes the cursor along when the user scrolls.
func (m *viMode) followScroll() {
	if m.isOn() && !m.search.isOpen() {
		m.mode.FollowView()
	}
}

// followText comes before the selector's overlay, since output or a resize may have moved the text.
func (m *viMode) followText(*term.Frame, *render.View) {
	if m.isOn() && !m.search.isOpen() {
		m.viewport.reveal(m.mode.Cursor().Line)
		m.markSelection()
	}
}

func (m *viMode) overlay(f *term.Frame, v *render.View) {
	if !m.isOn() || m.search.isOpen() {
		return
	}
	cursor := m.mode.CursorCells()
	highlight(f, v, cursor, render.CurrentMatch)
	f.Cursor.Visible = false
	if link, _ := m.linkAtCursor(); link.Kind == links.Hyperlink {
		putBar(f, v, rowApartFrom(f, link.Cells), " "+links.Describe(link.Target, f.Cols-2)+" ", false)
	}
	name := [...]string{vimode.None: "VI", vimode.Characters: "VISUAL", vimode.Lines: "VISUAL LINE", vimode.Block: "VISUAL BLOCK"}[m.mode.Shape()]
	saved := m.term.ScrollbackLines()
	_, rows := m.term.Size()
	line := max(saved+int(cursor.Start.Line-m.term.ScreenTop()), 0) + 1
	putBadge(f, v, strings.TrimSpace(fmt.Sprintf("%s  %s  %d/%d", m.search.progress(), name, line, saved+rows)), cursor)
}
