package test

import (
	"fmt"
	"image"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gxterm/langtag"
	"gxterm/test/xtest"
)

// inkProfile is how dark each part of a picture's ink is, whatever its size and place.
func inkProfile(img *image.RGBA) (dark [24][24]float64) {
	var ink image.Rectangle
	for y := range img.Rect.Dy() {
		for x := range img.Rect.Dx() {
			if img.RGBAAt(x, y).G < 128 {
				ink = ink.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	const samples = 24 * 8
	for y := range samples {
		for x := range samples {
			dark[y/8][x/8] += float64(255 - img.RGBAAt(ink.Min.X+x*ink.Dx()/samples, ink.Min.Y+y*ink.Dy()/samples).G)
		}
	}
	return dark
}

func inkDistance(a, b *image.RGBA) (sum float64) {
	p, q := inkProfile(a), inkProfile(b)
	for y := range p {
		for x := range p[y] {
			sum += (p[y][x] - q[y][x]) * (p[y][x] - q[y][x])
		}
	}
	return sum
}

// The oracle is xterm, which draws a face that it is told to with FreeType.
func TestOutlineHanComesFromTheLanguagesNotoFace(t *testing.T) {
	s := xtest.Start(t)
	large := []string{"-geometry", "8x3", "-fa", "DejaVu Sans Mono", "-fs", "48"}
	faces := map[langtag.Tag]string{"ja": "JP", "zh-CN": "SC", "zh-TW": "TC"}
	for _, char := range []string{"骨", "直"} {
		oracle := map[langtag.Tag]*image.RGBA{}
		for lang, region := range faces {
			xterm := s.Xterm(append(large, "-fd", "Noto Sans CJK "+region)...)
			oracle[lang] = pictureOf(s, xterm, char, 2)
			xterm.Stop()
		}
		expectDifferent(t, "xterm's JP and SC", oracle["ja"], oracle["zh-CN"])
		w := s.Gxterm(append(large, "-lang", "zh-CN")...)
		for lang := range faces {
			got := pictureOf(s, w, withTag(lang, char), 2)
			for other := range faces {
				alike := xtest.Difference(oracle[lang], oracle[other]) == nil // SC and TC share one 直.
				if own, rival := inkDistance(got, oracle[lang]), inkDistance(got, oracle[other]); own >= rival && !alike {
					t.Errorf("%s in %s is at %.3g from its own face, and at %.3g from that of %s", char, lang, own, rival, other)
				}
			}
		}
		expectSame(t, "untagged under -lang zh-CN", pictureOf(s, w, char, 2), pictureOf(s, w, withTag("zh-CN", char), 2))
		w.Stop()
	}
}

func TestAnEmojiSequenceIsOnePictureWithOrWithoutMode2027(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm("-fa", "monospace", "-fs", "14")
	for _, sequence := range []string{"🇯🇵", "👍🏽", "👩\u200d💻", "👩🏿\u200d🚀", "👨\u200d👩\u200d👧"} {
		joined := pictureOf(s, w, "\x1b[?2027h"+sequence, 6)
		expectSame(t, sequence, pictureOf(s, w, "\x1b[?2027l"+sequence, 6), joined)
		expectDifferent(t, sequence+" and its first part", joined, pictureOf(s, w, string([]rune(sequence)[0]), 6))
	}
	if flag := pictureOf(s, w, "🇯🇵", 2); flag.RGBAAt(flag.Rect.Dx()/2, flag.Rect.Dy()/2).G > 80 || flag.RGBAAt(flag.Rect.Dx()/2, flag.Rect.Dy()/2).R < 150 {
		t.Error("the flag of Japan has no red sun")
	}
}

func TestBlocksJoinAtEverySize(t *testing.T) {
	s := xtest.Start(t)
	for _, size := range []string{"7", "9.5", "11", "14", "23"} {
		w := s.Gxterm("-fa", "monospace", "-fs", size, "-geometry", "10x4")
		w.Write("\x1b[?25l███\r\n███\r\n───│\r\n   │")
		cell := w.CellSize()
		s.Eventually(func() error {
			screen := w.Screenshot()
			black := func(r image.Rectangle) int { return xtest.Count(xtest.Crop(screen, r), 0, 0, 0) }
			block, across, down := black(w.Cells(0, 0, 3).Union(w.Cells(0, 1, 3))), black(w.Cells(0, 2, 3)), black(w.Cells(3, 2, 1).Union(w.Cells(3, 3, 1)))
			if block != 6*cell.X*cell.Y || across == 0 || across%(3*cell.X) != 0 || down == 0 || down%(2*cell.Y) != 0 {
				return fmt.Errorf("in cells of %v there is a gap: %d, %d and %d black pixels", cell, block, across, down)
			}
			return nil
		})
		w.Stop()
	}
}

func TestCoreFontsScanNoOutlineFont(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm("-lang", "ja")
	w.Write("plain \x1b[1mbold\x1b[m é ─ 直骨")
	w.WaitText("直骨")
	index := filepath.Join(s.Home, ".cache", "gxterm", "fonts.index")
	if _, err := os.Stat(index); err == nil {
		t.Error("the fonts were indexed")
	}
	pictureOf(s, w, "😀", 2)
	if _, err := os.Stat(index); err != nil {
		t.Errorf("an emoji was drawn with no index: %v", err)
	}
}

func TestFiveLanguagesTakeLittlePrivateMemory(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm("-fa", "monospace", "-fs", "11")
	private := func() (kilobytes int) {
		status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", w.Pid))
		_, rest, _ := strings.Cut(string(status), "RssAnon:")
		if _, err := fmt.Sscan(rest, &kilobytes); err != nil {
			t.Fatal(err)
		}
		return kilobytes
	}
	pictureOf(s, w, "text", 1)
	before := private()
	for _, lang := range []langtag.Tag{"ja", "ko", "zh-CN", "zh-TW", "zh-HK"} {
		pictureOf(s, w, withTag(lang, "直骨海角今令刃化次空返道\x1b[1m直骨"), 1)
	}
	added := private() - before
	if t.Logf("five languages added %d kB", added); added > 40_000 {
		t.Error("that is over 40 MB")
	}
}
