package term

import (
	"encoding/hex"
	"strings"

	"gxterm/internal/config/terminfo"
)

// terminfoName translates the termcap names that vim and its like ask for.
func terminfoName(name string) string {
	for _, names := range [...][2]string{
		{"Co", "colors"}, {"SF", "indn"}, {"ku", "kcuu1"}, {"kd", "kcud1"}, {"kr", "kcuf1"}, {"kl", "kcub1"},
		{"kh", "khome"}, {"@7", "kend"}, {"%i", "kRIT"}, {"#4", "kLFT"}, {"#2", "kHOM"}, {"*7", "kEND"},
		{"kI", "kich1"}, {"kD", "kdch1"}, {"kP", "kpp"}, {"kN", "knp"}, {"kB", "kcbt"}, {"kb", "kbs"},
		{"k1", "kf1"}, {"k2", "kf2"}, {"k3", "kf3"}, {"k4", "kf4"}, {"k5", "kf5"}, {"k6", "kf6"},
		{"k7", "kf7"}, {"k8", "kf8"}, {"k9", "kf9"}, {"k;", "kf10"}, {"F1", "kf11"}, {"F2", "kf12"},
	} {
		if name == names[0] {
			return names[1]
		}
	}
	return name
}

// capability gives a value of the terminfo entry. If TERM names another entry,
// keys are told as they are in the present modes, as xterm does.
func (t *Terminal) capability(name string) (string, bool) {
	entry, own := terminfo.Find(t.options.TermName)
	value, ok := entry[name]
	switch {
	case name == "TN" || name == "name":
		return t.options.TermName, true
	case name == "RGB" && !ok:
		return "8", true // bits to a channel; in an entry, curses would take it to mean that there is no palette
	case own:
	case name == "kbs" && t.modes.BackarrowSendsBS:
		return "\b", true
	case strings.HasPrefix(value, "\x1bO") && value[2] <= 'H' && !t.modes.AppCursorKeys:
		return "\x1b[" + value[2:], true
	}
	return value, ok
}

// reportCapabilities is XTGETTCAP. It answers each name by itself, and stops at
// the first that it does not know, which the reply does not repeat.
func (t *Terminal) reportCapabilities(names string) {
	if !t.permissions.Termcap {
		return
	}
	for field := range strings.SplitSeq(names, ";") {
		name, err := hex.DecodeString(field)
		value, ok := t.capability(terminfoName(string(name)))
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
