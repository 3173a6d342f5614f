package test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gxterm/test/readers"
	"gxterm/test/xtest"
)

// Orca's keys for reviewing the screen, on the keypad.
const (
	reviewLineAbove = "KP_Home"
	reviewLine      = "KP_Up"
	reviewLineBelow = "KP_Prior"
	reviewWord      = "KP_Begin"
	reviewNextWord  = "KP_Right"
	reviewCharacter = "KP_Down"
)

func TestOrcaReadsASession(t *testing.T) {
	d := readers.Start(t, xtest.Start(t))
	d.Launch()
	d.WriteFile("notes", "first line\nsecond line\n")
	d.WriteFile("draft", "Dear Ann,\nthank you\n")
	d.Setenv("PS1", "ready$ ")
	w := d.Gxterm("-e", "bash", "--norc")
	w.WaitText("ready$")
	orca := d.Orca() // It starts after the terminal, and turns accessibility on.
	w.Focus()
	orca.Hear("ready")
	press := func(key, want string) {
		t.Helper()
		d.Xdotool("key", key)
		orca.Hear(want)
	}

	d.Xdotool("keydown", "c") // Orca echoes a letter when it is released, if it is on the screen by then.
	w.WaitText("$ c")
	d.Xdotool("keyup", "c")
	orca.Hear("c")
	w.Key("ctrl+u")
	w.Type("cat notes")
	w.WaitText("$ cat notes")
	press("Return", "first line")
	w.WaitScreen("ready$ cat notes", "first line", "second line", "ready$")
	press(reviewLine, "ready")
	press(reviewLineAbove, "second line")
	press(reviewLineAbove, "first line")
	press(reviewWord, "first")

	w.Type("nano draft\r")
	orca.Hear("Dear Ann")
	w.WaitText("^X Exit")
	press("Down", "thank you")
	press("Right", "h")
	press("BackSpace", "t")
	w.Key("ctrl+s")
	orca.Hear("Wrote")
	w.Key("ctrl+x")
	waitForFile(d.Server, "draft", "\nhank you\n")
	w.WaitText("ready$ nano")

	press("ctrl+shift+f", "Search")
	w.Type("line")
	orca.Hear("1 of 2")
	press("Return", "first line")
	press("Escape", "line")
	press("ctrl+shift+m", "Main Options")
	press("End", "Quit")
}

func TestOrcaSpeaksEachLanguage(t *testing.T) {
	d := readers.Start(t, xtest.Start(t))
	d.Launch()
	script, err := os.ReadFile(filepath.Join(xtest.Root(), "packaging", "orca", "orca-customizations.py"))
	if err != nil {
		t.Fatal(err)
	}
	d.WriteFile(".local/share/orca/orca-customizations.py", string(script))
	orca := d.Orca()
	w := d.Gxterm("-lang", "auto")
	w.Print("start")
	w.Focus()
	orca.Hear("start")
	hear := func(text, language string) {
		t.Helper()
		if got := orca.Hear(text); !strings.HasPrefix(got.Language, language) {
			t.Errorf("%q is spoken in %q, want %s", got.Text, got.Language, language)
		}
	}

	w.Print("\r\nこれは骨です\r\n这是骨头\r\n" + boneIn("ja") + " " + boneIn("zh-CN") + "\r\nend")
	hear("これは骨です", "ja")
	hear("这是骨头", "zh")
	hear("end", "en")
	for _, step := range [][3]string{
		{reviewLineAbove, "骨", "ja"}, {"", "骨", "zh"}, {reviewNextWord, "骨", "zh"}, {reviewCharacter, "骨", "zh"},
		{reviewLineAbove, "这是骨头", "zh"}, {reviewLineAbove, "これは骨です", "ja"}, {reviewLineBelow, "这是骨头", "zh"},
	} {
		if step[0] != "" { // Else the last key is still being answered.
			d.Xdotool("key", step[0])
		}
		hear(step[1], step[2])
	}
	d.Xdotool("key", "ctrl+shift+space", "k", "k")
	hear("这是骨头", "zh")
	d.Xdotool("key", "Up")
	hear("これは骨です", "ja")
}
