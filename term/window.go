package term

import (
	"cmp"
	"image"
)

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

// windowOperation is XTWINOPS, and DECSLPP from 24 up.
func (t *Terminal) windowOperation(s *sequence) {
	code := s.arg(0)
	op := windowOp(min(code, int(opSetLines)))
	switch code {
	case 15:
		op = opGetScreenSize
	case 16:
		op = opGetSizePixels
	}
	if code == 0 || !t.allows(op) {
		return
	}
	switch {
	case code <= 10:
		t.changeWindow(s)
	case code < 20:
		t.reportWindow(code, s.arg(1))
	case code == 20:
		t.reportTitle("L", t.titles.now.icon)
	case code == 21:
		t.reportTitle("l", t.titles.now.window)
	case op == opPushTitle:
		t.pushTitles(s.arg(1))
	case op == opPopTitle:
		t.popTitles(s.arg(1))
	default:
		t.setLinesPerScreen(code)
	}
}

func (t *Terminal) changeWindow(s *sequence) {
	// A size that is omitted stays, and one of zero is the display's.
	size := func(i, now, display int) int {
		if s.raw(i) == omitted {
			return now
		}
		return s.or(i, cmp.Or(display, now))
	}
	request := WindowRequest{Action: WindowAction(s.arg(0))}
	switch code := s.arg(0); code {
	case 3:
		request.X, request.Y = int(int16(s.arg(1))), int(int16(s.arg(2)))
	case 4:
		w := t.windowState()
		request.X, request.Y = size(2, w.Window.Dx(), w.Display.X), size(1, w.Window.Dy(), w.Display.Y)
	case int(opSetSizeChars):
		display := t.displayCells()
		t.requestSize(size(2, t.cols, display.X), size(1, t.rows, display.Y))
		return
	case 9:
		request.Action = WindowUnmaximize + WindowAction(min(s.arg(1), 3))
	case 10:
		request.Action = WindowLeaveFullscreen + WindowAction(min(s.arg(1), 2))
	}
	if hook := t.options.Hooks.Window; hook != nil {
		hook(request)
	}
}

func (t *Terminal) reportWindow(code, variant int) {
	w := t.windowState()
	cell := image.Pt(t.options.CellWidth, t.options.CellHeight)
	size := func(p image.Point) { t.sendSequence("", "t", code-10, p.Y, p.X) }
	position := func(p image.Point) { t.sendSequence("", "t", 3, int(uint16(p.X)), int(uint16(p.Y))) }
	switch {
	case code == 11:
		t.sendSequence("", "t", 1+bit(w.Iconified))
	case code == 13 && variant == 2:
		position(w.Text)
	case code == 13:
		position(w.Window.Min)
	case code == 14 && variant == 2:
		size(w.Window.Size())
	case code == 14:
		size(image.Pt(t.cols*cell.X, t.rows*cell.Y))
	case code == 15:
		size(w.Display)
	case code == 16:
		size(cell)
	case code == 18:
		size(image.Pt(t.cols, t.rows))
	case code == 19:
		size(t.displayCells())
	}
}

// ReportSize tells the program of a new size of the screen or its cells, if it has
// set mode 2048. Call it after Resize and SetCellSize, once the tty has the size too.
func (t *Terminal) ReportSize() {
	size := [...]int{t.rows, t.cols, t.rows * t.options.CellHeight, t.cols * t.options.CellWidth}
	if t.private.sizeReports && size != t.private.reportedSize {
		t.private.reportedSize = size
		t.sendSequence("48;", "t", size[:]...)
	}
}

// setSizeReports is mode 2048. Each setting of it brings a report.
func (t *Terminal) setSizeReports(on bool) {
	t.private.sizeReports, t.private.reportedSize = on, [4]int{}
	t.ReportSize()
}

func (t *Terminal) windowState() WindowState {
	if hook := t.options.Hooks.WindowState; hook != nil {
		return hook()
	}
	text := image.Rect(0, 0, t.cols*t.options.CellWidth, t.rows*t.options.CellHeight)
	return WindowState{Window: text, Display: text.Max}
}

func (t *Terminal) displayCells() image.Point {
	display := t.windowState().Display
	return image.Pt(display.X/t.options.CellWidth, display.Y/t.options.CellHeight)
}
