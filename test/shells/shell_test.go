package shells

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"

	"gxterm/term"
)

// patience is how long a shell may take to answer.
const patience = 20 * time.Second

// prompt describes a prompt that ends in "P> ".
type prompt struct {
	rule  bool // a line of dashes as wide as the screen comes first
	marks bool // OSC 133
}

// toolkit is the Python that has prompt_toolkit, IPython's line editor.
const toolkit = "/usr/bin/python3"

const toolkitREPL = `
import os
from prompt_toolkit import PromptSession
from prompt_toolkit.key_binding import KeyBindings

keys, bells = KeyBindings(), []
keys.add("c-g")(bells.append)
session = PromptSession("P> ", key_bindings=keys)

def ring(app):
    while bells:
        bells.pop()
        app.output.bell()

session.app.after_render += ring
while True:
    os.system(session.prompt())`

// startupFile returns the name and text of a file that gives a shell the
// prompt, and makes Ctrl+G ring the bell and do nothing else.
func startupFile(shell string, p prompt) (name, text string) {
	pick := func(on bool, s string) string { return map[bool]string{true: s}[on] }
	switch shell {
	case "bash":
		return ".bashrc", `PS1='` + pick(p.marks, `\[\e]133;A\a\]`) + pick(p.rule, `$(printf "%${COLUMNS}s" | tr " " -)\n`) +
			`P> ` + pick(p.marks, `\[\e]133;B\a\]`) + `'; bind 'set bell-style audible'; bind '"\C-g": abort'`
	case "zsh":
		return ".zshrc", `setopt promptsubst; PS1=$'` + pick(p.marks, `%{\e]133;A\a%}`) + pick(p.rule, `${(l:COLUMNS::-:)}\n`) +
			`P> ` + pick(p.marks, `%{\e]133;B\a%}`) + `'; bindkey -e; bindkey '^G' beep`
	case "tcsh":
		return ".tcshrc", `set prompt='` + pick(p.marks, `%{\e]133;A\a%}`) + `P> '; bindkey -e; bindkey '^G' undefined-key`
	case toolkit:
		return "repl.py", toolkitREPL
	}
	return ".config/fish/config.fish", `set fish_greeting; set fish_autosuggestion_enabled 0; set fish_color_comment red; function fish_prompt; ` +
		pick(p.marks, `printf '\e]133;A\a'; `) + pick(p.rule, `string repeat -n $COLUMNS -- -; `) +
		`printf 'P> '; ` + pick(p.marks, `printf '\e]133;B\a'; `) + `end; bind \cg 'printf \a'`
}

// session is a shell that writes to a terminal.
type session struct {
	t       *testing.T
	shell   string
	process *os.Process
	term    *term.Terminal
	tty     *os.File
	output  chan []byte
	recent  []byte // since the last key or resize
	rung    bool
}

func start(t *testing.T, shell string, p prompt) *session {
	name, text := startupFile(shell, p)
	return startWith(t, shell, name, text)
}

