package labels

import (
	"cmp"
	"os"
	"slices"
	"strings"
	"unicode"

	"gxterm/internal/input/binding"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/input/paste"
	"gxterm/internal/sys/notice"
	"gxterm/internal/text/links"
	"gxterm/internal/text/textsel"
	"gxterm/internal/ui/link"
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
	finder  links.Finder
	labels  *Set
	targets map[string]target // by labelName
	// round counts the labellings. While the files of one are being looked for, keys wait in early.
	round   int
	looking bool
	early   []keyboard.Key
	// unseen is a chosen hyperlink whose target is shown before it is opened.
	unseen   target
	fromEnd  bool // the view showed the end of the text when the labels came
	closedBy keyboard.ClosingKey
}

// Needs is all that a Labeller may touch.
type Needs struct {
	Cfg      *resources.Selection
	Term     *term.Terminal
	Viewport *viewport.Viewport
	Opener   Opener
	Copy     func(selections []string, text []langtag.Run) bool
	Paste    func([]langtag.Run)
	IsUTF8   func() bool // the program's encoding
	Status   notice.Board
	Redraw   func()
}

// Opener is a [link.Opener].
type Opener interface {
	Resolve(found []links.Link, done func([]link.Destination))
	Go(link.Destination)
}

// target is what a label stands for.
type target struct {
	links.Link
	to link.Destination // only for opening
}

// text is what is copied of a target.
func (t target) text() string { return cmp.Or(t.Matched, t.Target) }

// labelUse is what the labels are for.
type labelUse struct {
	verb  string
	opens bool
	do    func(target)
}

// NewLabeller binds the actions that open, copy and paste by label.
func NewLabeller(needs Needs, actions *binding.Actions) *Labeller {
	l := &Labeller{needs: needs, finder: links.Finder{Terminal: needs.Term}}
	l.needs.Viewport.HoldWhile(l.isOpen)
	actions.Do(resources.ActionOpenByLabel, func() { l.start(labelUse{"open", true, func(t target) { l.needs.Opener.Go(t.to) }}) })
	actions.Do(resources.ActionInsertByLabel, func() { l.start(labelUse{verb: "paste", do: l.paste}) })
	actions.On(resources.ActionCopyByLabel, func(act resources.Action) {
		l.start(labelUse{verb: "copy", do: func(t target) {
			if cols, _ := l.needs.Term.Size(); l.needs.Copy(act.Args, []langtag.Run{{Text: t.text()}}) {
				l.needs.Status.Show("Copied " + links.Describe(t.text(), cols-len(" Copied  ")))
			}
		}})
	})
	return l
}

// paste gives a link to a file of this machine as the file's name, quoted for the shell.
func (l *Labeller) paste(t target) {
	text := t.text()
	hostname, _ := os.Hostname() // Without a name, only links to localhost are this machine's.
	if name := paste.FileName(text, hostname); name != text {
		text = paste.Quote(name, !l.needs.IsUTF8())
	}
	l.needs.Paste([]langtag.Run{{Text: text}})
}

func (l *Labeller) isOpen() bool { return l.use != nil }

func (l *Labeller) start(use labelUse) {
	l.use, l.fromEnd = &use, l.fromEnd && l.isOpen() || l.needs.Viewport.LinesBack() == 0
	l.needs.Viewport.FollowHolds()
	l.label(func(why error) {
		if l.Close(); why != nil {
			l.needs.Status.Show("Nothing to " + use.verb + ": " + why.Error())
		} else {
			l.needs.Status.Show("Nothing to " + use.verb)
		}
	})
}

// Relabel follows a move of the view.
func (l *Labeller) Relabel() {
	if l.isOpen() {
		l.label(func(error) {})
	}
}

// label labels what is in view, with the easiest keys for the newest. If there is
// nothing, it calls none, with the reason for which the newest link cannot be opened.
func (l *Labeller) label(none func(why error)) {
	found := l.inView(l.needs.Viewport.Top())
	l.round++
	round := l.round
	l.labels, l.targets, l.unseen, l.looking = New(nil), map[string]target{}, target{}, true
	show := func(to []link.Destination) {
		if l.round != round {
			return
		}
		var (
			names []string
			why   error
		)
		for i, link := range slices.Backward(found) {
			if name := l.labelName(link); to[i].Err == nil {
				names, l.targets[name] = append(names, name), target{link, to[i]}
			} else if why == nil {
				why = to[i].Err
			}
		}
		early := l.early
		l.labels, l.looking, l.early = New(names), false, nil
		if l.needs.Redraw(); len(names) == 0 {
			none(why)
		}
		for _, key := range early {
			l.Take(key)
		}
	}
	if l.use.opens {
		l.needs.Opener.Resolve(found, show)
	} else {
		show(make([]link.Destination, len(found)))
	}
}

