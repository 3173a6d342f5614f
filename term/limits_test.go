package term

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"gxterm/internal/graphics/gallery"
)

func TestParametersStopAt65535(t *testing.T) {
	start(t, 80, 2).write("x␛[4294967297b").cursorIs(2, 65536%80+1)
	for final := range strings.FieldsSeq("@ A B C D E F I L M P S T X Z a e '} '~") {
		var screens [2]string
		for i, n := range []string{"99999999999", "65535"} {
			f := start(t, 80, 3).write("one\r\ntwo\b␛[" + n + final + "!")
			screens[i] = f.draw(f.FirstLine(), f.LastLine(), showText)
		}
		if screens[0] != screens[1] {
			t.Errorf("CSI %s: a huge count gives %q, and 65535 gives %q", final, screens[0], screens[1])
		}
	}
}

func TestAStringPastItsLimitIsDroppedWhole(t *testing.T) {
	title := "old"
	f := start(t, 10, 1, allowAll, func(o *Options) { o.Hooks.Title = func(s string) { title = s } })
	long := strings.Repeat("x", maxString)
	f.write("a␛]2;" + long + "\ab␛P$q" + long + "x␛\\c␛_" + long + long + "␛\\d").screenIs("abcd")
	f.replied("")
	f.expect("title", title, "old")
}

func heapInUse() int {
	var m runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&m)
	return int(m.HeapAlloc)
}

func TestAMillionOfAnythingTakeBoundedMemory(t *testing.T) {
	// Each overwrites one place, so that nothing scrolls away.
	for name, format := range map[string]string{
		"marks":          "%.0s%.0s%.0s\u0303",
		"tag characters": "%.0s%.0s%.0s\U000e0061",
		"colours":        "\r\x1b[38;2;%s;%s;%smx",
		"links":          "\r\x1b]8;;http://example.org/%s/%s/%s\ax",
		"images":         "\r\x1bPq#1;2;%s;%s;%s~\x1b\\",
	} {
		count, limit := 1_000_000, 512<<10 // less than a byte for each
		switch name {
		case "links":
			limit = 4 * maxLinkMemory
		case "images":
			count, limit = 100_000, gallery.MaxMemory
		}
		f := start(t, 80, 24).write("a\U000e0001")
		before := heapInUse()
		var input []byte
		for i := range count {
			if input = fmt.Appendf(input, format, fmt.Sprint(i%100), fmt.Sprint(i/100%100), fmt.Sprint(i/10000)); i%1000 == 999 {
				flood(f.Terminal, input)
				input = input[:0]
			}
		}
		if grown := heapInUse() - before; grown > limit {
			t.Errorf("%s: memory grew by %d bytes", name, grown)
		}
		if c := f.write("\r␛[38;2;1;2;3;44my").cell(1); c.Rune != 'y' || c.Style != (Style{Fg: DirectColor(RGB{1, 2, 3}), Bg: IndexedColor(4)}) {
			t.Errorf("%s: later text is %+v", name, c)
		}
	}
}

func TestAFloodOfLinesAllocatesNothing(t *testing.T) {
	f := start(t, 80, 24)
	input := []byte(strings.Repeat(expand("plain text, ␛[31mred␛[m and ⟨ja⟩日本語⟨⟩\r\n"), 1000))
	flood(f.Terminal, input)
	if n := testing.AllocsPerRun(10, func() { flood(f.Terminal, input) }); n > 0 {
		t.Errorf("%v allocations in 1000 lines", n)
	}
}
