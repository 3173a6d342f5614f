package app

import (
	"gxterm/internal/input/keyboard"
	"gxterm/internal/input/xim"
	"gxterm/resources"
)

// keymap is the server's keyboard layout.
type keymap interface {
	// whenCurrent runs a task once every change of layout announced so far is known.
	whenCurrent(task func())
	lookup(xim.Key) keyboard.Key
	modifiers() resources.ModifierMap
}

type serverKeymap struct {
	layout *keyboard.Layout
	faults *faults
}

// whenCurrent contains each task, so that a panic loses none of the keys that wait behind it.
func (k serverKeymap) whenCurrent(task func()) {
	k.layout.WhenCurrent(func() { k.faults.contain(task) })
}

func (k serverKeymap) lookup(event xim.Key) keyboard.Key {
	key := k.layout.Keymap().Lookup(event.Event.Detail, event.Event.State)
	if event.Release {
		key.Action = keyboard.Release
	} else if event.Repeat {
		key.Action = keyboard.Repeat
	}
	return key
}

// modifiers says where the layout has put Alt, Meta and the rest.
func (k serverKeymap) modifiers() resources.ModifierMap {
	bits := k.layout.Keymap().Bits
	return resources.ModifierMap{Meta: bits.Meta, Alt: bits.Alt, Super: bits.Super, Hyper: bits.Hyper, NumLock: bits.NumLock}
}
