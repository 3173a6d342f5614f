package app

import (
	"fmt"
	"image"
	"os"
	"time"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/sys/loop"
	"gxterm/internal/ui/icon"
	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/resources"
	"gxterm/term"
)

// settleTime is how long a window manager gets to grant a new size.
const settleTime = 250 * time.Millisecond

// layout keeps the window's pixels, the screen's cells and the tty's size in step.
type layout struct {
	layoutNeeds
	window *window.Window

	onCells    listeners // the number of cells or their size may have changed
	onResized  listeners // the number of cells has changed
	onArranged listeners // the window's size or the origin may have changed
	onExposed  event[image.Rectangle]
	onMapped   listeners
	onClosed   listeners

	// After the terminal has asked for a size, its cells have that size at once,
	// and the sizes that the window passes through on the way are ignored.
	settling *loop.Timer
	requests int
	// held reports whether the cells must keep their size for now. It may be nil.
	held func() bool

	shownCell image.Point // the size of a cell when the window was last fitted

	state *term.WindowState // kept for one batch of output
}

type layoutNeeds struct {
	cfg    *resources.Config
	conn   *xconn.Conn
	term   *term.Terminal
	cell   func() image.Point
	redraw func()
}

// newLayout creates the window.
func newLayout(needs layoutNeeds, hooks *term.Hooks) (l *layout, err error) {
	l = &layout{layoutNeeds: needs, shownCell: needs.cell()}
	hooks.Resize, hooks.WindowState = l.requestCells, l.windowState
	l.onResized.add(l.forgetState)
	if l.cfg.Colors.Transparency > 0 {
		l.conn.UseAlpha()
	}
	if size := l.grid().Pixels(l.term.Size()); l.limited(size) != size {
		cols, rows := l.grid().Cells(l.limited(size))
		l.term.Resize(cols, rows)
		if l.cfg.Window.Into == 0 { // There it asks for the whole parent.
			Warn(fmt.Errorf("geometry: too large for this screen; using %dx%d", cols, rows))
		}
	}
	l.window, err = l.createWindow()
	return l, err
}

// limited is a size that the picture can be kept for.
func (l *layout) limited(size image.Point) image.Point {
	return limitArea(size, image.Pt(int(l.conn.Screen.WidthInPixels), int(l.conn.Screen.HeightInPixels)))
}

func (l *layout) pixel(c term.RGB) uint32 { return l.conn.Pixel(c.R, c.G, c.B) }

func (l *layout) backgroundPixel(c term.RGB) uint32 {
	return l.conn.FadedPixel(c.R, c.G, c.B, l.cfg.Colors.Transparency)
}

// followBackground has the server paint what is not drawn yet in a frame's background colour.
func (l *layout) followBackground(f *term.Frame) {
	background := f.Palette.Background
	if f.ReverseVideo {
		background = f.Palette.Foreground
	}
	l.window.SetBackground(l.backgroundPixel(background))
}

// followFonts keeps the number of cells if their size has changed.
func (l *layout) followFonts() {
	if l.cell() != l.shownCell {
		l.shownCell = l.cell()
		l.keepCells()
	}
}

func (l *layout) barWidth() int {
	if !l.term.Modes().Scrollbar {
		return 0
	}
	return l.cfg.Scrollbar.Width + l.cfg.Scrollbar.Border
}

func (l *layout) grid() window.Grid {
	border := 2 * l.cfg.Window.InternalBorder
	return window.Grid{Cell: l.cell(), Extra: image.Pt(border+l.barWidth(), border)}
}

// origin is the corner of the first cell.
func (l *layout) origin() image.Point {
	border := l.cfg.Window.InternalBorder
	if l.cfg.Scrollbar.Right {
		return image.Pt(border, border)
	}
	return image.Pt(border+l.barWidth(), border)
}

// drawnSize is the size of the window, less a scrollbar on the right.
func (l *layout) drawnSize() image.Point {
	size := l.window.Size()
	if l.cfg.Scrollbar.Right {
		size.X -= l.barWidth()
	}
	return size
}

