package test

import (
	"fmt"
	"strings"
	"testing"

	"gxterm/test/xtest"
)

func waitFirstRow(d desk, w *xtest.Terminal, want string) {
	d.t.Helper()
	d.Eventually(func() error {
		if got, _, _ := strings.Cut(w.Text(), "\n"); got != want {
			return fmt.Errorf("the first row is %q, want %q", got, want)
		}
		return nil
	})
}

func TestSearchIsIncrementalAndSendsNothing(t *testing.T) {
	d := newDesk(t)
	w := d.open()
	filler := strings.Repeat("\r\n", 40)
	w.Print("first Needle" + filler + strings.Repeat("-", 77) + "needle" + filler + "a needy end")
	w.Key("ctrl+shift+f")
	w.Type("need")
	w.WaitText("Search: need")
	w.Type("le")
	w.WaitText("-nee\ndle")
	w.Key("Return")
	w.WaitText("first Needle")
	d.waitMarked(w, 0, "......######.")
	w.Key("shift+Return")
	w.WaitText("-nee\ndle")
	w.Type("x")
	w.WaitText("not found")
	w.Key("BackSpace", "BackSpace", "BackSpace", "y")
	w.WaitText("a needy end")
	w.Key("Escape")
	d.expectSilence(w)
	w.Key("ctrl+shift+c")
	d.waitTarget("CLIPBOARD", "UTF8_STRING", "needy")
}

func TestSearchHighlightsEveryMatchWhateverItsLanguage(t *testing.T) {
	d := newDesk(t)
	w := d.open("pasteTags: true", "lang: ja")
	w.Print(inLanguages("ja", "直", "ko", "骨", "", " 海 直骨\r\n"))
	d.offer("CLIPBOARD", "UTF8_STRING", inLanguages("zh", "直骨\n"))
	w.Key("ctrl+shift+f", "ctrl+shift+v")
	w.WaitText("Search: 直骨")
	d.waitMarked(w, 0, "####....####.")
	w.Print("x直骨")
	d.waitMarked(w, 1, ".####")
	w.Key("ctrl+u")
	d.waitMarked(w, 0, ".............")
	w.Key("Escape")
	d.expectSilence(w)
}

func TestSearchJumpsBetweenPrompts(t *testing.T) {
	d := newDesk(t)
	w := d.open()
	for _, command := range []string{"one", "two", "three"} {
		w.Print("\x1b]133;A\a$ \x1b]133;B\a" + command + "\r\n\x1b]133;C\a" + countedLines(30, "\r\n"))
	}
	for _, step := range [][2]string{{"z", "$ three"}, {"z", "$ two"}, {"z", "$ one"}, {"x", "$ two"}, {"x", "$ three"}, {"x", "line 7"}} {
		w.Key("ctrl+shift+" + step[0])
		waitFirstRow(d, w, step[1])
	}
	d.expectSilence(w)
}
