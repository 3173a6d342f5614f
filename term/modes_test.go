package term

import (
	"strings"
	"testing"
)

func TestBidiModesAreReportedAndReset(t *testing.T) {
	const ask, defaults = "␛[8$p␛[?2500$p␛[?2501$p␛[?1243$p", "␛[8;1$y␛[?2500;2$y␛[?2501;2$y␛[?1243;1$y"
	for _, reset := range []string{"␛c", "␛[!p", "␛[8h␛[ k␛[?2500;2501l␛[?1243h"} {
		f := start(t, 10, 2)
		f.write(ask).replied(defaults)
		f.write("␛[8l␛[2 k␛[3 k␛[?2500;2501h␛[?1243l" + ask).replied("␛[8;2$y␛[?2500;1$y␛[?2501;1$y␛[?1243;2$y")
		if got := f.Modes().Bidi; got != BidiExplicit|BidiRightToLeft|BidiAutodetect|BidiMirrorBoxes {
			t.Errorf("the settings are %04b, want all", got)
		}
		f.write(reset + ask).replied(defaults)
		if got := f.Modes().Bidi; got != 0 {
			t.Errorf("%q leaves the settings %04b", reset, got)
		}
	}
}

func TestCharacterSetsCanBeIgnoredInUTF8(t *testing.T) {
	start(t, 10, 1, func(o *Options) { o.NoCharsetsInUTF8 = true }).write("␛(0q␛%@␛(0q").screenIs("q─")
}

func TestOneKeyboardTypeHoldsAtATime(t *testing.T) {
	f := start(t, 10, 2)
	f.write("␛[?1051h␛[?1061h␛[!p␛[?1051$p␛[?1061$p").replied("␛[?1051;2$y␛[?1061;1$y")
	f.write("␛[?1052l␛[?1061$p").replied("␛[?1061;2$y")
	f.write("␛[?1053h␛c␛[?1053$p").replied("␛[?1053;2$y")
}

func TestUserKeysAreDefinedClearedAndLocked(t *testing.T) {
	f := start(t, 10, 2)
	for _, step := range []struct{ input, keys, status string }{
		{"␛P|17/6c73;18/41zz;99/41;x␛\\", "ls,A", "20"},
		{"␛P1;1|18/42␛\\", "ls,B", "20"},
		{"␛P1;1|18/" + strings.Repeat("43", maxUserKey+1) + "␛\\", "ls,B", "20"},
		{"␛P0;0|18/44␛\\", ",D", "21"},
		{"␛[!p␛P0;1|17/45␛\\", ",D", "21"},
		{"␛c", ",", "20"},
	} {
		f.write(step.input + "␛[?25n").replied("␛[?" + step.status + "n")
		f.expect("F6 and F7", f.UserKey(17)+","+f.UserKey(18), step.keys)
	}
}
