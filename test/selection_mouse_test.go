package test

import (
	"image"
	"strings"
	"testing"

	"gxterm/test/xtest"
)

func TestSelectionDragsMatchXterm(t *testing.T) {
	d := newDesk(t)
	letters := strings.Repeat("a", 79)
	screen := "one two  \r\n\r\nx\ty q\u0301 直骨\r\n" + letters + " b\r\n" + letters + "試c\r\nend\x1b[?25l"
	drags := []struct {
		at   [4]int
		want string
	}{
		{[4]int{1, 0, 6, 0}, "ne tw"},
		{[4]int{30, 0, 4, 0}, "two  \n"},
		{[4]int{20, 0, 11, 2}, "\nx       y q\u0301"},
		{[4]int{13, 2, 16, 2}, "直骨"},
		{[4]int{0, 3, 1, 4}, letters + " b"},
		{[4]int{78, 4, 2, 7}, letters + "試c\nen"},
	}
	for _, start := range []func(...string) *xtest.Terminal{d.Xterm, d.Gxterm} {
		w := start("-xrm", "*multiClickTime: 0")
		w.Print(screen)
		for _, drag := range drags {
			w.Drag(drag.at[0], drag.at[1], drag.at[2], drag.at[3])
			d.waitPrimary(drag.want)
		}
		w.Stop()
	}
}

func TestSelectionByClicks(t *testing.T) {
	d := newDesk(t)
	w := d.open("charClass: 47:48, 45-46:48", "on4Clicks: group", "on5Clicks: regex [a-z]+=[0-9]+")
	long := strings.Repeat("long ", 20) + "line"
	w.Print("see /usr/x-y.z, key=12\r\n" + long + "\r\n\r\nlast")
	d.clicks(w, 2, 6, 0)
	d.waitPrimary("/usr/x-y.z")
	d.waitMarked(w, 0, "....##########..")
	w.Click(3, 17, 0)
	d.waitPrimary("/usr/x-y.z, key")
	d.clicks(w, 3, 3, 2)
	d.waitPrimary(long + "\n")
	d.clicks(w, 4, 30, 1)
	d.waitPrimary("see /usr/x-y.z, key=12\n" + long + "\n")
	d.clicks(w, 5, 20, 0)
	d.waitPrimary("key=12")

	w.Click(1, 4, 0)
	d.waitMarked(w, 0, strings.Repeat(".", 24))
	d.waitPrimary("key=12")
	w.Click(3, 8, 0)
	d.waitPrimary("/usr")
}

func TestSelectionOfABlock(t *testing.T) {
	d := newDesk(t)
	w := d.open()
	w.Print("abcdef\r\ng\r\nhijklm\r\n")
	d.holding("ctrl+alt", func() { w.Drag(4, 2, 1, 0) })
	d.waitPrimary("bcd\n\nijk")
	for row := range 3 {
		d.waitMarked(w, row, ".###..")
	}
}

func TestSelectionScrollsAtTheEdges(t *testing.T) {
	d := newDesk(t)
	w := d.open()
	w.Print(countedLines(60, "\r\n") + "end")
	w.MoveTo(3, 23)
	d.Xdotool("mousedown", "1")
	w.MoveToPixel(image.Pt(0, 0))
	w.WaitText("line 0\n")
	d.Xdotool("mouseup", "1")
	d.waitPrimary(countedLines(60, "\n") + "end")

	w.MoveTo(5, 0)
	d.Xdotool("mousedown", "1")
	w.MoveToPixel(image.Pt(200, 700))
	w.WaitText("end")
	d.Xdotool("mouseup", "1")
	d.waitPrimary(countedLines(60, "\n")[5:] + "end\n")
}

