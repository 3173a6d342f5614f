package test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"gxterm/test/xtest"
)

// onFunctionKeys returns a resource that binds actions to F1, F2 and so on.
func onFunctionKeys(actions ...string) string {
	line := "VT100.translations: #override"
	for i, action := range actions {
		line += fmt.Sprintf(` \n <Key>F%d: %s`, i+1, action)
	}
	return line
}

// waitForFile returns the one file of the home directory that matches pattern, once it has end in it.
func waitForFile(s *xtest.Server, pattern, end string) (content string) {
	s.Eventually(func() error {
		names, _ := filepath.Glob(filepath.Join(s.Home, pattern))
		if len(names) != 1 {
			return fmt.Errorf("%s matches %q", pattern, names)
		}
		data, err := os.ReadFile(names[0])
		if content = string(data); !strings.Contains(content, end) {
			return fmt.Errorf("%s holds %.300q, without %q (%w)", pattern, content, end, err)
		}
		return nil
	})
	return content
}

func TestMediaCopyPrintsWhatXtermPrints(t *testing.T) {
	// Printing one line opens a job that all the rest joins. Autoprint is left out,
	// since xterm prints the row where it last drew the cursor.
	const output = "\x1b[?1iold\r\n\n\x1b[1m直é\x1b[m\tx\r\n" + "123456789012345\r\nend\x1b[2;3r\x1b[i\x1b[?18;19h\x1b[i\x1b[r" +
		"\x1b[?10i\x1b[?11i\x1b[5ir\x00a\x1b[5iw\x1b\x1b[4xEND\x1b[4i"
	s := xtest.Start(t)
	var printed []string
	for i, start := range []func(...string) *xtest.Terminal{s.Xterm, s.Gxterm} {
		file := fmt.Sprint("paper", i)
		w := start(append(withResources("printerCommand: cat > "+file, "printAttributes: 0"), "-geometry", "10x4")...)
		w.Print(output)
		s.WaitFor("the terminal to end", func() bool { return syscall.Kill(w.ChildPid, syscall.SIGTERM) != nil && w.Exited() })
		// xterm prints the second half of a wide character as U+FFFF.
		printed = append(printed, strings.ReplaceAll(waitForFile(s, file, "END"), "\uffff", ""))
	}
	if printed[1] != printed[0] {
		t.Errorf("gxterm prints\n%q, and xterm\n%q", printed[1], printed[0])
	}
}

func TestThePrintActionsWriteTheText(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm(append(withResources("printerCommand: cat >> paper", "printFileImmediate: ~/saved-", onFunctionKeys(
		"print(noattrs, FormFeed)", "print-everything(noAttrs, noNewLine)", "print-redir()", "print-immediate()", "dump-html()", "dump-svg()",
	)), "-geometry", "40x2")...)
	long := strings.Repeat("x", 45)
	w.Print(long + "\r\n\U000e0001\U000e006a\U000e0061直<b>")
	w.Key("F1", "F2", "F4", "F5", "F6", "F3", "a")
	w.Expect("a")
	w.Write("unseen")
	if got, want := waitForFile(s, "paper", "unseen"), "xxxxx\n直<b>\n\f"+long+"\n直<b>unseen"; got != want {
		t.Errorf("printed %q, want %q", got, want)
	}
	waitForFile(s, "saved-2*", long[:40]+"\nxxxxx\n直<b>\n")
	for _, pattern := range []string{"xterm.2*.xhtml", "xterm.2*.svg"} {
		if document := waitForFile(s, pattern, "&lt;b&gt;"); !strings.Contains(document, `lang="ja"`) {
			t.Errorf("%s lacks the language:\n%s", pattern, document)
		}
	}
}

func TestASlowPrinterHoldsNothingUpAndMissesNothing(t *testing.T) {
	s := xtest.Start(t)
	gate := filepath.Join(s.Home, "gate")
	if err := syscall.Mkfifo(gate, 0o600); err != nil {
		t.Fatal(err)
	}
	w := s.Gxterm(withResources("printerCommand: cat gate; wc -c > count", "printerAutoClose: true")...)
	w.Print("\x1b[5i" + strings.Repeat("x", 1<<20) + "\x1b[4ialive")
	w.WaitText("alive")
	s.Run("sh", "-c", ": > gate")
	waitForFile(s, "count", "1048576")
}

func TestWithoutAPrinterOutputMakesNoFileAndAKeyShowsItAgain(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm(withResources(onFunctionKeys("print()"))...)
	before, _ := filepath.Glob(filepath.Join(s.Home, "[a-zA-Z]*"))
	w.Write("\x1b[i\x1b[10i\x1b[11i\x1b[?11ia\x1b[5ixyz\x1b[4ib\x1b[5ihidden")
	w.WaitScreen("ab")
	w.Key("k")
	w.Expect("k")
	w.Write("c")
	w.WaitScreen("abc")
	w.Key("F1")
	w.WaitText("printerCommand is not set")
	if after, _ := filepath.Glob(filepath.Join(s.Home, "[a-zA-Z]*")); !slices.Equal(before, after) {
		t.Errorf("the files were %q, and are %q", before, after)
	}
}

func TestWithAPrinterAProgramMayDumpTheScreenButNotInAFlood(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm(append(withResources("printerCommand: cat"), "-e", "printf", "text"+strings.Repeat("\x1b[10i", 50))...)
	w.Wait()
	waitForFile(s, "xterm.*.xhtml", "text")
}

func TestADumpHasTheGuessedLanguage(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm(append(withResources("printerCommand: cat"), "-lang", "auto")...)
	w.Write("これは日本語の文です\x1b[10i")
	waitForFile(s, "xterm.*.xhtml", `<span lang="ja"`)
	w.WaitText("Saved ~/xterm.")
}

func TestTheTextIsSavedWhenTheServerGoesAway(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm(append(withResources("printFileOnXError: rescued"), "-geometry", "20x2")...)
	w.Print("one\r\ntwo\r\nthree")
	s.Xdotool("windowkill", fmt.Sprint(w.ID))
	waitForFile(s, "rescued2*", "one\ntwo\nthree\n")
}
