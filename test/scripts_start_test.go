package test

import (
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

// The records are the test's own, in a mount namespace.
func TestAWindowIsListedInWhoWhileItIsOpen(t *testing.T) {
	s := xtest.Start(t)
	const script = `
		mount -t tmpfs none /run && mount -t tmpfs none /var/log && : > /run/utmp || exit
		"$0" -e 'line=$(tty | cut -c6-); until who | grep -F "$line" > listed; do sleep 0.02; done'
		sed 's/.* //' listed
		echo "after: $(who)"
		: > /run/utmp
		"$0" -ut -e sleep 0.2
		echo "with -ut: $(wc -c < /run/utmp)"`
	got := s.Run("unshare", "--map-root-user", "--mount", "sh", "-c", script, xtest.Binary(t))
	if want := "(" + s.Display + ")\nafter: \nwith -ut: 0\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
