package vimode

import (
	"unicode/utf8"

	"gxterm/internal/input/keyboard"
	"gxterm/internal/unicode/keysym"
)

// The commands that are control characters.
const (
	ctrlB  = "\x02"
	ctrlC  = "\x03"
	ctrlD  = "\x04"
	ctrlE  = "\x05"
	ctrlF  = "\x06"
	ctrlG  = "\x07"
	enter  = "\r"
	ctrlU  = "\x15"
	ctrlV  = "\x16"
	ctrlY  = "\x19"
	escape = "\x1b"
)

// request returns what a command asks of the caller, if that is all it does.
func request(command string) (Request, bool) {
	switch command {
	case "q", "i", ctrlC, ctrlG:
		return Leave, true
	case "gx":
		return OpenLink, true
	case "/":
		return SearchForward, true
	case "?":
		return SearchBackward, true
	case "n":
		return SearchAgain, true
	case "N":
		return SearchReversed, true
	}
	return Nothing, false
}

// namedKey returns the command of a key that types nothing, and whether that is a motion.
func namedKey(key keyboard.Key) (command string, moves bool) {
	either := func(plain, withCtrl string) (string, bool) {
		if key.Mods&keyboard.Ctrl != 0 {
			return withCtrl, true
		}
		return plain, true
	}
	switch key.Sym {
	case keysym.Left, keysym.KPLeft, keysym.BackSpace:
		return either("h", "b")
	case keysym.Right, keysym.KPRight:
		return either("l", "w")
	case keysym.Up, keysym.KPUp:
		return either("k", "{")
	case keysym.Down, keysym.KPDown:
		return either("j", "}")
	case keysym.Home, keysym.KPHome:
		return either("0", "gg")
	case keysym.End, keysym.KPEnd:
		return either("$", "G")
	case keysym.Prior, keysym.KPPrior:
		return ctrlB, true
	case keysym.Next, keysym.KPNext:
		return ctrlF, true
	case keysym.Return, keysym.KPEnter:
		return enter, false
	case keysym.Escape:
		return escape, false
	}
	return "", false
}

// character returns what a key adds to a command, or 0. Unless it is wanted
// literally, a letter of another script stands for the Latin one on its key.
func character(key keyboard.Key, literally bool) rune {
	latin := key.Latin.Rune()
	if key.Mods&keyboard.Ctrl != 0 && (latin >= 'a' && latin <= 'z' || latin == '[') {
		return latin & 0x1f
	}
	r, size := utf8.DecodeRuneInString(key.Typed())
	switch {
	case size == 0:
		return 0
	case literally || r < utf8.RuneSelf || latin == 0:
		return r
	case key.Mods&keyboard.Shift != 0:
		return key.Latin.Upper().Rune()
	}
	return latin
}
