package resources

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Window describes the top-level window.
type Window struct {
	Name, Class     string // WM_CLASS
	Title, IconName string // never empty
	Geometry        Geometry
	Into            uint32 // -into: the parent window, or 0
	InternalBorder  int
	BorderWidth     int
	Iconic          bool
	Maximized       bool
	Fullscreen      Switch
	ResizeByPixel   bool // leave the cell size out of the size hints
}

// Geometry is a parsed X geometry. Width and Height count cells and are 80 and
// 24 unless given. X and Y are distances from the left and top edges of the
// screen, or from the right and bottom edges with XNegative and YNegative.
type Geometry struct {
	Width, Height        int
	X, Y                 int
	HasSize, HasPosition bool
	XNegative, YNegative bool
}

// Cursor describes the text cursor.
type Cursor struct {
	Blink           Switch
	OnTime, OffTime time.Duration
	Underline, Bar  bool
	AlwaysHighlight bool // keep it solid without the focus
}

// Pointer describes the mouse pointer.
type Pointer struct {
	Shape                  uint16 // a glyph of the cursor font
	Foreground, Background Color  // always set
	Mode                   int    // hide while typing: 0 never, 1 unless the mouse is tracked, 2 always
}

func (l *loader) window() Window {
	w := Window{
		Name:           cmp.Or(l.givenName(), "gxterm"),
		Class:          cmp.Or(l.args.class, "GXTerm"),
		Geometry:       get(l, "geometry", parseGeometry),
		Into:           l.args.into,
		InternalBorder: l.number("internalBorder", 0, 1000),
		BorderWidth:    l.number("borderWidth", 0, 1000),
		Iconic:         l.boolean("iconic"),
		Maximized:      l.boolean("maximized"),
		Fullscreen:     get(l, "fullscreen", parseSwitch),
		ResizeByPixel:  l.boolean("resizeByPixel"),
	}
	w.Geometry.HasSize = w.Geometry.HasSize && l.isSet("geometry")
	command := ""
	if len(l.args.command) > 0 {
		command = filepath.Base(l.args.command[0])
	}
	iconName := l.text("iconName")
	w.Title = cmp.Or(l.text("title"), command, iconName, w.Name)
	w.IconName = cmp.Or(iconName, w.Title)
	return w
}

// parseGeometry reads [=][WIDTH][xHEIGHT][{+-}X[{+-}Y]], as XParseGeometry does.
func parseGeometry(text string) (Geometry, error) {
	g := Geometry{Width: 80, Height: 24}
	rest, ok := strings.TrimPrefix(strings.ToLower(text), "="), true
	number := func() int {
		tail := strings.TrimLeft(rest, "0123456789")
		n, err := strconv.ParseUint(rest[:len(rest)-len(tail)], 10, 15)
		rest, ok = tail, ok && err == nil
		return int(n)
	}
	take := func(prefix string) (found bool) {
		rest, found = strings.CutPrefix(rest, prefix)
		return found
	}
	offset := func() (distance int, negative bool) {
		negative = take("-")
		ok = (negative || take("+")) && ok
		if take("-") {
			return -number(), negative
		}
		take("+")
		return number(), negative
	}
	if rest != "" && !strings.Contains("+-x", rest[:1]) {
		g.Width, g.HasSize = number(), true
	}
	if take("x") {
		g.Height, g.HasSize = number(), true
	}
	if g.HasPosition = rest != ""; g.HasPosition {
		g.X, g.XNegative = offset()
	}
	if rest != "" {
		g.Y, g.YNegative = offset()
	}
	if !ok || rest != "" || g.Width == 0 || g.Height == 0 {
		return g, fmt.Errorf("%.60q is not a geometry such as 80x24+0-0", text)
	}
	return g, nil
}

func (l *loader) cursor() Cursor {
	return Cursor{
		Blink:           get(l, "cursorBlink", parseSwitch),
		OnTime:          l.milliseconds("cursorOnTime"),
		OffTime:         l.milliseconds("cursorOffTime"),
		Underline:       l.boolean("cursorUnderLine"),
		Bar:             l.boolean("cursorBar"),
		AlwaysHighlight: l.boolean("alwaysHighlight"),
	}
}

func (l *loader) pointer(colors *Colors) Pointer {
	return Pointer{
		Shape:      get(l, "pointerShape", parsePointerShape),
		Foreground: cmp.Or(get(l, "pointerColor", colorUnless(defaultForeground)), colors.Foreground),
		Background: cmp.Or(get(l, "pointerColorBackground", colorUnless(defaultBackground)), colors.Background),
		Mode:       min(l.number("pointerMode", 0, 3), 2),
	}
}

// pointerShapes names the glyphs of the cursor font in order. Each is followed by its mask.
const pointerShapes = `X_cursor arrow based_arrow_down based_arrow_up boat bogosity bottom_left_corner
bottom_right_corner bottom_side bottom_tee box_spiral center_ptr circle clock coffee_mug cross
cross_reverse crosshair diamond_cross dot dotbox double_arrow draft_large draft_small
draped_box exchange fleur gobbler gumby hand1 hand2 heart icon iron_cross left_ptr left_side
left_tee leftbutton ll_angle lr_angle man middlebutton mouse pencil pirate plus question_arrow
right_ptr right_side right_tee rightbutton rtl_logo sailboat sb_down_arrow sb_h_double_arrow
sb_left_arrow sb_right_arrow sb_up_arrow sb_v_double_arrow shuttle sizing spider spraycan star
target tcross top_left_arrow top_left_corner top_right_corner top_side top_tee trek ul_angle
umbrella ur_angle watch xterm`

func parsePointerShape(text string) (uint16, error) {
	names := strings.Fields(pointerShapes)
	i := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, text) })
	if i < 0 {
		return 0, fmt.Errorf("%.60q is not in the cursor font%s", text, didYouMean(text, names))
	}
	return uint16(2 * i), nil
}
