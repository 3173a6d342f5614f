package atspi

import (
	"cmp"
	"image"
	"os"

	"github.com/godbus/dbus/v5"
)

func (n *Node) answerProperties(r *request) (reply, error) {
	switch r.method {
	case "Get(ss)":
		if value, ok := n.properties(r.string(0))[r.string(1)]; ok {
			return reply{value}, nil
		}
		return nil, dbus.NewError("org.freedesktop.DBus.Error.UnknownProperty", []any{"No property is named " + r.string(1)})
	case "GetAll(s)":
		return reply{n.properties(r.string(0))}, nil
	case "Set(ssv)":
		if id, ok := r.args[2].(dbus.Variant).Value().(int32); ok && n.Role == Application && r.string(1) == "Id" {
			n.bus.id = id
			return reply{}, nil
		}
		return nil, dbus.NewError("org.freedesktop.DBus.Error.PropertyReadOnly", []any{r.string(1) + " cannot be set"})
	}
	return nil, r.unknown()
}

func (n *Node) properties(iface string) map[string]dbus.Variant {
	type properties = map[string]dbus.Variant
	v := dbus.MakeVariant
	switch b := n.bus; {
	case iface == prefix+"Accessible":
		parent := b.desktop
		if n.parent != nil {
			parent = n.parent.reference()
		}
		return properties{
			"Name": v(n.Name), "Description": v(n.Description), "Parent": v(parent), "ChildCount": v(int32(len(n.children))),
			"Locale": v(locale()), "AccessibleId": v(""), "HelpText": v(""),
		}
	case iface == prefix+"Application" && n.Role == Application:
		version := v(b.options.Version)
		return properties{"ToolkitName": v(n.Name), "Version": version, "ToolkitVersion": version, "AtspiVersion": v("2.1"), "Id": v(b.id)}
	case iface == prefix+"Text" && n.Text != nil:
		return properties{"CharacterCount": v(int32(n.Text.Page.Len())), "CaretOffset": v(int32(n.Text.Page.Caret))}
	}
	return properties{}
}

func locale() string {
	return valid(cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"), "C"))
}

func answerApplication(r *request) reply {
	switch r.method {
	case "GetLocale(u)":
		return reply{locale()}
	case "GetApplicationBusAddress()":
		return reply{""} // Readers come through the bus, and have no socket of ours.
	}
	return nil
}

type relation struct {
	Kind    uint32
	Targets []reference
}

func (n *Node) answerAccessible(r *request) reply {
	switch r.method {
	case "GetChildAtIndex(i)":
		if i := r.int(0); 0 <= i && i < len(n.children) {
			return reply{n.children[i].reference()}
		}
		return reply{noReference()}
	case "GetChildren()":
		children := []reference{}
		for _, child := range n.children {
			children = append(children, child.reference())
		}
		return reply{children}
	case "GetIndexInParent()":
		return reply{int32(n.index())}
	case "GetRelationSet()":
		return reply{[]relation{}}
	case "GetRole()":
		return reply{uint32(n.Role)}
	case "GetRoleName()", "GetLocalizedRoleName()":
		return reply{n.Role.String()}
	case "GetState()":
		states := n.States | showing | enabled
		return reply{[]uint32{uint32(states), uint32(states >> 32)}}
	case "GetAttributes()":
		return reply{map[string]string{}}
	case "GetApplication()":
		return reply{n.bus.Root.reference()}
	case "GetInterfaces()":
		if n.Role == Application {
			return reply{[]string{prefix + "Accessible", prefix + "Application"}}
		} else if n.Text == nil {
			return reply{[]string{prefix + "Accessible", prefix + "Component"}}
		}
		return reply{[]string{prefix + "Accessible", prefix + "Component", prefix + "Text"}}
	}
	return nil
}

func (n *Node) answerComponent(r *request) reply {
	const widgetLayer, windowLayer = uint32(3), uint32(7)
	switch r.method {
	case "Contains(iiu)":
		return reply{n.pointOf(r).In(n.bounds())}
	case "GetAccessibleAtPoint(iiu)":
		for _, child := range n.children {
			if n.pointOf(r).In(child.bounds()) {
				return reply{child.reference()}
			}
		}
		return reply{noReference()}
	case "GetExtents(u)":
		return reply{n.extents(n.bounds(), r.uint(0))}
	case "GetPosition(u)":
		return n.extents(n.bounds(), r.uint(0)).reply()[:2]
	case "GetSize()":
		return n.extents(n.bounds(), inWindow).reply()[2:]
	case "GetLayer()":
		if n.Role == Frame {
			return reply{windowLayer}
		}
		return reply{widgetLayer}
	case "GetMDIZOrder()":
		return reply{int16(-1)}
	case "GetAlpha()":
		return reply{1.0}
	case "GrabFocus()", "SetExtents(iiiiu)", "SetExtents((iiii)u)", "SetPosition(iiu)", "SetSize(ii)", "ScrollTo(u)", "ScrollToPoint(uii)":
		return reply{false}
	}
	return nil
}

func (n *Node) bounds() image.Rectangle {
	for ; n != nil; n = n.parent {
		if n.Bounds != nil {
			return n.Bounds()
		}
	}
	return image.Rectangle{}
}

// What a request's coordinates count from.
const (
	onScreen = iota
	inWindow
	inParent
)

// shift returns what turns the window's coordinates into those of a request.
func (n *Node) shift(coordinates uint32) image.Point {
	if coordinates == inParent {
		return n.parent.bounds().Min.Mul(-1)
	}
	for ; n != nil && coordinates == onScreen; n = n.parent {
		if n.Origin != nil {
			return n.Origin()
		}
	}
	return image.Point{}
}

// pointOf returns the point of the window that a request's x, y and coordinates stand for.
func (n *Node) pointOf(r *request) image.Point {
	return image.Pt(r.int(0), r.int(1)).Sub(n.shift(r.uint(2)))
}

type extents struct{ X, Y, Width, Height int32 }

func (n *Node) extents(area image.Rectangle, coordinates uint32) extents {
	at := area.Min.Add(n.shift(coordinates))
	return extents{int32(at.X), int32(at.Y), int32(area.Dx()), int32(area.Dy())}
}

func (e extents) reply() reply { return reply{e.X, e.Y, e.Width, e.Height} }
