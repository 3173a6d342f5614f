// Package inspector lets the user see which language and font text has, and correct the language.
package inspector

import (
	"image"

	"gxterm/internal/input/binding"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/sys/notice"
	"gxterm/internal/text/textsel"
	"gxterm/internal/ui/display"
	"gxterm/internal/ui/overlay"
	"gxterm/internal/unicode/keysym"
	"gxterm/internal/unicode/script"
	"gxterm/langtag"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
)

// Inspector shows a panel about some text, and sets the language of text.
type Inspector struct {
	needs    Needs
	panel    *panel // nil while it is closed
	text     textsel.Range
	size     image.Point // of the screen when the panel opened; text is out of date at any other
	closedBy keyboard.ClosingKey
}

// Needs is what the inspector may touch.
type Needs struct {
	Term       *term.Terminal
	Cells      *display.CellMap
	Selection  Selection
	Language   Language
	FontOf     func(row []term.Cell, col int) string // "" if no font has the character
	EncodingOf func(langtag.Tag) string              // the encoding that has given output that language, or ""
	Status     notice.Board
	Redraw     func()
}

// Selection is the highlighted text, and what a double click would highlight.
type Selection interface {
	Highlighted() (textsel.Range, bool)
	UnitAt(term.Point, resources.Unit) textsel.Range
	CopyAgain()
}

// Language is how untagged text is drawn.
type Language interface {
	Untagged() langtag.Tag
	Guess(*term.Frame)
}

// New adds the actions inspect and set-selection-language.
func New(needs Needs, actions *binding.Actions) *Inspector {
	in := &Inspector{needs: needs}
	actions.Handle(resources.ActionInspect, func(_ resources.Action, t binding.Trigger) bool {
		in.open(t.At)
		return false
	})
	actions.On(resources.ActionSetSelectionLanguage, in.setOfSelection)
	return in
}

func (in *Inspector) open(pointer image.Point) {
	var f term.Frame
	in.needs.Term.Snapshot(&f, in.needs.Cells.Top())
	in.needs.Language.Guess(&f)
	text, focus := in.subject(&f, pointer)
	found := in.examine(&f, text)
	if len(found) == 0 {
		in.Close()
		in.needs.Status.Show("Nothing to inspect: select some text, or point at it")
		return
	}
	in.panel, in.text, in.size = newPanel(found, focus), text, image.Pt(f.Cols, len(f.Rows))
	in.needs.Status.Announce(in.panel.spoken())
	in.needs.Redraw()
}

// subject returns the selection if any of it is in view, or else the word under the pointer, or
// else the word at or before the cursor. focus is the character that the user has in mind.
func (in *Inspector) subject(f *term.Frame, pointer image.Point) (text textsel.Range, focus term.Point) {
	bottom := f.Top + term.Line(len(f.Rows)) - 1
	if r, ok := in.needs.Selection.Highlighted(); ok && r.Start.Line <= bottom && r.End.Line >= f.Top {
		return r, r.Start
	}
	cursor := in.needs.Term.Cursor()
	places := []term.Point{cursor, {Line: cursor.Line, Col: cursor.Col - 1}}
	if pointer.In(in.needs.Cells.Area()) {
		places = append([]term.Point{in.needs.Cells.TextAt(pointer)}, places...)
	}
	for _, at := range places {
		if at.Line < f.Top || at.Line > bottom || at.Col < 0 || at.Col >= f.Cols {
			continue
		}
		if c := &f.Rows[at.Line-f.Top].Cells[at.Col]; c.Rune > ' ' || c.Tail {
			return in.needs.Selection.UnitAt(at, resources.Unit{Kind: resources.UnitWord}), at
		}
	}
	return textsel.Range{}, term.Point{}
}

// Close takes the panel away.
func (in *Inspector) Close() {
	if in.panel != nil {
		in.panel = nil
		in.needs.Redraw()
	}
}

// Take reports whether a key was for the panel. One that it has no use for closes it, and goes on its way.
func (in *Inspector) Take(key keyboard.Key) bool {
	if key.Action == keyboard.Release {
		return false
	}
	p := in.panel
	if p == nil {
		return in.closedBy.Repeats(key)
	}
	page := max(p.room-headingLines, 1)
	steps := map[keysym.Keysym]int{keysym.Up: -1, keysym.Down: 1, keysym.Prior: -page, keysym.Next: page}
	digit := -1
	if typed := key.Typed(); len(typed) == 1 && typed[0] >= '0' {
		digit = int(typed[0] - '0')
	}
	switch {
	case key.Plain.IsModifier():
		return false
	case steps[key.Sym] != 0:
		p.first += steps[key.Sym]
		in.needs.Redraw()
		return true
	case key.Action == keyboard.Repeat: // The key that opened the panel may still be down.
		return true
	case p.han != "" && digit == 0:
		in.set(in.text, "")
	case p.han != "" && digit > 0 && digit <= len(script.HanLanguages):
		in.set(in.text, script.HanLanguages[digit-1].Tag)
	case key.Sym != keysym.Escape && key.Sym != keysym.Return:
		in.Close()
		return false
	}
	in.closedBy.Set(key)
	in.Close()
	return true
}

// Overlay marks the text, and draws the panel beside it.
func (in *Inspector) Overlay(f *term.Frame, v *render.View) {
	if in.size != image.Pt(f.Cols, len(f.Rows)) {
		in.panel = nil
	}
	if in.panel != nil {
		overlay.Highlight(f, v, in.text, render.Selected)
		in.panel.draw(f, v, in.text)
	}
}

// setOfSelection is set-selection-language.
func (in *Inspector) setOfSelection(act resources.Action) {
	var tag langtag.Tag
	if name := act.Arg(0); name != "" {
		var err error
		if tag, err = langtag.Parse(name); err != nil {
			in.needs.Status.Warn(err)
			return
		}
	}
	if r, ok := in.needs.Selection.Highlighted(); ok {
		in.Close()
		in.set(r, tag)
	} else {
		in.needs.Status.Show("Select the text whose language is to change")
		in.needs.Status.Beep()
	}
}

// set gives text a language, or makes it untagged.
func (in *Inspector) set(r textsel.Range, tag langtag.Tag) {
	t := in.needs.Term
	if r.Block {
		for n := r.Start.Line; n <= r.End.Line; n++ {
			t.SetTextLanguage(term.Point{Line: n, Col: r.Start.Col}, term.Point{Line: n, Col: r.End.Col}, tag)
		}
	} else {
		t.SetTextLanguage(r.Start, r.End, tag)
	}
	in.needs.Selection.CopyAgain()
	if tag == "" {
		in.needs.Status.Show("The text is now untagged")
	} else {
		in.needs.Status.Show("The text is now " + languageName(tag))
	}
	in.needs.Redraw()
}
