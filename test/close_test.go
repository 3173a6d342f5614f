package test

import (
	"testing"

	"gxterm/test/xtest"
)

func TestClosingAsksOnlyWhileAProgramRuns(t *testing.T) {
	s := xtest.Start(t)
	shell := func() *xtest.Terminal {
		w := s.Gxterm("-xrm", "*confirmClose: true", "-e", "env", "PS1=ready>", "bash", "--norc")
		w.WaitText("ready>")
		w.Focus()
		return w
	}
	ask := func(w *xtest.Terminal, name string) {
		sendProtocol(s, w.Window, "WM_DELETE_WINDOW")
		w.WaitText("Close the window, and end " + name + "?")
	}

	w := shell()
	sendProtocol(s, w.Window, "WM_DELETE_WINDOW")
	endsCleanly(t, s, w, 0)

	w = shell()
	w.Type("sh -c 'echo $((6*7)); exec tr a-z A-Z'\n")
	w.WaitText("42")
	w.Type("one\n")
	w.WaitText("ONE")
	ask(w, "tr")
	w.Type("ntwo\n")
	w.WaitText("TWO")
	ask(w, "tr")
	w.Key("y")
	endsCleanly(t, s, w, 0)

	w = s.Gxterm("-xrm", "*confirmClose: true", "-e", "bash", "-c", "echo waiting; read; true")
	w.WaitText("waiting")
	ask(w, "bash")
	sendProtocol(s, w.Window, "WM_DELETE_WINDOW")
	endsCleanly(t, s, w, 0)
}
