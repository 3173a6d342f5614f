// Package program joins the terminal to what runs in it: output is decoded and
// parsed, and keys, pastes and replies are encoded and sent.
package program

import (
	"bytes"
	"fmt"
	"image"
	"iter"
	"os"
	"strconv"
	"strings"
	"syscall"
	"time"
	"unicode"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/encoding/charset"
	"gxterm/internal/host/pacer"
	"gxterm/internal/input/binding"
	"gxterm/internal/sys/child"
	"gxterm/internal/sys/event"
	"gxterm/internal/sys/fault"
	"gxterm/internal/sys/loop"
	"gxterm/internal/sys/notice"
	"gxterm/resources"
	"gxterm/term"
)

// maxUnreadReplies bounds the replies queued for a program that does not read.
const maxUnreadReplies = 64 << 10

// parseTime is how long output may keep the loop to itself.
const parseTime = 4 * time.Millisecond

// Program is the terminal's link to what runs in it.
type Program struct {
	needs    Needs
	pty      *child.Child // nil before Open and after Close
	command  child.Command
	notFound error // why there is no command, for -hold to show
	log      sessionLog
	started  bool
	unread   int // bytes of replies queued since the pty last took everything

	unshown   []byte // the rest of a piece of output that took too long for one turn
	turnBegan time.Time
	release   func() // ends a Pause; nil unless there is one

	OnOutput event.Listeners // it has written to the screen
	OnTyped  event.Listeners // a key has been sent to it
	OnEnd    event.Of[error] // it has ended, or could not start
}

// Needs is what a Program may touch.
type Needs struct {
	Version  string
	Cfg      *resources.Process
	Keyboard *resources.Keyboard
	Loop     *loop.Loop
	Term     *term.Terminal
	Encoding *Encoding
	Pacer    *pacer.Pacer
	Status   notice.Board
	Faults   *fault.Guard
	Cell     func() image.Point
}

// New registers the program's actions and the hook for replies. Open and Start come next.
func New(needs Needs, actions *binding.Actions, hooks *term.Hooks) *Program {
	p := &Program{needs: needs}
	hold := &replyHold{loop: p.needs.Loop, send: p.Reply, editedLines: func() bool { return p.pty != nil && p.pty.Canonical() }}
	hooks.Reply = hold.reply
	p.needs.Encoding.onSwitch.Add(func(rest []byte) {
		p.Show(rest)
		if p.pty != nil {
			p.pty.SetUTF8(p.needs.Encoding.IsUTF8())
		}
	})
	actions.On(resources.ActionString, func(act resources.Action) { p.TypeText([]byte(strings.Join(act.Args, ""))) })
	actions.On(resources.ActionInterpret, func(act resources.Action) { p.Show([]byte(act.Arg(0))) })
	actions.On(resources.ActionSendSignal, func(act resources.Action) { p.signal(act.Arg(0)) })
	actions.Toggle(resources.ActionSetLogging, p.log.active, p.setLogging)
	return p
}

// Open prepares the pty and finds the command, so that a mistake in either is
// reported before a window appears.
func (p *Program) Open() (err error) {
	cfg := p.needs.Cfg
	if cfg.Slave != nil {
		p.pty, err = child.Adopt(cfg.Slave.FD)
	} else {
		err = p.openNew(cfg)
	}
	if err != nil {
		return err
	}
	p.Resize()
	p.setLogging(cfg.Logging)
	return nil
}

func (p *Program) openNew(cfg *resources.Process) (err error) {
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
	p.pty.SetUTF8(p.needs.Encoding.IsUTF8())
	if !cfg.Messages {
		if err := p.pty.RefuseMessages(); err != nil {
			notice.Warn(err)
		}
	}
	return p.agreeOnErase(cfg)
}

// agreeOnErase applies ttyModes, and makes the tty's erase character and the
// Backspace key the same unless the user has set both.
func (p *Program) agreeOnErase(cfg *resources.Process) error {
	const backspace, del = 0x08, 0x7f
	keyboard, settings := p.needs.Keyboard, cfg.TTYModes
	if keyboard.BackarrowKey && !cfg.PtyInitialErase && !keyboard.BackarrowKeyIsErase {
		settings = append([]resources.TTYMode{{Name: "erase", Char: backspace}}, settings...)
	}
	erase, err := p.pty.SetModes(settings)
	if err == nil && keyboard.BackarrowKeyIsErase {
		modes := p.needs.Term.Modes()
		modes.BackarrowSendsBS = erase != del
		p.needs.Term.SetModes(modes)
	}
	return err
}

// Start runs the command, the first time that it is called.
func (p *Program) Start(display string, window xproto.Window) {
	if p.started || p.pty == nil {
		return
	}
	p.started = true
	if p.needs.Cfg.Slave != nil {
		p.pty.Write(fmt.Appendf(nil, "%x\n", window))
	} else if err := p.run(display, window); err != nil {
		p.Show([]byte("gxterm: " + strings.Map(printable, err.Error()) + "\r\n"))
		p.Close()
		p.OnEnd.Call(err)
		return
	}
	p.pty.Watch(p.needs.Loop, p.Output, p.ended)
}

func printable(r rune) rune {
	if unicode.IsControl(r) {
		return '?'
	}
	return r
}

func (p *Program) run(display string, window xproto.Window) error {
	if p.notFound != nil {
		return p.notFound
	}
	err := p.pty.Start(p.command, child.Environment(
		"TERM="+p.needs.Cfg.TermName,
		"COLORTERM=truecolor",
		"DISPLAY="+display,
		"WINDOWID="+strconv.FormatUint(uint64(window), 10),
		"XTERM_VERSION=gxterm("+p.needs.Version+")",
		"XTERM_LOCALE="+charset.LocaleName(),
		"XTERM_SHELL="+p.command.Path,
	))
	if err == nil && !p.needs.Cfg.UtmpInhibit {
		p.pty.LogIn(display)
	}
	return err
}

