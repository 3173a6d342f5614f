package test

import (
	"strings"
	"syscall"
	"testing"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"
)

func TestPasteBindings(t *testing.T) {
	d := newDesk(t)
	w := d.open()
	d.offer("PRIMARY", "UTF8_STRING", "primary 直\n")
	d.offer("CLIPBOARD", "STRING", "\xe9")
	w.Click(2, 5, 5)
	w.Expect("primary 直\r")
	w.Key("shift+Insert", "ctrl+shift+v")
	w.Expect("primary 直\ré")
}

func TestPasteStaysText(t *testing.T) {
	d := newDesk(t)
	w := d.open()
	d.offer("PRIMARY", "UTF8_STRING", "a\x1b[201~b\u009b201~c\x9b\x03\x0f\x7f\td\x1b"+hiddenText("x")+"[201~")
	const text = "a [201~b 201~c\uFFFD   \td [201~"
	w.Click(2, 0, 0)
	w.Expect(text)
	w.Print("\x1b[?2004h")
	w.Click(2, 0, 0)
	w.Expect("\x1b[200~" + text + "\x1b[201~")
	d.offer("PRIMARY", "STRING", "\x9b201~")
	w.Click(2, 0, 0)
	w.Expect("\x1b[200~ 201~\x1b[201~")

	w = d.open("allowPasteControls: true")
	d.offer("PRIMARY", "UTF8_STRING", "\x1b[201~")
	w.Click(2, 0, 0)
	w.Expect("\x1b[201~")
	w.Print("\x1b[?2004h")
	w.Click(2, 0, 0)
	w.Expect("\x1b[200~ [201~\x1b[201~")
}

func TestSeveralLinesArePastedOnlyAfterAYes(t *testing.T) {
	d := newDesk(t)
	w := d.open("confirmPaste: true")
	d.offer("PRIMARY", "UTF8_STRING", "a\nb\n")
	d.offer("CLIPBOARD", "UTF8_STRING", "one\n")
	for _, answer := range []string{"n", "y"} {
		w.Key("ctrl+shift+v")
		w.Expect("one\r")
		w.Key("shift+Insert")
		w.WaitText("Paste 2 lines?")
		w.Key(answer)
	}
	w.Expect("a\rb\r")
	w.Print("\x1b[?2004h")
	w.Key("shift+Insert")
	w.Expect("\x1b[200~a\rb\r\x1b[201~")
}

func TestPasteRunsNothingInBash(t *testing.T) {
	d := newDesk(t)
	w := d.Gxterm("-e", "env", "PS1=ready>", "bash", "--norc")
	w.WaitText("ready>")
	d.offer("PRIMARY", "UTF8_STRING", "\x03\x1b[201~\necho ran >> log\nend")
	w.Click(2, 0, 0)
	w.WaitText("\nend")
	w.Key("ctrl+a", "ctrl+k")
	w.Type("echo typed >> log\r")
	d.waitFile("log", "typed\n")
}

func TestPasteFromASuspendedOwnerTimesOut(t *testing.T) {
	d := newDesk(t)
	w := d.open()
	text := strings.Repeat("0123456789", 200_000)
	xclip := d.offer("PRIMARY", "UTF8_STRING", text)
	xclip.Signal(syscall.SIGSTOP)
	w.Click(2, 0, 0)
	d.expectSilence(w)
	w.Write("output goes on")
	w.WaitText("output goes on")
	w.WaitText("does not answer")

	xclip.Signal(syscall.SIGCONT)
	d.waitPrimary(text) // xclip serves nobody else until gxterm has taken the late answer
	d.expectSilence(w)
	w.Click(2, 0, 0)
	w.Expect(text)
}

func TestPastePastTheLimitIsRefused(t *testing.T) {
	d := newDesk(t)
	relay := d.Relay(0)
	w := d.Gxterm("-display", relay.Display)
	owner := d.bareClient()
	owner.own("PRIMARY")
	w.Click(2, 0, 0)
	request := owner.nextEvent().Event.(xproto.SelectionRequestEvent)
	size := make([]byte, 4)
	xgb.Put32(size, 300<<20)
	xproto.ChangeProperty(owner.conn.X, xproto.PropModeReplace, request.Requestor, request.Property, owner.conn.Atom("INCR"), 32, 1, size)
	owner.notify(request)
	w.WaitText("over the limit of 256 MiB")
	const bell = 104
	d.WaitFor("the bell", func() bool { return len(relay.Requests(bell)) > 0 })
	d.expectSilence(w)
}

func TestPasteIntoAnEchoingOrSlowProgram(t *testing.T) {
	d := newDesk(t)
	text := bulkText(2 << 20)
	d.offer("PRIMARY", "UTF8_STRING", text)
	for name, program := range map[string]string{
		"echoed": "tee echoed",
		// This reads nothing until the test has seen that the window still works.
		"slow": "{ until [ -e go ]; do sleep 0.02; done; dd bs=61 of=slow; }",
	} {
		w := d.Gxterm("-e", "sh", "-c", "stty -icanon -echo; echo ready; "+program)
		w.WaitText("ready")
		w.Click(2, 0, 0)
		if name == "slow" {
			w.Drag(0, 0, 5, 0)
			d.waitMarked(w, 0, "#####.")
			d.WriteFile("go", "")
		}
		d.waitFile(name, text)
		w.Stop()
		d.offer("PRIMARY", "UTF8_STRING", text)
	}
}
