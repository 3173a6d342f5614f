package term

import (
	"encoding/hex"
	"strconv"
	"strings"
)

const (
	userKeyCodes = 37 // F1 is 11, and F20 is 34
	maxUserKey   = 1 << 10
)

// userKeys are the texts that a program has put on the shifted function keys.
type userKeys struct {
	texts  [userKeyCodes]string
	locked bool
}

func (k *userKeys) isLocked() bool { return k != nil && k.locked }

// UserKey returns the text that DECUDK gave to the key that sends CSI code ~, or
// "". A VT220 keyboard sends it when the key is pressed with Shift.
func (t *Terminal) UserKey(code int) string {
	if k := t.private.userKeys; k != nil && code >= 0 && code < userKeyCodes {
		return k.texts[code]
	}
	return ""
}

// defineUserKeys is DECUDK: definitions of the form code/hex, between semicolons.
// A second parameter of 0 locks the keys until RIS. An omitted one does not,
// since programs written for xterm leave it out and then define keys again.
func (t *Terminal) defineUserKeys(s *sequence, definitions string) {
	if t.private.userKeys.isLocked() {
		return
	}
	if t.private.userKeys == nil || s.arg(0) == 0 {
		t.private.userKeys = new(userKeys)
	}
	k := t.private.userKeys
	k.locked = s.raw(1) == 0
	for definition := range strings.SplitSeq(definitions, ";") {
		number, digits, _ := strings.Cut(definition, "/")
		code, err := strconv.ParseUint(number, 10, 8)
		text, _ := hex.DecodeString(digits) // As in xterm, the text ends at the first bad digit.
		if err == nil && code < userKeyCodes && len(text) > 0 && len(text) <= maxUserKey {
			k.texts[code] = string(text)
		}
	}
}
