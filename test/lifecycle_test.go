package test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/creack/pty"
	"github.com/jezek/xgb/xproto"

	"gxterm/test/xtest"
)

// processGone counts a zombie as gone: an orphan's parent may be slow to reap it.
func processGone(pid int) bool {
	stat, err := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))
	return err != nil || strings.Contains(string(stat), ") Z ")
}

// endsCleanly checks that the terminal ends with a status and takes its child along.
func endsCleanly(t *testing.T, s *xtest.Server, w *xtest.Terminal, status int) {
	t.Helper()
	messages := 0
	if status == 1 {
		messages = 1
	}
	if got := w.Wait(); got != status || strings.Count(w.Stderr(), "\n") != messages {
		t.Errorf("status %d and stderr %q, want status %d", got, w.Stderr(), status)
	}
	s.WaitFor("the child to end", func() bool { return processGone(w.ChildPid) })
}

func sendProtocol(s *xtest.Server, w *xtest.Window, protocol string) {
	c := s.Conn
	message := xproto.ClientMessageEvent{Format: 32, Window: w.ID, Type: c.Atom("WM_PROTOCOLS"),
		Data: xproto.ClientMessageDataUnionData32New([]uint32{uint32(c.Atom(protocol)), 0, uint32(w.ID), 0, 0})}
	xproto.SendEvent(c.X, false, w.ID, 0, string(message.Bytes()))
}

func TestAShellHasItsTTYSizeAndEnvironment(t *testing.T) {
	s := xtest.Start(t)
	s.Setenv("PS1", "$ ")
	s.Setenv("COLUMNS", "3")
	w := s.Gxterm("-lang", "ja", "-geometry", "70x12", "-e", "sh")
	w.WaitScreen("$")
	w.Type("clear; echo $TERM $WINDOWID $COLUMNS; stty size </dev/tty; printf '\\347\\233\\264\\n'\r")
	w.WaitScreen(fmt.Sprintf("xterm-256color %d", w.ID), "12 70", "直", "$")

	w.Type("clear; sh -c 'echo asleep; exec sleep 100'\r")
	w.WaitScreen("asleep")
	w.Key("ctrl+c")
	w.WaitScreen("asleep", "^C", "$")

	w.ResizeCells(50, 9)
	s.WaitFor("the new size", func() bool {
		return strings.HasPrefix(s.Run("stty", "-F", fmt.Sprintf("/proc/%d/fd/0", w.ChildPid), "size"), "9 50")
	})
	w.Type("exit\r")
	endsCleanly(t, s, w, 0)
}

func TestTheFormsOfTheCommand(t *testing.T) {
	s := xtest.Start(t)
	shell := s.WriteFile("shell", "#!/bin/sh\necho own shell\n")
	s.WriteFile(".profile", "echo logged in; exit\n")
	for want, args := range map[string][]string{
		"one string":  {"-e", "echo one | tr '\\n' ' '; echo string"},
		"-fn $HOME a": {"-e", "echo", "-fn", "$HOME", "a"},
		"own shell":   {shell},
		"logged in":   {"-ls"},
	} {
		p := s.Spawn(xtest.Binary(t), append([]string{"-hold"}, args...)...)
		s.WindowOf(p).WaitText(want)
		p.Stop()
	}
}

func TestTheChildInheritsDescriptors(t *testing.T) {
	s := xtest.Start(t)
	if got := s.Run("sh", "-c", `"$0" -e 'echo through >&7' 7>&1`, xtest.Binary(t)); got != "through\n" {
		t.Errorf("descriptor 7 carried %q", got)
	}
}

func TestHoldKeepsTheLastOutput(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm("-hold", "-geometry", "20x3", "-e", "seq", "200000")
	w.WaitScreen("199999", "200000")
	w.Type("ignored")
	sendProtocol(s, w.Window, "WM_DELETE_WINDOW")
	endsCleanly(t, s, w, 0)
}

func TestTheLastOutputIsDrawnAndLogged(t *testing.T) {
	s := xtest.Start(t)
	relay, log := s.Relay(0), filepath.Join(s.Home, "log")
	s.Run(xtest.Binary(t), "-display", relay.Display, "-l", "-lf", log, "-e", "seq 50000; printf goodbye")
	s.WaitFor("the last word among the requests", func() bool {
		for _, request := range relay.Requests() {
			if strings.Contains(strings.ReplaceAll(string(request), "\x00", ""), "goodbye") && request[0] != 18 { // ChangeProperty
				return true
			}
		}
		return false
	})
	if text, _ := os.ReadFile(log); strings.Count(string(text), "\r\n") != 50000 || !strings.HasSuffix(string(text), "goodbye") {
		t.Errorf("the log has %d bytes and ends with %q", len(text), text[max(0, len(text)-20):])
	}
}

