package view

import (
	"encoding/json"
	"flag"
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"unicode"

	"gxterm/internal/font/outline"
	"gxterm/internal/unicode/width"
	"gxterm/internal/view/shaping"
	"gxterm/langtag"
	"gxterm/term"
	"gxterm/test/catalogue"
	"gxterm/test/xtest"
)

var showMisses = flag.Bool("misses", false, "list the messages of the tuning half that differ from pango's")

// pangoScript prints the width of each line, and the left edge and the width of each character, in pixels.
const pangoScript = `
import gi, json, sys
gi.require_version("PangoCairo", "1.0")
from gi.repository import Pango, PangoCairo
context = PangoCairo.FontMap.get_default().create_context()
context.set_language(Pango.Language.from_string(sys.argv[1]))
context.set_round_glyph_positions(False)
layout = Pango.Layout(context)
layout.set_font_description(Pango.FontDescription.from_string("DejaVu Sans Mono 15px"))
def boxes(line):
    layout.set_text(line)
    at, box = 0, Pango.Rectangle()
    for c in line:
        if c == " " or sys.argv[1] in ("ar", "fa", "he"):  # Widths are judged by the spaces alone.
            box = layout.index_to_pos(at)
        yield {"Left": min(box.x, box.x + box.width) / Pango.SCALE, "Width": abs(box.width) / Pango.SCALE}
        at += len(c.encode())
def width(line):
    layout.set_text(line.rstrip(" "))
    return layout.get_size()[0] / Pango.SCALE
json.dump([{"Boxes": list(boxes(line)), "Width": width(line)} for line in sys.stdin.buffer.read().decode().split("\n")], sys.stdout)
`

// A message is a line of a catalogue, with where pango puts each character.
type message struct {
	text  []rune
	Boxes []struct{ Left, Width float64 }
	Width float64
	// heldOut says that the rules have not been tuned on it. Its text is never listed.
	heldOut bool
}

const (
	pageCols, pageRows = 160, 40
	mostMessages       = 1600
)

// messagesOf returns a language's messages in the order of their catalogues. Pages of them
// belong to the two halves in turn, since neighbouring messages are much alike.
func messagesOf(t *testing.T, lang string) (all []message) {
	lines := slices.DeleteFunc(catalogue.Messages(t, lang), func(line string) bool {
		text := []rune(line)
		return len(text) > pageCols-20 || width.Of(text[0]) == 0 || !slices.ContainsFunc(text, func(r rune) bool { return r > 0x590 && unicode.IsLetter(r) })
	})
	var sample []string
	for i, page := range slices.Collect(slices.Chunk(lines, pageRows)) {
		if len(page) == pageRows && i*mostMessages%len(lines) < mostMessages {
			sample = append(sample, page...)
		}
	}
	cmd := exec.Command("/usr/bin/python3", "-c", pangoScript, lang)
	cmd.Stdin = strings.NewReader(strings.Join(sample, "\n"))
	out, err := cmd.Output()
	if err != nil || json.Unmarshal(out, &all) != nil || len(all) != len(sample) || len(sample) < 400 {
		t.Fatalf("pango (of python3-gi and gir1.2-gtk-3.0) set %d of %d lines: %v", len(all), len(sample), err)
	}
	for i, line := range sample {
		all[i].text, all[i].heldOut = []rune(line), i/pageRows%2 == 1
	}
	return all
}

// score shows the messages a page at a time, each behind a prefix, and fails if too few of the
// held-out half agree with pango. The judge is given the logical column of each character.
func (s *screen) score(t *testing.T, name, prefix string, all []message, least float64, agrees func(m message, row *Row, cols []int) bool) {
	var right, total [2]float64
	for page := range slices.Chunk(all, pageRows) {
		starts, text := make([]int, len(page)), "\x1b[H\x1b[2J"
		for y, m := range page {
			lead := strings.ReplaceAll(prefix, "N", fmt.Sprint(100+y))
			text, starts[y] = text+lead+string(m.text)+"\r\n", len(lead)
			if strings.HasSuffix(lead, "\t") {
				starts[y] = 8
			}
		}
		s.write(text)
		for y, m := range page {
			cols, half := []int{starts[y]}, 0
			for i, r := range m.text {
				cols = append(cols, cols[i]+width.Of(r))
			}
			if m.heldOut {
				half = 1
			}
			if total[half]++; agrees(m, s.Row(y), cols) {
				right[half]++
			} else if *showMisses && !m.heldOut {
				t.Logf("%s: %s", name, string(m.text))
			}
		}
	}
	tuning, heldOut := 100*right[0]/total[0], 100*right[1]/total[1]
	if t.Logf("%s: %.1f%% of %.0f held out, %.1f%% of %.0f for tuning", name, heldOut, total[1], tuning, total[0]); heldOut < least {
		t.Errorf("%s: that is under %.0f%%", name, least)
	}
}

