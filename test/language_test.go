package test

import (
	"fmt"
	"strings"
	"testing"

	"gxterm/langtag"
	"gxterm/test/xtest"
)

var inspectorKeys = withResources(`VT100.translations: #override <Key>F1: inspect()\n<Key>F2: tint-languages()\n<Key>F3: set-selection-language(ko)`)

func TestTheInspectorNamesTheLanguageAndFontAndCorrectsThem(t *testing.T) {
	s := xtest.Start(t)
	judge := newTagJudge(t, s, "ja", "ko", "zh-CN")
	w := s.Gxterm(inspectorKeys...)
	w.Write("骨 这是")
	judge.wait(w, "zh-CN")
	w.MoveTo(0, 0)
	s.Xdotool("key", "F1")
	for _, want := range []string{"(zh-CN): guessed", "Noto Sans CJK SC Regular", "U+9AA8"} {
		w.WaitText(want)
	}
	s.Xdotool("key", "1", "F1")
	w.WaitText("Japanese (ja): tagged")
	w.WaitText(fontJa)
	s.Xdotool("key", "Escape", "x")
	w.Expect("x")
	judge.wait(w, "ja")
	w.Stop()

	w = s.Gxterm(append([]string{"-en", "EUC-KR"}, inspectorKeys...)...)
	w.Write("\xcd\xe9")
	judge.wait(w, "ko")
	w.Key("F1")
	w.WaitText("Korean (ko): from the character set, EUC-KR")
}

func TestALanguageThatIsSetHoldsInCopiesAndInTheScrollback(t *testing.T) {
	s := xtest.Start(t)
	judge := newTagJudge(t, s, "ja", "ko")
	w := s.Gxterm(append([]string{"-lang", "ja"}, inspectorKeys...)...)
	w.Write("骨\r\n骨\r\nend")
	w.WaitText("end")
	w.Drag(0, 0, 2, 0)
	s.Xdotool("key", "F3")
	s.WaitFor("a copy in Korean", func() bool {
		html, _ := s.Command("xclip", "-o", "-t", "text/html").Output()
		return strings.Contains(string(html), `<span lang="ko">骨</span>`)
	})
	w.Click(1, 40, 10)
	w.Write(strings.Repeat("\r\n", 300) + "last")
	w.WaitText("last")
	w.Key("ctrl+shift+Home")
	judge.wait(w, "ko ja")

	s.Xdotool("key", "F2")
	s.WaitFor("two tints", func() bool {
		ko, ja := w.CellPicture(0, 0, 2), w.CellPicture(0, 1, 2)
		return xtest.Count(ko, 170, 236, 255) > 0 && xtest.Count(ja, 255, 186, 196) > 0
	})
}

func TestTheLanguageMenuOffersWhatIsInstalled(t *testing.T) {
	s := xtest.Start(t)
	s.OnlyFonts(xtest.Loma)
	w := s.Gxterm("-fl", "eo=x:fixed")
	openMenu(s, w, "ctrl+shift", "3", "Language")
	s.Xdotool("mouseup", "3", "key", "o", "Right")
	if got := menuShowing(s, "Thai").WaitText("eo"); strings.Contains(got, "Tamil") {
		t.Errorf("with only a Thai font the menu is\n%s", got)
	}
	s.Xdotool("key", "t", "Return")
	w.WaitText("Language: th")
}

func TestADefaultLanguageSettlesOnlyItsOwnScript(t *testing.T) {
	s := xtest.Start(t)
	s.OnlyFonts(xtest.DesktopFonts...)
	plain := s.Gxterm()
	chinese, serbian := pictureOf(s, plain, withTag("zh-CN", "这骨"), 4), pictureOf(s, plain, withTag("sr", "бгд"), 3)
	expectDifferent(t, "Serbian and untagged Cyrillic", serbian, pictureOf(s, plain, "бгд", 3))
	plain.Stop()
	for _, lang := range []string{"he", "ur", "sr"} {
		w := s.Gxterm("-lang", lang)
		expectSame(t, "Chinese under -lang "+lang, pictureOf(s, w, "这骨", 4), chinese)
		if lang == "sr" {
			expectSame(t, "Cyrillic under -lang sr", pictureOf(s, w, "бгд", 3), serbian)
		}
		w.Stop()
	}
}

func TestALanguagesFontServesItsScriptWhereNoOtherIsKnown(t *testing.T) {
	s := xtest.Start(t)
	s.OnlyFonts(xtest.DesktopFonts...)
	words := map[langtag.Tag]string{"th": "ไทย", "he": "שלום", "ar": "بغداد", "hi": "नमक", "ru": "жук"}
	named := []string{"-fl", "th=Unifont", "-fl", "he=Unifont", "-fl", "ar=Noto Nastaliq Urdu", "-fl", "hi=Unifont", "-fl", "ru=Noto Serif"}
	for _, font := range [][]string{{"-fn", "9x18"}, {"-fa", "monospace", "-fs", "12"}} {
		without, with := s.Gxterm(font...), s.Gxterm(append(append(font, "-geometry", "+0+600"), named...)...)
		for lang, word := range words {
			what, got := fmt.Sprint(lang, " with ", font), pictureOf(s, with, word, 8)
			expectSame(t, what, got, pictureOf(s, with, withTag(lang, word), 8))
			expectSame(t, what+" amid English", got, pictureOf(s, with, withTag("en", word), 8))
			expectDifferent(t, what, got, pictureOf(s, without, word, 8))
		}
		for _, text := range []string{withTag("fa", "بغداد"), withTag("uk", "жук"), "résumé"} {
			expectSame(t, text, pictureOf(s, with, text, 8), pictureOf(s, without, text, 8))
		}
		without.Stop()
		with.Stop()
	}
}

func TestTheGuessAssumesTheLanguageOfTheMonospaceFace(t *testing.T) {
	s := xtest.Start(t)
	s.OnlyFonts(xtest.DejaVu, xtest.NotoCJK,
		xtest.FontRules(`<alias binding="strong"><family>monospace</family><prefer><family>Noto Sans Mono CJK JP</family></prefer></alias>`))
	w := s.Gxterm("-fa", "monospace", "-fs", "12")
	expectSame(t, "Han alone", pictureOf(s, w, "直骨", 4), pictureOf(s, w, withTag("ja", "直骨"), 4))
	expectSame(t, "Chinese", pictureOf(s, w, "这块骨头", 8), pictureOf(s, w, withTag("zh-CN", "这块骨头"), 8))
}
