package render

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"

	"github.com/jezek/xgb/xproto"
	"pgregory.net/rapid"

	"gxterm/internal/sys/loop"
	"gxterm/internal/x11/xconn"
	"gxterm/langtag"
	"gxterm/term"
	"gxterm/test/xtest"
	"gxterm/xfont"
)

// stage is a window with a renderer.
type stage struct {
	*Renderer
	conn   *xconn.Conn
	window *xtest.Window
}

func openFonts(t testing.TB, conn *xconn.Conn, opts xfont.Options) *xfont.Set {
	t.Helper()
	xtest.OnlyFonts(t, xtest.DesktopFonts...)
	opts.Warn = func(message string) { t.Errorf("warning: %s", message) }
	conn.OnError = func(err error) { t.Errorf("X error: %v", err) }
	fonts, err := xfont.Open(conn, opts)
	if err != nil {
		t.Fatal(err)
	}
	return fonts
}

func newStage(s *xtest.Server, conn *xconn.Conn, fonts *xfont.Set, y, cols, rows int) *stage {
	id := xproto.Window(conn.NewID())
	w, h := cols*fonts.Metrics().Width+4, rows*fonts.Metrics().Height+4
	xproto.CreateWindow(conn.X, 0, id, conn.Screen.Root, 0, int16(y), uint16(w), uint16(h), 0, xproto.WindowClassInputOutput, 0, 0, nil)
	xproto.MapWindow(conn.X, id)
	st := &stage{New(conn, id, fonts, Options{Origin: image.Pt(2, 2)}), conn, s.Window(id)}
	st.Resize(w, h)
	return st
}

// picture also hands any X error to the test.
func (st *stage) picture() *image.RGBA {
	done := false
	st.conn.Fence().Then(func([]byte, error) { done = true })
	st.conn.Loop.RunUntil(func() bool { return done }, xtest.Patience)
	return st.window.Screenshot()
}

func blankFrame(cols, rows int) *term.Frame {
	f := &term.Frame{Cols: cols, Rows: make([]term.Row, rows), Palette: term.DefaultPalette()}
	for y := range f.Rows {
		f.Rows[y].Cells = make([]term.Cell, cols)
	}
	return f
}

// editor makes random changes to a frame and a view, and keeps the stamps honest.
type editor struct {
	frame *term.Frame
	view  View
	stamp term.Stamp
	image *term.Image
}

func newEditor(cols, rows int) *editor {
	pixels := image.NewRGBA(image.Rect(0, 0, 25, 30))
	for i := range pixels.Pix {
		pixels.Pix[i] = byte(i * 37 % 5 * 60)
	}
	return &editor{frame: blankFrame(cols, rows), image: &term.Image{Pixels: pixels, CellWidth: 9, CellHeight: 18}}
}

func (e *editor) restamp(row *term.Row) {
	e.stamp++
	row.Stamp = e.stamp
}

func drawStyle(t *rapid.T) term.Style {
	if rapid.Bool().Draw(t, "plain") {
		return term.Style{}
	}
	color := rapid.SampledFrom([]term.Color{0, term.IndexedColor(1), term.IndexedColor(200), term.DirectColor(term.RGB{G: 99})})
	return term.Style{
		Fg: color.Draw(t, "fg"), Bg: color.Draw(t, "bg"), UnderlineColor: color.Draw(t, "line"),
		Attrs:     term.Attrs(1<<rapid.IntRange(0, 8).Draw(t, "attr") | 1<<rapid.IntRange(0, 8).Draw(t, "another")),
		Underline: term.Underline(rapid.IntRange(0, 5).Draw(t, "underline")),
	}
}