func TestMessagesHavePangosOrder(t *testing.T) {
	xtest.OnlyFonts(t, xtest.DejaVu, xtest.NotoCore)
	sameOrder := func(m message, row *Row, cols []int) bool {
		var shown []int
		for i, r := range m.text {
			if width.Of(r) > 0 && !unicode.IsSpace(r) {
				shown = append(shown, i)
			}
		}
		slices.SortFunc(shown, func(a, b int) int { return row.Visual(cols[a]) - row.Visual(cols[b]) })
		return row.Visual(cols[shown[0]]) >= cols[0] &&
			slices.IsSortedFunc(shown, func(a, b int) int { return int(m.Boxes[a].Left - m.Boxes[b].Left) })
	}
	for _, lang := range []string{"ar", "fa", "he"} {
		t.Run(lang, func(t *testing.T) {
			t.Parallel()
			all := messagesOf(t, lang)
			for _, prefix := range []string{"", "N ", "N:", "   N\t"} {
				newScreen(pageCols, pageRows+1).score(t, fmt.Sprintf("%s behind %q", lang, prefix), prefix, all, 98, sameOrder)
			}
		})
	}
}

// realFonts measures with the faces that gxterm would draw with.
type realFonts struct {
	*outline.Words
	language langtag.Tag
	known    map[string]outline.WordSize
}

func (f realFonts) CellWidth() int           { return 9 }
func (f realFonts) Language(int) langtag.Tag { return f.language }

func (f realFonts) Measure(w shaping.Word, _ int, _ term.LineSize) (*shaping.Extent, bool) {
	text := string(w.AppendText(nil))
	size, ok := f.known[text]
	if !ok {
		if size, ok = f.Words.Measure(outline.WordQuery{Text: []rune(text), WordStyle: outline.WordStyle{Script: w.Script, Lang: f.language}}); !ok {
			return nil, true
		}
		f.known[text] = size
	}
	return &shaping.Extent{Width: size.Width, Space: size.Space, Starts: w.Starts(size.Starts)}, true
}

func TestMessagesHavePangosWidth(t *testing.T) {
	xtest.OnlyFonts(t, xtest.DejaVu, xtest.NotoCore)
	sameWidth := func(m message, row *Row, cols []int) bool {
		last := len([]rune(strings.TrimRight(string(m.text), " ")))
		for i, box := range m.Boxes[:last] {
			if m.text[i] == ' ' && i > 0 && float64(row.Of(cols[i+1]).Left-row.Of(cols[i]-1).Right) > 2*box.Width && m.text[i-1] != ' ' && m.text[i+1] != ' ' {
				return false
			}
		}
		ratio := float64(row.Of(cols[last]-1).Right) / m.Width
		return ratio >= 0.95 && ratio <= 1.05
	}
	for _, lang := range []string{"hi", "bn", "ta", "ml", "th"} {
		t.Run(lang, func(t *testing.T) {
			t.Parallel()
			faces, err := outline.Open(outline.Request{Face: "DejaVu Sans Mono:pixelsize=15", Warn: func(m string) { t.Error(m) }})
			if err != nil {
				t.Fatal(err)
			}
			s := newScreen(3*pageCols/2, pageRows+1) // The lines fit.
			s.measurer = realFonts{faces.NewWords(), langtag.Tag(lang), map[string]outline.WordSize{}}
			s.score(t, lang, "", messagesOf(t, lang), 95, sameWidth)
		})
	}
}
