package app

import (
	"cmp"
	"io"
	"os"

	"gxterm/internal/input/keyboard"
	"gxterm/internal/sys/loop"
	"gxterm/internal/ui/fonts"
	"gxterm/internal/ui/settings"
	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/langtag"
	"gxterm/resources"
)

// Desktop is a connection to an X server, with the resources that it holds.
type Desktop struct {
	Resources resources.Environment

	conn   *xconn.Conn
	server *settings.Server
}

// Connect opens a display, or $DISPLAY if the name is empty. All that the start
// needs to ask the server goes out in the same round trip as the resources.
func Connect(display string) (*Desktop, error) {
	c, err := xconn.Dial(cmp.Or(display, os.Getenv("DISPLAY")), loop.New())
	if err != nil {
		return nil, err
	}
	server := settings.AskServer(c)
	c.PrefetchExtensions(keyboard.Extension, "RENDER")
	window.Prefetch(c)
	c.FollowScreenSize()
	return &Desktop{server.Environment(), c, server}, nil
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
