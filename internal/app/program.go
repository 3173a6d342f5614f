package app

import (
	"bytes"
	"fmt"
	"image"
	"os"
	"strconv"
	"strings"
	"syscall"
	"time"
	"unicode"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/sys/child"
	"gxterm/internal/sys/loop"
	"gxterm/resources"
	"gxterm/term"
)

// maxUnreadReplies bounds the replies queued for a program that does not read.
const maxUnreadReplies = 64 << 10

// parseTime is how long output may keep the loop to itself.
const parseTime = 4 * time.Millisecond

// program is the terminal's link to what runs in it.
type program struct {
	programNeeds
	pty      *child.Child // nil before open and after close
	command  child.Command
	notFound error // why there is no command, for -hold to show
	log      sessionLog
	started  bool
	unread   int // bytes of replies queued since the pty last took everything

	unshown   []byte // the rest of a piece of output that took too long for one turn
	turnBegan time.Time

	onOutput listeners    // it has written to the screen
	onTyped  listeners    // a key has been sent to it
	onEnd    event[error] // it has ended, or could not start
}

type programNeeds struct {
	version  string
	cfg      *resources.Process
	keyboard *resources.Keyboard
	loop     *loop.Loop
	term     *term.Terminal
	encoding *encoding
	pacer    *pacer
	status   notices
	faults   *faults
	cell     func() image.Point
}

func newProgram(needs programNeeds, actions *bindings, hooks *term.Hooks) *program {
	p := &program{programNeeds: needs}
	hold := &replyHold{loop: p.loop, send: p.reply, editedLines: func() bool { return p.pty != nil && p.pty.Canonical() }}
	hooks.Reply = hold.reply
	p.encoding.onSwitch.add(func(rest []byte) {
		p.show(rest)
		if p.pty != nil {
			p.pty.SetUTF8(p.encoding.isUTF8())
		}
	})
	actions.on(resources.ActionString, func(act resources.Action) { p.typeText([]byte(strings.Join(act.Args, ""))) })
	actions.on(resources.ActionInterpret, func(act resources.Action) { p.show([]byte(act.Arg(0))) })
	actions.on(resources.ActionSendSignal, func(act resources.Action) { p.signal(act.Arg(0)) })
	actions.toggle(resources.ActionSetLogging, p.log.active, p.setLogging)
	return p
}

// open prepares the pty and finds the command, so that a mistake in either is
// reported before a window appears.
func (p *program) open() (err error) {
	cfg := p.cfg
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
	if p.notFound = err; err != nil && !cfg.Hold {
		return err
	}
	if p.pty, err = child.Open(); err != nil {
		return err
	}
	p.pty.SetUTF8(p.encoding.isUTF8())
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
	keyboard, settings := p.keyboard, cfg.TTYModes
	if keyboard.BackarrowKey && !cfg.PtyInitialErase && !keyboard.BackarrowKeyIsErase {
		settings = append([]resources.TTYMode{{Name: "erase", Char: backspace}}, settings...)
	}
	erase, err := p.pty.SetModes(settings)
	if err == nil && keyboard.BackarrowKeyIsErase {
		modes := p.term.Modes()
		modes.BackarrowSendsBS = erase != del
		p.term.SetModes(modes)
	}
	return err
}

// start runs the command, the first time that it is called.
func (p *program) start(display string, window xproto.Window) {
	if p.started || p.pty == nil {
		return
	}
	p.started = true
	if p.cfg.Slave != nil {
		p.pty.Write(fmt.Appendf(nil, "%x\n", window))
	} else if err := p.run(display, window); err != nil {
		p.show([]byte("gxterm: " + strings.Map(printable, err.Error()) + "\r\n"))
		p.close()
		p.onEnd.call(err)
		return
	}
	p.pty.Watch(p.loop, p.output, p.ended)
}

func printable(r rune) rune {
	if unicode.IsControl(r) {
		return '?'
	}
	return r
}

func (p *program) run(display string, window xproto.Window) error {
	if p.notFound != nil {
		return p.notFound
	}
	err := p.pty.Start(p.command, child.Environment(
		"TERM="+p.cfg.TermName,
		"COLORTERM=truecolor",
		"DISPLAY="+display,
		"WINDOWID="+strconv.FormatUint(uint64(window), 10),
		"XTERM_VERSION=gxterm("+p.version+")",
		"XTERM_LOCALE="+localeName(),
		"XTERM_SHELL="+p.command.Path,
	))
	if err == nil && !p.cfg.UtmpInhibit {
		p.pty.LogIn(display)
	}
	return err
}

