// Package atspi offers a tree of objects to screen readers, over the D-Bus
// protocol of AT-SPI 2. It knows nothing of X.
//
// Objects belong to the loop, and all traffic runs on other goroutines, so a
// bus or a reader that hangs holds up nothing. No request changes anything.
package atspi

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/godbus/dbus/v5"

	"gxterm/internal/sys/loop"
)

// Options says when to join the accessibility bus. The functions run on the loop.
type Options struct {
	Loop          *loop.Loop
	Name, Version string // of the application
	// Always joins even if the desktop says that accessibility is off.
	Always bool

	// Joined is to fill the tree under the bus's root.
	Joined func(*Bus)
	// Listed follows once readers can find the tree, and again after their registry has restarted.
	Listed func()
	Left   func()
	// Warn hears why a bus that was wanted could not be joined.
	Warn func(error)
}

const (
	launcherName   = "org.a11y.Bus"
	launcherPath   = "/org/a11y/bus"
	propertiesName = "org.freedesktop.DBus.Properties"

	// rejoinTime is the least time from one joining to the next, in case the bus keeps dropping us.
	rejoinTime = time.Second
)

// Watch stays on the accessibility bus whenever the desktop says that
// accessibility is on. It returns at once. Signals on the session bus tell it
// of a reader that starts later, so it never polls.
func Watch(o Options) {
	if address := sessionAddress(); address != "" || o.Always {
		o.Loop.Go(func() { watch(o, address) })
	}
}

// sessionAddress finds the session bus without starting one, as godbus would.
func sessionAddress() string {
	if address := os.Getenv("DBUS_SESSION_BUS_ADDRESS"); address != "" {
		return address
	}
	if dir := os.Getenv("XDG_RUNTIME_DIR"); dir != "" {
		return "unix:path=" + dbus.EscapeBusAddressValue(filepath.Join(dir, "bus"))
	}
	return ""
}

// doorbell takes a connection's signals. Each only means that it is time to ask again.
type doorbell chan struct{}

func (d doorbell) DeliverSignal(_, _ string, _ *dbus.Signal) {
	select {
	case d <- struct{}{}:
	default:
	}
}

// connect opens a bus on which the doorbell rings when a name changes hands, and for the signals of a rule.
func connect(address string, objects dbus.Handler, bell doorbell, name, rule string) (*dbus.Conn, error) {
	conn, err := dbus.Connect(address, dbus.WithHandler(objects), dbus.WithSignalHandler(bell))
	if err != nil {
		return nil, err
	}
	for _, rule := range []string{"sender='org.freedesktop.DBus',member='NameOwnerChanged',arg0='" + name + "'", rule} {
		if err := conn.BusObject().Call("org.freedesktop.DBus.AddMatch", 0, "type='signal',"+rule).Err; err != nil {
			return nil, errors.Join(err, conn.Close())
		}
	}
	return conn, nil
}

type noObjects struct{}

func (noObjects) LookupObject(dbus.ObjectPath) (dbus.ServerObject, bool) { return nil, false }

func watch(o Options, address string) {
	changed := make(doorbell, 1)
	var launcher dbus.BusObject // nil without a session bus
	if session, err := connect(address, noObjects{}, changed, launcherName, "path='"+launcherPath+"',member='PropertiesChanged'"); err == nil {
		launcher = session.Object(launcherName, launcherPath)
	} else if !o.Always {
		return
	}
	wanted := func() bool { return o.Always || isEnabled(launcher) }
	var lastProblem string
	for {
		if !wanted() {
			<-changed
			continue
		}
		again := time.Now().Add(rejoinTime)
		bus, err := join(o, launcher)
		if err != nil {
			if err.Error() != lastProblem {
				lastProblem = err.Error()
				o.Loop.Post(func() { o.Warn(fmt.Errorf("screen readers cannot read this window: %w", err)) })
			}
			<-changed
			continue
		}
		for bus.conn.Connected() {
			select {
			case <-bus.conn.Context().Done():
			case <-changed:
				if !wanted() {
					bus.close()
				}
			}
		}
		o.Loop.Post(o.Left)
		time.Sleep(time.Until(again))
	}
}

// isEnabled does not start the launcher. A reader does, which is then signalled.
func isEnabled(launcher dbus.BusObject) (on bool) {
	return launcher.Call(propertiesName+".Get", dbus.FlagNoAutoStart, "org.a11y.Status", "IsEnabled").Store(&on) == nil && on
}

func busAddress(launcher dbus.BusObject) (address string, err error) {
	if address = os.Getenv("AT_SPI_BUS_ADDRESS"); address != "" {
		return address, nil
	}
	if launcher == nil {
		return "", errors.New("there is no session bus, and AT_SPI_BUS_ADDRESS is not set")
	}
	err = launcher.Call(launcherName+".GetAddress", 0).Store(&address)
	return address, err
}
