// Package link shows and opens the links and paths in the terminal's text.
package link

import (
	"image"

	"gxterm/internal/input/binding"
	"gxterm/internal/text/links"
	"gxterm/internal/ui/display"
	"gxterm/internal/ui/overlay"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
)

// Hover shows where the link under the pointer leads, and opens it.
type Hover struct {
	needs  HoverNeeds
	finder links.Finder
	// at is the pointer's pixel. It counts from a move of the pointer until it
	// leaves or the user types, so that a resting pointer covers no text.
	at     image.Point
	active bool
	shown  links.Link
}

type HoverNeeds struct {
	Cfg       *resources.Selection
	Term      *term.Terminal
	Cells     *display.CellMap
	Dragging  func() bool
	Searching func() bool
	SetOnLink func(bool)
	Opener    *Opener
	Redraw    func()
}

func NewHover(needs HoverNeeds, actions *binding.Actions) *Hover {
	h := &Hover{needs: needs, finder: links.Finder{Terminal: needs.Term}}
	actions.Handle(resources.ActionOpenLink, h.open)
	return h
}

func (h *Hover) Point(at image.Point) {
	h.at, h.active = at, true
	h.refresh()
}

func (h *Hover) Hide() {
	h.active = false
	h.refresh()
}

func (h *Hover) refresh() {
	if h.hovered() != h.shown {
		h.needs.Redraw()
	}
}

// hovered returns the link to show, or the zero Link.
func (h *Hover) hovered() links.Link {
	if !h.active || h.needs.Dragging() {
		return links.Link{}
	}
	link, _ := h.linkAt(h.at)
	return link
}

func (h *Hover) linkAt(at image.Point) (links.Link, bool) {
	if !at.In(h.needs.Cells.Area()) {
		return links.Link{}, false
	}
	h.finder.Schemes = h.needs.Cfg.LinkSchemes
	return h.finder.At(h.needs.Cells.TextAt(at))
}

// open is the action open-link. It ends its binding if there is a link.
func (h *Hover) open(_ resources.Action, t binding.Trigger) bool {
	link, ok := h.linkAt(t.At)
	if ok {
		h.needs.Opener.Open(link)
	}
	return ok
}

func (h *Hover) Overlay(f *term.Frame, v *render.View) {
	link := h.hovered()
	if link != h.shown {
		h.shown = link
		h.needs.SetOnLink(link.Target != "")
	}
	if link.Target == "" {
		return
	}
	overlay.Highlight(f, v, link.Cells, render.Hovered)
	row := overlay.RowApartFrom(f, link.Cells)
	if h.needs.Searching() {
		row = 0
	}
	overlay.PutBar(f, v, row, " "+links.Describe(link.Target, f.Cols-2)+" ", false)
}
