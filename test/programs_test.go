package test

import (
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"gxterm/test/xtest"
)

// programText is 200 numbered lines with wide and combining characters.
func programText() (text string) {
	for i := range 200 {
		text += fmt.Sprintf("line %d: 日本語 café\n", i+1)
	}
	return text
}

// startShell gives an interactive bash whose prompt is "$ ".
func startShell(s *xtest.Server) *xtest.Terminal {
	s.WriteFile("bashrc", "PS1='$ '\n")
	w := s.Gxterm("-e", "bash", "--rcfile", "bashrc")
	w.WaitText("$")
	return w
}

func startTmux(t *testing.T, s *xtest.Server, options []string, command string) *xtest.Terminal {
	// The server detaches from the terminal, so the harness would not end it.
	socket := filepath.Join(s.Home, "tmux")
	t.Cleanup(func() { _ = exec.Command("tmux", "-S", socket, "kill-server").Run() })
	s.WriteFile("tmux.conf", "set -g status-right ''\nset -g default-command 'env PS1=%\\  sh'\n")
	return s.Gxterm(append(options, "-e", "tmux", "-S", socket, "-f", "tmux.conf", "new-session", command)...)
}

// waitForRow waits until a row, counted from 0, starts with some text.
func waitForRow(s *xtest.Server, w *xtest.Terminal, row int, want string) {
	s.Eventually(func() error {
		text := w.Text()
		if rows := strings.Split(text, "\n"); row >= len(rows) || !strings.HasPrefix(rows[row], want) {
			return fmt.Errorf("row %d does not start with %q in\n%s", row, want, text)
		}
		return nil
	})
}

func TestBashEditsLinesAndControlsJobs(t *testing.T) {
	s := xtest.Start(t)
	s.WriteFile(".bash_history", "echo 日本 "+strings.Repeat("x", 66)+"語\n")
	w := startShell(s)
	w.Key("Up")
	w.WaitScreen("$ echo 日本 " + strings.Repeat("x", 66) + "語")
	w.Key("Home", "Right", "Right", "Right", "Right", "Right", "Right", "minus")
	w.WaitScreen("$ echo 日-本 "+strings.Repeat("x", 66), "語")
	w.Key("End", "ctrl+u", "ctrl+l")
	w.WaitScreen("$")

	w.Type("sh -c 'echo $TERM; exec cat'\r")
	w.WaitText("xterm-256color")
	w.Key("ctrl+z")
	w.WaitText("Stopped")
	w.Type("kill -9 %1; exec true\r")
	s.WaitFor("the window to close", w.Exited)
}

func TestVimEditsScrollsAndRestoresTheScreen(t *testing.T) {
	s := xtest.Start(t)
	path := s.WriteFile("file", programText())
	s.WriteFile(".vimrc", "set mouse=a ttymouse=sgr noswapfile ttimeout ttimeoutlen=1000\n")
	w := startShell(s)
	w.Type("vim file\r")
	waitForRow(s, w, 22, "line 23: 日本語 café")
	w.Key("ctrl+e", "ctrl+e", "ctrl+e", "ctrl+y")
	waitForRow(s, w, 0, "line 3: 日本語 café")

	w.Click(1, 10, 1)
	w.Key("Delete", "Down", "End")
	w.Type("a!")
	waitForRow(s, w, 1, "line 4: 日語 café")
	waitForRow(s, w, 2, "line 5: 日本語 café!")
	w.Key("ctrl+c")
	w.ResizeCells(100, 30)
	waitForRow(s, w, 28, "line 3")

	w.Type(":wq\r")
	w.WaitScreen("$ vim file", "$")
	if saved, _ := os.ReadFile(path); !strings.Contains(string(saved), "line 4: 日語 café\nline 5: 日本語 café!\n") {
		t.Errorf("vim saved %.150q", saved)
	}
}

