package app

import (
	"slices"
	"unicode"

	"gxterm/internal/config/declared"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/text/links"
	"gxterm/internal/text/textsel"
	"gxterm/internal/ui/labels"
	"gxterm/internal/unicode/keysym"
	"gxterm/langtag"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
)

// labeller puts labels on the links, paths and hashes in view, and acts on the
// one whose label is typed. A label belongs to a target and not to a place, so
// that output cannot change what it stands for.
type labeller struct {
	labellerNeeds
	use     *labelUse // nil while there are no labels
	labels  *labels.Set
	targets map[string]links.Link
	// unseen is a chosen hyperlink whose target is shown before it is opened.
	unseen   links.Link
	fromEnd  bool // the view showed the end of the text when the labels came
	closedBy closingKey
}

type labellerNeeds struct {
	term     *term.Terminal
	viewport *viewport
	open     func(links.Link)
	copy     func(selections []string, text []langtag.Run) bool
	paste    func([]langtag.Run)
	status   notices
	redraw   func()
}

// labelUse is what the labels are for.
type labelUse struct {
	verb  string
	opens bool
	do    func(links.Link)
}

func newLabeller(needs labellerNeeds, actions *bindings) *labeller {
	l := &labeller{labellerNeeds: needs}
	l.viewport.holdWhile(l.isOpen)
	actions.do(declared.ActionOpenByLabel, func() { l.start(labelUse{"open", true, l.open}) })
	actions.do(declared.ActionInsertByLabel, func() {
		l.start(labelUse{verb: "paste", do: func(link links.Link) { l.paste([]langtag.Run{{Text: link.Target}}) }})
	})
	actions.on(declared.ActionCopyByLabel, func(act resources.Action) {
		l.start(labelUse{verb: "copy", do: func(link links.Link) {
			if cols, _ := l.term.Size(); l.copy(act.Args, []langtag.Run{{Text: link.Target}}) {
				l.status.show("Copied " + links.Describe(link.Target, cols-len(" Copied  ")))
			}
		}})
	})
	return l
}

func (l *labeller) isOpen() bool { return l.use != nil }

func (l *labeller) start(use labelUse) {
	l.use, l.fromEnd = &use, l.fromEnd && l.isOpen() || l.viewport.linesBack() == 0
	if l.relabel(); len(l.targets) == 0 {
		l.close()
		l.status.show("Nothing to " + use.verb)
	}
	l.viewport.followHolds()
}

// relabel labels what is in view, with the easiest keys for the newest.
func (l *labeller) relabel() {
	if l.use == nil {
		return
	}
	var names []string
	l.targets, l.unseen = map[string]links.Link{}, links.Link{}
	for _, link := range slices.Backward(l.inView(l.viewport.top())) {
		names, l.targets[labelName(link)] = append(names, labelName(link)), link
	}
	l.labels = labels.New(names)
	l.redraw()
}

// labelName keeps a hyperlink from sharing the label of its target written out.
func labelName(link links.Link) string { return string(rune('0'+link.Kind)) + link.Target }

func (l *labeller) inView(top term.Line) []links.Link {
	_, rows := l.term.Size()
	finder := links.Finder{Terminal: l.term}
	return slices.DeleteFunc(finder.All(top, top+term.Line(rows)-1), func(link links.Link) bool {
		return l.use.opens && link.Kind == links.Hash
	})
}

func (l *labeller) close() {
	l.use, l.labels, l.targets, l.unseen = nil, nil, nil, links.Link{}
	if l.viewport.followHolds(); l.fromEnd {
		l.viewport.showCursor()
	}
	l.redraw()
}

func (l *labeller) takePlain(key keyboard.Key) bool {
	return l.isOpen() && isPlainPress(key) && l.take(key)
}

// take reports whether a press was for the labels and not for the program.
func (l *labeller) take(key keyboard.Key) bool {
	if !l.isOpen() {
		return l.closedBy.repeats(key)
	}
	l.closedBy.set(key)
	l.redraw()
	ctrl := key.Mods&keyboard.Ctrl != 0
	switch {
	case key.Sym == keysym.Escape, ctrl && (key.Latin == 'c' || key.Latin == 'g'):
		l.close()
	case l.unseen.Target != "" && (key.Sym == keysym.Return || key.Sym == keysym.KPEnter):
		l.choose(l.unseen)
	case key.Sym == keysym.BackSpace:
		l.labels.Erase()
		l.unseen = links.Link{}
	case key.Typed() != "" && key.Action == keyboard.Press:
		l.typeLetter(key)
	}
	return true
}

func (l *labeller) typeLetter(key keyboard.Key) {
	letter := unicode.ToLower([]rune(key.Typed())[0])
	if letter > unicode.MaxASCII {
		letter = key.Latin.Rune()
	}
	name, fits := l.labels.Type(letter)
	switch link := l.targets[name]; {
	case !fits:
		l.status.beep()
	case name == "":
	case link.Kind == links.Hyperlink && l.use.opens:
		l.unseen = link
	default:
		l.choose(link)
	}
}

func (l *labeller) choose(link links.Link) {
	do := l.use.do
	l.close()
	do(link)
}

func (l *labeller) overlay(f *term.Frame, v *render.View) {
	if !l.isOpen() {
		return
	}
	var labelled []textsel.Range
	for _, link := range l.inView(f.Top) {
		if rest, ok := l.labels.Rest(labelName(link)); ok {
			labelled = append(labelled, link.Cells)
			putLabel(f, v, link.Cells, rest)
		}
	}
	f.Cursor.Visible = false
	if l.unseen.Target == "" {
		putBadge(f, v, "Type a label to "+l.use.verb, labelled...)
		return
	}
	const ask = " Return opens "
	putBar(f, v, rowApartFrom(f, l.unseen.Cells), ask+links.Describe(l.unseen.Target, f.Cols-len(ask)-1), true)
}

// putLabel underlines a target, and writes its label before it or, for lack of room, over its start.
func putLabel(f *term.Frame, v *render.View, target textsel.Range, label string) {
	if target.Start.Line < f.Top {
		target.Start = term.Point{Line: f.Top}
	}
	row, col := int(target.Start.Line-f.Top), target.Start.Col
	hasText := func(c term.Cell) bool { return c.Rune > ' ' || c.Tail }
	if col >= len(label) && !slices.ContainsFunc(f.Rows[row].Cells[col-len(label):col], hasText) {
		col -= len(label)
	}
	col = max(min(col, f.Cols-len(label)), 0)
	target.Start.Col = render.Put(&f.Rows[row], col, label, term.Style{Attrs: term.Bold})
	v.Spans = append(v.Spans, render.Span{Row: row, Start: col, End: target.Start.Col, Kind: render.CurrentMatch})
	if !target.Empty() {
		highlight(f, v, target, render.Hovered)
	}
}
