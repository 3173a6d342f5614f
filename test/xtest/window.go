package xtest

import (
	"image"
	"slices"
	"strconv"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"
)

// innerBorder is the default space between a terminal's edge and its cells.
const innerBorder = 2

// Window is any window on the server. Rows and columns count from 0.
type Window struct {
	ID xproto.Window

	s *Server
}

// Window wraps an id.
func (s *Server) Window(id xproto.Window) *Window { return &Window{ID: id, s: s} }

// Root is the root window.
func (s *Server) Root() *Window { return s.Window(s.Conn.Screen.Root) }

// WindowOf waits for a viewable window that has the process's _NET_WM_PID.
func (s *Server) WindowOf(p *Process) (found *Window) {
	s.t.Helper()
	s.WaitFor("a window of "+p.String(), func() bool {
		found = s.Root().find(func(w *Window) bool {
			return slices.Equal(w.Numbers("_NET_WM_PID"), []uint32{uint32(p.Pid)}) && w.Viewable()
		})
		return found != nil
	})
	return found
}

func (w *Window) find(match func(*Window) bool) *Window {
	if match(w) {
		return w
	}
	for _, child := range w.Children() {
		if found := child.find(match); found != nil {
			return found
		}
	}
	return nil
}

// Children lists the window's children, from the bottom of the stack up.
func (w *Window) Children() (children []*Window) {
	if tree, err := xproto.QueryTree(w.s.Conn.X, w.ID).Reply(); err == nil {
		for _, id := range tree.Children {
			children = append(children, w.s.Window(id))
		}
	}
	return children
}

// Viewable reports whether the window exists and is mapped, as are its parents.
func (w *Window) Viewable() bool {
	a, err := xproto.GetWindowAttributes(w.s.Conn.X, w.ID).Reply()
	return err == nil && a.MapState == xproto.MapStateViewable
}

// Bounds is the inside of the window, in the root's coordinates.
func (w *Window) Bounds() image.Rectangle {
	w.s.t.Helper()
	c := w.s.Conn
	g, err := xproto.GetGeometry(c.X, xproto.Drawable(w.ID)).Reply()
	w.s.check(err)
	at, err := xproto.TranslateCoordinates(c.X, w.ID, c.Screen.Root, 0, 0).Reply()
	w.s.check(err)
	return image.Rect(0, 0, int(g.Width), int(g.Height)).Add(image.Pt(int(at.DstX), int(at.DstY)))
}

// Property returns a property's bytes, "" if there is none.
func (w *Window) Property(name string) string {
	c := w.s.Conn
	p, err := xproto.GetProperty(c.X, false, w.ID, c.Atom(name), xproto.AtomAny, 0, 1<<24).Reply()
	if err != nil {
		return ""
	}
	return string(p.Value)
}

// Numbers returns a property of format 32.
func (w *Window) Numbers(name string) (numbers []uint32) {
	for p := []byte(w.Property(name)); len(p) >= 4; p = p[4:] {
		numbers = append(numbers, xgb.Get32(p))
	}
	return numbers
}

// CellSize is a terminal's cell in pixels, as its size hints give it.
func (w *Window) CellSize() image.Point {
	w.s.t.Helper()
	hints := w.Numbers("WM_NORMAL_HINTS")
	if len(hints) < 11 {
		w.s.t.Fatalf("window %#x has no size hints", w.ID)
	}
	return image.Pt(int(hints[9]), int(hints[10]))
}

// Cells is where n cells of a row lie in the window, given the default inner
// border and no scrollbar on the left.
func (w *Window) Cells(col, row, n int) image.Rectangle {
	cell := w.CellSize()
	return image.Rect(col*cell.X, row*cell.Y, (col+n)*cell.X, (row+1)*cell.Y).Add(image.Pt(innerBorder, innerBorder))
}

// Resize asks for a size in pixels.
func (w *Window) Resize(width, height int) {
	w.s.t.Helper()
	w.s.check(xproto.ConfigureWindowChecked(w.s.Conn.X, w.ID, xproto.ConfigWindowWidth|xproto.ConfigWindowHeight,
		[]uint32{uint32(width), uint32(height)}).Check())
}

// ResizeCells asks for the size that holds so many cells.
func (w *Window) ResizeCells(cols, rows int) {
	w.s.t.Helper()
	corner := w.Cells(0, rows-1, cols).Max
	w.Resize(corner.X+innerBorder, corner.Y+innerBorder)
}

// Focus gives the window the keyboard.
func (w *Window) Focus() {
	w.s.t.Helper()
	w.s.check(xproto.SetInputFocusChecked(w.s.Conn.X, xproto.InputFocusPointerRoot, w.ID, xproto.TimeCurrentTime).Check())
}

// Key focuses the window and presses keys, named as for xdotool: "ctrl+c".
func (w *Window) Key(keys ...string) {
	w.s.t.Helper()
	w.Focus()
	w.s.Xdotool(append([]string{"key", "--delay", "0"}, keys...)...)
}

// Type focuses the window and types text. "\r" is the Return key.
func (w *Window) Type(text string) {
	w.s.t.Helper()
	w.Focus()
	w.s.Xdotool("type", "--delay", "0", "--", text)
}

// MoveTo puts the pointer in the left half of a cell.
func (w *Window) MoveTo(col, row int) {
	w.s.t.Helper()
	cell := w.Cells(col, row, 1)
	w.MoveToPixel(cell.Min.Add(image.Pt(cell.Dx()/4, cell.Dy()/2)))
}

// MoveToPixel puts the pointer at a point, which may lie outside the window.
func (w *Window) MoveToPixel(p image.Point) {
	w.s.t.Helper()
	w.s.check(xproto.WarpPointerChecked(w.s.Conn.X, 0, w.ID, 0, 0, 0, 0, int16(p.X), int16(p.Y)).Check())
}

// Click clicks a button on a cell. Buttons 4 and 5 are the wheel.
func (w *Window) Click(button, col, row int) {
	w.s.t.Helper()
	w.MoveTo(col, row)
	w.s.Xdotool("click", "--delay", "0", strconv.Itoa(button))
}

// Drag presses button 1 on one cell and lets go on another.
func (w *Window) Drag(fromCol, fromRow, toCol, toRow int) {
	w.s.t.Helper()
	w.MoveTo(fromCol, fromRow)
	w.s.Xdotool("mousedown", "1")
	w.MoveTo(toCol, toRow)
	w.s.Xdotool("mouseup", "1")
}

// Xdotool runs xdotool, for what the helpers above lack: "keydown", "shift".
func (s *Server) Xdotool(args ...string) {
	s.t.Helper()
	s.Run("xdotool", args...)
}

// WindowManager starts openbox and waits until it manages windows.
func (s *Server) WindowManager() *Process {
	s.t.Helper()
	ready := s.WriteFile(".openbox-ready", "#!/bin/sh\nrm \"$0\"\n")
	p := s.Spawn("openbox", "--sm-disable", "--startup", ready)
	s.WaitFor("openbox", func() bool { return !exists(ready) })
	return p
}
