package test

import (
	"image"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/jezek/xgb/xproto"

	"gxterm/test/xtest"
)

// recipe is a block of code in the manual.
type recipe struct{ page, text string }

var (
	codeBlock    = regexp.MustCompile("(?ms)^```\\w*\n(.*?)^```")
	complaint    = regexp.MustCompile(`.*: (invalid|misspelt|no effect|warning): .*`)
	resourceLine = regexp.MustCompile(`^(!|[\w*.-]+:\s)`)
)

// recipes returns the blocks of the pages for users that are resources, or else those that are not.
func recipes(t *testing.T, resources bool) (found []recipe) {
	pages, _ := filepath.Glob(filepath.Join(xtest.Root(), "docs", "*.md"))
	for _, path := range append(pages, filepath.Join(xtest.Root(), "README.md")) {
		page := filepath.Base(path)
		if slices.Contains([]string{"architecture.md", "performance.md", "reference.md"}, page) {
			continue
		}
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, block := range codeBlock.FindAllStringSubmatch(string(text), -1) {
			if resourceLine.MatchString(block[1]) == resources {
				found = append(found, recipe{page, block[1]})
			}
		}
	}
	return found
}

// kitchen is a server whose clients find gxterm, the files that the manual names,
// and stand-ins for the programs that are only examples or would install something.
func kitchen(t *testing.T) *xtest.Server {
	s := xtest.Start(t)
	s.OnlyFonts(append(slices.Clone(xtest.UsualFonts), xtest.FiraCode,
		xtest.FontRules(`<alias binding="same"><family>IPAGothic</family><prefer><family>Noto Sans CJK JP</family></prefer></alias>`))...)
	for _, name := range []string{"make", "sudo", "vim", "program"} {
		s.WriteFile("bin/"+name, "#!/bin/sh\necho 直骨\n")
	}
	s.WriteFile("bin/ssh", "#!/bin/sh\nshift; exec \"$@\"\n")
	s.WriteFile("bin/vi", "#!/bin/sh\ncat \"$1\" > edited\n")
	s.WriteFile("bin/notify-send", "#!/bin/sh\necho \"$*\" >> notified\n")
	s.WriteFile("bin/gxterm", "#!/bin/sh\nexec '"+xtest.Binary(t)+"' \"$@\"\n")
	s.Setenv("PATH", filepath.Join(s.Home, "bin")+":"+os.Getenv("PATH"))
	s.WriteFile("notes.txt", "直骨\n")
	s.WriteFile("mixed.txt", "これは骨\n这是骨\n")
	s.WriteFile(".Xresources", "")
	s.Run("convert", "-size", "60x60", "xc:red", "photo.png")
	s.Run("ln", "-s", filepath.Join(xtest.Root(), "internal"), "internal")
	return s
}

// promises holds what the manual says of a block of resources, by a word that is in it.
var promises = map[string]func(*testing.T, *xtest.Server, *xtest.Terminal){
	"clear-scrollback": func(t *testing.T, s *xtest.Server, w *xtest.Terminal) {
		waitForBackground(s, w, 0x21, 0x1c, 0x1a)
		w.Print("gone" + strings.Repeat("\r\n", 24) + "\x1b[?2004h$ prompt")
		w.Key("ctrl+shift+k", "x")
		w.Expect("x")
		if got := w.Query("\x1b[?2004$p\x1b[6n"); got != "\x1b[?2004;1$y\x1b[24;9R" {
			t.Errorf("bracketed paste and the cursor are %q", got)
		}
		s.WriteFile(settingsFile, "translations: #override <Key>F1: select-all(PRIMARY) string(selected)\n")
		s.WaitFor("the new binding", func() bool { w.Key("F1"); return strings.Contains(w.Pending(), "selected") })
		if got := strings.TrimSpace(s.Run("xclip", "-o")); got != "$ prompt" {
			t.Errorf("the text is %q", got)
		}
	},
	"set-theme": func(_ *testing.T, s *xtest.Server, w *xtest.Terminal) {
		waitForBackground(s, w, 0, 0, 0)
		w.Key("ctrl+shift+t")
		waitForBackground(s, w, 0xf7, 0xf1, 0xe3)
		w.Key("ctrl+shift+t")
		waitForBackground(s, w, 0, 0, 0)
	},
	"metaSendsEscape": func(_ *testing.T, _ *xtest.Server, w *xtest.Terminal) {
		w.Key("alt+b")
		w.Expect("\x1bb")
	},
	"print-everything": func(_ *testing.T, s *xtest.Server, w *xtest.Terminal) {
		long := strings.Repeat("wrapped ", 20) + "end"
		w.Print("\x1b[1m" + long + strings.Repeat("\r\n", 30))
		w.Key("ctrl+shift+e")
		waitForFile(s, "edited", long+"\n")
	},
	"langFont.zh-CN": func(t *testing.T, s *xtest.Server, _ *xtest.Terminal) {
		if got := s.Run(xtest.Binary(t), "-explain-fonts", "zh-CN"); !strings.Contains(got, "drawn from: -isas-song ti") {
			t.Errorf("the fonts are chosen so:\n%s", got)
		}
	},
	"ligatures": func(_ *testing.T, s *xtest.Server, w *xtest.Terminal) {
		w.Print("->\r\n- \r\n")
		s.WaitFor("an arrow", func() bool {
			plain := w.CellPicture(0, 1, 1)
			return xtest.Difference(plain, w.CellPicture(5, 1, 1)) != nil && xtest.Difference(plain, w.CellPicture(0, 0, 1)) != nil
		})
	},
}

