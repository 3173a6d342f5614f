package test

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"gxterm/test/xtest"
)

func TestTagCommandPassesOutputAndStatus(t *testing.T) {
	for _, c := range []struct {
		command []string
		out     string
		status  int
	}{
		{[]string{"sh", "-c", "test -t 1 && cat; exit 3"}, tagFor("ko") + "骨" + tagFor("") + "\n", 3},
		{[]string{"no-such-command"}, "gxterm: cannot run no-such-command: not found\n", 127},
	} {
		cmd := exec.CommandContext(t.Context(), xtest.Binary(t), append([]string{"-tag", "ko", "-e"}, c.command...)...)
		cmd.Env, cmd.Stdin = []string{"PATH=" + os.Getenv("PATH")}, strings.NewReader("骨\n")
		out, err := cmd.CombinedOutput()
		if exit, ok := errors.AsType[*exec.ExitError](err); !ok || exit.ExitCode() != c.status || string(out) != c.out {
			t.Errorf("%q gives %+q and %v, want %+q and %d", c.command, out, err, c.out, c.status)
		}
	}
}

func TestTagCommandDiesOfItsCommandsSignal(t *testing.T) {
	for _, sig := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGUSR1, syscall.SIGKILL} {
		cmd := exec.CommandContext(t.Context(), xtest.Binary(t), "-tag", "ko", "-e", "sh", "-c", fmt.Sprintf("kill -%d $$", sig))
		out, _ := cmd.CombinedOutput()
		if status := cmd.ProcessState.Sys().(syscall.WaitStatus); status.Signal() != sig || len(out) > 0 {
			t.Errorf("for %v it ends with %v and %q", sig, cmd.ProcessState, out)
		}
	}
}

func TestTagCommandReportsAWriteError(t *testing.T) {
	out, _ := exec.CommandContext(t.Context(), "sh", "-c", `LC_ALL=C "$0" -tag ko -e echo text >/dev/full; echo $?`, xtest.Binary(t)).CombinedOutput()
	if want := "gxterm: cannot write the output: no space left on device\n1\n"; string(out) != want {
		t.Errorf("got %q, want %q", out, want)
	}
}

func TestTagCommandIsAJobLikeAnyOther(t *testing.T) {
	s := xtest.Start(t)
	s.Setenv("PS1", "$ ")
	s.Setenv("G", xtest.Binary(t))
	s.WriteFile("job", `echo started $1; until [ -e go ]; do sleep 0.05; done; echo running $1; read -r line; echo "got $line"`)
	s.WriteFile("loop", `for i in a b; do $G -tag ko -e sh job $1$i; done; echo finished`)
	w := s.Gxterm("-geometry", "80x40", "-e", "bash", "--norc", "-b")
	begin := func(command, name string) {
		w.Type(command + "\r")
		w.WaitText("started " + name)
	}
	for _, shell := range []string{"bash", "dash", "."} {
		begin(shell+" ./loop "+shell, shell+"a")
		w.Key("ctrl+c")
		s.WaitFor("the prompt", func() bool { return strings.HasSuffix(w.Text(), "$") })
	}
	if text := w.Text(); strings.Count(text, "started") != 3 || strings.Contains(text, "finished") {
		t.Errorf("Ctrl+C did not stop a loop:\n%s", text)
	}

	begin("clear; $G -tag ko -e sh job one", "one")
	w.Key("ctrl+z")
	w.WaitText("Stopped")
	w.Type("kill %1\r")
	w.WaitText("Terminated")

	begin("clear; $G -tag ko -e sh job two", "two")
	w.Key("ctrl+z")
	w.WaitText("Stopped")
	w.Type("bg; touch go\r")
	w.WaitText("running two")
	w.Type("fg\r")
	w.WaitText("fg\n$G")
	w.Type("keys\r")
	w.WaitText("got keys")
}

func TestTagCommandPassesSizeKeysAndSignals(t *testing.T) {
	s := xtest.Start(t)
	s.Setenv("PS1", "$ ")
	s.WriteFile("job", `trap 'stty size' WINCH; trap 'echo interrupted' INT; trap 'echo terminated; exit 7' TERM
echo $PPID >monitor; stty size; while :; do read -r line && echo "got $line"; done`)
	w := s.Gxterm("-e", "bash", "--norc")
	w.Type(xtest.Binary(t) + " -tag ko -e sh job\r")
	w.WaitText("24 80")
	w.ResizeCells(70, 30)
	w.WaitText("30 70")
	w.Key("ctrl+c")
	w.WaitText("interrupted")
	w.Key("ctrl+z")
	w.WaitText("Stopped")
	w.Type("fg\r")
	w.WaitText("fg\n/")
	w.Type("keys\r")
	w.WaitText("got keys")
	s.Run("sh", "-c", "kill $(ps -o ppid= $(cat monitor))")
	w.WaitText("terminated\n$")
	w.Type("echo status $?\r")
	w.WaitText("status 7")
}

func TestTagCommandEditsACleanFile(t *testing.T) {
	s := xtest.Start(t)
	judge := newTagJudge(t, s, "ja", "zh-TW")
	notes := s.WriteFile("notes", "骨 one\n骨 two\nend\n")
	w := s.Gxterm("-lang", "ja", "-e", xtest.Binary(t), "-tag", "zh-TW", "-e", "vim", "-u", "NONE", "-n", "--cmd", "set enc=utf-8", "+$", "notes")
	judge.wait(w, "zh-TW zh-TW")
	w.Type("ggyyPG")
	judge.wait(w, "zh-TW zh-TW zh-TW")
	w.Type("ZZ")
	s.WaitFor("the saved file", func() bool {
		text, _ := os.ReadFile(notes)
		return string(text) == "骨 one\n骨 one\n骨 two\nend\n"
	})
}

func TestTagsUnderTmux(t *testing.T) {
	s := xtest.Start(t)
	judge := newTagJudge(t, s, "ja", "ko", "zh-TW")
	socket := filepath.Join(s.Home, "tmux")
	t.Cleanup(func() { _ = exec.Command("tmux", "-S", socket, "kill-server").Run() }) // It leaves the harness's care.
	tmux := func(args ...string) string { return s.Run("tmux", append([]string{"-S", socket}, args...)...) }
	s.WriteFile("tmux.conf", "set -as terminal-features ',xterm*:usstyle'\n")
	s.WriteFile("notes", "骨 one\n骨 two\n")
	tag := xtest.Binary(t) + " -tag "

	w := s.Gxterm("-lang", "ja", "-e", "tmux", "-S", socket, "-f", "tmux.conf", "new-session", tag+"ko notes; echo 骨; exec cat")
	judge.wait(w, "ko ko ja")
	tmux("split-window", "-hb", tag+"zh-TW -e less -c notes")
	judge.wait(w, "zh-TW zh-TW")
	tmux("swap-pane", "-D")
	judge.wait(w, "ko ko ja")

	tmux("copy-mode", "-t", "0")
	for _, keys := range []string{"search-backward:骨 two", "select-line", "copy-selection"} {
		tmux(append([]string{"send-keys", "-t", "0", "-X"}, strings.Split(keys, ":")...)...)
	}
	if got := strings.TrimSpace(tmux("show-buffer")); got != "骨 two" {
		t.Errorf("tmux found and copied %+q", got)
	}
	w.Stop()
	w = s.Gxterm("-lang", "ja", "-e", "tmux", "-S", socket, "attach")
	w.WaitText("[0/0]")
	judge.wait(w, "ko ko ja")
}
