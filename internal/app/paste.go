package app

import (
	"errors"
	"fmt"

	"gxterm/internal/input/paste"
	"gxterm/langtag"
	"gxterm/resources"
	"gxterm/selection"
	"gxterm/term"
)

// paster sends the text of selections to the program, or to the search bar.
type paster struct {
	pasterNeeds
	onPaste listeners
}

type pasterNeeds struct {
	cfg          *resources.Selection
	term         *term.Terminal
	client       selectionClient
	selector     *selector
	searchBar    *searchBar
	program      *program
	cells        *cellMap
	viewport     *viewport
	encodingName func() string
	launch       func(argv []string)
	status       notices
}

func newPaster(needs pasterNeeds, actions *bindings) *paster {
	p := &paster{pasterNeeds: needs}
	actions.handle(resources.ActionInsertSelection, func(act resources.Action, t trigger) bool {
		p.fetch(act.Args, t, p.insert)
		return false
	})
	p.bindFormats(actions)
	return p
}

// fetch calls use with the text of the first of the named selections that has any.
func (p *paster) fetch(names []string, t trigger, use func([]langtag.Run)) {
	p.client.Fetch(p.selector.names(names), t.Time, func(text []langtag.Run, err error) {
		switch {
		case err == nil && len(text) > 0:
			use(text)
		case err != nil && !errors.Is(err, selection.ErrEmpty):
			p.status.refuse("not pasted", err)
		}
	})
}

func (p *paster) insert(text []langtag.Run) {
	modes := p.term.Modes()
	if p.searchBar.isOpen() {
		p.searchBar.insert(langtag.Join(text))
		return
	}
	if p.program.backlog() > selection.Limit {
		p.status.refuse("not pasted", errors.New("the program has yet to read over 256 MiB of earlier input"))
		return
	}
	disallowed := paste.Disallowed(p.cfg.PasteControls.Permits)
	if missing := p.program.paste(paste.Input(text, disallowed, modes.BracketedPaste)); missing > 0 {
		p.status.warn(fmt.Errorf("could not send %d of the pasted characters in %s", missing, p.encodingName()))
	}
	p.viewport.followInput()
	p.onPaste.call()
}
