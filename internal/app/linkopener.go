package app

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"gxterm/internal/sys/loop"
	"gxterm/internal/text/links"
	"gxterm/resources"
	"gxterm/term"
)

// linkOpener hands links and paths to the program that opens them, as far as linkSchemes allows.
type linkOpener struct {
	cfg       *resources.Selection
	loop      *loop.Loop
	term      *term.Terminal
	directory func() string
	launch    func(argv []string)
	status    notices
}

func (o *linkOpener) open(link links.Link) {
	hostname, _ := os.Hostname() // Without a name, only links to localhost are this machine's.
	if link.Kind == links.Path {
		o.openPath(link.Target, hostname)
	} else if err := links.Check(link.Target, o.cfg.LinkSchemes, hostname); err != nil {
		o.refuse(err)
	} else {
		o.launch([]string{o.cfg.LinkOpener, link.Target})
	}
}

func (o *linkOpener) openPath(path, hostname string) {
	if host, _ := o.term.Directory(); host != "" && host != "localhost" && !strings.EqualFold(host, hostname) {
		o.refuse(errors.New("the shell is on another machine"))
		return
	}
	name, err := links.FileName(path, o.directory(), os.Getenv("HOME"))
	if err != nil {
		o.refuse(err)
		return
	}
	o.loop.Go(func() { // The file may be on a slow network.
		_, err := os.Stat(name)
		o.loop.Post(func() {
			if err != nil {
				o.refuse(fmt.Errorf("%s: %w", name, errors.Unwrap(err)))
			} else {
				o.open(links.Link{Target: links.FileURL(name)})
			}
		})
	})
}

func (o *linkOpener) refuse(why error) { o.status.refuse("link not opened", why) }
