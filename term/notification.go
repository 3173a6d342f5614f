package term

import (
	"encoding/base64"
	"strconv"
	"strings"

	"gxterm/langtag"
)

const (
	maxNotificationRunes = 1024 // of the title, and of the body
	maxNotificationBytes = 4 * maxNotificationRunes
	maxNotificationID    = 64
)

// Notification is a message for the desktop. Its texts are valid UTF-8 without
// tags or controls, but for newlines in the body. One of them may be empty.
type Notification struct {
	Title, Body string
	Urgency     Urgency
	OnlyHidden  bool // not for a window that can be seen
}

// Urgency is how much attention a [Notification] asks for.
type Urgency int8

// The urgencies.
const (
	UrgencyLow Urgency = iota - 1
	UrgencyNormal
	UrgencyCritical
)

func (t *Terminal) notify(n Notification) {
	clean := func(text string) string {
		if !t.modes.UTF8 {
			text = fromLatin1(text)
		}
		lines := strings.Split(langtag.Strip(text[:runeOffset([]byte(text), maxNotificationRunes)]), "\n")
		for i, line := range lines {
			lines[i] = printable(line)
		}
		return strings.TrimSpace(strings.Join(lines, "\n"))
	}
	n.Title, n.Body = strings.ReplaceAll(clean(n.Title), "\n", " "), clean(n.Body)
	if hook := t.options.Hooks.Notify; hook != nil && n.Title+n.Body != "" {
		hook(n)
	}
}

// plainNotification is iTerm2's OSC 9. With a first field from 1 to 12 it is
// instead one of ConEmu's commands, such as 4 for progress and 9 for the directory.
func (t *Terminal) plainNotification(text string) {
	field, _, _ := strings.Cut(text, ";")
	if command, err := strconv.Atoi(field); err != nil || command < 1 || command > 12 {
		t.notify(Notification{Body: text})
	}
}

// rxvtNotification is OSC 777: notify;title;body.
func (t *Terminal) rxvtNotification(text string) {
	if rest, ok := strings.CutPrefix(text, "notify;"); ok {
		title, body, _ := strings.Cut(rest, ";")
		t.notify(Notification{Title: title, Body: body})
	}
}

// partialNotification collects the chunks of OSC 99. One with another id replaces it.
type partialNotification struct {
	Notification
	id          string
	title, body chunkedText
}

// chunkedText is text whose base64 may have been cut anywhere.
type chunkedText struct {
	text   []byte
	digits string // fewer than four, not yet decoded
}

func (c *chunkedText) add(chunk string, encoded bool) {
	switch {
	case len(c.text) >= maxNotificationBytes:
	case encoded:
		digits := c.digits + chunk
		whole := len(digits) &^ 3
		c.text, _ = base64.StdEncoding.AppendDecode(c.text, []byte(digits[:whole])) // What precedes a bad digit is kept.
		c.digits = strings.Clone(digits[whole:])
	default:
		c.text, c.digits = append([]byte(c.String()), chunk...), ""
	}
}

func (c *chunkedText) String() string {
	rest, _ := base64.RawStdEncoding.DecodeString(strings.TrimRight(c.digits, "=")) // A lone digit holds no byte.
	return string(c.text) + string(rest)
}

// kittyNotification is OSC 99: keys with values between colons, a semicolon, and the payload.
func (t *Terminal) kittyNotification(text string, end terminator) {
	metadata, payload, _ := strings.Cut(text, ";")
	keys := map[string]string{"p": "title"}
	for field := range strings.SplitSeq(metadata, ":") {
		key, value, _ := strings.Cut(field, "=")
		keys[key] = value
	}
	id := notificationID(keys["i"])
	switch keys["p"] {
	case "?":
		if t.options.Hooks.Notify != nil {
			t.sendString(osc, "99;i="+id+":p=?;p=title,body,?:o=unfocused,invisible:u=0,1,2", end)
		}
		return
	case "close", "alive":
		return
	}
	n := t.private.notification
	if n == nil || n.id != id {
		n = &partialNotification{id: id}
	}
	n.add(keys, payload)
	if t.private.notification = n; keys["d"] != "0" {
		t.private.notification = nil
		n.Title, n.Body = n.title.String(), n.body.String()
		t.notify(n.Notification)
	}
}

func (n *partialNotification) add(keys map[string]string, payload string) {
	switch keys["p"] {
	case "title":
		n.title.add(payload, keys["e"] == "1")
	case "body":
		n.body.add(payload, keys["e"] == "1")
	}
	if u := keys["u"]; u == "0" || u == "1" || u == "2" {
		n.Urgency = UrgencyLow + Urgency(u[0]-'0')
	}
	if occasion, ok := keys["o"]; ok {
		n.OnlyHidden = occasion == "invisible"
	}
}

// notificationID returns id if it is safe to repeat in a reply, else the protocol's default.
func notificationID(id string) string {
	if id == "" || len(id) > maxNotificationID || strings.Trim(id, nameCharacters+"+.") != "" {
		return "0"
	}
	return strings.Clone(id)
}
