package term

import "testing"

// letters fills five columns and three rows, and leaves the cursor on h.
const letters = "abcde\r\nfghij\r\nklmno␛[2;3H"

func TestErasing(t *testing.T) {
	runScreenCases(t, 5, 3, letters, []screenCase{
		{"EL 0", "␛[K", "abcde|fg|klmno", 2, 3},
		{"EL 1", "␛[1K", "abcde|...ij|klmno", 2, 3},
		{"EL 2", "␛[2K", "abcde||klmno", 2, 3},
		{"ED 0", "␛[J", "abcde|fg|", 2, 3},
		{"ED 1", "␛[1J", "|...ij|klmno", 2, 3},
		{"ED 2", "␛[2J", "||", 2, 3},
		{"ECH", "␛[2X", "abcde|fg..j|klmno", 2, 3},
		{"DECSED spares DECSCA", `␛[1"qX␛[?2J`, "|..X|", 2, 4},
		{"ED does not", `␛[1"qX␛[2J`, "||", 2, 4},
		{"ED spares SPA", "␛VX␛W␛[2J", "|..X|", 2, 4},
		{"DECERA", "␛[1;2;2;3$z", "a..de|f..ij|klmno", 2, 3},
	})
}

func TestErasingLeavesTheBackgroundColour(t *testing.T) {
	start(t, 5, 3).write(letters+"␛[41m␛[K␛[42m␛[3H␛[2@␛[44m\n").shows(showBackground, "..111|22|44444")
}

func TestEditing(t *testing.T) {
	runScreenCases(t, 5, 3, letters, []screenCase{
		{"ICH", "␛[2@", "abcde|fg..h|klmno", 2, 3},
		{"DCH", "␛[2P", "abcde|fgj|klmno", 2, 3},
		{"IRM", "␛[4hXY", "abcde|fgXYh|klmno", 2, 5},
		{"IL", "␛[L", "abcde||fghij", 2, 1},
		{"DL", "␛[M", "abcde|klmno|", 2, 1},
		{"REP", "X␛[2b", "abcde|fgXXX|klmno", 2, 5},
		{"SU in a region", "␛[2;3r␛[S", "abcde|klmno|", 1, 1},
		{"RI at the top", "␛[H␛M", "|abcde|fghij", 1, 1},
		{"SU between side margins", "␛[?69h␛[2;3s␛[S", "aghde|flmij|k..no", 1, 1},
		{"DECIC", "␛['}", "ab.cd|fg.hi|kl.mn", 2, 3},
		{"DECDC", "␛['~", "abde|fgij|klno", 2, 3},
		{"DECCRA onto itself", "␛[1;1;2;3;1;2;2$v", "abcde|fabcj|kfgho", 2, 3},
		{"DECFRA", "␛[42;2;4$x", "abcde|fgh**|klm**", 2, 3},
		{"DECALN", "␛#8", "EEEEE|EEEEE|EEEEE", 1, 1},
		{"the alternate screen", "␛[?1049hX␛[H␛[?1049l", "abcde|fghij|klmno", 2, 3},
	})
}

func TestOnlyTheTopOfTheNormalScreenEntersTheScrollback(t *testing.T) {
	f := start(t, 5, 3, func(o *Options) { o.Scrollback = 2 })
	f.write("1\r\n2\r\n3\r\n4\r\n5\r\n6").scrollbackIs("2|3")
	f.write("␛[?1049ha\n\n\n␛[?1049l␛[2;3r␛[3H\n\n").scrollbackIs("2|3")
	f.write("␛[3J").scrollbackIs("")
}
