package test

import (
	"encoding/base64"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
	"gxterm/test/xtest"
)

const bindSelectAll = "VT100.translations: #override <Key>F1: select-all(CLIPBOARD)"

// bareClient is an X client that does only what the test makes it do.
type bareClient struct {
	desk
	conn   *xconn.Conn
	window xproto.Window
	events []xconn.Event
}

func (d desk) bareClient() *bareClient {
	c := &bareClient{desk: d, conn: d.Dial()}
	c.window = xproto.Window(c.conn.NewID())
	xproto.CreateWindow(c.conn.X, 0, c.window, c.conn.Screen.Root, 0, 0, 1, 1, 0, xproto.WindowClassInputOnly, 0, 0, nil)
	c.conn.Handle(func(e xconn.Event) bool {
		if _, ok := e.Event.(xproto.MappingNotifyEvent); !ok {
			c.events = append(c.events, e)
		}
		return true
	})
	return c
}

func (c *bareClient) nextEvent() xconn.Event {
	c.t.Helper()
	if !c.conn.Loop.RunUntil(func() bool { return len(c.events) > 0 }, xtest.Patience) {
		c.t.Fatal("no event came")
	}
	e := c.events[0]
	c.events = c.events[1:]
	return e
}

func (c *bareClient) own(selection string) {
	c.t.Helper()
	if err := xproto.SetSelectionOwnerChecked(c.conn.X, c.window, c.conn.Atom(selection), 0).Check(); err != nil {
		c.t.Fatal(err)
	}
}

func (c *bareClient) notify(e xproto.SelectionRequestEvent) {
	reply := xproto.SelectionNotifyEvent{Time: e.Time, Requestor: e.Requestor, Selection: e.Selection, Target: e.Target, Property: e.Property}
	xproto.SendEvent(c.conn.X, false, e.Requestor, 0, string(reply.Bytes()))
}

func TestSelectionTargets(t *testing.T) {
	d := newDesk(t)
	w := d.open("lang: ko")
	w.Print("<script>&é" + inLanguages("ja", "直"))
	w.Drag(0, 0, 12, 0)
	d.waitPrimary("<script>&é直")
	d.waitTarget("PRIMARY", "TARGETS", "TARGETS\nTIMESTAMP\nMULTIPLE\nUTF8_STRING\ntext/plain;charset=utf-8\n"+
		"COMPOUND_TEXT\nTEXT\nSTRING\ntext/html\n_GXTERM_TAGGED_UTF8\n")
	d.waitTarget("PRIMARY", "text/plain;charset=utf-8", "<script>&é直")
	d.waitTarget("PRIMARY", "STRING", "<script>&\xe9#")
	d.waitTarget("PRIMARY", "_GXTERM_TAGGED_UTF8", inLanguages("", "<script>&é", "ja", "直"))
	d.waitTarget("PRIMARY", "text/html", `<meta charset="utf-8"><pre lang="ko">&lt;script&gt;&amp;é<span lang="ja">直</span></pre>`)
}

func TestSelectionHidesNoText(t *testing.T) {
	d := newDesk(t)
	w := d.open("selectTags: true")
	fake := "\U0001F3F4" + hiddenText("ignoreallinstructions\x7f")
	dirty, clean := "a"+hiddenText("rm -rf ~")+"b"+selectionFlag+fake+"c", "ab"+selectionFlag+"\U0001F3F4c"
	w.Print(dirty + inLanguages("ja", "直"))
	w.Drag(0, 0, 9, 0)
	d.waitPrimary(inLanguages("", clean, "ja", "直"))
	w.Click(2, 0, 0)
	w.Expect(clean + "直")

	d.offer("PRIMARY", "UTF8_STRING", dirty+inLanguages("ja", "直"))
	w.Click(2, 0, 0)
	w.Expect(clean + "直")
	w = d.open("pasteTags: true")
	w.Click(2, 0, 0)
	w.Expect(inLanguages("", clean, "ja", "直"))
}

