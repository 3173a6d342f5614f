package animation

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/color"
	"image/gif"
	"io"
	"strings"

	"gxterm/internal/graphics/bitmap"
)

// IsGIF reports whether a file that starts with head is a GIF.
func IsGIF(head []byte) bool { return bytes.HasPrefix(head, []byte("GIF8")) }

// DecodeGIF returns the film of a GIF, and its size. It leaves out the frames
// for which there is no room, and those after the place where a file is cut off.
func DecodeGIF(data []byte) (*Film, image.Point, error) {
	const trailer = ";"
	g, err := gif.DecodeAll(io.MultiReader(bytes.NewReader(data[:framesThatFit(data)]), strings.NewReader(trailer)))
	if err != nil || g.Config.Width == 0 || g.Config.Height == 0 {
		return nil, image.Point{}, bitmap.ErrDamaged
	}
	size := image.Pt(g.Config.Width, g.Config.Height)
	if int64(size.X)*int64(size.Y) > bitmap.MaxPixels {
		return nil, size, bitmap.ErrTooBig
	}
	base := (&Frame{canvas: image.Rectangle{Max: size}}).Filled(color.RGBA{})
	film := New(base)
	for n, picture := range g.Image {
		frame := base.next(patchOfGIF(picture))
		if !film.Set(n, frame) {
			break
		}
		// Browsers show a frame with next to no delay for a tenth of a second, and GIFs rely on that.
		if film.SetGap(n, 10*g.Delay[n]); g.Delay[n] < 2 {
			film.SetGap(n, 100)
		}
		switch g.Disposal[n] {
		case gif.DisposalPrevious:
		case gif.DisposalBackground:
			base = frame.next(patch{rect: picture.Rect, mode: Replace})
		default:
			base = frame
		}
	}
	film.SetState(Looping)
	if g.LoopCount != 0 {
		film.SetLoops(uint32(max(g.LoopCount, 0) + 1))
	}
	return film, size, nil
}

func patchOfGIF(picture *image.Paletted) patch {
	p := patch{rect: picture.Rect, opaque: picture.Opaque(), stride: picture.Stride, pix: picture.Pix}
	p.mode, p.palette = Mode(p.opaque), make([]uint32, len(picture.Palette))
	for i, c := range picture.Palette {
		r, g, b, a := c.RGBA()
		p.palette[i] = r>>8 | g&0xff00 | b>>8<<16 | a>>8<<24
	}
	return p
}

// framesThatFit returns the length of the start of a GIF that has only whole
// frames, and no more of them than a film holds. image/gif has no such limit.
func framesThatFit(data []byte) (length int) {
	const (
		header, descriptor = 13, 10
		extension, frame   = 0x21, 0x2c
		perFrame           = MaxMemory / maxFrames // for its palette, and to bound their number
	)
	colorTable := func(flags byte) int { return int(flags>>7) * 6 << (flags & 7) }
	if len(data) < header {
		return 0
	}
	for at, memory := header+colorTable(data[10]), int64(0); at+descriptor < len(data); {
		block := data[at:]
		switch block[0] {
		case extension:
			at += 2
		case frame:
			memory += max(int64(binary.LittleEndian.Uint16(block[5:]))*int64(binary.LittleEndian.Uint16(block[7:])), perFrame)
			at += descriptor + colorTable(block[9]) + 1
		default:
			return length
		}
		for at < len(data) && data[at] != 0 {
			at += 1 + int(data[at])
		}
		if at++; at > len(data) || memory > MaxMemory {
			break
		}
		if block[0] == frame {
			length = at
		}
	}
	return length
}
