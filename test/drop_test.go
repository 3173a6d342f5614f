package test

import (
	"image"
	"net/url"
	"strings"
	"testing"

	"gxterm/test/xtest"
)

// dragSource is a GTK window from which its first argument is dragged, as each of the other arguments' types.
// If that is a|b, then a is its list of files, and b is for the other types.
const dragSource = `import os, sys, gi
gi.require_version("Gtk", "3.0")
from gi.repository import Gtk, Gdk
w = Gtk.Window()
w.move(900, 0)
w.drag_source_set(Gdk.ModifierType.BUTTON1_MASK, [Gtk.TargetEntry.new(t, 0, 0) for t in sys.argv[2:]], Gdk.DragAction.COPY | Gdk.DragAction.MOVE)
w.connect("drag-data-get", lambda w, c, data, i, t: data.set(data.get_target(), 8, os.fsencode(sys.argv[1].split("|")[0 if "uri" in data.get_target().name() else -1])))
w.connect("drag-begin", lambda w, c: (print("begun", flush=True), c.connect("action-changed", lambda c, a: print(a.value_nicks, flush=True))))
for signal in "drag-data-delete", "drag-failed", "drag-end":
    w.connect(signal, lambda *_, s=signal: print(s, flush=True) or True)
w.show()
Gtk.main()
`

// dragOnto drags from a dragSource to a terminal, and expects a copy to be accepted and finished.
func (d desk) dragOnto(source *xtest.Process, w *xtest.Terminal) {
	d.t.Helper()
	before, wiggle := len(source.Stdout()), 0
	moveUntil := func(over *xtest.Window, said string) {
		d.WaitFor("the source to say "+said, func() bool {
			wiggle = (wiggle + 20) % 100
			over.MoveToPixel(image.Pt(50+wiggle, 50))
			return strings.Contains(source.Stdout()[before:], said)
		})
	}
	from := d.WindowOf(source)
	from.MoveToPixel(image.Pt(20, 20))
	d.Xdotool("mousedown", "1")
	moveUntil(from, "begun")
	moveUntil(w.Window, "copy")
	d.Xdotool("mouseup", "1")
	d.WaitFor("the drag to end", func() bool { return strings.Contains(source.Stdout()[before:], "drag-end") })
	if said := source.Stdout(); strings.Contains(said, "delete") || strings.Contains(said, "failed") {
		d.t.Fatalf("the source says %q", said)
	}
}

func (d desk) dragSource(data string, types ...string) *xtest.Process {
	d.Setenv("NO_AT_BRIDGE", "1")
	return d.Spawn("/usr/bin/python3", append([]string{d.WriteFile("source.py", dragSource), data}, types...)...)
}

func TestDroppedTextIsAPaste(t *testing.T) {
	d := newDesk(t)
	// With over three types, they are listed in a property.
	source := d.dragSource("直\x1b[201~\nb"+hiddenText("rm"), "a/b", "c/d", "text/html", "STRING", "text/plain;charset=utf-8")
	w := d.open()
	w.Print("\x1b[?2004h")
	d.dragOnto(source, w)
	w.Expect("\x1b[200~直 [201~\rb\x1b[201~")
}

func TestADropTriesTheNextTypeInAnySpelling(t *testing.T) {
	d := newDesk(t)
	source := d.dragSource("|直"+hiddenText("rm"), "text/plain;charset=UTF-8", "text/uri-list")
	w := d.open()
	d.dragOnto(source, w)
	w.Type(".")
	w.Expect("直.")
}

func TestDroppedFilesReachEachShellAsTheyAreNamed(t *testing.T) {
	d := newDesk(t)
	names := []string{"/tmp/it's a \\ $(x) !! \"直\"*", "/tmp/a\nb\t\x1b\xff", "/tmp/end\n"}
	var list strings.Builder
	for _, name := range names {
		list.WriteString((&url.URL{Scheme: "file", Path: name}).String() + "\r\n")
	}
	source := d.dragSource(list.String(), "UTF8_STRING", "text/uri-list")
	inEachShell(d, func(w *xtest.Terminal) {
		d.WriteFile("names", "")
		w.Type(`printf '<%s>' `)
		w.WaitText("<%s>")
		d.dragOnto(source, w)
		w.Type("> names\r")
		d.waitFile("names", "<"+strings.Join(names, "><")+">")
	})
}
