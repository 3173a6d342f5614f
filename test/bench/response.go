package main

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"time"
)

// pause waits for d and up to one frame more, so that an action falls at a
// random point of any timer that the terminal has.
func pause(d time.Duration) { time.Sleep(d + rand.N(17*time.Millisecond)) }

// echoTime presses a key, which the tty echoes into the first cell, and gives
// the time until that cell's pixels have changed.
func (s *session) echoTime(quiet time.Duration) time.Duration {
	blank := s.screen.probe()
	pause(quiet)
	elapsed := timed(func() {
		s.screen.press(keyX)
		s.screen.waitFor("echo", func(pixels []byte) bool { return !bytes.Equal(pixels, blank) })
	})
	s.write("\r\x1b[K")
	s.screen.waitFor("blank cell", func(pixels []byte) bool { return bytes.Equal(pixels, blank) })
	return elapsed
}

func (b *bench) keyToPixel(result *table, size windowSize) {
	b.sample(result.columns, b.repeats, func(t terminal) []float64 {
		s := b.openSized(t, size, idleChild)
		s.clear()
		time.Sleep(settle)
		times := make([]float64, b.keys)
		for i := range times {
			times[i] = milliseconds(s.echoTime(20 * time.Millisecond))
		}
		return []float64{quantile(times, 0.5), quantile(times, 0.95)}
	}, result.add("key to pixel, median, ms"), result.add("its 95th percentile"))
}

// interrupt lets cat flood a cooked tty, as a user would, and times Ctrl+C up
// to the shell's next output on the screen.
func (b *bench) interrupt() []*table {
	result := &table{title: "Ctrl+C in a flood, ms", columns: b.windowed()}
	text := prose()
	b.server.WriteFile("prose", text)
	script := fmt.Sprintf(`trap 'printf %%s "$1"; %s' INT; read go; cat%s`, idleChild, strings.Repeat(" prose", floodCap/len(text)))
	b.sample(result.columns, b.repeats, func(t terminal) []float64 {
		b.open(t, usualScrollback, script)
		time.Sleep(settle)
		b.screen.press(keyReturn)
		b.screen.waitFor("flood", lacksMarker)
		pause(settle)
		return []float64{milliseconds(timed(func() {
			b.screen.press(keyControl, keyC)
			b.screen.waitFor("end of the flood", showsMarker)
		}))}
	}, result.add("key to prompt"))
	return []*table{result}
}

func (b *bench) startUp() []*table {
	result := &table{title: "Start-up, ms", columns: b.windowed()}
	b.sample(result.columns, 2*b.repeats+1, func(t terminal) []float64 {
		time.Sleep(settle / 4) // The server is still freeing what the last terminal had.
		return []float64{milliseconds(b.open(t, usualScrollback, idleChild).startup)}
	}, result.add("exec to first output"))
	return []*table{result}
}

// slowLink counts the round trips of start-up on the wire. Those of typing and
// scrolling follow from how much longer they take than the link's own delay.
func (b *bench) slowLink() []*table {
	const roundTrip = 50 * time.Millisecond
	result := &table{title: "Over a link with a round trip of 50 ms", columns: b.windowed()}
	extraTrips := func(least time.Duration, action func() time.Duration) float64 {
		var trips []float64
		for range 5 {
			trips = append(trips, math.Floor(float64(action()-least)/float64(roundTrip)))
		}
		return max(0, quantile(trips, 0.5))
	}
	b.sample(result.columns, 1, func(t terminal) []float64 {
		relay := b.server.Relay(roundTrip)
		b.useDisplay(relay.Display)
		s := b.open(t, usualScrollback, idleChild)
		starting := float64(relay.RoundTrips())
		s.clear()
		time.Sleep(10 * roundTrip)
		typing := extraTrips(roundTrip, func() time.Duration { return s.echoTime(2 * roundTrip) })
		scrolling := extraTrips(roundTrip/2, func() time.Duration {
			defer s.clear()
			pause(2 * roundTrip)
			return s.showMarker(fmt.Sprintf("\x1b[%dH%s", rows, strings.Repeat("a line of text\n", 10)))
		})
		return []float64{starting, milliseconds(s.startup), typing, scrolling}
	}, result.add("round trips to start"), result.add("ms to start"), result.add("round trips added to a key"), result.add("round trips added to scrolling"))
	return []*table{result}
}