func (e *editor) edit(t *rapid.T) {
	f, v := e.frame, &e.view
	y, x := rapid.IntRange(0, len(f.Rows)-1).Draw(t, "y"), rapid.IntRange(0, f.Cols-1).Draw(t, "x")
	row := &f.Rows[y]
	switch rapid.IntRange(0, 14).Draw(t, "edit") {
	default:
		text := rapid.SampledFrom([]string{
			"W", " ", "Mgf_W", "骨", "直a骨", "─┼█", "x\u0303", "กี้", "😀", "क", "\U0010fff0", "⣿", "🇯", "🇵", "🏽", "👩\u200d",
			"مالس", "ل", "ب", "۴", "שָׁלוֹם", "ש", "किताब", "ि", "்", "கொடு", "=", "->", "!=",
		}).Draw(t, "text")
		lang := rapid.SampledFrom([]langtag.Tag{"", "ko", "zh-CN", "ur"}).Draw(t, "lang")
		PutRuns(row, x, []langtag.Run{{Text: text, Lang: lang}}, drawStyle(t))
		e.restamp(row)
	case 5, 6:
		region := f.Rows[y:rapid.IntRange(y+1, len(f.Rows)).Draw(t, "bottom")]
		by := rapid.IntRange(0, len(region)-1).Draw(t, "by")
		copy(region, slices.Concat(region[by:], region[:by]))
	case 7:
		f.Cursor = term.Cursor{Row: y, Col: x, Visible: true, Blink: x%2 == 0, Shape: term.CursorShape(rapid.IntRange(0, 2).Draw(t, "shape"))}
	case 8:
		v.Spans = append(v.Spans[:len(v.Spans)%2], Span{y, x, x + rapid.IntRange(0, 6).Draw(t, "n"), 1 << rapid.IntRange(0, 3).Draw(t, "kind")})
	case 9:
		flag := rapid.SampledFrom([]*bool{&v.Focused, &v.CursorOff, &v.TextOff, &v.Flash, &f.ReverseVideo}).Draw(t, "flag")
		*flag = !*flag
	case 10:
		row.Size = term.LineSize(rapid.IntRange(0, 3).Draw(t, "size"))
		e.restamp(row)
	case 11:
		for col := x; col < min(x+3, f.Cols); col++ {
			Put(row, col, " ", term.Style{})
			row.Cells[col] = term.Cell{Tile: term.Tile{Image: e.image, Col: uint16(col - x), Row: uint16(y % 2)}}
		}
	case 12:
		v.RowLanguages = append(make([]langtag.Tag, y), "ko")
	case 13:
		placed := &term.Placement{Pixels: e.image.Pixels, Bounds: image.Rect(3, 2, 40, 33), CellWidth: 9, CellHeight: 18, Depth: term.Depth(x % 3)}
		row.Layers = append(row.Layers[:0], term.Layer{Placement: placed, Start: x, End: min(x+4, f.Cols), Row: y % 2})
	case 14:
		clear(row.Cells)
		row.Layers = nil
		e.restamp(row)
	}
}

func TestIncrementalDrawingEqualsAFreshOne(t *testing.T) {
	const cols, rows = 13, 6
	s := xtest.Start(t)
	for name, opts := range map[string]xfont.Options{
		"core":      {Language: "ja", LangFallback: true},
		"outline":   {Outline: true, Face: "DejaVu Sans Mono", FaceSize: 10},
		"ligatures": {Outline: true, Face: "Fira Code", FaceSize: 10},
	} {
		t.Run(name, func(t *testing.T) {
			conn := s.Dial()
			fonts := openFonts(t, conn, opts)
			worn, fresh := newStage(s, conn, fonts, 0, cols, rows), newStage(s, conn, fonts, 200, cols, rows)
			for _, st := range []*stage{worn, fresh} {
				st.opts.Ligatures = name == "ligatures"
				st.SetOptions(st.opts)
			}
			rapid.Check(t, func(t *rapid.T) {
				e := newEditor(cols, rows)
				for y := range e.frame.Rows {
					Put(&e.frame.Rows[y], 0, fmt.Sprint("row ", y), term.Style{})
					e.restamp(&e.frame.Rows[y])
				}
				worn.SetFonts(fonts)
				for range rapid.IntRange(1, 4).Draw(t, "checks") {
					for range rapid.IntRange(1, 12).Draw(t, "edits") {
						if e.edit(t); rapid.IntRange(0, 3).Draw(t, "skip") < 3 {
							worn.Draw(e.frame, e.view)
						}
					}
					got := worn.Draw(e.frame, e.view)
					fresh.Draw(blankFrame(1, 1), View{})
					if want := fresh.Draw(e.frame, e.view); got != want {
						t.Fatalf("blinking is %+v, and %+v when drawn afresh", got, want)
					}
					if err := xtest.Difference(worn.picture(), fresh.picture()); err != nil {
						t.Fatal(err)
					}
				}
			})
		})
	}
}

func textFrame(cols, rows int, words string) *term.Frame {
	f := blankFrame(cols, rows)
	for y := range f.Rows {
		Put(&f.Rows[y], 0, fmt.Sprint(y, " ", strings.Repeat(words, cols)), term.Style{})
		f.Rows[y].Stamp = term.Stamp(y + 1)
	}
	return f
}

// requestsFor returns the requests that a function causes.
func requestsFor(relay *xtest.Relay, conn *xconn.Conn, f func()) (opcodes []byte, size int) {
	_ = conn.Sync()
	before := len(relay.Requests())
	f()
	_ = conn.Sync()
	requests := relay.Requests()
	for _, r := range requests[before : len(requests)-1] {
		opcodes, size = append(opcodes, r[0]), size+len(r)
	}
	return opcodes, size
}

