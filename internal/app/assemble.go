package app

import (
	"gxterm/internal/host/emulation"
	"gxterm/internal/host/launcher"
	"gxterm/internal/host/pacer"
	"gxterm/internal/host/program"
	"gxterm/internal/input/binding"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/sys/fault"
	"gxterm/internal/sys/loop"
	"gxterm/internal/sys/notice"
	"gxterm/internal/ui/bell"
	"gxterm/internal/ui/display"
	"gxterm/internal/ui/fonts"
	"gxterm/internal/ui/keys"
	"gxterm/internal/ui/language"
	"gxterm/internal/ui/mouse"
	"gxterm/internal/ui/reader"
	"gxterm/internal/ui/scrollbar"
	"gxterm/internal/ui/settings"
	"gxterm/internal/ui/status"
	"gxterm/internal/ui/toplevel"
	"gxterm/internal/ui/viewport"
	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/resources"
	"gxterm/term"
)

// The parts are made in stages, by the functions of the assemble files and by
// nothing else. A stage is given the one before it and holds its own parts in
// variables, so the compiler checks that each exists before it is handed on.

// shared is what every stage adds to.
type shared struct {
	cfg     *resources.Config
	conn    *xconn.Conn
	loop    *loop.Loop
	actions *binding.Actions
	hooks   *term.Hooks
	takers  *keyboard.Takers
	faults  *fault.Guard
	life    *lifetime
}

// core has the parts that need no window.
type core struct {
	shared
	term     *term.Terminal
	pacer    *pacer.Pacer
	status   *status.Line
	encoding *program.Encoding
	fonts    *fonts.Fonts
	language *language.Language
	viewport *viewport.Viewport
	program  *program.Program
	launcher *launcher.Launcher
	reloader *settings.Reloader
}

// windowed adds the window and its picture.
type windowed struct {
	core
	layout  *toplevel.Layout
	window  *window.Window
	cells   *display.CellMap
	focus   *toplevel.Focus
	display *display.Display
	bell    *bell.Bell
	mouse   *mouse.Look
	keymap  keys.Keymap
	reader  *reader.Reader
}

func assemble(d *Desktop, args *resources.Args, version string) (windowed, error) {
	session := &resources.Session{Args: args}
	loaded := load(d, session)
	cfg, conn := loaded.Config, d.conn
	s := shared{
		cfg: cfg, conn: conn, loop: conn.Loop, hooks: new(term.Hooks), takers: new(keyboard.Takers),
		actions: binding.New(func() *resources.Translations { return cfg.Translations }, &cfg.Allow.SendEvents),
		faults:  &fault.Guard{Loop: conn.Loop, Report: notice.Warn},
		life:    &lifetime{loop: conn.Loop, whenDone: pacer.Connection{Conn: conn}.WhenDone},
	}
	c, err := assembleCore(s, version, d, session, loaded)
	if err != nil {
		return windowed{}, err
	}
	v, err := assembleWindowed(c)
	if err != nil {
		return windowed{}, err
	}
	// Events are offered to these, and their overlays are drawn, in this order.
	v.reader = assembleReader(v, version)
	assembleQuestions(v)
	assembleMenus(v).OnChange.Add(v.reader.FollowMenu)
	assembleSelection(v)
	assembleKeys(v)
	assembleWindow(v)
	assembleEmulation(v)
	v.display.Decorate(v.status.Overlay)
	v.term.SetHooks(*v.hooks)
	v.loop.OnPanic = v.faults.Handle
	v.layout.Arrange()
	return v, nil
}

