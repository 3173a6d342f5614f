package main

import (
	"fmt"
	"os"
	"path/filepath"
	"time"
)

// cost is what some work took.
type cost struct {
	elapsed          time.Duration
	terminal, server usage
}

// usage is what the kernel's scheduler has counted for all the threads of a process.
type usage struct {
	cpu     time.Duration
	wakeUps int // how often one has slept
}

func (u usage) since(before usage) usage {
	return usage{u.cpu - before.cpu, u.wakeUps - before.wakeUps}
}

func (b *bench) usageOf(pid int) (sum usage) {
	threads, _ := filepath.Glob(fmt.Sprintf("/proc/%d/task/*", pid))
	if len(threads) == 0 {
		b.Fatalf("process %d has exited", pid)
	}
	for _, thread := range threads {
		line, err := os.ReadFile(thread + "/schedstat")
		b.Check(err)
		var cpu time.Duration
		_, err = fmt.Sscan(string(line), &cpu)
		b.Check(err)
		sum.cpu += cpu
		sum.wakeUps += int(b.statusField(thread+"/status", "voluntary_ctxt_switches"))
	}
	return sum
}

// cost does some work. The CPU time includes what follows in the next moments, such as a last frame.
func (s *session) cost(work func()) cost {
	terminal, server := s.usageOf(s.process.Pid), s.usageOf(s.server.Process.Pid)
	elapsed := timed(work)
	time.Sleep(settle / 4)
	return cost{elapsed, s.usageOf(s.process.Pid).since(terminal), s.usageOf(s.server.Process.Pid).since(server)}
}

// cpu gives the terminal's and the server's CPU time for each of n parts of the work, for a row of addCPU.
func (c cost) cpu(n int, unit time.Duration) []float64 {
	each := float64(unit) * float64(n)
	return []float64{float64(c.terminal.cpu) / each, float64(c.server.cpu) / each}
}