func TestOnlyChangesAreSent(t *testing.T) {
	const copyArea, polyText8 = 62, 74
	s := xtest.Start(t)
	relay := s.Relay(0)
	conn, err := xconn.Dial(relay.Display, loop.New())
	if err != nil {
		t.Fatal(err)
	}
	defer conn.Close()
	st := newStage(s, conn, openFonts(t, conn, xfont.Options{}), 0, 80, 24)
	f := textFrame(80, 24, "some words ")
	f.Cursor = term.Cursor{Row: 5, Col: 10, Visible: true}
	draw := func() { st.Draw(f, View{Focused: true}) }
	draw()

	if opcodes, _ := requestsFor(relay, conn, draw); len(opcodes) > 0 {
		t.Errorf("an unchanged frame sent the requests %v", opcodes)
	}
	f.Cursor.Col = Put(&f.Rows[5], 10, "X", term.Style{})
	if opcodes, size := requestsFor(relay, conn, draw); len(opcodes) > 12 || size > 256 {
		t.Errorf("one echoed letter sent %d bytes in the requests %v", size, opcodes)
	}
	f.Cursor.Visible, f.Rows[5].Stamp = false, 100
	draw()
	f.Rows = append(f.Rows[1:], textFrame(80, 1, "new ").Rows[0])
	f.Rows[23].Stamp = 101
	opcodes, _ := requestsFor(relay, conn, draw)
	count := func(opcode byte) int { return strings.Count(string(opcodes), string(rune(opcode))) }
	if count(copyArea) != 2 || count(polyText8) != 1 {
		t.Errorf("scrolling by a row sent the requests %v, want one text, and a copy each for the old rows and the new", opcodes)
	}
}

// alternate returns a function that draws two frames with no row in common by turns.
func alternate(st *stage, cols, rows int, words string) func() {
	frames := [2]*term.Frame{textFrame(cols, rows, words), textFrame(cols, rows, "x"+words)}
	for y := range rows {
		frames[1].Rows[y].Stamp += term.Stamp(rows)
	}
	turn := 0
	return func() {
		turn ^= 1
		st.Draw(frames[turn], View{})
	}
}

func TestDrawingAllocatesNothing(t *testing.T) {
	s := xtest.Start(t)
	for _, opts := range []xfont.Options{{Language: "zh-CN", LangFallback: true}, {Outline: true}} {
		conn := s.Dial()
		draw := alternate(newStage(s, conn, openFonts(t, conn, opts), 0, 40, 5), 40, 5, "word 骨─x\u0303😀 مالس किताब ")
		draw()
		draw()
		_ = conn.Sync()
		if n := testing.AllocsPerRun(50, draw); n != 0 {
			t.Errorf("with %+v a frame allocates %v times", opts, n)
		}
	}
}

// BenchmarkFullFrame includes the server's time, since each frame waits for it.
func BenchmarkFullFrame(b *testing.B) {
	s := xtest.Start(b)
	for _, fonts := range []string{"core", "outline"} {
		for name, words := range map[string]string{"ascii": "some random words ", "cjk": "直骨海角あいう"} {
			b.Run(fonts+"/"+name, func(b *testing.B) {
				conn := s.Dial()
				set := openFonts(b, conn, xfont.Options{Language: "ja", Outline: fonts == "outline", FaceSize: 11})
				draw := alternate(newStage(s, conn, set, 0, 120, 40), 120, 40, words)
				draw()
				for b.Loop() {
					draw()
					_ = conn.Sync()
				}
			})
		}
	}
}

func TestAFrameSentInPartsEqualsOneDrawnRowByRow(t *testing.T) {
	const cols, rows = 100, 20
	s := xtest.Start(t)
	conn := s.Dial()
	fonts := openFonts(t, conn, xfont.Options{Outline: true, Face: "DejaVu Sans Mono", FaceSize: 8})
	whole, byRow := newStage(s, conn, fonts, 0, cols, rows), newStage(s, conn, fonts, 400, cols, rows)
	f, sofar := blankFrame(cols, rows), blankFrame(cols, rows)
	for y := range f.Rows {
		for x := range cols { // Each row has a glyph that the server has yet to be given.
			f.Rows[y].Cells[x] = term.Cell{Rune: 'A' + rune(y), Style: term.Style{Fg: term.IndexedColor(uint8(x)), Bg: term.IndexedColor(uint8(x + 100))}}
		}
	}
	before := conn.Sent()
	whole.Draw(f, View{})
	if sent := conn.Sent() - before; sent < 2*earlyFlush {
		t.Fatalf("the frame has only %d bytes", sent)
	}
	for y := range f.Rows {
		sofar.Rows[y] = f.Rows[y]
		byRow.Draw(sofar, View{})
	}
	if err := xtest.Difference(whole.picture(), byRow.picture()); err != nil {
		t.Error(err)
	}
}
