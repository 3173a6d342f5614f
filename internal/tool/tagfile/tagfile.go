// Package tagfile is gxterm -tag: it marks the language of files, or of all that
// a command writes. The result is UTF-8.
package tagfile

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"time"

	tty "golang.org/x/term"

	"gxterm/internal/encoding/charset"
	"gxterm/internal/encoding/textfile"
	"gxterm/internal/view/autolang"
	"gxterm/langtag"
	"gxterm/resources"
)

// Main does what args ask, and returns the exit status. If a command dies of a signal, so does this process.
func Main(args *resources.Args) int {
	if os.Getenv(monitorVariable) != "" {
		return monitor(args.Tagging.Command)
	}
	locale := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_CTYPE"), os.Getenv("LANG"))
	ofLocale, err := charset.FromLocale(locale)
	if err != nil {
		warn(err.Error())
	}
	m := &marker{lang: args.Langs[0], carry: isTerminal(os.Stdout) && underTmux()}
	if args.Tagging.Guess {
		m.lang, m.guess = "", autolang.NewStream(cmp.Or(args.Langs[0], langtag.FromLocale(locale)))
	}
	if m.carry && tmuxDropsCarrier() {
		warn("tmux passes on no languages until you add this to ~/.tmux.conf, load it and attach again:\n" + tmuxSetting)
	}
	encoding := textfile.Encoding(cmp.Or(args.Tagging.Encoding, ofLocale.Name()))
	if args.Tagging.Command == nil {
		c := copier{out: os.Stdout, marker: m, encoding: encoding, warn: warn}
		if !c.copyAll(os.Stdin, args.Files) {
			return 1
		}
		return 0
	}
	if encoding != textfile.UTF8 && args.Tagging.Encoding == "" {
		warn(fmt.Sprintf("tags need a terminal in UTF-8, and the locale is in %s; if only the command is, give -en %[1]s", encoding))
		return 1
	}
	end, err := runCommand(m, encoding)
	if err != nil {
		warn(err.Error())
		return 1
	}
	return end.imitate()
}

func warn(message string) { fmt.Fprintln(os.Stderr, "gxterm:", message) }

func isTerminal(f *os.File) bool { return tty.IsTerminal(int(f.Fd())) }

// underTmux reports whether the terminal is tmux. TERM tells over ssh too, but
// not if it is screen's, and screen would take a carrier for other attributes.
func underTmux() bool {
	return strings.HasPrefix(os.Getenv("TERM"), "tmux") || os.Getenv("TMUX") != "" && os.Getenv("STY") == ""
}

const tmuxSetting = "set -as terminal-features ',xterm*:usstyle'"

// tmuxDropsCarrier reports whether tmux is known to show this pane on a terminal
// to which it sends no underline colours.
func tmuxDropsCarrier() bool {
	if os.Getenv("TMUX") == "" {
		return false
	}
	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	out, err := exec.CommandContext(ctx, "tmux", "display-message", "-p", "#{client_termname} #{client_termfeatures}").Output()
	return err == nil && strings.HasPrefix(string(out), "xterm") && !strings.Contains(string(out), "usstyle")
}
