package term

import "image"

// WindowAction is a change to the window that a program can ask for.
type WindowAction uint8

// The actions of XTWINOPS. Resizing in cells goes to [Hooks.Resize].
const (
	WindowRestore WindowAction = iota + 1 // de-iconify
	WindowIconify
	WindowMove   // to X, Y
	WindowResize // to X by Y pixels
	WindowRaise
	WindowLower
	WindowRefresh
	WindowUnmaximize
	WindowMaximize
	WindowMaximizeVertically
	WindowMaximizeHorizontally
	WindowLeaveFullscreen
	WindowFullscreen
	WindowToggleFullscreen
)

// WindowRequest is the argument of [Hooks.Window].
type WindowRequest struct {
	Action WindowAction
	X, Y   int
}

// WindowState describes the window, in the pixels of the display.
type WindowState struct {
	Iconified bool
	Window    image.Rectangle // the top-level window, from its frame's corner
	Text      image.Point     // the corner of the first cell
	Display   image.Point     // the size of the display
}
