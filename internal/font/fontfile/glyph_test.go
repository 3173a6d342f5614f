package fontfile

import (
	"encoding/binary"
	"image/color"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/go-text/typesetting/font/opentype"
)

func openFace(t *testing.T, path string) *Face {
	t.Helper()
	file, err := Open(path)
	if err != nil {
		t.Fatal(err)
	}
	face, err := file.Face(0, 0)
	if err != nil {
		t.Fatal(err)
	}
	return face
}

const monoFile = "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf"

func words(values ...int) (data []byte) {
	for _, v := range values {
		data = binary.BigEndian.AppendUint16(data, uint16(v))
	}
	return data
}

// withColors returns DejaVu Sans Mono with a table COLR, and a palette of red and blue.
func withColors(t *testing.T, colr []byte) *Face {
	plain := openFace(t, monoFile)
	tables := []opentype.Table{
		{Tag: opentype.MustNewTag("COLR"), Content: colr},
		{Tag: opentype.MustNewTag("CPAL"), Content: append(words(0, 2, 1, 2, 0, 14, 0), 0, 0, 0xFF, 0xFF, 0xFF, 0, 0, 0xFF)},
	}
	for _, tag := range []string{"cmap", "glyf", "head", "hhea", "hmtx", "loca", "maxp"} {
		tables = append(tables, opentype.Table{Tag: opentype.MustNewTag(tag), Content: slices.Clone(plain.table(tag))})
	}
	path := filepath.Join(t.TempDir(), "colour.ttf")
	if err := os.WriteFile(path, opentype.WriteTTF(tables), 0o600); err != nil {
		t.Fatal(err)
	}
	plain.file.Close()
	return openFace(t, path)
}

// paintTable is a table of version 1 in which glyph 3 has the given paint.
func paintTable(paint ...[]byte) []byte {
	return slices.Concat(words(1, 0, 0, 0, 0, 0, 0, 0, 22, 0, 0), words(0, 1, 3, 0, 10), slices.Concat(paint...))
}

func TestColourGlyphs(t *testing.T) {
	plain := openFace(t, monoFile)
	full, leftHalf := int(plain.Glyph('█')), int(plain.Glyph('▌'))
	inLeftHalf := append([]byte{paintGlyph, 0, 0, 6}, words(leftHalf)...)
	solid := func(entry int) []byte { return append([]byte{paintSolid}, words(entry, 1<<14)...) }
	redToBlue := append([]byte{0}, words(2, 0, 0, 1<<14, 1<<14, 1, 1<<14)...)
	red, blue, none := color.RGBA{0xFF, 0, 0, 0xFF}, color.RGBA{0, 0, 0xFF, 0xFF}, color.RGBA{}
	const sourceIn = 5
	for name, c := range map[string]struct {
		colr        []byte
		left, right color.RGBA
	}{
		"flat layers": {words(0, 1, 0, 14, 0, 20, 2, 3, 0, 2, full, 1, leftHalf, 0), red, blue},
		"clipped":     {paintTable(inLeftHalf, solid(1)), blue, none},
		"moved":       {paintTable([]byte{paintTranslate, 0, 0, 8}, words(616, 0), inLeftHalf, solid(0)), none, red},
		"half a turn": {paintTable([]byte{paintRotate + 2, 0, 0, 10}, words(1<<14, 616, 700), inLeftHalf, solid(0)), none, red},
		"linear":      {paintTable([]byte{paintLinear, 0, 0, 16}, words(500, 0, 700, 0, 500, 100), redToBlue), red, blue},
		"radial":      {paintTable([]byte{paintRadial, 0, 0, 16}, words(300, 700, 200, 300, 700, 400), redToBlue), red, blue},
		"composite":   {paintTable([]byte{paintComposite, 0, 0, 8, sourceIn, 0, 0, 13}, solid(0), inLeftHalf, solid(1)), red, none},
	} {
		face := withColors(t, c.colr)
		picture := face.Picture(3, 20)
		if picture == nil || face.Picture(4, 20) != nil {
			t.Fatalf("%s: want a picture for glyph 3 only; error %v", name, face.Err())
		}
		b := picture.Bounds()
		y := b.Min.Y + b.Dy()/2
		if left, right := picture.At(b.Dx()/4, y), picture.At(3*b.Dx()/4, y); left != c.left || right != c.right {
			t.Errorf("%s: the halves are %v and %v, want %v and %v", name, left, right, c.left, c.right)
		}
	}
}

func TestPaintThatIncludesItselfIsDamage(t *testing.T) {
	face := withColors(t, paintTable([]byte{paintOther}, words(3)))
	if face.Picture(3, 20); face.Err() == nil {
		t.Error("no error")
	}
}

func TestBothReadersGiveTheSameOutline(t *testing.T) {
	for _, path := range []string{monoFile, "/usr/share/fonts/opentype/tlwg/Loma.otf"} {
		face := openFace(t, path)
		lean, ok := face.leanOutline(face.Glyph('E'))
		thorough := face.thoroughOutline(face.Glyph('E'))
		if !ok || len(lean) < 12 || lean.Bounds() != thorough.Bounds() {
			t.Errorf("%s: %v and %v; error %v", path, lean, thorough, face.Err())
		}
	}
}
