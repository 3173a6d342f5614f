// Package uitest lets tests use selecting, search, labels and vi mode together, with no server.
package uitest

import (
	"image"
	"strings"
	"testing"
	"time"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/input/binding"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/sys/loop"
	"gxterm/internal/text/prompts"
	"gxterm/internal/ui/display"
	"gxterm/internal/ui/labels"
	"gxterm/internal/ui/link"
	"gxterm/internal/ui/searchbar"
	"gxterm/internal/ui/selector"
	"gxterm/internal/ui/viewport"
	"gxterm/internal/ui/vimode"
	"gxterm/internal/unicode/keysym"
	"gxterm/internal/view/autolang"
	"gxterm/langtag"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/selection"
	"gxterm/term"
)

// Rig has the parts that select and search, on a screen of 30 by 4 cells of 10 pixels, with no server.
type Rig struct {
	t        testing.TB
	Loop     *loop.Loop
	Term     *term.Terminal
	actions  *binding.Actions
	viewport *viewport.Viewport
	Selector *selector.Selector
	Bar      *searchbar.Bar
	vi       *vimode.Controller
	labels   *labels.Labeller
	opener   *link.Opener

	Directory string // the program's

	Owned  OwnedTexts
	Said   NoticeLog
	Opened []string // the arguments of each command that opened a link
	Sent   string   // the keys that were left for the program
}

type OwnedTexts map[selection.Name]string

func (o OwnedTexts) OwnAsDrawn(name selection.Name, text, _ []langtag.Run, _ xproto.Timestamp) error {
	o[name] = langtag.Join(text)
	return nil
}
func (o OwnedTexts) Disown(name selection.Name)                                         { delete(o, name) }
func (OwnedTexts) Fetch([]selection.Name, xproto.Timestamp, func([]langtag.Run, error)) {}

type NoticeLog []string

func (n *NoticeLog) Show(text string)              { *n = append(*n, text) }
func (n *NoticeLog) Announce(string)               {}
func (n *NoticeLog) Warn(problem error)            { n.Show(problem.Error()) }
func (n *NoticeLog) Refuse(what string, why error) { n.Show(what + ": " + why.Error()) }
func (n *NoticeLog) Beep()                         { n.Show("beep") }

func New(t testing.TB, output string, settings ...string) *Rig {
	args, _ := resources.ParseArgs([]string{"gxterm"})
	cfg, warnings := resources.Load(args, resources.Environment{
		ResourceManager: strings.Join(append(settings, "*multiClickTime: 250"), "\n"), Getenv: func(string) string { return "" },
	})
	if len(warnings) > 0 {
		t.Fatal(warnings)
	}
	marks := new(prompts.Output)
	r := &Rig{t: t, Loop: loop.New(), actions: binding.New(func() *resources.Translations { return cfg.Translations }, &cfg.Allow.SendEvents), Owned: OwnedTexts{}}
	r.Term = term.New(term.Options{Cols: 30, Rows: 4, Scrollback: 1_000_000, Hooks: term.Hooks{Mark: marks.Mark}})
	marks.Terminal = r.Term
	cell, redraw := func() image.Point { return image.Pt(10, 10) }, func() {}
	launch := func(argv []string) { r.Opened = append(r.Opened, strings.Join(argv[1:], " ")) }
	r.opener = &link.Opener{
		Cfg: &cfg.Selection, Loop: r.Loop, Term: r.Term, Directory: func() string { return r.Directory }, Launch: launch, InTerminal: launch, Status: &r.Said,
	}
	paste := func(text []langtag.Run) { r.Sent += langtag.Join(text) }
	r.viewport = viewport.New(viewport.Needs{Cfg: &cfg.Scroll, Term: r.Term, Cell: cell, Redraw: redraw}, r.actions)
	r.Selector = selector.New(selector.Needs{
		Cfg: &cfg.Selection, Loop: r.Loop, Term: r.Term, Client: r.Owned, Output: marks, Viewport: r.viewport, Status: &r.Said, Redraw: redraw,
		Cells:      &display.CellMap{Term: r.Term, CellSize: cell, Origin: func() image.Point { return image.Point{} }, Top: r.viewport.Top},
		AsDrawn:    func([]langtag.Run) *autolang.Lines { return nil },
		WindowSize: func() image.Point { return image.Pt(300, 40) },
	}, r.actions)
	r.Bar = searchbar.New(searchbar.Needs{Loop: r.Loop, Term: r.Term, Viewport: r.viewport, Highlight: r.Selector.Show, Status: &r.Said, Redraw: redraw}, r.actions)
	r.vi = vimode.NewController(vimode.Needs{
		Cfg: &cfg.Selection, Term: r.Term, Viewport: r.viewport, Selector: r.Selector, Search: r.Bar, OpenLink: r.opener.Open, Status: &r.Said, Redraw: redraw,
	}, r.actions)
	r.labels = labels.NewLabeller(labels.Needs{
		Cfg: &cfg.Selection, Term: r.Term, Viewport: r.viewport, Opener: r.opener, Copy: r.Selector.CopyText, Paste: paste,
		IsUTF8: func() bool { return true }, Status: &r.Said, Redraw: redraw,
	}, r.actions)
	r.viewport.OnScroll.Add(r.labels.Relabel)
	r.viewport.OnScroll.Add(r.vi.FollowScroll)
	r.Selector.OnStart.Add(r.vi.YieldTo)
	r.Print(output)
	return r
}

