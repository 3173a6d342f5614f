// Package toplevel is the terminal's window as a whole: its size in pixels and
// cells, its titles, its focus, and requests to the window manager.
package toplevel

import (
	"fmt"
	"image"
	"os"
	"time"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/encoding/charset"
	"gxterm/internal/host/emulation"
	"gxterm/internal/sys/event"
	"gxterm/internal/sys/loop"
	"gxterm/internal/sys/notice"
	"gxterm/internal/ui/icon"
	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/resources"
	"gxterm/term"
)

// settleTime is how long a window manager gets to grant a new size.
const settleTime = 250 * time.Millisecond

// Layout keeps the window's pixels, the screen's cells and the tty's size in step.
type Layout struct {
	needs  LayoutNeeds
	Window *window.Window

	OnCells    event.Listeners // the number of cells or their size may have changed
	OnResized  event.Listeners // the number of cells has changed
	OnArranged event.Listeners // the window's size or the origin may have changed
	OnExposed  event.Of[image.Rectangle]
	OnMapped   event.Listeners
	OnClosed   event.Listeners

	// After the terminal has asked for a size, its cells have that size at once,
	// and the sizes that the window passes through on the way are ignored.
	settling *loop.Timer
	requests int
	// Held reports whether the cells must keep their size for now. It may be nil.
	Held func() bool

	shownGrid window.Grid // the cell size and borders for which the window was last sized
	// A larger font can cost cells at the edge of the screen, and a smaller one gives them back.
	// wanted is the columns and rows before that, and granted those after it.
	wanted, granted image.Point

	state *term.WindowState // kept for one batch of output
}

type LayoutNeeds struct {
	Cfg       *resources.Window
	Colors    *resources.Colors
	Scrollbar *resources.Scrollbar
	Conn      *xconn.Conn
	Term      *term.Terminal
	Cell      func() image.Point
	Redraw    func()
}

// NewLayout creates the window.
func NewLayout(needs LayoutNeeds, hooks *term.Hooks) (l *Layout, err error) {
	l = &Layout{needs: needs}
	l.shownGrid = l.grid()
	hooks.Resize, hooks.WindowState = l.requestCells, l.windowState
	l.OnResized.Add(l.ForgetState)
	if l.needs.Colors.Transparency > 0 {
		l.needs.Conn.UseAlpha()
	}
	if size := l.grid().Pixels(l.needs.Term.Size()); l.limited(size) != size {
		cols, rows := l.grid().Cells(l.limited(size))
		l.needs.Term.Resize(cols, rows)
		if l.needs.Cfg.Into == 0 { // With -into, a huge geometry is how scripts ask to fill the parent.
			notice.Warn(fmt.Errorf("geometry: too large for this screen; using %dx%d", cols, rows))
		}
	}
	l.Window, err = l.createWindow()
	return l, err
}

// limited cuts a window's size down so that its pixmap does not exhaust the server's memory.
func (l *Layout) limited(size image.Point) image.Point {
	return limitArea(size, image.Pt(int(l.needs.Conn.Screen.WidthInPixels), int(l.needs.Conn.Screen.HeightInPixels)))
}

func (l *Layout) pixel(c term.RGB) uint32 { return l.needs.Conn.Pixel(c.R, c.G, c.B) }

func (l *Layout) backgroundPixel(c term.RGB) uint32 {
	return l.needs.Conn.FadedPixel(c.R, c.G, c.B, l.needs.Colors.Transparency)
}

// FollowBackground has the server paint what is not drawn yet in a frame's background colour.
func (l *Layout) FollowBackground(f *term.Frame) {
	background := f.Palette.Background
	if f.ReverseVideo {
		background = f.Palette.Foreground
	}
	l.Window.SetBackground(l.backgroundPixel(background))
}

// FollowFonts resizes the window if the size of a cell or of the border has changed.
func (l *Layout) FollowFonts() {
	if l.grid() != l.shownGrid {
		l.keepCells()
	}
}

// FollowConfig takes up resources that have been read again.
func (l *Layout) FollowConfig() {
	l.Window.SetBorder(l.pixel(emulation.RGB(l.needs.Colors.Border)))
	l.Window.SetResizeByPixel(l.needs.Cfg.ResizeByPixel)
	l.FollowFonts()
	l.Arrange()
}

// FollowModes makes room for a scrollbar that has been turned on, or takes it back.
func (l *Layout) FollowModes(old term.Modes) {
	if l.ForgetState(); l.needs.Term.Modes().Scrollbar != old.Scrollbar {
		l.keepCells()
	}
}

func (l *Layout) barWidth() int {
	if !l.needs.Term.Modes().Scrollbar {
		return 0
	}
	return l.needs.Scrollbar.Width + l.needs.Scrollbar.Border
}

func (l *Layout) grid() window.Grid {
	border := 2 * l.needs.Cfg.InternalBorder
	return window.Grid{Cell: l.needs.Cell(), Extra: image.Pt(border+l.barWidth(), border)}
}

// Origin is the corner of the first cell.
func (l *Layout) Origin() image.Point {
	border := l.needs.Cfg.InternalBorder
	if l.needs.Scrollbar.Right {
		return image.Pt(border, border)
	}
	return image.Pt(border+l.barWidth(), border)
}

// DrawnSize is the size of the window, less a scrollbar on the right.
func (l *Layout) DrawnSize() image.Point {
	size := l.Window.Size()
	if l.needs.Scrollbar.Right {
		size.X -= l.barWidth()
	}
	return size
}

