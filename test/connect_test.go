package test

import (
	"fmt"
	"net"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"gxterm/test/xtest"
)

// failsWith checks that gxterm ends at once with one line that names a cause.
func failsWith(t *testing.T, s *xtest.Server, cause string, args ...string) {
	t.Helper()
	p := s.Spawn(xtest.Binary(t), args...)
	if status, text := p.Wait(), p.Stderr(); status <= 0 || strings.Count(text, "\n") != 1 || !strings.Contains(text, cause) {
		t.Errorf("gxterm %q: status %d and %q, want a failure and one line with %q", args, status, text, cause)
	}
}

func TestAFailedStartNamesItsCause(t *testing.T) {
	s := xtest.Start(t)
	failsWith(t, s, "not a language", "-lang", "not a language")
	failsWith(t, s, "no-such-program", "-e", "no-such-program", "argument")
	failsWith(t, s, "no screen 7", "-display", s.Display+".7")
	failsWith(t, s, "nonsense", "-display", "nonsense")
	failsWith(t, s, "no X server answers", "-display", filepath.Join(s.Home, "x")+":0")
	failsWith(t, s, "no window", "-into", "12345")
	s.Unsetenv("DISPLAY")
	failsWith(t, s, "DISPLAY is not set")
}

func TestAQuietStartWithNoAuthorityFile(t *testing.T) {
	s := xtest.Start(t)
	s.Setenv("GXTERM_DEBUG", "1")
	p := s.Spawn(xtest.Binary(t), "-lang", "ja", "-e", "echo", "直")
	if status := p.Wait(); status != 0 || p.Stderr() != "" {
		t.Errorf("status %d, stderr %q", status, p.Stderr())
	}
}

// As with ssh -X, the cookie is filed under the host's name and the display's
// number, after those of other displays.
func TestTCPOnLoopbackWithACookie(t *testing.T) {
	const cookie, wrong = "00112233445566778899aabbccddeeff", "ffffffffffffffffffffffffffffffff"
	s := xtest.StartWith(t, xtest.Options{Cookie: cookie})
	display := s.Relay(0).Display
	_, number, _ := net.SplitHostPort(display)
	display = "localhost:" + number + ".0"
	s.Setenv("XAUTHORITY", filepath.Join(s.Home, "forwarded"))
	s.Run("xauth", "add", "unix:0", ".", wrong)
	failsWith(t, s, "refused", "-display", display)

	s.Run("xauth", "add", "unix:"+number, ".", cookie)
	w := s.Gxterm("-display", display, "-e", "sh", "-c", `echo "on $DISPLAY"; read x`)
	w.WaitScreen("on " + display)
}

// sshd can name another loopback address, whose cookie xauth files under that address.
func TestAnotherLoopbackAddressHasItsOwnCookie(t *testing.T) {
	const cookie = "00112233445566778899aabbccddeeff"
	s := xtest.StartWith(t, xtest.Options{Cookie: cookie})
	display := s.RelayAt("127.0.1.1", 0).Display
	s.Setenv("XAUTHORITY", filepath.Join(s.Home, "forwarded"))
	s.Run("xauth", "add", display, ".", cookie)
	s.Gxterm("-display", display, "-e", "sh", "-c", "echo here; read x").WaitScreen("here")
}

func TestALocalDisplayFallsBackToTCP(t *testing.T) {
	s := xtest.Start(t)
	display := strings.TrimPrefix(s.Relay(0).Display, "127.0.0.1")
	s.Gxterm("-display", display, "-e", "sh", "-c", "echo here; read x").WaitScreen("here")
	failsWith(t, s, "no X server answers", "-display", "unix"+display)
}

func TestASlowLinkCostsFewRoundTrips(t *testing.T) {
	const limit = 12
	for _, fonts := range [][]string{nil, {"-fa", "monospace"}} {
		t.Run(fmt.Sprint(fonts), func(t *testing.T) {
			s := xtest.Start(t)
			relay := s.Relay(50 * time.Millisecond)
			w := s.Gxterm(append(fonts, "-display", relay.Display)...)
			blank := w.CellPicture(1, 0, 4)
			w.Print("\x1b[?25l ready")
			s.WaitFor("the first output", func() bool { return xtest.Difference(w.CellPicture(1, 0, 4), blank) != nil })
			if n := relay.RoundTrips(); n > limit {
				t.Errorf("the start took %d round trips, want at most %d", n, limit)
			}
		})
	}
}

func TestDepth16(t *testing.T) {
	s := xtest.StartWith(t, xtest.Options{Depth: 16})
	for _, args := range [][]string{{"-fa", "monospace"}, nil} {
		w := s.Gxterm(args...)
		w.Print("\x1b[48;2;255;0;0m \x1b[48;2;0;255;0m \x1b[48;2;0;0;255m \x1b[m text")
		cell := w.CellSize()
		s.WaitFor("three colours", func() bool {
			img, n := w.Screenshot(), cell.X*cell.Y
			return xtest.Count(img, 255, 0, 0) == n && xtest.Count(img, 0, 255, 0) == n && xtest.Count(img, 0, 0, 255) == n
		})
		if args == nil {
			w.WaitScreen("    text")
		}
		w.Stop()
	}
}

func TestHiDPIDoublesTheDefaultSize(t *testing.T) {
	s := xtest.Start(t)
	s.RunInput("Xft.dpi: 192\n", "xrdb", "-nocpp", "-merge")
	if cell := s.Gxterm().CellSize(); cell.X < 16 || cell.X > 20 || cell.Y < 32 || cell.Y > 40 {
		t.Errorf("the cell is %v, want about 18x36", cell)
	}
	if cell := s.Gxterm("-fn", "9x18").CellSize(); cell.X != 9 {
		t.Errorf("with a font of the user's, the cell is %v", cell)
	}
}
