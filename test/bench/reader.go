package main

import (
	"time"

	"gxterm/test/readers"
)

// costOfReaders measures what it costs to wait for a screen reader, and to have one.
func (b *bench) costOfReaders() []*table {
	waiting := &table{title: "With no screen reader (and with accessibility: false)", columns: b.onlySubject()}
	const pair = "%s (%s)"
	start, wakeUps, memory := waiting.addPair("start-up, ms", pair), waiting.addPair("wake-ups in an idle second", pair), waiting.addPair("unshared memory, MB", pair)
	b.sample(waiting.columns, b.repeats, func(t terminal) []float64 {
		readers.Start(b, b.server).Launch()
		return append(b.idleCost(t), b.idleCost(t.with("-xrm", "*accessibility: false"))...)
	}, start[0], wakeUps[0], memory[0], start[1], wakeUps[1], memory[1])

	read := &table{title: "A flood with a screen reader, against one without", columns: b.onlySubject()}
	for _, w := range []workload{asciiWorkload(), cjkWorkload()} {
		blocks := w.blocks()
		b.sample(read.columns, b.repeats, func(t terminal) []float64 {
			without := b.floodOf(t, usualScrollback, "", blocks)
			with, events := b.floodWithReader(t, blocks)
			return []float64{with.megabytes / without.megabytes, float64(events)}
		}, read.addPair(w.name+", ratio of MB/s (events)", pair)...)
	}
	return []*table{waiting, read}
}

// idleCost gives the start-up time of a terminal of its own, and then its wake-ups and unshared memory.
func (b *bench) idleCost(t terminal) (values []float64) {
	b.Check(b.Run(func() {
		s := b.open(t, usualScrollback, idleChild)
		time.Sleep(rest)
		wakeUps := s.cost(func() { time.Sleep(time.Second) }).terminal.wakeUps
		values = []float64{milliseconds(s.startup), float64(wakeUps), s.megabytes("RssAnon")}
	}))
	return values
}

// floodWithReader floods a terminal while a client of pyatspi listens, and counts the events that the client gets.
func (b *bench) floodWithReader(t terminal, blocks [][]byte) (r rates, events int) {
	desktop := readers.Start(b, b.server)
	desktop.Launch()
	desktop.Enable(true)
	client := desktop.Client()
	s := b.open(t, usualScrollback, idleChild)
	b.makeRaw(s.tty)
	s.clear()
	s.write("\x1b[?25h")
	client.WaitEvent("object:state-changed:focused", "terminal", "")
	client.Forget()
	s.within(b.flood+patience/2, func() { r = b.pour(s.tty, blocks) })
	time.Sleep(settle)
	return r, len(client.Events("object:"))
}
