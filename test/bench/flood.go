package main

import (
	"bytes"
	"os"
	"syscall"
	"time"

	"github.com/creack/pty"
)

// rates are what one flood achieved, each a second.
type rates struct{ megabytes, lines, frames float64 }

func (b *bench) floods() []*table {
	speed := &table{title: "Floods, MB/s", higherIsBetter: true, charted: true, columns: b.terminals}
	frames := &table{title: "Frames a second during those floods", higherIsBetter: true, columns: b.windowed()}
	for _, w := range b.workloads {
		blocks := w.blocks()
		b.sample(b.terminals, b.repeats, func(t terminal) []float64 {
			if t.name == limit {
				return []float64{b.pour(b.drainedTTY(), blocks).megabytes}
			}
			r := b.floodOf(t, usualScrollback, w.setup, blocks)
			return []float64{r.megabytes, r.frames}
		}, speed.add(w.name), frames.add(w.name))
	}
	return []*table{speed, frames}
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
	for i := 0; time.Since(start) < b.flood; i = (i + 1) % len(blocks) {
		n, err := tty.Write(blocks[i])
		b.Check(err)
		size, lines = size+n, lines+lineCounts[i]
	}
	b.sync(tty)
	seconds := time.Since(start).Seconds()
	return rates{megabytes: float64(size) / 1e6 / seconds, lines: float64(lines) / seconds}
}

// drainedTTY gives a raw tty whose other side only reads, and answers the
// request at the end.
func (b *bench) drainedTTY() *os.File {
	master, slave, err := pty.Open()
	b.Check(err)
	defer slave.Close()
	tty := b.openBlocking(slave.Name())
	b.makeRaw(tty)
	fd := int(master.Fd())
	b.Check(syscall.SetNonblock(fd, false))
	go func() {
		defer master.Close()
		buf := make([]byte, 64<<10)
		var tail []byte
		for {
			n, err := syscall.Read(fd, buf)
			if err != nil || n == 0 {
				return
			}
			tail = append(tail[:copy(tail, tail[max(0, len(tail)-4):])], buf[max(0, n-4):n]...)
			if bytes.HasSuffix(tail, []byte("\x1b[6n")) {
				_, _ = master.WriteString("\x1b[1;1R") // If the writer has gone, the next read says so.
			}
		}
	}()
	return tty
}
