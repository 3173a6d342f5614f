package bitmap

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/draw"
	"image/jpeg"
)

// maxJPEGMemory bounds what image/jpeg takes, as it holds a whole picture.
const maxJPEGMemory = 256 << 20

// IsJPEG reports whether a file that starts with head is a JPEG.
func IsJPEG(head []byte) bool { return bytes.HasPrefix(head, []byte("\xff\xd8\xff")) }

// DecodeJPEG reads a JPEG, and turns it upright if a camera has noted how it was held.
func DecodeJPEG(data []byte, plan Plan) (Bitmap, error) {
	memory, turn := surveyJPEG(data)
	switch {
	case memory == 0:
		return Bitmap{}, ErrDamaged
	case memory > maxJPEGMemory:
		return Bitmap{}, ErrTooBig
	}
	decoded, err := jpeg.Decode(bytes.NewReader(data))
	if err != nil || decoded.Bounds().Empty() {
		return Bitmap{}, ErrDamaged
	}
	size := decoded.Bounds().Size()
	b := newBuilder(size, func(image.Point) int { return plan(turn.size(size)) })
	line := &image.RGBA{Stride: 4 * size.X, Rect: image.Rect(0, 0, size.X, 1)}
	for y := range size.Y {
		line.Pix = b.line()
		draw.Draw(line, line.Rect, decoded, image.Pt(0, y), draw.Src)
		b.next()
	}
	b.Pixels, b.Size = turn.apply(b.Pixels), turn.size(size)
	return b.Bitmap, nil
}

// surveyJPEG reads the segments up to the frame's header. It returns the memory
// that decoding will take, or zero if there is no such header.
func surveyJPEG(data []byte) (memory int64, turn orientation) {
	const baseline, progressive, exif = 0xc0, 0xc2, 0xe1
	for rest := data[min(2, len(data)):]; len(rest) >= 4; {
		marker, end := rest[1], 2+int(binary.BigEndian.Uint16(rest[2:]))
		if rest[0] != 0xff || marker == 0xff || marker == 0 || marker&0xf8 == 0xd0 {
			rest = rest[1:] // Like image/jpeg, skip filling and restart markers.
			continue
		}
		if end < 4 || end > len(rest) {
			break
		}
		body := rest[4:end]
		if tiff, ok := bytes.CutPrefix(body, []byte("Exif\x00\x00")); ok && marker == exif {
			turn = readOrientation(tiff)
		}
		if marker >= baseline && marker <= progressive && len(body) >= 9 {
			memory = jpegSamples(body)
			if marker == progressive {
				memory *= 5 // Each sample also has a coefficient of four bytes.
			}
			break
		}
		rest = rest[end:]
	}
	return memory, turn
}

// jpegSamples counts the samples of all the components in a frame's header.
func jpegSamples(header []byte) int64 {
	var sum, most int64
	for components := header[6:]; len(components) >= 3; components = components[3:] {
		perBlock := int64(components[1]>>4) * int64(components[1]&15)
		sum, most = sum+perBlock, max(most, perBlock)
	}
	return int64(binary.BigEndian.Uint16(header[1:])) * int64(binary.BigEndian.Uint16(header[3:])) * sum / max(most, 1)
}

// orientation is how a stored picture becomes upright: by mirroring, and then by exchanging its axes.
type orientation struct{ mirrorX, mirrorY, transpose bool }

// readOrientation finds the tag in the first directory of Exif's TIFF structure.
func readOrientation(tiff []byte) orientation {
	const orientationTag = 274
	for tag, v := range tiffFields(tiff) {
		if tag == orientationTag && v <= 8 {
			return orientation{mirrorX: v == 2 || v == 3 || v >= 7, mirrorY: v == 3 || v == 4 || v == 6 || v == 7, transpose: v >= 5}
		}
	}
	return orientation{}
}

func (o orientation) size(stored image.Point) image.Point {
	if o.transpose {
		return image.Pt(stored.Y, stored.X)
	}
	return stored
}

func (o orientation) apply(stored *image.RGBA) *image.RGBA {
	if o == (orientation{}) {
		return stored
	}
	size := stored.Rect.Size()
	upright := image.NewRGBA(image.Rectangle{Max: o.size(size)})
	for y := range size.Y {
		for x := range size.X {
			to := image.Pt(x, y)
			if o.mirrorX {
				to.X = size.X - 1 - x
			}
			if o.mirrorY {
				to.Y = size.Y - 1 - y
			}
			to = o.size(to)
			upright.SetRGBA(to.X, to.Y, stored.RGBAAt(x, y))
		}
	}
	return upright
}
