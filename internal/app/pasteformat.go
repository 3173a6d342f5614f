package app

import (
	"os"
	"os/exec"
	"syscall"

	"gxterm/internal/input/paste"
	"gxterm/internal/text/textsel"
	"gxterm/langtag"
	"gxterm/resources"
	"gxterm/term"
)

// formatUse is what an action does with its format and the text for it.
type formatUse func(format string, fields paste.Fields)

// bindFormats adds the actions that put text into a command or a template.
func (p *paster) bindFormats() {
	b := p.app.bindings
	b.handle(resources.ActionExecFormatted, p.withSelection(p.execute))
	b.handle(resources.ActionInsertFormatted, p.withSelection(p.insertFormatted))
	b.handle(resources.ActionExecSelectable, p.withUnit(p.execute))
	b.handle(resources.ActionInsertSelectable, p.withUnit(p.insertFormatted))
}

// withSelection takes the text from the selections that follow the format.
func (p *paster) withSelection(use formatUse) handler {
	return func(act resources.Action, t trigger) bool {
		r, ok := p.app.selector.text.Range()
		if !ok {
			r = textsel.Range{Start: p.app.term.Cursor(), End: p.app.term.Cursor()}
		}
		p.fetch(act.Args[1:], t, func(text []langtag.Run) { use(act.Arg(0), p.fields(text, r)) })
		return false
	}
}

// withUnit takes the word or other unit at the pointer, or for a key at the cursor.
func (p *paster) withUnit(use formatUse) handler {
	return func(act resources.Action, t trigger) bool {
		a := p.app
		at := a.pointer.textAt(t.At)
		if t.Kind == resources.KeyPress || t.Kind == resources.KeyRelease {
			at = a.term.Cursor()
		}
		unit, _ := resources.ParseUnit(act.Arg(1)) // Arguments have been checked.
		r := a.selector.text.At(at, unit)
		if text := a.selector.extract(r); len(text) > 0 {
			use(act.Arg(0), p.fields(text, r))
		}
		return false
	}
}

func (p *paster) fields(text []langtag.Run, r textsel.Range) paste.Fields {
	t := p.app.term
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
		p.app.refuse("not run", err)
		return
	}
	p.app.launch(argv)
}

// launch starts a command in the program's directory, with no shell and apart
// from the terminal, and tells the user if it fails.
func (a *app) launch(argv []string) {
	cmd := exec.Command(argv[0], argv[1:]...)
	cmd.Dir, cmd.Stderr = a.directory(), os.Stderr
	cmd.Env = append(cmd.Environ(), "DISPLAY="+a.conn.Display)
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	if err := cmd.Start(); err != nil {
		a.refuse("not run", err)
		return
	}
	go func() {
		if err := cmd.Wait(); err != nil {
			a.loop.Post(func() { a.refuse(argv[0], err) })
		}
	}()
}
