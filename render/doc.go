// Package render turns frames of terminal cells into X requests.
//
// A [Renderer] keeps a pixmap with the picture of its last frame. Draw moves the
// rows that have scrolled, redraws the cells that differ, and copies what changed
// to the window at the end. So the window never shows half a frame, and
// the result depends on the frame and the [View] alone, not on earlier ones.
// Once its fonts are open, drawing makes no round trip and allocates nothing.
//
// Words of scripts that need it are shaped, and set at their own widths within the
// cells of their phrase. Unless the View has a Layout, right-to-left text must be in visual order.
//
// With the same core fonts and colours, the pixels are xterm's.
//
// The package has no clock: the caller paces frames and flips the blink phases.
// A Renderer belongs to the goroutine of its connection's loop.
package render
