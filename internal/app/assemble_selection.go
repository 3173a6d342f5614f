package app

import (
	"gxterm/selection"
)

// assembleSelection makes the parts that point at text, find it, copy it and paste it.
func assembleSelection(v view) {
	cfg, redraw := &v.cfg.Selection, v.pacer.redraw
	mouse := newPointer(pointerNeeds{
		cfg: cfg, window: v.window.ID, term: v.term, actions: v.actions, keymap: v.keymap, cells: v.cells,
		scrollAmount: v.viewport.amount, reply: v.program.reply, expectEcho: v.pacer.expectEcho,
	})
	var lost event[selection.Name]
	client := selection.New(v.conn, selection.Options{
		SelectTags: cfg.SelectTags, PasteTags: cfg.PasteTags, Lost: lost.call, DefaultLang: v.language.untagged,
	})
	selected := newSelector(selectorNeeds{
		cfg: cfg, loop: v.loop, term: v.term, client: client, cells: v.cells, viewport: v.viewport,
		windowSize: v.window.Size, status: v.status, redraw: redraw,
	}, v.actions)
	bar := newSearchBar(searchBarNeeds{term: v.term, viewport: v.viewport, highlight: selected.show, status: v.status, redraw: redraw}, v.actions)
	links := newLinkHover(linkHoverNeeds{
		cfg: cfg, term: v.term, cells: v.cells, dragging: selected.dragging, searching: bar.isOpen,
		setOnLink: v.mouse.setOnLink, launch: v.launcher.launch, status: v.status, redraw: redraw,
	}, v.actions)
	newPaster(pasterNeeds{
		cfg: cfg, term: v.term, client: client, selector: selected, searchBar: bar, program: v.program, cells: v.cells,
		viewport: v.viewport, encodingName: v.encoding.name, launch: v.launcher.launch, status: v.status,
	}, v.actions)
	newRemoteSelections(remoteSelectionsNeeds{server: connection{v.conn}, client: client, selector: selected, status: v.status}, v.hooks)

	v.conn.Handle(mouse.handle)
	mouse.onMove.add(links.point)
	mouse.onLeave.add(links.hide)
	lost.add(selected.lost)
	v.program.onTyped.add(links.hide)
	v.takers.typed.add(bar.take)
	v.display.decorate(selected.overlay)
	v.display.decorate(bar.overlay)
	v.display.decorate(links.overlay)
	v.life.lastWork.add(client.SaveClipboard)
	v.faults.guard(selected.restart, methodsOf[selector]())
	v.faults.guard(bar.restart, methodsOf[searchBar]())
	v.faults.guard(links.hide, methodsOf[linkHover]())
}
