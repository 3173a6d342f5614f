package app

import (
	"errors"
	"os"
	"os/exec"

	"gxterm/internal/config/declared"
	"gxterm/internal/print/spool"
	"gxterm/internal/sys/loop"
	"gxterm/resources"
	"gxterm/term"
)

// While so many commands have not ended, or so much text waits for them, nothing more is printed.
const (
	maxPrintJobs    = 256
	maxPrintBacklog = 64 << 20
)

var (
	errNoPrinter   = errors.New("printerCommand is not set")
	errPrinterBusy = errors.New("printerCommand is too far behind")
)

// printer sends text to printerCommand. A page is a job of its own. Single lines
// and redirected output go to a job that stays open, and pages join that too.
type printer struct {
	printerNeeds
	spool    spool.Spool
	open     *spool.Job
	diverted []byte // redirected output, until the end of the program's current write
	refusing bool   // the user has been told that the printer is behind
}

type printerNeeds struct {
	cfg      *resources.Printer
	loop     *loop.Loop
	term     *term.Terminal
	status   notices
	command  func(argv []string) *exec.Cmd
	setModes func(term.Modes)
}

func newPrinter(needs printerNeeds, actions *bindings, hooks *term.Hooks) *printer {
	p := &printer{printerNeeds: needs}
	if p.cfg.Command != "" {
		hooks.Print = func(what term.Printout) { p.print(what, nil) }
		hooks.PrintByte = func(b byte) { p.diverted = append(p.diverted, b) }
	}
	actions.on(declared.ActionPrint, func(act resources.Action) { p.print(p.term.PagePrintout(), act.Args) })
	actions.on(declared.ActionPrintEverything, func(act resources.Action) {
		p.print(term.Printout{FormFeed: p.term.Modes().PrintFormFeed}, act.Args)
	})
	actions.toggle(declared.ActionPrintRedirect, func() bool { return p.term.Modes().Printer != term.PrinterOff }, p.redirect)
	return p
}

func (p *printer) redirect(on bool) {
	m := p.term.Modes()
	switch {
	case !on:
		m.Printer = term.PrinterOff
	case p.cfg.Command == "":
		p.status.refuse("not redirected", errNoPrinter)
	default:
		m.Printer = term.PrinterOnly
	}
	p.setModes(m)
}

// typed shows output again if it is going nowhere: a user who types wants to see it.
func (p *printer) typed() {
	if p.cfg.Command == "" && p.term.Modes().Printer != term.PrinterOff {
		p.redirect(false)
	}
}

// print prints lines in the form that the resources and then an action's flags give.
func (p *printer) print(what term.Printout, flags []string) {
	what.Attributes, what.Languages, what.JoinWrapped = term.PrintAttributes(p.cfg.Attributes), p.cfg.LanguageTags, !p.cfg.NewLine
	for _, flag := range flags {
		switch flag {
		case "FormFeed", "noFormFeed":
			what.FormFeed = flag == "FormFeed"
		case "NewLine", "noNewLine":
			what.JoinWrapped = flag == "noNewLine"
		case "noAttrs":
			what.Attributes = term.PrintPlain
		case "monoAttrs":
			what.Attributes = term.PrintMonochrome
		case "colorAttrs":
			what.Attributes = term.PrintColored
		}
	}
	p.flush()
	wasOpen := p.isOpen()
	if !p.ready() {
		return
	}
	p.open.Send(p.term.AppendPrintout(nil, what))
	if what.Lines != term.PrintCursorLine && (!wasOpen || p.cfg.AutoClose) {
		p.close()
	}
}

// flush passes redirected output on.
func (p *printer) flush() {
	if len(p.diverted) > 0 && p.ready() {
		p.open.Send(p.diverted)
	}
	p.diverted = nil
}

func (p *printer) isOpen() bool { return p.open != nil && !p.open.Closed() }

// ready opens a job if none is open, or tells the user why it cannot.
func (p *printer) ready() bool {
	if p.cfg.Command == "" {
		p.status.refuse("not printed", errNoPrinter)
		return false
	}
	jobs, backlog := p.spool.Load()
	busy := jobs >= maxPrintJobs && !p.isOpen() || backlog >= maxPrintBacklog
	if busy && !p.refusing {
		p.status.refuse("not printed", errPrinterBusy)
	}
	if p.refusing = busy; !busy && !p.isOpen() {
		p.start()
	}
	return !busy
}

func (p *printer) start() {
	cmd, job := p.command([]string{"/bin/sh", "-c", p.cfg.Command}), p.spool.Add()
	cmd.Dir, cmd.Stdout = "", os.Stderr // A program must not choose where the command's files go.
	p.open = job
	p.loop.Go(func() {
		if err := job.Run(cmd); err != nil {
			p.loop.Post(func() { p.status.refuse("printerCommand", err) })
		}
	})
}

func (p *printer) close() {
	if p.flush(); p.open != nil {
		p.open.Close()
		p.open = nil
	}
}

func (p *printer) followModes(old term.Modes) {
	if p.cfg.AutoClose && old.Printer != term.PrinterOff && p.term.Modes().Printer == term.PrinterOff {
		p.close()
	}
}

// finish calls done once the commands have been handed all that was printed.
func (p *printer) finish(done func()) {
	p.close()
	p.loop.Go(func() {
		p.spool.Wait()
		p.loop.Post(done)
	})
}
