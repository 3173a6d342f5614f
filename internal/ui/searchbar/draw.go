package searchbar

import (
	"fmt"
	"unicode/utf8"

	"gxterm/internal/text/textsel"
	"gxterm/internal/ui/overlay"
	"gxterm/render"
	"gxterm/term"
)

// hint is shown in an empty bar.
const hint = "Ctrl+T regex  Ctrl+P history"

// Progress says which match is the current one, counted from the newest.
func (b *Bar) Progress() string {
	if b.query.Text == "" {
		return ""
	}
	switch index, total, counted := b.session.Count(); {
	case b.mistake != nil:
		return b.mistake.Error()
	case b.session.Seeking():
		return "searching…"
	case !counted:
		return "counting…"
	case total == 0:
		return "not found"
	case index == 0:
		return fmt.Sprint(total, " found")
	default:
		return fmt.Sprint(index, " of ", total)
	}
}

// Spoken gives a screen reader the query and the current match. progress is ""
// until the matches are counted. In vi mode there is a search while the bar is not open.
func (b *Bar) Spoken() (query, progress string, match textsel.Range, found, open bool) {
	if b.session == nil {
		return "", "", textsel.Range{}, false, false
	}
	if _, _, counted := b.session.Count(); counted || b.mistake != nil {
		progress = b.Progress()
	}
	match, found = b.session.Match()
	return b.query.Text, progress, match, found, b.open
}

// Overlay highlights the matches, and draws the bar if it is open.
func (b *Bar) Overlay(f *term.Frame, v *render.View) {
	if b.session == nil {
		return
	}
	if !b.recount.Pending() && b.session.Stale() {
		b.recount = b.needs.Loop.After(recountPause, func() {
			if b.session != nil {
				b.session.Refresh()
				b.workLater()
			}
		})
	}
	current, found := b.session.Match()
	for _, match := range b.session.Within(f.Top, f.Top+term.Line(len(f.Rows))-1) {
		if b.open && found && match == current {
			overlay.Highlight(f, v, match, render.CurrentMatch)
		} else {
			overlay.Highlight(f, v, match, render.Match)
		}
	}
	if b.open {
		b.drawBar(f, v, overlay.RowApartFrom(f, current))
	}
}

func (b *Bar) drawBar(f *term.Frame, v *render.View, row int) {
	label, note := "Search: ", b.Progress()
	if b.query.Regex {
		label = "Regex: "
	}
	if b.query.Text == "" && f.Cols >= 2*len(hint) {
		note = hint
	}
	// A third of the row stays free for the input method's text.
	shown := b.query.Text
	for shown != "" && render.Width(label+shown) > f.Cols*2/3 {
		_, size := utf8.DecodeRuneInString(shown)
		shown = shown[size:]
	}
	col := overlay.PutBar(f, v, row, label+shown, true)
	render.Put(&f.Rows[row], max(col+2, f.Cols-render.Width(note)-1), note, overlay.BarStyle)
	f.Cursor = term.Cursor{Row: row, Col: min(col, f.Cols-1), Visible: true}
}
