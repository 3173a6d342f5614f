package kitty

import (
	"image"
	"image/color"

	"gxterm/internal/graphics/bitmap"
)

// FrameKeys are the keys of a command under the names that they have in
// animation. Frames count from 1, and zero names none.
type FrameKeys struct {
	// Frame (r) is the one to edit, time or delete, or the source of a composition.
	Frame uint32
	// Other (c) is the base of a new frame, the one to show, or the target of a composition.
	Other uint32
	Gap   int // z, in milliseconds; negative for none

	To         image.Point // x, y
	From, Size image.Point // X, Y and w, h, in a composition
	Replace    bool        // X in a frame, and C in a composition
	Background color.RGBA  // Y, in a new frame

	State, Loops uint32 // s, v
}

// FrameKeys reads the command as one about frames.
func (c *Command) FrameKeys() FrameKeys {
	point := func(x, y uint32) image.Point {
		const outside = 2 * bitmap.MaxSide
		return image.Pt(int(min(x, outside)), int(min(y, outside)))
	}
	k := FrameKeys{
		Frame: c.Rows, Other: c.Cols, Gap: int(c.Z), State: c.Width, Loops: c.Height,
		To: point(c.X, c.Y), From: point(c.OffsetX, c.OffsetY), Size: point(c.W, c.H),
		Replace: c.OffsetX == 1,
	}
	if c.Action == Compose {
		k.Replace = c.KeepCursor != 0
	}
	rgba := c.OffsetY
	k.Background = color.RGBAModel.Convert(color.NRGBA{byte(rgba >> 24), byte(rgba >> 16), byte(rgba >> 8), byte(rgba)}).(color.RGBA)
	return k
}
