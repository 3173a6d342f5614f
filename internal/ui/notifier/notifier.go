// Package notifier passes a program's notifications on to the desktop.
package notifier

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"gxterm/internal/input/paste"
	"gxterm/internal/sys/loop"
	"gxterm/internal/sys/notice"
	"gxterm/term"
)

// Notifications may come in a burst, and then one in each gap.
const (
	notifyBurst = 3
	notifyGap   = 5 * time.Second
	// maxNotifiers bounds the commands that have not ended.
	maxNotifiers = 8
)

// Notifier shows a program's notifications on the desktop, while the user is elsewhere.
type Notifier struct {
	needs   Needs
	rested  time.Time // from when a whole burst is allowed again
	running int
	warned  bool
}

type Needs struct {
	CommandLine     string
	Loop            *loop.Loop
	Command         func(argv []string) *exec.Cmd
	Focused, Hidden func() bool
	WindowTitle     func() string
}

func New(needs Needs) *Notifier { return &Notifier{needs: needs} }

func (n *Notifier) Notify(message term.Notification) {
	if n.needs.Focused() || message.OnlyHidden && !n.needs.Hidden() || n.running == maxNotifiers || !n.admit(time.Now()) {
		return
	}
	argv, err := paste.Words(n.needs.CommandLine)
	if err != nil {
		n.failed(err)
		return
	}
	if message.Title == "" {
		message.Title = n.needs.WindowTitle()
	}
	cmd := n.needs.Command(notifyArguments(argv, message))
	cmd.Dir = "" // A program must not choose where a relative command is found.
	n.running++
	n.needs.Loop.Go(func() {
		err := cmd.Run()
		n.needs.Loop.Post(func() {
			if n.running--; err != nil {
				n.failed(err)
			}
		})
	})
}

// admit reports whether the rate allows one more notification, and counts it.
func (n *Notifier) admit(now time.Time) bool {
	owed := max(n.rested.Sub(now), 0)
	if owed > (notifyBurst-1)*notifyGap {
		return false
	}
	n.rested = now.Add(owed + notifyGap)
	return true
}

func (n *Notifier) failed(why error) {
	if !n.warned {
		n.warned = true
		notice.Warn(fmt.Errorf("notifyCommand: %w", why))
	}
}

// notifyArguments adds the title and the body to a command.
func notifyArguments(argv []string, message term.Notification) []string {
	title, body := message.Title, message.Body
	if filepath.Base(argv[0]) == "notify-send" {
		// It reads backslashes in the body as escapes, and the desktop reads the body as markup.
		body = strings.NewReplacer(`\`, `\\`, "&", "&amp;", "<", "&lt;", ">", "&gt;").Replace(body)
		urgency := map[term.Urgency]string{term.UrgencyLow: "low", term.UrgencyCritical: "critical"}[message.Urgency]
		if urgency != "" {
			argv = append([]string{argv[0], "--urgency=" + urgency}, argv[1:]...)
		}
	}
	for _, text := range [...]string{title, body} {
		if strings.HasPrefix(text, "-") {
			text = " " + text // It would be read as an option.
		}
		argv = append(argv, text)
	}
	return argv
}
