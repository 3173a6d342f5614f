package atspi

import (
	"io"
	"net"
	"testing"
	"time"

	"github.com/godbus/dbus/v5"

	"gxterm/internal/sys/loop"
)

// A write to a pipe returns only when it has been read, so an unread one is a bus whose socket is full.
func TestABusThatDoesNotReadIsLeftAndNeverWaitedFor(t *testing.T) {
	ours, theirs := net.Pipe()
	defer theirs.Close()
	conn, err := dbus.NewConn(ours)
	if err != nil {
		t.Fatal(err)
	}
	b := &Bus{options: Options{Loop: loop.New()}, conn: conn, outgoing: make(chan func(), backlog)}
	b.options.Loop.Go(b.write)
	n := &Node{bus: b, path: rootPath}
	for i := range 2 * backlog {
		n.SetFocused(i%2 == 0)
	}
	b.OfferKey(Key{}, func(bool) { t.Error("a key was answered") })

	go io.Copy(io.Discard, theirs) //nolint:errcheck // It ends with the connection.
	select {
	case <-conn.Context().Done():
	case <-time.After(time.Minute):
		t.Fatal("events were dropped, and the connection is still open")
	}
}
