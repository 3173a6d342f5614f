package selector

import (
	"sync"

	"gxterm/internal/sys/notice"
	"gxterm/langtag"
	"gxterm/selection"
	"gxterm/term"
)

// Remote lets the program set and read selections with OSC 52, if the
// terminal's permissions allow it.
type Remote struct {
	needs RemoteNeeds
	// Changes go to the server once in a round trip, and only the newest for
	// each selection waits, so that a flood of them queues nothing.
	waiting  map[selection.Name][]langtag.Run
	inFlight bool
}

type RemoteNeeds struct {
	WhenDone func(func()) // calls back after a round trip to the server
	Client   Client
	Selector *Selector
	Status   notice.Board
}

func NewRemote(needs RemoteNeeds, hooks *term.Hooks) *Remote {
	r := &Remote{needs: needs, waiting: map[selection.Name][]langtag.Run{}}
	hooks.SetSelection, hooks.GetSelection = r.set, r.get
	hooks.SelectionRefused = sync.OnceFunc(func() {
		needs.Status.Show("A program may not read the clipboard. allowClipboardRead: true lets it.")
	})
	return r
}

func (r *Remote) names(targets string) []selection.Name {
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
	return r.needs.Selector.Names(args)
}

func (r *Remote) set(targets string, text []byte) {
	runs := langtag.Split(string(text))
	for _, name := range r.names(targets) {
		r.waiting[name] = runs
	}
	if !r.inFlight {
		r.flush()
	}
}

func (r *Remote) flush() {
	if len(r.waiting) == 0 {
		return
	}
	for name, text := range r.waiting {
		r.needs.Selector.Lost(name)
		if len(text) == 0 {
			r.needs.Client.Disown(name)
		} else if err := r.needs.Client.OwnAsDrawn(name, text, nil, 0); err != nil {
			r.needs.Status.Refuse("not copied", err)
		}
	}
	clear(r.waiting)
	r.inFlight = true
	r.needs.WhenDone(func() {
		r.inFlight = false
		r.flush()
	})
}

func (r *Remote) get(targets string, reply func(text []byte)) {
	r.flush()
	r.needs.Client.Fetch(r.names(targets), 0, func(text []langtag.Run, _ error) {
		reply([]byte(langtag.Join(text))) // OSC 52 has no other way to fail than with no text.
	})
}
