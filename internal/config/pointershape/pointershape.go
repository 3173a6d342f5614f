// Package pointershape names the glyphs of X's cursor font. Cursor themes know
// their pictures by the same names, and by those of CSS.
package pointershape

import (
	"slices"
	"strings"
	"sync"
)

// fontNames has the glyphs in order. In the font, each is followed by its mask.
const fontNames = `X_cursor arrow based_arrow_down based_arrow_up boat bogosity bottom_left_corner
bottom_right_corner bottom_side bottom_tee box_spiral center_ptr circle clock coffee_mug cross
cross_reverse crosshair diamond_cross dot dotbox double_arrow draft_large draft_small
draped_box exchange fleur gobbler gumby hand1 hand2 heart icon iron_cross left_ptr left_side
left_tee leftbutton ll_angle lr_angle man middlebutton mouse pencil pirate plus question_arrow
right_ptr right_side right_tee rightbutton rtl_logo sailboat sb_down_arrow sb_h_double_arrow
sb_left_arrow sb_right_arrow sb_up_arrow sb_v_double_arrow shuttle sizing spider spraycan star
target tcross top_left_arrow top_left_corner top_right_corner top_side top_tee trek ul_angle
umbrella ur_angle watch xterm`

// Names lists the names of the font's glyphs. The caller must not change them.
var Names = sync.OnceValue(func() []string { return strings.Fields(fontNames) })

// Name returns the name of a glyph, or "".
func Name(glyph uint16) string {
	if names := Names(); int(glyph/2) < len(names) {
		return names[glyph/2]
	}
	return ""
}

// Glyph returns the glyph of a name in the font, or the nearest to a shape of CSS.
func Glyph(name string) (glyph uint16, ok bool) {
	name = fromCSS(name)
	i := slices.IndexFunc(Names(), func(known string) bool { return strings.EqualFold(known, name) })
	return uint16(2 * max(i, 0)), i >= 0
}

func fromCSS(name string) string {
	switch name {
	case "default":
		return "left_ptr"
	case "text", "vertical-text":
		return "xterm"
	case "pointer", "alias":
		return "hand2"
	case "grab":
		return "hand1"
	case "grabbing", "move":
		return "fleur"
	case "help":
		return "question_arrow"
	case "wait", "progress":
		return "watch"
	case "cell", "copy":
		return "plus"
	case "no-drop", "not-allowed":
		return "circle"
	case "zoom-in", "zoom-out":
		return "target"
	case "n-resize":
		return "top_side"
	case "s-resize":
		return "bottom_side"
	case "e-resize":
		return "right_side"
	case "w-resize":
		return "left_side"
	case "ne-resize", "nesw-resize":
		return "top_right_corner"
	case "nw-resize", "nwse-resize":
		return "top_left_corner"
	case "se-resize":
		return "bottom_right_corner"
	case "sw-resize":
		return "bottom_left_corner"
	case "ew-resize":
		return "sb_h_double_arrow"
	case "ns-resize":
		return "sb_v_double_arrow"
	}
	return name
}