func TestTheManualsResourcesLoadAndDoWhatItSays(t *testing.T) {
	s, kept := kitchen(t), map[string]bool{}
	for _, r := range recipes(t, true) {
		t.Logf("%s:\n%s", r.page, r.text)
		s.WriteFile(settingsFile, r.text)
		report := s.Run(xtest.Binary(t), "-check-config")
		if complaints := complaint.FindAllString(report, -1); complaints != nil {
			t.Errorf("%s: %q", r.page, complaints)
		}
		w := s.Gxterm()
		for word, keep := range promises {
			if strings.Contains(r.text, word) {
				kept[word] = true
				keep(t, s, w)
			}
		}
		if w.Stop(); w.Stderr() != "" {
			t.Errorf("%s: %s", r.page, w.Stderr())
		}
	}
	if len(kept) != len(promises) {
		t.Errorf("the manual has only the recipes with %v", kept)
	}
}

// Each line is run by a shell in a terminal. It must succeed, or open a window, with no complaint.
func TestTheManualsCommandsWork(t *testing.T) {
	s := kitchen(t)
	for _, r := range recipes(t, false) {
		for line := range strings.Lines(r.text) {
			t.Logf("%s: %s", r.page, line)
			if strings.HasPrefix(line, "set -") { // a line of ~/.tmux.conf
				line = "tmux -S socket -f /dev/null start-server \\; source-file " + s.WriteFile(".tmux.conf", line)
			}
			runRecipe(t, s, line)
		}
	}
	waitForFile(s, "notified", "TITLE BODY")
	if _, err := os.Stat(filepath.Join(s.Home, ".terminfo", "g", "gxterm")); err != nil {
		t.Error(err)
	}
}

func runRecipe(t *testing.T, s *xtest.Server, line string) {
	s.WriteFile("recipe", line)
	s.WriteFile("status", "")
	s.Xdotool("mousemove", "1500", "1100") // Only a window without the focus notifies.
	s.Setenv("TERMINFO", filepath.Join(s.Home, ".terminfo"))
	command := []string{"-e", "sh", "-c", "bash -e -o pipefail recipe 2>errors; echo $? >status; exec sleep 600"}
	if strings.Contains(line, "Ptmux") {
		s.WriteFile("passing.conf", "set -g allow-passthrough on\nset -g exit-unattached on\n")
		command[3] = "sleep 0.5; " + command[3] // tmux drops what passes before its first drawing.
		command = slices.Insert(command, 1, "tmux", "-S", "passing", "-f", "passing.conf", "new-session")
	}
	w := s.Gxterm(command...)
	var status []byte
	s.WaitFor("the end of the command, or its window", func() bool {
		status, _ = os.ReadFile(filepath.Join(s.Home, "status"))
		return len(status) > 0 || len(viewable(s)) > 1
	})
	if strings.Contains(line, "photo.png") {
		s.WaitFor("the picture", func() bool { return hasRed(w.Screenshot()) })
	}
	if strings.Contains(line, "直骨") {
		w.WaitText("直骨")
	}
	if errors, _ := os.ReadFile(filepath.Join(s.Home, "errors")); len(errors) > 0 || len(status) > 0 && status[0] != '0' {
		t.Errorf("%s ends with the status %q and says: %s", line, status, errors)
	}
	w.Stop()
	for _, opened := range viewable(s) {
		xproto.DestroyWindow(s.Conn.X, opened.ID)
	}
	s.WaitFor("its windows to close", func() bool { return len(viewable(s)) == 0 })
}

func viewable(s *xtest.Server) []*xtest.Window {
	return slices.DeleteFunc(s.Root().Children(), func(w *xtest.Window) bool { return !w.Viewable() })
}

func hasRed(picture *image.RGBA) bool {
	for pixel := range slices.Chunk(picture.Pix, 4) {
		if pixel[0] > 200 && pixel[1] < 50 {
			return true
		}
	}
	return false
}
