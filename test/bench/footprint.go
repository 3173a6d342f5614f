package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// rest is how long a terminal is left alone before it counts as idle.
const rest = time.Second

// memory takes one sample of each, as these hardly vary. No peer is given a
// million lines, for which xterm would want gigabytes.
func (b *bench) memory() []*table {
	result := &table{title: "Resident memory, MB", columns: b.windowed()}
	holding := func(lines int, fields ...string) func(terminal) []float64 {
		return func(t terminal) (sizes []float64) {
			s := b.open(t, max(lines, 1000), idleChild)
			s.fill(lines)
			for _, field := range fields {
				sizes = append(sizes, s.megabytes(field))
			}
			return sizes
		}
	}
	b.sample(result.columns, 1, holding(0, "VmRSS", "RssAnon"), result.add("idle"), result.add("of that, not shared with other processes"))
	b.sample(b.keepers(), 1, holding(100_000, "VmRSS"), result.add("100,000 lines"))
	b.sample(b.onlySubject(), 1, holding(1_000_000, "VmRSS"), result.add("1,000,000 lines"))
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

// wakeUps counts the context switches of all threads of a terminal that has the focus.
func (b *bench) wakeUps() []*table {
	result := &table{title: "Idle", columns: b.windowed()}
	b.sample(result.columns, 1, func(t terminal) []float64 {
		s := b.open(t, usualScrollback, idleChild)
		s.write("\x1b[?25h")
		time.Sleep(rest)
		before := s.contextSwitches()
		time.Sleep(3 * time.Second)
		return []float64{s.contextSwitches() - before}
	}, result.add("wake-ups in 3 s"))
	return []*table{result}
}

func (s *session) contextSwitches() (sum float64) {
	threads, _ := filepath.Glob(fmt.Sprintf("/proc/%d/task/*/status", s.process.Pid))
	if len(threads) == 0 {
		s.Fatalf("the terminal has exited")
	}
	for _, status := range threads {
		sum += s.statusField(status, "voluntary_ctxt_switches") + s.statusField(status, "nonvoluntary_ctxt_switches")
	}
	return sum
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
