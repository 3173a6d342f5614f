package app

import (
	"gxterm/internal/host/pacer"
	"gxterm/internal/sys/event"
	"gxterm/internal/text/prompts"
	"gxterm/internal/ui/dabbrev"
	"gxterm/internal/ui/inspector"
	"gxterm/internal/ui/labels"
	"gxterm/internal/ui/link"
	"gxterm/internal/ui/mouse"
	"gxterm/internal/ui/paster"
	"gxterm/internal/ui/searchbar"
	"gxterm/internal/ui/selector"
	"gxterm/internal/ui/viewport"
	"gxterm/internal/ui/vimode"
	"gxterm/selection"
	"gxterm/term"
)

// copying adds the parts that hold, find and paste text.
type copying struct {
	windowed
	selected *selector.Selector
	bar      *searchbar.Bar
	paster   *paster.Paster
	opener   *link.Opener
}

// assembleSelection makes the parts that point at text, find it, copy it and paste it.
func assembleSelection(v windowed) {
	c := assembleCopying(v)
	in := assembleInspector(c) // It gets keys before vi mode, and is drawn over it.
	assembleKeyboardSelection(c)
	assemblePointing(c)
	c.display.Decorate(in.Overlay)
}

func assembleCopying(v windowed) copying {
	cfg, redraw := &v.cfg.Selection, v.pacer.Redraw
	var lost event.Of[selection.Name]
	client := selection.New(v.conn, selection.Options{
		SelectTags: cfg.SelectTags, PasteTags: cfg.PasteTags, Lost: lost.Call, DefaultLang: v.language.Untagged,
	})
	output := &prompts.Output{Terminal: v.term}
	selected := selector.New(selector.Needs{
		Cfg: cfg, Loop: v.loop, Term: v.term, Client: client, Output: output, Cells: v.cells, Viewport: v.viewport,
		AsDrawn: v.language.AsDrawn, WindowSize: v.window.Size, Status: v.status, Redraw: redraw,
	}, v.actions)
	bar := searchbar.New(searchbar.Needs{
		Loop: v.loop, Term: v.term, Viewport: v.viewport, Highlight: selected.Show, Status: v.status, Redraw: redraw,
	}, v.actions)
	pasting := paster.New(paster.Needs{
		Cfg: cfg, Term: v.term, Client: client, Selector: selected, SearchBar: bar, Program: v.program, Cells: v.cells,
		Viewport: v.viewport, Encoding: v.encoding, Ask: v.status.Ask, Launch: v.launcher.Launch, Status: v.status,
	}, v.actions)
	selector.NewRemote(selector.RemoteNeeds{WhenDone: pacer.Connection{Conn: v.conn}.WhenDone, Client: client, Selector: selected, Status: v.status}, v.hooks)
	drops := &paster.DropZone{Conn: v.conn, Client: client, Paste: pasting.Insert, IsUTF8: v.encoding.IsUTF8, Status: v.status}
	opener := &link.Opener{Cfg: cfg, Loop: v.loop, Term: v.term, Directory: v.program.Directory, Launch: v.launcher.Launch, InTerminal: v.launcher.InTerminal, Status: v.status}

	drops.Cover(v.window.ID)
	v.hooks.Mark = output.Mark
	lost.Add(selected.Lost)
	v.life.lastWork.Add(client.SaveClipboard)
	v.faults.OnPanic(selected.Restart)
	v.faults.OnPanic(bar.Restart)
	return copying{v, selected, bar, pasting, opener}
}

func assembleKeyboardSelection(c copying) {
	redraw := c.pacer.Redraw
	vi := vimode.NewController(vimode.Needs{
		Cfg: &c.cfg.Selection, Term: c.term, Viewport: c.viewport, Selector: c.selected, Search: c.bar, OpenLink: c.opener.Open, Status: c.status, Redraw: redraw,
	}, c.actions)
	labels := labels.NewLabeller(labels.Needs{
		Cfg: &c.cfg.Selection, Term: c.term, Viewport: c.viewport, Opener: c.opener, Copy: c.selected.CopyText, Paste: c.paster.Insert,
		IsUTF8: c.encoding.IsUTF8, Status: c.status, Redraw: redraw,
	}, c.actions)
	lock := viewport.NewScrollLock(viewport.ScrollLockNeeds{Cfg: &c.cfg.Scroll, Viewport: c.viewport, Light: viewport.Light{Conn: c.conn}, Focused: c.focus.Has}, c.actions)
	words := dabbrev.New(dabbrev.Needs{Term: c.term, TypeText: c.program.TypeText, Status: c.status}, c.actions)

	// Labels can be asked for during a search, and a search in vi mode, so they get keys in that order.
	c.takers.Pressed.Add(labels.TakePlain)
	c.takers.Pressed.Add(vi.TakePlain)
	c.takers.Typed.Add(labels.Take)
	c.takers.Typed.Add(c.bar.Take)
	c.takers.Typed.Add(vi.Take)
	c.takers.Typed.Add(c.opener.FollowKey)
	readModes(c, vi, labels)
	c.display.Decorate(vi.FollowText)
	c.display.Decorate(c.selected.Overlay)
	c.display.Decorate(c.bar.Overlay)
	c.display.Decorate(vi.Overlay)
	c.display.Decorate(labels.Overlay)
	c.viewport.OnScroll.Add(labels.Relabel)
	c.viewport.OnScroll.Add(vi.FollowScroll)
	c.selected.OnStart.Add(vi.YieldTo)
	c.focus.OnChange.Add(lock.FollowFocus)
	c.program.OnTyped.Add(words.Forget)
	c.paster.OnPaste.Add(words.Forget)
	c.faults.OnPanic(vi.Restart)
	c.faults.OnPanic(labels.Close)
}

func assemblePointing(c copying) {
	cfg := &c.cfg.Selection
	mouse := mouse.New(mouse.Needs{
		Cfg: cfg, Window: c.window.ID, Term: c.term, Actions: c.actions, Keymap: c.keymap, Cells: c.cells,
		ScrollAmount: c.viewport.Amount, Reply: c.program.Reply, ExpectEcho: c.pacer.ExpectEcho,
	})
	links := link.NewHover(link.HoverNeeds{
		Cfg: cfg, Term: c.term, Cells: c.cells, Dragging: c.selected.Dragging, Searching: c.bar.IsOpen,
		SetOnLink: c.mouse.SetOnLink, Opener: c.opener, Redraw: c.pacer.Redraw,
	}, c.actions)

	c.conn.Handle(mouse.Handle)
	mouse.OnMove.Add(links.Point)
	mouse.OnLeave.Add(links.Hide)
	c.program.OnTyped.Add(links.Hide)
	c.display.Decorate(links.Overlay)
	c.faults.OnPanic(links.Hide)
}

func assembleInspector(c copying) *inspector.Inspector {
	in := inspector.New(inspector.Needs{
		Term: c.term, Cells: c.cells, Selection: c.selected, Language: c.language, FontOf: c.fonts.FontOf,
		EncodingOf: c.encoding.Implying, Status: c.status, Redraw: c.pacer.Redraw,
	}, c.actions)
	c.takers.Pressed.Add(in.Take)
	c.display.Decorate(inspector.NewTint(c.language.Untagged, c.pacer.Redraw, c.actions).Overlay)
	c.selected.OnStart.Add(func(term.Point) { in.Close() })
	c.viewport.OnScroll.Add(in.Close)
	c.faults.OnPanic(in.Close)
	return in
}
