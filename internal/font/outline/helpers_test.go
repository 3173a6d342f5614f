package outline

import (
	"fmt"
	"image"
	"os"
	"reflect"
	"strings"
	"testing"

	"gxterm/test/xtest"
)

const (
	monoFile    = "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf"
	sansFile    = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
	cjkFile     = "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc"
	emojiFile   = "/usr/share/fonts/truetype/noto/NotoColorEmoji.ttf"
	thaiFile    = "/usr/share/fonts/opentype/tlwg/Loma.otf"
	monoFamily  = "DejaVu Sans Mono"
	defaultSize = 11
)

// TestMain gives the tests the usual fonts and no others.
func TestMain(m *testing.M) {
	if err := xtest.Do("outline", func(t xtest.T) {
		_ = os.Setenv("FC_LANG", "en")
		xtest.OnlyFonts(t, xtest.UsualFonts...)
		m.Run()
	}); err != nil {
		panic(err)
	}
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func contents(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return data
}

// installOnly makes the given files the only installed fonts, and returns their directory.
func installOnly(t testing.TB, files ...string) string {
	t.Helper()
	return xtest.OnlyFonts(t, xtest.FontFiles(files...))
}

// open opens a request. Unless the request has a Warn of its own, a warning fails the test.
func open(t testing.TB, r Request) *Set {
	t.Helper()
	if r.Warn == nil {
		r.Warn = func(message string) { t.Errorf("warning: %s", message) }
	}
	if r.Size == 0 {
		r.Size = defaultSize
	}
	s, err := Open(r)
	must(t, err)
	return s
}

func collect(warnings *[]string) func(string) {
	return func(message string) { *warnings = append(*warnings, message) }
}

// glyph draws a cluster that some font must have.
func glyph(t testing.TB, s *Set, q Query) Bitmap {
	t.Helper()
	b, found := s.Glyph(q)
	if !found || len(b.Pix) == 0 {
		t.Fatalf("nothing is drawn for %+q", q.Text)
	}
	return b
}

func same(a, b Bitmap) bool { return reflect.DeepEqual(a, b) }

func (b Bitmap) rect() image.Rectangle {
	return image.Rect(b.Left, b.Top, b.Left+b.Width, b.Top+b.Height)
}

func (b Bitmap) ink() (sum int) {
	for _, v := range b.Pix {
		sum += int(v)
	}
	return sum
}

// darkest returns the greatest coverage in a row of the cell.
func (b Bitmap) darkest(row int) (most byte) {
	if y := row - b.Top; y >= 0 && y < b.Height {
		for _, v := range b.Pix[y*b.Width:][:b.Width] {
			most = max(most, v)
		}
	}
	return most
}

func (b Bitmap) String() string {
	var s strings.Builder
	fmt.Fprintf(&s, "%v\n", b.rect())
	for i := 0; !b.Color && i < len(b.Pix); i++ {
		s.WriteByte(" .+#"[b.Pix[i]/64])
		if (i+1)%b.Width == 0 {
			s.WriteByte('\n')
		}
	}
	return s.String()
}

// faceOf names the face that a query is drawn from.
func faceOf(s *Set, q Query) string {
	s.lib.load()
	c := newCluster(q)
	c.pixels = float64(s.asked)
	for ch := range s.lib.choices(&c, order{stepNamed, stepInstalled}) {
		return ch.entry.Family + " " + ch.entry.Style
	}
	return ""
}
