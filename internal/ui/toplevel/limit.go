package toplevel

import (
	"image"
	"math"
)

// leastAreaLimit is the number of pixels that a window may have on a small screen.
const leastAreaLimit = 4096 * 4096

// limitArea cuts a size down to twice the area of the screen, or to
// leastAreaLimit if that is more. The picture is kept whole on the server, and
// each of its cells twice in the client, however little of it can be seen.
// A short side stays as it is, so a window may still be very tall or very wide.
func limitArea(size, screen image.Point) image.Point {
	area := max(2*screen.X*screen.Y, leastAreaLimit)
	square := int(math.Sqrt(float64(area)))
	return image.Pt(min(size.X, max(square, area/max(size.Y, 1))), min(size.Y, max(square, area/max(size.X, 1))))
}
