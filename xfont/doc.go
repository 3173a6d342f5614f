// Package xfont chooses the glyph for each cell of a terminal, by its language,
// and makes it ready on the X server.
//
// With core fonts, each of the normal, bold, italic and wide fonts for the tag
// xx-yy is looked for with the ADD_STYLE_NAME xx_YY, xx, xx_*, "" and *, in that
// order. A glyph that one font lacks comes from the next, then from any
// installed font, and failing that is a box. Outline faces and console fonts
// are rasterized here and uploaded to a bounded cache on the server.
//
// Only the main font is opened by [Open]. Any other costs a round trip when it
// is first needed (see [Set.WithoutWaiting]), is opened once however many languages use it, and is closed
// when the last of them is dropped by [Set.Keep].
//
// A Set belongs to the goroutine of its connection's loop.
package xfont
