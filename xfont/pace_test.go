package xfont

import (
	"testing"

	"gxterm/internal/x11/xdraw"
	"gxterm/test/xtest"
)

func TestProbesAgreeWithQueryFont(t *testing.T) {
	set := open(t, xtest.Start(t), Options{})
	for _, font := range append(set.fontsOf(set.serverFonts.spares(set.metrics)), set.core) {
		if !set.pool.describe(font, holdIfNear) {
			t.Fatalf("%s is broken", font.name)
		}
		probed := map[uint16]glyphShape{}
		for code := 0x21; code < 0x10000; code += 1 + code/64 {
			if font.covers(uint16(code)) {
				probed[uint16(code)] = set.pool.probedShape(font, uint16(code), holdIfNear)
			}
		}
		pictures := font.probes
		set.pool.wholeQuery(font).wait()
		for code, got := range probed {
			// A space cannot be told from a default character that is one, and any font draws it as well.
			if want := font.shapes[code]; got != want && (got != 0 || len(*xdraw.ShapeOf(pictures[code].picture).Rects) > 0) {
				t.Errorf("%#x in %s has the shape %#x, want %#x", code, font.name, got, want)
			}
		}
	}
}

// frames draws until nothing is deferred, and returns how many glyphs had ink in each frame that was shown.
func frames(t *testing.T, set *Set, style Style, text []rune) (inked []int) {
	due := true
	for {
		if !set.conn.Loop.RunUntil(func() bool { return due }, xtest.Patience) {
			t.Fatalf("no frame is asked for after %v", inked)
		}
		due = false
		before, n := set.Deferred(), 0
		if set.WithoutWaiting(func() {
			for _, r := range text {
				if set.Face("ja", style).Glyph(r, Single).Kind != xdraw.Blank {
					n++
				}
			}
			set.Flush()
			set.Trim()
		}, func() { due = true }) {
			inked = append(inked, n)
		}
		if set.Deferred() == before {
			return inked
		}
	}
}

func TestAFrameHasABoundedNumberOfNewGlyphs(t *testing.T) {
	s := xtest.Start(t)
	var page []rune
	for r := range rune(2*fullAllowance + 10) {
		page = append(page, '一'+r)
	}
	got := frames(t, open(t, s, Options{Outline: true}), Wide, page)
	if len(got) != 3 || got[0] != fullAllowance || got[2] != len(page) {
		t.Errorf("the frames have %v of %d glyphs", got, len(page))
	}
}

func TestOnlyTheUsualFontsHoldAFrameAndOnlyOnThisMachine(t *testing.T) {
	s := xtest.Start(t)
	if got := frames(t, open(t, s, Options{}), Wide, []rune("直骨")); len(got) != 1 || got[0] != 2 {
		t.Errorf("on this machine the frames have %v glyphs", got)
	}
	far := open(t, s, Options{})
	far.pace.remote = true
	if got := frames(t, far, 0, []rune("aя")); got[0] != 1 || got[len(got)-1] != 2 {
		t.Errorf("over a link the frames have %v glyphs", got)
	}
	few := open(t, s, Options{})
	xtest.OnlyFonts(t, xtest.DejaVu) // Unifont has every character. The outline fonts have not been read yet.
	if got := frames(t, few, 0, []rune("a\u0e70")); len(got) < 3 || got[0] != 2 {
		t.Errorf("while every font is tried the frames have %v glyphs", got)
	}
}

func TestAScreenOfNewEmojiIsDecodedAfterTheFirstFrame(t *testing.T) {
	var page []rune
	for r := range rune(180) {
		page = append(page, '👂'+r)
	}
	s := xtest.Start(t)
	set, plain := open(t, s, Options{Outline: true}), open(t, s, Options{Outline: true})
	if got := frames(t, set, Wide, page); got[0] != picturesInFrame || got[len(got)-1] != len(page) {
		t.Errorf("the frames have %v of %d glyphs", got, len(page))
	}
	for _, r := range page {
		got, want := set.Face("ja", Wide).Glyph(r, Single), plain.Face("ja", Wide).Glyph(r, Single)
		if got.ID = want.ID; got != want || got.Kind != xdraw.Picture {
			t.Fatalf("%c is %+v, and %+v if it is decoded at once", r, got, want)
		}
	}
}
