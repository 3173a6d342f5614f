// Package printer sends the terminal's text to the printer command, or saves it in files.
package printer

import (
	"errors"
	"os"
	"os/exec"

	"gxterm/internal/input/binding"
	"gxterm/internal/print/spool"
	"gxterm/internal/sys/loop"
	"gxterm/internal/sys/notice"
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

// Printer sends text to printerCommand. A page is a job of its own. Single lines
// and redirected output go to a job that stays open, and pages join that too.
type Printer struct {
	needs    Needs
	spool    spool.Spool
	open     *spool.Job
	diverted []byte // redirected output, until the end of the program's current write
	refusing bool   // the user has been told that the printer is behind
}

type Needs struct {
	Cfg      *resources.Printer
	Loop     *loop.Loop
	Term     *term.Terminal
	Status   notice.Board
	Command  func(argv []string) *exec.Cmd
	SetModes func(term.Modes)
}

func New(needs Needs, actions *binding.Actions, hooks *term.Hooks) *Printer {
	p := &Printer{needs: needs}
	if p.needs.Cfg.Command != "" {
		hooks.Print = func(what term.Printout) { p.print(what, nil) }
		hooks.PrintByte = func(b byte) { p.diverted = append(p.diverted, b) }
	}
	actions.On(resources.ActionPrint, func(act resources.Action) { p.print(p.needs.Term.PagePrintout(), act.Args) })
	actions.On(resources.ActionPrintEverything, func(act resources.Action) {
		p.print(term.Printout{FormFeed: p.needs.Term.Modes().PrintFormFeed}, act.Args)
	})
	actions.Toggle(resources.ActionPrintRedirect, func() bool { return p.needs.Term.Modes().Printer != term.PrinterOff }, p.redirect)
	return p
}

func (p *Printer) redirect(on bool) {
	m := p.needs.Term.Modes()
	switch {
	case !on:
		m.Printer = term.PrinterOff
	case p.needs.Cfg.Command == "":
		p.needs.Status.Refuse("not redirected", errNoPrinter)
	default:
		m.Printer = term.PrinterOnly
	}
	p.needs.SetModes(m)
}

// Typed shows output again if it is going nowhere: a user who types wants to see it.
func (p *Printer) Typed() {
	if p.needs.Cfg.Command == "" && p.needs.Term.Modes().Printer != term.PrinterOff {
		p.redirect(false)
	}
}

// print prints lines in the form that the resources and then an action's flags give.
func (p *Printer) print(what term.Printout, flags []string) {
	what.Attributes, what.Languages, what.JoinWrapped = term.PrintAttributes(p.needs.Cfg.Attributes), p.needs.Cfg.LanguageTags, !p.needs.Cfg.NewLine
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
	p.Flush()
	wasOpen := p.isOpen()
	if !p.ready() {
		return
	}
	p.open.Send(p.needs.Term.AppendPrintout(nil, what))
	if what.Lines != term.PrintCursorLine && (!wasOpen || p.needs.Cfg.AutoClose) {
		p.close()
	}
}

// Flush passes redirected output on.
func (p *Printer) Flush() {
	if len(p.diverted) > 0 && p.ready() {
		p.open.Send(p.diverted)
	}
	p.diverted = nil
}

func (p *Printer) isOpen() bool { return p.open != nil && !p.open.Closed() }

// ready opens a job if none is open, or tells the user why it cannot.
func (p *Printer) ready() bool {
	if p.needs.Cfg.Command == "" {
		p.needs.Status.Refuse("not printed", errNoPrinter)
		return false
	}
	jobs, backlog := p.spool.Load()
	busy := jobs >= maxPrintJobs && !p.isOpen() || backlog >= maxPrintBacklog
	if busy && !p.refusing {
		p.needs.Status.Refuse("not printed", errPrinterBusy)
	}
	if p.refusing = busy; !busy && !p.isOpen() {
		p.start()
	}
	return !busy
}

func (p *Printer) start() {
	cmd, job := p.needs.Command([]string{"/bin/sh", "-c", p.needs.Cfg.Command}), p.spool.Add()
	cmd.Dir, cmd.Stdout = "", os.Stderr // A program must not choose where the command's files go.
	p.open = job
	p.needs.Loop.Go(func() {
		if err := job.Run(cmd); err != nil {
			p.needs.Loop.Post(func() { p.needs.Status.Refuse("printerCommand", err) })
		}
	})
}

func (p *Printer) close() {
	if p.Flush(); p.open != nil {
		p.open.Close()
		p.open = nil
	}
}

func (p *Printer) FollowModes(old term.Modes) {
	if p.needs.Cfg.AutoClose && old.Printer != term.PrinterOff && p.needs.Term.Modes().Printer == term.PrinterOff {
		p.close()
	}
}

// Finish calls done once the commands have been handed all that was printed.
func (p *Printer) Finish(done func()) {
	p.close()
	p.needs.Loop.Go(func() {
		p.spool.Wait()
		p.needs.Loop.Post(done)
	})
}
