// Package paster brings selections and drops into the terminal.
package paster

import (
	"errors"
	"fmt"

	"gxterm/internal/host/program"
	"gxterm/internal/input/binding"
	"gxterm/internal/input/paste"
	"gxterm/internal/sys/event"
	"gxterm/internal/sys/memory"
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

// Needs is all that a Paster may touch.
type Needs struct {
	Cfg       *resources.Selection
	Term      *term.Terminal
	Client    selector.Client
	Selector  *selector.Selector
	SearchBar *searchbar.Bar
	Program   *program.Program
	Cells     *display.CellMap
	Viewport  *viewport.Viewport
	Encoding  *program.Encoding
	Ask       func(question string, yes func())
	Launch    func(argv []string)
	Status    notice.Board
}

// New binds the actions that paste.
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

// Insert pastes text. With confirmPaste it asks first if a shell would run the lines as they come.
func (p *Paster) Insert(text []langtag.Run) {
	if p.needs.SearchBar.IsOpen() {
		p.needs.SearchBar.Insert(langtag.Join(text))
		return
	}
	if p.needs.Cfg.ConfirmPaste && !p.needs.Term.Modes().BracketedPaste {
		if lines := paste.Lines(text); lines > 1 {
			p.needs.Ask(fmt.Sprintf("Paste %d lines? Each may run as a command.", lines), func() { p.send(text) })
			return
		}
	}
	p.send(text)
}

func (p *Paster) send(text []langtag.Run) {
	if p.needs.Program.Backlog() > selection.Limit {
		p.needs.Status.Refuse("not pasted", errors.New("the program has yet to read over 256 MiB of earlier input"))
		return
	}
	modes, disallowed, size := p.needs.Term.Modes(), paste.Disallowed(p.needs.Cfg.PasteControls.Permits), 0
	for _, run := range text {
		size += len(run.Text)
	}
	if size > paste.PieceSize && modes.UTF8 && p.needs.Encoding.IsUTF8() { // Other encodings have a state, which belongs to the loop.
		pieces := paste.Pieces(text, disallowed, modes.BracketedPaste, paste.PieceSize)
		p.needs.Program.SendLater(size, func(yield func([]byte) bool) {
			pieces(yield)
			memory.Dropped(size)
		})
	} else {
		if missing := p.needs.Program.Paste(paste.Input(text, disallowed, modes.BracketedPaste)); missing > 0 {
			p.needs.Status.Warn(fmt.Errorf("could not send %d of the pasted characters in %s", missing, p.needs.Encoding.Name()))
		}
		memory.Dropped(size)
	}
	p.needs.Viewport.FollowInput()
	p.OnPaste.Call()
}