func TestLessPagesSearchesAndRestoresTheScreen(t *testing.T) {
	s := xtest.Start(t)
	s.WriteFile("file", programText())
	w := startShell(s)
	w.Type("less file\r")
	waitForRow(s, w, 23, "file")
	w.Key("Next", "Up")
	waitForRow(s, w, 0, "line 23: 日本語 café")
	w.Type("/line 150\r")
	waitForRow(s, w, 0, "line 150:")
	s.WaitFor("the match to be in reverse video", func() bool {
		space := w.CellPicture(4, 0, 1)
		return xtest.Count(space, 0, 0, 0) == space.Rect.Dx()*space.Rect.Dy()
	})
	w.Type("q")
	w.WaitScreen("$ less file", "$")
}

func TestTmuxScrollsOnePaneBesideAnother(t *testing.T) {
	s := xtest.Start(t)
	s.WriteFile("file", programText())
	w := startTmux(t, s, nil, "head -30 file; exec cat")
	w.WaitText("line 30:")
	w.Key("ctrl+b", "percent")
	w.WaitText("│%")
	w.Type("cat file\r")
	pane := func(left, right int) string {
		text := fmt.Sprintf("line %d: 日本語 café", left)
		return fmt.Sprintf("%s%*s│line %d: 日本語 café", text, 40-len(fmt.Sprint(left))-18, "", right)
	}
	waitForRow(s, w, 0, pane(9, 179))
	waitForRow(s, w, 21, pane(30, 200))
	waitForRow(s, w, 23, "[0] 0:")

	w.Key("ctrl+b", "z")
	waitForRow(s, w, 0, "line 179: 日本語 café")
	w.Key("ctrl+b", "d")
	s.WaitFor("the window to close", w.Exited)
}

func TestHtopTakesFunctionKeysAndClicks(t *testing.T) {
	s := xtest.Start(t)
	w := startShell(s)
	w.Type("htop -p $$\r")
	waitForRow(s, w, 23, "F1Help  F2Setup")
	w.Key("F2")
	w.WaitText("Display options")
	w.Key("F10")
	waitForRow(s, w, 23, "F1Help  F2Setup")
	w.Click(1, 75, 23)
	w.WaitScreen("$ htop -p $$", "$")
}

func TestTopFollowsTheWindowSize(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm("-e", "top", "-d", "0.2")
	header := func(cols int) {
		s.Eventually(func() error {
			text := w.Text()
			if !strings.HasPrefix(text, "top - ") || !strings.Contains(text, "PID USER") || strings.Contains(text, "COMMAND") != (cols == 80) {
				return fmt.Errorf("top in %d columns shows\n%s", cols, text)
			}
			return nil
		})
	}
	header(80)
	w.ResizeCells(50, 24)
	header(50)
	w.Type("q")
	s.WaitFor("the window to close", w.Exited)
}

func TestImg2sixelDrawsAPictureThatScrollsWithTheText(t *testing.T) {
	s := xtest.Start(t)
	picture := image.NewRGBA(image.Rect(0, 0, 100, 50))
	draw.Draw(picture, picture.Rect, image.NewUniform(color.RGBA{255, 0, 0, 255}), image.Point{}, draw.Src)
	draw.Draw(picture, image.Rect(13, 7, 60, 31), image.NewUniform(color.RGBA{0, 0, 255, 255}), image.Point{}, draw.Src)
	if err := xtest.SavePNG(filepath.Join(s.Home, "picture.png"), picture); err != nil {
		t.Fatal(err)
	}
	w := s.Gxterm()
	waitForPicture := func(row int) {
		s.Eventually(func() error {
			return xtest.Difference(xtest.Crop(w.Screenshot(), picture.Rect.Add(w.Cells(0, row, 1).Min)), picture)
		})
	}
	w.Write("\x1b[?25l\r\n\r\n" + s.Run("img2sixel", "-b", "xterm256", "-d", "none", "picture.png"))
	waitForPicture(2)
	w.Write("\x1b[24H\n\n")
	waitForPicture(0)
	w.Write("\x1b[2J")
	s.WaitFor("the picture to be erased", func() bool { return xtest.Count(w.Screenshot(), 255, 0, 0) == 0 })
}