// labelName is the same for the links that share a label. A hyperlink never shares
// that of its target written out, since only a hyperlink is shown before it opens.
func (l *Labeller) labelName(link links.Link) string {
	name := string(rune('0'+link.Kind)) + link.Matched + "\x00" + link.Target
	if l.use.opens && link.IsFile() {
		host, directory := l.needs.Term.DirectoryAt(link.Cells.Start.Line)
		name = strings.Join([]string{name, link.Place.String(), link.Lead, host, directory}, "\x00")
	}
	return name
}

func (l *Labeller) inView(top term.Line) []links.Link {
	_, rows := l.needs.Term.Size()
	l.finder.Schemes, l.finder.Patterns = l.needs.Cfg.LinkSchemes, l.needs.Cfg.LinkPatterns
	return slices.DeleteFunc(l.finder.All(top, top+term.Line(rows)-1), func(link links.Link) bool {
		return l.use.opens && link.Kind == links.Hash
	})
}

// Close takes the labels away, whatever state they are in.
func (l *Labeller) Close() {
	l.use, l.labels, l.targets, l.unseen, l.looking, l.early = nil, nil, nil, target{}, false, nil
	l.round++
	if l.needs.Viewport.FollowHolds(); l.fromEnd {
		l.needs.Viewport.ShowCursor()
	}
	l.needs.Redraw()
}

// TakePlain is Take for the letters that an input method would otherwise get.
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
	case l.looking:
		l.early = append(l.early, key)
	case l.unseen.Target != "" && (key.Sym == keysym.Return || key.Sym == keysym.KPEnter):
		l.choose(l.unseen)
	case key.Sym == keysym.BackSpace:
		l.labels.Erase()
		l.unseen = target{}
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
	switch t := l.targets[name]; {
	case !fits:
		l.needs.Status.Beep()
	case name == "":
	case t.Kind == links.Hyperlink && l.use.opens:
		l.unseen = t
	default:
		l.choose(t)
	}
}

func (l *Labeller) choose(t target) {
	do := l.use.do
	l.Close()
	do(t)
}

// Spoken lists the labels that can still be typed and their targets, the newest first. It returns false while there are none.
func (l *Labeller) Spoken() (string, bool) {
	if !l.isOpen() || l.looking {
		return "", false
	}
	if l.unseen.Target != "" {
		return "Return opens " + l.unseen.Target, true
	}
	var items []string
	for _, link := range slices.Backward(l.inView(l.needs.Viewport.Top())) {
		rest, ok := l.labels.Rest(l.labelName(link))
		if item := rest + ": " + (target{Link: link}).text() + link.Place.String(); ok && !slices.Contains(items, item) {
			items = append(items, item)
		}
	}
	return strings.Join(items, ", "), true
}

// Overlay draws the labels.
func (l *Labeller) Overlay(f *term.Frame, v *render.View) {
	if !l.isOpen() {
		return
	}
	var targets []labelled
	for _, link := range l.inView(f.Top) {
		if rest, ok := l.labels.Rest(l.labelName(link)); ok {
			targets = append(targets, labelled{link.Cells, rest})
		}
	}
	unlabelled := len(v.Spans)
	put(f, v, targets)
	f.Cursor.Visible = false
	if l.unseen.Target == "" {
		var inSight []textsel.Range
		for _, s := range v.Spans[unlabelled:] {
			line := f.Top + term.Line(s.Row)
			inSight = append(inSight, textsel.Range{Start: term.Point{Line: line, Col: s.Start}, End: term.Point{Line: line, Col: s.End}})
		}
		overlay.PutBadge(f, v, "Type a label to "+l.use.verb, inSight...)
		return
	}
	const ask = " Return opens "
	overlay.PutBar(f, v, overlay.RowApartFrom(f, l.unseen.Cells), ask+links.Describe(l.unseen.Target, f.Cols-len(ask)-1), true)
}
