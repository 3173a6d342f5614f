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

func TestOtherTasksRunWhileAPieceIsUnfinished(t *testing.T) {
	l, otherRan, finished := loop.New(), false, false
	r := &reader{loop: l, output: func([]byte) bool {
		l.Post(func() { otherRan = true })
		return otherRan
	}}
	go func() {
		r.pass([]byte("costly"))
		l.Post(func() { finished = true })
	}()
	if !l.RunUntil(func() bool { return finished }, time.Minute) {
		t.Error("the piece kept the loop to itself")
	}
}
