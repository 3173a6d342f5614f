package xcursor

import (
	"bytes"
	"encoding/binary"
	"image"
	"testing"
)

// cursorFile has a square picture of each size.
func cursorFile(sizes ...uint32) []byte {
	const imageType = 0xfffd0002
	words := []uint32{0x72756358, 16, 0x10000, uint32(len(sizes))}
	var images []uint32
	for _, size := range sizes {
		words = append(words, imageType, size, uint32(4*(4+3*len(sizes)+len(images))))
		images = append(append(images, 36, imageType, size, 1, size, size, 1, size, 0), make([]uint32, size*size)...)
	}
	file, _ := binary.Append(nil, binary.LittleEndian, append(words, images...))
	return file
}

func TestTheNearestSizeIsRead(t *testing.T) {
	file := bytes.NewReader(cursorFile(8, 2, 16))
	for size, want := range map[int]int{0: 2, 6: 8, 12: 8, 13: 16, 900: 16} {
		if p, err := readPicture(file, size); err != nil || p.size != image.Pt(want, want) || p.hotSpot != image.Pt(1, want-1) {
			t.Errorf("size %d gives %v with the hot spot %v, %v", size, p.size, p.hotSpot, err)
		}
	}
}

func TestATruncatedFileIsRefused(t *testing.T) {
	file := cursorFile(2)
	for n := range len(file) {
		if _, err := readPicture(bytes.NewReader(file[:n]), 2); err == nil {
			t.Errorf("%d of %d bytes were accepted", n, len(file))
		}
	}
}

func FuzzCursorFile(f *testing.F) {
	f.Add(cursorFile(2, 3))
	f.Fuzz(func(t *testing.T, file []byte) {
		p, err := readPicture(bytes.NewReader(file), 3)
		if err == nil && (len(p.pixels) != 4*p.size.X*p.size.Y || len(p.pixels) > len(file) || !p.hotSpot.In(image.Rectangle{Max: p.size})) {
			t.Errorf("%d bytes for %v with the hot spot %v", len(p.pixels), p.size, p.hotSpot)
		}
	})
}
