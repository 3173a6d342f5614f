package reader

import (
	"image"
	"slices"
	"strings"

	"gxterm/internal/text/textsel"
	"gxterm/internal/ui/reader/atspi"
	"gxterm/internal/ui/reader/page"
)

// followPrompt gives a question, the labels or the search bar an object of its
// own. It has the focus while it lasts, so that braille shows it too.
func (r *Reader) followPrompt() {
	role, name := atspi.Label, r.needs.Question()
	query, _, _, _, searching := r.Search()
	if name != "" {
		// Getting the focus speaks the question, so its announcement is dropped.
		r.messages = slices.DeleteFunc(r.messages, func(message string) bool { return strings.HasPrefix(message, name) })
		name += " y: yes, n: no"
	} else if list, shown := r.Labels(); shown {
		name = "Labels. " + list
	} else if searching {
		role, name = atspi.Entry, "Search"
	}

	if r.prompt != nil && (name == "" || role != r.prompt.Role) {
		r.closed, r.prompt = append(r.closed, r.prompt), nil
	}
	if name == "" {
		return
	}
	if r.prompt == nil {
		r.prompt = &atspi.Node{Role: role, Name: name, States: atspi.Focusable, Bounds: r.lastRow}
		if role == atspi.Entry {
			r.prompt.States, r.prompt.Text = atspi.Focusable|atspi.Editable, &atspi.Text{Page: page.Plain(query)}
		}
		r.frame.Add(r.prompt)
	}
	if r.prompt.SetName(name); role == atspi.Entry {
		r.prompt.SetText(page.Plain(query), nil)
	}
}

func (r *Reader) lastRow() image.Rectangle {
	area := r.needs.Cells.Area()
	area.Min.Y = area.Max.Y - r.needs.Cells.Bounds(0, 0, 1).Dy()
	return area
}

// searchResult is what was last said of a search.
type searchResult struct {
	query string
	match textsel.Range
}

// announceSearch says the count and the line of each match that the user comes to. It reports whether it has.
func (r *Reader) announceSearch() bool {
	query, progress, match, found, _ := r.Search()
	result := searchResult{query, match}
	if query == "" {
		r.searched = searchResult{}
	}
	if progress == "" || result == r.searched {
		return false
	}
	r.searched, r.messages = result, append(r.messages, progress)
	if p := r.terminal.Text.Page; found && p.Shows(match.Start.Line) {
		r.sayText(p.At(page.LineStart, p.OffsetOf(match.Start)))
	}
	return true
}

// announceMode says when vi mode starts, ends, or begins another kind of selection. It reports whether it has.
func (r *Reader) announceMode() bool {
	_, mode, on := r.ViMode()
	if !on {
		mode = ""
	}
	if mode == r.mode {
		return false
	}
	if r.mode = mode; on {
		r.messages = append(r.messages, strings.ToLower(mode)+" mode")
	} else {
		r.messages = append(r.messages, "vi mode off")
	}
	return true
}

// announceMove says where vi mode's cursor has come to: the character after a step,
// the word after a jump, and the line after a change of row.
func (r *Reader) announceMove(from int) {
	p := r.terminal.Text.Page
	char, word, line := p.At(page.Char, p.Caret), p.At(page.WordStart, p.Caret), p.At(page.LineStart, p.Caret)
	switch {
	case from == p.Caret:
	case p.Row(from) != p.Row(p.Caret):
		r.sayText(line)
	case from == char.End || p.At(page.Char, from).End == char.Start:
		r.sayText(char)
	default:
		r.sayText(page.Range{Start: max(word.Start, line.Start), End: min(word.End, line.End)})
	}
}

func (r *Reader) sayText(text page.Range) {
	if said := strings.TrimSpace(r.terminal.Text.Page.Text(text)); said != "" {
		r.messages = append(r.messages, said)
	} else {
		r.messages = append(r.messages, "blank")
	}
}
