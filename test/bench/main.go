// Bench measures gxterm beside xterm, urxvt, st and alacritty, from outside.
//
// All run on one Xvfb, one at a time, each under a memory cap and a deadline,
// as a rule at 120x40 cells. Every sample gets a fresh process, and the terminals take
// turns within each repeat, so that a drift in the machine's speed touches all
// alike. Medians and ratios go to standard output as Markdown, and progress to
// standard error.
//
//	go run ./test/bench
//	go run ./test/bench -measures everyday -work updates,seq -sizes 120x40
//	go run ./test/bench -measures flood -workloads ascii,cjk -terminals gxterm,urxvt -fonts outline
//
// GXTERM_BINARY names a build to measure in place of the tree's.
package main

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"time"

	"gxterm/test/xtest"
)

// settings are the choices of one run.
type settings struct {
	measures  []measure
	works     []work
	sizes     []windowSize
	workloads string // a list of names, or empty for all
	terminals []terminal
	outline   bool
	repeats   int
	flood     time.Duration
	keys      int
	vtebench  string
	limit     time.Duration
}

func main() {
	s, err := parseFlags()
	if err == nil {
		err = run(s)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func parseFlags() (s settings, err error) {
	measureList := flag.String("measures", names(measures()), "what to measure")
	workList := flag.String("work", names(works()), "the rows of the everyday tables")
	sizeList := flag.String("sizes", names(windowSizes()), "the windows of the everyday tables")
	flag.StringVar(&s.workloads, "workloads", "", "the output of the floods, by default all of "+names(workloads())+" and vtebench's")
	terminalList := flag.String("terminals", names(terminals()), "which terminals")
	fonts := flag.String("fonts", "core", "core or outline; st and alacritty have only outline fonts")
	flag.IntVar(&s.repeats, "repeats", 3, "samples behind each median")
	flag.DurationVar(&s.flood, "flood", 700*time.Millisecond, "how long each flood writes")
	flag.IntVar(&s.keys, "keys", 60, "key presses in each sample of latency")
	flag.StringVar(&s.vtebench, "vtebench", "", "add to the floods those of this `checkout` of github.com/alacritty/vtebench")
	flag.DurationVar(&s.limit, "limit", 20*time.Minute, "give up after this long")
	other := flag.String("baseline", "", "measure this `binary` too, another build of gxterm")
	flag.Parse()

	var errs [4]error
	s.measures, errs[0] = pick(measures(), *measureList)
	s.terminals, errs[1] = pick(terminals(), *terminalList)
	s.works, errs[2] = pick(works(), *workList)
	s.sizes, errs[3] = pick(windowSizes(), *sizeList)
	if *other != "" {
		s.terminals = append(s.terminals, terminal{baseline, *other, math.MaxInt, gxtermArgs})
	}
	s.outline = *fonts == "outline"
	switch {
	case flag.NArg() > 0:
		return s, fmt.Errorf("unexpected argument %q; see -help", flag.Arg(0))
	case !s.outline && *fonts != "core":
		return s, fmt.Errorf("-fonts is core or outline, not %q", *fonts)
	case s.repeats < 1 || s.keys < 1 || s.flood <= 0 || s.flood > 10*time.Second:
		return s, errors.New("-repeats and -keys must be positive, and -flood from 1ms to 10s")
	}
	return s, errors.Join(errs[:]...)
}

func names[T fmt.Stringer](all []T) string {
	var list []string
	for _, item := range all {
		list = append(list, item.String())
	}
	return strings.Join(list, ",")
}

// pick finds the items of a comma-separated list.
func pick[T fmt.Stringer](all []T, list string) (picked []T, err error) {
	for name := range strings.SplitSeq(list, ",") {
		i := slices.IndexFunc(all, func(item T) bool { return item.String() == name })
		if i < 0 {
			return nil, fmt.Errorf("%q is not one of %s", name, names(all))
		}
		picked = append(picked, all[i])
	}
	return picked, nil
}

func run(s settings) error {
	b := &bench{settings: s, Scope: xtest.NewScope("bench")}
	err := b.Run(func() {
		b.start()
		fmt.Println(b.conditions())
		for _, m := range s.measures {
			for _, t := range m.tables(b) {
				fmt.Println(t.markdown())
			}
		}
	})
	if err == nil && b.subjectFailed {
		err = errors.New("gxterm failed in some trials")
	}
	return err
}
