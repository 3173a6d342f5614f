package term

import "gxterm/langtag"

// Terminal is a screen with its scrollback, and the parser that writes on it.
type Terminal struct {
	cols, rows  int
	modes       Modes
	palette     Palette
	permissions Permissions
	lastMouse   position
	initial     struct{ palette Palette }
}

// New returns a blank terminal.
func New(o Options) *Terminal {
	return &Terminal{cols: o.Cols, rows: o.Rows, modes: DefaultModes(), palette: DefaultPalette()}
}

// Write interprets a program's output. It takes all of p and never fails.
func (t *Terminal) Write(p []byte) (int, error) { return len(p), nil }

// Size returns the size of the screen in cells.
func (t *Terminal) Size() (cols, rows int) { return t.cols, t.rows }

// Resize changes the size of the screen, and reflows it and the scrollback.
func (t *Terminal) Resize(cols, rows int) {}

// SetCellSize gives the size of a cell in pixels, after a change of font.
func (t *Terminal) SetCellSize(width, height int) {}

// SetModes changes the modes as a menu does: read Modes, change it, set it.
// It also ends a synchronized update that has timed out.
func (t *Terminal) SetModes(m Modes) {}

// SetCJKWidth says whether ambiguous characters written from now on are wide.
func (t *Terminal) SetCJKWidth(wide bool) {}

// SoftReset is DECSTR.
func (t *Terminal) SoftReset() {}

// Reset is RIS.
func (t *Terminal) Reset() {}

// ClearScrollback drops the lines above the screen.
func (t *Terminal) ClearScrollback() {}

// Directory returns the host and the decoded path of the last OSC 7.
func (t *Terminal) Directory() (host, path string) { return "", "" }

// Language returns the language that text written now would get.
func (t *Terminal) Language() langtag.Tag { return "" }

// FirstLine returns the oldest line of the scrollback, or ScreenTop if it is empty.
func (t *Terminal) FirstLine() Line { return 0 }

// ScreenTop returns the line in the first row of the screen.
func (t *Terminal) ScreenTop() Line { return 0 }

// LastLine returns the line in the last row of the screen.
func (t *Terminal) LastLine() Line { return 0 }

// Cursor returns where the cursor is.
func (t *Terminal) Cursor() Point { return Point{} }

// Snapshot fills f with a screenful from top, which is clamped to FirstLine..ScreenTop.
// Rows of f that have the right stamp are left alone.
func (t *Terminal) Snapshot(f *Frame, top Line) {}

// ReadLine fills l with line n, or empties it and returns false if there is no such line.
func (t *Terminal) ReadLine(n Line, l *LineText) bool { return false }

// ReadRow fills r with the cells of line n, or returns false if there is no such line.
func (t *Terminal) ReadRow(n Line, r *Row) bool { return false }

// LineInfo describes line n without reading its text.
func (t *Terminal) LineInfo(n Line) LineInfo { return LineInfo{} }

// Stamp returns the stamp of line n, or zero if there is no such line.
func (t *Terminal) Stamp(n Line) Stamp { return 0 }

// Link identifies an OSC 8 hyperlink. Cells of one link have equal values, and zero is none.
type Link uint32

// LinkTarget returns the untrusted URI of l, or "" if it has been forgotten.
func (t *Terminal) LinkTarget(l Link) string { return "" }

// Anchor is a point that follows its text through scrolling and reflow.
type Anchor struct{}

// NewAnchor starts to track p. Release the anchor when done with it.
func (t *Terminal) NewAnchor(p Point) *Anchor { return &Anchor{} }

// Point returns where the text is now. If it has scrolled away for good, or its
// screen was switched or reset, Point returns the nearest point and false.
func (a *Anchor) Point() (Point, bool) { return Point{}, false }

// Set moves the anchor to p.
func (a *Anchor) Set(p Point) {}

// Release ends the tracking.
func (a *Anchor) Release() {}

type position struct{ x, y int }

const csi = 0x9b

func (t *Terminal) beginReply(byte) []byte { return nil }
func (t *Terminal) send([]byte)            {}
func clamp(v, lo, hi int) int              { return max(lo, min(v, hi)) }
func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}
