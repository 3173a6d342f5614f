package test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/res"

	"gxterm/langtag"
	"gxterm/test/seed"
	"gxterm/test/xtest"
)

var soakTime = flag.Duration("soak", 15*time.Second, "how long TestSoak goes on")

const soakKeys = `VT100.translations: #override <Key>F1: larger-vt-font()\n<Key>F2: set-render-font(toggle)\n` +
	`<Key>F3: set-render-font(off) set-vt-font(d) string("restored")\n<Key>F4: select-all(PRIMARY)\n<Key>F5: set-language(auto)\n<Key>F6: set-language()`

// A soaker abuses one terminal in rounds, each of which ends in the same state.
type soaker struct {
	desk
	w      *xtest.Terminal
	random *rand.Rand
	x      *xgb.Conn
}

// footprint is what a terminal holds after a round.
type footprint struct{ descriptors, xResources, heapMB int }

func TestSoak(t *testing.T) {
	binary := filepath.Join(t.TempDir(), "gxterm")
	build(t, xtest.Root(), "go", "build", "-race", "-o", binary, ".")
	d := desk{xtest.StartWith(t, xtest.Options{Lifetime: *soakTime + 5*time.Minute}), t}
	d.Setenv("GODEBUG", "gctrace=1")
	d.Setenv("GXTERM_DEBUG", "1")
	d.offer("CLIPBOARD", "UTF8_STRING", bulkText(400_000))
	s := soaker{desk: d, w: d.Terminal(binary, "-fs", "10", "-xrm", "*"+soakKeys), random: seed.Rand(0)}
	var err error
	if s.x, err = xgb.NewConnDisplay(d.Display); err != nil || res.Init(s.x) != nil {
		t.Fatalf("no X-Resource: %v", err)
	}
	defer s.x.Close()

	// The pointer has one picture for text and one for links. Each is loaded at its first use
	// and kept, which in a late round would pass for a leak.
	s.w.Write("\x1b]8;;http://target/\alink\x1b]8;;\a")
	s.w.MoveTo(0, 1)
	s.w.MoveTo(0, 0)
	s.WaitFor("the link's target", func() bool { return strings.Contains(s.w.Text(), "http://target/") })

	var rounds []footprint
	for start := time.Now(); time.Since(start) < *soakTime || len(rounds) < 6; {
		from := len(s.w.Stderr())
		s.round()
		rounds = append(rounds, s.measure(s.w.Stderr()[from:]))
	}
	third := len(rounds) / 3
	early, late := least(rounds[third:2*third]), least(rounds[len(rounds)-third:])
	t.Logf("%d rounds; the middle third holds %+v, and the last %+v", len(rounds), early, late)
	if late.descriptors > early.descriptors || late.xResources > early.xResources || late.heapMB > early.heapMB+8 {
		t.Error("the terminal grows")
	}

	for line := range strings.Lines(s.w.Stderr()) {
		if strings.Contains(line, "DATA RACE") || strings.HasPrefix(line, "gxterm:") {
			t.Fatalf("stderr has %q:\n%s", line, gcLine.ReplaceAllString(s.w.Stderr(), ""))
		}
	}
	s.w.Signal(syscall.SIGABRT) // Go lists the goroutines.
	s.w.Wait()
	_, dump, _ := strings.Cut(s.w.Stderr(), "SIGABRT")
	own := strings.Count(dump, "\ncreated by ") - strings.Count(dump, "\ncreated by runtime.")
	if t.Logf("%d goroutines", own); own < 3 || own > 12 {
		t.Errorf("want 3 to 12:\n%s", dump)
	}
}

