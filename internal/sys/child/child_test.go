package child

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"gxterm/internal/sys/loop"
	"gxterm/resources"
)

// run returns all that a command writes. prepare runs before it starts.
func run(t *testing.T, prepare func(*Child), words ...string) string {
	t.Helper()
	t.Setenv("SHELL", "/bin/sh")
	cmd, err := Program(words)
	if err != nil {
		t.Fatal(err)
	}
	c, err := Open()
	if err != nil {
		t.Fatal(err)
	}
	defer c.HangUp()
	if prepare != nil {
		prepare(c)
	}
	if err := c.Start(cmd, os.Environ()); err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	l, done := loop.New(), false
	c.Watch(l, func(p []byte) bool { out.Write(p); return true }, func() { done = true })
	if !l.RunUntil(func() bool { return done }, time.Minute) {
		t.Fatalf("%q did not end", words)
	}
	return out.String()
}

func TestAllOutputArrivesBeforeTheEnd(t *testing.T) {
	var want strings.Builder
	for i := 1; i <= 100000; i++ {
		fmt.Fprintf(&want, "%d\r\n", i)
	}
	if got := run(t, nil, "seq", "100000"); got != want.String() {
		t.Errorf("got %d bytes, want %d", len(got), want.Len())
	}
}

func TestAProgramMayCloseItsTTYAndOpenItAgain(t *testing.T) {
	if got := run(t, nil, "exec <&- >&- 2>&-; sleep 0.05; echo back >/dev/tty"); got != "back\r\n" {
		t.Errorf("got %q", got)
	}
}

func TestAFloodLeftRunningDoesNotKeepTheTerminalOpen(t *testing.T) {
	if got := run(t, nil, "trap '' HUP; echo first; yes &"); !strings.HasPrefix(got, "first\r\n") {
		t.Errorf("got %.20q", got)
	}
}

func TestTheTTYHasItsSizeAndModes(t *testing.T) {
	got := run(t, func(c *Child) {
		c.Resize(Size{Cols: 33, Rows: 7})
		c.SetUTF8(true)
		if erase, err := c.SetModes([]resources.TTYMode{{Name: "erase", Char: 8}, {Name: "intr", Char: 1}}); erase != 8 || err != nil {
			t.Errorf("SetModes gave %d, %v", erase, err)
		}
	}, "stty", "-a")
	for _, want := range []string{"rows 7;", "columns 33;", "erase = ^H;", "intr = ^A;"} {
		if !strings.Contains(got, want) || strings.Contains(got, "-iutf8") {
			t.Errorf("stty lacks %q or iutf8:\n%s", want, got)
		}
	}
}

func TestAMissingProgramIsNamed(t *testing.T) {
	if _, err := Program([]string{"no-such-program", "arg"}); err == nil || !strings.Contains(err.Error(), "no-such-program") {
		t.Errorf("got %v", err)
	}
}

func TestAScriptWithoutAnInterpreterLineIsRunByTheShell(t *testing.T) {
	script := filepath.Join(t.TempDir(), "script")
	if err := os.WriteFile(script, []byte("echo \"$1\"\n"), 0o700); err != nil {
		t.Fatal(err)
	}
	if got := run(t, nil, script, "two words"); got != "two words\r\n" {
		t.Errorf("got %q", got)
	}
}

// start runs a script, and returns a function that turns the loop until a condition holds.
func start(t *testing.T, script string, output func(*Child, *loop.Loop, []byte) bool) (*Child, func(func() bool)) {
	c, err := Open()
	if err == nil {
		t.Cleanup(c.HangUp)
		err = c.Start(Command{"/bin/sh", []string{"sh", "-c", script}}, os.Environ())
	}
	if err != nil {
		t.Fatal(err)
	}
	l := loop.New()
	c.Watch(l, func(p []byte) bool { return output(c, l, p) }, func() {})
	return c, func(condition func() bool) {
		t.Helper()
		if !l.RunUntil(condition, time.Minute) {
			t.Fatal("the condition was never met")
		}
	}
}

func TestOtherTasksRunWhileAPieceIsUnfinished(t *testing.T) {
	otherRan, finished := false, false
	_, until := start(t, "printf costly; read line", func(_ *Child, l *loop.Loop, _ []byte) bool {
		l.Post(func() { otherRan = true })
		finished = otherRan
		return finished
	})
	until(func() bool { return finished })
}

func TestHeldOutputWaitsEvenPastTheProgramsEnd(t *testing.T) {
	var release func()
	var got []string
	c, until := start(t, "printf a; read line; printf b", func(c *Child, _ *loop.Loop, p []byte) bool {
		if got = append(got, string(p)); release != nil {
			return true
		}
		release = c.HoldOutput()
		c.Write([]byte("\n"))
		return false
	})
	if until(func() bool { return c.exited }); len(got) != 1 {
		t.Errorf("while it was held, the output was %q", got)
	}
	release()
	until(func() bool { return strings.Join(got, "") == "aa\r\nb" })
}

func TestTheTTYTellsOfPasswordsAndJobs(t *testing.T) {
	var got string
	c, until := start(t, "printf 1; read line; stty -echo; set -m; bash -c 'printf 2; read line'; exit", func(_ *Child, _ *loop.Loop, p []byte) bool {
		got += string(p)
		return true
	})
	for _, step := range []string{"1", "2"} {
		until(func() bool { return strings.HasSuffix(got, step) })
		if c.HidesTyping() != (step == "2") || c.Running() != map[string]string{"1": "sh", "2": "bash"}[step] {
			t.Errorf("at step %s, HidesTyping is %v and Running %q", step, c.HidesTyping(), c.Running())
		}
		c.Write([]byte("\n"))
	}
}
