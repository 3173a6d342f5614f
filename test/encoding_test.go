package test

import (
	"testing"

	"gxterm/langtag"
	"gxterm/test/xtest"
)

func TestTextFromIconvLooksLikeItsTaggedOriginal(t *testing.T) {
	s := xtest.Start(t)
	original := s.Gxterm("-geometry", "+0+500", "-lang", "en")
	for _, c := range []struct {
		encoding string
		lang     langtag.Tag
		text     string
	}{
		{"euc-jp", "ja", "直骨かな"}, {"SJIS", "ja", "直骨かな"}, {"ISO-2022-JP", "ja", "直骨かな"},
		{"EUC-KR", "ko", "直骨한글"}, {"ISO-2022-KR", "ko", "直骨한글"},
		{"GB2312", "zh-CN", "直骨这"}, {"GBK", "zh-CN", "直骨這"}, {"gb18030", "zh-CN", "直骨這"},
		{"BIG5", "zh-TW", "直骨這"}, {"BIG5-HKSCS", "zh-HK", "直骨嘅"},
		{"KOI8-R", "", "Жук"}, {"CP437", "", "╔é╗"}, {"ISO8859-7", "", "αβγ"}, {"windows-1252", "", "€œ"},
	} {
		w := s.Gxterm("-en", c.encoding, "-lang", "en")
		encoded := s.RunInput(c.text, "iconv", "-f", "UTF-8", "-t", c.encoding)
		expectSame(t, c.encoding, pictureOf(s, w, encoded, 8), pictureOf(s, original, tagFor(c.lang)+c.text, 8))
		w.Stop()
	}
}

func TestOneStreamShowsThreeLanguages(t *testing.T) {
	s := xtest.Start(t)
	judge := newTagJudge(t, s, "ja", "ko", "zh-CN")
	w := s.Gxterm("-en", "ISO-2022-JP-2")
	w.Write("\x1b$B9|\x1b[2H9|\r\n\x1b$A9G\r\n\x1b$(CMi\x1b(B")
	judge.wait(w, "ja ja zh-CN ko")
}

func TestKeysAndPastesAreEncodedOrRefused(t *testing.T) {
	d := newDesk(t)
	d.Setenv("LC_ALL", "ru_RU.KOI8-R")
	w := d.open(`VT100.translations: #override <Key>F1: string("Ж")\n<Key>F2: string("é")\n<Key>F3: set-encoding(UTF-8)`, "allowWindowOps: true")
	w.Write("\x1b]2;\xf6\a\x1b[21t")
	w.Expect("\x1b]l\xf6\x1b\\")
	d.WaitFor("the title in UTF-8", func() bool { return w.Property("_NET_WM_NAME") == "Ж" })
	w.Key("F1", "F2", "x")
	w.Expect("\xf6x")
	d.offer("CLIPBOARD", "UTF8_STRING", "Ж直骨!")
	w.Key("ctrl+shift+v")
	w.Expect("\xf6!")
	w.WaitText("could not send 2 of the pasted characters in KOI8-R")
	w.Key("F3", "F2")
	w.Expect("é")
}

func TestTheLinuxProfileWithAUserMap(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm("-charsets", "linux", "-usermap", s.WriteFile("map", "\ufeff# a comment\r\n0x41 U+0416\r\n"))
	w.Write("\x0eq\x0f\x1b%@\x1b(U\xc9\x1b(KA\x1b(BA")
	w.WaitScreen("─╔ЖA")
	failsWith(t, s, "bad: line 2", "-usermap", s.WriteFile("bad", "0x41 U+0416\nwhat\n"))
	failsWith(t, s, "EUC-JP", "-en", "EUC-JQ")
}

func TestTheLinuxZoneHasGlyphs(t *testing.T) {
	s := xtest.Start(t)
	for _, font := range [][]string{nil, {"-fa", "monospace", "-fs", "11"}} {
		w := s.Gxterm(font...)
		expectSame(t, "the scan lines", pictureOf(s, w, "\uf800\uf801\uf803\uf804", 4), pictureOf(s, w, "⎺⎻⎼⎽", 4))
		missing := pictureOf(s, w, "\U0010fffd", 1)
		for _, char := range "\uf810\uf811\uf812\uf813\uf8d0\uf8e9" {
			expectDifferent(t, string(char)+" and the box", pictureOf(s, w, string(char), 1), missing)
		}
		w.Stop()
	}
}
