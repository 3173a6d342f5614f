package xcursor

import (
	"encoding/binary"
	"errors"
	"image"
	"io"
)

const (
	maxEntries = 1 << 12
	maxSide    = 1024
)

var errFormat = errors.New("not a cursor file")

// picture is one image of a cursor.
type picture struct {
	size, hotSpot image.Point
	pixels        []byte // premultiplied ARGB, in little-endian words
}

// readPicture returns the image whose nominal size is nearest, and of an
// animation the first. The format is that of Xcursor(3).
func readPicture(file io.ReaderAt, size int) (picture, error) {
	const magic, imageType = 0x72756358, 0xfffd0002
	var header struct{ Magic, Length, Version, Entries uint32 }
	if readAt(file, 0, &header) != nil || header.Magic != magic || header.Entries > maxEntries {
		return picture{}, errFormat
	}
	entries := make([]struct{ Type, Size, Position uint32 }, header.Entries)
	if err := readAt(file, int64(header.Length), entries); err != nil {
		return picture{}, err
	}
	position, least := int64(-1), int64(0)
	for _, e := range entries {
		off := max(int64(e.Size)-int64(size), int64(size)-int64(e.Size))
		if e.Type == imageType && (position < 0 || off < least) {
			position, least = int64(e.Position), off
		}
	}
	var chunk struct{ Length, Type, Size, Version, Width, Height, X, Y, Delay uint32 }
	if position < 0 || readAt(file, position, &chunk) != nil || chunk.Type != imageType ||
		chunk.Width == 0 || chunk.Height == 0 || chunk.Width > maxSide || chunk.Height > maxSide {
		return picture{}, errFormat
	}
	p := picture{
		size:    image.Pt(int(chunk.Width), int(chunk.Height)),
		hotSpot: image.Pt(int(min(chunk.X, chunk.Width-1)), int(min(chunk.Y, chunk.Height-1))),
		pixels:  make([]byte, 4*chunk.Width*chunk.Height),
	}
	return p, readAt(file, position+int64(binary.Size(chunk)), p.pixels)
}

func readAt(file io.ReaderAt, at int64, data any) error {
	return binary.Read(io.NewSectionReader(file, at, int64(binary.Size(data))), binary.LittleEndian, data)
}
