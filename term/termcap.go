package term

import (
	"encoding/hex"
	"strings"
)

// capabilities lists what XTGETTCAP can tell: the terminfo name, the termcap
// name and the value. An O after ESC becomes [ while cursor keys are normal.
var capabilities = [...][3]string{
	{"colors", "Co", "256"}, {"RGB", "", "8"}, {"Tc", "", ""},
	{"Ms", "", "\x1b]52;%p1%s;%p2%s\a"},
	{"Ss", "", "\x1b[%p1%d q"}, {"Se", "", "\x1b[0 q"},
	{"Smulx", "", "\x1b[4:%p1%dm"},
	{"Setulc", "", "\x1b[58:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%dm"},
	{"Sync", "", "\x1b[?2026%?%p1%{1}%-%tl%eh%;"},
	{"setrgbf", "", "\x1b[38:2::%p1%d:%p2%d:%p3%dm"}, {"setrgbb", "", "\x1b[48:2::%p1%d:%p2%d:%p3%dm"},
	{"indn", "SF", "\x1b[%p1%dS"},
	{"kcuu1", "ku", "\x1bOA"}, {"kcud1", "kd", "\x1bOB"}, {"kcuf1", "kr", "\x1bOC"}, {"kcub1", "kl", "\x1bOD"},
	{"khome", "kh", "\x1bOH"}, {"kend", "@7", "\x1bOF"},
	{"kRIT", "%i", "\x1b[1;2C"}, {"kLFT", "#4", "\x1b[1;2D"}, {"kHOM", "#2", "\x1b[1;2H"}, {"kEND", "*7", "\x1b[1;2F"},
	{"kich1", "kI", "\x1b[2~"}, {"kdch1", "kD", "\x1b[3~"}, {"kpp", "kP", "\x1b[5~"}, {"knp", "kN", "\x1b[6~"},
	{"kcbt", "kB", "\x1b[Z"}, {"kbs", "kb", "\x7f"},
	{"kf1", "k1", "\x1bOP"}, {"kf2", "k2", "\x1bOQ"}, {"kf3", "k3", "\x1bOR"}, {"kf4", "k4", "\x1bOS"},
	{"kf5", "k5", "\x1b[15~"}, {"kf6", "k6", "\x1b[17~"}, {"kf7", "k7", "\x1b[18~"}, {"kf8", "k8", "\x1b[19~"},
	{"kf9", "k9", "\x1b[20~"}, {"kf10", "k;", "\x1b[21~"}, {"kf11", "F1", "\x1b[23~"}, {"kf12", "F2", "\x1b[24~"},
}

func (t *Terminal) capability(name string) (string, bool) {
	if name == "TN" || name == "name" {
		return t.options.TermName, true
	}
	for i := range capabilities {
		c := &capabilities[i]
		switch value := c[2]; {
		case name == "" || name != c[0] && name != c[1]:
		case c[0] == "kbs" && t.modes.BackarrowSendsBS:
			return "\b", true
		case strings.HasPrefix(value, "\x1bO") && value[2] < 'P' && !t.modes.AppCursorKeys:
			return "\x1b[" + value[2:], true
		default:
			return value, true
		}
	}
	return "", false
}

// reportCapabilities is XTGETTCAP. It answers each name by itself, and stops at
// the first that it does not know, which the reply does not repeat.
func (t *Terminal) reportCapabilities(names string) {
	if !t.permissions.Termcap {
		return
	}
	for field := range strings.SplitSeq(names, ";") {
		name, err := hex.DecodeString(field)
		value, ok := t.capability(string(name))
		if err != nil || !ok {
			t.sendString(dcs, "0+r", endedByST)
			return
		}
		reply := "1+r" + upperHex(string(name))
		if value != "" {
			reply += "=" + upperHex(value)
		}
		t.sendString(dcs, reply, endedByST)
	}
}
