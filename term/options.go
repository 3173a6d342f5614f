package term

import "gxterm/langtag"

// MaxSize is the greatest number of columns, and of rows.
const MaxSize = 4096

// Options configures a new [Terminal]. The zero value gives 80 by 24 cells in
// UTF-8, with xterm's defaults and no scrollback.
type Options struct {
	Cols, Rows int
	Scrollback int // lines kept above the screen
	// CellWidth and CellHeight are in pixels, for images and size reports.
	CellWidth, CellHeight int

	Hooks Hooks

	// Modes and Palette are the state at the start and after a reset. Nil
	// stands for DefaultModes, DefaultPalette and DefaultPermissions.
	Modes       *Modes
	Palette     *Palette
	Permissions *Permissions

	// Model is the DEC terminal to act as, such as 220. Zero, or a later one, is 420.
	Model int
	// LockUTF8 ignores ESC % @, KeepScrollback ignores ED 3, and SixelAtOrigin
	// starts with DECSDM set.
	LockUTF8, KeepScrollback, SixelAtOrigin bool

	// TabWraps starts with mode 41 set, SixelCursorRight with 8452 set, and
	// SharedRegisters with 1070 reset.
	TabWraps, SixelCursorRight, SharedRegisters bool
	// TitleModes and Checksum are the first flags of XTSMTITLE and XTCHECKSUM.
	TitleModes, Checksum int
	// BellOnReset rings at RIS. LowerLeft makes ESC F go to the lower left corner.
	// ControlsEndStrings gives up a control string at a control from BS to SI.
	BellOnReset, LowerLeft, ControlsEndStrings bool
	// ScrollForErase saves the screen before ED erases all of it. ScrollForAlternate
	// does so when a program asks for the alternate screen and may not have it.
	ScrollForErase, ScrollForAlternate PageScroll

	// NoReflow makes a resize leave lines wrapped as they were, as xterm does.
	NoReflow bool

	// KeepTabs records where tabs have passed over empty cells: see Span.Tab.
	KeepTabs bool

	// Eviction chooses the language that leaves a full cache.
	Eviction langtag.Policy
	// CJKWidth makes characters of ambiguous East Asian width wide.
	CJKWidth bool
	// LinuxCharsets designates character sets as the Linux console does.
	LinuxCharsets bool
	// NoCharsetsInUTF8 ignores the choice of any set but ASCII while in UTF-8.
	NoCharsetsInUTF8 bool
	// UserMap is the Linux console's user-defined set. Nil maps each byte to
	// U+F000 plus its value.
	UserMap *[256]rune

	Title, IconName string // what title reports give until a program sets them
	Answerback      string // the reply to ENQ
	TermName        string // for XTGETTCAP; "xterm-256color" if empty
	Version         string // for XTVERSION; "gxterm" if empty
}

// Hooks connects a terminal to the world. Any of them may be nil. They run
// inside the terminal's methods and may call any method but Write. A byte
// slice that a hook is given is valid only until it returns.
type Hooks struct {
	// Reply takes bytes for the program: one whole answer or report to a call.
	// It must not block, and may drop them if the program does not read.
	Reply func(p []byte)
	Bell  func()

	// Title and IconName are given valid UTF-8 free of controls and tags.
	Title    func(title string)
	IconName func(name string)

	// Resize asks for a new size in cells. To grant it, call Terminal.Resize,
	// best before returning, since the output that follows assumes that size.
	// With no hook the terminal resizes itself.
	Resize func(cols, rows int)
	// Window asks for a change to the window.
	Window func(WindowRequest)
	// WindowState is asked for the facts that window reports give.
	WindowState func() WindowState

	// SetSelection is OSC 52. Targets holds one or more of the letters c
	// (clipboard), p (primary), q (secondary), s (the configured one) and the
	// digits 0 to 7 (cut buffers). Empty text clears them.
	SetSelection func(targets string, text []byte)
	// GetSelection asks for the first of targets that has text. Call reply
	// once, now or later, with no text if there is none.
	GetSelection func(targets string, reply func(text []byte))
	// SelectionRefused tells of a read that is not permitted. With this hook the
	// program is answered that there is no text; without it, not at all.
	SelectionRefused func()

	// SetFont and Font serve OSC 50. A name is untrusted, and may be a menu
	// index such as "#2" or "#+1".
	SetFont func(name string)
	Font    func() string

	// Print asks for lines to go to the printer: see Terminal.AppendPrintout.
	// PrintByte takes the output while the printer mode is PrinterOnly. Both are
	// nil if there is no printer.
	Print     func(Printout)
	PrintByte func(b byte)
	// Dump asks for a picture of the screen in a file.
	Dump func(DumpFormat)

	// Notify asks for a notification on the desktop.
	Notify func(Notification)

	// ReadImage serves the kitty graphics protocol: it returns size bytes of a
	// file from an offset, or the rest if size is zero, or nil. The name is
	// untrusted. With no hook, pictures come only in the output itself.
	// It may be called by the work that Offload is given.
	ReadImage func(medium ImageMedium, name string, offset, size int64) []byte
	// Offload is given slow work on a picture, which may run on any goroutine. When that
	// has ended, call done as if it were Write, and write nothing before then: WriteUntil
	// can stop at once. With no hook, the work is part of Write.
	Offload func(work, done func())
	// After asks for a task to be called later as if it were Write, unless cancel has been.
	// With no hook, animations stand still and an unfinished picture waits for ever.
	After func(milliseconds int, task func()) (cancel func())
	// Freed hears that the memory of some pictures is garbage.
	Freed func(bytes int)

	// Mark hears of each OSC 133 mark, with the cursor where it was made.
	Mark func(Marks)

	// ModesChanged follows a program's change to anything in Modes. When
	// Synchronized has just changed, the screen is a finished picture.
	ModesChanged func(old Modes)
}
