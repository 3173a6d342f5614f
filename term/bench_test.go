package term

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"syscall"
	"testing"
	"time"

	"gxterm/langtag"
)

// workload makes one line of a flood, the nth.
type workload struct {
	name, setup string
	line        func(b []byte, rng *rand.Rand, n int) []byte
}

func appendWord(b []byte, rng *rand.Rand) []byte {
	for range 2 + rng.IntN(8) {
		b = append(b, byte('a'+rng.IntN(26)))
	}
	return append(b, ' ')
}

func asciiLine(b []byte, rng *rand.Rand, _ int) []byte {
	for range 2 + rng.IntN(16) {
		b = appendWord(b, rng)
	}
	return append(b, "\r\n"...)
}

func cjkLine(b []byte, rng *rand.Rand, _ int) []byte {
	for range 5 + rng.IntN(50) {
		r := rune(0x4e00 + rng.IntN(0x5000))
		if rng.IntN(3) == 0 {
			r = rune(0x3041 + rng.IntN(0x50))
		}
		b = append(b, string(r)...)
	}
	return append(b, "\r\n"...)
}

func sgrLine(b []byte, rng *rand.Rand, _ int) []byte {
	for range 2 + rng.IntN(16) {
		switch rng.IntN(3) {
		case 0:
			b = fmt.Appendf(b, "\x1b[%dm", 30+rng.IntN(8))
		case 1:
			b = fmt.Appendf(b, "\x1b[38;5;%dm", rng.IntN(256))
		default:
			b = fmt.Appendf(b, "\x1b[38;2;%d;%d;%dm", rng.IntN(256), rng.IntN(256), rng.IntN(256))
		}
		b = appendWord(b, rng)
	}
	return append(b, "\x1b[m\r\n"...)
}

func tuiLine(b []byte, rng *rand.Rand, _ int) []byte {
	b = fmt.Appendf(b, "\x1b[%d;%dH\x1b[38;5;%dm\x1b[48;5;%dm", 1+rng.IntN(40), 1+rng.IntN(80), rng.IntN(256), rng.IntN(256))
	for range 1 + rng.IntN(4) {
		b = appendWord(b, rng)
	}
	return append(b, "\x1b[K"...)
}

// markedLine is Devanagari in which every third character has no width.
func markedLine(b []byte, rng *rand.Rand, _ int) []byte {
	for range 5 + rng.IntN(30) {
		b = append(b, string([]rune{0x915 + rng.Int32N(30), 0x915 + rng.Int32N(30), 0x941 + rng.Int32N(8), ' '})...)
	}
	return append(b, "\r\n"...)
}

// denseCell repaints the screen with new colours and three attributes for each cell.
func denseCell(b []byte, _ *rand.Rand, n int) []byte {
	if n%(120*40) == 0 {
		b = append(b, "\x1b[H"...)
	}
	return fmt.Appendf(b, "\x1b[38;5;%d;48;5;%d;1;3;4m%c", 100+n%156, 255-n%156, 'A'+n/(120*40)%26)
}

func letterLine(b []byte, _ *rand.Rand, _ int) []byte { return append(b, "y\r\n"...) }

// language returns the nth of 676 tags.
func language(n int) langtag.Tag { return langtag.Tag([]byte{byte('a' + n/26%26), byte('a' + n%26)}) }

func churnLine(b []byte, rng *rand.Rand, n int) []byte {
	return cjkLine(langtag.AppendTag(b, language(n%120)), rng, n)
}

var workloads = []workload{
	{"ascii", "", asciiLine},
	{"short", "", func(b []byte, _ *rand.Rand, n int) []byte { return fmt.Appendf(b, "%d\r\n", n) }},
	{"sgr", "", sgrLine},
	{"cjk", "", cjkLine},
	{"tagged", "", func(b []byte, rng *rand.Rand, n int) []byte {
		return cjkLine(langtag.AppendTag(b, [...]langtag.Tag{"ja", "ko", "zh-CN", "zh-TW"}[n%4]), rng, n)
	}},
	{"churn", "", churnLine},
	{"tui", "", tuiLine},
	{"region", "\x1b[5;35r\x1b[35H", asciiLine},
	{"marks", "", markedLine},
	{"dense", "\x1b[?1049h", denseCell},
	{"low-region", "\x1b[?1049h\x1b[2;40r", letterLine},
	{"high-region", "\x1b[?1049h\x1b[1;20r", letterLine},
}

func (w workload) data(size int) []byte {
	rng := rand.New(rand.NewPCG(1, 2))
	var b []byte
	for n := 0; len(b) < size; n++ {
		b = w.line(b, rng, n)
	}
	return b
}

// flood writes data in the pieces that a flood is read in.
func flood(t *Terminal, data []byte) {
	for piece := range slices.Chunk(data, 128<<10) {
		_, _ = t.Write(piece) // It never fails.
	}
}

// warmed returns a terminal whose scrollback is full of data.
func (w workload) warmed(scrollback int, data []byte) *Terminal {
	t := New(Options{Cols: 120, Rows: 40, Scrollback: scrollback})
	flood(t, []byte(w.setup))
	for range 8 + scrollback/1000 {
		flood(t, data)
	}
	return t
}

func (w workload) benchmark(b *testing.B, scrollback int) {
	data := w.data(256 << 10)
	t := w.warmed(scrollback, data)
	b.SetBytes(int64(len(data)))
	b.ReportAllocs()
	start := cpuTime(b)
	for b.Loop() {
		flood(t, data)
	}
	b.ReportMetric(float64(b.N*len(data))/1e6/(cpuTime(b)-start).Seconds(), "MB/cpu-s")
}

// cpuTime gives figures that hold on a busy machine.
func cpuTime(b *testing.B) time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		b.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

func BenchmarkFlood(b *testing.B) {
	for _, w := range workloads {
		b.Run(w.name, func(b *testing.B) { w.benchmark(b, 10_000) })
	}
}

func BenchmarkEviction(b *testing.B) {
	for _, lines := range []int{1000, 100_000} {
		b.Run(fmt.Sprint(lines), func(b *testing.B) { workload{line: churnLine}.benchmark(b, lines) })
	}
}

func filled(w workload, lines int) *Terminal {
	t := New(Options{Cols: 120, Rows: 40, Scrollback: 3 * lines})
	for data := w.data(64 << 10); t.ScreenTop() < Line(lines); {
		flood(t, data)
	}
	return t
}

func BenchmarkReflow100000Lines(b *testing.B) {
	for _, w := range []workload{workloads[0], workloads[2], workloads[4]} {
		b.Run(w.name, func(b *testing.B) {
			t := filled(w, 100_000)
			start := cpuTime(b)
			for i := 0; b.Loop(); i++ {
				t.Resize(60+60*(i%2), 40)
			}
			b.ReportMetric((cpuTime(b)-start).Seconds()*1e3/float64(b.N), "cpu-ms/op")
		})
	}
}

func BenchmarkRead100000Lines(b *testing.B) {
	t := filled(workloads[0], 100_000)
	var l LineText
	for b.Loop() {
		for n := range Line(100_000) {
			t.ReadLine(n, &l)
		}
	}
}

func BenchmarkSnapshot(b *testing.B) {
	t := filled(workloads[0], 100)
	var f Frame
	for b.Loop() {
		flood(t, []byte("a line that scrolls the screen\r\n"))
		t.Snapshot(&f, t.ScreenTop())
	}
}
