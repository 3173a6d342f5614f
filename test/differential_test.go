package test

import (
	"flag"
	"fmt"
	"image"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"gxterm/test/xtest"
)

var differentialCases = flag.Int("differential", 150, "random cases for each kind of input that is compared with xterm")

const diffCols, diffRows = 12, 6

// A vocabulary is the pieces that random input is made of. In a piece, each N
// becomes a small number or nothing.
type vocabulary []string

func (v vocabulary) draw(r *rand.Rand) (pieces []string) {
	for range 5 + r.IntN(30) {
		piece := v[r.IntN(len(v))]
		for strings.Contains(piece, "N") {
			number := ""
			if n := r.IntN(diffCols+4) - 1; n >= 0 {
				number = strconv.Itoa(n / (1 + r.IntN(2)))
			}
			piece = strings.Replace(piece, "N", number, 1)
		}
		pieces = append(pieces, strings.NewReplacer("␛", "\x1b", "␣", " ").Replace(piece))
	}
	return pieces
}

// What these leave out is under "Deliberate differences" in docs/control-sequences.md.
const (
	diffText   = "a bc def ghijk lmnopqrstuvwxyz 0123456789 x␣y éñ "
	diffMotion = "␛[NA ␛[NB ␛[NC ␛[ND ␛[NE ␛[NF ␛[NG ␛[N;NH ␛[N;Nf ␛[N` ␛[Na ␛[Nd ␛[Ne ␛D ␛E ␛M ␛7 ␛8 ␛H ␛[Ng ␛[NI ␛[NG␛[NZ "
	diffEdit   = "␛[N@ ␛[NP ␛[NL ␛[NM ␛[NX ␛[NS ␛[NT ␛[J ␛[1J ␛[2J ␛[K ␛[1K ␛[2K z␛[Nb "
	diffModes  = "␛[4h ␛[4h ␛[4l ␛[N;Nr ␛[r ␛[?6h ␛[?6l ␛[?7h ␛[?7l ␛[20h ␛[20l ␛[?47h ␛[?47l ␛[?1047l ␛[?1049h ␛[?1049l ␛[!p ␛#8 "
	diffStyles = "␛[m ␛[1m ␛[7m ␛[22m ␛[27m ␛[31m ␛[42m ␛[94m ␛[38;5;200m ␛[48;2;1;99;200m ␛[39m ␛[49m ␛(0 ␛(B ␛)0 "
	diffSides  = "␛[?69h␛[N;Ns ␛[?69h␛[3;9s ␛[?69l ␛[N'} ␛[N'~ ␛6 ␛9 ␛[N␣@ ␛[N␣A "
	diffAreas  = `␛[N;N;N;N$z ␛[0"q␛[N;N;N;N${ ␛[42;N;N;N;N$x ␛[N;N;N;N;1;N;N$v ␛[1"q ␛[1"q ␛[0"q␛[?J ␛[0"q␛[?1J ␛[0"q␛[?2J ␛[0"q␛[?K ␛[0"q␛[?1K ␛[0"q␛[?2K `
)

func TestRandomInputGivesXtermsScreenAndCursor(t *testing.T) {
	for _, kind := range []struct{ name, pieces string }{
		{"editing", diffMotion + diffEdit},
		{"modes", diffMotion + diffEdit + diffModes},
		{"colours", strings.Replace(diffMotion, "␛8", "", 1) + diffEdit + diffStyles + diffStyles},
		{"side margins", diffMotion + diffEdit + diffSides + diffSides + "␛[N;Nr"},
		{"rectangles and protection", diffMotion + diffEdit + diffAreas + diffAreas},
		{"reverse wrap", diffMotion + "␛[?45h ␛[?45h ␛[?45l ␛[?7l ␛[?7h ␛[N;Nr"},
		{"wide and combining", diffMotion + "直 骨海 直骨海角 q\u0303 ␛[N@ ␛[NP ␛[NX ␛[1K ␛[K ␛[J ␛[NL ␛[NM"},
	} {
		t.Run(kind.name, func(t *testing.T) {
			words := append(strings.Fields(strings.Repeat(diffText, 3)+kind.pieces), "\r", "\n", "\r\n", "\b", "\b", "\t", "\x0e", "\x0f")
			pair := newDiffPair(xtest.Start(t))
			for seed := range uint64(*differentialCases) {
				pieces := vocabulary(words).draw(rand.New(rand.NewPCG(seed, 0)))
				if err := pair.compare(pieces, xtest.Patience); err != nil {
					t.Fatalf("seed %d, %q: %v\nThese are enough: %q", seed, pieces, err, pair.shrink(pieces))
				}
			}
		})
	}
}

type diffPair struct{ ours, xterm *xtest.Terminal }

func newDiffPair(s *xtest.Server) diffPair {
	args := func(position string) []string {
		return []string{"-geometry", fmt.Sprintf("%dx%d%s", diffCols, diffRows, position), "-fw", fontJa, "-xrm", "*allowWindowOps: true"}
	}
	s.Root().MoveToPixel(image.Pt(1500, 1100))
	return diffPair{s.Gxterm(args("+0+0")...), s.Xterm(append(args("+0+300"), "+j")...)}
}

// compare resets both terminals, writes the pieces, and waits for equal pixels.
func (p diffPair) compare(pieces []string, patience time.Duration) error {
	// xterm's RIS keeps the alternate screen's text and saved cursor.
	const reset = "\x1b[?47h\x1bc\x1b[?47h\x1b7\x1b[2J\x1b[?47l\x1bc"
	const hideCursor, redraw, reportCursor = "\x1b[?25l", "\x1b[7t", "\x1b[6n"
	input := reset + strings.Join(pieces, "") + hideCursor + redraw + reportCursor
	if got, want := p.ours.Query(input), p.xterm.Query(input); got != want {
		return fmt.Errorf("the cursor is at %q, and in xterm at %q", got, want)
	}
	for deadline := time.Now().Add(patience); ; time.Sleep(2 * time.Millisecond) {
		err := xtest.Difference(p.ours.Screenshot(), p.xterm.Screenshot())
		if err == nil {
			return nil
		}
		if time.Now().After(deadline) {
			return fmt.Errorf("%w\ngxterm: %q\n xterm: %q", err, p.ours.Text(), p.xterm.Text())
		}
	}
}

// shrink drops every piece that the difference does not need.
func (p diffPair) shrink(pieces []string) []string {
	for i := len(pieces) - 1; i >= 0; i-- {
		if fewer := slices.Delete(slices.Clone(pieces), i, i+1); p.compare(fewer, 300*time.Millisecond) != nil {
			pieces = fewer
		}
	}
	return pieces
}
