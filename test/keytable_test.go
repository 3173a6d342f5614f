package test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
	"gxterm/test/xtest"
)

// Keycodes of the evdev rules, which Xvfb uses.
const (
	codeControl, codeShift, codeAlt, codeAltGr, codeSuper = 37, 50, 64, 108, 133
	codeCapsLock, codeNumLock, codeScrollLock, codeMenu   = 66, 77, 78, 135
	codeC, codeN, codeFind, codeHelp                      = 54, 57, 144, 146
)

// chord is keys that go down in order and come up in reverse.
type chord []byte

// pressChords presses keys by position, whatever the layout. xdotool cannot: it
// switches the group and adds modifiers to reach a keysym.
func pressChords(s *xtest.Server, chords ...chord) {
	const fakeInput = 2
	extension, _ := s.Conn.Extension("XTEST")
	var batch xconn.Batch
	fake := func(kind, code byte) {
		batch.Begin(extension.Major, fakeInput)
		batch.Bytes([]byte{0: kind, 1: code, 31: 0})
	}
	for _, c := range chords {
		for _, code := range c {
			fake(xproto.KeyPress, code)
		}
		for _, code := range slices.Backward(c) {
			fake(xproto.KeyRelease, code)
		}
	}
	s.Conn.Send(&batch)
	s.Eventually(s.Conn.Sync)
}

// everyChord is each key of a 105-key keyboard with each set of modifiers.
func everyChord(modifiers ...chord) (chords []chord) {
	notTyping := []byte{
		codeControl, codeShift, 62, codeAlt, codeCapsLock, codeNumLock, codeScrollLock, 92, 105, codeAltGr, codeSuper, 134,
	}
	for code := byte(9); code <= codeMenu; code++ {
		if !slices.Contains(notTyping, code) {
			for _, held := range modifiers {
				chords = append(chords, append(slices.Clone(held), code))
			}
		}
	}
	return chords
}

// bytesOfChords returns what each chord sends. Help follows each, and goes
// missing after a dead key. Find then gives one of the ends.
func bytesOfChords(s *xtest.Server, term *xtest.Terminal, chords []chord, ends []string) (sent []string) {
	term.Focus()
	for part := range slices.Chunk(chords, 100) {
		var all []chord
		for _, c := range part {
			all = append(all, c, chord{codeHelp}, chord{codeFind})
		}
		pressChords(s, all...)
		for range part {
			text := ""
			for !slices.ContainsFunc(ends, func(end string) bool { return strings.HasSuffix(text, end) }) {
				text += term.Read(1)
			}
			sent = append(sent, text)
		}
	}
	return sent
}

// keyPair is gxterm and xterm with no key bound to anything but sending it.
type keyPair struct {
	s           *xtest.Server
	ours, xterm *xtest.Terminal
	ends        []string
}

func startKeyPair(s *xtest.Server, resources ...string) keyPair {
	args := []string{"-xrm", `*VT100.translations: #replace ~Meta<KeyPress>: insert-seven-bit() \n Meta<KeyPress>: insert-eight-bit()`}
	for _, resource := range resources {
		args = append(args, "-xrm", "*"+resource)
	}
	return keyPair{s, s.Gxterm(args...), s.Xterm(append(args, "-xrm", "*alwaysUseMods: true")...), []string{"[1~", "\x9b1~"}}
}

func (p keyPair) write(text string) {
	p.ours.Write(text)
	p.xterm.Write(text)
}

// setModes resets both terminals and sends them a control sequence. The cursor
// position report that follows is answered in every mode, VT52's apart.
func (p keyPair) setModes(sequence string) {
	p.write("\x1b<\x1bc\x1b>\x1b[>1m\x1b[>2m\x1b[>4m\x1b[?67;1036;1037;1039l\x1b[?1034;1035h" + sequence)
	ask, end := "\x1b[6n", "R"
	if strings.Contains(sequence, "\x1b[?2l") {
		ask, end = "\x1bZ", "Z"
	}
	p.write(ask)
	p.ours.ReadUntil(end)
	p.xterm.ReadUntil(end)
}