func startWith(t *testing.T, shell, name, text string) *session {
	home := t.TempDir()
	// Without its folder of completions, fish starts to make them in the background.
	for _, dir := range []string{filepath.Dir(name), ".local/share/fish/generated_completions"} {
		if err := os.MkdirAll(filepath.Join(home, dir), 0o700); err != nil {
			t.Fatal(err)
		}
	}
	if err := os.WriteFile(filepath.Join(home, name), []byte(text+"\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	cmd := exec.Command(shell, map[string][]string{"zsh": {"--no-globalrcs"}, toolkit: {name}}[shell]...)
	cmd.Dir = home
	cmd.Env = []string{"HOME=" + home, "PATH=" + os.Getenv("PATH"), "TERM=xterm-256color", "LANG=C.UTF-8", "INPUTRC=/dev/null"}
	tty, err := pty.StartWithSize(cmd, &pty.Winsize{Cols: 80, Rows: 24})
	if err != nil {
		t.Fatal(err)
	}
	s := &session{t: t, shell: shell, process: cmd.Process, tty: tty, output: make(chan []byte)}
	s.term = term.New(term.Options{Scrollback: 1000, Hooks: term.Hooks{
		Bell:  func() { s.rung = true },
		Reply: func(p []byte) { s.send(string(p)) },
	}})
	go s.read()
	t.Cleanup(func() {
		_ = cmd.Process.Kill() // It may have gone already.
		_ = cmd.Wait()
		for range s.output {
		}
		tty.Close()
	})
	s.awaitPrompt()
	return s
}

func (s *session) read() {
	defer close(s.output)
	for {
		p := make([]byte, 4096)
		n, err := s.tty.Read(p)
		if err != nil {
			return
		}
		s.output <- p[:n]
	}
}

func (s *session) send(keys string) {
	if _, err := s.tty.WriteString(keys); err != nil {
		s.t.Fatal(err)
	}
}

func (s *session) show(output []byte) {
	s.recent = append(s.recent, output...)
	_, _ = s.term.Write(output) // It never fails.
}

// await gives the shell's output to the terminal until done is true.
func (s *session) await(what string, done func() bool) {
	s.t.Helper()
	for timeout := time.After(patience); !done(); {
		select {
		case p, ok := <-s.output:
			if !ok {
				s.t.Fatalf("the shell ended before %s:\n%s", what, s.text())
			}
			s.show(p)
		case <-timeout:
			s.t.Fatalf("no %s after %q:\n%s", what, s.recent, s.text())
		}
	}
}

// awaitIdle returns when the shell has drawn all that it was asked to.
func (s *session) awaitIdle() {
	s.t.Helper()
	for range 2 { // zsh rings first, and then draws.
		s.rung = false
		s.send("\a")
		s.await("bell", func() bool { return s.rung })
	}
}

func (s *session) awaitPrompt() {
	s.t.Helper()
	sign := "P> "
	if s.shell == toolkit { // It also draws the prompt as it accepts a line, but asks for the cursor only before a new one.
		sign = "\x1b[6n"
	}
	s.await("prompt", func() bool { return bytes.Contains(s.recent, []byte(sign)) })
	s.awaitIdle()
}

func (s *session) run(command string) {
	s.t.Helper()
	s.press(command)
	s.recent = nil
	s.send("\r")
	s.awaitPrompt()
}

func (s *session) press(keys string) {
	s.t.Helper()
	s.send(keys)
	s.awaitIdle()
}

// typeComment starts a comment, and types the rest of it. fish colours a command
// line at a time of its own choosing, but has nothing to change in a comment.
func (s *session) typeComment(text string) {
	s.t.Helper()
	s.recent = nil
	s.send(text[:1])
	s.await("colour", func() bool { return s.shell != "fish" || bytes.Contains(s.recent, []byte("\x1b[31m")) })
	s.press(text[1:])
}

// resize gives the terminal and the tty a new size, which must have another width.
func (s *session) resize(cols, rows int) {
	s.t.Helper()
	s.term.Resize(cols, rows)
	s.recent = nil
	if err := pty.Setsize(s.tty, &pty.Winsize{Cols: uint16(cols), Rows: uint16(rows)}); err != nil {
		s.t.Fatal(err)
	}
	if s.shell == "tcsh" { // It draws nothing until the next key.
		return
	}
	// fish sleeps through a signal that comes just before it waits for a key.
	for end := time.Now().Add(patience); s.recent == nil && time.Now().Before(end); {
		select {
		case p, ok := <-s.output:
			if !ok {
				s.t.Fatalf("the shell ended at a resize:\n%s", s.text())
			}
			s.show(p)
		case <-time.After(time.Second):
			_ = s.process.Signal(syscall.SIGWINCH) // If it has gone, its output ends.
		}
	}
	s.awaitPrompt()
}

// text returns the scrollback and the screen, with wrapped lines joined.
func (s *session) text() string {
	var b strings.Builder
	var l term.LineText
	for n := s.term.FirstLine(); s.term.ReadLine(n, &l); n++ {
		b.Write(l.Text)
		if !l.Wrapped {
			b.WriteByte('\n')
		}
	}
	return strings.TrimRight(b.String(), " \n")
}
