package selection

import (
	"strings"
	"unicode/utf8"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
	"gxterm/langtag"
)

// cutBuffer returns the root window property that a name stands for, if it names a cut buffer.
func cutBuffer(name Name) (xproto.Atom, bool) {
	digit, ok := strings.CutPrefix(string(name), "CUT_BUFFER")
	if !ok || len(digit) != 1 || digit[0] < '0' || digit[0] > '7' {
		return xproto.AtomNone, false
	}
	return xproto.AtomCutBuffer0 + xproto.Atom(digit[0]-'0'), true
}

// cutBufferRoot is the root of screen 0, which has the cut buffers of all screens.
func (c *Client) cutBufferRoot() xproto.Window { return c.conn.Setup.Roots[0].Root }

// storeCutBuffer empties the buffer if text is too long for one request, so
// that neither a part of it nor an older text is pasted in its place.
func (c *Client) storeCutBuffer(buffer xproto.Atom, text []langtag.Run) {
	data, room := "", chunkSize(c.conn)
	if size(text) <= room*utf8.UTFMax {
		data = toLatin1(text)
	}
	if len(data) > room {
		data = ""
	}
	setBytes(c.conn, c.cutBufferRoot(), buffer, xproto.AtomString, data)
}

func (c *Client) readCutBuffer(buffer xproto.Atom, done func(received, error)) {
	cookie := xproto.GetProperty(c.conn.X, false, c.cutBufferRoot(), buffer, xproto.AtomAny, 0, Limit/4)
	xconn.Await(c.conn, cookie, func(reply *xproto.GetPropertyReply, err error) {
		switch {
		case err != nil || reply.Format != 8 || reply.ValueLen == 0:
			done(received{}, ErrEmpty)
		case reply.BytesAfter > 0:
			done(received{}, ErrTooLarge)
		default:
			data := reply.Value[:reply.ValueLen]
			done(received{typ: reply.Type, parts: [][]byte{data}, size: len(data)}, nil)
		}
	})
}
