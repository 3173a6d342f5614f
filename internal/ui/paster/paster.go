// Package paster brings selections and drops into the terminal.
package paster

import (
	"errors"
	"fmt"

	"gxterm/internal/host/program"
	"gxterm/internal/input/binding"
	"gxterm/internal/input/paste"
	"gxterm/internal/sys/event"
	"gxterm/internal/sys/notice"
	"gxterm/internal/ui/display"
	"gxterm/internal/ui/searchbar"
	"gxterm/internal/ui/selector"
	"gxterm/internal/ui/viewport"
	"gxterm/langtag"
	"gxterm/resources"
	"gxterm/selection"
	"gxterm/term"
)

// Paster sends the text of selections to the program, or to the search bar.
type Paster struct {
	needs   Needs
	OnPaste event.Listeners
}

type Needs struct {
	Cfg          *resources.Selection
	Term         *term.Terminal
	Client       selector.Client
	Selector     *selector.Selector
	SearchBar    *searchbar.Bar
	Program      *program.Program
	Cells        *display.CellMap
	Viewport     *viewport.Viewport
	EncodingName func() string
	Launch       func(argv []string)
	Status       notice.Board
}

func New(needs Needs, actions *binding.Actions) *Paster {
	p := &Paster{needs: needs}
	actions.Handle(resources.ActionInsertSelection, func(act resources.Action, t binding.Trigger) bool {
		p.fetch(act.Args, t, p.Insert)
		return false
	})
	p.bindFormats(actions)
	return p
}

// fetch calls use with the text of the first of the named selections that has any.
func (p *Paster) fetch(names []string, t binding.Trigger, use func([]langtag.Run)) {
	p.needs.Client.Fetch(p.needs.Selector.Names(names), t.Time, func(text []langtag.Run, err error) {
		switch {
		case err == nil && len(text) > 0:
			use(text)
		case err != nil && !errors.Is(err, selection.ErrEmpty):
			p.needs.Status.Refuse("not pasted", err)
		}
	})
}

func (p *Paster) Insert(text []langtag.Run) {
	modes := p.needs.Term.Modes()
	if p.needs.SearchBar.IsOpen() {
		p.needs.SearchBar.Insert(langtag.Join(text))
		return
	}
	if p.needs.Program.Backlog() > selection.Limit {
		p.needs.Status.Refuse("not pasted", errors.New("the program has yet to read over 256 MiB of earlier input"))
		return
	}
	disallowed := paste.Disallowed(p.needs.Cfg.PasteControls.Permits)
	if missing := p.needs.Program.Paste(paste.Input(text, disallowed, modes.BracketedPaste)); missing > 0 {
		p.needs.Status.Warn(fmt.Errorf("could not send %d of the pasted characters in %s", missing, p.needs.EncodingName()))
	}
	p.needs.Viewport.FollowInput()
	p.OnPaste.Call()
}
