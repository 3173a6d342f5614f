package keys

import (
	"strings"
	"testing"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/host/emulation"
	"gxterm/internal/input/binding"
	"gxterm/internal/input/compose"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/input/xim"
	"gxterm/internal/unicode/keysym"
	"gxterm/resources"
)

// routerRig is a key router with a made-up keyboard and program.
type routerRig struct {
	t       *testing.T
	router  *Router
	actions *binding.Actions
	syms    []keysym.Keysym // by keycode; a key is added when it is first used
	log     []string        // what the program and the actions got
	rtl     bool
}

func newRouterRig(t *testing.T, settings ...string) *routerRig {
	args, _ := resources.ParseArgs([]string{"gxterm"})
	noEnv := func(string) string { return "" }
	cfg, warnings := resources.Load(args, resources.Environment{ResourceManager: strings.Join(settings, "\n"), Getenv: noEnv})
	if len(warnings) > 0 {
		t.Fatal(warnings)
	}
	r := &routerRig{t: t, syms: make([]keysym.Keysym, 1)}
	r.actions = binding.New(func() *resources.Translations { return cfg.Translations }, new(bool))
	r.router = NewRouter(RouterNeeds{
		Cfg: &cfg.Keyboard, Term: emulation.NewTerminal(cfg, nil, "test"), Actions: r.actions, Keymap: r,
		Composer: compose.New(noEnv, func(err error) { t.Error(err) }), Takers: new(keyboard.Takers), Program: r,
		ExpectEcho: func() {}, SwapsArrows: func() bool { return r.rtl },
	})
	for _, name := range []resources.ActionName{resources.ActionFullscreen, resources.ActionSearch, resources.ActionString} {
		r.actions.Do(name, func() { r.log = append(r.log, string(name)) })
	}
	return r
}

func (r *routerRig) TypeText(text []byte)             { r.log = append(r.log, string(text)) }
func (r *routerRig) Send(data []byte)                 { r.log = append(r.log, "raw:"+string(data)) }
func (r *routerRig) WhenCurrent(task func())          { task() }
func (r *routerRig) Modifiers() resources.ModifierMap { return resources.ModifierMap{} }

func (r *routerRig) Lookup(event xim.Key) keyboard.Key {
	e := event.Event
	sym := r.syms[e.Detail]
	key := keyboard.Key{Code: e.Detail, State: e.State, Sym: sym, Plain: sym, Latin: sym}
	for bit, mod := range map[uint16]keyboard.Mods{xproto.ModMaskShift: keyboard.Shift, xproto.ModMaskControl: keyboard.Ctrl, xproto.ModMask1: keyboard.Alt} {
		if e.State&bit != 0 {
			key.Mods |= mod
		}
	}
	if event.Release {
		key.Action = keyboard.Release
	}
	return key
}

// event makes the press of a key such as "ctrl+c".
func (r *routerRig) event(chord string) (key xim.Key) {
	masks := map[string]uint16{"shift": xproto.ModMaskShift, "ctrl": xproto.ModMaskControl, "alt": xproto.ModMask1}
	for name := range strings.SplitSeq(chord, "+") {
		key.Event.State |= masks[name]
		key.Sym, _ = keysym.ByName(name)
	}
	key.Event.Detail, r.syms = xproto.Keycode(len(r.syms)), append(r.syms, key.Sym)
	return key
}

// expect presses and releases keys, after some output of the program.
func (r *routerRig) expect(output, chords, want string) {
	r.t.Helper()
	_, _ = r.router.needs.Term.Write([]byte(output))
	r.log = nil
	for chord := range strings.FieldsSeq(chords) {
		key := r.event(chord)
		r.router.translate(key)
		key.Release = true
		r.router.translate(key)
	}
	if got := strings.Join(r.log, " "); got != want {
		r.t.Errorf("%s gave %q, want %q", chords, got, want)
	}
}

func TestAKeyGoesToComposeABindingOrTheProgram(t *testing.T) {
	r := newRouterRig(t, "*VT100.translations: #override <Key>n: search()")
	r.expect("", "a n dead_tilde n ctrl+c", "a search ñ \x03")
	r.expect("\x1b G", "Up", "raw:\x9bA")
}

func TestOnlyAKeyThatTheProgramGotIsReleased(t *testing.T) {
	r := newRouterRig(t)
	r.router.needs.Takers.Typed.Add(func(key keyboard.Key) bool { return key.Sym == 'x' })
	r.expect("\x1b[>3u", "x ctrl+shift+f a", "search a raw:\x1b[97;1:3u")
}

func TestAltEnterIsTheProgramsUnderTheKittyProtocol(t *testing.T) {
	r := newRouterRig(t, "*VT100.translations: #override <Key>F11: fullscreen()")
	r.expect("", "alt+Return", "fullscreen")
	r.expect("\x1b[>1u", "alt+Return F11", "\x1b[13;3u fullscreen")
	r.expect("\x1b[<u", "alt+Return", "fullscreen")
}

func TestArrowsAreMirroredForTheProgramButNotForBindings(t *testing.T) {
	r := newRouterRig(t, "*VT100.translations: #override Ctrl<Key>Left: search()")
	r.rtl = true
	r.expect("", "Left KP_Right Up ctrl+Left", "\x1b[C \x1b[D \x1b[A search")
}

func TestTheKeyboardTypeComesFromTheResourcesAndReturnsAtAReset(t *testing.T) {
	for setting, want := range map[string]string{
		"*keyboardType: VT220": "\x1b[1~ \x1b[23~", "*sunKeyboard: true": "\x1b[1~ \x1b[23~",
		"*oldXtermFKeys: true": "\x1b[H \x1b[23~", "*sunFunctionKeys: true": "\x1b[214z \x1b[224;5z",
		"*sunKeyboard: true\n*keyboardType: default": "\x1b[H \x1b[1;5P",
	} {
		r := newRouterRig(t, setting)
		r.expect("", "Home ctrl+F1", want)
		r.expect("\x1b[?1052h\x1bc", "Home ctrl+F1", want)
	}
}

func TestCommandsAreUrgentAndTextIsNot(t *testing.T) {
	r := newRouterRig(t, "*VT100.translations: #override <Key>F1: string(text)")
	for chord, want := range map[string]bool{
		"ctrl+c": true, "ctrl+z": true, "ctrl+shift+f": true, "c": false, "ctrl+d": false, "Return": false, "F1": false,
	} {
		if got := r.router.urgent(r.event(chord)); got != want {
			t.Errorf("%s: urgent is %v", chord, got)
		}
	}
}
