package xconn_test

import (
	"errors"
	"slices"
	"syscall"
	"testing"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
	"gxterm/test/xtest"
)

const (
	opUnmapWindow = 10
	opNoOperation = 127
)

func TestRepliesFindTheirRequestsAcrossBatches(t *testing.T) {
	c := xtest.Start(t).Conn
	var b xconn.Batch
	for _, n := range []int{1, 65535, 65536, 200000} {
		before := xproto.GetAtomName(c.X, xproto.AtomPrimary)
		for range n {
			b.Begin(opNoOperation, 0)
		}
		c.Send(&b)
		fence, after := c.Fence(), xproto.GetAtomName(c.X, xproto.AtomString)
		if reply, err := after.Reply(); err != nil || reply.Name != "STRING" {
			t.Fatalf("after %d requests: %v, %v", n, reply, err)
		}
		if reply, err := before.Reply(); err != nil || reply.Name != "PRIMARY" {
			t.Fatalf("before %d requests: %v, %v", n, reply, err)
		}
		if reply, err := fence.Reply(); err != nil || len(reply) != 32 {
			t.Fatalf("the fence after %d requests: %v, %v", n, reply, err)
		}
	}
}

func TestErrorsGoToWhoeverWaits(t *testing.T) {
	c := xtest.Start(t).Conn
	var unclaimed []error
	c.OnError = func(err error) { unclaimed = append(unclaimed, err) }
	var b xconn.Batch
	b.Begin(opUnmapWindow, 0)
	b.U32(1)
	c.Send(&b)
	xproto.UnmapWindow(c.X, 2)
	var claimed xproto.WindowError
	if err := xproto.UnmapWindowChecked(c.X, 3).Check(); !errors.As(err, &claimed) || claimed.BadValue != 3 {
		t.Errorf("the checked request got %v", err)
	}
	if !c.Loop.RunUntil(func() bool { return len(unclaimed) == 2 }, xtest.Patience) {
		t.Errorf("OnError got %v, want two errors", unclaimed)
	}
}

func TestCallbacksAndEventsKeepTheServersOrder(t *testing.T) {
	c := xtest.Start(t).Conn
	root := c.Screen.Root
	xproto.ChangeWindowAttributes(c.X, root, xproto.CwEventMask, []uint32{xproto.EventMaskPropertyChange})
	var got, want []string
	c.Handle(func(xconn.Event) bool { got = append(got, "event"); return true })
	for range 200 {
		xconn.Await(c, xproto.GetInputFocus(c.X), func(*xproto.GetInputFocusReply, error) { got = append(got, "reply") })
		xproto.ChangeProperty(c.X, xproto.PropModeReplace, root, xproto.AtomCutBuffer0, xproto.AtomString, 8, 0, nil)
		want = append(want, "reply", "event")
	}
	c.Loop.RunUntil(func() bool { return len(got) == len(want) }, xtest.Patience)
	if !slices.Equal(got, want) {
		t.Errorf("the order was %v", got)
	}
}

func TestAStoppedServerBlocksNoWriteAndALostOneNoWait(t *testing.T) {
	s := xtest.Start(t)
	c := s.Conn
	lost := false
	c.OnLost = func(error) { lost = true }
	s.Process.Signal(syscall.SIGSTOP)
	var b xconn.Batch
	for range 40 {
		b.Begin(opNoOperation, 0)
		b.Bytes(make([]byte, xgb.Pad(200_000)))
		c.Send(&b)
	}
	if c.Backlog() == 0 {
		t.Error("8 MB for a stopped server left no backlog")
	}
	fence, cookie := c.Fence(), xproto.GetInputFocus(c.X)
	s.Process.Signal(syscall.SIGKILL)
	if _, err := fence.Reply(); err == nil {
		t.Error("a dead server answered a fence")
	}
	if _, err := cookie.Reply(); err == nil {
		t.Error("a dead server answered xgb")
	}
	if !c.Loop.RunUntil(func() bool { return lost }, xtest.Patience) {
		t.Error("OnLost did not run")
	}
}
