package app

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"syscall"

	"gxterm/internal/sys/child"
	"gxterm/resources"
)

// maxUnreadReplies bounds the replies queued for a program that does not read.
const maxUnreadReplies = 64 << 10

// program is the terminal's link to what runs in it.
type program struct {
	app     *app
	pty     *child.Child // nil before open and after close
	command child.Command
	log     sessionLog
	started bool
	unread  int // bytes of replies queued since the pty last took everything
}

func newProgram(a *app) *program {
	p := &program{app: a}
	a.bindings.on(resources.ActionString, func(act resources.Action) { p.typeText([]byte(strings.Join(act.Args, ""))) })
	a.bindings.on(resources.ActionInterpret, func(act resources.Action) { p.show([]byte(act.Arg(0))) })
	a.bindings.on(resources.ActionSendSignal, func(act resources.Action) { p.signal(act.Arg(0)) })
	a.bindings.toggle(resources.ActionSetLogging, p.log.active, p.setLogging)
	return p
}

// open prepares the pty and finds the command, so that a mistake in either is
// reported before a window appears.
func (p *program) open() (err error) {
	cfg := &p.app.cfg.Process
	if cfg.Slave != nil {
		p.pty, err = child.Adopt(cfg.Slave.FD)
	} else {
		err = p.openNew(cfg)
	}
	if err != nil {
		return err
	}
	p.resize()
	p.setLogging(cfg.Logging)
	return nil
}

func (p *program) openNew(cfg *resources.Process) (err error) {
	if len(cfg.Command) > 0 {
		p.command, err = child.Program(cfg.Command)
	} else {
		p.command, err = child.Shell(cfg.Shell, cfg.LoginShell)
	}
	if err != nil {
		return err
	}
	if p.pty, err = child.Open(); err != nil {
		return err
	}
	p.pty.SetUTF8(p.app.encoding.isUTF8())
	if !cfg.Messages {
		if err := p.pty.RefuseMessages(); err != nil {
			Warn(err)
		}
	}
	return p.agreeOnErase(cfg)
}

// agreeOnErase applies ttyModes, and makes the tty's erase character and the
// Backspace key the same unless the user has set both.
func (p *program) agreeOnErase(cfg *resources.Process) error {
	const backspace, del = 0x08, 0x7f
	keyboard, settings := &p.app.cfg.Keyboard, cfg.TTYModes
	if keyboard.BackarrowKey && !cfg.PtyInitialErase && !keyboard.BackarrowKeyIsErase {
		settings = append([]resources.TTYMode{{Name: "erase", Char: backspace}}, settings...)
	}
	erase, err := p.pty.SetModes(settings)
	if err == nil && keyboard.BackarrowKeyIsErase {
		modes := p.app.term.Modes()
		modes.BackarrowSendsBS = erase != del
		p.app.term.SetModes(modes)
	}
	return err
}

// start runs the command, the first time that it is called.
func (p *program) start() {
	if p.started || p.pty == nil {
		return
	}
	p.started = true
	a := p.app
	if a.cfg.Process.Slave != nil {
		p.pty.Write(fmt.Appendf(nil, "%x\n", a.window.ID))
	} else if err := p.pty.Start(p.command, child.Environment(
		"TERM="+a.cfg.Process.TermName,
		"COLORTERM=truecolor",
		"DISPLAY="+a.conn.Display,
		"WINDOWID="+strconv.FormatUint(uint64(a.window.ID), 10),
	)); err != nil {
		a.err = err
		a.close()
		return
	}
	p.pty.Watch(a.loop, p.output, p.ended)
}

func (p *program) output(data []byte) {
	p.log.write(data)
	p.show(p.app.encoding.decode(data))
}

// show puts UTF-8 output on the screen.
func (p *program) show(text []byte) {
	a := p.app
	a.pacer.beginOutput()
	_, _ = a.term.Write(text) // It never fails.
	a.viewport.followOutput()
	a.onOutput.call()
	a.pacer.endOutput(len(text))
}

func (p *program) ended() {
	p.show(p.app.encoding.flush())
	p.close()
	if !p.app.cfg.Process.Hold {
		p.app.close()
	}
}

// typeText sends the UTF-8 bytes of a key. If the encoding lacks one of its
// characters, it rings the bell instead.
func (p *program) typeText(text []byte) {
	a := p.app
	modes := a.term.Modes()
	if len(text) == 0 || modes.KeyboardLocked {
		return
	}
	data, missing := a.encoding.encode(text)
	if missing > 0 {
		a.bell.ring()
		return
	}
	p.send(data)
	a.pacer.expectEcho()
	a.mouse.typed()
	a.onTyped.call()
	if modes.ScrollOnKey {
		a.viewport.scrollToEnd()
	}
	if modes.LocalEcho {
		p.show(text)
	}
}

// paste sends UTF-8 text, and returns how many characters the encoding lacked.
func (p *program) paste(text []byte) (missing int) {
	data, missing := p.app.encoding.encode(text)
	p.send(data)
	p.app.pacer.expectEcho()
	return missing
}

// reply sends an answer or a report, unless the program has stopped reading them.
func (p *program) reply(data []byte) {
	if p.pty == nil {
		return
	}
	if bytes.HasPrefix(data, []byte("\x1b]")) { // Only these hold text, such as a title.
		data, _ = p.app.encoding.encode(data)
	}
	if p.unread = min(p.unread, p.pty.Backlog()); p.unread < maxUnreadReplies {
		p.unread += len(data)
		p.send(data)
	}
}

// send queues bytes as they are. It never blocks and never drops them.
func (p *program) send(data []byte) {
	if p.pty != nil {
		p.pty.Write(data)
	}
}

// resize tells the program the size of the screen.
func (p *program) resize() {
	if p.pty != nil {
		cols, rows := p.app.term.Size()
		cell := p.app.fonts.cell()
		p.pty.Resize(child.Size{Cols: cols, Rows: rows, Width: cols * cell.X, Height: rows * cell.Y})
	}
}

func (p *program) signal(name string) {
	sig, ok := map[string]syscall.Signal{
		"tstp": syscall.SIGTSTP, "suspend": syscall.SIGTSTP, "cont": syscall.SIGCONT, "int": syscall.SIGINT,
		"hup": syscall.SIGHUP, "quit": syscall.SIGQUIT, "alrm": syscall.SIGALRM, "alarm": syscall.SIGALRM,
		"term": syscall.SIGTERM, "kill": syscall.SIGKILL,
	}[strings.ToLower(name)]
	if !ok || p.pty == nil || p.app.cfg.Process.SignalInhibit {
		p.app.bell.ring()
		return
	}
	p.pty.Signal(sig)
}

func (p *program) setLogging(on bool) {
	cfg := &p.app.cfg.Process
	if !on || cfg.LogInhibit {
		p.log.close()
	} else if err := p.log.open(cfg.LogFile); err != nil {
		p.app.status.warn(err)
	}
}

// close hangs the program up.
func (p *program) close() {
	if p.pty != nil {
		p.pty.HangUp()
		p.pty = nil
	}
}
