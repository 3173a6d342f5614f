package labels

import (
	"slices"
	"unicode"

	"gxterm/internal/config/declared"
	"gxterm/internal/input/binding"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/sys/notice"
	"gxterm/internal/text/links"
	"gxterm/internal/text/textsel"
	"gxterm/internal/ui/overlay"
	"gxterm/internal/ui/viewport"
	"gxterm/internal/unicode/keysym"
	"gxterm/langtag"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
)

// Labeller puts labels on the links, paths and hashes in view, and acts on the
// one whose label is typed. A label belongs to a target and not to a place, so
// that output cannot change what it stands for.
type Labeller struct {
	needs   Needs
	use     *labelUse // nil while there are no labels
	labels  *Set
	targets map[string]links.Link
	// unseen is a chosen hyperlink whose target is shown before it is opened.
	unseen   links.Link
	fromEnd  bool // the view showed the end of the text when the labels came
	closedBy keyboard.ClosingKey
}

type Needs struct {
	Term     *term.Terminal
	Viewport *viewport.Viewport
	Open     func(links.Link)
	Copy     func(selections []string, text []langtag.Run) bool
	Paste    func([]langtag.Run)
	Status   notice.Board
	Redraw   func()
}

// labelUse is what the labels are for.
type labelUse struct {
	verb  string
	opens bool
	do    func(links.Link)
}

func NewLabeller(needs Needs, actions *binding.Actions) *Labeller {
	l := &Labeller{needs: needs}
	l.needs.Viewport.HoldWhile(l.isOpen)
	actions.Do(declared.ActionOpenByLabel, func() { l.start(labelUse{"open", true, l.needs.Open}) })
	actions.Do(declared.ActionInsertByLabel, func() {
		l.start(labelUse{verb: "paste", do: func(link links.Link) { l.needs.Paste([]langtag.Run{{Text: link.Target}}) }})
	})
	actions.On(declared.ActionCopyByLabel, func(act resources.Action) {
		l.start(labelUse{verb: "copy", do: func(link links.Link) {
			if cols, _ := l.needs.Term.Size(); l.needs.Copy(act.Args, []langtag.Run{{Text: link.Target}}) {
				l.needs.Status.Show("Copied " + links.Describe(link.Target, cols-len(" Copied  ")))
			}
		}})
	})
	return l
}

func (l *Labeller) isOpen() bool { return l.use != nil }

func (l *Labeller) start(use labelUse) {
	l.use, l.fromEnd = &use, l.fromEnd && l.isOpen() || l.needs.Viewport.LinesBack() == 0
	if l.Relabel(); len(l.targets) == 0 {
		l.Close()
		l.needs.Status.Show("Nothing to " + use.verb)
	}
	l.needs.Viewport.FollowHolds()
}

// Relabel labels what is in view, with the easiest keys for the newest.
func (l *Labeller) Relabel() {
	if l.use == nil {
		return
	}
	var names []string
	l.targets, l.unseen = map[string]links.Link{}, links.Link{}
	for _, link := range slices.Backward(l.inView(l.needs.Viewport.Top())) {
		names, l.targets[labelName(link)] = append(names, labelName(link)), link
	}
	l.labels = New(names)
	l.needs.Redraw()
}

// labelName keeps a hyperlink from sharing the label of its target written out.
func labelName(link links.Link) string { return string(rune('0'+link.Kind)) + link.Target }

func (l *Labeller) inView(top term.Line) []links.Link {
	_, rows := l.needs.Term.Size()
	finder := links.Finder{Terminal: l.needs.Term}
	return slices.DeleteFunc(finder.All(top, top+term.Line(rows)-1), func(link links.Link) bool {
		return l.use.opens && link.Kind == links.Hash
	})
}

func (l *Labeller) Close() {
	l.use, l.labels, l.targets, l.unseen = nil, nil, nil, links.Link{}
	if l.needs.Viewport.FollowHolds(); l.fromEnd {
		l.needs.Viewport.ShowCursor()
	}
	l.needs.Redraw()
}

func (l *Labeller) TakePlain(key keyboard.Key) bool {
	return l.isOpen() && keyboard.IsPlainPress(key) && l.Take(key)
}

// Take reports whether a press was for the labels and not for the program.
func (l *Labeller) Take(key keyboard.Key) bool {
	if !l.isOpen() {
		return l.closedBy.Repeats(key)
	}
	l.closedBy.Set(key)
	l.needs.Redraw()
	ctrl := key.Mods&keyboard.Ctrl != 0
	switch {
	case key.Sym == keysym.Escape, ctrl && (key.Latin == 'c' || key.Latin == 'g'):
		l.Close()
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

func (l *Labeller) typeLetter(key keyboard.Key) {
	letter := unicode.ToLower([]rune(key.Typed())[0])
	if letter > unicode.MaxASCII {
		letter = key.Latin.Rune()
	}
	name, fits := l.labels.Type(letter)
	switch link := l.targets[name]; {
	case !fits:
		l.needs.Status.Beep()
	case name == "":
	case link.Kind == links.Hyperlink && l.use.opens:
		l.unseen = link
	default:
		l.choose(link)
	}
}

func (l *Labeller) choose(link links.Link) {
	do := l.use.do
	l.Close()
	do(link)
}

func (l *Labeller) Overlay(f *term.Frame, v *render.View) {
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
		overlay.PutBadge(f, v, "Type a label to "+l.use.verb, labelled...)
		return
	}
	const ask = " Return opens "
	overlay.PutBar(f, v, overlay.RowApartFrom(f, l.unseen.Cells), ask+links.Describe(l.unseen.Target, f.Cols-len(ask)-1), true)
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
		overlay.Highlight(f, v, target, render.Hovered)
	}
}
