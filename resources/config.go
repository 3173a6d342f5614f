package resources

import (
	"time"

	"gxterm/langtag"
)

// Config is every setting of one terminal. Each field holds a valid value: the
// user's, or else the default. A comment names the resource where the field's
// name does not.
type Config struct {
	Process   Process
	Window    Window
	Scroll    Scroll
	Scrollbar Scrollbar
	Menu      Menu
	Bell      Bell
	Fonts     Fonts
	Colors    Colors
	Cursor    Cursor
	Pointer   Pointer
	Language  Language
	Charset   Charset
	Terminal  Terminal
	Allow     Allow
	Keyboard  Keyboard
	Selection Selection

	Translations *Translations

	origins map[string]string
}

// Origin says where the named resource was set, such as "-fn" or
// "/home/u/.Xdefaults:12". It is empty for a resource that has its default.
func (c *Config) Origin(resource string) string { return c.origins[resource] }

// Process describes the child and its pty.
type Process struct {
	Command         []string // the words after -e; one word may be a shell command line
	Shell           string   // the shell named as the last argument, if any
	Slave           *Slave   // -S: use this pty and start no child
	LoginShell      bool
	Hold            bool
	TermName        string
	TTYModes        []TTYMode
	PtyInitialErase bool // take the erase character from the new pty, not from the Backspace key
	Messages        bool // other users may write to the tty
	WaitForMap      bool
	Logging         bool
	LogFile         string // empty for a generated name, "-" for standard output
	LogInhibit      bool
	SignalInhibit   bool
}

// Slave is the argument of -S: an open pty master that the caller supplies.
type Slave struct {
	Name string
	FD   int
}

// TTYMode is one item of ttyModes.
type TTYMode struct {
	Name string // intr, quit, erase, kill, eof, eol, eol2, swtch, start, stop, susp, rprnt, flush, weras, lnext, tabs or -tabs
	Char byte   // 0 disables the character; unused for tabs and -tabs
}

// Window describes the top-level window.
type Window struct {
	Name, Class     string // WM_CLASS
	Title, IconName string // never empty
	Geometry        Geometry
	Into            uint32 // -into: the parent window, or 0
	InternalBorder  int
	BorderWidth     int
	Iconic          bool
	Maximized       bool
	Fullscreen      Switch
	ResizeByPixel   bool // leave the cell size out of the size hints
}

// Geometry is a parsed X geometry. Width and Height count cells and are 80 and
// 24 unless given. X and Y are distances from the left and top edges of the
// screen, or from the right and bottom edges with XNegative and YNegative.
type Geometry struct {
	Width, Height        int
	X, Y                 int
	HasSize, HasPosition bool
	XNegative, YNegative bool
}

// Switch is a setting that programs and menus can change unless it is locked.
type Switch uint8

// The values of a Switch, in the order of xterm's numbers for them.
const (
	Off Switch = iota
	On
	Always
	Never
)

// Enabled reports whether the setting starts on.
func (s Switch) Enabled() bool { return s == On || s == Always }

// Locked reports whether the setting must keep its first value.
func (s Switch) Locked() bool { return s == Always || s == Never }

// Scroll describes the scrollback.
type Scroll struct {
	SaveLines       int
	OnKey           bool // scrollKey
	OnOutput        bool // scrollTtyOutput
	Lines           int  // scrollLines: the step of scroll-back() and scroll-forw() without arguments
	AlternateScroll bool
}

// Scrollbar describes the scrollbar. Its colours are always set.
type Scrollbar struct {
	Visible                bool // scrollBar
	Right                  bool // rightScrollBar
	Width                  int  // scrollbar.width or scrollbar.thickness
	Border                 int  // scrollBarBorder
	Foreground, Background Color
}

// Menu describes the popup menus. Its colours are always set.
type Menu struct {
	Font                   string // a core font, or empty for the terminal's
	Foreground, Background Color
}

// Bell describes what BEL does.
type Bell struct {
	Visual       bool          // visualBell
	VisualDelay  time.Duration // visualBellDelay
	Urgent       bool          // bellIsUrgent
	Pop          bool          // popOnBell
	SuppressTime time.Duration // bellSuppressTime
}

// Fonts names the fonts. An empty name leaves the choice to the font code.
type Fonts struct {
	Font, BoldFont, WideFont, WideBoldFont string // core fonts

	// FaceName and FaceNameDoublesize are fontconfig names as the user spelt them.
	FaceName, FaceNameDoublesize string
	FaceSize                     float64 // in points
	RenderFont                   bool    // start with outline fonts

	// Sizes are the font menu's entries. Sizes[0] repeats Font and FaceSize;
	// the others are font1..7 and faceSize1..7.
	Sizes       [8]FontSize
	InitialFont int // an index into Sizes

	ByLanguage []LanguageFont // langFont.TAG and -fl, sorted by tag
	PSF        string         // the file of a console font

	DPI            float64 // Xft.dpi, or 0 if it is not set
	Antialias      bool    // Xft.antialias
	ScaleHeight    float64
	AllowBoldFonts bool
	BoldMode       bool // overstrike where there is no bold font
	ForceBoxChars  bool // draw line characters even where the font has them
}

// FontSize is one entry of the font menu.
type FontSize struct {
	Font     string
	FaceSize float64 // never 0: one that is not set is scaled from Fonts.FaceSize
}

// LanguageFont is the user's font for one language.
type LanguageFont struct {
	Lang langtag.Tag
	Name string
	Core bool // Name is an XLFD or a core font's alias, and not a fontconfig name
}

// Color is a colour that may be absent.
type Color struct {
	R, G, B uint8
	Set     bool
}

