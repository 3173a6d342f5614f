package main

import (
	"cmp"
	"os"
	"time"
)

// rates are what one flood achieved, each a second.
type rates struct{ megabytes, lines, frames float64 }

// flood is a workload that is ready to be written.
type flood struct {
	name, setup string
	blocks      func() [][]byte
}

func (f flood) String() string { return f.name }

// floods writes to a raw tty, which passes bytes on faster than any real program makes them.
func (b *bench) floods() []*table {
	var all []flood
	for _, w := range workloads() {
		all = append(all, flood{w.name, w.setup, w.blocks})
	}
	all = append(all, b.outsideFloods()...)
	chosen, err := pick(all, cmp.Or(b.workloads, names(all)))
	b.Check(err)
	result := &table{title: "Raw floods, MB/s (frames a second)", higherIsBetter: true, columns: b.terminals}
	for _, f := range chosen {
		blocks := f.blocks()
		b.sample(b.terminals, b.repeats, func(t terminal) []float64 {
			r := b.floodOf(t, usualScrollback, f.setup, blocks)
			return []float64{r.megabytes, r.frames}
		}, result.addPair(f.name, "%s (%s)")...)
	}
	return []*table{result}
}

func (b *bench) costOfGuessing() []*table {
	result := &table{title: "-lang auto against -lang ja", columns: b.onlySubject()}
	for _, w := range []workload{asciiWorkload(), cjkWorkload()} {
		blocks := w.blocks()
		b.sample(result.columns, b.repeats, func(t terminal) []float64 {
			without, with := b.floodOf(t, usualScrollback, "", blocks), b.floodOf(t.with("-lang", "auto"), usualScrollback, "", blocks)
			return []float64{with.megabytes / without.megabytes}
		}, result.add(w.name+", ratio of MB/s"))
	}
	return []*table{result}
}

// costOfTags floods each terminal twice, since the first flood also loads the
// fonts of three more languages. It compares lines too, since tags make a line longer.
func (b *bench) costOfTags() []*table {
	result := &table{title: "Tagged text against the same text untagged", columns: b.onlySubject()}
	plain, tagged := cjkWorkload().blocks(), taggedWorkload().blocks()
	b.sample(result.columns, b.repeats, func(t terminal) []float64 {
		without, with := b.floodsOf(t, usualScrollback, "", plain, 2), b.floodsOf(t, usualScrollback, "", tagged, 2)
		return []float64{with[0].megabytes / without[0].megabytes, with[1].megabytes / without[1].megabytes, with[1].lines / without[1].lines}
	}, result.add("first flood, ratio of MB/s"), result.add("second flood, ratio of MB/s"), result.add("second flood, ratio of lines a second"))
	return []*table{result}
}

func (b *bench) costOfChurn() []*table {
	result := &table{title: "A new language on every line", columns: b.onlySubject()}
	blocks := churnWorkload().blocks()
	b.sample(result.columns, b.repeats, func(t terminal) []float64 {
		short, long := b.floodOf(t, 1000, "", blocks), b.floodOf(t, 100_000, "", blocks)
		return []float64{short.megabytes, long.megabytes, short.megabytes / long.megabytes}
	}, result.add("1,000 lines of scrollback, MB/s"), result.add("100,000 lines, MB/s"), result.add("ratio of the costs"))
	return []*table{result}
}

func (b *bench) floodOf(t terminal, scrollback int, setup string, blocks [][]byte) rates {
	return b.floodsOf(t, scrollback, setup, blocks, 1)[0]
}

// floodsOf floods a terminal of its own, which is gone when it returns.
func (b *bench) floodsOf(t terminal, scrollback int, setup string, blocks [][]byte, times int) []rates {
	all := make([]rates, times)
	b.Check(b.Run(func() {
		s := b.open(t, scrollback, idleChild)
		b.makeRaw(s.tty)
		s.clear()
		s.write("\x1b[?25h" + setup)
		for i := range all {
			var elapsed time.Duration
			frames := b.screen.countFrames(func() {
				s.within(b.flood+patience/2, func() { elapsed = timed(func() { all[i] = b.pour(s.tty, blocks) }) })
			})
			all[i].frames = float64(frames) / elapsed.Seconds()
		}
	}))
	return all
}

// pour writes blocks for the length of a flood, and then waits until the
// reader has caught up.
func (b *bench) pour(tty *os.File, blocks [][]byte) rates {
	var lineCounts []int
	for _, block := range blocks {
		lineCounts = append(lineCounts, countLines(block))
	}
	var size, lines int
	start := time.Now()
	for i := 0; time.Since(start) < b.flood && size < floodCap; i = (i + 1) % len(blocks) {
		n, err := tty.Write(blocks[i])
		b.Check(err)
		size, lines = size+n, lines+lineCounts[i]
	}
	b.sync(tty)
	seconds := time.Since(start).Seconds()
	return rates{megabytes: float64(size) / 1e6 / seconds, lines: float64(lines) / seconds}
}