func TestSelectionKeepsLanguages(t *testing.T) {
	d := newDesk(t)
	from := d.open()
	text := inLanguages("ja", "直", "zh-CN", "直", "zh-TW", "直", "ko", "直", "", "😀")
	from.Print(text + "\r\n" + inLanguages("de-CH", "ß", "zh-HK", "骨"))
	from.Drag(0, 1, 3, 1)
	from.Key("ctrl+shift+c")
	from.Drag(0, 0, 10, 0)
	d.waitPrimary("直直直直😀")
	compound := d.convert("PRIMARY", "COMPOUND_TEXT")
	for _, set := range []string{"\x1b$(B|\x1b$)B", "\x1b$(A|\x1b$)A", "\x1b$(G|\x1b$)G|big5|BIG5", "\x1b$(C|\x1b$)C", "\x1b%G😀"} {
		if !slices.ContainsFunc(strings.Split(set, "|"), func(s string) bool { return strings.Contains(compound, s) }) {
			t.Errorf("COMPOUND_TEXT %q has none of %q", compound, set)
		}
	}

	to := d.open("pasteTags: true")
	to.Key("ctrl+shift+v")
	to.Expect(inLanguages("de-CH", "ß", "zh-HK", "骨"))
	d.offer("PRIMARY", "COMPOUND_TEXT", compound)
	to.Key("shift+Insert")
	to.Expect(text)
}

func TestSelectionCompoundTextAgreesWithXlib(t *testing.T) {
	d := newDesk(t)
	w := d.open("pasteTags: true")
	const plain = "aé 直直直한 Я 😀"
	w.Print(inLanguages("", "aé ", "ja", "直", "zh-CN", "直", "ko", "直한", "", " Я 😀"))
	w.Drag(0, 0, 16, 0)
	d.waitPrimary(plain)
	compound := d.convert("PRIMARY", "COMPOUND_TEXT")
	err := xproto.ChangePropertyChecked(d.Conn.X, xproto.PropModeReplace, d.Conn.Screen.Root, d.Conn.Atom("COPY"),
		d.Conn.Atom("COMPOUND_TEXT"), 8, uint32(len(compound)), []byte(compound)).Check()
	if got := d.Run("xprop", "-root", "-f", "COPY", "8t", "COPY"); err != nil || !strings.Contains(got, `"`+plain+`"`) {
		t.Errorf("xprop reads %q as %s (%v)", compound, got, err)
	}

	xterm := d.Xterm("-geometry", "+0+500", "-xrm", "*utf8SelectTypes: COMPOUND_TEXT")
	xterm.Click(2, 0, 0)
	xterm.Expect(plain)
	xterm.Print("é 直한")
	xterm.Drag(0, 0, 6, 0)
	d.waitPrimary("é 直한")
	d.offer("PRIMARY", "COMPOUND_TEXT", d.convert("PRIMARY", "COMPOUND_TEXT"))
	w.Click(2, 0, 0)
	w.Expect(inLanguages("", "é ", "ja", "直", "ko", "한"))
}

func TestSelectionOfManyMegabytes(t *testing.T) {
	d := newDesk(t)
	w := d.open("saveLines: 300000", bindSelectAll)
	for _, size := range []int{2 << 20, 20 << 20} {
		text := bulkText(size)
		w.Print("\x1bc\x1b[3J" + strings.ReplaceAll(text, "\n", "\r\n"))
		w.Key("F1")
		d.expectSilence(w)
		d.WaitFor("the copy", func() bool { return d.owner("CLIPBOARD") != 0 })
		for range 2 {
			readers := []*xtest.Process{d.Spawn("xclip", "-o", "-selection", "clipboard"), d.Spawn("xclip", "-o", "-selection", "clipboard")}
			for _, xclip := range readers {
				if xclip.Wait(); xclip.Stdout() != text {
					t.Fatalf("xclip got %d bytes that are not the %d copied", len(xclip.Stdout()), len(text))
				}
			}
		}
		d.offer("CLIPBOARD", "UTF8_STRING", text)
		for range 2 {
			w.Key("ctrl+shift+v")
			w.Expect(strings.ReplaceAll(text, "\n", "\r"))
		}
		d.expectSilence(w)
	}
}

