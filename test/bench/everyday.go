package main

import (
	"bytes"
	"fmt"
	"image"
	"slices"
	"strings"
	"time"

	"gxterm/test/xtest"
)

// The work of this file is done on an ordinary tty, as a shell leaves it.

// windowSize is in cells.
type windowSize struct {
	name string
	image.Point
}

func windowSizes() []windowSize {
	return []windowSize{{"120x40", image.Pt(cols, rows)}, {"3840x2160", image.Pt(426, 119)}}
}

func (w windowSize) String() string { return w.name }

// work adds its rows to a table, for the table's terminals.
type work struct {
	name string
	run  func(*bench, *table, windowSize)
}

func (w work) String() string { return w.name }

func works() []work {
	return []work{
		{"updates", (*bench).smallUpdates},
		{"paging", (*bench).paging},
		{"cat", (*bench).catOfHistory},
		{"seq", func(b *bench, t *table, size windowSize) { b.command(t, size, "seq 1000000", "seq", "1000000") }},
		{"keys", (*bench).keyToPixel},
		{"glyphs", (*bench).newGlyphs},
	}
}

// everyday has a table for each size of window. The large one is left to the terminals that take -geometry.
func (b *bench) everyday() (tables []*table) {
	for _, size := range b.sizes {
		result := &table{title: "At " + size.name, columns: b.windowed()}
		if size.X != cols {
			result.columns = b.xtermLike()
		}
		for _, w := range b.works {
			w.run(b, result, size)
		}
		tables = append(tables, result)
	}
	return tables
}

// openSized is open for a window of another size.
func (b *bench) openSized(t terminal, size windowSize, script string) *session {
	if size.X != cols {
		t = t.with("-geometry", fmt.Sprintf("%dx%d+0+0", size.X, size.Y))
	}
	return b.focus(b.launch(t, usualScrollback, script), size.Point)
}

// prose is lines of words, with the line ends of a file.
func prose() string {
	return strings.ReplaceAll(string(bytes.Join(asciiWorkload().blocks(), nil)), "\r", "")
}

// steadily does something n times, 30 times a second.
func steadily(n int, do func(i int)) {
	for i, start := 0, time.Now(); i < n; i++ {
		do(i)
		time.Sleep(time.Until(start.Add(time.Duration(i+1) * time.Second / 30)))
	}
}

// smallUpdates go to the last row of a screen that is full of text.
func (b *bench) smallUpdates(result *table, size windowSize) {
	const warmUp, updates = 4, 32
	lines := strings.SplitAfter(prose(), "\n")
	b.sample(result.columns, b.repeats, func(t terminal) (values []float64) {
		s := b.openSized(t, size, idleChild)
		s.write("\x1b[?25h" + strings.Join(lines[:2*size.Y], ""))
		time.Sleep(settle)
		for _, update := range []func(int){
			func(i int) { s.write(fmt.Sprintf("\r%c working, step %d", `|/-\`[i%4], i)) },
			func(i int) { s.write(lines[2*size.Y+i]) },
		} {
			steadily(warmUp, update)
			c := s.cost(func() { steadily(updates, func(i int) { update(warmUp + i) }) })
			values = append(append(values, c.cpu(updates, time.Microsecond)...), float64(c.terminal.wakeUps)/updates)
		}
		return values
	}, slices.Concat(
		result.addCPU("a spinner's update, µs"), []*row{result.add("its wake-ups")},
		result.addCPU("a log line that scrolls, µs"), []*row{result.add("its wake-ups")})...)
}

func (b *bench) paging(result *table, size windowSize) {
	const pages = 20
	file := b.server.WriteFile("prose", prose())
	for _, pager := range [][]string{{"less"}, {"vim", "-u NONE -i NONE -n"}} {
		b.sample(result.columns, b.repeats, func(t terminal) []float64 {
			s := b.openSized(t, size, fmt.Sprintf("read go; exec %s %s", strings.Join(pager, " "), file))
			b.screen.press(keyReturn)
			b.screen.waitFor("first page", lacksMarker)
			time.Sleep(settle)
			return s.cost(func() { steadily(pages, func(int) { b.screen.press(keyControl, keyF) }) }).cpu(pages, time.Microsecond)
		}, result.addCPU("a page in "+pager[0]+", µs")...)
	}
}

// catOfHistory shows the first patches of the repository that the benchmark is run in, cut or repeated to one size.
func (b *bench) catOfHistory(result *table, size windowSize) {
	const length = 8_000_000
	log := []byte(b.server.Run("sh", "-c", fmt.Sprintf(`git -C "$0" log -p --color --reverse | head -c %d`, length), xtest.Root()))
	if len(log) == 0 {
		b.Fatalf("git log gives nothing to show; run the benchmark in a checkout")
	}
	log = bytes.Repeat(log, 1+length/len(log))[:length]
	file := b.server.WriteFile("history", string(log[:bytes.LastIndexByte(log, '\n')+1]))
	b.command(result, size, "cat of 8 MB of git log -p --color", "cat", file)
}

// command times a program up to the moment when what follows its output is on the screen.
func (b *bench) command(result *table, size windowSize, name, program string, args ...string) {
	b.sample(result.columns, b.repeats, func(t terminal) []float64 {
		s := b.openSized(t, size, idleChild)
		s.clear()
		time.Sleep(settle / 2)
		cmd := b.server.Command(program, args...)
		cmd.Stdout = s.tty
		c := s.cost(func() {
			s.within(patience, func() { b.Check(cmd.Run()) })
			s.showMarker("")
		})
		return append([]float64{milliseconds(c.elapsed)}, c.cpu(1, time.Millisecond)...)
	}, append([]*row{result.add(name + ", ms")}, result.addCPU("its CPU, ms")...)...)
}

// newGlyphs needs outline fonts, and of the peers only xterm finds a font for emoji by itself.
func (b *bench) newGlyphs(result *table, size windowSize) {
	among := slices.DeleteFunc(b.xtermLike(), func(t terminal) bool { return t.name == "urxvt" })
	usual := b.outline
	b.outline = true
	defer func() { b.outline = usual }()
	for i, page := range []struct{ name, text string }{
		{"330 new emoji", characters('🐀', 60) + characters('👂', 187) + characters('😀', 80) + characters('🚀', 3)},
		{"2,000 new Han", characters('一', 2000)},
	} {
		b.sample(among, b.repeats, func(t terminal) []float64 {
			if i == 0 { // With a wide face or with Unifont, xterm would draw boxes or plain shapes.
				t = t.without("-fd")
				b.server.OnlyFonts(xtest.DejaVu, xtest.NotoEmoji)
				defer b.server.OnlyFonts(xtest.UsualFonts...)
			}
			s := b.openSized(t, size, idleChild)
			s.clear()
			time.Sleep(settle)
			return []float64{milliseconds(b.screen.lastDrawing(func() { s.write(page.text) }))}
		}, result.add(page.name+" until all show, ms"))
	}
}

// characters gives n that follow each other in Unicode.
func characters(first rune, n int32) string {
	var text []rune
	for i := range n {
		text = append(text, first+i)
	}
	return string(text)
}
