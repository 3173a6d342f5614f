package fontfile

import (
	"bytes"
	"encoding/binary"
	"io"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
)

// excerpt reads as a list of tables followed by a whole font file, into which the list points.
type excerpt struct{ list, file []byte }

func (e excerpt) ReadAt(p []byte, offset int64) (n int, err error) {
	if offset < int64(len(e.list)) {
		if n = copy(p, e.list[offset:]); n == len(p) {
			return n, nil
		}
	}
	more, err := bytes.NewReader(e.file).ReadAt(p[n:], offset+int64(n-len(e.list)))
	return n + more, err
}

// parse shows the library only the basic tables and the named ones. Shown the whole file, it
// would copy every table to the heap: 16 MB for one CJK face.
func (f *Face) parse(tags ...string) *font.Font {
	tags = append(tags, "OS/2", "cmap", "head", "hhea", "hmtx", "maxp", "fvar", "avar", "HVAR")
	list := make([]byte, 12+16*len(tags))
	count := 0
	for _, tag := range tags {
		if r := f.record(tag); r != nil {
			copy(list[12+16*count:], r)
			binary.BigEndian.PutUint32(list[12+16*count+8:], uint32(r.u32(8)+len(list)))
			count++
		}
	}
	binary.BigEndian.PutUint32(list, uint32(opentype.TrueType))
	binary.BigEndian.PutUint16(list[4:], uint16(count))
	face, err := font.ParseTTF(io.NewSectionReader(excerpt{list, f.file.data}, 0, int64(len(list)+len(f.file.data))))
	if err != nil {
		f.fail(err)
		return nil
	}
	return face.Font
}

// parseOutlines parses the outlines once for all the languages and weights of a collection.
func (f *Face) parseOutlines() *font.Font {
	tags := []string{"glyf", "loca", "CFF ", "CFF2", "gvar"}
	var key string
	for _, tag := range tags {
		key += string(f.record(tag))
	}
	if f.file.parsedOutlines == nil {
		f.file.parsedOutlines = map[string]*font.Font{}
	}
	if f.file.parsedOutlines[key] == nil {
		f.file.parsedOutlines[key] = f.parse(tags...)
	}
	return f.file.parsedOutlines[key]
}

// instance sets a parsed font to the face's named instance.
func (f *Face) instance(parsed *font.Font) *font.Face {
	face := font.NewFace(parsed)
	if f.named != 0 {
		_, variations := f.namedInstance(f.named)
		face.SetVariations(variations)
	}
	return face
}
