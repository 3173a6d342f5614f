package main

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"time"

	"gxterm/test/xtest"
)

// xtermLike gives the chosen terminals that take xterm's -geometry.
func (b *bench) xtermLike() []terminal {
	return slices.DeleteFunc(b.windowed(), func(t terminal) bool { return t.name == "st" || t.name == "alacritty" })
}

// useDisplay has the terminals of the current trial open on another display.
func (b *bench) useDisplay(name string) {
	b.server.Setenv("DISPLAY", name)
	b.Cleanup(func() { b.server.Setenv("DISPLAY", b.server.Display) })
}

// slowServer scrolls a large window on a server that draws with software GL and
// runs a quarter of the time, and measures how far the picture is behind at the end.
func (b *bench) slowServer() []*table {
	result := &table{title: "A slow server", columns: b.xtermLike()}
	b.sample(result.columns, b.repeats, func(t terminal) []float64 {
		server := b.startXephyr()
		s := b.launch(t.with("-geometry", "210x59+0+0"), usualScrollback, idleChild)
		s.clear()
		s.write(strings.Repeat("\n", 59))
		b.throttle(server)
		for i, start := 0, time.Now(); i < 4*80; i++ {
			s.write(fmt.Sprintln("line", i))
			time.Sleep(time.Until(start.Add(time.Duration(i) * time.Second / 80)))
		}
		return []float64{milliseconds(s.showMarker(""))}
	}, result.add("the picture is behind by, ms"))
	return []*table{result}
}

// startXephyr starts a server in the screen's corner, for the rest of the trial.
func (b *bench) startXephyr() *xtest.Process {
	number, announce, err := os.Pipe()
	b.Check(err)
	defer number.Close()
	cmd := b.server.Command("Xephyr", "-displayfd", "3", "-glamor", "-noreset", "-nolisten", "tcp", "-screen", "1920x1080")
	cmd.ExtraFiles = []*os.File{announce}
	server := b.server.SpawnCommand(cmd)
	announce.Close()
	line, err := bufio.NewReader(number).ReadString('\n')
	if err != nil {
		b.Fatalf("Xephyr did not start: %s", server.Stderr())
	}
	b.useDisplay(":" + strings.TrimSpace(line))
	return server
}

// throttle lets a process run a quarter of the time, for the rest of the trial.
func (b *bench) throttle(p *xtest.Process) {
	var stop atomic.Bool
	var running sync.WaitGroup
	running.Go(func() {
		for !stop.Load() {
			p.Signal(syscall.SIGSTOP)
			time.Sleep(15 * time.Millisecond)
			p.Signal(syscall.SIGCONT)
			time.Sleep(5 * time.Millisecond)
		}
	})
	b.Cleanup(func() {
		stop.Store(true)
		running.Wait()
	})
}

// wire counts the bytes between the terminal and the server.
func (b *bench) wire() []*table {
	result := &table{title: "On the wire, KB", columns: b.xtermLike()}
	text := b.server.WriteFile("text", prose())
	page := bytes.Join(bytes.SplitAfter(cjkWorkload().blocks()[0], []byte("\n"))[:rows-1], nil)
	b.sample(result.columns, 1, func(t terminal) []float64 {
		relay, counted := b.server.Relay(0), 0
		sinceLast := func() float64 {
			time.Sleep(rest)
			before := counted
			counted = relay.Bytes()
			return float64(counted-before) / 1000
		}
		b.useDisplay(relay.Display)
		s := b.open(t, usualScrollback, "read go; exec vim -u NONE -i NONE -n "+text)
		starting := sinceLast()
		s.write("\x1b[H\x1b[2J" + string(page))
		paging := sinceLast()
		b.screen.press(keyReturn)
		sinceLast()
		for range rows {
			b.screen.press(keyControl, keyE)
			time.Sleep(30 * time.Millisecond)
		}
		return []float64{starting, paging, sinceLast()}
	}, result.add("start-up"), result.add("a page of CJK"), result.add("vim scrolls 40 lines, one by one"))
	return []*table{result, b.missingCharacter()}
}

func (b *bench) missingCharacter() *table {
	result := &table{title: "A character that no font has, at 10 Mbit/s and 40 ms", columns: b.onlySubject()}
	b.sample(result.columns, 1, func(t terminal) []float64 {
		b.server.OnlyFonts(xtest.DejaVu)
		defer b.server.OnlyFonts(xtest.UsualFonts...)
		relay := b.server.Relay(40 * time.Millisecond)
		relay.Limit(10_000_000)
		b.useDisplay(relay.Display)
		s := b.open(t, usualScrollback, idleChild)
		s.clear()
		time.Sleep(rest)
		before, wait := relay.Bytes(), s.showMarker("\n\uf1d3")
		time.Sleep(3 * rest)
		return []float64{milliseconds(wait), float64(relay.Bytes()-before) / 1000}
	}, result.add("until the rest of the screen shows, ms"), result.add("KB"))
	return result
}
