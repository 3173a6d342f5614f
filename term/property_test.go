package term

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"gxterm/langtag"
)

type failer interface{ Fatalf(string, ...any) }

var (
	textPieces = []string{
		"a", "hello world", "a longer run of text, which wraps", " ", "é", "Привет", "中", "直骨海角", "한글", "😀",
		"\u0303", "\u200d", "\ufe0f", "👩\u200d💻", "🇯", "─", "\r\n", "\r\n", "\t",
		"🏴\U000e0067\U000e0062\U000e0073\U000e0063\U000e0074\U000e007f",
		"␛[1m", "␛[m", "␛[31m", "␛[4:3m", "␛[38;5;200m", "␛[38;2;1;2;3m", "␛[58:2::4:5:6m", "e\u0301\u0302",
		"क्षुद्र हिन्दी", "مَرْحَباً بِك", "é\u0301\U000e0100", "é" + strings.Repeat("\u0301", 33), "␛(B␛[m",
		"⟨ja⟩", "⟨ko⟩", "⟨⟩", "␛]8;;http://a␛\\", "␛]8;;\a",
	}
	controlPieces = []string{
		"\r", "\n", "\b", "\x0e", "\x0f", "\x18", "\x7f", "␛", "␛[", "␛]0;tïtle\a", "␛P", "␛\\", "␛[44m", "␛[49m",
		"␛7", "␛8", "␛D", "␛E", "␛M", "␛H", "␛6", "␛9", "␛V", "␛W", "␛#6", "␛#5", "␛#8", "␛(0", "␛(B", "␛)0", "␛N",
		"␛[4h", "␛[4l", "␛[!p", "␛c", "␛[6n", `␛[1"q`, `␛[0"q`, "␛%@", "␛%G", "␛[?2l", "␛<␛[64;1\"p", "␛]133;A\a",
		"\xff", "\xe4\xb8", "\xed\xa0\x80", "\xe0\x80\x80", "\xc0\xaf", "\xc2\x85", "\xf3", "\U000e0001", "\U000e0061", "🏴",
		"␛Pq\"1;1;25;30#1~~␛\\", "␛[?69h", "␛[2;4r␛[4H", "␛[1;2r␛[2H", "␛[48;5;3;38;5;256;1m", "␛[655350m",
	}
	finals = strings.Fields("@ A B C D E F G H H I J K K L M P S T X Z ` a b d e g m r s u '} '~ $v $x $z ${ $r $t *y")
)

func piece(t *rapid.T) string {
	switch rapid.IntRange(0, 13).Draw(t, "kind") {
	case 13:
		return rapid.StringMatching(`[कبя][कि्ुبَя a]{0,20}(ु{18,24}|\x{e0100})?[कa]?`).Draw(t, "marked")
	case 12:
		letter := rapid.SampledFrom([]string{"a-z", "aя", "aकि्ुبَ", "a骨한", "aé骨\u0301😀"}).Draw(t, "letters")
		return rapid.StringMatching(`([`+letter+`]{0,5}\r\n){1,20}`).Draw(t, "lines")
	case 10:
		return rapid.StringMatching(`[ -~]{1,20}`).Draw(t, "ascii")
	case 11:
		return strings.ReplaceAll(rapid.String().Draw(t, "unicode"), "⟨", "")
	case 0, 1, 2, 3:
		return rapid.SampledFrom(textPieces).Draw(t, "text")
	case 4, 5:
		return rapid.SampledFrom(controlPieces).Draw(t, "control")
	case 6:
		mode := rapid.SampledFrom([]int{6, 7, 45, 47, 69, 80, 1047, 1049, 2027}).Draw(t, "mode")
		return fmt.Sprintf("␛[?%d%s", mode, rapid.SampledFrom([]string{"h", "l"}).Draw(t, "on"))
	case 7:
		var b strings.Builder
		for _, n := range rapid.SliceOfN(rapid.IntRange(0, 60), 1, 12).Draw(t, "languages") {
			fmt.Fprintf(&b, "⟨%s%s⟩x", language(n/3), [...]string{"", "-GB", "-US"}[n%3])
		}
		return b.String()
	}
	final := rapid.SampledFrom(finals).Draw(t, "final")
	params := rapid.SliceOfN(rapid.IntRange(0, 12), 0, 4*len(final)-2).Draw(t, "params")
	if final == "$x" {
		params = append([]int{'x'}, params...)
	}
	return "␛[" + string(appendParams(nil, params...)) + final
}

func drawInput(t *rapid.T, pieces *rapid.Generator[string]) []byte {
	return []byte(expand(strings.Join(rapid.SliceOfN(pieces, 5, 60).Draw(t, "input"), "")))
}

