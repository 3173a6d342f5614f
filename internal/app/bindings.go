package app

import (
	"image"

	"github.com/jezek/xgb/xproto"

	"gxterm/resources"
)

// trigger is the key or pointer event that set actions off.
type trigger struct {
	resources.Event
	Time xproto.Timestamp
	At   image.Point // the pointer, in the window
	Root image.Point // and on the screen
}

// handler carries out an action, and reports whether the rest of its binding is
// to be left out.
type handler func(resources.Action, trigger) (stop bool)

// bindings leads from events to actions, and from actions to the parts that
// carry them out. Each part adds its own actions when it is made.
type bindings struct {
	cfg      *resources.Config
	table    *resources.Translations
	handlers map[resources.ActionName]handler
	toggles  map[resources.ActionName]func() bool

	// lastTime is the time of the latest key or button event.
	lastTime xproto.Timestamp
	// sendEvents accepts key and button events that other clients make up.
	sendEvents bool
}

func newBindings(cfg *resources.Config) *bindings {
	b := &bindings{
		cfg:        cfg,
		table:      cfg.Translations,
		handlers:   map[resources.ActionName]handler{},
		toggles:    map[resources.ActionName]func() bool{},
		sendEvents: cfg.Allow.SendEvents,
	}
	b.on(resources.ActionKeymap, func(act resources.Action) { b.table = cfg.Translations.Keymap(act.Arg(0)) })
	b.flag(resources.ActionAllowSendEvents, &b.sendEvents)
	// These three only keep their event from other bindings. The pointer part reports it if a program asks.
	for _, name := range [...]resources.ActionName{resources.ActionIgnore, resources.ActionPointerButton, resources.ActionPointerMotion} {
		b.do(name, func() {})
	}
	return b
}

// followConfig takes up bindings that have been read again.
func (b *bindings) followConfig() { b.table = b.cfg.Translations }

// handle adds an action that needs its event, or can end its binding.
func (b *bindings) handle(name resources.ActionName, h handler) { b.handlers[name] = h }

// on adds any other action.
func (b *bindings) on(name resources.ActionName, do func(resources.Action)) {
	b.handle(name, func(act resources.Action, _ trigger) bool {
		do(act)
		return false
	})
}

// do adds an action without arguments.
func (b *bindings) do(name resources.ActionName, do func()) {
	b.on(name, func(resources.Action) { do() })
}

// toggle adds an action that takes on, off or toggle. Menus show its state.
func (b *bindings) toggle(name resources.ActionName, get func() bool, set func(bool)) {
	b.toggles[name] = get
	b.on(name, func(act resources.Action) { set(act.Toggle(get())) })
}

// flag is toggle for a plain variable.
func (b *bindings) flag(name resources.ActionName, value *bool) {
	b.toggle(name, func() bool { return *value }, func(on bool) { *value = on })
}

// match returns the actions that an event is bound to.
func (b *bindings) match(t trigger) []resources.Action {
	b.lastTime = t.Time
	return b.table.Match(t.Event)
}

// perform carries out the actions of one binding.
func (b *bindings) perform(actions []resources.Action, t trigger) {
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
