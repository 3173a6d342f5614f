package resources

import (
	"fmt"
	"io"
	"strings"
	"testing"
)

func press(sym uint32, state uint16) Event { return Event{Kind: KeyPress, Keysym: sym, State: state} }

func TestBindings(t *testing.T) {
	const f1, insert = 0xffbe, 0xff63
	for _, tt := range []struct {
		table string
		event Event
		want  string
	}{
		{`#override Ctrl<Key>k: string(0x1b) string("[A")`, press('k', maskControl), `[{string ["\x1b"]} {string ["[A"]}]`},
		{`#override Ctrl <KeyPress> K: bell()`, press('k', maskControl|maskMod2), `[{bell []}]`},
		{`#override Ctrl<Key>k: bell()`, press('k', 0), `[{insert []}]`},
		{"#override \\n\\\n <Key>+: larger-vt-font() \\n\\\n", press('+', maskShift), `[{larger-vt-font []}]`},
		{`#override ~Meta<Key>a: bell()`, press('a', maskMod1), `[{insert []}]`},
		{`#override Super<Key>a: bell()`, press('a', maskMod4), `[{bell []}]`},
		{`#override !Mod4<Key>a: bell()`, press('a', maskMod4|maskShift), `[{insert []}]`},
		{`#override <BtnUp>: select-end(PRIMARY, CLIPBOARD)`, Event{Kind: ButtonRelease, Button: 1}, `[{select-end ["PRIMARY" "CLIPBOARD"]}]`},
		{`#override <Btn4Down>: scroll-back(1,line)`, Event{Kind: ButtonPress, Button: 4}, `[{scroll-back ["1" "line"]}]`},
		{`#override Shift<Key>Insert: bell()`, press(insert, maskShift), `[{bell []}]`},
		{`#augment Shift<Key>Insert: bell()`, press(insert, maskShift), `[{insert-selection ["SELECT" "CUT_BUFFER0"]}]`},
		{`#augment <Key>F1: set-language(ko)`, press(f1, 0), `[{set-language ["ko"]}]`},
		{`#augment Ctrl<Key>minus: bell()`, press('-', maskControl), `[{bell []}]`},
		{`#replace <Key>F1: bell()`, press('a', 0), `[]`},
	} {
		if got := fmt.Sprintf("%q", load(t, "XTerm*VT100.translations: "+tt.table+"\n").Translations.Match(tt.event)); unquoteNames(got) != tt.want {
			t.Errorf("%s gives %s, want %s", tt.table, unquoteNames(got), tt.want)
		}
	}
}

func unquoteNames(actions string) string {
	return strings.NewReplacer(`{"`, "{", `" [`, " [").Replace(actions)
}

func TestABadBindingCostsOnlyItself(t *testing.T) {
	for _, line := range []string{"<Key>Nosuch: bell()", "<Key>a: bel()", "Ctl<Key>a: bell()", "<Key>a bell()", `<Key>a: string("x`} {
		c, warnings := Load(mustParse(t), environment("*VT100.translations: #replace "+line+`\n<Key>b: bell()`))
		if len(warnings) != 1 || !strings.HasPrefix(warnings[0].String(), "RESOURCE_MANAGER:1: translations: ") {
			t.Errorf("%s: warnings %q", line, warnings)
		}
		if c.Translations.Match(press('b', 0))[0].Name != ActionBell || c.Translations.Match(press('c', 0))[0].Name != ActionInsert {
			t.Errorf("%s broke the other keys", line)
		}
	}
}

func FuzzTranslations(f *testing.F) {
	f.Add("#override\nCtrl ~Meta<Key>k: string(0x1b) string(\"[A\")\n!:<Btn1Up>(2+): exec-formatted(\"a %s\", SELECT)\n\"x\": keymap(a)")
	f.Fuzz(func(t *testing.T, text string) {
		parsed := parseTable(text)
		for _, b := range parsed.bindings {
			if len(b.actions) == 0 || b.kind == 0 {
				t.Fatalf("a binding is incomplete: %+v", b)
			}
		}
		table := Translations{bindings: parsed.bindings}
		table.Match(press('k', maskControl))
		table.Match(Event{Kind: ButtonRelease, Button: 1, Clicks: 2})
	})
}

func FuzzDatabase(f *testing.F) {
	f.Add("XTerm*geometry: 80x24-0+1\n*color3: rgb:1/2/3\n*charClass: 33-47:48\n*ttyModes: erase ^?\n?.VT100.faceName: a:size=9\n*langFont.ja: k14")
	f.Fuzz(func(t *testing.T, text string) {
		c, warnings := Load(mustParse(t), environment(text))
		if g := c.Window.Geometry; g.Width < 1 || g.Height < 1 || c.Scroll.SaveLines < 0 || len(warnings) > maxWarnings+1 {
			t.Fatalf("%+v, %d lines, %d warnings", g, c.Scroll.SaveLines, len(warnings))
		}
		Check(io.Discard, mustParse(t), environment(text))
	})
}