func (p keyPair) compare(t *testing.T, what string, chords []chord) {
	t.Helper()
	got, want := bytesOfChords(p.s, p.ours, chords, p.ends), bytesOfChords(p.s, p.xterm, chords, p.ends)
	var differences []string
	for i, c := range chords {
		// Under Caps Lock, Xlib turns µ and ß into keysyms that do not exist.
		if got[i] != want[i] && strings.TrimLeft(got[i], "µß") != want[i] {
			differences = append(differences, fmt.Sprintf("keys %d: %q, xterm %q", c, got[i], want[i]))
		}
	}
	if n := len(differences); n > 0 {
		t.Errorf("%s: %d of %d chords differ:\n%s", what, n, len(chords), strings.Join(differences[:min(n, 12)], "\n"))
	}
}

func shiftCtrlAlt() []chord {
	return []chord{
		{}, {codeShift}, {codeControl}, {codeAlt}, {codeControl, codeShift}, {codeAlt, codeShift},
		{codeControl, codeAlt}, {codeControl, codeAlt, codeShift},
	}
}

func withoutControl(chords []chord) []chord {
	return slices.DeleteFunc(slices.Clone(chords), func(c chord) bool { return slices.Contains(c, codeControl) })
}

func TestKeysMatchXtermInEachLayout(t *testing.T) {
	s := xtest.Start(t)
	pair := startKeyPair(s)
	// The first fake key makes the server switch keyboards, and with that keymaps.
	pressChords(s, chord{codeShift})
	all := everyChord(append(shiftCtrlAlt(), chord{codeAltGr}, chord{codeAltGr, codeShift}, chord{codeSuper})...)
	locked := everyChord(chord{}, chord{codeShift}, chord{codeControl}, chord{codeAltGr})
	for _, layout := range []string{"us", "de", "fr", "ru", "ru,us"} {
		s.Run("setxkbmap", layout)
		all, locked := all, locked
		if layout == "ru" { // With no Latin group, xterm has no control characters.
			all, locked = withoutControl(all), withoutControl(locked)
		}
		pair.compare(t, layout, all)
		pressChords(s, chord{codeCapsLock}, chord{codeNumLock})
		pair.compare(t, layout+" with Caps Lock and Num Lock", locked)
		pressChords(s, chord{codeCapsLock}, chord{codeNumLock})
	}
}

func TestKeysMatchXtermInEachMode(t *testing.T) {
	s := xtest.Start(t)
	pair := startKeyPair(s)
	chords := everyChord(shiftCtrlAlt()...)
	for _, mode := range []struct{ name, sequence string }{
		{"application keys, newline, backarrow, metaSendsEscape", "\x1b[?1;67;1036h\x1b=\x1b[20h"},
		{"Delete is DEL, no eighth bit, modifiers disabled", "\x1b[?1037h\x1b[?1034l\x1b[>1n\x1b[>2n"},
		{"modifyOtherKeys 1, modifier style 0", "\x1b[>4;1m\x1b[>1;0m\x1b[>2;0m\x1b[?1h"},
		{"modifyOtherKeys 1, metaSendsEscape, modifier style 1", "\x1b[>4;1m\x1b[?1036h\x1b[>1;1m\x1b[>2;1m"},
		{"modifyOtherKeys 2, modifier style 3", "\x1b[>4;2m\x1b[>1;3m\x1b[>2;3m"},
		{"8-bit controls", "\x1b G\x1b="},
		{"VT52", "\x1b[?2l\x1b="},
	} {
		pair.setModes(mode.sequence)
		pair.compare(t, mode.name, chords)
	}
	pressChords(s, chord{codeNumLock})
	for _, sequence := range []string{"\x1b=", "\x1b=\x1b[?1035l"} {
		pair.setModes(sequence)
		pair.compare(t, fmt.Sprintf("Num Lock after %q", sequence), everyChord(chord{}, chord{codeShift}))
	}
}

