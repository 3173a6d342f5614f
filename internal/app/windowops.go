package app

import (
	"fmt"
	"image"
	"os"
	"os/exec"
	"slices"
	"syscall"

	"gxterm/internal/x11/window"
	"gxterm/resources"
	"gxterm/term"
)

// bindWindowActions adds the actions on the window as a whole.
func bindWindowActions(a *app) {
	for name, action := range map[resources.ActionName]term.WindowAction{
		resources.ActionMaximize:  term.WindowMaximize,
		resources.ActionRestore:   term.WindowUnmaximize,
		resources.ActionIconify:   term.WindowIconify,
		resources.ActionDeiconify: term.WindowRestore,
		resources.ActionRedraw:    term.WindowRefresh,
	} {
		a.bindings.do(name, func() { a.changeWindow(term.WindowRequest{Action: action}) })
	}
	a.bindings.toggle(resources.ActionFullscreen, func() bool { return a.window.Has(window.Fullscreen) }, a.setFullscreen)
	a.bindings.do(resources.ActionQuit, a.close)
	a.bindings.do(resources.ActionSpawnNewTerminal, func() {
		if err := a.spawnTerminal(); err != nil {
			a.status.warn(fmt.Errorf("cannot start a new terminal: %w", err))
		}
	})
}

// changeWindow carries out a program's or the user's request.
func (a *app) changeWindow(r term.WindowRequest) {
	w := a.window
	switch r.Action {
	case term.WindowRestore:
		w.Deiconify()
	case term.WindowIconify:
		w.Iconify()
	case term.WindowMove:
		w.Move(image.Pt(r.X, r.Y))
	case term.WindowResize:
		a.layout.requestSize(image.Pt(r.X, r.Y))
	case term.WindowRaise:
		w.Raise()
	case term.WindowLower:
		w.Lower()
	case term.WindowRefresh:
		a.display.expose(image.Rectangle{Max: w.Size()})
	case term.WindowUnmaximize, term.WindowMaximize:
		a.layout.setStates(r.Action == term.WindowMaximize, window.MaximizedVertically, window.MaximizedHorizontally)
	case term.WindowMaximizeVertically:
		a.layout.setStates(true, window.MaximizedVertically)
	case term.WindowMaximizeHorizontally:
		a.layout.setStates(true, window.MaximizedHorizontally)
	case term.WindowLeaveFullscreen, term.WindowFullscreen:
		a.setFullscreen(r.Action == term.WindowFullscreen)
	case term.WindowToggleFullscreen:
		a.setFullscreen(!w.Has(window.Fullscreen))
	}
	a.layout.forgetState()
}

func (a *app) setFullscreen(on bool) {
	if !a.cfg.Window.Fullscreen.Locked() {
		a.layout.setStates(on, window.Fullscreen)
	}
}

// spawnTerminal starts another gxterm with the same options and a shell, in the
// directory that the shell reported with OSC 7 or else the program's own.
func (a *app) spawnTerminal() error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	options := os.Args[1:]
	options = options[:len(options)-len(a.cfg.Process.Command)]
	if len(a.cfg.Process.Command) > 0 {
		options = options[:len(options)-1] // -e
	}
	if a.cfg.Process.Slave != nil || a.cfg.Window.Into != 0 {
		options = nil
	}
	cmd := exec.Command(self, slices.Concat([]string{"-display", a.conn.Display}, options)...)
	cmd.Dir, cmd.Stderr = a.directory(), os.Stderr
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	if err := cmd.Start(); err != nil {
		return err
	}
	go func() { _ = cmd.Wait() }() // It reports its own errors.
	return nil
}

func (a *app) directory() string {
	host, dir := a.term.Directory()
	if local, _ := os.Hostname(); host == "" || host == "localhost" || host == local {
		if info, err := os.Stat(dir); err == nil && info.IsDir() {
			return dir
		}
	}
	if a.program.pty == nil {
		return ""
	}
	return a.program.pty.Directory()
}
