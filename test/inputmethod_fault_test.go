package test

import (
	"fmt"
	"image"
	"strings"
	"testing"

	"github.com/jezek/xgb/xproto"

	"gxterm/test/xtest"
)

func gxtermWithMockIM(t *testing.T, s *xtest.Server, major, minor uint32) (*xtest.Terminal, *mockIM) {
	mock := startMockIM(t, s, major, minor)
	term := s.Gxterm("-xrm", "*inputMethod: absent,mock")
	term.Focus()
	mock.waitForContexts(s, 1)
	return term, mock
}

func TestInputMethodTransportsKeepKeysInOrder(t *testing.T) {
	s := xtest.Start(t)
	for _, version := range [][2]uint32{{0, 0}, {0, 1}, {2, 0}} {
		term, mock := gxtermWithMockIM(t, s, version[0], version[1])
		term.Type(strings.Repeat("abcnde", 20))
		term.Expect(strings.Repeat("abc中de", 20))
		term.Stop()
		mock.conn.Close()
	}
}

func TestInputMethodSpotIsTheBottomOfTheCursorCell(t *testing.T) {
	s := xtest.Start(t)
	term, mock := gxtermWithMockIM(t, s, 0, 0)
	for _, at := range []image.Point{{10, 5}, {0, 23}} {
		term.Write(fmt.Sprintf("\x1b[%d;%dH", at.Y+1, at.X+1))
		cell := term.Cells(at.X, at.Y, 1)
		s.Eventually(func() (err error) {
			mock.locked(func() {
				if mock.spot != image.Pt(cell.Min.X, cell.Max.Y) {
					err = fmt.Errorf("the spot is %v, and the cursor's cell %v", mock.spot, cell)
				}
			})
			return err
		})
	}
}

func TestFaultyInputMethodLosesNoKeyAndIsTriedAgain(t *testing.T) {
	s := xtest.Start(t)
	term, mock := gxtermWithMockIM(t, s, 0, 0)
	const commit = 63
	for i, fault := range []struct {
		act     func()
		warning string
	}{
		{func() { mock.send(commit, ximWords(1, 1, 2, 999)) }, "shorter than its contents"},
		{func() { mock.send(250) }, "unknown packet type"},
		{func() { mock.message32("_XIM_PROTOCOL", 1<<31, uint32(xproto.AtomString)) }, "did not send"},
		{func() { mock.message32("_XIM_PROTOCOL", 44, 1<<28) }, "cannot be read"},
	} {
		mock.locked(func() { mock.onKey = fault.act })
		term.Type("the quick grey fox")
		term.Expect("the quick grey fox")
		s.WaitFor("the warning "+fault.warning, func() bool { return strings.Contains(term.Stderr(), fault.warning) })
		mock.waitForContexts(s, i+2)
		term.Type("na")
		term.Expect("中a")
	}
}

func TestEscapeTakesKeysBackFromAHungInputMethod(t *testing.T) {
	s := xtest.Start(t)
	term, mock := gxtermWithMockIM(t, s, 0, 0)
	mock.locked(func() { mock.onKey = func() {} })
	term.Type("in order")
	term.WaitText("Waiting for mock; press Escape")
	if sent := term.Pending(); sent != "" {
		t.Errorf("%q did not wait", sent)
	}
	term.Key("Escape", "x")
	term.Expect("in orderx")
	mock.waitForContexts(s, 2)
	term.Type("na")
	term.Expect("中a")
}

func TestInputMethodThatDiesHoldingKeys(t *testing.T) {
	s := xtest.Start(t)
	term, mock := gxtermWithMockIM(t, s, 0, 0)
	mock.locked(func() { mock.onKey = mock.conn.Close })
	term.Type("no key is lost, and none is late")
	term.Expect("no key is lost, and none is late")
	if text := term.Stderr(); text != "" {
		t.Errorf("an input method may exit without a warning, but got %q", text)
	}
}

func TestSilentInputMethodDelaysNeitherTheFirstFrameNorKeys(t *testing.T) {
	s := xtest.Start(t)
	// The test's own connection owns the selection, and never answers.
	s.Eventually(xproto.SetSelectionOwnerChecked(s.Conn.X, s.Conn.Screen.Root, s.Conn.Atom("@server=silent"), 0).Check)
	s.Setenv("XMODIFIERS", "@im=silent")
	term := s.Gxterm()
	term.Write("drawn")
	term.WaitText("drawn")
	term.Type("typed")
	term.Expect("typed")
	if text := term.Stderr(); text != "" {
		t.Errorf("keys waited for the input method: %q", text)
	}
}
