package atspi

import (
	"errors"
	"strings"

	"github.com/godbus/dbus/v5"
)

// server takes the calls that come in. godbus looks up an object, an interface
// and a method in turn, on a goroutine for each call. Here all three are a
// request, which is then answered on the loop.
type server struct{ bus *Bus }

func (s server) LookupObject(path dbus.ObjectPath) (dbus.ServerObject, bool) {
	return &request{bus: s.bus, path: path}, true
}

type request struct {
	bus           *Bus
	path          dbus.ObjectPath
	iface, member string
	// method is the member and its signature, such as "GetText(ii)". So whatever
	// has matched it can take the types of args for granted.
	method string
	args   []any
}

// reply is the values of a method's answer. It is nil if there is no such method.
type reply []any

func (r *request) LookupInterface(name string) (dbus.Interface, bool) {
	r.iface = name
	return r, true
}

func (r *request) LookupMethod(name string) (dbus.Method, bool) {
	r.member = name
	return r, true
}

func (r *request) DecodeArguments(_ *dbus.Conn, _ string, msg *dbus.Message, args []any) ([]any, error) {
	signature, _ := msg.Headers[dbus.FieldSignature].Value().(dbus.Signature)
	r.method, r.args = r.member+"("+signature.String()+")", args
	return args, nil
}

// godbus asks these only of a method that does not decode its own arguments.

func (*request) NumArguments() int     { return 0 }
func (*request) NumReturns() int       { return 0 }
func (*request) ArgumentValue(int) any { return nil }
func (*request) ReturnValue(int) any   { return nil }

func (r *request) Call(...any) ([]any, error) {
	var values reply
	err := errors.New("internal error") // It stands if the task panics.
	done := make(chan struct{})
	r.bus.options.Loop.Post(func() {
		defer close(done)
		values, err = r.answer()
	})
	<-done
	return values, err
}

func (r *request) int(i int) int       { return int(r.args[i].(int32)) }
func (r *request) uint(i int) uint32   { return r.args[i].(uint32) }
func (r *request) string(i int) string { return r.args[i].(string) }

func (r *request) answer() (reply, error) {
	if r.path == cachePath && r.method == "GetItems()" {
		return reply{[]cacheItem{}}, nil // Readers ask each object instead.
	}
	n := r.bus.nodes[r.path]
	if n == nil {
		return nil, dbus.NewError("org.freedesktop.DBus.Error.UnknownObject", []any{"No object has the path " + string(r.path)})
	}
	var values reply
	switch iface := strings.TrimPrefix(r.iface, prefix); {
	case iface == propertiesName:
		return n.answerProperties(r)
	case iface == "Accessible":
		values = n.answerAccessible(r)
	case iface == "Application" && n.Role == Application:
		values = answerApplication(r)
	case iface == "Component" && n.Role != Application:
		values = n.answerComponent(r)
	case iface == "Text" && n.Text != nil:
		values = n.answerText(r)
	}
	if values == nil {
		return nil, r.unknown()
	}
	return values, nil
}

func (r *request) unknown() error { return dbus.MakeUnknownMethodError(r.iface + "." + r.method) }

type cacheItem struct {
	Object, Application, Parent reference
	Index, Children             int32
	Interfaces                  []string
	Name                        string
	Role                        uint32
	Description                 string
	States                      []uint32
}
