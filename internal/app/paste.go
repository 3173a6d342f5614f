package app

import (
	"errors"
	"fmt"

	"gxterm/internal/input/paste"
	"gxterm/langtag"
	"gxterm/resources"
	"gxterm/selection"
)

// paster sends the text of selections to the program, or to the search bar.
type paster struct {
	app *app
}

func newPaster(a *app) *paster {
	p := &paster{app: a}
	a.bindings.handle(resources.ActionInsertSelection, func(act resources.Action, t trigger) bool {
		p.fetch(act.Args, t, p.insert)
		return false
	})
	p.bindFormats()
	return p
}

// fetch calls use with the text of the first of the named selections that has any.
func (p *paster) fetch(names []string, t trigger, use func([]langtag.Run)) {
	s := p.app.selector
	s.client.Fetch(s.names(names), t.Time, func(text []langtag.Run, err error) {
		switch {
		case err == nil && len(text) > 0:
			use(text)
		case err != nil && !errors.Is(err, selection.ErrEmpty):
			p.app.refuse("not pasted", err)
		}
	})
}

func (p *paster) insert(text []langtag.Run) {
	a := p.app
	modes := a.term.Modes()
	if a.searchBar.open {
		a.searchBar.insert(langtag.Join(text))
		return
	}
	if pty := a.program.pty; pty != nil && pty.Backlog() > selection.Limit {
		a.refuse("not pasted", errors.New("the program has yet to read over 256 MiB of earlier input"))
		return
	}
	disallowed := paste.Disallowed(a.cfg.Selection.PasteControls.Permits)
	if missing := a.program.paste(paste.Input(text, disallowed, modes.BracketedPaste)); missing > 0 {
		a.status.warn(fmt.Errorf("could not send %d of the pasted characters in %s", missing, a.encoding.current.Name()))
	}
	if modes.ScrollOnKey {
		a.viewport.scrollToEnd()
	}
}

// refuse tells the user, with the bell, what was not done and why.
func (a *app) refuse(what string, why error) { a.status.warn(fmt.Errorf("%s: %w", what, why)) }
