package main

import (
	"bytes"
	"image"
	"slices"
	"time"

	"github.com/jezek/xgb/xproto"
)

func (b *bench) hugeScrollback() []*table {
	result := &table{title: "A long scrollback", columns: b.keepers()}
	drag := func(among []terminal, lines int, name string) {
		b.sample(among, 1, func(t terminal) []float64 {
			s := b.open(t, lines, idleChild)
			s.fill(lines)
			before, steps := s.megabytes("VmRSS"), s.drag()
			time.Sleep(3 * rest) // It may finish in the background.
			return []float64{quantile(steps, 0.5), slices.Max(steps), s.megabytes("VmHWM") / before}
		}, result.add(name+": a step of a drag, median ms"), result.add(name+": the slowest step"), result.add(name+": peak memory / that before"))
	}
	drag(result.columns, 100_000, "100,000 lines")
	drag(b.onlySubject(), 1_000_000, "1,000,000 lines")
	b.sample(b.onlySubject(), 1, func(t terminal) []float64 {
		s := b.open(t, 1_000_000, idleChild)
		s.fill(1_000_000)
		return []float64{slices.Max(s.searchInVain())}
	}, result.add("1,000,000 lines: the slowest of ten keys in the search bar, ms"))
	return []*table{result}
}

// drag narrows the window through 40 sizes, and times each until output shows at the new size.
func (s *session) drag() (steps []float64) {
	width := s.server.Window(s.window).Bounds().Dx()
	for range 40 {
		s.clear()
		old := s.size()
		width -= 18
		steps = append(steps, milliseconds(timed(func() {
			xproto.ConfigureWindow(s.screen.conn, s.window, xproto.ConfigWindowWidth, []uint32{uint32(width)})
			for deadline := time.Now().Add(patience); s.size() == old && time.Now().Before(deadline); {
				time.Sleep(200 * time.Microsecond)
			}
			s.showMarker("")
		})))
	}
	return steps
}

// searchInVain types digits, which the text lacks, into gxterm's search bar, and times their echo.
func (s *session) searchInVain() (echoes []float64) {
	const cellWidth, cellHeight, label = 9, 18, len("Search: ")
	defer func() { s.screen.watched = image.Point{} }()
	s.screen.press(keyControl, keyShift, keyF)
	time.Sleep(settle)
	for i := range 10 {
		s.screen.watched = image.Pt((label+i)*cellWidth, (rows-1)*cellHeight+2)
		before := s.screen.probe()
		echoes = append(echoes, milliseconds(timed(func() {
			s.screen.press(key1 + byte(i))
			s.screen.waitFor("echo", func(pixels []byte) bool { return !bytes.Equal(pixels, before) })
		})))
		pause(20 * time.Millisecond)
	}
	return echoes
}
