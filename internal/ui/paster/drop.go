package paster

import (
	"os"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/input/paste"
	"gxterm/internal/sys/notice"
	"gxterm/internal/x11/xconn"
	"gxterm/internal/x11/xdnd"
	"gxterm/langtag"
	"gxterm/selection"
)

const uriList = "text/uri-list"

// DropZone pastes the text and the files that are dropped on the window.
type DropZone struct {
	Conn   *xconn.Conn
	Client *selection.Client
	Paste  func([]langtag.Run)
	IsUTF8 func() bool // the program's encoding
	Status notice.Board
}

func (z *DropZone) Cover(window xproto.Window) {
	types := []string{uriList, "UTF8_STRING", "text/plain;charset=utf-8", "COMPOUND_TEXT", "text/plain", "TEXT", "STRING"}
	z.Conn.Handle(xdnd.New(z.Conn, xdnd.Options{Window: window, Types: types, Drop: z.drop}).Handle)
}

func (z *DropZone) drop(typ string, at xproto.Timestamp, done func(taken bool)) {
	z.Client.FetchTarget(xdnd.Selection, z.Conn.Atom(typ), at, func(text []langtag.Run, err error) {
		done(err == nil)
		switch {
		case err != nil:
			z.Status.Refuse("not dropped", err)
		case len(text) == 0:
		case typ == uriList:
			hostname, _ := os.Hostname() // Without a name, only files of localhost are this machine's.
			z.Paste([]langtag.Run{{Text: paste.Dropped(text[0].Text, hostname, !z.IsUTF8())}})
		default:
			z.Paste(text)
		}
	})
}