func (s *soaker) round() {
	r, w := s.random, s.w
	steps := []func(){
		func() { w.Write(countedLines(20_000, "\r\n")) },
		func() { w.Write(s.repeat(200_000, func() string { return string([]byte{byte(r.IntN(256))}) })) },
		func() { w.Write(s.repeat(5000, s.colouredWord)) },
		func() { w.Write(s.repeat(1000, s.taggedLine)) },
		func() {
			w.Write(strings.Repeat("\x1bPq#1;2;90;10;10!200~-!200~\x1b\\\x1b]8;;http://x/\a😀 link\x1b]8;;\a\r\n", 20))
		},
		func() { w.Resize(20+r.IntN(1400), 20+r.IntN(1000)) },
		func() { w.Resize(1+r.IntN(40), 1+r.IntN(40)) },
		func() { w.Key("F1") },
		func() { w.Key("F2") },
		func() { w.Key("F4", "shift+Prior", "F5") },
		func() { w.Key("ctrl+shift+f", "1", "Return", "Escape") },
		func() { w.Key("ctrl+shift+v") },
	}
	r.Shuffle(len(steps), func(i, j int) { steps[i], steps[j] = steps[j], steps[i] })
	for _, step := range steps {
		step()
		// Random bytes leave the parser anywhere, and cause replies of their own.
		w.Write("\x18\x1b\\\x1b<\x1b[64;1\"p\x1b%G\x1b[?54321$p")
		w.ReadUntil("?54321;0$y")
	}
	w.Write("\x1bc")
	w.Key("F6", "F3")
	w.ReadUntil("restored")
	s.Eventually(func() error {
		w.ResizeCells(80, 24)
		w.Write("\x1bcdone")
		if cols, rows := w.TTYSize(); cols != 80 || rows != 24 || !strings.HasPrefix(w.Text(), "done") {
			return fmt.Errorf("%dx%d cells show %q", cols, rows, w.Text())
		}
		return nil
	})
}

func (s *soaker) repeat(n int, piece func() string) string {
	var b strings.Builder
	for range n {
		b.WriteString(piece())
	}
	return b.String()
}

func (s *soaker) colouredWord() string {
	n := s.random.IntN
	return fmt.Sprintf("\x1b[%d;%dH\x1b[%d;38;2;%d;%d;%dmword\x1b[m", n(50), n(150), n(10), n(256), n(256), n(256))
}

func (s *soaker) taggedLine() string {
	n := s.random.IntN
	lang := langtag.Tag([]string{"ja", "ko", "zh", "sr", "en"}[n(5)] + "-" + string([]byte{byte('A' + n(26)), byte('A' + n(26))}))
	return withTag(lang, "直骨かな"+string(rune(0x4e00+n(20_000)))) + "\r\n"
}

// gcLine is a line of gctrace, with the live heap in MB.
var gcLine = regexp.MustCompile(`(?m)^gc .*->(\d+) MB.*\n`)

func (s *soaker) measure(stderr string) footprint {
	descriptors, _ := os.ReadDir(fmt.Sprintf("/proc/%d/fd", s.w.Pid))
	reply, err := res.QueryClientResources(s.x, uint32(s.w.ID)).Reply()
	if err != nil || len(descriptors) == 0 {
		s.t.Fatalf("the terminal is gone: %v", err)
	}
	f := footprint{descriptors: len(descriptors), heapMB: 1 << 20}
	for _, kind := range reply.Types {
		f.xResources += int(kind.Count)
	}
	for _, match := range gcLine.FindAllStringSubmatch(stderr, -1) {
		live, _ := strconv.Atoi(match[1])
		f.heapMB = min(f.heapMB, live)
	}
	return f
}

// least gives the floor of each figure. A leak raises it, and a cache in use does not.
func least(rounds []footprint) footprint {
	floor := func(figure func(footprint) int) int {
		return figure(slices.MinFunc(rounds, func(a, b footprint) int { return figure(a) - figure(b) }))
	}
	return footprint{
		floor(func(f footprint) int { return f.descriptors }),
		floor(func(f footprint) int { return f.xResources }),
		floor(func(f footprint) int { return f.heapMB }),
	}
}
