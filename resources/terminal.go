package resources

import (
	"fmt"
	"strings"
)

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
	Reflow          bool
	CopyTabs        bool

	// TiXtraScroll and CdXtraScroll are 0 for false, 1 for true and 2 for trim.
	TiXtraScroll, CdXtraScroll int
	SixelScrollsRight          bool
	PrivateColorRegisters      bool
	VT100Graphics              bool
	Curses                     bool
	LowerLeft                  bool // hpLowerleftBugCompat
	BrokenStringTerm           bool
	TitleModes                 int
	ChecksumExtension          int

	BellOnReset       bool
	MarginBell        bool
	MarginBellColumns int    // nMarginBell
	IconBeep          int    // zIconBeep
	IconTitleFormat   string // zIconTitleFormat
	NotifyCommand     string

	Printer Printer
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

	Notifications bool
	ImageFiles    bool // programs may show pictures from files and shared memory
	SendEvents    bool // accept key and button events that other clients send
}

func (l *loader) terminal() Terminal {
	return Terminal{
		ID:              get(l, "decTerminalID", parseTerminalID),
		Answerback:      l.text("answerbackString"),
		AutoWrap:        l.boolean("autoWrap"),
		ReverseWrap:     l.boolean("reverseWrap"),
		C132:            l.boolean("c132"),
		TiteInhibit:     l.boolean("titeInhibit"),
		AppCursor:       l.boolean("appcursorDefault"),
		AppKeypad:       l.boolean("appkeypadDefault"),
		EightBitControl: l.boolean("eightBitControl"),
		EraseSavedLines: l.boolean("eraseSavedLines"),
		SixelScrolling:  l.boolean("sixelScrolling"),
		Reflow:          l.boolean("reflow"),
		CopyTabs:        l.boolean("copyTabs"),

		TiXtraScroll:          get(l, "tiXtraScroll", boolOr("trim")),
		CdXtraScroll:          get(l, "cdXtraScroll", boolOr("trim")),
		SixelScrollsRight:     l.boolean("sixelScrollsRight"),
		PrivateColorRegisters: l.boolean("privateColorRegisters"),
		VT100Graphics:         l.boolean("vt100Graphics"),
		Curses:                l.boolean("curses"),
		LowerLeft:             l.boolean("hpLowerleftBugCompat"),
		BrokenStringTerm:      l.boolean("brokenStringTerm"),
		TitleModes:            l.number("titleModes", 0, 15),
		ChecksumExtension:     l.number("checksumExtension", 0, 63),

		BellOnReset:       l.boolean("bellOnReset"),
		MarginBell:        l.boolean("marginBell"),
		MarginBellColumns: l.number("nMarginBell", 0, 4096),
		IconBeep:          l.number("zIconBeep", -100, 100),
		IconTitleFormat:   l.text("zIconTitleFormat"),
		NotifyCommand:     l.text("notifyCommand"),

		Printer: l.printer(),
	}
}

func parseTerminalID(text string) (int, error) {
	id, err := numberIn(52, 525)(strings.TrimPrefix(strings.ToLower(text), "vt"))
	if err != nil {
		return 0, fmt.Errorf("%.60q is not a terminal from vt52 to vt525", text)
	}
	return id, nil
}

func (l *loader) permission(what string) Permission {
	return Permission{All: l.boolean("allow" + what), Disallowed: l.list("disallowed" + what)}
}

func (l *loader) allow() Allow {
	a := Allow{
		WindowOps:      l.permission("WindowOps"),
		ColorOps:       l.permission("ColorOps"),
		FontOps:        l.permission("FontOps"),
		MouseOps:       l.permission("MouseOps"),
		TcapOps:        l.permission("TcapOps"),
		TitleOps:       l.boolean("allowTitleOps"),
		ClipboardWrite: l.boolean("allowClipboardWrite"),
		ClipboardRead:  l.boolean("allowClipboardRead"),
		Notifications:  l.boolean("allowNotifications"),
		ImageFiles:     l.boolean("allowImageFiles"),
		SendEvents:     l.boolean("allowSendEvents"),
	}
	if !l.isSet("allowClipboardWrite") {
		a.ClipboardWrite = a.WindowOps.Permits("SetSelection")
	}
	if !l.isSet("allowClipboardRead") {
		a.ClipboardRead = a.WindowOps.Permits("GetSelection")
	}
	return a
}
