package test

import (
	"testing"
)

func TestLabelsOpenCopyAndPaste(t *testing.T) {
	d := linkDesk(t)
	file := d.WriteFile("notes.txt", "")
	w := d.open()
	w.Print("3f2a9c1 no/such notes.txt see https://a.test/x.\r\n")
	w.Key("ctrl+shift+o")
	w.WaitText("3f2a9c1 no/suchjnotes.txt seefhttps://a.test/x.")
	w.Key("f")
	d.waitFile("opened", "<1><https://a.test/x>")
	w.Key("ctrl+shift+o", "j")
	d.waitFile("opened", "<1><https://a.test/x><1><file://"+file+">")
	w.Key("ctrl+shift+y", "k")
	d.waitTarget("CLIPBOARD", "UTF8_STRING", "3f2a9c1")
	w.Key("ctrl+shift+p", "j")
	w.Expect("notes.txt")
	w.Print("file:///tmp/a%20b")
	w.Key("ctrl+shift+p", "f")
	w.Expect("'/tmp/a b'")
	w.Print("\x1b[H\x1b[2J\x1b]7;file://elsewhere.test/tmp\anotes.txt")
	w.Key("ctrl+shift+o")
	w.WaitText("the shell is on another machine")
	d.expectSilence(w)
}

func TestViModeSelectsInTheScrollbackAndSendsNothing(t *testing.T) {
	d := newDesk(t)
	w := d.open()
	w.Print("one 直骨 three\r\n" + countedLines(100, "\r\n") + "\x1b[>11u") // Even releases would be reported.
	w.Key("ctrl+shift+space")
	w.WaitText("VI  102/102")
	w.Pending() // The modifiers' own presses.
	w.Type("ggwv")
	w.Key("Down", "End")
	d.waitMarked(w, 0, "....####")
	w.ResizeCells(10, 24)
	w.Key("y")
	d.waitTarget("CLIPBOARD", "UTF8_STRING", "直骨 three\nline 0")
	w.WaitText("line 99")
	if sent := w.Pending(); sent != "" {
		t.Errorf("the program got %q", sent)
	}
}

func TestAnInputMethodDoesNotTakeLabelsOrMotions(t *testing.T) {
	d := newDesk(t)
	configureFcitx(d.Server, "hangul")
	startFcitx(d.Server, "hangul")
	w := d.open()
	waitForHangul(d.Server, w)
	w.Print("\r\n a/b 한 word 글")
	w.Key("ctrl+shift+y")
	w.WaitText("fa/b")
	w.Key("f")
	d.waitPrimary("a/b")
	w.Key("ctrl+shift+space")
	w.WaitText("VI")
	w.Type("?gks ")
	w.WaitText("1 of 1")
	w.Key("Return")
	w.WaitText("VI")
	w.Type("wvey")
	d.waitPrimary("word")
	d.expectSilence(w)
}
