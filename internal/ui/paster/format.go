package paster

import (
	"gxterm/internal/input/binding"
	"gxterm/internal/input/paste"
	"gxterm/internal/text/textsel"
	"gxterm/langtag"
	"gxterm/resources"
	"gxterm/term"
)

// formatUse is what an action does with its format and the text for it.
type formatUse func(format string, fields paste.Fields)

// bindFormats adds the actions that put text into a command or a template.
func (p *Paster) bindFormats(b *binding.Actions) {
	b.Handle(resources.ActionExecFormatted, p.withSelection(p.execute))
	b.Handle(resources.ActionInsertFormatted, p.withSelection(p.insertFormatted))
	b.Handle(resources.ActionExecSelectable, p.withUnit(p.execute))
	b.Handle(resources.ActionInsertSelectable, p.withUnit(p.insertFormatted))
}

// withSelection takes the text from the selections that follow the format.
func (p *Paster) withSelection(use formatUse) binding.Handler {
	return func(act resources.Action, t binding.Trigger) bool {
		r, ok := p.needs.Selector.Highlighted()
		if !ok {
			r = textsel.Range{Start: p.needs.Term.Cursor(), End: p.needs.Term.Cursor()}
		}
		p.fetch(act.Args[1:], t, func(text []langtag.Run) { use(act.Arg(0), p.fields(text, r)) })
		return false
	}
}

// withUnit takes the word or other unit at the pointer, or for a key at the cursor.
func (p *Paster) withUnit(use formatUse) binding.Handler {
	return func(act resources.Action, t binding.Trigger) bool {
		at := p.needs.Cells.TextAt(t.At)
		if t.Kind == resources.KeyPress || t.Kind == resources.KeyRelease {
			at = p.needs.Term.Cursor()
		}
		unit, _ := resources.ParseUnit(act.Arg(1)) // Arguments have been checked.
		r := p.needs.Selector.UnitAt(at, unit)
		if text := p.needs.Selector.Extract(r); len(text) > 0 {
			use(act.Arg(0), p.fields(text, r))
		}
		return false
	}
}

func (p *Paster) fields(text []langtag.Run, r textsel.Range) paste.Fields {
	t := p.needs.Term
	place := func(at term.Point) paste.Place {
		if at.Col == textsel.LineEnd {
			at = term.Point{Line: at.Line + 1}
		}
		place := paste.Place{Row: int(at.Line-t.ScreenTop()) + 1, Col: at.Col + 1}
		if row := (term.Row{}); t.ReadRow(at.Line, &row) && at.Col < len(row.Cells) {
			place.Style = row.Cells[at.Col].Style
		}
		return place
	}
	return paste.Fields{Text: langtag.Strip(langtag.Join(text)), Start: place(r.Start), End: place(r.End)}
}

func (p *Paster) insertFormatted(format string, fields paste.Fields) {
	p.Insert(langtag.Split(paste.Expand(format, fields)))
}

func (p *Paster) execute(format string, fields paste.Fields) {
	argv, err := paste.Command(format, fields)
	if err != nil {
		p.needs.Status.Refuse("not run", err)
		return
	}
	p.needs.Launch(argv)
}
