package app

import (
	"image"
	"strings"
	"testing"
	"time"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/input/keyboard"
	"gxterm/internal/sys/loop"
	"gxterm/internal/text/links"
	"gxterm/internal/text/prompts"
	"gxterm/internal/unicode/keysym"
	"gxterm/internal/view/autolang"
	"gxterm/internal/view/bidi"
	"gxterm/langtag"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/selection"
	"gxterm/term"
)

// selectionRig has the parts that select and search, on a screen of 30 by 4 cells of 10 pixels, with no server.
type selectionRig struct {
	t        *testing.T
	loop     *loop.Loop
	term     *term.Terminal
	actions  *bindings
	viewport *viewport
	selector *selector
	bar      *searchBar
	vi       *viMode
	labels   *labeller

	owned  ownedTexts
	said   noticeLog
	opened []string
	sent   string // the keys that were left for the program
}

type ownedTexts map[selection.Name]string

func (o ownedTexts) OwnAsDrawn(name selection.Name, text, _ []langtag.Run, _ xproto.Timestamp) error {
	o[name] = langtag.Join(text)
	return nil
}
func (o ownedTexts) Disown(name selection.Name)                                         { delete(o, name) }
func (ownedTexts) Fetch([]selection.Name, xproto.Timestamp, func([]langtag.Run, error)) {}

type noticeLog []string

func (n *noticeLog) show(text string)              { *n = append(*n, text) }
func (n *noticeLog) warn(problem error)            { n.show(problem.Error()) }
func (n *noticeLog) refuse(what string, why error) { n.show(what + ": " + why.Error()) }
func (n *noticeLog) beep()                         { n.show("beep") }

func newSelectionRig(t *testing.T, output string, settings ...string) *selectionRig {
	args, _ := resources.ParseArgs([]string{"gxterm"})
	cfg, warnings := resources.Load(args, resources.Environment{
		ResourceManager: strings.Join(append(settings, "*multiClickTime: 250"), "\n"), Getenv: func(string) string { return "" },
	})
	if len(warnings) > 0 {
		t.Fatal(warnings)
	}
	marks := new(prompts.Output)
	r := &selectionRig{t: t, loop: loop.New(), actions: newBindings(cfg), owned: ownedTexts{}}
	r.term = term.New(term.Options{Cols: 30, Rows: 4, Scrollback: 1_000_000, Hooks: term.Hooks{Mark: marks.Mark}})
	marks.Terminal = r.term
	cell, redraw := func() image.Point { return image.Pt(10, 10) }, func() {}
	open := func(link links.Link) { r.opened = append(r.opened, link.Target) }
	r.viewport = newViewport(viewportNeeds{cfg: &cfg.Scroll, term: r.term, cell: cell, redraw: redraw}, r.actions)
	r.selector = newSelector(selectorNeeds{
		cfg: &cfg.Selection, loop: r.loop, term: r.term, client: r.owned, output: marks, viewport: r.viewport, status: &r.said, redraw: redraw,
		cells:      &cellMap{term: r.term, cellSize: cell, origin: func() image.Point { return image.Point{} }, top: r.viewport.top, order: new(bidi.Layout)},
		asDrawn:    func([]langtag.Run) *autolang.Lines { return nil },
		windowSize: func() image.Point { return image.Pt(300, 40) },
	}, r.actions)
	r.bar = newSearchBar(searchBarNeeds{loop: r.loop, term: r.term, viewport: r.viewport, highlight: r.selector.show, status: &r.said, redraw: redraw}, r.actions)
	r.vi = newViMode(viModeNeeds{term: r.term, viewport: r.viewport, selector: r.selector, search: r.bar, openLink: open, status: &r.said, redraw: redraw}, r.actions)
	r.labels = newLabeller(labellerNeeds{term: r.term, viewport: r.viewport, open: open, copy: r.selector.copyText, status: &r.said, redraw: redraw}, r.actions)
	r.viewport.onScroll.add(r.labels.relabel)
	r.viewport.onScroll.add(r.vi.followScroll)
	r.selector.onStart.add(r.vi.yieldTo)
	r.print(output)
	return r
}

