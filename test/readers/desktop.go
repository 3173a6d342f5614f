// Package readers starts what a blind user's desktop has, for the tests and the
// benchmark: the two buses, a client of pyatspi, Orca and BRLTTY. All of them
// live in the home directory of one test's X server.
package readers

import (
	"context"
	"os"
	"path/filepath"
	"time"

	"github.com/godbus/dbus/v5"

	"gxterm/test/xtest"
)

const (
	launcherName = "org.a11y.Bus"
	launcherPath = "/org/a11y/bus"
	// RegistryName is the name on the accessibility bus of the daemon that lists applications and passes on keys.
	RegistryName = "org.a11y.atspi.Registry"
	// DaemonName is a bus's own name.
	DaemonName = "org.freedesktop.DBus"
)

// Desktop is an X server with a session bus. Clients that start later find the bus.
type Desktop struct {
	*xtest.Server
	SessionBus *xtest.Process

	t       xtest.T
	address string // of the session bus
	session *dbus.Conn
}

// Start gives a server a session bus, which launches nothing by itself.
func Start(t xtest.T, s *xtest.Server) *Desktop {
	t.Helper()
	address := "unix:path=" + filepath.Join(s.Home, "session-bus")
	d := &Desktop{Server: s, t: t, address: address}
	config := s.WriteFile("session-bus.conf", `<busconfig><type>session</type><listen>`+address+`</listen><policy context="default">
		<allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/>`+guestPolicy()+`</policy></busconfig>`)
	d.SessionBus = s.Spawn("dbus-daemon", "--nofork", "--print-address", "--config-file="+config)
	s.WaitFor("the session bus", func() bool { return d.SessionBus.Stdout() != "" })
	for name, value := range map[string]string{
		"DBUS_SESSION_BUS_ADDRESS": address, "DBUS_SYSTEM_BUS_ADDRESS": address, "XDG_RUNTIME_DIR": s.Home, "GSETTINGS_BACKEND": "memory",
	} {
		s.Setenv(name, value)
		t.Cleanup(func() { s.Unsetenv(name) })
	}
	d.session = d.connect(address)
	return d
}

func (d *Desktop) check(err error) {
	d.t.Helper()
	if err != nil {
		d.t.Fatalf("%v", err)
	}
}

func (d *Desktop) connect(address string) *dbus.Conn {
	d.t.Helper()
	conn, err := dbus.Connect(address)
	d.check(err)
	d.t.Cleanup(func() { conn.Close() })
	return conn
}

// Call makes a call that fails if it has no answer within the harness's patience.
func Call(object dbus.BusObject, method string, args ...any) *dbus.Call {
	limit, cancel := context.WithTimeout(context.Background(), xtest.Patience)
	defer cancel()
	return object.CallWithContext(limit, method, 0, args...)
}

// Launch starts at-spi2-core's launcher and its accessibility bus, as a desktop does whether or not anyone reads it.
func (d *Desktop) Launch() *xtest.Process {
	d.t.Helper()
	p := d.Spawn("/usr/libexec/at-spi-bus-launcher", "--launch-immediately")
	d.Eventually(func() error {
		return Call(d.session.Object(launcherName, launcherPath), launcherName+".GetAddress").Err
	})
	return p
}

// UseOneBus makes the session bus the accessibility bus too, with no launcher, as AT_SPI_BUS_ADDRESS allows.
func (d *Desktop) UseOneBus() {
	d.t.Helper()
	d.Setenv("AT_SPI_BUS_ADDRESS", d.address)
	d.t.Cleanup(func() { d.Unsetenv("AT_SPI_BUS_ADDRESS") })
	d.Spawn("/usr/libexec/at-spi2-registryd")
	d.WaitFor("the registry", func() bool { return Pid(d.session, RegistryName) != 0 })
}

// Enable sets the desktop's switch for accessibility.
func (d *Desktop) Enable(on bool) {
	d.t.Helper()
	d.check(Call(d.session.Object(launcherName, launcherPath), "org.freedesktop.DBus.Properties.Set", "org.a11y.Status", "IsEnabled", dbus.MakeVariant(on)).Err)
}

// Bus connects to the accessibility bus.
func (d *Desktop) Bus() *dbus.Conn {
	d.t.Helper()
	var address string
	d.check(Call(d.session.Object(launcherName, launcherPath), launcherName+".GetAddress").Store(&address))
	return d.connect(address)
}

// Pid returns the process that has a name on a bus, or zero.
func Pid(bus *dbus.Conn, name string) int {
	var pid uint32
	if Call(bus.BusObject(), "org.freedesktop.DBus.GetConnectionUnixProcessID", name).Store(&pid) != nil {
		return 0
	}
	return int(pid)
}

// Owner returns the process that has a name on one of the test's buses.
func (d *Desktop) Owner(bus *dbus.Conn, name string) *os.Process {
	d.t.Helper()
	pid := Pid(bus, name)
	if pid <= 1 {
		d.t.Fatalf("no process has the name %s", name)
	}
	p, err := os.FindProcess(pid)
	d.check(err)
	return p
}

// NameOf returns a process's name on a bus, or "".
func NameOf(bus *dbus.Conn, pid int) string {
	var names []string
	_ = Call(bus.BusObject(), "org.freedesktop.DBus.ListNames").Store(&names) // A bus that does not answer has no names.
	for _, name := range names {
		if Pid(bus, name) == pid {
			return name
		}
	}
	return ""
}

// WaitForSession waits until a process has joined the session bus.
func (d *Desktop) WaitForSession(pid int) {
	d.t.Helper()
	d.WaitFor("a connection to the session bus", func() bool { return NameOf(d.session, pid) != "" })
}

// waitForStart is WaitFor with more patience, since Python and GTK are slow to load on a busy machine.
func (d *Desktop) waitForStart(p *xtest.Process, ready func() bool) {
	d.t.Helper()
	for deadline := time.Now().Add(3 * xtest.Patience); !ready(); time.Sleep(20 * time.Millisecond) {
		if p.Exited() || time.Now().After(deadline) {
			d.t.Fatalf("%s did not start: %s%s", p, p.Stdout(), p.Stderr())
		}
	}
}
