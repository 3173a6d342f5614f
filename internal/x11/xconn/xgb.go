package xconn

import (
	"io"
	"net"
	"os"
	"sync"

	"github.com/jezek/xgb"
)

// xgbSocket is what xgb takes for the server.
type xgbSocket struct {
	net.Conn // closed, and here only for the methods that xgb does not use
	wire     *wire
	x        *xgb.Conn // nil during the handshake
	unread   []byte
}

// xgb stops for a round trip when it has sent 999 requests since its last reply.
// Asking for a reply well before that keeps it from ever waiting.
const xgbNudge = 400

var handshakeMu sync.Mutex

// attachXGB gives xgb the setup reply of a handshake that is already done.
func attachXGB(w *wire, socket net.Conn, setup []byte) (*xgb.Conn, error) {
	// xgb reads the authority file whether it needs to or not, and gives up if
	// the first entry there is of a kind that it does not know.
	handshakeMu.Lock()
	defer handshakeMu.Unlock()
	if old, ok := os.LookupEnv("XAUTHORITY"); ok {
		defer os.Setenv("XAUTHORITY", old)
	} else {
		defer os.Unsetenv("XAUTHORITY")
	}
	os.Setenv("XAUTHORITY", os.DevNull)
	xgb.Logger.SetOutput(io.Discard)

	s := &xgbSocket{Conn: socket, wire: w, unread: setup}
	x, err := xgb.NewConnNet(s)
	if err != nil {
		return nil, err
	}
	s.x = x
	go s.forwardErrors()
	return x, nil
}

// forwardErrors empties xgb's event queue, which gets the errors of unchecked
// requests and nothing else.
func (s *xgbSocket) forwardErrors() {
	for {
		_, err := s.x.WaitForEvent()
		if err == nil {
			return
		}
		s.wire.conn.postError(err)
	}
}

func (s *xgbSocket) Read(p []byte) (int, error) {
	if len(s.unread) == 0 {
		packet, ok := <-s.wire.toXGB
		if !ok {
			return 0, io.EOF
		}
		s.unread = packet
	}
	n := copy(p, s.unread)
	if s.unread = s.unread[n:]; len(s.unread) == 0 {
		s.unread = nil
	}
	return n, nil
}

// Write takes one whole request, which is how xgb writes.
func (s *xgbSocket) Write(p []byte) (int, error) {
	if s.x != nil && s.wire.sendXGB(p) == xgbNudge {
		go s.x.Sync()
	}
	return len(p), nil
}
