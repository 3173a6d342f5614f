package app

import (
	"gxterm/internal/text/prompts"
	"gxterm/selection"
)

// copying adds the parts that hold, find and paste text.
type copying struct {
	view
	selected *selector
	bar      *searchBar
	paster   *paster
	opener   *linkOpener
}

// assembleSelection makes the parts that point at text, find it, copy it and paste it.
func assembleSelection(v view) {
	c := assembleCopying(v)
	assembleKeyboardSelection(c)
	assemblePointing(c)
}

func assembleCopying(v view) copying {
	cfg, redraw := &v.cfg.Selection, v.pacer.redraw
	var lost event[selection.Name]
	client := selection.New(v.conn, selection.Options{
		SelectTags: cfg.SelectTags, PasteTags: cfg.PasteTags, Lost: lost.call, DefaultLang: v.language.untagged,
	})
	output := &prompts.Output{Terminal: v.term}
	selected := newSelector(selectorNeeds{
		cfg: cfg, loop: v.loop, term: v.term, client: client, output: output, cells: v.cells, viewport: v.viewport,
		asDrawn: v.language.asDrawn, windowSize: v.window.Size, status: v.status, redraw: redraw,
	}, v.actions)
	bar := newSearchBar(searchBarNeeds{
		loop: v.loop, term: v.term, viewport: v.viewport, highlight: selected.show, status: v.status, redraw: redraw,
	}, v.actions)
	paster := newPaster(pasterNeeds{
		cfg: cfg, term: v.term, client: client, selector: selected, searchBar: bar, program: v.program, cells: v.cells,
		viewport: v.viewport, encodingName: v.encoding.name, launch: v.launcher.launch, status: v.status,
	}, v.actions)
	newRemoteSelections(remoteSelectionsNeeds{server: connection{v.conn}, client: client, selector: selected, status: v.status}, v.hooks)
	drops := &dropZone{conn: v.conn, client: client, paste: paster.insert, isUTF8: v.encoding.isUTF8, status: v.status}
	opener := &linkOpener{cfg: cfg, loop: v.loop, term: v.term, directory: v.program.directory, launch: v.launcher.launch, status: v.status}

	drops.cover(v.window.ID)
	v.hooks.Mark = output.Mark
	lost.add(selected.lost)
	v.life.lastWork.add(client.SaveClipboard)
	v.faults.guard(selected.restart, methodsOf[selector]())
	v.faults.guard(bar.restart, methodsOf[searchBar]())
	return copying{v, selected, bar, paster, opener}
}

func assembleKeyboardSelection(c copying) {
	redraw := c.pacer.redraw
	vi := newViMode(viModeNeeds{
		term: c.term, viewport: c.viewport, selector: c.selected, search: c.bar, openLink: c.opener.open, status: c.status, redraw: redraw,
	}, c.actions)
	labels := newLabeller(labellerNeeds{
		term: c.term, viewport: c.viewport, open: c.opener.open, copy: c.selected.copyText, paste: c.paster.insert, status: c.status, redraw: redraw,
	}, c.actions)
	lock := newScrollLock(scrollLockNeeds{cfg: &c.cfg.Scroll, viewport: c.viewport, light: scrollLockLight{c.conn}, focused: c.focus.has}, c.actions)
	words := newCompleter(completerNeeds{term: c.term, typeText: c.program.typeText, status: c.status}, c.actions)

	// Labels can be asked for during a search, and a search in vi mode, so they get keys in that order.
	c.takers.pressed.add(labels.takePlain)
	c.takers.pressed.add(vi.takePlain)
	c.takers.typed.add(labels.take)
	c.takers.typed.add(c.bar.take)
	c.takers.typed.add(vi.take)
	c.display.decorate(vi.followText)
	c.display.decorate(c.selected.overlay)
	c.display.decorate(c.bar.overlay)
	c.display.decorate(vi.overlay)
	c.display.decorate(labels.overlay)
	c.viewport.onScroll.add(labels.relabel)
	c.viewport.onScroll.add(vi.followScroll)
	c.selected.onStart.add(vi.yieldTo)
	c.focus.onChange.add(lock.followFocus)
	c.program.onTyped.add(words.forget)
	c.paster.onPaste.add(words.forget)
	c.faults.guard(vi.restart, methodsOf[viMode]())
	c.faults.guard(labels.close, methodsOf[labeller]())
}

func assemblePointing(c copying) {
	cfg := &c.cfg.Selection
	mouse := newPointer(pointerNeeds{
		cfg: cfg, window: c.window.ID, term: c.term, actions: c.actions, keymap: c.keymap, cells: c.cells,
		scrollAmount: c.viewport.amount, reply: c.program.reply, expectEcho: c.pacer.expectEcho,
	})
	links := newLinkHover(linkHoverNeeds{
		cfg: cfg, term: c.term, cells: c.cells, dragging: c.selected.dragging, searching: c.bar.isOpen,
		setOnLink: c.mouse.setOnLink, opener: c.opener, redraw: c.pacer.redraw,
	}, c.actions)

	c.conn.Handle(mouse.handle)
	mouse.onMove.add(links.point)
	mouse.onLeave.add(links.hide)
	c.program.onTyped.add(links.hide)
	c.display.decorate(links.overlay)
	c.faults.guard(links.hide, methodsOf[linkHover]())
}
