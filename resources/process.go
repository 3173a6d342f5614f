package resources

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Process describes the child and its pty.
type Process struct {
	Command         []string // the words after -e; one word may be a shell command line
	Shell           string   // the shell named as the last argument, if any
	Slave           *Slave   // -S: use this pty and start no child
	LoginShell      bool
	Hold            bool
	ConfirmClose    bool
	TermName        string
	TTYModes        []TTYMode
	PtyInitialErase bool // take the erase character from the new pty, not from the Backspace key
	Messages        bool // other users may write to the tty
	WaitForMap      bool
	Logging         bool
	LogFile         string // empty for a generated name, "-" for standard output
	LogInhibit      bool
	SignalInhibit   bool
	UtmpInhibit     bool // keep the window out of who(1)
}

// Slave is the argument of -S: an open pty master that the caller supplies.
type Slave struct {
	Name string
	FD   int
}

// TTYMode is one item of ttyModes.
type TTYMode struct {
	Name string // intr, quit, erase, kill, eof, eol, eol2, swtch, start, stop, susp, rprnt, flush, weras, lnext, tabs or -tabs
	Char byte   // 0 disables the character; unused for tabs and -tabs
}

func (l *loader) process() Process {
	p := Process{
		Command:         l.args.command,
		Shell:           l.args.shell,
		Slave:           l.args.slave,
		LoginShell:      l.boolean("loginShell"),
		ConfirmClose:    l.boolean("confirmClose"),
		Hold:            l.boolean("hold"),
		TermName:        unquote(l.text("termName")),
		TTYModes:        get(l, "ttyModes", parseTTYModes),
		PtyInitialErase: l.boolean("ptyInitialErase"),
		Messages:        l.boolean("messages"),
		WaitForMap:      l.boolean("waitForMap"),
		LogFile:         l.file("logFile"),
		UtmpInhibit:     l.boolean("utmpInhibit"),
		LogInhibit:      l.boolean("logInhibit"),
		SignalInhibit:   l.boolean("signalInhibit"),
	}
	p.Logging = l.boolean("logging") && !p.LogInhibit
	return p
}

// parseTTYModes reads keywords and characters as stty takes them. It drops the
// keywords of other systems.
func parseTTYModes(text string) ([]TTYMode, error) {
	var modes []TTYMode
	for words := strings.Fields(text); len(words) > 0; {
		name := words[0]
		switch name {
		case "tabs", "-tabs":
			modes, words = append(modes, TTYMode{Name: name}), words[1:]
			continue
		case "werase":
			name = "weras"
		}
		known := slices.Contains(strings.Fields("intr quit erase kill eof eol eol2 swtch start stop susp rprnt flush weras lnext"), name)
		if !known && !slices.Contains([]string{"brk", "dsusp", "erase2", "status"}, name) {
			return nil, fmt.Errorf("%.60q is not a tty mode", name)
		}
		if len(words) < 2 {
			return nil, fmt.Errorf("%s needs a character", name)
		}
		char, err := parseTTYChar(words[1])
		if err != nil {
			return nil, err
		}
		if words = words[2:]; known {
			modes = append(modes, TTYMode{name, char})
		}
	}
	return modes, nil
}

func parseTTYChar(text string) (byte, error) {
	switch {
	case text == "^?":
		return 0x7f, nil
	case text == "^-" || text == "undef":
		return 0, nil
	case len(text) == 2 && text[0] == '^':
		return text[1] & 0x1f, nil
	case len(text) == 1:
		return text[0], nil
	case text[0] == '\\':
		if n, err := strconv.ParseUint(text[1:], 8, 8); err == nil {
			return byte(n), nil
		}
	}
	return 0, fmt.Errorf("%.60q is not a character such as ^H", text)
}
