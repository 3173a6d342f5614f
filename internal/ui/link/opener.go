package link

import (
	"cmp"
	"errors"
	"os"
	"slices"
	"strings"

	"gxterm/internal/input/keyboard"
	"gxterm/internal/input/paste"
	"gxterm/internal/sys/loop"
	"gxterm/internal/sys/notice"
	"gxterm/internal/text/links"
	"gxterm/internal/unicode/keysym"
	"gxterm/resources"
	"gxterm/term"
)

// Opener hands links to linkOpener and places in files to the editor, as far as linkSchemes allows.
type Opener struct {
	Cfg  *resources.Selection
	Loop *loop.Loop
	Term *term.Terminal
	// Directory is the program's at present, for text whose own is not known.
	Directory func() string
	Launch    func(argv []string)
	// InTerminal runs a command in a new window.
	InTerminal func(argv []string)
	Status     notice.Board

	trail trail
}

// Destination is what a link opens: a URL, or a file for the editor.
type Destination struct {
	URL   string
	File  string
	Place links.Place
	Err   error // why it opens nothing
}

// String returns the URL, or the file with its place.
func (d Destination) String() string { return d.URL + d.File + d.Place.String() }

// Open opens a link, or tells the user why not.
func (o *Opener) Open(link links.Link) {
	o.Resolve([]links.Link{link}, func(to []Destination) { o.Go(to[0]) })
}

// Go opens a Destination, or tells the user why not.
func (o *Opener) Go(to Destination) {
	switch {
	case to.Err != nil:
		o.Status.Refuse("link not opened", to.Err)
	case to.File == "":
		o.Launch([]string{o.Cfg.LinkOpener, to.URL})
	default:
		switch argv, inTerminal, err := editorCommand(o.Cfg.EditorCommand, os.Getenv, to.File, to.Place); {
		case err != nil:
			o.Status.Refuse("file not opened", err)
		case inTerminal:
			o.InTerminal(argv)
		default:
			o.Launch(argv)
		}
	}
}

// Resolve calls done on the loop with the Destination of each link. They must be in reading order. Files
// are looked for in the background, since they may be on a slow network. With none, it calls done at once.
func (o *Opener) Resolve(found []links.Link, done func([]Destination)) {
	hostname, _ := os.Hostname() // Without a name, only links to localhost are this machine's.
	r := resolver{schemes: o.Cfg.LinkSchemes, hostname: hostname}
	origins, hasFiles := make([]origin, len(found)), slices.ContainsFunc(found, links.Link.IsFile)
	if hasFiles {
		origins = o.origins(found, hostname)
	}
	resolve := func() []Destination {
		to := make([]Destination, len(found))
		for i, link := range found {
			to[i] = r.resolve(link, origins[i])
		}
		return to
	}
	if !hasFiles {
		done(resolve())
		return
	}
	o.Loop.Go(func() {
		to := resolve()
		o.Loop.Post(func() { done(to) })
	})
}

// FollowKey notes the directory when the user enters a command. It never takes the key.
func (o *Opener) FollowKey(key keyboard.Key) bool {
	if key.Sym == keysym.Return || key.Sym == keysym.KPEnter {
		if _, reported := o.Term.Directory(); reported == "" && !o.Term.Modes().AlternateScreen {
			o.trail.enter(o.Term, o.Directory())
		}
	}
	return false
}

// origins says where each link was printed.
func (o *Opener) origins(found []links.Link, hostname string) []origin {
	finder, present := links.Finder{Terminal: o.Term}, o.Directory()
	o.trail.observe(o.Term, present)
	origins := make([]origin, len(found))
	for i, hints := range finder.Hints(found) {
		line := found[i].Cells.Start.Line
		host, directory := o.Term.DirectoryAt(line)
		origins[i] = origin{
			remote:    host != "" && host != "localhost" && !strings.EqualFold(host, hostname),
			directory: cmp.Or(directory, o.trail.at(line), present),
			hints:     hints,
			home:      os.Getenv("HOME"),
		}
	}
	return origins
}

// resolver has what it takes to resolve links away from the loop.
type resolver struct {
	schemes  []string
	hostname string
}

func (r resolver) resolve(link links.Link, from origin) Destination {
	switch {
	case link.Kind == links.Hash:
		return Destination{Err: errors.New("it leads nowhere")}
	case link.Kind == links.Path:
	case !link.IsSource():
		return r.url(link.Target)
	default: // a file: URL with a place
		if to := r.url(link.Target); to.Err != nil {
			return to
		}
		link.Target = paste.FileName(link.Target, r.hostname)
	}
	name, info, err := from.find(link)
	switch {
	case err != nil && link.Address() != "":
		return r.url(link.Address())
	case err != nil:
		return Destination{Err: err}
	}
	to := r.url(links.FileURL(name))
	if to.Err == nil && link.IsSource() && info.Mode().IsRegular() {
		return Destination{File: name, Place: link.Place}
	}
	return to
}

func (r resolver) url(url string) Destination {
	return Destination{URL: url, Err: links.Check(url, r.schemes, r.hostname)}
}
