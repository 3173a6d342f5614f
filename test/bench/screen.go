package main

import (
	"image"
	"io"
	"log"
	"sync"
	"time"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/damage"
	"github.com/jezek/xgb/xproto"
	fake "github.com/jezek/xgb/xtest"

	"gxterm/test/xtest"
)

// Keycodes of Xvfb's evdev keyboard.
const (
	keyReturn  = 36
	keyControl = 37
	keyShift   = 50
	key1       = 10
	keyE       = 26
	keyF       = 41
	keyX       = 53
	keyC       = 54
)

// probeWidth and probeHeight bound the corner of the screen that is watched,
// which holds most of a terminal's first cell.
const probeWidth, probeHeight = 12, 16

// screen is the user's side: it presses keys and watches pixels.
type screen struct {
	*xtest.Scope
	conn    *xgb.Conn
	root    xproto.Window
	watched image.Point // the corner of the watched pixels
	damage  damage.Damage
	damaged chan struct{}
}

func openScreen(sc *xtest.Scope, display string) *screen {
	xgb.Logger = log.New(io.Discard, "", 0)
	conn, err := xgb.NewConnDisplay(display)
	sc.Check(err)
	sc.Cleanup(conn.Close)
	info := xproto.Setup(conn).DefaultScreen(conn)
	s := &screen{Scope: sc, conn: conn, root: info.Root, damaged: make(chan struct{}, 1)}
	s.Check(fake.Init(conn))
	s.Check(damage.Init(conn))
	_, err = damage.QueryVersion(conn, 1, 1).Reply()
	s.Check(err)
	s.damage, err = damage.NewDamageId(conn)
	s.Check(err)
	s.Check(damage.CreateChecked(conn, s.damage, xproto.Drawable(s.root), damage.ReportLevelNonEmpty).Check())
	// Xvfb draws the pointer in software, which would slow whatever lies under it.
	xproto.WarpPointer(conn, 0, s.root, 0, 0, 0, 0, int16(info.WidthInPixels-1), int16(info.HeightInPixels-1))
	go s.listen()
	return s
}

func (s *screen) listen() {
	for {
		event, err := s.conn.WaitForEvent()
		if event == nil && err == nil {
			return
		}
		if _, ok := event.(damage.NotifyEvent); ok {
			select {
			case s.damaged <- struct{}{}:
			default:
			}
		}
	}
}

// rearm asks for one report of the next drawing.
func (s *screen) rearm() { damage.Subtract(s.conn, s.damage, 0, 0) }

// probe gives the watched pixels, four bytes each: blue, green, red and one unused.
func (s *screen) probe() []byte {
	reply, err := xproto.GetImage(s.conn, xproto.ImageFormatZPixmap, xproto.Drawable(s.root),
		int16(s.watched.X), int16(s.watched.Y), probeWidth, probeHeight, ^uint32(0)).Reply()
	s.Check(err)
	return reply.Data
}

// waitFor returns when the watched pixels pass the test. It looks only after
// something was drawn, so it takes no time from the terminal.
func (s *screen) waitFor(what string, test func(pixels []byte) bool) {
	deadline := time.After(patience)
	for s.rearm(); !test(s.probe()); s.rearm() {
		select {
		case <-s.damaged:
		case <-deadline:
			s.Fatalf("no %s on the screen after %v", what, patience)
		}
	}
}

// marker paints the first cells red, and hides the cursor.
const marker = "\x1b[?25l\x1b[H\x1b[41m    \x1b[m"

func showsMarker(pixels []byte) bool {
	p := pixels[4*(probeHeight/2*probeWidth+probeWidth/2):]
	return int(p[2]) > int(max(p[0], p[1]))+50
}

func lacksMarker(pixels []byte) bool { return !showsMarker(pixels) }

// press puts keys down in order and lets them go.
func (s *screen) press(keys ...byte) {
	for _, kind := range []byte{xproto.KeyPress, xproto.KeyRelease} {
		for _, key := range keys {
			fake.FakeInput(s.conn, kind, key, 0, 0, 0, 0, 0)
		}
	}
}

// lastDrawing runs f, and gives the time from its start until the last drawing before a long silence.
func (s *screen) lastDrawing(f func()) (last time.Duration) {
	const silence = 400 * time.Millisecond
	s.forgetDamage()
	start := time.Now()
	f()
	for wait := patience; time.Since(start) < patience; wait = silence {
		select {
		case <-s.damaged:
			last = time.Since(start)
			s.rearm()
		case <-time.After(wait):
			if last > 0 {
				return last
			}
		}
	}
	s.Fatalf("the drawing did not start and end within %v", patience)
	return 0
}

func (s *screen) forgetDamage() {
	s.probe()
	select {
	case <-s.damaged:
	default:
	}
	s.rearm()
}

// frameGap is how long drawing counts as part of the frame that it follows.
// So a terminal that draws all the time scores about 120 frames a second.
const frameGap = 8 * time.Millisecond

// countFrames runs f and counts the frames drawn meanwhile.
func (s *screen) countFrames(f func()) (frames int) {
	s.forgetDamage()
	done := make(chan struct{})
	var counter sync.WaitGroup
	defer counter.Wait()
	defer close(done)
	counter.Go(func() {
		for {
			select {
			case <-done:
				return
			case <-s.damaged:
				frames++
				time.Sleep(frameGap)
				s.rearm()
			}
		}
	})
	f()
	return
}