func TestEveryEndTakesTheChildAlong(t *testing.T) {
	s := xtest.Start(t)
	for name, end := range map[string]func(*xtest.Terminal){
		"the window is closed":    func(w *xtest.Terminal) { sendProtocol(s, w.Window, "WM_DELETE_WINDOW") },
		"the window is destroyed": func(w *xtest.Terminal) { xproto.DestroyWindow(s.Conn.X, w.ID) },
		"the child is killed":     func(w *xtest.Terminal) { _ = syscall.Kill(w.ChildPid, syscall.SIGKILL) },
		"closed with a stopped child": func(w *xtest.Terminal) {
			_ = syscall.Kill(w.ChildPid, syscall.SIGSTOP)
			w.Print("still here")
			w.WaitScreen("still here")
			sendProtocol(s, w.Window, "WM_DELETE_WINDOW")
		},
	} {
		t.Log(name)
		w := s.Gxterm()
		end(w)
		endsCleanly(t, s, w, 0)
	}
}

func TestTheServerGoesAway(t *testing.T) {
	s := xtest.Start(t)
	idle, flooding := s.Gxterm(), s.Gxterm("-lang", "ja", "-e", "yes", "直")
	flooding.WaitText("直")
	s.Process.Stop()
	endsCleanly(t, s, idle, 1)
	endsCleanly(t, s, flooding, 1)
}

func TestAStoppedServerLosesNoOutput(t *testing.T) {
	s := xtest.Start(t)
	w, other := s.Gxterm("-geometry", "200x3"), s.Gxterm("-geometry", "+0+200")
	w.Print("first")
	w.WaitScreen("first")
	s.Process.Signal(syscall.SIGSTOP)
	for i := range 2000 {
		w.Print(fmt.Sprintf("\x1b]2;title %d\a\r\n%d%s", i, i, strings.Repeat("\x1b[7m \x1b[m ", 90)))
	}
	other.Signal(syscall.SIGTERM)
	endsCleanly(t, s, other, int(syscall.SIGTERM))
	s.Process.Signal(syscall.SIGCONT)
	w.WaitScreen("1997", "1998", "1999")
	s.WaitFor("the last title", func() bool { return w.Property("_NET_WM_NAME") == "title 1999" })
}

func TestTheSmallestAndAHugeWindow(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm("-geometry", "1x1")
	w.Print("直a\r\n\x1b[5;5H\x1b[Lb")
	w.WaitScreen("b")
	w.Resize(1, 1)
	w.Print("\x1bc")
	w.ResizeCells(500, 200)
	s.WaitFor("500x200", func() bool { cols, rows := w.TTYSize(); return cols == 500 && rows == 200 })
	w.Print(strings.Repeat("0123456789", 50*400) + "\x1b[Hcorner")
	w.WaitText("corner67890123")
}

func TestUnreadRepliesFreezeNothingAndAreBounded(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm()
	w.Write(strings.Repeat("\x1b[c", 1<<20) + "done")
	w.WaitScreen("done")
	w.Type("!")
	if n := len(w.ReadUntil("!")); n > 256<<10 {
		t.Errorf("%d bytes of replies were kept", n)
	}
}

func TestSlaveModeUsesTheCallersPty(t *testing.T) {
	s := xtest.Start(t)
	master, slave, err := pty.Open()
	if err != nil {
		t.Fatal(err)
	}
	defer slave.Close()
	cmd := s.Command(xtest.Binary(t), "-S"+slave.Name()+"/3")
	cmd.ExtraFiles = []*os.File{master}
	p := s.SpawnCommand(cmd)
	master.Close()
	w := s.WindowOf(p)
	var id xproto.Window
	if _, err := fmt.Fscanf(slave, "%x\n", &id); err != nil || id != w.ID {
		t.Fatalf("the pty gave window %#x (%v), want %#x", id, err, w.ID)
	}
	fmt.Fprint(slave, "debuggee")
	w.WaitText("debuggee")
	slave.Close()
	if status := p.Wait(); status != 0 {
		t.Errorf("status %d", status)
	}
}

func TestANewTerminalOpensInTheCurrentDirectory(t *testing.T) {
	s := xtest.Start(t)
	report := filepath.Join(s.Home, "report")
	s.Setenv("SHELL", s.WriteFile("sub/shell", "#!/bin/sh\npwd > "+report+"\n"))
	w := s.Gxterm("-xrm", "*VT100.translations: #override <Key>F1: spawn-new-terminal()", "-e", "sh", "-c", "cd sub; echo moved; read x")
	w.WaitScreen("moved")
	w.Key("F1")
	s.WaitFor("a shell in sub", func() bool {
		text, _ := os.ReadFile(report)
		return string(text) == filepath.Join(s.Home, "sub")+"\n"
	})
}

func TestCtrlCGetsThroughCostlyOutput(t *testing.T) {
	s := xtest.Start(t)
	for _, costly := range []string{"\x1bPq\"1;1;4096;4096?\x1b\\", "\x1b#8\x1b[;;;;1;7$t"} {
		// The output never ends, so only a key that is read meanwhile lets the test pass.
		w := s.Gxterm("-geometry", "170x60", "-e", "sh", "-c", `trap 'printf "\030\033cstopped"; read x' INT; echo ready; read x; yes "$0"`, costly)
		w.WaitText("ready")
		w.Key("Return")
		s.WaitFor("the flood", func() bool { return !strings.Contains(w.Text(), "ready") })
		w.Key("ctrl+c")
		w.WaitText("stopped")
		w.Stop()
	}
}
