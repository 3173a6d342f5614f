// Package app wires the parts of the terminal together and runs its event loop.
// It holds no terminal logic. Each part is a small type with its own state, in
// the file of its name, and all of them run as tasks of one loop.
package app

import (
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"

	"gxterm/internal/sys/loop"
	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/resources"
	"gxterm/term"
)

// app is the list of the parts, through which they reach each other.
type app struct {
	cfg    *resources.Config
	conn   *xconn.Conn
	loop   *loop.Loop
	term   *term.Terminal
	window *window.Window

	program  *program
	encoding *encoding
	fonts    *fonts
	language *language
	layout   *layout
	display  *display
	pacer    *pacer
	viewport *viewport
	focus    *focus
	titles   *titles
	bell     *bell
	status   *status
	mouse    *mouseLook
	bindings *bindings
	menus    *menus
	keys     *keys

	pointer   *pointer
	selector  *selector
	paster    *paster
	remote    *remoteSelections
	searchBar *searchBar
	links     *linkHover

	// What parts do when something happens elsewhere.
	onOutput  listeners           // the screen's text or size has changed
	onTyped   listeners           // a key has been sent to the program
	onClosing []func(done func()) // last work that needs the loop and the server

	closing, closed bool
	err             error
}

// listeners is a list of parts' reactions to one kind of event.
type listeners []func()

func (l *listeners) add(f func()) { *l = append(*l, f) }

func (l listeners) call() {
	for _, f := range l {
		f()
	}
}

// Run opens a terminal and returns when it has closed. The terminal shows
// greeting before the program's output.
func Run(d *Desktop, cfg *resources.Config, version string, greeting []byte) error {
	a := &app{cfg: cfg, conn: d.conn, loop: d.conn.Loop}
	a.conn.OnLost = func(err error) { a.closed, a.err = true, err }
	if os.Getenv("GXTERM_DEBUG") != "" {
		a.conn.OnError = Warn
	}
	if err := a.assemble(version); err != nil {
		return err
	}
	_, _ = a.term.Write(greeting) // It never fails.
	if err := a.program.open(); err != nil {
		return err
	}
	defer a.program.close()
	a.watchSignals()
	a.window.Map()
	if !cfg.Process.WaitForMap || cfg.Window.Iconic {
		a.program.start()
	}
	for !a.closed {
		a.loop.Turn()
	}
	return a.err
}

// assemble makes the parts, each after those that it needs at once.
func (a *app) assemble(version string) (err error) {
	a.bindings = newBindings(a)
	a.pacer, a.status, a.titles = newPacer(a), newStatus(a), newTitles(a)
	a.program, a.bell, a.language = newProgram(a), newBell(a), newLanguage(a)
	if a.encoding, err = newEncoding(a); err != nil {
		return err
	}
	if a.fonts, err = newFonts(a); err != nil {
		return err
	}
	a.layout = newLayout(a)
	a.term = newTerminal(a, version)
	if a.window, err = a.layout.createWindow(); err != nil {
		return err
	}
	a.display, a.viewport = newDisplay(a), newViewport(a)
	a.focus, a.mouse, a.menus = newFocus(a), newMouseLook(a), newMenus(a)
	a.pointer, a.selector, a.paster, a.remote = newPointer(a), newSelector(a), newPaster(a), newRemoteSelections(a)
	a.searchBar, a.links = newSearchBar(a), newLinkHover(a)
	a.keys = newKeys(a)
	bindWindowActions(a)
	bindModeActions(a)
	a.layout.arrange()
	return nil
}

// closeLimit bounds the closing, should the server or another client not answer.
const closeLimit = 6 * time.Second

// close ends the terminal once the last output is drawn and the parts are done.
func (a *app) close() {
	if a.closing {
		return
	}
	a.closing = true
	a.program.close()
	a.pacer.drawNow()
	a.loop.After(closeLimit, func() { a.closed = true })
	waiting := len(a.onClosing) + 1
	done := func() {
		if waiting--; waiting == 0 {
			a.conn.Fence().Then(func([]byte, error) { a.closed = true })
		}
	}
	for _, finish := range a.onClosing {
		finish(done)
	}
	done()
}

// watchSignals closes the terminal on a signal. The loop may be waiting for a
// server that is stopped, so the connection is dropped soon in any case.
func (a *app) watchSignals() {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, syscall.SIGHUP, syscall.SIGINT, syscall.SIGTERM)
	go func() {
		<-signals
		a.loop.Post(a.close)
		time.Sleep(time.Second)
		a.conn.Close()
		a.loop.Post(func() { a.closed = true })
	}()
}

// Warn reports a problem that the terminal can live with.
func Warn(problem error) { fmt.Fprintf(os.Stderr, "gxterm: %v\n", problem) }
