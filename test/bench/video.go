package main

import (
	"fmt"
	"image"
	"math"
	"slices"
	"time"

	"golang.org/x/sys/unix"

	"gxterm/test/video"
)

const (
	// A film ends at whichever limit comes first.
	filmFrames, filmTime = 45, 2 * time.Second
	filmKeys             = 5
	// The window has room for a frame below the marker's row.
	filmCols, filmRows = 144, 43
)

func kittyArgs(bool, int) []string {
	return []string{"--config", "NONE", "-o", "font_family=" + face, "-o", "font_size=11.25", "-o", "remember_window_size=no",
		"-o", fmt.Sprintf("initial_window_width=%dc", filmCols), "-o", fmt.Sprintf("initial_window_height=%dc", filmRows)}
}

// video plays a film by each protocol, as fast as the terminal takes it, beside the terminal that defines the protocol.
func (b *bench) video() []*table {
	geometry := []string{"-geometry", fmt.Sprintf("%dx%d+0+0", filmCols, filmRows)}
	var ours []terminal
	for _, t := range b.onlySubject() {
		ours = append(ours, t.with(geometry...))
	}
	xterm := terminal{"xterm", "xterm", math.MaxInt, xtermArgs}.with(geometry...).with(
		"-ti", "vt340", "-xrm", "*numColorRegisters: 256", "-xrm", "*maxGraphicSize: 1400x800")
	kitty := terminal{"kitty", "kitty", math.MaxInt, kittyArgs}

	title := fmt.Sprintf("Video at %dx%d", video.Width, video.Height)
	rates := &table{title: title + ", frames taken a second (drawings)", higherIsBetter: true, columns: append(slices.Clone(ours), xterm, kitty)}
	costs := &table{title: title + ", ms", columns: rates.columns}
	for _, p := range []struct {
		name   string
		encode func(n int) []byte
		peer   terminal
	}{{"sixel", video.Sixel, xterm}, {"kitty's protocol", video.Kitty, kitty}} {
		var frames []string
		for n := range 3 {
			frames = append(frames, "\x1b[2H"+string(p.encode(n)))
		}
		b.sample(append(slices.Clone(ours), p.peer), b.repeats, func(t terminal) []float64 {
			s := b.focus(b.launch(t, usualScrollback, idleChild), image.Pt(filmCols, filmRows))
			b.makeRaw(s.tty)
			s.clear()
			time.Sleep(settle)
			return append(s.play(frames), s.keyDuring(frames))
		}, slices.Concat(rates.addPair(p.name, "%s (%s)"), costs.addCPU(p.name+", CPU for a frame"), []*row{costs.add("key to pixel meanwhile")})...)
	}
	return []*table{rates, costs}
}

// play gives the frames taken and the drawings made in a second, and the CPU time for a frame.
func (s *session) play(frames []string) []float64 {
	var played, drawings int
	c := s.cost(func() {
		drawings = s.screen.countFrames(func() {
			s.within(patience, func() {
				for start := time.Now(); played < filmFrames && time.Since(start) < filmTime; played++ {
					s.write(frames[played%len(frames)])
				}
				s.sync(s.tty)
			})
		})
	})
	seconds := c.elapsed.Seconds()
	return append([]float64{float64(played) / seconds, float64(drawings) / seconds}, c.cpu(played, time.Millisecond)...)
}

// keyDuring gives the median milliseconds from a key to the answer of a player that looks for keys between frames.
func (s *session) keyDuring(frames []string) float64 {
	var times []float64
	s.within(patience, func() {
		for start := time.Now(); len(times) < filmKeys && time.Since(start) < filmTime; s.clear() {
			s.write(frames[0])
			times = append(times, milliseconds(timed(func() {
				s.screen.press(keyX)
				for n := 1; n < filmKeys && !s.hasInput(); n++ {
					s.write(frames[n%len(frames)])
				}
				_, err := s.tty.Read(make([]byte, 64))
				s.Check(err)
				s.showMarker("")
			})))
		}
	})
	return quantile(times, 0.5)
}

func (s *session) hasInput() bool {
	n, err := unix.IoctlGetInt(int(s.tty.Fd()), unix.TIOCINQ)
	s.Check(err)
	return n > 0
}
