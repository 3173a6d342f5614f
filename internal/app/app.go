// Package app wires the parts of the terminal together and runs its event loop.
// It holds no terminal logic. Each part has a package of its own in a lower layer,
// and all of them run as tasks of one loop. What a part may touch is listed in
// its Needs; the assemble files supply that.
package app

import (
	"errors"
	"os"
	"os/signal"
	"syscall"
	"time"

	"gxterm/internal/input/binding"
	"gxterm/internal/sys/notice"
	"gxterm/resources"
)

// Configure loads the configuration, and reports its faults.
func Configure(d *Desktop, args *resources.Args) *resources.Config {
	return load(d, &resources.Session{Args: args}).Config
}

func load(d *Desktop, session *resources.Session) resources.Loaded {
	loaded := session.Load(d.Resources)
	for _, w := range loaded.Warnings {
		notice.Warn(errors.New(w.String()))
	}
	return loaded
}

// Run opens a terminal and returns when it has closed. The terminal shows
// greeting before the program's output.
func Run(d *Desktop, args *resources.Args, version string, greeting []byte) error {
	// SIGHUP comes when the terminal that started this one closes, and SIGPIPE when nobody
	// reads the warnings. They are caught and not ignored, which the program would inherit.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGHUP, syscall.SIGPIPE)
	if os.Getenv("GXTERM_DEBUG") != "" {
		d.conn.OnError = notice.Warn
	}
	v, err := assemble(d, args, version)
	if err != nil {
		return err
	}
	v.conn.OnLost = v.life.abort
	_, _ = v.term.Write(greeting) // It never fails.
	if err := v.program.Open(); err != nil {
		return err
	}
	defer v.program.Close()
	v.watchSignals()
	v.show()
	return v.life.run()
}

// Signalled is the error of a terminal that a signal has closed. As with xterm,
// the signal's number is to be the exit status.
type Signalled syscall.Signal

func (s Signalled) Error() string { return syscall.Signal(s).String() }

// watchSignals closes the terminal on a signal. The loop may be waiting for a
// server that is stopped, so the connection is dropped soon in any case.
func (s shared) watchSignals() {
	signals := make(chan os.Signal, 4)
	signal.Notify(signals, syscall.SIGINT, syscall.SIGQUIT, syscall.SIGTERM, syscall.SIGUSR1)
	go func() {
		sig := <-signals
		for ; sig == syscall.SIGUSR1; sig = <-signals {
			s.loop.Post(func() { s.actions.Perform([]resources.Action{{Name: resources.ActionReload}}, binding.Trigger{}) })
		}
		s.loop.Post(func() { s.life.end(Signalled(sig.(syscall.Signal))) })
		time.Sleep(time.Second)
		s.conn.Close()
		s.loop.Post(s.life.stop)
	}()
}
