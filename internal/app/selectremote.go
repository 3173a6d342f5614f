package app

import (
	"gxterm/langtag"
	"gxterm/selection"
	"gxterm/term"
)

// remoteSelections lets the program set and read selections with OSC 52, as far
// as the terminal's permissions pass that on.
type remoteSelections struct {
	remoteSelectionsNeeds
	// Changes go to the server once in a round trip, and only the newest for
	// each selection waits, so that a flood of them queues nothing.
	waiting  map[selection.Name][]langtag.Run
	inFlight bool
}

type remoteSelectionsNeeds struct {
	server   server
	client   selectionClient
	selector *selector
	status   notices
}

func newRemoteSelections(needs remoteSelectionsNeeds, hooks *term.Hooks) *remoteSelections {
	r := &remoteSelections{remoteSelectionsNeeds: needs, waiting: map[selection.Name][]langtag.Run{}}
	hooks.SetSelection, hooks.GetSelection = r.set, r.get
	return r
}

func (r *remoteSelections) names(targets string) []selection.Name {
	var args []string
	for _, target := range targets {
		switch target {
		case 'c':
			args = append(args, string(selection.Clipboard))
		case 'p':
			args = append(args, string(selection.Primary))
		case 'q':
			args = append(args, string(selection.Secondary))
		case 's':
			args = append(args, "SELECT")
		default:
			args = append(args, "CUT_BUFFER"+string(target))
		}
	}
	return r.selector.names(args)
}

func (r *remoteSelections) set(targets string, text []byte) {
	runs := langtag.Split(string(text))
	for _, name := range r.names(targets) {
		r.waiting[name] = runs
	}
	if !r.inFlight {
		r.flush()
	}
}

func (r *remoteSelections) flush() {
	if len(r.waiting) == 0 {
		return
	}
	for name, text := range r.waiting {
		r.selector.lost(name)
		if len(text) == 0 {
			r.client.Disown(name)
		} else if err := r.client.OwnAsDrawn(name, text, nil, 0); err != nil {
			r.status.refuse("not copied", err)
		}
	}
	clear(r.waiting)
	r.inFlight = true
	r.server.whenDone(func() {
		r.inFlight = false
		r.flush()
	})
}

func (r *remoteSelections) get(targets string, reply func(text []byte)) {
	r.flush()
	r.client.Fetch(r.names(targets), 0, func(text []langtag.Run, _ error) {
		reply([]byte(langtag.Join(text))) // OSC 52 has no other way to fail than with no text.
	})
}
