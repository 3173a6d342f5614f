package xfont

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gxterm/internal/x11/xdraw"
	"gxterm/langtag"
	"gxterm/test/xtest"
)

func open(t *testing.T, s *xtest.Server, opts Options) *Set {
	t.Helper()
	opts.Warn = func(message string) { t.Errorf("warning: %s", message) }
	xtest.OnlyFonts(t, xtest.UsualFonts...)
	conn := s.Dial()
	conn.OnError = func(err error) { t.Errorf("X error: %v", err) }
	set, err := Open(conn, opts)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		set.Close()
		done := false
		conn.Fence().Then(func([]byte, error) { done = true })
		conn.Loop.RunUntil(func() bool { return done }, xtest.Patience)
	})
	return set
}

func TestMainFontByAnySpelling(t *testing.T) {
	s := xtest.Start(t)
	for name, want := range map[string]string{
		"":      "9x18",
		"9x18":  "9x18",
		"fixed": "6x13",
		"10X20": "10x20",
		"k14":   "7x14",
		"-misc-fixed-medium-r-normal--15-*-iso10646-1":                   "9x15",
		"-gnu-unifont-medium-r-normal-sans-16-160-75-75-c-80-iso10646-1": "8x16",
	} {
		set := open(t, s, Options{Font: name})
		if got := fmt.Sprint(set.Metrics().Width, "x", set.Metrics().Height); got != want || !set.core.concrete() {
			t.Errorf("%q is %s with cells of %s, want %s", name, set.Name(), got, want)
		}
		for r, style := range map[rune]Style{'a': 0, 'я': Bold, '─': Italic} {
			if g := set.Face("", style).Glyph(r, Single); g.Kind != xdraw.Core {
				t.Errorf("with %q, %c does not come from a core font", name, r)
			}
		}
	}
}

func TestSizesStepBothWays(t *testing.T) {
	s := xtest.Start(t)
	ladder := func(opts Options, next func(*Set) (Options, bool)) (heights []int) {
		for ok := true; ok; {
			set := open(t, s, opts)
			heights = append(heights, set.Metrics().Height)
			opts, ok = next(set)
		}
		return heights
	}
	if got, want := ladder(Options{}, (*Set).Larger), []int{18, 20, 24}; !slices.Equal(got, want) {
		t.Errorf("larger core fonts are %v high, want %v", got, want)
	}
	if got, want := ladder(Options{}, (*Set).Smaller), []int{18, 15, 14, 13, 8}; !slices.Equal(got, want) {
		t.Errorf("smaller core fonts are %v high, want %v", got, want)
	}
	got := ladder(Options{Outline: true, Face: "DejaVu Sans Mono:size=14"}, (*Set).Larger)
	if len(got) < 10 || !slices.IsSorted(got) {
		t.Errorf("larger outline fonts are %v high", got)
	}
}

func TestGlyphCacheIsBounded(t *testing.T) {
	set := open(t, xtest.Start(t), Options{Outline: true, FaceSize: 4})
	for i := range 2 * maxCachedClusters {
		set.Face("", 0).AppendCluster(nil, string([]rune{'a' + rune(i%26), 0x300 + rune(i/26%18), 0x300 + rune(i/26/18)}), Single)
		set.Face(langtag.Tag(fmt.Sprint("x-", i)), 0)
		set.Flush()
		set.Trim()
		if c := &set.cache; c.full() || len(set.languages) > maxLanguages || c.masks > maxCachedClusters {
			t.Fatalf("after %d clusters there are %d glyphs and %d languages", i, c.masks, len(set.languages))
		}
	}
}

func TestAFontThatKeepsComingBackStaysOpen(t *testing.T) {
	set := open(t, xtest.Start(t), Options{})
	var open []bool
	for range reopenLimit + 1 {
		_, font, _ := set.Face("ko", Wide).find('骨', Single)
		set.Keep(nil)
		set.Trim()
		open = append(open, font.id != 0)
	}
	if want := []bool{false, false, true, true}; !slices.Equal(open, want) {
		t.Errorf("after each eviction the font is open: %v, want %v", open, want)
	}
}

func TestCloseLeavesNoFontFileOpen(t *testing.T) {
	openFonts := func() (names []string) {
		descriptors, _ := filepath.Glob("/proc/self/fd/*")
		for _, d := range descriptors {
			if name, _ := os.Readlink(d); strings.Contains(name, "/fonts/") {
				names = append(names, d+name)
			}
		}
		return names
	}
	before := openFonts() // The sets of other tests may have left some.
	added := func() []string {
		return slices.DeleteFunc(openFonts(), func(name string) bool { return slices.Contains(before, name) })
	}
	set := open(t, xtest.Start(t), Options{Outline: true, Face: "DejaVu Sans Mono"})
	set.Face("ja", Bold).Glyph('骨', DoubleWidth)
	if len(added()) < 2 {
		t.Fatalf("two fonts are in use, and only %q are open", added())
	}
	if set.Close(); len(added()) > 0 {
		t.Errorf("%q are still open", added())
	}
}
