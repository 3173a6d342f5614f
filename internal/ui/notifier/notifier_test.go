package notifier

import (
	"slices"
	"testing"
	"time"

	"gxterm/term"
)

func TestNotificationsComeInABurstAndThenSlowly(t *testing.T) {
	var n Notifier
	var admitted []int
	start := time.Now()
	for _, second := range []int{0, 0, 0, 0, 4, 5, 6, 10, 100, 100, 100, 100} {
		if n.admit(start.Add(time.Duration(second) * time.Second)) {
			admitted = append(admitted, second)
		}
	}
	if want := []int{0, 0, 0, 5, 10, 100, 100, 100}; !slices.Equal(admitted, want) {
		t.Errorf("admitted at %v, want %v", admitted, want)
	}
}

func TestANotificationIsNeitherAnOptionNorMarkup(t *testing.T) {
	message := term.Notification{Title: "-i", Body: `<b>a\n&`, Urgency: term.UrgencyLow}
	for command, want := range map[string][]string{
		"logger":               {"logger", " -i", `<b>a\n&`},
		"/usr/bin/notify-send": {"/usr/bin/notify-send", "--urgency=low", " -i", `&lt;b&gt;a\\n&amp;`},
	} {
		if got := notifyArguments([]string{command}, message); !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
