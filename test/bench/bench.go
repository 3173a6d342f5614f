package main

import (
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"

	"gxterm/test/xtest"
)

// bench is a run in progress.
type bench struct {
	settings
	*xtest.Scope
	server        *xtest.Server
	screen        *screen
	deadline      time.Time // no trial starts after it
	subjectFailed bool
}

// measure is a group of tables that can be asked for by name.
type measure struct {
	name   string
	tables func(*bench) []*table
}

func (m measure) String() string { return m.name }

func measures() []measure {
	return []measure{
		{"everyday", (*bench).everyday},
		{"flood", (*bench).floods},
		{"guess", (*bench).costOfGuessing},
		{"tags", (*bench).costOfTags},
		{"churn", (*bench).costOfChurn},
		{"reader", (*bench).costOfReaders},
		{"interrupt", (*bench).interrupt},
		{"start", (*bench).startUp},
		{"memory", (*bench).memory},
		{"remote", (*bench).slowLink},
		{"wire", (*bench).wire},
		{"lag", (*bench).slowServer},
		{"scrollback", (*bench).hugeScrollback},
		{"video", (*bench).video},
	}
}

// start brings up the server, and runs each terminal once so that its files
// are in memory and its caches of fonts and shaders are made.
func (b *bench) start() {
	if len(b.onlySubject()) > 0 {
		xtest.Binary(b)
	}
	b.Check(syscall.Setrlimit(syscall.RLIMIT_DATA, &syscall.Rlimit{Cur: memoryCap, Max: memoryCap}))
	b.server = xtest.StartWith(b, xtest.Options{Size: "3900x2200", Lifetime: b.limit + lifetime})
	b.deadline = time.Now().Add(b.limit)
	b.server.Lifetime = lifetime
	b.server.Setenv("WINIT_X11_SCALE_FACTOR", "1")
	b.screen = openScreen(b.Scope, b.server.Display)
	for _, t := range b.windowed() {
		err := b.Run(func() {
			s := b.open(t, usualScrollback, idleChild)
			b.makeRaw(s.tty)
			s.write("\r\n直す 🐀")
			s.within(patience, func() { b.sync(s.tty) })
			time.Sleep(settle)
		})
		if err != nil {
			b.Fatalf("%s does not run: %v", t, err)
		}
	}
}

// settle is the time that a terminal gets to finish drawing and starting up.
const settle = 200 * time.Millisecond

// windowed gives the chosen terminals.
func (b *bench) windowed() []terminal { return slices.Clone(b.terminals) }

// onlySubject gives gxterm and the baseline, if they were chosen.
func (b *bench) onlySubject() []terminal {
	return slices.DeleteFunc(slices.Clone(b.terminals), func(t terminal) bool { return t.name != subject && t.name != baseline })
}

// sample runs a trial for each terminal in turn, repeats times, and adds its
// values to the rows in order. Each round starts with another terminal. One
// that fails is marked so, and not tried again; nor is one that takes longer than longTrial.
func (b *bench) sample(among []terminal, repeats int, trial func(terminal) []float64, rows ...*row) {
	const longTrial = 5 * time.Second
	slow := map[string]bool{}
	for round := range repeats {
		for i := range among {
			t := among[(round+i)%len(among)]
			if rows[0].failed[t.name] || slow[t.name] {
				continue
			}
			var values []float64
			start := time.Now()
			if start.After(b.deadline) {
				b.Fatalf("not finished after %v; choose fewer tables, or raise -limit", b.limit)
			}
			if err := b.Run(func() { values = trial(t) }); err != nil {
				b.Logf("%s, %s: %v", rows[0].name, t, err)
				b.subjectFailed = b.subjectFailed || t.name == subject
				for _, r := range rows {
					r.failed[t.name] = true
				}
				continue
			}
			slow[t.name] = time.Since(start) > longTrial
			b.Logf("%s, %s: %.4g", rows[0].name, t, values)
			for j, value := range values {
				rows[j].samples[t.name] = append(rows[j].samples[t.name], value)
			}
		}
	}
}

// conditions describes the machine and the settings.
func (b *bench) conditions() string {
	cpus, _ := os.ReadFile("/proc/cpuinfo")
	_, model, _ := strings.Cut(string(cpus), "model name\t: ")
	model, _, _ = strings.Cut(model, "\n")
	load, _ := os.ReadFile("/proc/loadavg")
	average, _, _ := strings.Cut(string(load), " ")
	fonts := "core fonts (st and alacritty: outline)"
	if b.outline {
		fonts = "outline fonts"
	}
	return fmt.Sprintf("%d cores, %s, load average %s. Xvfb, %dx%d cells, %s. Medians of %d.\n",
		runtime.NumCPU(), strings.TrimSpace(model), average, cols, rows, fonts, b.repeats)
}
