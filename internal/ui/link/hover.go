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

	// A link to a file is shown only once the file has been found. looked is
	// the last one that was looked for, and file where it leads, or "".
	looked  links.Link
	file    string
	looking bool
}

// HoverNeeds is all that a Hover may touch.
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

// NewHover binds the action open-link.
func NewHover(needs HoverNeeds, actions *binding.Actions) *Hover {
	h := &Hover{needs: needs, finder: links.Finder{Terminal: needs.Term}}
	actions.Handle(resources.ActionOpenLink, h.open)
	return h
}

// Point follows the pointer to a pixel of the window.
func (h *Hover) Point(at image.Point) {
	h.at, h.active = at, true
	h.refresh()
}

// Hide shows no link until the pointer moves again.
func (h *Hover) Hide() {
	h.active, h.looked = false, links.Link{}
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
	if !link.IsFile() {
		return link
	}
	if link != h.looked {
		h.lookFor(link)
	}
	if link != h.looked || h.file == "" {
		return links.Link{}
	}
	return links.Link{Target: h.file, Cells: link.Cells}
}

// lookFor looks for one file at a time, so that a slow file system does not gather goroutines.
func (h *Hover) lookFor(link links.Link) {
	if h.looking {
		return
	}
	h.looking = true
	h.needs.Opener.Resolve([]links.Link{link}, func(to []Destination) {
		if h.looking, h.looked, h.file = false, link, ""; to[0].Err == nil {
			h.file = to[0].String()
		}
		h.refresh()
	})
}

func (h *Hover) linkAt(at image.Point) (links.Link, bool) {
	if !at.In(h.needs.Cells.Area()) {
		return links.Link{}, false
	}
	h.finder.Schemes, h.finder.Patterns = h.needs.Cfg.LinkSchemes, h.needs.Cfg.LinkPatterns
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

// Overlay underlines the link under the pointer, and shows where it leads.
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
	if h.needs.Searching() { // The search bar has the last row.
		if row = 0; link.Cells.Start.Line <= f.Top {
			row = min(int(link.Cells.End.Line-f.Top)+1, len(f.Rows)-1)
		}
	}
	overlay.PutBar(f, v, row, " "+links.Describe(link.Target, f.Cols-2)+" ", false)
}
