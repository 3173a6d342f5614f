package bitmap

import (
	"bytes"
	"encoding/binary"
	"image"
	"iter"
)

// IsTIFF reports whether a file that starts with head is a TIFF.
func IsTIFF(head []byte) bool {
	return bytes.HasPrefix(head, []byte("II*\x00")) || bytes.HasPrefix(head, []byte("MM\x00*"))
}

// tiffFields yields the tags of a TIFF's first directory that hold one integer, with their values.
func tiffFields(tiff []byte) iter.Seq2[uint16, uint32] {
	const entrySize, short, long = 12, 3, 4
	return func(yield func(uint16, uint32) bool) {
		if len(tiff) < 8 {
			return
		}
		var order binary.ByteOrder = binary.BigEndian
		if tiff[0] == 'I' {
			order = binary.LittleEndian
		}
		directory := tiff[min(order.Uint32(tiff[4:]), uint32(len(tiff)-2)):]
		for n, entry := order.Uint16(directory), directory[2:]; n > 0 && len(entry) >= entrySize; n, entry = n-1, entry[entrySize:] {
			kind, value := order.Uint16(entry[2:]), order.Uint32(entry[8:])
			if kind == short {
				value = uint32(order.Uint16(entry[8:]))
			}
			if (kind == short || kind == long) && order.Uint32(entry[4:]) == 1 && !yield(order.Uint16(entry), value) {
				return
			}
		}
	}
}

// DecodeTIFF reads the one kind of TIFF that chafa sends: a single strip of
// RGB or RGBA pixels, at eight bits a sample and with no compression.
func DecodeTIFF(data []byte, plan Plan) (Bitmap, error) {
	const (
		width, height, compression, colorModel, stripStart, samples, stripSize, planes = 256, 257, 259, 262, 273, 277, 279, 284
		alphaKind, associated, rgb                                                     = 338, 1, 2
	)
	field := map[uint16]int64{}
	for tag, value := range tiffFields(data) {
		field[tag] = int64(value)
	}
	if field[width] > MaxSide || field[height] > MaxSide {
		return Bitmap{}, ErrTooBig
	}
	start, size := field[stripStart], field[width]*field[height]*field[samples]
	if size == 0 || size != field[stripSize] || start+size > int64(len(data)) ||
		field[samples] < 3 || field[samples] > 4 || field[colorModel] != rgb || field[compression] > 1 || field[planes] > 1 {
		return Bitmap{}, ErrDamaged
	}
	plain := NewPlain(image.Pt(int(field[width]), int(field[height])), int(field[samples]), plan)
	plain.premultiplied = field[alphaKind] == associated
	_, _ = plain.Write(data[start:]) // It never fails.
	return plain.Bitmap()
}
