package xconn

import (
	"strconv"

	"github.com/jezek/xgb/xproto"
)

// UseAlpha changes Visual, Depth and Colormap to ones with an alpha channel, if
// a compositor is running to honour it. Call it before making any window. It
// costs two round trips.
func (c *Conn) UseAlpha() {
	owner, err := xproto.GetSelectionOwner(c.X, c.Atom("_NET_WM_CM_S"+strconv.Itoa(c.ScreenNumber))).Reply()
	if err != nil || owner.Owner == 0 {
		return
	}
	for _, depth := range c.Screen.AllowedDepths {
		for _, v := range depth.Visuals {
			if depth.Depth == 32 && v.Class == xproto.VisualClassTrueColor && v.RedMask == 0xff0000 && v.GreenMask == 0xff00 && v.BlueMask == 0xff {
				c.Visual, c.Depth, c.Colormap, c.alphaMask = v, depth.Depth, xproto.Colormap(c.NewID()), 0xff000000
				xproto.CreateColormap(c.X, xproto.ColormapAllocNone, c.Colormap, c.Screen.Root, v.VisualId)
				return
			}
		}
	}
}

// HasAlpha reports whether UseAlpha has succeeded.
func (c *Conn) HasAlpha() bool { return c.alphaMask != 0 }

// FadedPixel is Pixel for a colour that lets transparency/255 of what is behind
// the window show through. Without an alpha channel the colour is opaque.
func (c *Conn) FadedPixel(r, g, b, transparency uint8) uint32 {
	if transparency == 0 || !c.HasAlpha() {
		return c.Pixel(r, g, b)
	}
	alpha := uint32(0xff - transparency)
	premultiply := func(level uint8) uint32 { return (uint32(level)*alpha + 0x7f) / 0xff }
	return alpha<<24 | premultiply(r)<<16 | premultiply(g)<<8 | premultiply(b)
}
