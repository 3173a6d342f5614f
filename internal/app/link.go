package app

import (
	"image"

	"gxterm/internal/text/links"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
)

// linkHover shows where the link under the pointer leads, and opens it.
type linkHover struct {
	linkHoverNeeds
	finder links.Finder
	// at is the pointer's pixel. It counts from a move of the pointer until it
	// leaves or the user types, so that a resting pointer covers no text.
	at     image.Point
	active bool
	shown  links.Link
}

type linkHoverNeeds struct {
	cfg       *resources.Selection
	term      *term.Terminal
	cells     *cellMap
	dragging  func() bool
	searching func() bool
	setOnLink func(bool)
	opener    *linkOpener
	redraw    func()
}

func newLinkHover(needs linkHoverNeeds, actions *bindings) *linkHover {
	h := &linkHover{linkHoverNeeds: needs, finder: links.Finder{Terminal: needs.term}}
	actions.handle(resources.ActionOpenLink, h.open)
	return h
}

func (h *linkHover) point(at image.Point) {
	h.at, h.active = at, true
	h.refresh()
}

func (h *linkHover) hide() {
	h.active = false
	h.refresh()
}

func (h *linkHover) refresh() {
	if h.hovered() != h.shown {
		h.redraw()
	}
}

// hovered returns the link to show, or the zero Link.
func (h *linkHover) hovered() links.Link {
	if !h.active || h.dragging() {
		return links.Link{}
	}
	link, _ := h.linkAt(h.at)
	return link
}

func (h *linkHover) linkAt(at image.Point) (links.Link, bool) {
	if !at.In(h.cells.area()) {
		return links.Link{}, false
	}
	h.finder.Schemes = h.cfg.LinkSchemes
	return h.finder.At(h.cells.textAt(at))
}

// open is the action open-link. It ends its binding if there is a link.
func (h *linkHover) open(_ resources.Action, t trigger) bool {
	link, ok := h.linkAt(t.At)
	if ok {
		h.opener.open(link)
	}
	return ok
}

func (h *linkHover) overlay(f *term.Frame, v *render.View) {
	link := h.hovered()
	if link != h.shown {
		h.shown = link
		h.setOnLink(link.Target != "")
	}
	if link.Target == "" {
		return
	}
	highlight(f, v, link.Cells, render.Hovered)
	row := rowApartFrom(f, link.Cells)
	if h.searching() {
		row = 0
	}
	putBar(f, v, row, " "+links.Describe(link.Target, f.Cols-2)+" ", false)
}
