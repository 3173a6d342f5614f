package resources

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"gxterm/internal/config/pointershape"
)

// Window describes the top-level window.
type Window struct {
	Name, Class     string // WM_CLASS
	Title, IconName string // empty only if the user has set them so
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

	Theme string // the cursor theme; empty for the cursor font
	Size  int    // of the theme's pictures, in pixels; 0 to follow the screen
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
		command = l.fromLocale(filepath.Base(l.args.command[0]))
	}
	w.Title = l.textOr("title", cmp.Or(command, l.text("iconName"), w.Name))
	w.IconName = l.textOr("iconName", w.Title)
	return w
}

// textOr reads a resource for which an empty value is a value.
func (l *loader) textOr(name, unset string) string {
	if text := l.text(name); text != "" || len(l.candidates(l.resource(name))) > 0 {
		return text
	}
	return unset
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
	p := Pointer{
		Shape:      get(l, "pointerShape", parsePointerShape),
		Foreground: cmp.Or(get(l, "pointerColor", colorUnless(defaultForeground)), colors.Foreground),
		Background: cmp.Or(get(l, "pointerColorBackground", colorUnless(defaultBackground)), colors.Background),
		Mode:       min(l.number("pointerMode", 0, 3), 2),
		Theme:      cmp.Or(l.text("cursorTheme"), l.env.Getenv("XCURSOR_THEME"), l.desktopPointerTheme()),
		Size:       l.number("Xcursor.size", 0, 1024),
	}
	if size, err := numberIn(1, 1024)(l.env.Getenv("XCURSOR_SIZE")); err == nil {
		p.Size = size
	}
	switch {
	case p.Theme == "none" || p.Theme == "core":
		p.Theme = ""
	case p.Theme == "" && !l.isSet("pointerColor") && !l.isSet("pointerColorBackground"): // A theme has its own colours.
		p.Theme = "default"
	}
	return p
}

func parsePointerShape(text string) (uint16, error) {
	glyph, ok := pointershape.Glyph(text)
	if !ok {
		return 0, fmt.Errorf("%.60q is not in the cursor font%s", text, didYouMean(text, pointershape.Names()))
	}
	return glyph, nil
}

// desktopPointerTheme is Xcursor.theme. By Xlib's rules *theme would match too, but that names the colours.
func (l *loader) desktopPointerTheme() string {
	return read(l, l.resource("Xcursor.theme", "Xcursor"), func(name string) (string, error) { return name, nil })
}