// Colors holds the colours and the rules for using them.
type Colors struct {
	// Foreground and Background are always set, and are already exchanged if
	// ReverseVideo is true.
	Foreground, Background Color
	ReverseVideo           bool

	Palette [256]Color // color0..255; only the user's entries are set
	Cursor  Color      // cursorColor
	Border  Color      // borderColor

	// Highlight and HighlightText colour the selection. Neither is set if
	// highlightColorMode is false.
	Highlight, HighlightText Color

	// Bold, Underline, Blink, Reverse and Italic are colorBD, colorUL, colorBL,
	// colorRV and colorIT. Each is set only if its mode, such as colorBDMode, is true.
	Bold, Underline, Blink, Reverse, Italic Color
	AttrMode                                bool // colorAttrMode: those five also replace explicit colours
	VeryBold                                int  // veryBoldColors: attributes shown as well as their colour (1 reverse, 2 underline, 8 blink, 512 italic)

	ColorMode       bool // false ignores the colours that programs ask for
	BoldColors      bool // bold text in colours 0..7 is drawn in 8..15
	DynamicColors   bool // programs may change the foreground, background and cursor colours
	UnderLine       bool // false draws no underlines
	ItalicULMode    bool // underlined text is drawn in italics instead
	ShowBlinkAsBold bool
}

// Cursor describes the text cursor.
type Cursor struct {
	Blink           Switch
	OnTime, OffTime time.Duration
	Underline, Bar  bool
	AlwaysHighlight bool // keep it solid without the focus
}

// Pointer describes the mouse pointer.
type Pointer struct {
	Shape                  uint16 // a glyph of the cursor font
	Foreground, Background Color  // always set
	Mode                   int    // hide while typing: 0 never, 1 unless the mouse is tracked, 2 always
}

// Language holds the settings for language tags.
type Language struct {
	Default       langtag.Tag // lang, or else the locale's; with Auto, the language to assume
	Auto          bool        // lang is "auto" or "auto,TAG"
	SmartEviction bool        // langEviction is "smart"
	Fallback      bool        // langFallback
}

// Charset describes the bytes on the pty.
type Charset struct {
	// Encoding is the result of encoding, locale and utf8: the name of a
	// supported encoding, or empty to follow the locale.
	Encoding   string
	UTF8Locked bool   // utf8 is "always": ESC % @ is ignored
	Linux      bool   // charsets is "linux"
	UserMap    string // a file
	CJKWidth   bool
}

// Terminal holds the first state of the VT core.
type Terminal struct {
	ID              int // decTerminalID: 100, 220, 420 and so on
	Answerback      string
	AutoWrap        bool
	ReverseWrap     bool
	C132            bool
	TiteInhibit     bool
	AppCursor       bool // appcursorDefault
	AppKeypad       bool // appkeypadDefault
	EightBitControl bool
	EraseSavedLines bool // ED 3 clears the scrollback
	SixelScrolling  bool
}

// Allow says what programs and other clients may do.
type Allow struct {
	WindowOps Permission
	ColorOps  Permission
	FontOps   Permission
	MouseOps  Permission
	TcapOps   Permission
	TitleOps  bool

	// ClipboardWrite and ClipboardRead are the final word on OSC 52. They take
	// account of SetSelection and GetSelection in the window operations.
	ClipboardWrite, ClipboardRead bool

	SendEvents bool // accept key and button events that other clients send
}

// Keyboard describes what keys send.
type Keyboard struct {
	MetaSendsEscape     bool
	AltSendsEscape      bool
	AltIsNotMeta        bool
	EightBitInput       bool
	BackarrowKey        bool // Backspace sends BS, not DEL
	BackarrowKeyIsErase bool // Backspace sends the pty's erase character
	DeleteIsDEL         bool
	NumLock             bool
	ModifyOtherKeys     int
	ModifyCursorKeys    int
	ModifyFunctionKeys  int
	FormatOtherKeys     int

	OpenIM      bool
	InputMethod string   // empty to follow XMODIFIERS
	PreeditType []string // "OnTheSpot", "OverTheSpot", "OffTheSpot" or "Root", best first
}

// Selection describes selecting, pasting and links.
type Selection struct {
	ToClipboard          bool // selectToClipboard: SELECT in an action means CLIPBOARD
	Trim                 bool // trimSelection
	HighlightText        bool // highlightSelection: highlight no further than a line's text
	Keep                 bool // keepSelection: stay the owner when the highlight goes
	CutNewline           bool
	CutToBeginningOfLine bool
	MultiClickTime       time.Duration
	CharClass            []CharClass // later ranges win
	OnClicks             [6]Unit     // indexed by the number of clicks: on2Clicks..on5Clicks

	SelectTags, PasteTags bool

	// PasteControls says which control characters, by names such as "BS" and
	// "C0", may be pasted: allowPasteControls and disallowedPasteControls.
	PasteControls Permission

	LinkSchemes []string // in lower case
	LinkOpener  string   // the program that gets a link as its one argument
}

// CharClass puts the characters Low..High in one class for selecting by word.
type CharClass struct {
	Low, High rune
	Class     int
}

// Unit is what a multiple click selects.
type Unit struct {
	Kind  UnitKind
	Regex string // for UnitRegex; it compiles with regexp.Compile
}

// UnitKind is the kind of a Unit.
type UnitKind uint8

// The kinds of Unit. With UnitNone the count of clicks starts again.
const (
	UnitNone UnitKind = iota
	UnitChar
	UnitWord
	UnitLine
	UnitGroup // adjacent lines that are not empty
	UnitPage  // all visible lines
	UnitAll   // the screen and the scrollback
	UnitRegex
)
