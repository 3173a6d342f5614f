package app

import (
	"gxterm/langtag"
	"gxterm/selection"
)

// remoteSelections lets the program set and read selections with OSC 52, as far
// as the terminal's permissions pass that on.
type remoteSelections struct {
	app *app
	// Changes go to the server once in a round trip, and only the newest for
	// each selection waits, so that a flood of them queues nothing.
	waiting  map[selection.Name][]langtag.Run
	inFlight bool
}

func newRemoteSelections(a *app) *remoteSelections {
	return &remoteSelections{app: a, waiting: map[selection.Name][]langtag.Run{}}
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
	return r.app.selector.names(args)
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
	s := r.app.selector
	if len(r.waiting) == 0 {
		return
	}
	for name, text := range r.waiting {
		s.lost(name)
		if len(text) == 0 {
			s.client.Disown(name)
		} else if err := s.client.Own(name, text, 0); err != nil {
			r.app.refuse("not copied", err)
		}
	}
	clear(r.waiting)
	r.inFlight = true
	r.app.conn.Fence().Then(func([]byte, error) {
		r.inFlight = false
		r.flush()
	})
}

func (r *remoteSelections) get(targets string, reply func(text []byte)) {
	r.flush()
	r.app.selector.client.Fetch(r.names(targets), 0, func(text []langtag.Run, _ error) {
		reply([]byte(langtag.Join(text))) // OSC 52 has no other way to fail than with no text.
	})
}
