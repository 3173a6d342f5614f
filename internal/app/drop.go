package app

import (
	"os"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/input/paste"
	"gxterm/internal/x11/xconn"
	"gxterm/internal/x11/xdnd"
	"gxterm/langtag"
	"gxterm/selection"
)

const uriList = "text/uri-list"

// dropZone pastes the text and the files that are dropped on the window.
type dropZone struct {
	conn   *xconn.Conn
	client *selection.Client
	paste  func([]langtag.Run)
	isUTF8 func() bool // the program's encoding
	status notices
}

func (z *dropZone) cover(window xproto.Window) {
	types := []string{uriList, "UTF8_STRING", "text/plain;charset=utf-8", "COMPOUND_TEXT", "text/plain", "TEXT", "STRING"}
	z.conn.Handle(xdnd.New(z.conn, xdnd.Options{Window: window, Types: types, Drop: z.drop}).Handle)
}

func (z *dropZone) drop(typ string, at xproto.Timestamp, done func(taken bool)) {
	z.client.FetchTarget(xdnd.Selection, z.conn.Atom(typ), at, func(text []langtag.Run, err error) {
		done(err == nil)
		switch {
		case err != nil:
			z.status.refuse("not dropped", err)
		case len(text) == 0:
		case typ == uriList:
			hostname, _ := os.Hostname() // Without a name, only files of localhost are this machine's.
			z.paste([]langtag.Run{{Text: paste.Dropped(text[0].Text, hostname, !z.isUTF8())}})
		default:
			z.paste(text)
		}
	})
}
