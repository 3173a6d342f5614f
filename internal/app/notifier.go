package app

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"gxterm/internal/input/paste"
	"gxterm/internal/sys/loop"
	"gxterm/term"
)

// Notifications may come in a burst, and then one in each gap.
const (
	notifyBurst = 3
	notifyGap   = 5 * time.Second
	// maxNotifiers bounds the commands that have not ended.
	maxNotifiers = 8
)

// notifier shows a program's notifications on the desktop, while the user is elsewhere.
type notifier struct {
	notifierNeeds
	rested  time.Time // from when a whole burst is allowed again
	running int
	warned  bool
}

type notifierNeeds struct {
	commandLine     string
	loop            *loop.Loop
	command         func(argv []string) *exec.Cmd
	focused, hidden func() bool
	windowTitle     func() string
}

func (n *notifier) notify(message term.Notification) {
	if n.focused() || message.OnlyHidden && !n.hidden() || n.running == maxNotifiers || !n.admit(time.Now()) {
		return
	}
	argv, err := paste.Words(n.commandLine)
	if err != nil {
		n.failed(err)
		return
	}
	if message.Title == "" {
		message.Title = n.windowTitle()
	}
	cmd := n.command(notifyArguments(argv, message))
	cmd.Dir = "" // A program must not choose where a relative command is found.
	n.running++
	n.loop.Go(func() {
		err := cmd.Run()
		n.loop.Post(func() {
			if n.running--; err != nil {
				n.failed(err)
			}
		})
	})
}

// admit reports whether the rate allows one more notification, and counts it.
func (n *notifier) admit(now time.Time) bool {
	owed := max(n.rested.Sub(now), 0)
	if owed > (notifyBurst-1)*notifyGap {
		return false
	}
	n.rested = now.Add(owed + notifyGap)
	return true
}

func (n *notifier) failed(why error) {
	if !n.warned {
		n.warned = true
		Warn(fmt.Errorf("notifyCommand: %w", why))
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
