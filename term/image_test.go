package term

import (
	"fmt"
	"image/color"
	"runtime"
	"strings"
	"testing"

	"gxterm/internal/graphics/gallery"
)

// sixelBlock is a sixel image of one colour. A cell is 10 by 20 pixels.
func sixelBlock(transparent bool, rgb string, width, bands int) string {
	return fmt.Sprintf("␛P0;%dq#1;2;%s%s␛\\", bit(transparent), rgb, strings.Repeat(fmt.Sprintf("!%d~-", width), bands))
}

const sixelRed, sixelGreen = "100;0;0", "0;100;0"

// pixel returns one of the tile in a cell.
func (c Cell) pixel(x, y int) color.RGBA {
	if m := c.Tile.Image; m != nil {
		return m.Pixels.RGBAAt(int(c.Tile.Col)*m.CellWidth+x, int(c.Tile.Row)*m.CellHeight+y)
	}
	return color.RGBA{}
}

var pixelRed, pixelGreen = color.RGBA{255, 0, 0, 255}, color.RGBA{0, 255, 0, 255}

func TestATransparentSixelKeepsTheTextAndColorsUnderIt(t *testing.T) {
	f := start(t, 10, 2).write("␛[1;44ma␛]8;;http://example.org\ab␛]8;;\a骨c␛[K␛[m\r␛P0;1q#1;2;100;0;0!10~!10?!40~␛\\")
	var l LineText
	f.ReadLine(f.ScreenTop(), &l)
	f.expect("text", string(l.Text), "ab骨c")
	f.shows(showBackground, "444444444|")
	for col, want := range []color.RGBA{pixelRed, {}, pixelRed, pixelRed, pixelRed, pixelRed, {}} {
		if c := f.cell(col + 1); c.pixel(0, 0) != want || c.pixel(0, 6).A != 0 || (c.Link != 0) != (col == 1) {
			t.Errorf("column %d is %+v, with the pixel %v", col+1, c, c.pixel(0, 0))
		}
	}
	if c := f.write("\rx").cell(1); c.Tile.Image != nil {
		t.Error("new text does not replace the tile")
	}
}

func TestASixelOverHalfOfAWideCharacterKeepsIt(t *testing.T) {
	f := start(t, 10, 2).write("骨␛[2G" + sixelBlock(true, sixelRed, 20, 1))
	if head, tail := f.cell(1), f.cell(2); head.Rune != '骨' || head.Tile.Image != nil || tail.pixel(0, 0) != pixelRed || tail.Tile.Col != 0 {
		t.Errorf("the halves are %+v and %+v", head, tail)
	}
}

func TestASixelKeepsTheImageUnderItsUnsetPixels(t *testing.T) {
	for _, transparent := range []bool{false, true} {
		f := start(t, 10, 2).write(sixelBlock(false, sixelRed, 20, 3) + sixelBlock(transparent, sixelGreen, 15, 1))
		if c := f.cell(2); c.pixel(4, 5) != pixelGreen || c.pixel(5, 5) != pixelRed || c.pixel(4, 6) != pixelRed {
			t.Errorf("transparent %v: the pixels are %v, %v and %v", transparent, c.pixel(4, 5), c.pixel(5, 5), c.pixel(4, 6))
		}
	}
}

func TestOverwrittenFramesDoNotPushOutOtherImages(t *testing.T) {
	frame := "␛[3H" + sixelBlock(false, sixelGreen, 700, 60)
	still := sixelBlock(false, sixelRed, 10, 1)
	f := start(t, 80, 24).write(still + strings.Repeat("\n", 24) + "␛[H" + still + strings.Repeat(frame, 100))
	if f.cell(1).pixel(0, 0) != pixelRed {
		t.Error("the image on the screen is gone")
	}
	f.expect("the scrollback", f.draw(f.FirstLine(), f.ScreenTop()-1, showText), "#")
	if f.pictures().Memory() > 16<<20 {
		t.Errorf("%d bytes are held for one frame", f.pictures().Memory())
	}
}

func TestAVisibleImageGoesAfterThoseInTheScrollback(t *testing.T) {
	f := start(t, 100, 52, func(o *Options) { o.Scrollback = 10_000 })
	f.write("␛[52H" + sixelBlock(false, sixelRed, 10, 1) + "␛[1;51r")
	f.write(strings.Repeat(sixelBlock(false, sixelGreen, 1000, 167)+"\n", gallery.MaxMemory/4_000_000+1))
	f.expect("the oldest image", f.draw(f.LastLine(), f.LastLine(), showText), "#")
	f.expect("the first in the scrollback", f.draw(f.FirstLine(), f.FirstLine(), showText), "")
	f.expect("the last in the scrollback", f.draw(f.ScreenTop()-1, f.ScreenTop()-1, showText), strings.Repeat("#", 100))
}

// allocated returns how many bytes a function asks for.
func allocated(f func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

func TestADeclaredSizeErasesCellsAndCostsNoPixels(t *testing.T) {
	f := start(t, 400, 24)
	if n := allocated(func() { f.write(`␛Pq"1;1;4096;4096?␛\`) }); n > 1<<20 {
		t.Errorf("an empty image took %d bytes", n)
	}
	f = start(t, 4, 3).write("abcd\r\nefgh␛[H␛[42m␛Pq\"1;1;30;40~␛\\")
	f.screenIs("#..d|...h|")
	f.shows(showBackground, ".22|222|")
	f.cursorIs(2, 1)
}
