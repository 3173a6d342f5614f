package inspector

import (
	"fmt"
	"image"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"gxterm/internal/input/binding"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/text/textsel"
	"gxterm/internal/ui/display"
	"gxterm/internal/ui/language"
	"gxterm/internal/ui/uitest"
	"gxterm/internal/unicode/keysym"
	"gxterm/internal/view/shaping"
	"gxterm/langtag"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
)

// rig has the inspector and the tint on the screen of a uitest.Rig.
type rig struct {
	*uitest.Rig
	in       *Inspector
	tint     *Tint
	language *language.Language
	actions  *binding.Actions
}

func newRig(t testing.TB, cols, rows int, lang langtag.Tag, output string) *rig {
	r := &rig{Rig: uitest.New(t, ""), actions: binding.New(func() *resources.Translations { return new(resources.Translations) }, new(bool))}
	r.Term.Resize(cols, rows)
	r.Print(output)
	r.language = language.New(language.Needs{
		Cfg: &resources.Language{Default: lang}, Term: r.Term, OfNamedFonts: func() langtag.Tag { return "" },
	}, r.actions)
	r.in = New(Needs{
		Term: r.Term, Selection: r.Selector, Language: r.language, Status: &r.Said, Redraw: func() {},
		Cells: &display.CellMap{
			Term: r.Term, CellSize: func() image.Point { return image.Pt(1, 1) }, Origin: func() image.Point { return image.Point{} }, Top: r.Term.ScreenTop,
		},
		FontOf:     func([]term.Cell, int) string { return "F" },
		EncodingOf: func(tag langtag.Tag) string { return map[langtag.Tag]string{"zh-TW": "Big5"}[tag] },
	}, r.actions)
	r.tint = NewTint(r.language.Untagged, func() {}, r.actions)
	return r
}

func (r *rig) do(name resources.ActionName, pointer image.Point, args ...string) {
	r.actions.Perform([]resources.Action{{Name: name, Args: args}}, binding.Trigger{At: pointer})
}

func (r *rig) press(sym keysym.Keysym) bool { return r.in.Take(keyboard.Key{Sym: sym, Plain: sym}) }

func (r *rig) frame() *term.Frame {
	f, v := new(term.Frame), new(render.View)
	r.Term.Snapshot(f, r.Term.ScreenTop())
	r.language.Guess(f)
	r.tint.Overlay(f, v)
	r.in.Overlay(f, v)
	return f
}

func (r *rig) screen() string {
	var rows []string
	for _, row := range r.frame().Rows {
		text := strings.ReplaceAll(string(shaping.AppendText(nil, row.Cells)), "\x00", " ")
		rows = append(rows, strings.TrimRight(text, " "))
	}
	return strings.TrimRight(strings.Join(rows, "\n"), "\n")
}

func tagged(lang langtag.Tag, text string) string {
	return string(langtag.AppendCancel(append(langtag.AppendTag(nil, lang), text...)))
}

func TestThePanelIsUnderTheWord(t *testing.T) {
	r := newRig(t, 60, 14, "", "a 这骨 b")
	r.do(resources.ActionInspect, image.Pt(5, 0))
	want := `a 这骨 b
┌────────────────────────────────────────────────┐
│ Chinese, Mainland (zh-CN): guessed             │
│ Font: F                                        │
│   这  U+8FD9   CJK UNIFIED IDEOGRAPH-8FD9      │
│   骨  U+9AA8   CJK UNIFIED IDEOGRAPH-9AA8      │
├────────────────────────────────────────────────┤
│ 1 Japanese           这骨                      │
│ 2 Korean             这骨                      │
│ 3 Chinese, Mainland  这骨 ●                    │
│ 4 Chinese, Taiwan    这骨                      │
│ 5 Chinese, Hong Kong 这骨                      │
└─ 1-5 set the language, 0 untags, Esc closes ───┘`
	if got := r.screen(); got != want {
		t.Errorf("the screen is\n%s", got)
	}
	for y, lang := range []langtag.Tag{"ja", "ko", "zh-CN", "zh-TW", "zh-HK"} {
		if got := r.frame().Rows[7+y].Cells[23].Lang; got != lang {
			t.Errorf("the form for %s is drawn in %q", lang, got)
		}
	}
	if !r.press('2') || r.screen() != "a 这骨 b" || r.frame().Rows[0].Cells[4].Lang != "ko" {
		t.Errorf("after 2 the text is in %q, and the screen is\n%s", r.frame().Rows[0].Cells[4].Lang, r.screen())
	}
}

func TestTheOriginOfALanguageIsNamed(t *testing.T) {
	for _, c := range []struct {
		lang       langtag.Tag
		text, want string
	}{
		{"", "abc", "No language"},
		{"ja", "骨", "Japanese (ja): the default"},
		{"ja", tagged("ko", "骨"), "Korean (ko): tagged"},
		{"ja", tagged("zh-TW", "骨"), "(zh-TW): from the character set, Big5"},
		{"he", "这是", "(zh-CN): guessed"},
		{"he", "שלום", "Hebrew (he): the default"},
		{"he", "ไทย", "No language"},
		{"sr", "бгд", "Serbian (sr): the default"},
	} {
		r := newRig(t, 80, 24, c.lang, c.text)
		if r.do(resources.ActionInspect, image.Pt(-1, -1)); !strings.Contains(r.screen(), c.want) {
			t.Errorf("%q under %q lacks %q:\n%s", c.text, c.lang, c.want, r.screen())
		}
	}
}

