package term

import (
	"bytes"
	"encoding/base64"
	"image"
	"image/color"
	"image/png"
	"strings"
	"sync"
	"testing"
)

func base64PNG(t testing.TB, img image.Image) string {
	var file bytes.Buffer
	if err := png.Encode(&file, img); err != nil {
		t.Fatal(err)
	}
	return base64.StdEncoding.EncodeToString(file.Bytes())
}

// flatPNG is a file in base64 that picturesAre draws as the letter a.
func flatPNG(t testing.TB, width, height int) string {
	return base64PNG(t, image.NewPaletted(image.Rect(0, 0, width, height), color.Palette{color.RGBA{'a', 0, 0, 255}, color.White}))
}

func TestAPictureThatCompressesWellIsShownAndKeptReduced(t *testing.T) {
	for _, c := range []struct {
		control             string
		width, height, most int
	}{{"i=1", 4100, 4100, 17 << 20}, {"c=3,r=2", 2560, 1440, 1 << 20}} {
		f := start(t, 3, 2).write(graphics("a=T,C=1,f=100," + c.control + ";" + flatPNG(t, c.width, c.height)))
		f.picturesAre(0, "aaa|aaa")
		if held := f.pictures().Memory(); held > c.most {
			t.Errorf("with %s it takes %d bytes", c.control, held)
		}
	}
}

func TestSlowWorkIsOffloadedAndOutputKeepsItsOrder(t *testing.T) {
	var work, done func()
	f := start(t, 6, 3, func(o *Options) { o.Hooks.Offload = func(w, d func()) { work, done = w, d } })
	output := []byte(expand(graphics("a=T,i=1,f=100,c=2,r=2;"+flatPNG(t, 800, 800)) + "x␛[6n"))
	taken := f.WriteUntil(output, func() bool { return work != nil })
	f.expect("the rest", string(output[taken:]), "x\x1b[6n")
	var worker sync.WaitGroup
	worker.Go(work)
	f.Resize(8, 3) // The user goes on meanwhile.
	f.picturesAre(0, "||")
	worker.Wait()
	done()
	f.write(string(output[taken:])).picturesAre(0, "aa|aa|")
	f.replied("␛_Gi=1;OK␛\\␛[2;4R")
}

func TestAnUnfinishedTransferGivesItsMemoryBackInSeconds(t *testing.T) {
	digits := strings.Repeat("A", 4096)
	for name, c := range map[string]struct {
		first, chunk, last string
		size               int
	}{
		"PNG":    {graphics("a=T,i=1,f=100,m=1"), graphics("m=1;" + digits), graphics("m=0"), 61e6},
		"pixels": {graphics("a=T,i=1,s=4000,v=4000,m=1"), graphics("m=1;" + digits), graphics("m=0"), 5e6},
		"iTerm2": {"␛]1337;File=inline=1:", digits, "\a", 5e6},
	} {
		var clock clock
		freed := 0
		f := start(t, 6, 3, clock.serve, func(o *Options) { o.Hooks.Freed = func(n int) { freed += n } })
		before, chunk := heapInUse(), []byte(expand(c.chunk))
		f.write(c.first)
		for n := range c.size/3072 + 1 {
			if _, _ = f.Write(chunk); n%1000 == 0 {
				clock.next() // A slow transfer goes on.
			}
		}
		began := clock.now
		for clock.next() {
		}
		if held := heapInUse() - before; held > 1<<20 || freed < c.size || clock.now-began > 5000 {
			t.Errorf("%s: after %d ms %d bytes are held, and %d were reported free", name, clock.now-began, held, freed)
		}
		f.write(c.last+graphics("a=T", 'a')).picturesAre(0, "a||")
	}
}

func BenchmarkScrollingAboveAStatusLine(b *testing.B) {
	for name, placements := range map[string]int{"no placements": 0, "2000 in the scrollback": 2000} {
		b.Run(name, func(b *testing.B) {
			term := New(Options{Cols: 80, Rows: 24, Scrollback: 10_000})
			_, _ = term.Write([]byte(expand(graphics("i=1,q=2", 'a') + strings.Repeat(graphics("a=p,i=1,q=2")+"\r\n", placements) + "␛[1;23r␛[23H")))
			lines := []byte(strings.Repeat("a line of text\r\n", 1000))
			b.SetBytes(int64(len(lines)))
			for b.Loop() {
				_, _ = term.Write(lines)
			}
		})
	}
}
