package app

import (
	"cmp"
	"io"
	"os"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/input/keyboard"
	"gxterm/internal/sys/loop"
	"gxterm/internal/ui/fonts"
	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/langtag"
	"gxterm/resources"
)

// Desktop is a connection to an X server, with the resources that it holds.
type Desktop struct {
	Resources resources.Environment

	conn *xconn.Conn
}

const screenResources = "SCREEN_RESOURCES"

// Connect opens a display, or $DISPLAY if the name is empty. All that the start
// needs to ask the server goes out in the same round trip as the resources.
func Connect(display string) (*Desktop, error) {
	c, err := xconn.Dial(cmp.Or(display, os.Getenv("DISPLAY")), loop.New())
	if err != nil {
		return nil, err
	}
	global := textProperty(c, c.Setup.Roots[0].Root, xproto.AtomResourceManager)
	perScreen := xproto.InternAtom(c.X, true, uint16(len(screenResources)), screenResources)
	c.PrefetchExtensions(keyboard.Extension, "RENDER")
	window.Prefetch(c)
	c.FollowScreenSize()

	d := &Desktop{conn: c, Resources: resources.Environment{
		ResourceManager: global(),
		Width:           int(c.Screen.WidthInPixels),
		Height:          int(c.Screen.HeightInPixels),
		Depth:           int(c.Screen.RootDepth),
	}}
	if reply, err := perScreen.Reply(); err == nil && reply.Atom != xproto.AtomNone {
		d.Resources.ScreenResources = textProperty(c, c.Screen.Root, reply.Atom)()
	}
	return d, nil
}

// currentResources asks the server for its resources again.
func (d *Desktop) currentResources() resources.Environment {
	c, env := d.conn, d.Resources
	global := textProperty(c, c.Setup.Roots[0].Root, xproto.AtomResourceManager)
	env.ScreenResources, env.ResourceManager = textProperty(c, c.Screen.Root, c.Atom(screenResources))(), global()
	return env
}

// ExplainFonts writes how the fonts of each language are chosen.
func ExplainFonts(w io.Writer, d *Desktop, cfg *resources.Config, langs []langtag.Tag) error {
	return fonts.Explain(w, d.conn, cfg, langs)
}

// Unusable returns the settings whose fonts or files cannot be used. The desktop may be nil.
func Unusable(d *Desktop, cfg *resources.Config) []resources.Warning {
	if d == nil {
		return fonts.Unusable(nil, cfg)
	}
	return fonts.Unusable(d.conn, cfg)
}

// textProperty asks for a property, and returns a function that waits for it.
func textProperty(c *xconn.Conn, w xproto.Window, name xproto.Atom) func() string {
	const maxWords = 4 << 20
	cookie := xproto.GetProperty(c.X, false, w, name, xproto.AtomString, 0, maxWords)
	return func() string {
		reply, err := cookie.Reply()
		if err != nil {
			return ""
		}
		return string(reply.Value)
	}
}
