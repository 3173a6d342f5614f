package xconn

import "github.com/jezek/xgb/xproto"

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
