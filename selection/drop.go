package selection

import (
	"github.com/jezek/xgb/xproto"

	"gxterm/langtag"
)

// FetchTarget is Fetch for one selection and one target, as a drop has them. Data
// of a target that is not one of the text targets, such as text/uri-list, comes as
// it is: one run, which may not be UTF-8.
func (c *Client) FetchTarget(name Name, target xproto.Atom, at xproto.Timestamp, done func([]langtag.Run, error)) {
	c.start()
	c.requestor.enqueue(&fetch{names: []Name{name}, target: target, at: at, done: done})
}
