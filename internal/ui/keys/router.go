package keys

import (
	"image"
	"unicode/utf8"

	"gxterm/internal/input/binding"
	"gxterm/internal/input/compose"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/input/xim"
	"gxterm/internal/unicode/keysym"
	"gxterm/resources"
	"gxterm/term"
)

// Router leads a key that the input method has left alone through Compose,
// the bindings and the encoder to the program.
type Router struct {
	needs RouterNeeds
	held  keyboard.Held

	// reported has the keys whose press the program got, which are the only ones whose release it may get.
	reported [256]bool
	bound    keyboard.Key // the key whose binding is running
	bytes    []byte
}

type RouterNeeds struct {
	Cfg        *resources.Keyboard
	Term       *term.Terminal
	Actions    *binding.Actions
	Keymap     Keymap
	Composer   *compose.Composer
	Takers     *keyboard.Takers
	Program    Sink
	ExpectEcho func()
	// SwapsArrows reports whether the cursor is in text that runs from right to left.
	SwapsArrows func() bool
}

// Sink is the program, as far as keys go.
type Sink interface {
	TypeText(text []byte)
	Send(data []byte)
}

func NewRouter(needs RouterNeeds) *Router {
	k := &Router{needs: needs}
	k.needs.Actions.Do(resources.ActionInsert, func() { k.insert(k.bound) })
	return k
}

// translate takes a key that the input method left alone.
func (k *Router) translate(event xim.Key) {
	key := k.held.Track(k.needs.Keymap.Lookup(event))
	if event.Release {
		if k.reported[key.Code] {
			k.send(key)
		}
	} else if result, status := k.needs.Composer.Feed(key.Sym, key.State); status != compose.Unused {
		k.Commit(result.Text, result.Sym)
		return
	}
	k.bound = key
	k.needs.Actions.Perform(k.binding(event, key))
	k.bound = keyboard.Key{}
}

// binding returns the actions of a key event.
func (k *Router) binding(event xim.Key, key keyboard.Key) ([]resources.Action, binding.Trigger) {
	e := event.Event
	t := binding.Trigger{
		Event: resources.Event{
			Kind: resources.KeyPress, State: e.State, Modifiers: k.needs.Keymap.Modifiers(),
			Keysym: uint32(key.Sym), OtherKeysyms: [...]uint32{uint32(key.Plain), uint32(key.Shifted), uint32(key.Latin)},
		},
		Time: e.Time, At: image.Pt(int(e.EventX), int(e.EventY)), Root: image.Pt(int(e.RootX), int(e.RootY)),
	}
	if event.Release {
		t.Kind = resources.KeyRelease
	}
	actions := k.needs.Actions.Match(t)
	// A program that asks for the kitty protocol does so to tell Alt+Enter and its like from Enter.
	if key.Sym == keysym.Return && key.Mods&keyboard.Alt != 0 && isOnly(actions, resources.ActionFullscreen) && k.needs.Term.Modes().KittyKeys != 0 {
		actions = []resources.Action{{Name: resources.ActionInsert}}
	}
	return actions, t
}

func isOnly(actions []resources.Action, name resources.ActionName) bool {
	return len(actions) == 1 && actions[0].Name == name
}

// urgent reports whether a press is a command to the terminal, or one of the
// keys with which a tty sends signals.
func (k *Router) urgent(event xim.Key) bool {
	key := k.needs.Keymap.Lookup(event)
	if sym := key.Sym.Lower(); key.Mods&keyboard.Ctrl != 0 && (sym == 'c' || sym == 'z' || sym == '\\') {
		return true
	}
	actions, _ := k.binding(event, key)
	return len(actions) > 0 && !isOnly(actions, resources.ActionInsert) && !isOnly(actions, resources.ActionString)
}

// Commit types the result of Compose or of the input method, to which no binding applies.
func (k *Router) Commit(text string, sym keysym.Keysym) {
	key := keyboard.Key{Text: text}
	if text == "" {
		if sym == keysym.None {
			return
		}
		key = keyboard.Key{Sym: sym, Plain: sym}
	}
	k.insert(key)
}

// insert is the usual action of a key.
func (k *Router) insert(key keyboard.Key) {
	if key.Action != keyboard.Release && !k.needs.Takers.Typed.Take(key) {
		k.send(key)
	}
}

func (k *Router) send(key keyboard.Key) {
	k.reported[key.Code] = key.Action != keyboard.Release
	if mirrored := key.Mirrored(); mirrored != key && k.needs.SwapsArrows() {
		key = mirrored
	}
	encoder := keyboard.Encoder{
		SevenBit: !k.needs.Cfg.EightBitInput, AltIsNotMeta: k.needs.Cfg.AltIsNotMeta, OtherKeysAsCSIu: k.needs.Cfg.FormatOtherKeys != 0,
		CtrlFKeys: k.needs.Cfg.CtrlFKeys, UserKey: k.needs.Term.UserKey,
	}
	k.bytes = encoder.Append(k.bytes[:0], key, k.needs.Term.Modes())
	switch {
	case len(k.bytes) == 0:
	case key.Action == keyboard.Release || key.Plain.IsModifier() || !utf8.Valid(k.bytes):
		// Neither a report that is not typing, nor a C1 control, is text to encode or echo.
		k.needs.Program.Send(k.bytes)
		k.needs.ExpectEcho()
	default:
		k.needs.Program.TypeText(k.bytes)
	}
}
