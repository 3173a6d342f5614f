package xconn

import (
	"fmt"

	"github.com/jezek/xgb"
)

const (
	firstExtensionEvent = 64
	sentByClient        = 0x80
)

// Event is an event from the server.
type Event struct {
	// Event is one of xproto's event types (a value, such as
	// xproto.KeyPressEvent), or an ExtensionEvent.
	xgb.Event
	// Synthetic says that another client made it with SendEvent.
	Synthetic bool
}

// ExtensionEvent is an event that xproto has no type for, as it came.
type ExtensionEvent []byte

// Bytes returns the event's 32 or more bytes.
func (e ExtensionEvent) Bytes() []byte { return e }

// Code is the number to compare with an Extension's FirstEvent.
func (e ExtensionEvent) Code() byte { return e[0] &^ sentByClient }

func (e ExtensionEvent) String() string { return fmt.Sprintf("extension event %d", e.Code()) }

// Handle adds a handler. Each event is offered to the handlers in the order in
// which they were added, until one returns true. So a handler returns true only
// for events that are nobody else's business, such as those of its own window.
func (c *Conn) Handle(handler func(Event) bool) { c.handlers = append(c.handlers, handler) }

func (c *Conn) dispatch(packet []byte) {
	ev := Event{Event: ExtensionEvent(packet), Synthetic: packet[0]&sentByClient != 0}
	if code := int(packet[0] &^ sentByClient); code < firstExtensionEvent {
		if parse := xgb.NewEventFuncs[code]; parse != nil {
			ev.Event = parse(packet)
		}
	}
	for _, handler := range c.handlers {
		if handler(ev) {
			return
		}
	}
}

// Error is the server's refusal of a request.
type Error struct {
	Code  byte // such as xproto.BadWindow
	Major byte
	Minor uint16
	Value uint32 // the id or value that was refused
}

func parseError(packet []byte) *Error {
	return &Error{Code: packet[1], Value: xgb.Get32(packet[4:]), Minor: xgb.Get16(packet[8:]), Major: packet[10]}
}

func (e *Error) Error() string {
	return fmt.Sprintf("X error %d in request %d.%d (value %#x)", e.Code, e.Major, e.Minor, e.Value)
}

func (c *Conn) postError(err error) {
	c.Loop.Post(func() {
		if c.OnError != nil {
			c.OnError(err)
		}
	})
}
