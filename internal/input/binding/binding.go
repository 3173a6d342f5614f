// Package binding leads from keys and buttons to the parts that carry out their actions.
package binding

import (
	"image"
	"maps"
	"slices"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
	"gxterm/resources"
)

// Trigger is the key or pointer event that set actions off.
type Trigger struct {
	resources.Event
	Time xproto.Timestamp
	At   image.Point // the pointer, in the window
	Root image.Point // and on the screen
}

// Handler carries out an action, and reports whether the rest of its binding is
// to be left out.
type Handler func(resources.Action, Trigger) (stop bool)

// Actions leads from events to actions, and from actions to the parts that
// carry them out. Each part adds its own actions when it is made.
type Actions struct {
	configured func() *resources.Translations
	table      *resources.Translations
	handlers   map[resources.ActionName]Handler
	toggles    map[resources.ActionName]func() bool

	// sendEvents accepts key and button events that other clients make up.
	sendEvents *bool
}

// New starts with the configured translations.
func New(configured func() *resources.Translations, sendEvents *bool) *Actions {
	b := &Actions{
		configured: configured,
		table:      configured(),
		handlers:   map[resources.ActionName]Handler{},
		toggles:    map[resources.ActionName]func() bool{},
		sendEvents: sendEvents,
	}
	b.On(resources.ActionKeymap, func(act resources.Action) { b.table = configured().Keymap(act.Arg(0)) })
	b.Flag(resources.ActionAllowSendEvents, sendEvents)
	// These three only keep their event from other bindings. The pointer part reports it if a program asks.
	for _, name := range [...]resources.ActionName{resources.ActionIgnore, resources.ActionPointerButton, resources.ActionPointerMotion} {
		b.Do(name, func() {})
	}
	return b
}

// FollowConfig takes up bindings that have been read again.
func (b *Actions) FollowConfig() { b.table = b.configured() }

// Handle adds an action that needs its event, or can end its binding.
func (b *Actions) Handle(name resources.ActionName, h Handler) { b.handlers[name] = h }

// On adds any other action.
func (b *Actions) On(name resources.ActionName, do func(resources.Action)) {
	b.Handle(name, func(act resources.Action, _ Trigger) bool {
		do(act)
		return false
	})
}

// Do adds an action without arguments.
func (b *Actions) Do(name resources.ActionName, do func()) {
	b.On(name, func(resources.Action) { do() })
}

// Toggle adds an action that takes on, off or toggle. Menus show its state.
func (b *Actions) Toggle(name resources.ActionName, get func() bool, set func(bool)) {
	b.toggles[name] = get
	b.On(name, func(act resources.Action) { set(act.Toggle(get())) })
}

// Flag is toggle for a plain variable.
func (b *Actions) Flag(name resources.ActionName, value *bool) {
	b.Toggle(name, func() bool { return *value }, func(on bool) { *value = on })
}

// State reports whether an action is a toggle, and whether that is on.
func (b *Actions) State(name resources.ActionName) (on, isToggle bool) {
	get := b.toggles[name]
	return get != nil && get(), get != nil
}

// KeyFor names a key that performs an action. It is empty if there is none.
func (b *Actions) KeyFor(action resources.Action) string { return b.table.KeyFor(action) }

// Names lists the actions that some part carries out.
func (b *Actions) Names() []resources.ActionName { return slices.Sorted(maps.Keys(b.handlers)) }

// Accepts reports whether a key or button event counts. One that another client has made up may not.
func (b *Actions) Accepts(ev xconn.Event) bool { return !ev.Synthetic || *b.sendEvents }

// Match returns the actions that an event is bound to.
func (b *Actions) Match(t Trigger) []resources.Action {
	return b.table.Match(t.Event)
}

// Perform carries out the actions of one binding.
func (b *Actions) Perform(actions []resources.Action, t Trigger) {
	for _, act := range actions {
		h, ok := b.handlers[act.Name]
		if !ok {
			panic("no part carries out the action " + string(act.Name))
		}
		if h(act, t) {
			return
		}
	}
}
