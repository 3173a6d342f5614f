package term

import "testing"

func TestCursorMotion(t *testing.T) {
	runScreenCases(t, 10, 4, "", []screenCase{
		{"CUP counts from 1", "␛[2;3Hx", "|..x||", 2, 4},
		{"CUP stops at the edges", "␛[99;99Hx", "|||.........x", 4, 10},
		{"relative moves", "␛[2B␛[4C␛[A␛[2Dx", "|..x||", 2, 4},
		{"CNL and CPL return", "abc␛[2Ex␛[Fy", "abc|y|x|", 2, 2},
		{"BS stops at the left edge", "a\b\b\bx", "x|||", 1, 2},
		{"tabs", "\ta␛[3g␛[4G␛H\r\tb\tc", "...b....ac|||", 1, 10},
		{"the last column waits to wrap", "0123456789", "0123456789|||", 1, 10},
		{"the next character wraps", "0123456789x", "0123456789↩|x||", 2, 2},
		{"CR cancels the wrap", "0123456789\rx", "x123456789|||", 1, 2},
		{"CBT cancels the wrap", "0123456789␛[Zx", "01234567x9|||", 1, 10},
		{"without DECAWM the last column is overwritten", "␛[?7l0123456789xy", "012345678y|||", 1, 10},
		{"reverse wrap", "␛[?45h0123456789x\b\by", "012345678y↩|x||", 1, 10},
		{"origin mode", "␛[2;3r␛[?69h␛[3;6s␛[?6hx␛[9;9Hy", "|..x|.....y|", 3, 6},
		{"text wraps between the side margins", "␛[?69h␛[3;5s␛[1;3Habcde", "..abc|..de||", 2, 5},
		{"each screen saves its own cursor", "␛[2;2H␛7␛[?47h␛[3;3H␛7␛[?47l␛8x", "|.x||", 2, 3},
		{"a double-width line holds half", "␛#6abcdefg", "abcde↩|fg||", 2, 3},
		{"VT52", "␛[?2l␛Y!#x␛A␛Dy␛<␛[4Hz", "...y|...x||z", 4, 2},
	})
}

func TestColumnModeNeedsPermission(t *testing.T) {
	f := start(t, 80, 2).write("text␛[?3h")
	f.screenIs("text|")
	f.write("␛[?40h␛[?3h␛[1;200H")
	f.screenIs("|")
	f.cursorIs(1, 132)
}