func TestOnlyThePanelsOwnKeysAreKeptFromTheProgram(t *testing.T) {
	for sym, want := range map[keysym.Keysym]bool{keysym.Escape: true, keysym.Return: true, '0': true, '5': true, '6': false, 'q': false} {
		r := newRig(t, 80, 24, "", "骨")
		r.do(resources.ActionInspect, image.Point{})
		if r.press(keysym.ShiftL) || r.in.panel == nil || r.press(sym) != want || r.in.panel != nil || r.press(sym) {
			t.Errorf("key %#x: want it taken %v, once, and the panel closed", sym, want)
		}
	}
}

func TestEveryCharacterCanBeScrolledToAndNoSizeBreaksThePanel(t *testing.T) {
	pieces := []string{"a", " ", "\n", "骨", "한", "e\u0301", "👩\u200d💻", "\u202e", "שָ", "\uE000", tagged("ko", "直"), "\x1b#6"}
	rapid.Check(t, func(rt *rapid.T) {
		cols, rows := rapid.IntRange(2, 90).Draw(rt, "cols"), rapid.IntRange(1, 30).Draw(rt, "rows")
		r := newRig(t, cols, rows, "", strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 40).Draw(rt, "text"), ""))
		before := r.screen()
		r.Selector.Show(textsel.Range{Start: term.Point{Line: r.Term.FirstLine()}, End: term.Point{Line: r.Term.LastLine(), Col: textsel.LineEnd}})
		r.do(resources.ActionInspect, image.Point{})
		var seen strings.Builder
		for range 60 {
			seen.WriteString(r.screen())
			r.press(keysym.Next)
		}
		for _, char := range before {
			if char > ' ' && cols >= 20 && rows >= 7 && !strings.Contains(seen.String(), fmt.Sprintf("%U", char)) {
				rt.Fatalf("%U is never listed", char)
			}
		}
		if r.press(keysym.Escape); r.screen() != before {
			rt.Fatalf("the screen was\n%s\nand is\n%s", before, r.screen())
		}
	})
}

func TestABlockTakesALanguageOnlyInItsColumns(t *testing.T) {
	r := newRig(t, 20, 4, "ja", "骨骨骨\n骨骨骨")
	if r.do(resources.ActionSetSelectionLanguage, image.Point{}, "ko"); !slices.Contains(r.Said, "beep") {
		t.Errorf("with no selection it says %q", r.Said)
	}
	top := r.Term.ScreenTop()
	r.Selector.Show(textsel.Range{Start: term.Point{Line: top, Col: 2}, End: term.Point{Line: top + 1, Col: 4}, Block: true})
	for _, lang := range []langtag.Tag{"ko", ""} {
		r.do(resources.ActionSetSelectionLanguage, image.Point{}, string(lang))
		for _, row := range r.frame().Rows[:2] {
			if c := row.Cells; c[0].Lang != "" || c[2].Lang != lang || c[4].Lang != "" {
				t.Errorf("after %q the languages are %q, %q and %q", lang, c[0].Lang, c[2].Lang, c[4].Lang)
			}
		}
	}
}

func TestEachLanguageHasItsOwnTintAndTheLegendHidesNoText(t *testing.T) {
	r := newRig(t, 17, 4, "he", "aשの"+tagged("ko", "骨")+tagged("sr", "б")+"\n")
	r.do(resources.ActionTintLanguages, image.Point{}, "on")
	f := r.frame()
	if got := r.screen(); got != "aשの骨б\n  he  ja  ko  sr" {
		t.Errorf("the screen is\n%s", got)
	}
	tints := map[term.Color]bool{}
	for _, x := range []int{0, 1, 2, 4, 6} {
		tints[f.Rows[0].Cells[x].Style.Bg] = true
	}
	if len(tints) != 5 || f.Rows[0].Cells[0].Style.Bg != 0 {
		t.Errorf("the backgrounds are %v", tints)
	}
	if r.do(resources.ActionTintLanguages, image.Point{}, "off"); r.frame().Rows[0].Cells[2].Style.Bg != 0 || r.screen() != "aשの骨б" {
		t.Error("the tint stays")
	}
}

func TestNamesArePythons(t *testing.T) {
	const script = `
import unicodedata as u
for c in range(0x20, 0x20100):
    if u.name(chr(c), "") and u.ucd_3_2_0.name(chr(c), ""): print(c, u.name(chr(c)))`
	out, err := exec.Command("python3", "-c", script).Output()
	if err != nil || len(out) < 1<<20 {
		t.Fatalf("python3 gave %d bytes: %v", len(out), err)
	}
	for line := range strings.Lines(string(out)) {
		var r rune
		code, want, _ := strings.Cut(strings.TrimSpace(line), " ")
		if _, err := fmt.Sscan(code, &r); err != nil || characterName(r) != want {
			t.Fatalf("%U is %q, want %q", r, characterName(r), want)
		}
	}
}