func drawOptions(t *rapid.T) Options {
	return Options{
		Cols:          rapid.IntRange(1, 14).Draw(t, "cols"),
		Rows:          rapid.IntRange(1, 6).Draw(t, "rows"),
		Scrollback:    rapid.IntRange(0, 8).Draw(t, "scrollback"),
		Eviction:      rapid.SampledFrom([]langtag.Policy{langtag.LRU, langtag.Smart}).Draw(t, "eviction"),
		CJKWidth:      rapid.Bool().Draw(t, "cjk"),
		KeepTabs:      rapid.Bool().Draw(t, "tabs"),
		LinuxCharsets: rapid.IntRange(0, 5).Draw(t, "linux") == 5,
		Permissions:   &Permissions{},
	}
}

// twins runs one input by the fast paths, and by the plain path on unpacked rows.
type twins struct {
	fast, plain               *Terminal
	fastReplies, plainReplies []byte
}

func newTwins(o Options) *twins {
	w := new(twins)
	o.Hooks.Reply = func(p []byte) { w.fastReplies = append(w.fastReplies, p...) }
	w.fast = New(o)
	o.Hooks.Reply = func(p []byte) { w.plainReplies = append(w.plainReplies, p...) }
	w.plain = New(o)
	return w
}

func (w *twins) write(p []byte) {
	flood(w.fast, p)
	w.plain.beginChange()
	defer w.plain.endChange()
	if w.plain.screen.resized != nil && len(p) > 0 {
		w.plain.beginOutput()
	}
	for _, b := range p {
		w.plain.cellsOf(w.plain.row(), 0)
		if w.plain.overhang|w.plain.reach.rows != 0 {
			w.plain.feedAfterResize(b)
		} else {
			w.plain.feed(b)
		}
	}
}

func (w *twins) compare(t failer) {
	a, b := w.fast, w.plain
	if a.cursor != b.cursor || a.modes != b.modes || a.lastRune != b.lastRune || a.titles.now != b.titles.now {
		t.Fatalf("the state differs:\n fast %+v %q\nplain %+v %q", a.cursor, a.lastRune, b.cursor, b.lastRune)
	}
	if !bytes.Equal(w.fastReplies, w.plainReplies) {
		t.Fatalf("replies differ:\n fast %q\nplain %q", w.fastReplies, w.plainReplies)
	}
	text := func(t *Terminal) string { return t.draw(t.FirstLine(), t.LastLine(), showText) }
	if text(a) != text(b) {
		t.Fatalf("the text differs:\n fast %q\nplain %q", text(a), text(b))
	}
	rows := b.allRows()
	for i, r := range a.allRows() {
		if !sameCells(r.Cells, rows[i].Cells) || r.Size != rows[i].Size {
			t.Fatalf("line %d differs:\n fast %+v\nplain %+v", i, r, rows[i])
		}
	}
}

func checkInvariants(t failer, term *Terminal) {
	if term.x < 0 || term.x >= term.cols || term.y < 0 || term.y >= term.rows {
		t.Fatalf("the cursor is at %+v", term.position)
	}
	var l LineText
	for i, r := range term.allRows() {
		for x, c := range r.Cells {
			if c.Wide != (x+1 < len(r.Cells) && r.Cells[x+1].Tail) || c.Tail && (x == 0 || c.Wide) {
				t.Fatalf("line %d has half a wide character at column %d", i, x)
			}
		}
		term.ReadLine(term.FirstLine()+Line(i), &l)
		if !utf8.Valid(l.Text) || l.Cols > term.cols {
			t.Fatalf("line %d reads as %q in %d columns", i, l.Text, l.Cols)
		}
		for x, c := range r.Cells[:l.Cols] {
			first, _ := utf8.DecodeRune(l.Text[l.Offset(x):])
			if !c.Tail && first != max(c.Rune, ' ') || l.Col(l.Offset(x)) != x-bit(c.Tail) {
				t.Fatalf("line %d, %q, disagrees with its cell %d, %+v", i, l.Text, x, c)
			}
		}
	}
	for _, r := range term.screen.rows {
		for x, c := range r.cells {
			if r.unpacked && (c&cellWide != 0) != (x+1 < len(r.cells) && r.cells[x+1]&cellTail != 0) {
				t.Fatalf("a row has half a wide character at column %d", x)
			}
		}
	}
}

func TestFastPathsEqualThePlainPathHoweverInputIsCut(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		o := drawOptions(t)
		o.Eviction = langtag.LRU // Smart's counts fade at moments that depend on the cuts
		w := newTwins(o)
		for input := drawInput(t, rapid.Custom(piece)); len(input) > 0; {
			n := len(input) - rapid.IntRange(0, len(input)-1).Draw(t, "cut")
			w.write(input[:n])
			input = input[n:]
			w.compare(t)
		}
		checkInvariants(t, w.plain)
	})
}

