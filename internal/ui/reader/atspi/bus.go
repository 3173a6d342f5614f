package atspi

import (
	"github.com/godbus/dbus/v5"
)

const (
	prefix       = "org.a11y.atspi."
	registryName = prefix + "Registry"
	registryPath = "/org/a11y/atspi/registry"
	objectsPath  = "/org/a11y/atspi/accessible/"
	rootPath     = objectsPath + "root"
	cachePath    = "/org/a11y/atspi/cache"

	// backlog is how many messages may wait for a bus that does not read. One more
	// closes the connection, so that readers start afresh and never miss a change.
	backlog = 512
)

// Bus is one stay on the accessibility bus. Its methods are for the loop.
type Bus struct {
	Root *Node // the application

	options  Options
	conn     *dbus.Conn
	name     string // ours on the bus
	outgoing chan func()
	overrun  bool

	nodes    map[dbus.ObjectPath]*Node
	made     int // nodes so far; a path is never used twice
	desktop  reference
	id       int32 // given by the registry
	listened bool
}

// reference is how the protocol names an object.
type reference struct {
	Owner string
	Path  dbus.ObjectPath
}

func noReference() reference { return reference{"", "/org/a11y/atspi/null"} }

func join(o Options, launcher dbus.BusObject) (*Bus, error) {
	address, err := busAddress(launcher)
	if err != nil {
		return nil, err
	}
	b := &Bus{options: o, outgoing: make(chan func(), backlog), nodes: map[dbus.ObjectPath]*Node{}, desktop: noReference()}
	changed := make(doorbell, 1)
	conn, err := connect(address, server{b}, changed, registryName, "interface='"+registryName+"'")
	if err != nil {
		return nil, err
	}
	b.conn = conn
	name := conn.Names()[0]
	o.Loop.Post(func() {
		b.name, b.Root = name, &Node{Role: Application, Name: o.Name, bus: b, path: rootPath}
		b.nodes[rootPath] = b.Root
		o.Joined(b)
	})
	o.Loop.Go(b.write)
	o.Loop.Go(func() { b.followRegistry(reference{name, rootPath}, changed) })
	return b, nil
}

// close waits for a write that is under way, so it is not for the loop.
func (b *Bus) close() { _ = b.conn.Close() } // The connection is of no more use either way.

// followRegistry keeps the application in the registry's list, and finds out whether any reader listens.
func (b *Bus) followRegistry(root reference, changed doorbell) {
	var desktop reference
	for {
		var events []struct{ Reader, Event string }
		var owner string
		listened := b.conn.Object(registryName, registryPath).Call(registryName+".GetRegisteredEvents", 0).Store(&events) == nil && len(events) > 0
		b.options.Loop.Post(func() { b.listened = listened })
		if b.conn.BusObject().Call("org.freedesktop.DBus.GetNameOwner", 0, registryName).Store(&owner) == nil && owner != desktop.Owner &&
			b.conn.Object(owner, rootPath).Call(prefix+"Socket.Embed", 0, root).Store(&desktop) == nil {
			parent := desktop
			b.options.Loop.Post(func() {
				b.desktop = parent
				b.options.Listed()
			})
		}
		select {
		case <-changed:
		case <-b.conn.Context().Done():
			return
		}
	}
}

// Listened reports whether a reader has asked for events.
func (b *Bus) Listened() bool { return b.listened }

// send queues a write, and never waits.
func (b *Bus) send(write func()) {
	if b.overrun {
		return
	}
	select {
	case b.outgoing <- write:
	default:
		b.overrun = true
		b.options.Loop.Go(b.close)
	}
}

func (b *Bus) write() {
	for {
		select {
		case write := <-b.outgoing:
			write()
		case <-b.conn.Context().Done():
			return
		}
	}
}

func (b *Bus) signal(path dbus.ObjectPath, name string, body ...any) {
	b.send(func() { _ = b.conn.Emit(path, prefix+name, body...) }) // Watch learns of a broken connection by reading.
}

// Key is a key event as readers get it.
type Key struct {
	Release     bool
	Sym         uint32
	Code        uint8
	State       uint16 // X's modifier bits
	Time        uint32
	Description string // the character that it types, or else the name of its keysym
}

// OfferKey tells readers of a key. If the bus lasts, answer is later called on the
// loop, and told whether a reader has taken the key as a command of its own.
func (b *Bus) OfferKey(k Key, answer func(taken bool)) {
	event := struct {
		Release     uint32
		Sym         int32
		Code, State int16
		Time        int32
		Description string
		IsText      bool
	}{uint32(number(k.Release)), int32(k.Sym), int16(k.Code), int16(k.State), int32(k.Time), k.Description, k.Description != ""}
	b.send(func() {
		controller := b.conn.Object(registryName, registryPath+"/deviceeventcontroller")
		call := controller.Go(prefix+"DeviceEventController.NotifyListenersSync", 0, make(chan *dbus.Call, 1), event)
		b.options.Loop.Go(func() {
			var taken bool
			failed := (<-call.Done).Store(&taken) != nil
			b.options.Loop.Post(func() { answer(taken && !failed) })
		})
	})
}

func number(b bool) int {
	if b {
		return 1
	}
	return 0
}
