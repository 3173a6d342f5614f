package test

import (
	"fmt"
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/jezek/xgb/xproto"

	"gxterm/test/xtest"
)

func TestTheStatusAfterASignalIsXterms(t *testing.T) {
	s := xtest.Start(t)
	for _, sig := range []syscall.Signal{syscall.SIGINT, syscall.SIGQUIT, syscall.SIGTERM} {
		oracle, w := s.Xterm(), s.Gxterm()
		oracle.Print("ready")
		oracle.Signal(sig)
		w.Signal(sig)
		endsCleanly(t, s, w, oracle.Wait())
	}
}

func TestAWindowOutlivesTheOneItWasStartedFrom(t *testing.T) {
	s := xtest.Start(t)
	s.Setenv("PS1", "$ ")
	s.WriteFile("second", "#!/bin/sh\necho $WINDOWID > id; echo ready; read word; echo \"got $word\"; read word\n")
	first := s.Gxterm("-e", "bash", "--norc")
	first.Type(xtest.Binary(t) + " -geometry +0+500 -e ./second &\r")
	var id xproto.Window
	s.WaitFor("the second window", func() bool {
		text, _ := os.ReadFile(filepath.Join(s.Home, "id"))
		_, err := fmt.Sscanf(string(text), "%d\n", &id)
		return err == nil
	})
	second := s.Window(id)
	second.WaitText("ready")
	sendProtocol(s, first.Window, "WM_DELETE_WINDOW")
	endsCleanly(t, s, first, 0)
	second.Type("this\r")
	second.WaitText("got this")
}

func TestAWarningThatNobodyReadsEndsNothing(t *testing.T) {
	s := xtest.Start(t)
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	reader.Close()
	defer writer.Close()
	cmd := s.Command(xtest.Binary(t), "-xrm", "*saveLines: many", "-fn", "no-such-font", "-e", "echo alive; read x")
	cmd.Stderr = writer
	s.WindowOf(s.SpawnCommand(cmd)).WaitText("alive")
}

func TestTheChildGetsDefaultSignals(t *testing.T) {
	s := xtest.Start(t)
	p := s.Spawn("env", "--ignore-signal=HUP,INT,QUIT,PIPE,TSTP,TTIN,TTOU", "--block-signal=WINCH,TSTP",
		xtest.Binary(t), "-hold", "-e", "grep", "-cE", `^Sig(Ign|Blk):\s0+$`, "/proc/self/status")
	s.WindowOf(p).WaitScreen("2")
}
