package view

import (
	"strings"
	"testing"

	"gxterm/internal/view/autolang"
	"gxterm/test/catalogue"
	"gxterm/test/seed"
	"gxterm/test/work"
)

// bits has a sample of each kind of character that the guess, the order or shaping tells apart.
var bits = []string{
	"א", "ب", "ﺒ", "a", "1", "٣", " ", "  ", "(", ")", "\"", "<", ">", ":", "%", "$ ", ".", ",", "│", "َ",
	"\u2066", "\u2067", "\u2068", "\u2069", "\u202a", "\u202e", "\u202c", "\u200f", "\u200d",
	"क", "ि", "्", "கொ", "ก", "直", "の", "👩", "🇯",
}

// stepsPerCell returns the work of guessing and laying out a window that one paragraph fills.
func stepsPerCell(cols, rows int, order Order, start, repeated string) int {
	s := newScreen(cols, rows)
	s.SetOrder(order)
	_, _ = s.Write([]byte(start))
	for range cols * rows {
		_, _ = s.Write([]byte(repeated))
		if s.ScreenTop() > 0 {
			break
		}
	}
	s.Snapshot(&s.frame, s.ScreenTop())
	work.Steps = 0
	autolang.New(s.Terminal, "").Apply(&s.frame)
	s.Arrange(&s.frame, &s.fonts)
	return (work.Steps + s.fonts.measured) / (cols * rows)
}

func TestNoTextCostsMoreForEachCellInALargerWindow(t *testing.T) {
	if work.Rerun(t, work.LoopsAndCalls, ".", "autolang", "bidi", "phrase", "shaping") {
		return
	}
	texts, random := [][2]string{{"א", "1\u2068"}}, seed.Rand(0)
	some := func(n int) (text string) {
		for range n {
			text += bits[random.IntN(len(bits))]
		}
		return text
	}
	for _, a := range bits {
		for _, b := range bits {
			texts = append(texts, [2]string{"א", a + b})
		}
	}
	for range 500 {
		texts = append(texts, [2]string{some(random.IntN(3)), some(3 + random.IntN(4))})
	}
	worst := 0
	for i, text := range texts {
		order := [...]Order{ByPhrase, ByPhrase, ByParagraph, ByPhrase, RightAligned}[i%5]
		// The second window is four times as wide, and has eight times the cells.
		small, large := stepsPerCell(23, 6, order, text[0], text[1]), stepsPerCell(91, 12, order, text[0], text[1])
		if worst = max(worst, large); large > 2*small+100 {
			t.Errorf("%+q and then %+q again and again takes %d steps a cell, and %d in a small window", text[0], text[1], large, small)
		}
	}
	if t.Logf("the worst text takes %d steps a cell", worst); worst < 20 || worst > 2000 {
		t.Error("that should be from 20 to 2000")
	}
}

// BenchmarkArrange lays out a window of 120 by 40 in which every row is new, as in a flood.
func BenchmarkArrange(b *testing.B) {
	for _, lang := range []string{"de", "ru", "ja", "he", "ar", "hi"} {
		b.Run(lang, func(b *testing.B) {
			s, lines := newScreen(120, 40), catalogue.Messages(b, lang)
			_, _ = s.Write([]byte(strings.Join(lines[:900], " ")))
			s.Snapshot(&s.frame, s.ScreenTop())
			for b.Loop() {
				for y := range s.frame.Rows {
					s.frame.Rows[y].Stamp += 1 << 20
				}
				s.Arrange(&s.frame, &s.fonts)
			}
		})
	}
}
