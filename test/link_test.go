package test

import (
	"os"
	"strings"
	"testing"

	"gxterm/test/xtest"
)

// linkDesk has an xdg-open that only records its arguments, in the file "opened".
func linkDesk(t *testing.T) desk {
	d := newDesk(t)
	d.WriteFile("xdg-open", "#!/bin/sh\nprintf '<%s>' \"$#\" \"$@\" >> \"$HOME/opened\"\n")
	d.Setenv("PATH", d.Home+":"+os.Getenv("PATH"))
	return d
}

func linkTo(target, text string) string {
	return "\x1b]8;;" + target + "\x1b\\" + text + "\x1b]8;;\x1b\\"
}

func (d desk) ctrlClick(w *xtest.Terminal, col, row int) {
	d.t.Helper()
	d.holding("ctrl", func() { w.Click(1, col, row) })
}

func TestLinkOpensAsOneArgument(t *testing.T) {
	d := linkDesk(t)
	w := d.open()
	url := "https://example.test/a;b&c=$(d)/" + strings.Repeat("x", 70)
	w.Print("(see " + url + ").\r\n" + linkTo("https://real.test/`id`;'x'", "https://fake.test/"))
	w.Click(1, 10, 0)
	d.ctrlClick(w, 3, 1)
	d.waitFile("opened", "<1><"+url+">")
	w.Print("\x1b[?1000h")
	d.ctrlClick(w, 3, 2)
	d.waitFile("opened", "<1><"+url+"><1><https://real.test/`id`;'x'>")
	d.expectSilence(w)
}

func TestLinkTargetIsShownOnHover(t *testing.T) {
	d := linkDesk(t)
	w := d.open()
	w.Print(linkTo("https://real.test/", "https://fake.test/") + "\x1b[24H" + linkTo("https://low.test/", "low"))
	gone := func(text string) {
		d.WaitFor(text+" to go", func() bool { return !strings.Contains(w.Text(), text) })
	}
	w.MoveTo(3, 0)
	w.WaitText("https://real.test/")
	w.Print("\x1b[H" + linkTo("https://other.test/", "https://fake.test/"))
	w.WaitText("https://other.test/")
	w.MoveTo(30, 0)
	gone("other.test")
	w.MoveTo(1, 23)
	if text := w.WaitText("https://low.test/"); !strings.HasSuffix(text, "\nlow") {
		t.Errorf("the target covers its link:\n%s", text)
	}
	d.Xdotool("mousemove", "1500", "1100")
	gone("low.test")
}

func TestLinkWithAnUnlistedSchemeIsRefused(t *testing.T) {
	d := linkDesk(t)
	w := d.open("linkSchemes: https, gopher")
	w.Print(linkTo("http://example.test/", "plain") + "\r\n" + linkTo("--version", "option") + "\r\ngopher://example.test/")
	d.ctrlClick(w, 1, 0)
	w.WaitText("not in linkSchemes")
	d.ctrlClick(w, 1, 1)
	d.ctrlClick(w, 1, 2)
	d.waitFile("opened", "<1><gopher://example.test/>")
}

func TestLinkOpenerThatFailsIsReported(t *testing.T) {
	d := linkDesk(t)
	for opener, message := range map[string]string{"no-such-opener": "no-such-opener", "false": "exit status 1"} {
		w := d.open("linkOpener: " + opener)
		w.Print("https://example.test/")
		d.ctrlClick(w, 1, 0)
		w.WaitText(message)
		w.Stop()
	}
}

func TestAnErrorOpensInTheEditorAtItsPlace(t *testing.T) {
	d := linkDesk(t)
	file := d.WriteFile("-a b.go", "package p\n\nvar _ = x\n")
	const message = "-a b.go:3:9: undefined: x"
	w := d.open("editorCommand: xdg-open --at=%l,%c %f")
	w.Print(message)
	d.ctrlClick(w, 5, 0)
	want := "<2><--at=3,9><" + file + ">"
	d.waitFile("opened", want)
	w.Stop()

	// Vim needs a window of its own, and writes down where it finds itself.
	d.Setenv("VISUAL", `vim -u NONE -n --cmd "au VimEnter * call writefile([expand('%%:t') . line('.') . col('.')], 'place') | quit"`)
	w = d.open()
	w.Print(message)
	w.Key("ctrl+shift+o", "f")
	d.waitFile("place", "-a b.go39\n")
}

func TestClicksStopWhereJapaneseChangesScript(t *testing.T) {
	d := linkDesk(t)
	w := d.open()
	w.Print("https://example.testを参照\r\n日本語のテキストを選択")
	d.ctrlClick(w, 3, 0)
	d.waitFile("opened", "<1><https://example.test>")
	w.MoveTo(10, 1)
	d.Xdotool("click", "--repeat", "2", "--delay", "1", "1")
	d.waitPrimary("テキスト")
}