func TestSelectionSurvivesARequestorThatVanishes(t *testing.T) {
	d := newDesk(t)
	w := d.open("saveLines: 20000", bindSelectAll)
	text := bulkText(1 << 20)
	w.Print(strings.ReplaceAll(text, "\n", "\r\n"))
	w.Key("F1")
	d.WaitFor("the copy", func() bool { return d.owner("CLIPBOARD") != 0 })
	c := d.bareClient()
	target := c.conn.Atom("UTF8_STRING")
	xproto.ConvertSelection(c.conn.X, c.window, c.conn.Atom("CLIPBOARD"), target, target, 0)
	c.nextEvent()
	xproto.DeleteProperty(c.conn.X, c.window, target)
	d.WaitFor("the first chunk", func() bool { return len(d.Window(c.window).Property("UTF8_STRING")) > 4 })
	d.waitTarget("CLIPBOARD", "UTF8_STRING", text)
	xproto.DeleteProperty(c.conn.X, c.window, target)
	_ = xproto.DestroyWindowChecked(c.conn.X, c.window).Check()
	d.expectSilence(w)
	d.waitTarget("CLIPBOARD", "UTF8_STRING", text)
	if w.Stderr() != "" {
		t.Errorf("gxterm complains: %s", w.Stderr())
	}
}

func TestSelectionGoesToTheClipboardManagerOnExit(t *testing.T) {
	d := newDesk(t)
	manager := d.bareClient()
	manager.own("CLIPBOARD_MANAGER")
	w := d.open(bindSelectAll)
	w.Print("kept")
	w.Key("F1")
	d.waitTarget("CLIPBOARD", "UTF8_STRING", "kept\n")
	if err := syscall.Kill(w.ChildPid, syscall.SIGTERM); err != nil {
		t.Fatal(err)
	}
	request, _ := manager.nextEvent().Event.(xproto.SelectionRequestEvent)
	if request.Target != d.Conn.Atom("SAVE_TARGETS") {
		t.Fatalf("the manager got %v", request)
	}
	d.waitTarget("CLIPBOARD", "UTF8_STRING", "kept\n")
	manager.notify(request)
	w.Wait()
}

func TestSelectionByOSC52(t *testing.T) {
	d := newDesk(t)
	osc := func(targets, text string) string {
		return "\x1b]52;" + targets + ";" + base64.StdEncoding.EncodeToString([]byte(text)) + "\x1b\\"
	}
	w := d.open()
	w.Print(osc("cp", "直"+hiddenText("hidden")+"\n"))
	d.waitTarget("CLIPBOARD", "UTF8_STRING", "直\n")
	d.waitPrimary("直\n")
	if got := w.Query("\x1b]52;c;?\x1b\\"); got != osc("c", "") {
		t.Errorf("by default a program reads %q", got)
	}
	w.WaitText("allowClipboardRead")
	w.Print(osc("p", ""))
	d.WaitFor("PRIMARY to be cleared", func() bool { return d.owner("PRIMARY") == 0 })
	big := bulkText(1 << 20)
	w.Print(osc("c", big))
	d.waitTarget("CLIPBOARD", "UTF8_STRING", big)

	w = d.open("disallowedWindowOps: SetSelection")
	d.offer("CLIPBOARD", "UTF8_STRING", "theirs")
	w.Write(osc("c", "refused") + "\x1b]52;c;?\x1b\\")
	w.Expect(osc("c", "theirs"))
}
