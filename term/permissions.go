package term

import (
	"fmt"
	"path"
	"strconv"
	"strings"
)

// Permissions says what a program may do beyond drawing on the screen.
type Permissions struct {
	// DeniedWindowOps is xterm's disallowedWindowOps, or empty for its
	// allowWindowOps. It includes setting and reading selections.
	DeniedWindowOps WindowOps
	Title           bool // set the title and the icon name
	Color           bool // change the dynamic colours, and read any colour
	LockPalette     bool // may not change the indexed and special colours
	Font            bool // change and read the font
	Termcap         bool // read terminfo capabilities
	Mouse           bool // get mouse and focus reports
}

// DefaultPermissions denies moving and resizing the window, and reading its
// place, its titles, the screen, the font and the selections.
func DefaultPermissions() Permissions {
	const allowed = 1<<opGetSizePixels | 1<<opGetSizeChars | 1<<opPushTitle | 1<<opPopTitle | OpSetSelection
	return Permissions{DeniedWindowOps: allWindowOps &^ allowed, Title: true, Color: true, Termcap: true, Mouse: true}
}

// Permissions returns what programs may do.
func (t *Terminal) Permissions() Permissions { return t.permissions }

// SetPermissions changes what programs may do.
func (t *Terminal) SetPermissions(p Permissions) { t.permissions = p }

// WindowOps is a set of the operations that disallowedWindowOps names.
type WindowOps uint32

// The operations of OSC 52.
const (
	OpGetSelection WindowOps = 1 << opGetSelection
	OpSetSelection WindowOps = 1 << opSetSelection
)

// windowOp is a bit of WindowOps. Up to 24 it is the parameter of XTWINOPS.
type windowOp uint8

const (
	opSetSizeChars  windowOp = 8
	opGetSizePixels windowOp = 14
	opGetSizeChars  windowOp = 18
	opGetScreenSize windowOp = 19
	opPushTitle     windowOp = 22
	opPopTitle      windowOp = 23
	opSetLines      windowOp = 24
	opGetSelection  windowOp = 26
	opSetSelection  windowOp = 27
	opGetChecksum   windowOp = 28
	opSetChecksum   windowOp = 29

	allWindowOps WindowOps = 1<<len(windowOpNames) - 2
)

var windowOpNames = [...]string{
	1: "RestoreWin", "MinimizeWin", "SetWinPosition", "SetWinSizePixels", "RaiseWin", "LowerWin",
	"RefreshWin", "SetWinSizeChars", "MaximizeWin", "FullscreenWin", "GetWinState",
	13: "GetWinPosition", "GetWinSizePixels",
	18: "GetWinSizeChars", "GetScreenSizeChars", "GetIconTitle", "GetWinTitle", "PushTitle", "PopTitle",
	"SetWinLines", "SetXprop", "GetSelection", "SetSelection", "GetChecksum", "SetChecksum",
}

// ParseWindowOps reads a list in the form of xterm's disallowedWindowOps:
// numbers, and names in any case with the wildcards * and ?, between commas.
// A leading ~ takes an item out again. On an error the set holds all the
// items that were understood.
func ParseWindowOps(list string) (WindowOps, error) {
	var ops WindowOps
	var err error
	for _, item := range strings.FieldsFunc(list, func(r rune) bool { return r == ',' || r <= ' ' }) {
		pattern, remove := strings.CutPrefix(strings.ToLower(item), "~")
		var matched WindowOps
		for op := 1; op < len(windowOpNames); op++ {
			if ok, _ := path.Match(pattern, strings.ToLower(windowOpNames[op])); ok || pattern == strconv.Itoa(op) {
				matched |= 1 << op
			}
		}
		switch {
		case matched == 0:
			err = fmt.Errorf("%q is not a window operation", item)
		case remove:
			ops &^= matched
		default:
			ops |= matched
		}
	}
	return ops, err
}

func (t *Terminal) allows(op windowOp) bool { return t.permissions.DeniedWindowOps&(1<<op) == 0 }
