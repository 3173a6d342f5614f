package link

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"gxterm/internal/sys/loop"
	"gxterm/internal/sys/notice"
	"gxterm/internal/text/links"
	"gxterm/resources"
	"gxterm/term"
)

// Opener hands links and paths to the program that opens them, as far as linkSchemes allows.
type Opener struct {
	Cfg       *resources.Selection
	Loop      *loop.Loop
	Term      *term.Terminal
	Directory func() string
	Launch    func(argv []string)
	Status    notice.Board
}

func (o *Opener) Open(link links.Link) {
	hostname, _ := os.Hostname() // Without a name, only links to localhost are this machine's.
	if link.Kind == links.Path {
		o.openPath(link.Target, hostname)
	} else if err := links.Check(link.Target, o.Cfg.LinkSchemes, hostname); err != nil {
		o.refuse(err)
	} else {
		o.Launch([]string{o.Cfg.LinkOpener, link.Target})
	}
}

func (o *Opener) openPath(path, hostname string) {
	if host, _ := o.Term.Directory(); host != "" && host != "localhost" && !strings.EqualFold(host, hostname) {
		o.refuse(errors.New("the shell is on another machine"))
		return
	}
	name, err := links.FileName(path, o.Directory(), os.Getenv("HOME"))
	if err != nil {
		o.refuse(err)
		return
	}
	o.Loop.Go(func() { // The file may be on a slow network.
		_, err := os.Stat(name)
		o.Loop.Post(func() {
			if err != nil {
				o.refuse(fmt.Errorf("%s: %w", name, errors.Unwrap(err)))
			} else {
				o.Open(links.Link{Target: links.FileURL(name)})
			}
		})
	})
}

func (o *Opener) refuse(why error) { o.Status.Refuse("link not opened", why) }
