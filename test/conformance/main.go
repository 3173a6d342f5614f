// Conformance runs esctest2 in gxterm and in the installed xterm, and prints the
// difference. It fails if xterm passes a test that gxterm does not.
//
//	go run ./test/conformance DIR [ESCTEST OPTION...]
//
// DIR is a checkout of github.com/ThomasDickey/esctest2. GXTERM_BINARY names a
// build to test in place of the tree's.
package main

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"gxterm/test/xtest"
)

type outcome string

const (
	passed   outcome = "passed"
	failed   outcome = "failed"
	knownBug outcome = "known bug of xterm"
)

type results map[string]outcome

func main() {
	if len(os.Args) < 2 {
		fmt.Fprintln(os.Stderr, "usage: conformance DIR [ESCTEST OPTION...]")
		os.Exit(2)
	}
	if err := run(os.Args[1], os.Args[2:]); err != nil {
		fmt.Fprintln(os.Stderr, "conformance:", err)
		os.Exit(1)
	}
}

func run(dir string, options []string) error {
	script, err := filepath.Abs(filepath.Join(dir, "esctest", "esctest.py"))
	if err != nil {
		return err
	}
	if _, err := os.Stat(script); err != nil {
		return fmt.Errorf("%s is no checkout of esctest2: %w", dir, err)
	}
	var ours, theirs results
	err = errors.Join(
		xtest.Do("gxterm", func(t xtest.T) { ours = runSuite(t, xtest.Binary(t), script, options) }),
		xtest.Do("xterm", func(t xtest.T) { theirs = runSuite(t, "xterm", script, options) }),
	)
	if err != nil {
		return err
	}
	fmt.Printf("gxterm: %v\nxterm:  %v\n", ours, theirs)
	behind := 0
	for _, name := range slices.Sorted(maps.Keys(theirs)) {
		if ours[name] != theirs[name] || ours[name] == failed {
			fmt.Printf("%s: gxterm %s, xterm %s\n", name, ours[name], theirs[name])
		}
		if theirs[name] == passed && ours[name] != passed {
			behind++
		}
	}
	if behind > 0 {
		return fmt.Errorf("%d tests pass only in xterm; the logs are in build/", behind)
	}
	return nil
}

func runSuite(t xtest.T, terminal, script string, options []string) results {
	s := xtest.StartWith(t, xtest.Options{Lifetime: 9 * time.Minute})
	log := filepath.Join(xtest.Root(), "build", "esctest-"+t.Name()+".log")
	if err := errors.Join(os.MkdirAll(filepath.Dir(log), 0o755), os.RemoveAll(log)); err != nil {
		t.Fatalf("%v", err)
	}
	p := s.Spawn(terminal, slices.Concat([]string{"-geometry", "80x25", "-xrm", "*allowWindowOps: true", "-e",
		"python3", "-B", script, "--expected-terminal=xterm", "--max-vt-level=4", "--no-print-logs", "--logfile=" + log},
		options, []string{"--options", "xtermWinopsEnabled"})...)
	for !p.Exited() {
		time.Sleep(100 * time.Millisecond)
	}
	text, err := os.ReadFile(log)
	if err != nil || !strings.Contains(string(text), " passed, ") {
		t.Fatalf("esctest did not finish in %s; see %s\n%s", t.Name(), log, p.Stderr())
	}
	return parseLog(string(text))
}

func parseLog(log string) results {
	found, name := results{}, ""
	for line := range strings.SplitSeq(log, "\n") {
		switch next, starts := strings.CutPrefix(line, "Run test: "); {
		case starts:
			name = next
			found[name] = failed
		case line == "Passed.":
			found[name] = passed
		case strings.HasPrefix(line, "Fails as expected"), strings.HasPrefix(line, "Skipped because"):
			found[name] = knownBug
		}
	}
	return found
}

func (r results) String() string {
	count := map[outcome]int{}
	for _, o := range r {
		count[o]++
	}
	return fmt.Sprintf("%d of %d passed, %d failed, %d marked as known bugs of xterm", count[passed], len(r), count[failed], count[knownBug])
}
