package atspi

import (
	"image"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/godbus/dbus/v5"

	"gxterm/internal/ui/reader/page"
	"gxterm/langtag"
	"gxterm/term"
)

// Role is what an object is.
type Role uint32

// The roles, with the protocol's values.
const (
	CheckMenuItem Role = 8
	Frame         Role = 23
	Label         Role = 29
	Menu          Role = 33
	MenuItem      Role = 35
	RadioMenuItem Role = 45
	Terminal      Role = 60
	Application   Role = 75
	Entry         Role = 79
)

func (r Role) String() string {
	return map[Role]string{
		CheckMenuItem: "check menu item", Frame: "frame", Label: "label", Menu: "menu", MenuItem: "menu item",
		RadioMenuItem: "radio menu item", Terminal: "terminal", Application: "application", Entry: "entry",
	}[r]
}

// States is a set of an object's states.
type States uint64

// The states, with the protocol's bits.
const (
	Active    States = 1 << 1
	Checked   States = 1 << 4
	Editable  States = 1 << 7
	Focusable States = 1 << 11
	Focused   States = 1 << 12
	Checkable States = 1 << 41

	enabled States = 1<<8 | 1<<24  // and sensitive
	showing States = 1<<25 | 1<<30 // and visible
)

// Node is an object in the tree. Once it has been added, change it only through its methods.
type Node struct {
	Role              Role
	Name, Description string
	States            States
	Text              *Text // nil if it has none
	// Bounds is its place in the window. Nil stands for its parent's.
	Bounds func() image.Rectangle
	// Origin, which only a Frame has, is the window's place on the screen.
	Origin func() image.Point

	bus      *Bus
	path     dbus.ObjectPath
	parent   *Node
	children []*Node
}

// Text is the text of a Node.
type Text struct {
	Page      *page.Page
	Selection []page.Range
	// Place returns where cells are in the window. If it is nil, all are at the node's Bounds.
	Place func(page.Cells) image.Rectangle
	// PointAt returns the cell that is shown at a pixel of the window.
	PointAt func(image.Point) term.Point
}

func (n *Node) reference() reference { return reference{n.bus.name, n.path} }

// valid makes text fit for D-Bus, which takes only UTF-8 without NUL. Language tags
// are left out too, since a reader would try to speak them.
func valid(text string) string {
	return langtag.Strip(strings.ReplaceAll(strings.ToValidUTF8(text, "\ufffd"), "\x00", ""))
}

func (n *Node) emit(event, detail string, first, second int, data any) {
	n.bus.signal(n.path, "Event."+event, detail, int32(first), int32(second), dbus.MakeVariant(data), map[string]dbus.Variant{})
}

// Add makes child the last of n's children, and returns it.
func (n *Node) Add(child *Node) *Node {
	b := n.bus
	b.made++
	child.bus, child.parent, child.path = b, n, dbus.ObjectPath(objectsPath+strconv.Itoa(b.made))
	child.Name, child.Description = valid(child.Name), valid(child.Description)
	b.nodes[child.path], n.children = child, append(n.children, child)
	if n.Role != Menu { // A menu comes with its items, and readers ask for them.
		n.emit("Object.ChildrenChanged", "add", len(n.children)-1, 0, child.reference())
	}
	return child
}

// Remove takes n and all under it out of the tree.
func (n *Node) Remove() {
	i := n.index()
	n.parent.children = slices.Delete(n.parent.children, i, i+1)
	n.parent.emit("Object.ChildrenChanged", "remove", i, 0, n.reference())
	n.forget()
}

func (n *Node) forget() {
	for _, child := range n.children {
		child.forget()
	}
	delete(n.bus.nodes, n.path)
	n.bus.signal(cachePath, "Cache.RemoveAccessible", n.reference())
}

func (n *Node) index() int {
	if n.parent == nil {
		return -1
	}
	return slices.Index(n.parent.children, n)
}

// SetName renames n.
func (n *Node) SetName(name string) {
	if name = valid(name); name != n.Name {
		n.Name = name
		n.emit("Object.PropertyChange", "accessible-name", 0, 0, name)
	}
}

// Say has a message spoken, if n has the focus. It does so by making it n's
// description, since Orca 43 knows no announcements. A reader passes over a
// description that it has heard already, so the old one is cleared first.
func (n *Node) Say(message string) {
	if n.Description != "" {
		n.emit("Object.PropertyChange", "accessible-description", 0, 0, "")
	}
	if n.Description = valid(message); n.Description != "" {
		n.emit("Object.PropertyChange", "accessible-description", 0, 0, n.Description)
	}
}

// SetFocused says whether keys go to n.
func (n *Node) SetFocused(on bool) {
	if n.setState(Focused, "focused", on); !on && n.Text != nil {
		n.Say("") // The last message would be read again when the focus came back.
	}
}

// SetActive says whether keys go to the window whose Frame n is.
func (n *Node) SetActive(on bool) {
	n.setState(Active, "active", on)
	if on {
		n.emit("Window.Activate", "", 0, 0, n.Name)
	} else {
		n.emit("Window.Deactivate", "", 0, 0, n.Name)
	}
}

func (n *Node) setState(state States, name string, on bool) {
	if n.States &^= state; on {
		n.States |= state
	}
	n.emit("Object.StateChanged", name, number(on), 0, int32(0))
}

// SetText gives n a new page and selection, and tells readers what has changed.
// It no longer refers to the old page.
func (n *Node) SetText(p *page.Page, selection []page.Range) {
	t := n.Text
	edits := page.Edits(t.Page, p)
	for _, e := range edits {
		if e.Deleted != "" {
			n.emit("Object.TextChanged", "delete", e.Offset, utf8.RuneCountInString(e.Deleted), e.Deleted)
		}
		if e.Inserted != "" {
			n.emit("Object.TextChanged", "insert", e.Offset, utf8.RuneCountInString(e.Inserted), e.Inserted)
		}
	}
	if p.Caret != t.Page.Caret {
		n.emit("Object.TextCaretMoved", "", p.Caret, 0, int32(0))
	}
	// Selected text that has only scrolled is no news.
	sameText := func(a, b page.Range) bool { return a == b || len(edits) > 0 && t.Page.Text(a) == p.Text(b) }
	if !slices.EqualFunc(t.Selection, selection, sameText) {
		n.emit("Object.TextSelectionChanged", "", 0, 0, "")
	}
	t.Page, t.Selection = p, selection
}