func assembleCore(s shared, version string, d *Desktop, session *resources.Session, loaded resources.Loaded) (core, error) {
	cfg := s.cfg
	charsets, err := program.CharsetOptions(&cfg.Charset)
	if err != nil {
		return core{}, err
	}
	t := emulation.NewTerminal(cfg, (*[256]rune)(charsets.UserMap), version)
	pacer := pacer.New(pacer.Needs{Loop: s.loop, Server: pacer.Connection{Conn: s.conn}, Term: t})
	status := status.New(status.Needs{Loop: s.loop, Redraw: pacer.Redraw})
	encoding, err := program.NewEncoding(program.EncodingNeeds{Cfg: &cfg.Charset, Term: t, Status: status}, charsets, s.actions)
	if err != nil {
		return core{}, err
	}
	fonts, language, err := assembleFonts(s, t, status)
	if err != nil {
		return core{}, err
	}
	viewport := viewport.New(viewport.Needs{Cfg: &cfg.Scroll, Term: t, Cell: fonts.Cell, Redraw: pacer.Redraw}, s.actions)
	program := program.New(program.Needs{
		Version: version, Cfg: &cfg.Process, Keyboard: &cfg.Keyboard, Loop: s.loop, Term: t,
		Encoding: encoding, Pacer: pacer, Status: status, Faults: s.faults, Cell: fonts.Cell,
	}, s.actions, s.hooks)
	launcher := &launcher.Launcher{
		Cfg: &cfg.Process, Embedded: cfg.Window.Into != 0, Loop: s.loop, Display: s.conn.Display, Directory: program.Directory, Status: status,
	}
	reloader := assembleReloader(s, d, session, loaded, status)
	reloader.OnReload.Add(fonts.FollowConfig)
	reloader.OnChangeOf(language.FollowConfig, "lang")

	program.OnOutput.Add(viewport.FollowOutput)
	program.OnTyped.Add(viewport.FollowInput)
	program.OnEnd.Add(func(err error) {
		if !cfg.Process.Hold {
			s.life.end(err)
		} else if err != nil {
			notice.Warn(err)
		}
	})
	s.life.onEnding.Add(program.Close)
	s.actions.Do(resources.ActionSpawnNewTerminal, launcher.NewTerminal)
	s.faults.OnNew.Add(func() { status.Show("Internal error; the details are on standard error") })
	return core{s, t, pacer, status, encoding, fonts, language, viewport, program, launcher, reloader}, nil
}

func assembleWindowed(c core) (windowed, error) {
	cfg, redraw := c.cfg, c.pacer.Redraw
	layout, err := toplevel.NewLayout(toplevel.LayoutNeeds{
		Cfg: &cfg.Window, Colors: &cfg.Colors, Scrollbar: &cfg.Scrollbar, Conn: c.conn, Term: c.term, Cell: c.fonts.Cell, Redraw: redraw,
	}, c.hooks)
	if err != nil {
		return windowed{}, err
	}
	w := layout.Window
	focus := toplevel.NewFocus(toplevel.FocusNeeds{Window: w, Term: c.term, Redraw: redraw})
	display, cells := assembleDisplay(c, layout, focus)
	bell := bell.New(bell.Needs{Cfg: &cfg.Bell, Conn: c.conn, Term: c.term, Window: w, Focused: focus.Has, Redraw: redraw}, c.actions)
	scroller := scrollbar.NewScroller(scrollbar.ScrollerNeeds{Cfg: &cfg.Scrollbar, Conn: c.conn, Window: w, Term: c.term, Viewport: c.viewport, Cell: c.fonts.Cell})
	c.conn.Handle(focus.Handle)
	mouse := mouse.NewLook(mouse.LookNeeds{Cfg: &cfg.Pointer, Conn: c.conn, Window: w.ID, Term: c.term})

	c.hooks.Bell = bell.Ring
	c.status.OnBeep.Add(bell.Ring)
	c.fonts.OnChange.Add(layout.FollowFonts)
	c.reloader.OnReload.Add(scroller.FollowConfig)
	c.reloader.OnReload.Add(layout.FollowConfig)
	c.program.OnOutput.Add(layout.ForgetState)
	c.program.OnTyped.Add(mouse.Typed)
	layout.OnCells.Add(c.program.Resize)
	layout.OnArranged.Add(scroller.Place)
	display.Decorate(bell.Overlay)
	display.OnDrawn.Add(layout.FollowBackground)
	display.OnDrawn.Add(mouse.FollowFrame)
	display.OnDrawn.Add(scroller.MoveThumb)
	return windowed{c, layout, w, cells, focus, display, bell, mouse, keys.NewKeymap(c.conn, c.faults), nil}, nil
}

// assembleQuestions lets a question have the keys before any other part.
func assembleQuestions(v windowed) {
	v.takers.Pressed.Add(v.status.TakePlain)
	v.takers.Typed.Add(v.status.Take)
	v.faults.OnPanic(v.status.Dismiss)
}
