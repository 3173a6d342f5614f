package boxdraw

import (
	"image"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func picture(text string, w, h int) string {
	var s strings.Builder
	for y := range h {
		s.WriteByte('\n')
		for _, r := range text {
			for _, v := range Draw(r, w, h).Pix[y*w:][:w] {
				s.WriteByte(".#"[v/128])
			}
			s.WriteByte('|')
		}
	}
	return s.String()
}

func TestPictures(t *testing.T) {
	for text, want := range map[string]string{
		"┌┿╔╤╟╬╜": `
.....|..#..|.....|.....|.#.#.|.#.#.|.#.#.|
.....|#####|.####|#####|.#.#.|##.##|.#.#.|
..###|#####|.#...|.....|.#.##|.....|####.|
..#..|#####|.#.##|#####|.#.#.|##.##|.....|
..#..|..#..|.#.#.|..#..|.#.#.|.#.#.|.....|`,
		"⎺⎻─⎼⎽\uF800\uF804": `
#####|.....|.....|.....|.....|#####|.....|
.....|#####|.....|.....|.....|.....|.....|
.....|.....|#####|.....|.....|.....|.....|
.....|.....|.....|#####|.....|.....|.....|
.....|.....|.....|.....|#####|.....|#####|`,
	} {
		if got := picture(text, 5, 5); got != want {
			t.Errorf("%s:%s\nwant:%s", text, got, want)
		}
	}
}

// side returns the pixels along the left, right, top or bottom of a cell.
func side(img *image.Alpha, which int) (pixels []byte) {
	w, h := img.Rect.Dx(), img.Rect.Dy()
	for i, v := range img.Pix {
		if [...]bool{i%w == 0, i%w == w-1, i/w == 0, i/w == h-1}[which] {
			pixels = append(pixels, v)
		}
	}
	return pixels
}

func cellSize(t *rapid.T) (w, h int) {
	w = rapid.IntRange(5, 24).Draw(t, "width")
	return w, rapid.IntRange(w*3/2, w*5/2).Draw(t, "height")
}

func TestEveryArmMeetsTheStraightLineOfItsWeight(t *testing.T) {
	straight := map[byte][]rune{'l': []rune("─│"), 'h': []rune("━┃"), 'd': []rune("═║")}
	rapid.Check(t, func(t *rapid.T) {
		w, h := cellSize(t)
		for r := rune(0x2500); r <= 0x257F; r++ {
			img := Draw(r, w, h)
			for which, arm := range []byte(arms[(r-0x2500)*5:][:4]) {
				if weight(arm) == none || dashCount(r) > 0 {
					continue
				}
				got, want := side(img, which), side(Draw(straight[arm][which/2], w, h), which^1)
				if !slices.Equal(got, want) || !slices.Contains(got, opaque) {
					t.Fatalf("side %d of %c is %v, want %v", which, r, got, want)
				}
			}
		}
	})
}

func TestBlocksTileTheCell(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w, h := cellSize(t)
		for _, parts := range []string{"█", "▀▄", "▌▐", "▘▝▖▗", "▚▞", "▙▝", "▔▇", "▉▕", "\U0001FB00\U0001FB3B", "\U0001FB13\U0001FB28"} {
			sums := make([]int, w*h)
			for _, r := range parts {
				for i, v := range Draw(r, w, h).Pix {
					sums[i] += int(v)
				}
			}
			if slices.Min(sums) != opaque || slices.Max(sums) != opaque {
				t.Fatalf("%s leave a gap or overlap:%s", parts, picture(parts, w, h))
			}
		}
	})
}

func TestOctantsAndTheirCompanionsHaveEveryPatternOnce(t *testing.T) {
	all := []rune("▀▄▌▐█▖▗▘▙▚▛▜▝▞▟▂▆\U0001FB82\U0001FB85\U0001FBE6\U0001FBE7\U0001CEA0\U0001CEA3\U0001CEA8\U0001CEAB")
	for r := rune(0x1CD00); r <= 0x1CDE5; r++ {
		all = append(all, r)
	}
	drawn := map[string]rune{} // by the numbers of the parts, as in Unicode's names
	for _, r := range all {
		var parts []byte
		for i, level := range Draw(r, 2, 4).Pix {
			if level != 0 {
				parts = append(parts, byte('1'+i))
			}
		}
		drawn[string(parts)] = r
	}
	if len(drawn) != 255 {
		t.Errorf("%d patterns are drawn", len(drawn))
	}
	for parts, want := range map[string]rune{"3": 0x1CD00, "23": 0x1CD01, "5": 0x1CD09, "45678": 0x1CDE1, "2345678": 0x1CDE5} {
		if drawn[parts] != want {
			t.Errorf("BLOCK OCTANT-%s is drawn for %U, want %U", parts, drawn[parts], want)
		}
	}
}

func TestBrailleDotsAreWhereTheirBitsSay(t *testing.T) {
	want := `
....|....|....|
.#.#|....|.#..|
....|....|....|
....|....|...#|
....|....|....|
....|....|.#..|
....|....|....|
....|.#.#|....|`
	if got := picture("⠉⣀⠕", 4, 8); got != want {
		t.Errorf("got:%s\nwant:%s", got, want)
	}
}

func TestPowerlineBasesAreSolid(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w, h := cellSize(t)
		for r, which := range map[rune]int{0xE0B0: 0, 0xE0B2: 1, 0xE0B4: 0, 0xE0B6: 1} {
			if base := side(Draw(r, w, h), which); slices.Min(base) != opaque {
				t.Fatalf("the base of %U is %v", r, base)
			}
		}
	})
}

func TestEveryPictureShowsAtEverySize(t *testing.T) {
	for r := range rune(0x20000) {
		if !Has(r) {
			if Draw(r, 9, 18) != nil {
				t.Errorf("%U is drawn, but Has denies it", r)
			}
			continue
		}
		for _, size := range []image.Point{{1, 1}, {2, 3}, {6, 13}, {18, 18}} {
			if img := Draw(r, size.X, size.Y); img.Rect.Size() != size || size.X > 2 && r != 0x2800 && slices.Max(img.Pix) < 64 {
				t.Errorf("%U is blank or of the wrong size in a cell of %v", r, size)
			}
		}
	}
}
