package reader

import (
	"image"

	"gxterm/internal/ui/menu"
	"gxterm/internal/ui/reader/atspi"
)

// openMenu is the objects of the menu that is on the screen.
type openMenu struct {
	node    *atspi.Node   // nil while there is none
	items   []*atspi.Node // by the menu's index; nil for the title and for rules
	current *atspi.Node   // the highlighted item, or else node
}

// FollowMenu takes a menu that has opened, moved its highlight or closed.
func (r *Reader) FollowMenu(shown menu.Shown) {
	if r.tree == nil {
		return
	}
	m := &r.menu
	if shown.Items == nil {
		// The focus stays until the next frame, since the chosen item may open a submenu or the search bar.
		if m.node != nil {
			r.closed = append(r.closed, m.node)
		}
		*m = openMenu{}
		r.Hurry()
		return
	}
	if m.node == nil {
		r.addMenu(shown)
	}
	if m.current = m.node; shown.Current != menu.NoItem {
		m.current = m.items[shown.Current]
	}
	r.followFocus()
}

func (r *Reader) addMenu(shown menu.Shown) {
	m := &r.menu
	m.node = r.frame.Add(&atspi.Node{
		Role: atspi.Menu, Name: shown.Items[0].Label, States: atspi.Focusable,
		Bounds: func() image.Rectangle { return shown.Bounds.Sub(r.windowOrigin()) },
	})
	m.items = make([]*atspi.Node, len(shown.Items))
	for i, item := range shown.Items {
		if i > 0 && item.Label != "" {
			m.items[i] = nodeOf(item)
			m.items[i].Bounds = func() image.Rectangle { return shown.Place(i).Sub(r.windowOrigin()) }
			m.node.Add(m.items[i])
		}
	}
}

// nodeOf gives an item's key as its description. The usual place, the Action
// interface, would let anyone on the bus choose Paste.
func nodeOf(item menu.Item) *atspi.Node {
	n := &atspi.Node{Role: atspi.MenuItem, Name: item.Label, Description: item.Key, States: atspi.Focusable}
	switch {
	case item.Choose == nil:
		n.Role, n.States = atspi.Label, 0
	case item.Kind == menu.Toggle:
		n.Role, n.States = atspi.CheckMenuItem, n.States|atspi.Checkable
	case item.Kind == menu.Choice:
		n.Role, n.States = atspi.RadioMenuItem, n.States|atspi.Checkable
	case item.Kind == menu.Submenu:
		n.Role = atspi.Menu
	}
	if item.Checked {
		n.States |= atspi.Checked
	}
	return n
}
