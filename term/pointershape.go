package term

import (
	"cmp"
	"slices"
	"strings"
)

const (
	maxPointerName = 32
	nameCharacters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_"
)

// cssPointers are the names that kitty's pointer shape protocol defines.
var cssPointers = [...]string{
	"alias", "cell", "copy", "crosshair", "default", "e-resize", "ew-resize", "grab", "grabbing", "help",
	"move", "n-resize", "ne-resize", "nesw-resize", "no-drop", "not-allowed", "ns-resize", "nw-resize",
	"nwse-resize", "pointer", "progress", "s-resize", "se-resize", "sw-resize", "text", "vertical-text",
	"w-resize", "wait", "zoom-in", "zoom-out",
}

// PointerShape returns the shape that the program wants the mouse pointer to
// have, or "" for the user's own. It is a name of CSS or of X's cursor font, or
// an unknown one, and holds only ASCII letters, digits, - and _.
func (t *Terminal) PointerShape() string {
	if shapes := *t.pointerShapes(); len(shapes) > 0 {
		return shapes[len(shapes)-1]
	}
	return ""
}

func (t *Terminal) pointerShapes() *stack[string] {
	return &t.private.pointers[bit(t.modes.AlternateScreen)]
}

// pointerCommand is OSC 22: xterm's bare name, and kitty's operators = > < and ?.
func (t *Terminal) pointerCommand(text string, end terminator) {
	shapes := t.pointerShapes()
	switch operator := text[:min(len(text), 1)]; operator {
	case "?":
		t.reportPointers(text[1:], end)
	case "<":
		shapes.pop()
	case ">":
		for name := range strings.SplitSeq(text[1:], ",") {
			shapes.push(pointerName(name))
		}
	default:
		shapes.pop()
		shapes.push(pointerName(text[strings.LastIndexAny(text, "=,")+1:]))
	}
}

// pointerName returns name if a shape could have it, else "".
func pointerName(name string) string {
	if len(name) > maxPointerName || strings.Trim(name, nameCharacters) != "" {
		return ""
	}
	return strings.Clone(name)
}

// reportPointers answers only with names of its own, never with the program's text.
func (t *Terminal) reportPointers(names string, end terminator) {
	var answers []string
	for name := range strings.SplitSeq(names, ",") {
		answer := "0"
		switch shape := t.PointerShape(); {
		case name == "__current__" && (shape == "" || slices.Contains(cssPointers[:], shape)):
			answer = cmp.Or(shape, "0")
		case name == "__current__":
			answer = "default"
		case name == "__default__" || name == "__grabbed__":
			answer = "text"
		case slices.Contains(cssPointers[:], name):
			answer = "1"
		}
		answers = append(answers, answer)
	}
	t.sendString(osc, "22;"+strings.Join(answers, ","), end)
}
