package main

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"time"
)

// rest is how long a terminal is left alone before it counts as idle.
const rest = time.Second

// memory takes one sample of each, as these hardly vary. No peer is given a
// million lines, for which xterm would want gigabytes.
func (b *bench) memory() []*table {
	result := &table{title: "At rest", columns: b.windowed()}
	b.sample(result.columns, 1, func(t terminal) []float64 {
		s := b.open(t, 1000, idleChild)
		s.write("\x1b[?25h")
		s.fill(0)
		wakeUps := s.cost(func() { time.Sleep(2 * time.Second) }).terminal.wakeUps
		return []float64{float64(wakeUps), s.megabytes("VmRSS"), s.megabytes("RssAnon")}
	}, result.add("wake-ups in 2 idle seconds"), result.add("resident when idle, MB"), result.add("the unshared part of that"))
	holding := func(lines int) func(terminal) []float64 {
		return func(t terminal) []float64 {
			s := b.open(t, lines, idleChild)
			s.fill(lines)
			return []float64{s.megabytes("VmRSS")}
		}
	}
	b.sample(b.keepers(), 1, holding(100_000), result.add("with 100,000 lines, MB"))
	b.sample(b.onlySubject(), 1, holding(1_000_000), result.add("with 1,000,000 lines, MB"))
	return []*table{result}
}

// keepers gives the chosen terminals that can hold a long scrollback.
func (b *bench) keepers() []terminal {
	return slices.DeleteFunc(b.windowed(), func(t terminal) bool { return t.maxScrollback < 100_000 })
}

// fill writes lines of words, and lets the terminal come to rest.
func (s *session) fill(lines int) {
	blocks := asciiWorkload().blocks()
	s.makeRaw(s.tty)
	s.within(2*patience, func() {
		for i, written := 0, 0; written < lines; i = (i + 1) % len(blocks) {
			s.write(string(blocks[i]))
			written += countLines(blocks[i])
		}
		s.sync(s.tty)
	})
	time.Sleep(rest)
}

// megabytes reads a figure of the terminal's memory, such as VmRSS.
func (s *session) megabytes(name string) float64 {
	return s.statusField(fmt.Sprintf("/proc/%d/status", s.process.Pid), name) * 1024 / 1e6
}

// statusField reads a number from a status file of proc(5).
func (b *bench) statusField(path, name string) (value float64) {
	status, err := os.ReadFile(path)
	b.Check(err)
	_, after, _ := strings.Cut(string(status), "\n"+name+":")
	_, err = fmt.Sscan(after, &value)
	b.Check(err)
	return value
}
