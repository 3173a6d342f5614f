package app

import (
	"image"
	"os"
	"time"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/sys/loop"
	"gxterm/internal/ui/icon"
	"gxterm/internal/ui/scrollbar"
	"gxterm/internal/x11/window"
	"gxterm/term"
)

// settleTime is how long a window manager gets to grant a new size.
const settleTime = 250 * time.Millisecond

// layout keeps the window's pixels, the screen's cells and the tty's size in step.
type layout struct {
	app *app
	bar *scrollbar.Bar // nil until it is first shown

	// After the terminal has asked for a size, its cells have that size at once,
	// and the sizes that the window passes through on the way are ignored.
	settling *loop.Timer
	requests int

	state *term.WindowState // kept for one batch of output
}

func newLayout(a *app) *layout {
	l := &layout{app: a}
	a.onOutput.add(l.forgetState)
	return l
}

func (l *layout) barWidth() int {
	if !l.app.term.Modes().Scrollbar {
		return 0
	}
	return l.app.cfg.Scrollbar.Width + l.app.cfg.Scrollbar.Border
}

func (l *layout) grid() window.Grid {
	border := 2 * l.app.cfg.Window.InternalBorder
	return window.Grid{Cell: l.app.fonts.cell(), Extra: image.Pt(border+l.barWidth(), border)}
}

// origin is the corner of the first cell.
func (l *layout) origin() image.Point {
	border := l.app.cfg.Window.InternalBorder
	if l.app.cfg.Scrollbar.Right {
		return image.Pt(border, border)
	}
	return image.Pt(border+l.barWidth(), border)
}

func (l *layout) createWindow() (*window.Window, error) {
	a, cfg := l.app, &l.app.cfg.Window
	var states []window.State
	if cfg.Fullscreen.Enabled() {
		states = append(states, window.Fullscreen)
	} else if cfg.Maximized {
		states = append(states, window.MaximizedVertically, window.MaximizedHorizontally)
	}
	g, colors := cfg.Geometry, &a.cfg.Colors
	return window.Create(a.conn, window.Options{
		Name: cfg.Name, Class: cfg.Class, Title: cfg.Title, IconName: cfg.IconName,
		Command: os.Args, Icon: icon.Property(), Locale: localeName(),
		Into: xproto.Window(cfg.Into), Size: l.grid().Pixels(a.term.Size()),
		Grid: l.grid(), ResizeByPixel: cfg.ResizeByPixel,
		Placement: window.Placement{
			UserSize: g.HasSize, UserPosition: g.HasPosition,
			Offset: image.Pt(g.X, g.Y), FromRight: g.XNegative, FromBottom: g.YNegative,
		},
		BorderWidth: cfg.BorderWidth, Border: a.pixel(rgb(colors.Border)), Background: a.pixel(rgb(colors.Background)),
		Iconic: cfg.Iconic, States: states,
		Events: window.Events{
			Resized: func(image.Point) { l.arrange() },
			Exposed: func(area image.Rectangle) { a.display.expose(area) },
			Mapped:  a.program.start,
			Closed:  a.close,
		},
	})
}

// arrange fits everything to the window as it is now.
func (l *layout) arrange() {
	a := l.app
	if l.requests == 0 && !l.settling.Pending() {
		l.setCells(l.grid().Cells(a.window.Size()))
	}
	l.placeBar()
	a.display.resize(a.window.Size(), l.origin())
	a.pacer.redraw()
}

func (l *layout) setCells(cols, rows int) {
	a := l.app
	cols, rows = min(cols, term.MaxSize), min(rows, term.MaxSize)
	if oldCols, oldRows := a.term.Size(); cols != oldCols || rows != oldRows {
		a.term.Resize(cols, rows)
		a.onOutput.call()
	}
	a.program.resize()
}

// requestCells asks for a window that holds so many cells.
func (l *layout) requestCells(cols, rows int) { l.requestSize(l.grid().Pixels(cols, rows)) }

func (l *layout) requestSize(size image.Point) {
	a := l.app
	// A program must not make the server allocate a window many screens large.
	size.X, size.Y = min(size.X, 4*int(a.conn.Screen.WidthInPixels)), min(size.Y, 4*int(a.conn.Screen.HeightInPixels))
	l.setCells(l.grid().Cells(size))
	if a.cfg.Window.Into == 0 {
		a.window.Resize(size)
	}
	l.forgetState()
	l.requests++
	a.conn.Fence().Then(func([]byte, error) {
		l.requests--
		l.settling.Stop()
		l.settling = a.loop.After(settleTime, l.arrange)
	})
}

// keepCells follows a change of the font or the scrollbar by resizing the window.
func (l *layout) keepCells() {
	l.app.window.SetGrid(l.grid())
	l.requestCells(l.app.term.Size())
	l.arrange()
}

// setStates maximizes the window or the like. Where no window manager has a say,
// the new size is in force before any more output is read.
func (l *layout) setStates(on bool, states ...window.State) {
	l.app.window.SetStates(on, states...)
	l.settling.Stop()
	l.setCells(l.grid().Cells(l.app.window.Bounds().Size()))
}

// windowState serves window reports. A flood of them costs one look at the server.
func (l *layout) windowState() term.WindowState {
	if l.state == nil {
		w, screen := l.app.window, l.app.conn.Screen
		l.state = &term.WindowState{
			Iconified: w.Iconified(),
			Window:    w.Bounds(),
			Text:      w.Inside().Add(l.origin()),
			Display:   image.Pt(int(screen.WidthInPixels), int(screen.HeightInPixels)),
		}
	}
	return *l.state
}

func (l *layout) forgetState() { l.state = nil }

func (l *layout) placeBar() {
	a, cfg := l.app, &l.app.cfg.Scrollbar
	if l.barWidth() == 0 {
		if l.bar != nil {
			l.bar.Hide()
		}
		return
	}
	if l.bar == nil {
		l.bar = scrollbar.New(a.conn, a.window.ID, scrollbar.Options{
			Width: cfg.Width, Border: cfg.Border, Right: cfg.Right,
			Foreground: rgb(cfg.Foreground), Background: rgb(cfg.Background),
			ScrollBy: func(pixels int) { a.viewport.scrollByPixels(pixels) },
			JumpTo:   a.viewport.scrollToFraction,
		})
	}
	l.bar.Fit(a.window.Size())
}
