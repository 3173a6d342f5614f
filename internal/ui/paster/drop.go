package paster

import (
	"errors"
	"os"
	"slices"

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

// Cover makes a window take drops.
func (z *DropZone) Cover(window xproto.Window) {
	types := []string{uriList, "UTF8_STRING", "text/plain;charset=utf-8", "COMPOUND_TEXT", "text/plain", "TEXT", "STRING"}
	z.Conn.Handle(xdnd.New(z.Conn, xdnd.Options{Window: window, Types: types, Drop: z.drop}).Handle)
}

// drop pastes the first of the offers that has any text.
func (z *DropZone) drop(offers []xdnd.Offer, at xproto.Timestamp, done func(taken bool)) {
	z.Client.FetchTarget(xdnd.Selection, offers[0].Atom, at, func(text []langtag.Run, err error) {
		if text = z.asText(offers[0], text); err == nil && !slices.ContainsFunc(text, func(run langtag.Run) bool { return run.Text != "" }) {
			err = selection.ErrEmpty
		}
		if errors.Is(err, selection.ErrEmpty) && len(offers) > 1 {
			z.drop(offers[1:], at, done)
			return
		}
		if done(err == nil); err != nil {
			z.Status.Refuse("not dropped", err)
			return
		}
		z.Paste(text)
	})
}

// asText converts the data that the client leaves as it came: lists of files, and text under a spelling that it does not know.
func (z *DropZone) asText(offer xdnd.Offer, data []langtag.Run) []langtag.Run {
	switch {
	case len(data) == 0:
	case offer.Type == uriList:
		hostname, _ := os.Hostname() // Without a name, only files of localhost are this machine's.
		return []langtag.Run{{Text: paste.Dropped(data[0].Text, hostname, !z.IsUTF8())}}
	case offer.Atom != z.Conn.Atom(offer.Type):
		return []langtag.Run{{Text: langtag.Strip(data[0].Text)}}
	}
	return data
}