func TestNoHalfCharacterSurvivesEditingAndResizing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		term := New(drawOptions(t))
		for range 4 {
			flood(term, drawInput(t, rapid.Custom(piece)))
			checkInvariants(t, term)
			o := drawOptions(t)
			term.Resize(o.Cols, o.Rows)
			checkInvariants(t, term)
		}
	})
}

func TestEqualStampsMeanEqualRows(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		term := New(drawOptions(t))
		seen := map[Stamp]Row{}
		for _, p := range rapid.SliceOfN(rapid.Custom(piece), 10, 80).Draw(t, "input") {
			flood(term, []byte(expand(p)))
			for i, r := range term.allRows() {
				stamp := term.Stamp(term.FirstLine() + Line(i))
				if old, ok := seen[stamp]; ok && (!slices.Equal(old.Cells, r.Cells) || old.Size != r.Size) {
					t.Fatalf("%q changed line %d and not its stamp", p, i)
				}
				seen[stamp] = r
			}
		}
	})
}

func TestCollectingChangesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		o := drawOptions(t)
		o.Eviction = langtag.LRU
		w := newTwins(o)
		for range 3 {
			w.write(drawInput(t, rapid.Custom(piece)))
			w.fast.packScreens()
			w.compare(t)
		}
	})
}

func TestNarrowingAndWideningRestoresEverything(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		o := Options{Cols: rapid.IntRange(2, 30).Draw(t, "cols"), Rows: 4, Scrollback: 10_000}
		term := New(o)
		flood(term, append(drawInput(t, rapid.SampledFrom(textPieces)), "$"...))
		written := func() []Row { return term.allRows()[:term.Cursor().Line-term.FirstLine()+1] }
		rows, cursor := written(), term.Cursor()
		dollar := Point{cursor.Line, cursor.Col - bit(!term.pendingWrap)}
		anchor := term.NewAnchor(dollar)
		for range rapid.IntRange(1, 3).Draw(t, "resizes") {
			term.Resize(rapid.IntRange(1, 40).Draw(t, "cols"), rapid.IntRange(1, 8).Draw(t, "rows"))
		}
		term.Resize(o.Cols, o.Rows)
		if got, ok := anchor.Point(); !ok || got != dollar || term.Cursor() != cursor {
			t.Fatalf("anchor %v, want %v; cursor %v, want %v", got, dollar, term.Cursor(), cursor)
		}
		for i, r := range written() {
			if !slices.Equal(r.Cells, rows[i].Cells) {
				t.Fatalf("line %d:\n got %+v\nwant %+v", i, r.Cells, rows[i].Cells)
			}
		}
	})
}

func FuzzParser(f *testing.F) {
	for _, pieces := range [][]string{textPieces, controlPieces} {
		for chunk := range slices.Chunk(pieces, 6) {
			f.Add([]byte(expand(strings.Join(chunk, ""))), uint8(9), uint8(3), uint8(7))
		}
	}
	for _, s := range []string{
		"␛[?69h␛[2;5s␛[2;3r␛[?6h中中中␛[1;1;2;2;1;2;2$v␛[2@␛[P", "␛P$qm␛\\␛P+q544e␛\\␛[1$w␛P1$t1;1;1;@;@;@;0;2;@;BBBB␛\\",
		"␛]4;1;?;2;red\a␛]10;?\a␛]52;c;YQ==\a␛]7;file://h/a%20\a␛]104\a", "␛[>1u␛[<u␛[>4;2m␛[?1;2s␛[?1r␛[#{␛[#}␛[1'z␛['|",
	} {
		f.Add([]byte(expand(s)), uint8(12), uint8(4), uint8(0))
	}
	f.Fuzz(func(t *testing.T, input []byte, cols, rows, cut uint8) {
		o := Options{Cols: 1 + int(cols%20), Rows: 1 + int(rows%6), Scrollback: 5, LinuxCharsets: rows > 200}
		allowAll(&o)
		o.Hooks.Resize = func(int, int) {}
		w := newTwins(o)
		n := min(int(cut), len(input))
		w.write(input[:n])
		if cols > 127 {
			w.fast.Resize(1+int(cut%20), 1+int(cut%7))
			w.plain.Resize(1+int(cut%20), 1+int(cut%7))
		}
		w.write(input[n:])
		w.compare(t)
		checkInvariants(t, w.fast)
	})
}

func TestASCIIScanAgreesOnEveryPairOfBytes(t *testing.T) {
	for i := range 1 << 16 {
		p := []byte("0123456789")
		p[i%7], p[i%7+1] = byte(i), byte(i>>8)
		want := slices.IndexFunc(append(p, 0), func(b byte) bool { return b < ' ' || b > '~' })
		if got := asciiPrefix(p); got != want {
			t.Fatalf("asciiPrefix(%q) = %d, want %d", p, got, want)
		}
	}
}