func (r *selectionRig) print(output string) {
	_, _ = r.term.Write([]byte(strings.ReplaceAll(output, "\n", "\r\n")))
	r.viewport.followOutput()
}

func (r *selectionRig) do(name resources.ActionName, args ...string) {
	r.actions.perform([]resources.Action{{Name: name, Args: args}}, trigger{Event: resources.Event{Kind: resources.KeyPress}})
}

// mouse sends an event of the first button, in the middle of a cell, through the default bindings.
func (r *selectionRig) mouse(kind resources.EventKind, clicks, col, row int) {
	t := trigger{Event: resources.Event{Kind: kind, Button: 1, Clicks: clicks}, At: image.Pt(10*col+5, 10*row+5)}
	if kind == resources.Motion {
		t.Button, t.State = 0, xproto.ButtonMask1
	}
	r.actions.perform(r.actions.match(t), t)
}

func (r *selectionRig) drag(clicks, fromCol, fromRow, toCol, toRow int) {
	r.mouse(resources.ButtonPress, clicks, fromCol, fromRow)
	r.mouse(resources.ButtonRelease, clicks, toCol, toRow)
}

// typeKeys presses a key for each character. ESC, CR, BS and ↓ are the keys of those names.
func (r *selectionRig) typeKeys(keys string) {
	named := map[rune]keysym.Keysym{0x1b: keysym.Escape, '\r': keysym.Return, '\b': keysym.BackSpace, '↓': keysym.Down}
	for _, char := range keys {
		sym, ok := named[char]
		if !ok {
			sym = keysym.FromRune(char)
		}
		if !r.press(keyboard.Key{Code: xproto.Keycode(char), Sym: sym}) {
			r.sent += string(char)
		}
	}
}

func (r *selectionRig) press(key keyboard.Key) (taken bool) {
	return r.labels.take(key) || r.bar.take(key) || r.vi.take(key)
}

// screen returns the rows as they would be drawn, with | between them. Selected
// text is in [], a match in (), and the current match, a label or vi's cursor in {}.
func (r *selectionRig) screen() string {
	var (
		f    term.Frame
		v    render.View
		rows []string
	)
	r.term.Snapshot(&f, r.viewport.top())
	for _, overlay := range []func(*term.Frame, *render.View){r.vi.followText, r.selector.overlay, r.bar.overlay, r.vi.overlay, r.labels.overlay} {
		overlay(&f, &v)
	}
	brackets := map[render.Highlight]string{render.Selected: "[]", render.Match: "()", render.CurrentMatch: "{}"}
	for y, row := range f.Rows {
		cells := make([]string, len(row.Cells))
		for x, cell := range row.Cells {
			cells[x] = string(max(cell.Rune, ' '))
		}
		for _, span := range v.Spans {
			if pair := brackets[span.Kind]; pair != "" && span.Row == y && span.Start < span.End {
				cells[span.Start] = pair[:1] + cells[span.Start]
				cells[span.End-1] += pair[1:]
			}
		}
		rows = append(rows, strings.Join(strings.Fields(strings.Join(cells, "")), " "))
	}
	return strings.TrimRight(strings.Join(rows, "|"), "|")
}

// waitScreen turns the loop until the screen is as wanted.
func (r *selectionRig) waitScreen(want string) {
	r.t.Helper()
	if !r.loop.RunUntil(func() bool { return r.screen() == want }, 20*time.Second) {
		r.t.Fatalf("the screen is %q, want %q", r.screen(), want)
	}
}

func (r *selectionRig) expectOwned(name selection.Name, want string) {
	r.t.Helper()
	if r.owned[name] != want {
		r.t.Errorf("%s holds %q, want %q", name, r.owned[name], want)
	}
}

func (r *selectionRig) expectSent(want string) {
	r.t.Helper()
	if r.sent != want {
		r.t.Errorf("the program got %q, want %q", r.sent, want)
	}
}
