package term

import "testing"

func TestSingleByteSets(t *testing.T) {
	for input, want := range map[string]string{
		"␛(0lqk␛(Bq":                 "┌─┐q",
		"␛)0q\x0eq\x0fq":             "q─q",
		"␛*0␛+Aq␛Nqq␛O##":            "q─q£#",
		"␛*0␛+A␛nq␛o#":               "─£",
		"␛(>{␛(%5W":                  "←Œ",
		"␛(K[␛[?42h␛(K[␛(R@":         "[Äà",
		"␛%@\xe9␛%Gé":                "éé",
		"␛%@␛-G␛~\xc7␛-H\xe0":        "اא",
		"␛%@␛.L␛}\xd0␛/F␛|\xe1":      "аα",
		"␛%@␛.B\x8e\xa1\x9b2Cx":      "Ą..x",
		"␛(0␛7␛(B␛8q":                "─",
		"␛)0\x0e␛(0␛*0␛ngarbled␛cok": "ok",
	} {
		start(t, 10, 1).write(input).screenIs(want)
	}
}

func TestTheLinuxProfile(t *testing.T) {
	var userMap [256]rune
	userMap['a'] = 'Ж'
	for input, want := range map[string]string{
		"q\x0eq\x0fq":           "q─q",
		"␛%@␛(U\xc9\x82␛(B\xc9": "╔éÉ",
		"␛%@␛)U\x0e\xb0":        "░",
		"␛%@␛(Ka":               "\uf061",
		"␛(Ka␛(Ué":              "aé",
	} {
		start(t, 10, 1, func(o *Options) { o.LinuxCharsets = true }).write(input).screenIs(want)
	}
	start(t, 10, 1, func(o *Options) { o.LinuxCharsets, o.UserMap = true, &userMap }).write("␛%@␛(Ka").screenIs("Ж")
}
