package toplevel

import (
	"image"

	"gxterm/internal/input/binding"
	"gxterm/internal/x11/window"
	"gxterm/resources"
	"gxterm/term"
)

// Operations carries out requests about the window as a whole.
type Operations struct {
	Cfg    *resources.Window
	Window *window.Window
	Layout *Layout
	Expose func(image.Rectangle)
}

// Bind adds the actions, and takes a program's requests.
func (o *Operations) Bind(actions *binding.Actions, hooks *term.Hooks) {
	hooks.Window = o.changeWindow
	for name, action := range map[resources.ActionName]term.WindowAction{
		resources.ActionMaximize:  term.WindowMaximize,
		resources.ActionRestore:   term.WindowUnmaximize,
		resources.ActionIconify:   term.WindowIconify,
		resources.ActionDeiconify: term.WindowRestore,
		resources.ActionRedraw:    term.WindowRefresh,
	} {
		actions.Do(name, func() { o.changeWindow(term.WindowRequest{Action: action}) })
	}
	actions.Toggle(resources.ActionFullscreen, func() bool { return o.Window.Has(window.Fullscreen) }, o.setFullscreen)
}

// changeWindow carries out a program's or the user's request.
func (o *Operations) changeWindow(r term.WindowRequest) {
	w := o.Window
	switch r.Action {
	case term.WindowRestore:
		w.Deiconify()
	case term.WindowIconify:
		w.Iconify()
	case term.WindowMove:
		w.Move(image.Pt(r.X, r.Y))
	case term.WindowResize:
		o.Layout.requestSize(image.Pt(r.X, r.Y))
	case term.WindowRaise:
		w.Raise()
	case term.WindowLower:
		w.Lower()
	case term.WindowRefresh:
		o.Expose(image.Rectangle{Max: w.Size()})
	case term.WindowUnmaximize, term.WindowMaximize:
		o.Layout.setStates(r.Action == term.WindowMaximize, window.MaximizedVertically, window.MaximizedHorizontally)
	case term.WindowMaximizeVertically:
		o.Layout.setStates(true, window.MaximizedVertically)
	case term.WindowMaximizeHorizontally:
		o.Layout.setStates(true, window.MaximizedHorizontally)
	case term.WindowLeaveFullscreen, term.WindowFullscreen:
		o.setFullscreen(r.Action == term.WindowFullscreen)
	case term.WindowToggleFullscreen:
		o.setFullscreen(!w.Has(window.Fullscreen))
	}
	o.Layout.ForgetState()
}

func (o *Operations) setFullscreen(on bool) {
	if !o.Cfg.Fullscreen.Locked() {
		o.Layout.setStates(on, window.Fullscreen)
	}
}
