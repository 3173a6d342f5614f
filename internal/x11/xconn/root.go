package xconn

import (
	"sync"

	"github.com/jezek/xgb/xproto"
)

// WatchRoot adds events to those selected on the root window, or takes them
// away. A connection has one mask there, which its users must share.
func (c *Conn) WatchRoot(events uint32, on bool) {
	mask := c.rootEvents &^ events
	if on {
		mask |= events
	}
	if mask != c.rootEvents {
		c.rootEvents = mask
		xproto.ChangeWindowAttributes(c.X, c.Screen.Root, xproto.CwEventMask, []uint32{mask})
	}
}

// FollowScreenSize keeps the size in Screen current when RandR changes it.
func (c *Conn) FollowScreenSize() {
	c.WatchRoot(xproto.EventMaskStructureNotify, true)
	c.Handle(func(ev Event) bool {
		if e, ok := ev.Event.(xproto.ConfigureNotifyEvent); ok && e.Window == c.Screen.Root && !ev.Synthetic {
			c.Screen.WidthInPixels, c.Screen.HeightInPixels = e.Width, e.Height
		}
		return false
	})
}

// PrefetchWindowManager asks what HasWindowManager needs, without waiting.
func (c *Conn) PrefetchWindowManager() {
	if c.rootAttributes == nil {
		c.rootAttributes = sync.OnceValues(xproto.GetWindowAttributes(c.X, c.Screen.Root).Reply)
	}
}

// HasWindowManager reports whether one ran when that was first asked.
func (c *Conn) HasWindowManager() bool {
	c.PrefetchWindowManager()
	root, err := c.rootAttributes()
	return err == nil && root.AllEventMasks&xproto.EventMaskSubstructureRedirect != 0
}
