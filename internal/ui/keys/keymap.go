package keys

import (
	"gxterm/internal/input/keyboard"
	"gxterm/internal/input/xim"
	"gxterm/internal/sys/fault"
	"gxterm/internal/sys/notice"
	"gxterm/internal/x11/xconn"
	"gxterm/resources"
)

// Keymap is the server's keyboard layout.
type Keymap interface {
	// WhenCurrent runs a task once every change of layout announced so far is known.
	WhenCurrent(task func())
	Lookup(xim.Key) keyboard.Key
	Modifiers() resources.ModifierMap
}

type serverKeymap struct {
	layout *keyboard.Layout
	faults *fault.Guard
}

// NewKeymap follows the server's layout.
func NewKeymap(conn *xconn.Conn, faults *fault.Guard) Keymap {
	return serverKeymap{keyboard.NewLayout(conn, notice.Warn), faults}
}

// WhenCurrent contains each task, so that a panic loses none of the keys that wait behind it.
func (k serverKeymap) WhenCurrent(task func()) {
	k.layout.WhenCurrent(func() { k.faults.Contain(task) })
}

func (k serverKeymap) Lookup(event xim.Key) keyboard.Key {
	key := k.layout.Keymap().Lookup(event.Event.Detail, event.Event.State)
	if event.Release {
		key.Action = keyboard.Release
	} else if event.Repeat {
		key.Action = keyboard.Repeat
	}
	return key
}

// Modifiers says where the layout has put Alt, Meta and the rest.
func (k serverKeymap) Modifiers() resources.ModifierMap {
	bits := k.layout.Keymap().Bits
	return resources.ModifierMap{Meta: bits.Meta, Alt: bits.Alt, Super: bits.Super, Hyper: bits.Hyper, NumLock: bits.NumLock}
}