func (l *Layout) createWindow() (*window.Window, error) {
	cfg := l.needs.Cfg
	var states []window.State
	if cfg.Fullscreen.Enabled() {
		states = append(states, window.Fullscreen)
	} else if cfg.Maximized {
		states = append(states, window.MaximizedVertically, window.MaximizedHorizontally)
	}
	g, colors := cfg.Geometry, l.needs.Colors
	return window.Create(l.needs.Conn, window.Options{
		Name: cfg.Name, Class: cfg.Class, Title: cfg.Title, IconName: cfg.IconName,
		Command: os.Args, Icon: icon.Property(), Locale: charset.LocaleName(), StartupID: takeStartupID(),
		Into: xproto.Window(cfg.Into), Size: l.grid().Pixels(l.needs.Term.Size()),
		Grid: l.grid(), ResizeByPixel: cfg.ResizeByPixel,
		Placement: window.Placement{
			UserSize: g.HasSize, UserPosition: g.HasPosition,
			Offset: image.Pt(g.X, g.Y), FromRight: g.XNegative, FromBottom: g.YNegative,
		},
		BorderWidth: cfg.BorderWidth, Border: l.pixel(emulation.RGB(colors.Border)), Background: l.backgroundPixel(emulation.RGB(colors.Background)),
		Iconic: cfg.Iconic, States: states,
		Events: window.Events{
			Resized: func(image.Point) { l.Arrange() },
			Exposed: l.OnExposed.Call,
			Mapped:  l.OnMapped.Call,
			Closed:  l.OnClosed.Call,
		},
	})
}

// takeStartupID returns the launcher's name for this start, which no child may inherit.
func takeStartupID() string {
	const name = "DESKTOP_STARTUP_ID"
	defer os.Unsetenv(name)
	return os.Getenv(name)
}

// Arrange fits everything to the window as it is now.
func (l *Layout) Arrange() {
	if l.requests == 0 && !l.settling.Pending() && (l.Held == nil || !l.Held()) {
		l.setCells(l.grid().Cells(l.limited(l.Window.Size())))
	}
	l.OnArranged.Call()
	l.needs.Redraw()
}

func (l *Layout) setCells(cols, rows int) {
	cols, rows = min(cols, term.MaxSize), min(rows, term.MaxSize)
	if oldCols, oldRows := l.needs.Term.Size(); cols != oldCols || rows != oldRows {
		l.needs.Term.Resize(cols, rows)
		l.OnResized.Call()
	}
	l.OnCells.Call()
}

// requestCells asks for a window that holds so many cells.
func (l *Layout) requestCells(cols, rows int) { l.requestSize(l.grid().Pixels(cols, rows)) }

func (l *Layout) requestSize(size image.Point) { l.resizeBy(l.Window.Resize, size) }

// resizeBy gives the cells a size at once, and has resize ask for it for the window.
func (l *Layout) resizeBy(resize func(image.Point), size image.Point) {
	// A program must not make the server allocate a window many screens large.
	size.X, size.Y = min(size.X, 4*int(l.needs.Conn.Screen.WidthInPixels)), min(size.Y, 4*int(l.needs.Conn.Screen.HeightInPixels))
	size = l.limited(size)
	l.setCells(l.grid().Cells(size))
	if !l.Window.Fills() {
		resize(size)
	}
	l.ForgetState()
	l.requests++
	l.needs.Conn.Fence().Then(func([]byte, error) {
		l.requests--
		l.settling.Stop()
		l.settling = l.needs.Conn.Loop.After(settleTime, l.Arrange)
	})
}

// keepCells follows a change of the font, the border or the scrollbar by resizing the
// window, as far as the work area allows. A maximized one keeps its size instead: a
// request would be refused, or would become the size that the window manager restores.
func (l *Layout) keepCells() {
	grid := l.grid()
	l.shownGrid = grid
	l.Window.SetGrid(grid)
	if across, down := l.Window.Stretched(); !across || !down {
		if cells := image.Pt(l.needs.Term.Size()); cells != l.granted { // The user or a program has chosen a size since.
			l.wanted = cells
		}
		room := l.Window.Room()
		cols, rows := grid.Cells(room.Size())
		size := grid.Pixels(min(l.wanted.X, cols), min(l.wanted.Y, rows))
		if across {
			size.X = l.Window.Size().X
		}
		if down {
			size.Y = l.Window.Size().Y
		}
		l.resizeBy(func(size image.Point) { l.Window.ResizeWithin(room, size) }, size)
		l.granted = image.Pt(l.needs.Term.Size())
	}
	l.Arrange()
}

// setStates maximizes the window or the like. Where no window manager has a say,
// the new size is in force before any more output is read.
func (l *Layout) setStates(on bool, states ...window.State) {
	l.Window.SetStates(on, states...)
	l.settling.Stop()
	l.setCells(l.grid().Cells(l.Window.Bounds().Size()))
}

// windowState serves window reports. A flood of them costs one look at the server.
func (l *Layout) windowState() term.WindowState {
	if l.state == nil {
		w, screen := l.Window, l.needs.Conn.Screen
		l.state = &term.WindowState{
			Iconified: w.Iconified(),
			Window:    w.Bounds(),
			Text:      w.Inside().Add(l.Origin()),
			Display:   image.Pt(int(screen.WidthInPixels), int(screen.HeightInPixels)),
		}
	}
	return *l.state
}

func (l *Layout) ForgetState() { l.state = nil }
