package link

import (
	"slices"

	"gxterm/term"
)

// maxVisits is how many changes of directory a trail remembers.
const maxVisits = 32

// trail remembers in which directory lines were printed, for a shell that does not report
// it. It is told the program's directory whenever the user enters a command. A change
// counts from the start of the command that made it, as in "cd src && make".
type trail struct {
	visits  []visit      // the oldest first
	command *term.Anchor // where the last command was entered
}

type visit struct {
	from      *term.Anchor
	directory string
}

// enter notes that a command is being entered at the cursor.
func (r *trail) enter(t *term.Terminal, directory string) {
	if r.command == nil {
		r.command = t.NewAnchor(term.Point{Line: t.FirstLine()})
	}
	r.observe(t, directory)
	r.command.Set(t.Cursor())
}

// observe notes the program's directory at present.
func (r *trail) observe(t *term.Terminal, directory string) {
	if r.command == nil || directory == "" || t.Modes().AlternateScreen {
		return
	}
	if n := len(r.visits); n == 0 || r.visits[n-1].directory != directory {
		from, _ := r.command.Point()
		r.visits = append(r.visits, visit{t.NewAnchor(from), directory})
	}
	if len(r.visits) > maxVisits {
		r.visits[0].from.Release()
		r.visits = slices.Delete(r.visits, 0, 1)
	}
	for _, v := range r.visits {
		if from, _ := v.from.Point(); from.Line > t.Cursor().Line { // The screen has been cleared.
			v.from.Set(term.Point{Line: t.ScreenTop()})
		}
	}
}

// at returns the directory of line n, or "".
func (r *trail) at(n term.Line) string {
	for _, v := range slices.Backward(r.visits) {
		if from, _ := v.from.Point(); from.Line <= n {
			return v.directory
		}
	}
	return ""
}