func TestKeysMatchXtermWithEachResource(t *testing.T) {
	s := xtest.Start(t)
	chords := everyChord(chord{}, chord{codeControl}, chord{codeAlt}, chord{codeControl, codeAlt, codeShift})
	for _, resources := range [][]string{
		{"eightBitInput: false", "backarrowKey: false", "deleteIsDEL: true"},
		{"metaSendsEscape: true", "backarrowKey: true", "backarrowKeyIsErase: false"},
		{"altSendsEscape: true"},
		{"altSendsEscape: true", "altIsNotMeta: true"},
		{"modifyOtherKeys: 2", "formatOtherKeys: 1"},
	} {
		pair := startKeyPair(s, resources...)
		pair.ours.Print("\x1b[?1034h")
		pair.xterm.Print("\x1b[?1034h")
		pair.compare(t, strings.Join(resources, ", "), chords)
	}
}

func TestKeysMatchXtermWithEachKeyboardType(t *testing.T) {
	s := xtest.Start(t)
	pair := startKeyPair(s, "ctrlFKeys: 12")
	pair.ends = []string{"28~\x1b[1~", "196z\x1b[1z"} // A VT220's Find is also on Home.
	// Letters and digits are the same in every type.
	chords := slices.DeleteFunc(everyChord(shiftCtrlAlt()...), func(c chord) bool { return c[len(c)-1] >= 24 && c[len(c)-1] <= 61 })
	const userKeys = "\x1bP1;1|17/6c73;23/1b5b41;34/c3a9;1/78;11/79\x1b\\"
	for _, mode := range []string{"1061", "1060", "1051"} {
		for _, more := range []string{userKeys, "\x1b=\x1b[?1;1037h", "\x1b[>2n\x1b[>1;3m", "\x1b=\x1b[?2l"} {
			pair.setModes("\x1b[?" + mode + "h" + more)
			pair.compare(t, fmt.Sprintf("mode %s and %q", mode, more), chords)
		}
	}
	pair.setModes("\x1b[?1061h\x1b=")
	pressChords(s, chord{codeNumLock})
	pair.compare(t, "VT220 with Num Lock", chords)
}

// Debian's xterm is built without these two, so their terminfo entries judge.
func TestHPAndSCOKeysMatchTheirTerminfoEntries(t *testing.T) {
	s := xtest.Start(t)
	keys := map[string]string{
		"kcuu1": "Up", "kcud1": "Down", "kcuf1": "Right", "kcub1": "Left", "khome": "Home", "kend": "End",
		"kpp": "Prior", "knp": "Next", "kich1": "Insert", "kdch1": "Delete", "kf1": "F1", "kf5": "F5", "kf8": "F8",
	}
	for _, kind := range []string{"hp", "sco"} {
		term := s.Gxterm("-xrm", "*VT100.translations: #override <Key>Pause: set-"+kind+"-function-keys(on)", "-xrm", "*modifyFunctionKeys: -1", "-xrm", "*ctrlFKeys: 12")
		if term.Key("Pause"); kind == "sco" {
			keys["kf12"], keys["kf15"], keys["kf30"], keys["kf48"] = "F12", "shift+F3", "ctrl+F6", "ctrl+shift+F12"
		}
		for capability, key := range keys {
			term.Key(key)
			term.Expect(s.Run("tput", "-T", "xterm-"+kind, capability))
		}
	}
}

func TestKeysMatchXtermWithoutXKB(t *testing.T) {
	s := xtest.Start(t)
	s.Setenv("XKB_DISABLE", "1")
	pair := startKeyPair(s)
	s.Unsetenv("XKB_DISABLE")
	pressChords(s, chord{codeShift})
	chords := everyChord(chord{}, chord{codeShift}, chord{codeControl}) // Without XKB, xterm cannot find Alt.
	// It also sends NUL for the keys that have no keysym.
	chords = slices.DeleteFunc(chords, func(c chord) bool { return slices.Contains([]byte{93, 97, 103, 120, 132}, c[len(c)-1]) })
	pair.compare(t, "us", chords)
	s.Run("setxkbmap", "de")
	pressChords(s, chord{codeCapsLock}, chord{codeNumLock})
	pair.compare(t, "de with Caps Lock and Num Lock", chords)
}
