package keyboard

import (
	"slices"

	"gxterm/internal/unicode/keysym"
)

const (
	kittyF13 = 57376
	kittyKP0 = 57399

	audioLowerVolume keysym.Keysym = 0x1008ff11
	audioMute        keysym.Keysym = 0x1008ff12
	audioRaiseVolume keysym.Keysym = 0x1008ff13
	audioPlay        keysym.Keysym = 0x1008ff14
	audioStop        keysym.Keysym = 0x1008ff15
	audioPrev        keysym.Keysym = 0x1008ff16
	audioNext        keysym.Keysym = 0x1008ff17
	audioRecord      keysym.Keysym = 0x1008ff1c
	audioPause       keysym.Keysym = 0x1008ff31
	audioRewind      keysym.Keysym = 0x1008ff3e
	audioForward     keysym.Keysym = 0x1008ff97
)

// kittyRuns has the protocol's private-use key codes, as runs of consecutive numbers.
var kittyRuns = [...]struct {
	first rune
	syms  []keysym.Keysym
}{
	{57358, []keysym.Keysym{keysym.CapsLock, keysym.ScrollLock, keysym.NumLock, keysym.Print, keysym.Pause, keysym.Menu}},
	{57409, []keysym.Keysym{
		keysym.KPDecimal, keysym.KPDivide, keysym.KPMultiply, keysym.KPSubtract, keysym.KPAdd, keysym.KPEnter,
		keysym.KPEqual, keysym.KPSeparator, keysym.KPLeft, keysym.KPRight, keysym.KPUp, keysym.KPDown,
		keysym.KPPrior, keysym.KPNext, keysym.KPHome, keysym.KPEnd, keysym.KPInsert, keysym.KPDelete,
	}},
	{57428, []keysym.Keysym{audioPlay, audioPause}},
	{57432, []keysym.Keysym{
		audioStop, audioForward, audioRewind, audioNext, audioPrev, audioRecord,
		audioLowerVolume, audioRaiseVolume, audioMute,
		keysym.ShiftL, keysym.ControlL, keysym.AltL, keysym.SuperL, keysym.HyperL, keysym.MetaL,
		keysym.ShiftR, keysym.ControlR, keysym.AltR, keysym.SuperR, keysym.HyperR, keysym.MetaR,
		keysym.ISOLevel3Shift, keysym.ISOLevel5Shift,
	}},
}

// kittyFunctional returns the number and last byte of a key that types no
// printable character, or zeros.
func kittyFunctional(sym keysym.Keysym) (code rune, final byte) {
	switch sym {
	case keysym.Escape, keysym.Return, keysym.Tab:
		return sym.Rune(), 'u'
	case keysym.ISOLeftTab:
		return '\t', 'u'
	case keysym.BackSpace:
		return del, 'u'
	case keysym.Insert:
		return 2, '~'
	case keysym.Delete:
		return 3, '~'
	case keysym.Prior:
		return 5, '~'
	case keysym.Next:
		return 6, '~'
	case keysym.Home, keysym.End, keysym.Left, keysym.Right, keysym.Up, keysym.Down, keysym.Begin:
		return 1, cursorFinal(sym)
	case keysym.KPBegin:
		return 1, 'E'
	}
	switch n := rune(sym-keysym.F1) + 1; {
	case sym >= keysym.KP0 && sym <= keysym.KP9:
		return kittyKP0 + rune(sym-keysym.KP0), 'u'
	case !sym.IsFunction():
	case n >= 13:
		return kittyF13 + n - 13, 'u'
	case n <= 4 && n != 3: // F3 as CSI R would look like a cursor position report.
		return 1, 'P' + byte(n-1)
	default:
		return rune(functionCode(int(n))), '~'
	}
	for _, run := range kittyRuns {
		if i := slices.Index(run.syms, sym); i >= 0 {
			return run.first + rune(i), 'u'
		}
	}
	return 0, 0
}
