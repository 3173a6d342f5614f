package xtest

import (
	"bufio"
	"fmt"
	"io"
	"net"
	"slices"
	"sync"
	"time"

	"github.com/jezek/xgb"
)

// Relay stands between clients and the server, on loopback TCP as `ssh -X` does.
// It records the clients' requests and can add a delay.
type Relay struct {
	Display string // for the clients

	delay    time.Duration
	mu       sync.Mutex
	requests [][]byte
	carried  int
	rate     int // bytes a second each way, or 0 for no limit
	answered int // the most round trips that the data which clients have seen depended on
}

// Relay starts a relay that adds roundTrip to each exchange, half in each direction.
func (s *Server) Relay(roundTrip time.Duration) *Relay {
	s.t.Helper()
	return s.RelayAt("127.0.0.1", roundTrip)
}

// RelayAt is Relay on a loopback address of the caller's choice.
func (s *Server) RelayAt(ip string, roundTrip time.Duration) *Relay {
	s.t.Helper()
	listener, err := net.Listen("tcp", ip+":0")
	s.check(err)
	s.t.Cleanup(func() { listener.Close() })
	r := &Relay{Display: fmt.Sprintf("%s:%d", ip, listener.Addr().(*net.TCPAddr).Port-6000), delay: roundTrip / 2}
	go func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			go r.serve(client, "/tmp/.X11-unix/X"+s.Display[1:])
		}
	}()
	return r
}

// Requests returns the requests so far that have one of the opcodes, or all.
func (r *Relay) Requests(opcodes ...byte) (found [][]byte) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, request := range r.requests {
		if len(opcodes) == 0 || slices.Contains(opcodes, request[0]) {
			found = append(found, request)
		}
	}
	return found
}

// Limit slows each direction to so many bits a second, from now on.
func (r *Relay) Limit(bitsPerSecond int) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.rate = bitsPerSecond / 8
}

// Bytes is how much has been sent so far, in both directions together.
func (r *Relay) Bytes() int {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.carried
}

// RoundTrips is the length of the longest chain so far in which a client sent,
// heard from the server, sent again, and so on. It includes the handshake. It
// needs a delay well above the clients' own pauses to be exact.
func (r *Relay) RoundTrips() int {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.answered
}

func (r *Relay) serve(client net.Conn, socket string) {
	defer client.Close()
	server, err := net.Dial("unix", socket)
	if err != nil {
		return
	}
	defer server.Close()
	tap, tapped := io.Pipe()
	defer tapped.Close()
	go r.record(tap)
	asked := 0
	go func() {
		r.carry(client, server, &asked, 0, &r.answered)
		client.Close()
	}()
	r.carry(server, io.TeeReader(client, tapped), &r.answered, 1, &asked)
}

// carry copies with the delay. Each piece takes the count in from, plus step,
// when it sets out, and leaves it in to when it arrives.
func (r *Relay) carry(dst io.Writer, src io.Reader, from *int, step int, to *int) {
	type piece struct {
		data  []byte
		due   time.Time
		trips int
	}
	pieces := make(chan piece, 4096)
	go func() {
		defer close(pieces)
		buf := make([]byte, 64<<10)
		var sent time.Time // when the link will have sent all that it has been given
		for {
			n, err := src.Read(buf)
			if err != nil {
				return
			}
			r.mu.Lock()
			trips := *from + step
			r.carried += n
			if now := time.Now(); sent.Before(now) {
				sent = now
			}
			if r.rate > 0 {
				sent = sent.Add(time.Duration(n) * time.Second / time.Duration(r.rate))
			}
			r.mu.Unlock()
			pieces <- piece{slices.Clone(buf[:n]), sent.Add(r.delay), trips}
		}
	}()
	for p := range pieces {
		time.Sleep(time.Until(p.due))
		r.mu.Lock()
		*to = max(*to, p.trips)
		r.mu.Unlock()
		_, _ = dst.Write(p.data) // The other direction notices the end.
	}
}

// record splits a little-endian client's stream into requests.
func (r *Relay) record(stream io.Reader) {
	in := bufio.NewReader(stream)
	hello, err := in.Peek(12)
	if err != nil {
		return
	}
	_, err = in.Discard(12 + xgb.Pad(int(xgb.Get16(hello[6:]))) + xgb.Pad(int(xgb.Get16(hello[8:]))))
	for err == nil {
		var head []byte
		if head, err = in.Peek(4); err != nil {
			return
		}
		units := int(xgb.Get16(head[2:]))
		if units == 0 { // BIG-REQUESTS
			if head, err = in.Peek(8); err != nil {
				return
			}
			units = int(xgb.Get32(head[4:]))
		}
		request := make([]byte, 4*units)
		if _, err = io.ReadFull(in, request); err == nil {
			r.mu.Lock()
			r.requests = append(r.requests, request)
			r.mu.Unlock()
		}
	}
}
