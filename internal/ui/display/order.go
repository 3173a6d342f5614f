package display

import (
	"slices"

	"gxterm/internal/input/binding"
	"gxterm/internal/view"
	"gxterm/resources"
)

var orderNames = [...]string{view.Unordered: "off", view.ByPhrase: "phrase", view.ByParagraph: "paragraph", view.RightAligned: "right"}

// OrderName returns how right-to-left text is ordered, as the argument of set-bidi-order.
func (d *Display) OrderName() string { return orderNames[d.Layout.Order()] }

func (d *Display) addOrderActions(actions *binding.Actions) {
	actions.Toggle(resources.ActionSetBidi, func() bool { return d.Layout.Order() != view.Unordered }, func(on bool) {
		d.setReorders(on)
		d.needs.Pacer.Redraw()
	})
	actions.On(resources.ActionSetBidiOrder, func(act resources.Action) {
		d.setReorders(d.chooseOrder(act.Arg(0)))
		d.needs.Pacer.Redraw()
	})
}

// followOrder takes up what the resources ask for.
func (d *Display) followOrder() {
	d.setReorders(d.chooseOrder(d.needs.Scripts.BidiOrder) && d.needs.Scripts.Bidi)
}

// chooseOrder reports false for "off". The last order is then kept for set-bidi to turn on again.
func (d *Display) chooseOrder(name string) (on bool) {
	switch i := slices.Index(orderNames[:], name); {
	case i > 0:
		d.order = view.Order(i)
	case i < 0 || d.order == view.Unordered:
		d.order = view.ByPhrase
	}
	return name != orderNames[view.Unordered]
}

func (d *Display) setReorders(on bool) {
	if on {
		d.Layout.SetOrder(d.order)
	} else {
		d.Layout.SetOrder(view.Unordered)
	}
}
