package view

import "gxterm/internal/view/shaping"

// preshaping is what a program has done to Arabic that it sends as presentation
// forms. It is judged over the whole frame, since a short label gives no sign.
type preshaping uint8

const (
	// notPreshaped includes forms that are right for text in logical order.
	notPreshaped preshaping = iota
	// shapedAndOrdered is text in visual order, as from whiptail. It is shown as it is.
	shapedAndOrdered
	// shapedBackwards is text in logical order that was shaped as if it were in
	// visual order, as vim does. Its letters are shaped again.
	shapedBackwards
)

func preshapingOf(rows []content) preshaping {
	// A word or two may look as if spelt backwards by chance. Outside a dialogue's
	// box that takes strong signs, or a word would turn round as it is typed in vim.
	doubt := 8
	var all shaping.Forms
	for i := range rows {
		if rows[i].mayBePreshaped() {
			all.Leftwards += rows[i].forms.Leftwards
			all.Spelling += rows[i].forms.Spelling
			if rows[i].boxed {
				doubt = 0
			}
		}
	}
	switch {
	case all.Leftwards == 0:
		return notPreshaped
	case all.Spelling <= -doubt:
		return shapedAndOrdered
	}
	return shapedBackwards
}

func (c content) mayBePreshaped() bool {
	return c.forms.Letters > 0 && c.forms.Leftwards >= c.forms.Rightwards
}

// unshape puts plain letters in the place of presentation forms.
func (h *inHand) unshape() {
	for y := range h.shown {
		for x := range h.shown[y].Cells {
			shaping.Unshape(&h.shown[y].Cells[x])
		}
	}
}
