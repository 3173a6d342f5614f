package test

import (
	"fmt"
	"math"
	"os"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/godbus/dbus/v5"

	"gxterm/test/readers"
	"gxterm/test/xtest"
)

func TestTheWindowIsOnTheBusOnlyWhileAccessibilityIsOn(t *testing.T) {
	d := readers.Start(t, xtest.Start(t))
	w := d.Gxterm()
	w.Print("early")
	d.WaitForSession(w.Pid)
	d.Launch()
	bus, c := d.Bus(), d.Client()
	if readers.NameOf(bus, w.Pid) != "" {
		t.Error("gxterm is on the bus unasked")
	}
	for range 2 {
		d.Enable(true)
		c.WaitScreen("early")
		d.Enable(false)
		d.WaitFor("gxterm to leave the bus", func() bool { return readers.NameOf(bus, w.Pid) == "" })
	}
}

// worksOn checks that keys reach the program and that its output is drawn.
func worksOn(w *xtest.Terminal, word string) {
	w.Type(word)
	w.Expect(word)
	w.Print("\x1b[H\x1b[2J" + word)
	w.WaitScreen(word)
}

func TestNoReaderOrBusCanStopTheTerminal(t *testing.T) {
	d := readers.Start(t, xtest.Start(t))
	launcher := d.Launch()
	d.Enable(true)
	c := d.Client()
	w, bus := openRead(d, c), d.Bus()
	signal := func(p *os.Process, sig syscall.Signal) {
		if err := p.Signal(sig); err != nil {
			t.Fatal(err)
		}
	}

	c.Signal(syscall.SIGSTOP)
	worksOn(w, "a reader that hangs holds up only the first of these keys")
	c.Signal(syscall.SIGCONT)
	d.WaitFor("keys to be reported again", func() bool {
		w.Key("F8")
		return strings.Contains(fmt.Sprint(c.Events("key:")), "F8")
	})
	w.Type(".")
	w.ReadUntil(".")

	signal(d.Owner(bus, readers.RegistryName), syscall.SIGKILL)
	c.Stop()
	worksOn(w, "registry")
	c = d.Client()
	c.WaitScreen("registry")

	daemon := d.Owner(bus, readers.DaemonName)
	t.Cleanup(func() { _ = daemon.Kill() }) // It has ended already, unless the test failed.
	signal(daemon, syscall.SIGSTOP)
	worksOn(w, "stopped")
	signal(daemon, syscall.SIGKILL)
	launcher.Stop()
	c.Stop()
	worksOn(w, "dead")

	d.Launch()
	d.Enable(true)
	c = d.Client()
	c.WaitScreen("dead")
	d.SessionBus.Stop()
	worksOn(w, "no session")
}

func TestAFloodSendsFewEvents(t *testing.T) {
	d, c := readDesktop(t)
	w := openRead(d, c)
	c.Forget()
	start := time.Now()
	for i := range 400 {
		w.Print(strings.Repeat(fmt.Sprintf("line %d of the flood\r\n", i), 100))
	}
	w.Print("\x1b[H\x1b[2Jend")
	c.WaitScreen("end")
	// An update has at most 8 deletions, 8 insertions and a move, and the next comes 40 ms later at the earliest.
	if got, most := len(c.Events("object:")), 17*int(time.Since(start)/(40*time.Millisecond)+1); got > most {
		t.Errorf("%d events, want at most %d", got, most)
	}
}

func TestEveryRequestIsAnsweredAndNoneTypes(t *testing.T) {
	d, c := readDesktop(t)
	w, bus := openRead(d, c), d.Bus()
	w.Print("a骨\r\nb")
	c.WaitScreen("a骨\nb")
	object := bus.Object(readers.NameOf(bus, w.Pid), dbus.ObjectPath(c.Ask(`find("terminal").path`)))
	call := func(method string, args ...any) error {
		return readers.Call(object, "org.a11y.atspi."+method, args...).Err
	}
	numbers := []int32{math.MinInt32, -1, 0, 2, 28, math.MaxInt32}
	for _, i := range numbers {
		for _, j := range numbers {
			u := uint32(j)
			for method, args := range map[string][]any{
				"Accessible.GetChildAtIndex": {i}, "Component.GetAccessibleAtPoint": {i, j, u}, "Component.GetExtents": {u},
				"Text.GetText": {i, j}, "Text.GetCharacterAtOffset": {i}, "Text.GetStringAtOffset": {i, u}, "Text.GetSelection": {i},
				"Text.GetTextAtOffset": {i, u}, "Text.GetTextBeforeOffset": {i, u}, "Text.GetTextAfterOffset": {i, u},
				"Text.GetAttributeRun": {i, true}, "Text.GetCharacterExtents": {i, u}, "Text.GetRangeExtents": {i, j, u},
				"Text.GetOffsetAtPoint": {i, j, u}, "Text.GetBoundedRanges": {i, i, j, j, u, u, u}, "Text.SetCaretOffset": {i},
			} {
				if err := call(method, args...); err != nil {
					t.Errorf("%s%v: %v", method, args, err)
				}
			}
		}
	}
	for method, args := range map[string][]any{
		"Text.GetText": {"wrong", "types"}, "Action.DoAction": {int32(0)},
		"EditableText.InsertText": {int32(0), "x", int32(1)}, "EditableText.PasteText": {int32(0)},
	} {
		if err := call(method, args...); err == nil || !strings.Contains(err.Error(), method) {
			t.Errorf("%s%v: got %v, want an error that names it", method, args, err)
		}
	}
	if sent := w.Pending(); sent != "" {
		t.Errorf("the program got %q", sent)
	}
}
