package term

// Modes is the state that programs and menus switch. It is comparable. The
// numbers in the comments are those of DECSET.
type Modes struct {
	// The keyboard.
	AppCursorKeys      bool // 1, DECCKM
	AppKeypad          bool // 66, DECKPAM
	AutoRepeat         bool // 8, DECARM
	BackarrowSendsBS   bool // 67, DECBKM
	NewLine            bool // LNM: Return sends CR LF, and LF also returns
	KeyboardLocked     bool // KAM: keys send nothing
	LocalEcho          bool // SRM reset: what is typed is also shown
	EightBitInput      bool // 1034: Meta sets the eighth bit
	NumLock            bool // 1035: Num Lock overrides AppKeypad
	MetaSendsEscape    bool // 1036
	DeleteSendsDEL     bool // 1037
	AltSendsEscape     bool // 1039
	VT52               bool // 2 reset, DECANM
	EightBitControls   bool // S8C1T: CSI and SS3 are sent as C1 controls
	ModifyCursorKeys   int8 // XTMODKEYS 1; -1 is disabled
	ModifyFunctionKeys int8 // XTMODKEYS 2; -1 is disabled
	ModifyOtherKeys    int8 // XTMODKEYS 4: 0, 1 or 2
	KittyKeys          KittyFlags
	Keyboard           KeyboardType // 1050 to 1053, 1060, 1061
	BidiSwapArrows     bool         // 1243: Left and Right change places in a right-to-left paragraph

	// The pointer and selections.
	Mouse             MouseTracking
	MouseEncoding     MouseEncoding
	FocusEvents       bool // 1004
	AlternateScroll   bool // 1007: on the alternate screen the wheel sends cursor keys
	BracketedPaste    bool // 2004
	KeepSelection     bool // 1040
	SelectToClipboard bool // 1041
	KeepClipboard     bool // 1044

	// The screen.
	UTF8             bool // ESC % G; otherwise each byte is a character
	Insert           bool // IRM
	Origin           bool // 6, DECOM
	AutoWrap         bool // 7, DECAWM
	ReverseWrap      bool // 45
	ReverseVideo     bool // 5, DECSCNM
	Allow132Columns  bool // 40
	AlternateScreen  bool // 47, 1047, 1049
	AllowAlternate   bool // 1046
	GraphemeClusters bool // 2027
	Synchronized     bool // 2026: hold the picture; the caller times this out
	CursorVisible    bool // 25, DECTCEM
	CursorBlink      bool // 12
	CursorShape      CursorShape
	Bidi             Bidi // BDSM, SCP, 2500 and 2501: what new paragraphs get

	// The printer.
	Printer          PrinterMode
	PrintFormFeed    bool // 18, DECPFF: a page ends with a form feed
	PrintWholeScreen bool // 19, DECPEX: a page is more than the rows between the margins

	// The window.
	MarginBell     bool // 44: typing near the right edge rings the bell
	SmoothScroll   bool // 4, DECSCLM
	Scrollbar      bool // 30
	ScrollOnOutput bool // 1010
	ScrollOnKey    bool // 1011
	UrgentOnBell   bool // 1042
	RaiseOnBell    bool // 1043
}

// DefaultModes returns the modes of xterm in a UTF-8 locale.
func DefaultModes() Modes {
	return Modes{
		AutoRepeat:         true,
		EightBitInput:      true,
		NumLock:            true,
		ModifyCursorKeys:   2,
		ModifyFunctionKeys: 2,
		BidiSwapArrows:     true,
		KeepSelection:      true,
		UTF8:               true,
		AutoWrap:           true,
		AllowAlternate:     true,
		CursorVisible:      true,
		ScrollOnOutput:     true,
	}
}

// KeyboardType says whose codes the function, editing and keypad keys send.
type KeyboardType uint8

// The types of xterm's keyboardType, with the modes that choose them.
const (
	KeyboardDefault KeyboardType = iota // a PC's keys
	KeyboardTermcap                     // 1050: as the terminfo entry says
	KeyboardSun                         // 1051
	KeyboardHP                          // 1052
	KeyboardSCO                         // 1053
	KeyboardLegacy                      // 1060: X11R6's xterm
	KeyboardVT220                       // 1061
)

// KittyFlags are the enhancements of the kitty keyboard protocol.
type KittyFlags uint8

// The flags, with the protocol's values.
const (
	KittyDisambiguate KittyFlags = 1 << iota
	KittyEventTypes
	KittyAlternateKeys
	KittyAllKeys
	KittyText
)

// Modes returns the modes now in effect.
func (t *Terminal) Modes() Modes { return t.modes }
