package app

import (
	"image"

	"gxterm/internal/x11/window"
	"gxterm/resources"
	"gxterm/term"
)

// windowOps carries out requests about the window as a whole.
type windowOps struct {
	cfg    *resources.Window
	window *window.Window
	layout *layout
	expose func(image.Rectangle)
}

// bind adds the actions, and takes a program's requests.
func (o *windowOps) bind(actions *bindings, hooks *term.Hooks) {
	hooks.Window = o.changeWindow
	for name, action := range map[resources.ActionName]term.WindowAction{
		resources.ActionMaximize:  term.WindowMaximize,
		resources.ActionRestore:   term.WindowUnmaximize,
		resources.ActionIconify:   term.WindowIconify,
		resources.ActionDeiconify: term.WindowRestore,
		resources.ActionRedraw:    term.WindowRefresh,
	} {
		actions.do(name, func() { o.changeWindow(term.WindowRequest{Action: action}) })
	}
	actions.toggle(resources.ActionFullscreen, func() bool { return o.window.Has(window.Fullscreen) }, o.setFullscreen)
}

// changeWindow carries out a program's or the user's request.
func (o *windowOps) changeWindow(r term.WindowRequest) {
	w := o.window
	switch r.Action {
	case term.WindowRestore:
		w.Deiconify()
	case term.WindowIconify:
		w.Iconify()
	case term.WindowMove:
		w.Move(image.Pt(r.X, r.Y))
	case term.WindowResize:
		o.layout.requestSize(image.Pt(r.X, r.Y))
	case term.WindowRaise:
		w.Raise()
	case term.WindowLower:
		w.Lower()
	case term.WindowRefresh:
		o.expose(image.Rectangle{Max: w.Size()})
	case term.WindowUnmaximize, term.WindowMaximize:
		o.layout.setStates(r.Action == term.WindowMaximize, window.MaximizedVertically, window.MaximizedHorizontally)
	case term.WindowMaximizeVertically:
		o.layout.setStates(true, window.MaximizedVertically)
	case term.WindowMaximizeHorizontally:
		o.layout.setStates(true, window.MaximizedHorizontally)
	case term.WindowLeaveFullscreen, term.WindowFullscreen:
		o.setFullscreen(r.Action == term.WindowFullscreen)
	case term.WindowToggleFullscreen:
		o.setFullscreen(!w.Has(window.Fullscreen))
	}
	o.layout.forgetState()
}

func (o *windowOps) setFullscreen(on bool) {
	if !o.cfg.Fullscreen.Locked() {
		o.layout.setStates(on, window.Fullscreen)
	}
}
