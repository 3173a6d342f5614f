package test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gxterm/test/xtest"
)

// stepsStyle is one font of the set, and some text that asks for it.
type stepsStyle struct {
	weight, slant string
	width         int
	text          string
	char          rune
}

// stepsFont returns a BDF font whose glyph for each character has as many pixels as ink says.
func stepsFont(style stepsStyle, addStyle string, ink map[rune]int) (name, bdf string) {
	name = fmt.Sprintf("-test-steps-%s-%s-normal-%s-16-160-75-75-c-%d0-iso10646-1", style.weight, style.slant, addStyle, style.width)
	bdf = fmt.Sprintf("STARTFONT 2.1\nFONT %s\nSIZE 16 75 75\nFONTBOUNDINGBOX %d 16 0 -4\n"+
		"STARTPROPERTIES 2\nFONT_ASCENT 12\nFONT_DESCENT 4\nENDPROPERTIES\nCHARS %d\n", name, style.width, len(ink))
	for char, pixels := range ink {
		bdf += fmt.Sprintf("STARTCHAR c%d\nENCODING %[1]d\nSWIDTH 500 0\nDWIDTH %[2]d 0\nBBX %[2]d 16 0 -4\nBITMAP\n", char, style.width)
		for row := range 16 {
			bdf += fmt.Sprintf("%02X%s\n", ^byte(0xff>>min(max(pixels-8*row, 0), 8)), strings.Repeat("00", style.width/8-1))
		}
		bdf += "ENDCHAR\n"
	}
	return name, bdf + "ENDFONT\n"
}

func TestFontsWalkTheFiveSteps(t *testing.T) {
	styles := []stepsStyle{
		{"medium", "r", 8, "é", 'é'},
		{"bold", "r", 8, "\x1b[1mé", 'é'},
		{"medium", "o", 8, "\x1b[3mé", 'é'},
		{"medium", "r", 16, "骨", '骨'},
		{"bold", "r", 16, "\x1b[1m骨", '骨'},
	}
	// The names sort against the order of the steps.
	addStyles := []string{"de_CH", "de", "de_AT", "", "aa"}
	inkOf := func(style, step int) int { return 10*(style+1) + step + 1 }
	s := xtest.Start(t)
	for best := range addStyles {
		dir := fmt.Sprint("fonts", best)
		if err := os.Mkdir(filepath.Join(s.Home, dir), 0o755); err != nil {
			t.Fatal(err)
		}
		var main string
		var index []string
		for i, style := range styles {
			for step, addStyle := range addStyles {
				ink := map[rune]int{}
				if step >= best {
					ink[style.char] = inkOf(i, step)
				}
				if i == 0 && step == len(addStyles)-1 {
					ink['ü'] = 100
				}
				isMain := i == 0 && addStyle == ""
				if isMain {
					ink['a'] = 1 // the main font cannot go, so it only loses its glyph
				}
				if len(ink) == 0 {
					continue
				}
				name, bdf := stepsFont(style, addStyle, ink)
				if isMain {
					main = name
				}
				file := fmt.Sprint(inkOf(i, step), ".bdf")
				s.WriteFile(filepath.Join(dir, file), bdf)
				index = append(index, file+" "+name+"\n")
			}
		}
		s.WriteFile(filepath.Join(dir, "fonts.dir"), fmt.Sprintln(len(index))+strings.Join(index, ""))
		s.Run("xset", "fp=", filepath.Join(s.Home, dir)+",built-ins")

		term := s.Gxterm("-fn", main, "-lang", "en")
		for i, style := range styles {
			if got := inkPixels(pictureOf(s, term, withTag("de-CH", style.text), 2)); got != inkOf(i, best) {
				t.Errorf("with step %d the best, %q is from font %d, want %d", best+1, style.text, got, inkOf(i, best))
			}
		}
		if got, want := inkPixels(pictureOf(s, term, withTag("de", "骨"), 2)), inkOf(3, max(best, 1)); got != want {
			t.Errorf("with step %d the best, the tag de has font %d, want %d", best+1, got, want)
		}
		if got := inkPixels(pictureOf(s, term, withTag("de-CH", "ü"), 2)); got != 100 {
			t.Errorf("a glyph that only the last font has is drawn with %d pixels, want 100", got)
		}
		term.Stop()
	}
}
