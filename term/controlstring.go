package term

import (
	"bytes"

	"gxterm/internal/graphics/gallery"
	"gxterm/internal/graphics/sixel"
)

// A control string past its limit is dropped, up to its terminator.
const (
	maxString     = 64 << 10
	maxLongString = 16 << 20 // OSC 52
)

type stringKind uint8

const (
	ignoredString stringKind = iota
	oscString
	linuxPaletteString
	sixelString
	apcString      // until its first byte says what it is
	kittyString    // APC G
	iTermString    // OSC 1337
	userKeyString  // DECUDK
	settingRequest // DECRQSS
	termcapRequest // XTGETTCAP
	cursorRestore  // DECRSPS 1
	tabsRestore    // DECRSPS 2
)

// controlString is an OSC, DCS, SOS, PM or APC that is arriving.
type controlString struct {
	kind    stringKind
	data    []byte
	tooLong bool
	sixel   *sixel.Decoder
}

// putString takes the next piece of a control string.
func (t *Terminal) putString(p []byte) {
	const iTermPrefix = "1337;"
	switch s := &t.parser.text; {
	case s.kind == sixelString:
		_, _ = s.sixel.Write(p) // it never fails
	case s.kind == kittyString || s.kind == iTermString:
		t.pictures().Add(p)
	case s.kind == apcString && len(p) > 0:
		if s.kind = ignoredString; p[0] == 'G' {
			s.kind = kittyString
			t.pictures().Begin(gallery.Kitty, p[1:])
		}
	case s.kind != ignoredString && !s.tooLong:
		s.data = append(s.data, p...)
		if rest, ok := bytes.CutPrefix(s.data, []byte(iTermPrefix)); ok && s.kind == oscString {
			s.kind, s.data = iTermString, s.data[:0]
			t.pictures().Begin(gallery.ITerm, rest)
		}
		selection := s.kind == oscString && bytes.HasPrefix(s.data, []byte("52;"))
		if len(s.data) > maxLongString || len(s.data) > maxString && !selection {
			s.data, s.tooLong = nil, true
		}
	}
}

// abandon forgets the string, and its buffer if that is big.
func (s *controlString) abandon() {
	if s.kind == ignoredString {
		return
	}
	if cap(s.data) > 4096 {
		s.data = nil
	}
	*s = controlString{data: s.data[:0]}
}

func (t *Terminal) beginString(kind stringKind) {
	t.parser.state, t.parser.dcs, t.parser.text.kind = inString, false, kind
}

// beginCommand takes the first byte of an OSC. The Linux console's R and P have no
// terminator, so as strings they would swallow the text that follows.
func (t *Terminal) beginCommand(first byte) {
	switch first {
	case 'R':
		t.resetLinuxPalette()
	case 'P':
		t.parser.state, t.parser.text.kind = inLinuxPalette, linuxPaletteString
	default:
		t.beginString(oscString)
		t.putString([]byte{first})
	}
}

// linuxPaletteDigit takes one of the seven bytes of OSC P.
func (t *Terminal) linuxPaletteDigit(b byte) {
	s := &t.parser.text
	if s.data = append(s.data, b); len(s.data) == len("nrrggbb") {
		t.endString(endedByST)
	}
}

// controlInString skips a C0 control, unless BS to SI are to end a string.
func (t *Terminal) controlInString(b byte) {
	if t.options.ControlsEndStrings && b >= '\b' && b <= 0x0f {
		t.parser.state = ground
		t.parser.text.abandon()
		t.control(b)
	}
}

// beginDCS starts the string of the DCS whose header ends in final.
func (t *Terminal) beginDCS(final byte) {
	s := &t.parser.sequence
	kind := ignoredString
	switch name := [...]byte{s.tail[0], final}; {
	case s.prefix != 0 || s.tail[1] != 0:
	case name == [...]byte{0, 'q'}:
		kind, t.parser.text.sixel = sixelString, t.newSixelDecoder(s)
	case name == [...]byte{0, '|'} && t.private.level >= 2:
		kind = userKeyString
	case string(name[:]) == "$q":
		kind = settingRequest
	case string(name[:]) == "+q":
		kind = termcapRequest
	case string(name[:]) == "$t" && s.arg(0) == 1:
		kind = cursorRestore
	case string(name[:]) == "$t" && s.arg(0) == 2:
		kind = tabsRestore
	}
	t.beginString(kind)
}

func (t *Terminal) endString(end terminator) {
	t.parser.state = ground
	s, old := t.parser.text, t.modes
	t.parser.text.abandon()
	if s.tooLong {
		s.kind = ignoredString
	}
	switch s.kind {
	case oscString:
		t.operatingSystemCommand(s.data, end)
	case linuxPaletteString:
		t.setLinuxPalette(string(s.data))
	case sixelString:
		t.showImage(s.sixel.Finish())
	case kittyString, iTermString:
		t.pictures().End()
	case userKeyString:
		t.defineUserKeys(&t.parser.sequence, string(s.data))
	case settingRequest:
		t.reportSetting(string(s.data))
	case termcapRequest:
		t.reportCapabilities(string(s.data))
	case cursorRestore:
		t.restoreCursorInformation(string(s.data))
	case tabsRestore:
		t.restoreTabStops(string(s.data))
	}
	t.finishSequence(old)
}
