package render

import (
	"math"
	"testing"

	"gxterm/internal/x11/xdraw"
	"gxterm/term"
	"gxterm/test/seed"
)

func ratioOf(a, b xdraw.Color) float64 { return contrast(luminance(a), luminance(b)) }

func TestContrastIsThatOfWCAG(t *testing.T) {
	// #767676 is known as the lightest grey that has 4.5 on white.
	for color, want := range map[xdraw.Color]float64{0x000000: 21, 0x767676: 4.54, 0x777777: 4.48, 0xff0000: 4, 0x0000ff: 8.59, 0xffff00: 1.07} {
		if got := ratioOf(color, white); math.Abs(got-want) > 0.005 {
			t.Errorf("%06x on white has %.3f, want %v", color, got, want)
		}
	}
	if got := readable(0xeeeeee, white, 4.5); got != 0x767676 {
		t.Errorf("a pale grey on white becomes %06x", got)
	}
}

func TestTextMovesJustEnoughToBeRead(t *testing.T) {
	random := seed.Rand(1)
	for range 20000 {
		fg, bg, want := xdraw.Color(random.Uint32N(1<<24)), xdraw.Color(random.Uint32N(1<<24)), 1+20*math.Pow(random.Float64(), 3)
		got := readable(fg, bg, want)
		want = min(want, max(ratioOf(white, bg), ratioOf(black, bg)))
		if ratioOf(fg, bg) >= want {
			if got != fg {
				t.Fatalf("%06x on %06x had %.2f already, and became %06x", fg, bg, want, got)
			}
		} else if ratio := ratioOf(got, bg); ratio < want-1e-9 || ratio > 1.03*want {
			t.Fatalf("%06x on %06x became %06x, which has %.3f; want %.3f", fg, bg, got, ratio, want)
		}
	}
}

func TestMinimumContrastLeavesShapesAndConcealedTextAlone(t *testing.T) {
	r := &Renderer{opts: Options{MinimumContrast: 4.5}}
	r.scheme.update(&term.Frame{Palette: term.DefaultPalette()}, false, 0)
	pale := term.IndexedColor(11)
	for _, tt := range []struct {
		char  rune
		style term.Style
		moved bool
	}{
		{'a', term.Style{Fg: pale}, true},
		{'骨', term.Style{Fg: pale, Attrs: term.Inverse}, true},
		{'█', term.Style{Fg: pale}, false},
		{'\ue0b0', term.Style{Fg: pale}, false},
		{'a', term.Style{Fg: pale, Attrs: term.Invisible}, false},
		{'a', term.Style{Fg: pale, Bg: pale}, false},
	} {
		plain := Renderer{scheme: r.scheme}
		got, before := r.lookOf(tt.style, 0, r.isShape(tt.char)), plain.lookOf(tt.style, 0, false)
		if got.bg != before.bg || tt.moved && ratioOf(got.fg, got.bg) < 4.5 || !tt.moved && got != before {
			t.Errorf("%c in %+v is %06x on %06x, and without the setting %06x on %06x", tt.char, tt.style, got.fg, got.bg, before.fg, before.bg)
		}
	}
}