// output is a [child.Output]. It stops after parseTime, so that keys get their turn.
func (p *program) output(data []byte) (finished bool) {
	text := p.unshown
	if len(text) == 0 {
		p.log.write(data)
		text = p.encoding.decode(data)
	}
	p.unshown, p.turnBegan = nil, time.Now()
	p.unshown = text[p.showUntil(text, p.turnIsOver):]
	return len(p.unshown) == 0
}

func (p *program) turnIsOver() bool { return time.Since(p.turnBegan) > parseTime }

// show puts UTF-8 output on the screen.
func (p *program) show(text []byte) { p.showUntil(text, nil) }

func (p *program) showUntil(text []byte, enough func() bool) (taken int) {
	p.pacer.beginOutput()
	if !p.faults.contain(func() { taken = p.term.WriteUntil(text, enough) }) {
		taken = p.term.Recover(text)
	}
	p.onOutput.call()
	p.pacer.endOutput(taken)
	return taken
}

func (p *program) ended() {
	p.show(p.encoding.flush())
	p.close()
	p.onEnd.call(nil)
}

// typeText sends the UTF-8 bytes of a key. If the encoding lacks one of its
// characters, it rings the bell instead.
func (p *program) typeText(text []byte) {
	modes := p.term.Modes()
	if len(text) == 0 || modes.KeyboardLocked {
		return
	}
	data, missing := p.encoding.encode(text)
	if missing > 0 {
		p.status.beep()
		return
	}
	p.send(data)
	p.pacer.expectEcho()
	p.onTyped.call()
	if modes.LocalEcho {
		p.show(text)
	}
}

// paste sends UTF-8 text, and returns how many characters the encoding lacked.
func (p *program) paste(text []byte) (missing int) {
	data, missing := p.encoding.encode(text)
	p.send(data)
	p.pacer.expectEcho()
	return missing
}

// reply sends an answer or a report, unless the program has stopped reading them.
func (p *program) reply(data []byte) {
	if p.pty == nil {
		return
	}
	if bytes.HasPrefix(data, []byte("\x1b]")) { // Only these hold text, such as a title.
		data, _ = p.encoding.encode(data)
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

// backlog is the number of bytes that the program has yet to read.
func (p *program) backlog() int {
	if p.pty == nil {
		return 0
	}
	return p.pty.Backlog()
}

// directory is the one that the shell reported with OSC 7, or else the program's own, or "".
func (p *program) directory() string {
	host, dir := p.term.Directory()
	if local, _ := os.Hostname(); host == "" || host == "localhost" || host == local {
		if info, err := os.Stat(dir); err == nil && info.IsDir() {
			return dir
		}
	}
	if p.pty == nil {
		return ""
	}
	return p.pty.Directory()
}

// resize tells the program the size of the screen.
func (p *program) resize() {
	if p.pty != nil {
		cols, rows := p.term.Size()
		cell := p.cell()
		p.pty.Resize(child.Size{Cols: cols, Rows: rows, Width: cols * cell.X, Height: rows * cell.Y})
	}
}

func (p *program) signal(name string) {
	sig, ok := map[string]syscall.Signal{
		"tstp": syscall.SIGTSTP, "suspend": syscall.SIGTSTP, "cont": syscall.SIGCONT, "int": syscall.SIGINT,
		"hup": syscall.SIGHUP, "quit": syscall.SIGQUIT, "alrm": syscall.SIGALRM, "alarm": syscall.SIGALRM,
		"term": syscall.SIGTERM, "kill": syscall.SIGKILL,
	}[strings.ToLower(name)]
	if !ok || p.pty == nil || p.cfg.SignalInhibit {
		p.status.beep()
		return
	}
	p.pty.Signal(sig)
}

func (p *program) setLogging(on bool) {
	cfg := p.cfg
	if !on || cfg.LogInhibit {
		p.log.close()
	} else if err := p.log.open(cfg.LogFile); err != nil {
		p.status.warn(err)
	}
}

// close hangs the program up.
func (p *program) close() {
	if p.pty != nil {
		p.pty.HangUp()
		p.pty = nil
	}
}
