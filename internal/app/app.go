// Package app wires the parts of the terminal together and runs its event loop.
// It holds no terminal logic. Each part is a small type with its own state, in
// the file of its name, and all of them run as tasks of one loop. What a part
// may touch is listed in its Needs; the assemble files supply that.
package app

import (
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"

	"gxterm/resources"
)

// Run opens a terminal and returns when it has closed. The terminal shows
// greeting before the program's output.
func Run(d *Desktop, cfg *resources.Config, version string, greeting []byte) error {
	if os.Getenv("GXTERM_DEBUG") != "" {
		d.conn.OnError = Warn
	}
	v, err := assemble(d.conn, cfg, version)
	if err != nil {
		return err
	}
	v.conn.OnLost = v.life.abort
	v.loop.OnPanic = v.faults.handle
	_, _ = v.term.Write(greeting) // It never fails.
	if err := v.program.open(); err != nil {
		return err
	}
	defer v.program.close()
	v.watchSignals()
	v.show()
	return v.life.run()
}

// watchSignals closes the terminal on a signal. The loop may be waiting for a
// server that is stopped, so the connection is dropped soon in any case.
func (s shared) watchSignals() {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, syscall.SIGHUP, syscall.SIGINT, syscall.SIGTERM)
	go func() {
		<-signals
		s.loop.Post(s.life.quit)
		time.Sleep(time.Second)
		s.conn.Close()
		s.loop.Post(s.life.stop)
	}()
}

// Warn reports a problem that the terminal can live with.
func Warn(problem error) { fmt.Fprintf(os.Stderr, "gxterm: %v\n", problem) }