func (r *Rig) Print(output string) {
	_, _ = r.Term.Write([]byte(strings.ReplaceAll(output, "\n", "\r\n")))
	r.viewport.FollowOutput()
}

func (r *Rig) Do(name resources.ActionName, args ...string) {
	r.actions.Perform([]resources.Action{{Name: name, Args: args}}, binding.Trigger{Event: resources.Event{Kind: resources.KeyPress}})
}

// Mouse sends an event of the first button, in the middle of a cell, through the default bindings.
func (r *Rig) Mouse(kind resources.EventKind, clicks, col, row int) {
	t := binding.Trigger{Event: resources.Event{Kind: kind, Button: 1, Clicks: clicks}, At: image.Pt(10*col+5, 10*row+5)}
	if kind == resources.Motion {
		t.Button, t.State = 0, xproto.ButtonMask1
	}
	r.actions.Perform(r.actions.Match(t), t)
}

func (r *Rig) Drag(clicks, fromCol, fromRow, toCol, toRow int) {
	r.Mouse(resources.ButtonPress, clicks, fromCol, fromRow)
	r.Mouse(resources.ButtonRelease, clicks, toCol, toRow)
}

// TypeKeys presses a key for each character. ESC, CR, BS and ↓ are the keys of those names.
func (r *Rig) TypeKeys(keys string) {
	named := map[rune]keysym.Keysym{0x1b: keysym.Escape, '\r': keysym.Return, '\b': keysym.BackSpace, '↓': keysym.Down}
	for _, char := range keys {
		sym, ok := named[char]
		if !ok {
			sym = keysym.FromRune(char)
		}
		if !r.Press(keyboard.Key{Code: xproto.Keycode(char), Sym: sym}) {
			r.Sent += string(char)
		}
	}
}

func (r *Rig) Press(key keyboard.Key) (taken bool) {
	return r.labels.Take(key) || r.Bar.Take(key) || r.vi.Take(key) || r.opener.FollowKey(key)
}

// Screen returns the rows as they would be drawn, with | between them. Selected
// text is in [], a match in (), and the current match, a label or vi's cursor in {}.
func (r *Rig) Screen() string {
	var (
		f    term.Frame
		v    render.View
		rows []string
	)
	r.Term.Snapshot(&f, r.viewport.Top())
	for _, overlay := range []func(*term.Frame, *render.View){r.vi.FollowText, r.Selector.Overlay, r.Bar.Overlay, r.vi.Overlay, r.labels.Overlay} {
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

// WaitScreen turns the loop until the screen is as wanted.
func (r *Rig) WaitScreen(want string) {
	r.t.Helper()
	if !r.Loop.RunUntil(func() bool { return r.Screen() == want }, 20*time.Second) {
		r.t.Fatalf("the screen is %q, want %q", r.Screen(), want)
	}
}

// Await turns the loop until a condition holds.
func (r *Rig) Await(condition func() bool) {
	r.t.Helper()
	if !r.Loop.RunUntil(condition, 20*time.Second) {
		r.t.Fatalf("waited in vain; the screen is %q", r.Screen())
	}
}

func (r *Rig) ExpectOwned(name selection.Name, want string) {
	r.t.Helper()
	if r.Owned[name] != want {
		r.t.Errorf("%s holds %q, want %q", name, r.Owned[name], want)
	}
}

func (r *Rig) ExpectSent(want string) {
	r.t.Helper()
	if r.Sent != want {
		r.t.Errorf("the program got %q, want %q", r.Sent, want)
	}
}
