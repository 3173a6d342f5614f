package shaping

import (
	"slices"
	"testing"

	"gxterm/internal/unicode/script"
	"gxterm/langtag"
	"gxterm/term"
)

func cellsOf(text string) []term.Cell {
	t := term.New(term.Options{Cols: 30, Rows: 1})
	_, _ = t.Write([]byte(text))
	var row term.Row
	t.ReadRow(t.ScreenTop(), &row)
	return slices.DeleteFunc(row.Cells, func(c term.Cell) bool { return c.Rune == 0 && !c.Tail })
}

func TestWhereAWordEnds(t *testing.T) {
	marathi := string(langtag.AppendTag(nil, "mr"))
	for text, want := range map[string]string{
		"किताब और":             "किताब",
		"कि\x1b[31;1mताब":      "किताब",
		"\x1b[?2027hक्षमा x":   "क्षमा",
		"किता\x1b[8mब":         "किता",
		"किता" + marathi + "ब": "किता",
		"किকি":                 "कि",
		"क५":                   "क",
		"५८":                   "५",
		"བོད་ཡིག x":            "བོད་",
	} {
		cells := cellsOf(text)
		if got := string(WordAt(cells, ScriptOf(&cells[0])).AppendText(nil)); got != want {
			t.Errorf("%q starts with the word %q, want %q", text, got, want)
		}
	}
}

func TestOnlySomeScriptsHaveWords(t *testing.T) {
	serbian := string(langtag.AppendTag(nil, "sr-RS"))
	for text, want := range map[string]*script.Script{"a": nil, "α": nil, "б": nil, serbian + "б": script.Cyrillic, "ա": nil, "漢": nil, "─": nil, "ـ": script.Arabic, "ﻻ": script.Arabic} {
		if got := ScriptOf(&cellsOf(text)[0]); got != want {
			t.Errorf("the script of %q is %v", text, got)
		}
	}
}

func TestArabicJoinsByPresentationForms(t *testing.T) {
	for text, want := range map[string]string{
		"ب":         "\ufe8f",
		"ببب":       "\ufe91\ufe92\ufe90",
		"بدب":       "\ufe91\ufeaa\ufe8f",
		"سلام":      "\ufeb3\ufefc\x00\ufee1",
		"لأ":        "\ufef7\x00",
		"می\u200cب": "\ufee3\ufbfd\u200c\ufe8f",
		"بَب":       "\ufe91\u064e\ufe90",
		"بءب":       "\ufe8f\ufe80\ufe8f",
		"بـ":        "\ufe91\u0640",
		"ب\u200d":   "\ufe91\u200d",
		"پپ":        "پپ", // whose forms the font below lacks
	} {
		cells := cellsOf(text)
		slices.Reverse(cells)
		joined := WordAt(cells, script.Arabic).AppendJoined(nil, func(r rune) bool { return r < 0xFB56 || r > 0xFB59 })
		if got := string(Word{Script: script.Arabic, Cells: joined}.AppendText(nil)); got != want {
			t.Errorf("%+q is joined as %+q, want %+q", text, got, want)
		}
	}
}
