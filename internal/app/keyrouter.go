package app

import (
	"image"
	"unicode/utf8"

	"gxterm/internal/input/compose"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/input/xim"
	"gxterm/internal/unicode/keysym"
	"gxterm/resources"
	"gxterm/term"
)

// keyRouter leads a key that the input method has left alone through Compose,
// the bindings and the encoder to the program.
type keyRouter struct {
	keyRouterNeeds
	held keyboard.Held

	// reported has the keys whose press the program got, which are the only ones whose release it may get.
	reported [256]bool
	bound    keyboard.Key // the key whose binding is running
	bytes    []byte
}

type keyRouterNeeds struct {
	cfg        *resources.Keyboard
	term       *term.Terminal
	actions    *bindings
	keymap     keymap
	composer   *compose.Composer
	takers     *keyTakers
	program    keySink
	expectEcho func()
	// swapsArrows reports whether the cursor is in text that runs from right to left.
	swapsArrows func() bool
}

// keySink is the program, as far as keys go.
type keySink interface {
	typeText(text []byte)
	send(data []byte)
}

func newKeyRouter(needs keyRouterNeeds) *keyRouter {
	k := &keyRouter{keyRouterNeeds: needs}
	k.actions.do(resources.ActionInsert, func() { k.insert(k.bound) })
	return k
}

// translate takes a key that the input method left alone.
func (k *keyRouter) translate(event xim.Key) {
	key := k.held.Track(k.keymap.lookup(event))
	if event.Release {
		if k.reported[key.Code] {
			k.send(key)
		}
	} else if result, status := k.composer.Feed(key.Sym, key.State); status != compose.Unused {
		k.commit(result.Text, result.Sym)
		return
	}
	k.bound = key
	k.actions.perform(k.binding(event, key))
	k.bound = keyboard.Key{}
}

// binding returns the actions of a key event.
func (k *keyRouter) binding(event xim.Key, key keyboard.Key) ([]resources.Action, trigger) {
	e := event.Event
	t := trigger{
		Event: resources.Event{
			Kind: resources.KeyPress, State: e.State, Modifiers: k.keymap.modifiers(),
			Keysym: uint32(key.Sym), OtherKeysyms: [...]uint32{uint32(key.Plain), uint32(key.Shifted), uint32(key.Latin)},
		},
		Time: e.Time, At: image.Pt(int(e.EventX), int(e.EventY)), Root: image.Pt(int(e.RootX), int(e.RootY)),
	}
	if event.Release {
		t.Kind = resources.KeyRelease
	}
	actions := k.actions.match(t)
	// A program that asks for the kitty protocol does so to tell Alt+Enter and its like from Enter.
	if key.Sym == keysym.Return && key.Mods&keyboard.Alt != 0 && isOnly(actions, resources.ActionFullscreen) && k.term.Modes().KittyKeys != 0 {
		actions = []resources.Action{{Name: resources.ActionInsert}}
	}
	return actions, t
}

func isOnly(actions []resources.Action, name resources.ActionName) bool {
	return len(actions) == 1 && actions[0].Name == name
}

// urgent reports whether a press is a command to the terminal, or one of the
// keys with which a tty sends signals.
func (k *keyRouter) urgent(event xim.Key) bool {
	key := k.keymap.lookup(event)
	if sym := key.Sym.Lower(); key.Mods&keyboard.Ctrl != 0 && (sym == 'c' || sym == 'z' || sym == '\\') {
		return true
	}
	actions, _ := k.binding(event, key)
	return len(actions) > 0 && !isOnly(actions, resources.ActionInsert) && !isOnly(actions, resources.ActionString)
}

// commit types the result of Compose or of the input method, to which no binding applies.
func (k *keyRouter) commit(text string, sym keysym.Keysym) {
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
func (k *keyRouter) insert(key keyboard.Key) {
	if key.Action != keyboard.Release && !k.takers.typed.take(key) {
		k.send(key)
	}
}

func (k *keyRouter) send(key keyboard.Key) {
	k.reported[key.Code] = key.Action != keyboard.Release
	if mirrored := key.Mirrored(); mirrored != key && k.swapsArrows() {
		key = mirrored
	}
	encoder := keyboard.Encoder{
		SevenBit: !k.cfg.EightBitInput, AltIsNotMeta: k.cfg.AltIsNotMeta, OtherKeysAsCSIu: k.cfg.FormatOtherKeys != 0,
		CtrlFKeys: k.cfg.CtrlFKeys, UserKey: k.term.UserKey,
	}
	k.bytes = encoder.Append(k.bytes[:0], key, k.term.Modes())
	switch {
	case len(k.bytes) == 0:
	case key.Action == keyboard.Release || key.Plain.IsModifier() || !utf8.Valid(k.bytes):
		// Neither a report that is not typing, nor a C1 control, is text to encode or echo.
		k.program.send(k.bytes)
		k.expectEcho()
	default:
		k.program.typeText(k.bytes)
	}
}
