package app

import (
	"image"
	"os"

	"gxterm/internal/text/links"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
)

// linkHover shows where the link under the pointer leads, and opens it.
type linkHover struct {
	app    *app
	finder links.Finder
	// at is the pointer's pixel. It counts from a move of the pointer until it
	// leaves or the user types, so that a resting pointer covers no text.
	at     image.Point
	active bool
	shown  links.Link
}

func newLinkHover(a *app) *linkHover {
	h := &linkHover{app: a, finder: links.Finder{Terminal: a.term, Schemes: a.cfg.Selection.LinkSchemes}}
	a.bindings.handle(resources.ActionOpenLink, h.open)
	a.display.decorate(h.overlay)
	a.onTyped.add(h.hide)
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
		h.app.pacer.redraw()
	}
}

// hovered returns the link to show, or the zero Link.
func (h *linkHover) hovered() links.Link {
	if !h.active || h.app.selector.text.Dragging() {
		return links.Link{}
	}
	link, _ := h.linkAt(h.at)
	return link
}

func (h *linkHover) linkAt(at image.Point) (links.Link, bool) {
	if !at.In(h.app.pointer.area()) {
		return links.Link{}, false
	}
	return h.finder.At(h.app.pointer.textAt(at))
}

// open is the action open-link. It ends its binding if there is a link.
func (h *linkHover) open(_ resources.Action, t trigger) bool {
	link, ok := h.linkAt(t.At)
	if !ok {
		return false
	}
	rules := &h.app.cfg.Selection
	hostname, _ := os.Hostname() // Without a name, only links to localhost are this machine's.
	if err := links.Check(link.Target, rules.LinkSchemes, hostname); err != nil {
		h.app.refuse("link not opened", err)
	} else {
		h.app.launch([]string{rules.LinkOpener, link.Target})
	}
	return true
}

func (h *linkHover) overlay(f *term.Frame, v *render.View) {
	link := h.hovered()
	if link != h.shown {
		h.shown = link
		h.app.mouse.setOnLink(link.Target != "")
	}
	if link.Target == "" {
		return
	}
	highlight(f, v, link.Cells, render.Hovered)
	row := rowApartFrom(f, link.Cells)
	if h.app.searchBar.open {
		row = 0
	}
	putBar(f, v, row, " "+links.Describe(link.Target, f.Cols-2)+" ", false)
}