func (l *layout) createWindow() (*window.Window, error) {
	cfg := &l.cfg.Window
	var states []window.State
	if cfg.Fullscreen.Enabled() {
		states = append(states, window.Fullscreen)
	} else if cfg.Maximized {
		states = append(states, window.MaximizedVertically, window.MaximizedHorizontally)
	}
	g, colors := cfg.Geometry, &l.cfg.Colors
	return window.Create(l.conn, window.Options{
		Name: cfg.Name, Class: cfg.Class, Title: cfg.Title, IconName: cfg.IconName,
		Command: os.Args, Icon: icon.Property(), Locale: localeName(), StartupID: takeStartupID(),
		Into: xproto.Window(cfg.Into), Size: l.grid().Pixels(l.term.Size()),
		Grid: l.grid(), ResizeByPixel: cfg.ResizeByPixel,
		Placement: window.Placement{
			UserSize: g.HasSize, UserPosition: g.HasPosition,
			Offset: image.Pt(g.X, g.Y), FromRight: g.XNegative, FromBottom: g.YNegative,
		},
		BorderWidth: cfg.BorderWidth, Border: l.pixel(rgb(colors.Border)), Background: l.backgroundPixel(rgb(colors.Background)),
		Iconic: cfg.Iconic, States: states,
		Events: window.Events{
			Resized: func(image.Point) { l.arrange() },
			Exposed: l.onExposed.call,
			Mapped:  l.onMapped.call,
			Closed:  l.onClosed.call,
		},
	})
}

// takeStartupID returns the launcher's name for this start, which no child may inherit.
func takeStartupID() string {
	const name = "DESKTOP_STARTUP_ID"
	defer os.Unsetenv(name)
	return os.Getenv(name)
}

// arrange fits everything to the window as it is now.
func (l *layout) arrange() {
	if l.requests == 0 && !l.settling.Pending() && (l.held == nil || !l.held()) {
		l.setCells(l.grid().Cells(l.limited(l.window.Size())))
	}
	l.onArranged.call()
	l.redraw()
}

func (l *layout) setCells(cols, rows int) {
	cols, rows = min(cols, term.MaxSize), min(rows, term.MaxSize)
	if oldCols, oldRows := l.term.Size(); cols != oldCols || rows != oldRows {
		l.term.Resize(cols, rows)
		l.onResized.call()
	}
	l.onCells.call()
}

// requestCells asks for a window that holds so many cells.
func (l *layout) requestCells(cols, rows int) { l.requestSize(l.grid().Pixels(cols, rows)) }

func (l *layout) requestSize(size image.Point) {
	// A program must not make the server allocate a window many screens large.
	size.X, size.Y = min(size.X, 4*int(l.conn.Screen.WidthInPixels)), min(size.Y, 4*int(l.conn.Screen.HeightInPixels))
	size = l.limited(size)
	l.setCells(l.grid().Cells(size))
	if !l.window.Fills() {
		l.window.Resize(size)
	}
	l.forgetState()
	l.requests++
	l.conn.Fence().Then(func([]byte, error) {
		l.requests--
		l.settling.Stop()
		l.settling = l.conn.Loop.After(settleTime, l.arrange)
	})
}

// keepCells follows a change of the font or the scrollbar by resizing the window.
// A maximized one keeps its size instead: a request would be refused, or would
// become the size that the window manager restores.
func (l *layout) keepCells() {
	l.window.SetGrid(l.grid())
	size := l.grid().Pixels(l.term.Size())
	across, down := l.window.Stretched()
	if across {
		size.X = l.window.Size().X
	}
	if down {
		size.Y = l.window.Size().Y
	}
	if !across || !down {
		l.requestSize(size)
	}
	l.arrange()
}

// setStates maximizes the window or the like. Where no window manager has a say,
// the new size is in force before any more output is read.
func (l *layout) setStates(on bool, states ...window.State) {
	l.window.SetStates(on, states...)
	l.settling.Stop()
	l.setCells(l.grid().Cells(l.window.Bounds().Size()))
}

// windowState serves window reports. A flood of them costs one look at the server.
func (l *layout) windowState() term.WindowState {
	if l.state == nil {
		w, screen := l.window, l.conn.Screen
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
