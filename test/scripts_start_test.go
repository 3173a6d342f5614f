package test

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"gxterm/test/xtest"
)

func TestHoldShowsWhyACommandCannotRun(t *testing.T) {
	s := xtest.Start(t)
	broken := s.WriteFile("broken", "#!/no/interpreter\n")
	for _, command := range [][]string{{"nosuchcmd"}, {"nosuchcmd", "argument"}, {broken}} {
		p := s.Spawn(xtest.Binary(t), append([]string{"-d", s.Display, "-hold", "-e"}, command...)...)
		s.WindowOf(p).WaitText(filepath.Base(command[0]) + ": ")
		p.Stop()
	}
}

func TestTheEnvironmentDescribesThisTerminal(t *testing.T) {
	s := xtest.Start(t)
	s.Setenv("COLORFGBG", "15;0")
	s.Setenv("XTERM_VERSION", "XTerm(1)")
	p := s.Spawn(xtest.Binary(t), "-hold", "-e", "/bin/sh", "-c", `echo "${XTERM_VERSION%(*} $XTERM_LOCALE $XTERM_SHELL ${COLORFGBG-none}"`)
	s.WindowOf(p).WaitScreen("gxterm C.UTF-8 /bin/sh none")
}

// Only a privileged helper can write utmp, so a stand-in notes how it is called.
func TestAWindowIsListedInWhoWhileItIsOpen(t *testing.T) {
	s := xtest.Start(t)
	helper := s.WriteFile("bin/utempter", "#!/bin/sh\necho \"$* on $(basename $(readlink /proc/$$/fd/0))\" >> calls\n")
	s.Setenv("PATH", filepath.Dir(helper)+":"+os.Getenv("PATH"))
	s.Run(xtest.Binary(t), "-ut", "-e", "true")
	s.Run(xtest.Binary(t), "-e", "until [ -s calls ]; do sleep 0.02; done; echo running >> calls")
	s.Eventually(func() error {
		if got, want := s.Run("cat", "calls"), "add "+s.Display+" on ptmx\nrunning\ndel on ptmx\n"; got != want {
			return fmt.Errorf("got %q, want %q", got, want)
		}
		return nil
	})
}