// Output is a [child.Output]. It stops after parseTime, so that keys get their turn.
func (p *Program) Output(data []byte) (finished bool) {
	text := p.unshown
	if len(text) == 0 {
		p.log.write(data)
		text = p.needs.Encoding.decode(data)
	}
	p.unshown, p.turnBegan = nil, time.Now()
	p.unshown = text[p.showUntil(text, p.turnIsOver):]
	return len(p.unshown) == 0
}

func (p *Program) turnIsOver() bool { return p.release != nil || time.Since(p.turnBegan) > parseTime }

// Pause stops the program's output until Resume. Called by one of the terminal's
// hooks, it takes effect right after the sequence in hand. Keys and frames go on.
func (p *Program) Pause() {
	if p.pty != nil && p.release == nil {
		p.release = p.pty.HoldOutput()
	}
}

// Resume undoes Pause.
func (p *Program) Resume() {
	if release := p.release; release != nil {
		p.release = nil
		release()
	}
}

// Show puts UTF-8 output on the screen.
func (p *Program) Show(text []byte) { p.showUntil(text, nil) }

func (p *Program) showUntil(text []byte, enough func() bool) (taken int) {
	p.needs.Pacer.BeginOutput()
	if !p.needs.Faults.Contain(func() { taken = p.needs.Term.WriteUntil(text, enough) }) {
		taken = p.needs.Term.Recover(text)
	}
	p.OnOutput.Call()
	p.needs.Pacer.EndOutput(taken)
	return taken
}

func (p *Program) ended() {
	p.Show(p.needs.Encoding.flush())
	p.Close()
	p.OnEnd.Call(nil)
}

// TypeText sends the UTF-8 bytes of a key. If the encoding lacks one of its
// characters, it rings the bell instead.
func (p *Program) TypeText(text []byte) {
	modes := p.needs.Term.Modes()
	if len(text) == 0 || modes.KeyboardLocked {
		return
	}
	data, missing := p.needs.Encoding.encode(text)
	if missing > 0 {
		p.needs.Status.Beep()
		return
	}
	p.Send(data)
	p.needs.Pacer.ExpectEcho()
	p.OnTyped.Call()
	if modes.LocalEcho {
		p.Show(text)
	}
}

// Paste sends UTF-8 text, and returns how many characters the encoding lacked.
func (p *Program) Paste(text []byte) (missing int) {
	data, missing := p.needs.Encoding.encode(text)
	p.Send(data)
	p.needs.Pacer.ExpectEcho()
	return missing
}

// Reply sends an answer or a report, unless the program has stopped reading them.
func (p *Program) Reply(data []byte) {
	if p.pty == nil {
		return
	}
	if bytes.HasPrefix(data, []byte("\x1b]")) { // Only these hold text, such as a title.
		data, _ = p.needs.Encoding.encode(data)
	}
	if p.unread = min(p.unread, p.pty.Backlog()); p.unread < maxUnreadReplies {
		p.unread += len(data)
		p.Send(data)
	}
}

// Send queues bytes as they are. It never blocks and never drops them.
func (p *Program) Send(data []byte) {
	if p.pty != nil {
		p.pty.Write(data)
	}
}

// SendLater is Send for bytes that are made off the loop, piece by piece, as the program
// reads them. size is an estimate of their number.
func (p *Program) SendLater(size int, pieces iter.Seq[[]byte]) {
	if p.pty != nil {
		p.pty.WriteLater(size, pieces)
	}
}

// HidesTyping reports whether the tty is set as for a password: line mode with no echo.
func (p *Program) HidesTyping() bool { return p.pty != nil && p.pty.HidesTyping() }

// Running names the program in the foreground, or is "" if the shell waits for a command.
func (p *Program) Running() string {
	if p.pty == nil {
		return ""
	}
	return strings.Map(printable, p.pty.Running())
}

// Backlog is the number of bytes that the program has yet to read.
func (p *Program) Backlog() int {
	if p.pty == nil {
		return 0
	}
	return p.pty.Backlog()
}

// Directory is the one that the shell reported with OSC 7, or else the program's own, or "".
func (p *Program) Directory() string {
	host, dir := p.needs.Term.Directory()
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

// Resize tells the program the size of the screen.
func (p *Program) Resize() {
	if p.pty != nil {
		cols, rows := p.needs.Term.Size()
		cell := p.needs.Cell()
		p.pty.Resize(child.Size{Cols: cols, Rows: rows, Width: cols * cell.X, Height: rows * cell.Y})
	}
}

func (p *Program) signal(name string) {
	sig, ok := map[string]syscall.Signal{
		"tstp": syscall.SIGTSTP, "suspend": syscall.SIGTSTP, "cont": syscall.SIGCONT, "int": syscall.SIGINT,
		"hup": syscall.SIGHUP, "quit": syscall.SIGQUIT, "alrm": syscall.SIGALRM, "alarm": syscall.SIGALRM,
		"term": syscall.SIGTERM, "kill": syscall.SIGKILL,
	}[strings.ToLower(name)]
	if !ok || p.pty == nil || p.needs.Cfg.SignalInhibit {
		p.needs.Status.Beep()
		return
	}
	p.pty.Signal(sig)
}

func (p *Program) setLogging(on bool) {
	cfg := p.needs.Cfg
	if !on || cfg.LogInhibit {
		p.log.close()
	} else if err := p.log.open(cfg.LogFile); err != nil {
		p.needs.Status.Warn(err)
	}
}

// Close hangs the program up.
func (p *Program) Close() {
	if p.pty != nil {
		p.pty.HangUp()
		p.pty = nil
	}
}