func TestSelectionFollowsItsTextAndOutlivesIt(t *testing.T) {
	d := newDesk(t)
	w := d.open()
	w.Print("\x1b[?25l\x1b[10Hsome words\x1b[24H")
	d.clicks(w, 2, 6, 9)
	d.waitPrimary("words")
	w.Print("\n\n")
	d.waitMarked(w, 7, ".....#####.")
	w.Print("\x1b[5;12r\x1b[3T\x1b[r\x1b[24H")
	d.waitMarked(w, 10, ".....#####.")
	w.ResizeCells(8, 24)
	d.WaitFor("the resize", func() bool { cols, _ := w.TTYSize(); return cols == 8 })
	w.Key("ctrl+shift+c")
	d.waitTarget("CLIPBOARD", "UTF8_STRING", "words")
	w.ResizeCells(80, 24)
	w.WaitText("some words")

	w.Print("\x1b[2J\x1b[11Hother text")
	w.WaitText("other text")
	d.waitMarked(w, 10, "...........")
	d.waitPrimary("words")
	w.Key("ctrl+shift+c")
	d.expectSilence(w)
	d.waitTarget("CLIPBOARD", "UTF8_STRING", "words")
}

func TestSelectionHighlightGoesToTheNewOwner(t *testing.T) {
	d := newDesk(t)
	w := d.open("highlightSelection: true", "trimSelection: true")
	w.Print("abc  \r\n")
	d.clicks(w, 3, 0, 0)
	d.waitPrimary("abc\n")
	d.waitMarked(w, 0, "#####..")
	d.offer("PRIMARY", "UTF8_STRING", "theirs")
	d.waitMarked(w, 0, ".......")
}

func TestSelectionIsGivenUpWithoutKeepSelection(t *testing.T) {
	d := newDesk(t)
	w := d.open("keepSelection: false")
	w.Print("abc")
	w.Drag(0, 0, 3, 0)
	d.waitPrimary("abc")
	w.Print("\rx")
	d.WaitFor("PRIMARY to be given up", func() bool { return d.owner("PRIMARY") == 0 })
}

func TestSelectionNames(t *testing.T) {
	d := newDesk(t)
	w := d.open("selectToClipboard: true", `VT100.translations: #override <Key>F1: copy-selection(SECONDARY)\n`+
		`<Key>F2: insert-selection(SECONDARY)\n<Key>F3: set-select(toggle)\n<Key>F4: select-all(SELECT)`)
	w.Print("café au lait")
	d.clicks(w, 2, 0, 0)
	d.waitTarget("CLIPBOARD", "UTF8_STRING", "café")
	if d.owner("PRIMARY") != 0 {
		t.Error("selectToClipboard also took PRIMARY")
	}
	if got := d.Root().Property("CUT_BUFFER0"); got != "caf\xe9" {
		t.Errorf("cut buffer 0 has %q", got)
	}
	w.Key("F1", "F2")
	w.Expect("café")
	d.waitTarget("SECONDARY", "UTF8_STRING", "café")
	w.Key("F3", "F4")
	d.waitPrimary("café au lait\n")

	w.Stop()
	w = d.open()
	w.Click(2, 0, 0)
	w.Expect("café") // from the cut buffer, now that the owner is gone
}

func TestSelectionIsOneArgumentOfACommand(t *testing.T) {
	d := newDesk(t)
	record := d.WriteFile("record", "#!/bin/sh\nprintf '<%s>' \"$@\" >> \"$HOME/args\"\n")
	w := d.open(`VT100.translations: #override <Key>F1: exec-formatted("` + record + ` -x '%t' %S", SELECT)\n` +
		`<Btn2Up>: exec-selectable("` + record + ` %s %P", word)\n` +
		`<Key>F2: insert-formatted("[%t]", PRIMARY)\n<Key>F3: insert-selectable("%s %V", word)`)
	const text = `a 'b' "c"; $(touch ran) %s `
	w.Print(text + "\r\n\x1b[1;31mword\b")
	w.Drag(0, 0, len(text), 0)
	w.Key("F1")
	want := "<-x><" + strings.TrimSpace(text) + "><27>"
	d.waitFile("args", want)
	w.Click(2, 15, 0)
	d.waitFile("args", want+"<touch><1;14>")
	w.Key("F2", "F3")
	w.Expect("[" + strings.TrimSpace(text) + "]word 1;31")
}
