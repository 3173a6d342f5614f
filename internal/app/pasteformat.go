package app

import (
	"gxterm/internal/input/paste"
	"gxterm/internal/text/textsel"
	"gxterm/langtag"
	"gxterm/resources"
	"gxterm/term"
)

// formatUse is what an action does with its format and the text for it.
type formatUse func(format string, fields paste.Fields)

// bindFormats adds the actions that put text into a command or a template.
func (p *paster) bindFormats(b *bindings) {
	b.handle(resources.ActionExecFormatted, p.withSelection(p.execute))
	b.handle(resources.ActionInsertFormatted, p.withSelection(p.insertFormatted))
	b.handle(resources.ActionExecSelectable, p.withUnit(p.execute))
	b.handle(resources.ActionInsertSelectable, p.withUnit(p.insertFormatted))
}

// withSelection takes the text from the selections that follow the format.
func (p *paster) withSelection(use formatUse) handler {
	return func(act resources.Action, t trigger) bool {
		r, ok := p.selector.highlighted()
		if !ok {
			r = textsel.Range{Start: p.term.Cursor(), End: p.term.Cursor()}
		}
		p.fetch(act.Args[1:], t, func(text []langtag.Run) { use(act.Arg(0), p.fields(text, r)) })
		return false
	}
}

// withUnit takes the word or other unit at the pointer, or for a key at the cursor.
func (p *paster) withUnit(use formatUse) handler {
	return func(act resources.Action, t trigger) bool {
		at := p.cells.textAt(t.At)
		if t.Kind == resources.KeyPress || t.Kind == resources.KeyRelease {
			at = p.term.Cursor()
		}
		unit, _ := resources.ParseUnit(act.Arg(1)) // Arguments have been checked.
		r := p.selector.unitAt(at, unit)
		if text := p.selector.extract(r); len(text) > 0 {
			use(act.Arg(0), p.fields(text, r))
		}
		return false
	}
}

func (p *paster) fields(text []langtag.Run, r textsel.Range) paste.Fields {
	t := p.term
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

func (p *paster) insertFormatted(format string, fields paste.Fields) {
	p.insert(langtag.Split(paste.Expand(format, fields)))
}

func (p *paster) execute(format string, fields paste.Fields) {
	argv, err := paste.Command(format, fields)
	if err != nil {
		p.status.refuse("not run", err)
		return
	}
	p.launch(argv)
}
