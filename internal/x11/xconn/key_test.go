package xconn_test

import (
	"slices"
	"testing"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
	"gxterm/test/xtest"
)

// Events are handled on the goroutine that as a rule also reads the replies.
func TestAKeysHandlerMayWaitForRepliesAndEventsKeepTheirOrder(t *testing.T) {
	s := xtest.Start(t)
	c := s.Dial()
	w := xproto.Window(c.NewID())
	xproto.CreateWindow(c.X, 0, w, c.Screen.Root, 0, 0, 1, 1, 0, xproto.WindowClassInputOnly, 0, 0, nil)
	if err := c.Sync(); err != nil {
		t.Fatal(err)
	}
	var got, want []xproto.Keycode
	c.Handle(func(ev xconn.Event) bool {
		switch e := ev.Event.(type) {
		case xproto.KeyPressEvent:
			if e.Detail%2 == 0 && c.Sync() != nil {
				t.Error("no reply to a fence")
			} else if _, err := xproto.GetInputFocus(c.X).Reply(); err != nil {
				t.Error(err)
			}
			got = append(got, e.Detail)
		case xproto.ButtonPressEvent:
			got = append(got, xproto.Keycode(e.Detail))
		}
		return true
	})
	for code := range xproto.Keycode(200) {
		want = append(want, code)
	}
	go func() {
		for _, code := range want {
			event := xproto.KeyPressEvent{Detail: code}.Bytes()
			if code%5 == 0 {
				event = xproto.ButtonPressEvent{Detail: xproto.Button(code)}.Bytes()
			}
			_ = xproto.SendEventChecked(s.Conn.X, false, w, 0, string(event)).Check() // A lost one is missed below.
		}
	}()
	if c.Loop.RunUntil(func() bool { return len(got) == len(want) }, xtest.Patience); !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}
