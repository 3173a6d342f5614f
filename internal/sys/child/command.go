package child

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// Command is a program to run.
type Command struct {
	Path string
	Argv []string
}

// Program resolves the words after -e. As in xterm, a single word that names no
// program is a command line for the shell.
func Program(words []string) (Command, error) {
	path, err := lookPath(words[0])
	if err == nil {
		return Command{path, words}, nil
	}
	if len(words) > 1 {
		return Command{}, err
	}
	shell, err := Shell("", false)
	shell.Argv = append(shell.Argv, "-c", words[0])
	return shell, err
}

// Shell resolves the named shell, or else the user's.
func Shell(name string, login bool) (Command, error) {
	if name == "" {
		name = userShell()
	}
	path, err := lookPath(name)
	argv0 := filepath.Base(path)
	if login {
		argv0 = "-" + argv0
	}
	return Command{path, []string{argv0}}, err
}

func lookPath(name string) (string, error) {
	path, err := exec.LookPath(name)
	if err != nil && !errors.Is(err, exec.ErrDot) { // A "." in PATH is the user's own choice.
		return "", fmt.Errorf("cannot run %s: %w", name, errors.Unwrap(err))
	}
	return path, nil
}

func userShell() string {
	if path, err := lookPath(os.Getenv("SHELL")); err == nil {
		return path
	}
	passwd, _ := os.ReadFile("/etc/passwd") // os/user does not give the shell.
	for line := range strings.Lines(string(passwd)) {
		if fields := strings.Split(strings.TrimSpace(line), ":"); len(fields) == 7 && fields[2] == strconv.Itoa(os.Getuid()) {
			if path, err := lookPath(fields[6]); err == nil {
				return path
			}
		}
	}
	return "/bin/sh"
}

// staleVariables describe the terminal that this one was started from. A * stands for any end.
const staleVariables = `COLUMNS LINES TERMCAP COLORFGBG DEFAULT_COLORS DESKTOP_STARTUP_ID TERM_PROGRAM* TERM_SESSION_ID
	LC_TERMINAL* TMUX TMUX_PANE STY WINDOW XTERM_* VTE_* KITTY_WINDOW_ID KITTY_PID KITTY_LISTEN_ON ALACRITTY_* KONSOLE_*
	GHOSTTY_* WEZTERM_PANE GNOME_TERMINAL_*`

// Environment returns the terminal's own environment with the given NAME=value
// settings, and without what described the terminal that it was started from.
func Environment(settings ...string) []string {
	stale := strings.Fields(staleVariables)
	for _, setting := range settings {
		name, _, _ := strings.Cut(setting, "=")
		stale = append(stale, name)
	}
	env := slices.DeleteFunc(os.Environ(), func(setting string) bool {
		name, _, _ := strings.Cut(setting, "=")
		return slices.ContainsFunc(stale, func(pattern string) bool {
			start, open := strings.CutSuffix(pattern, "*")
			return name == start || open && strings.HasPrefix(name, start)
		})
	})
	return append(env, settings...)
}
