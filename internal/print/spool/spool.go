// Package spool feeds commands through their standard input without ever making
// the caller wait, however slowly they read.
package spool

import (
	"os/exec"
	"sync"
	"time"
)

// headStart is how long a job may hold up the next one. Quick commands thus run in
// order, and one that stays, such as an editor, does not keep the others from starting.
const headStart = time.Second

// Spool is a queue of jobs. It is safe on any goroutine, and its zero value is empty.
type Spool struct {
	mu      sync.Mutex
	last    *Job
	jobs    int // that have not ended
	waiting int // bytes
	feeding sync.WaitGroup
}

// Job is one run of a command.
type Job struct {
	spool          *Spool
	previous       *Job
	started, ended chan struct{}
	changed        sync.Cond // for the fields below
	queue          []byte
	closed         bool
}

// Add returns a new job, whose Run the caller must call.
func (s *Spool) Add() *Job {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.last = &Job{spool: s, previous: s.last, started: make(chan struct{}), ended: make(chan struct{})}
	s.last.changed.L = &s.mu
	s.jobs++
	s.feeding.Add(1)
	return s.last
}

// Load returns the number of jobs that have not ended, and of bytes that they have yet to read.
func (s *Spool) Load() (jobs, bytes int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.jobs, s.waiting
}

// Wait returns once every job is closed, and its command has been handed all of its input.
func (s *Spool) Wait() { s.feeding.Wait() }

// Send queues a copy of p. A job that is closed, or whose command has stopped reading, drops it.
func (j *Job) Send(p []byte) {
	j.spool.mu.Lock()
	defer j.spool.mu.Unlock()
	if !j.closed {
		j.queue = append(j.queue, p...)
		j.spool.waiting += len(p)
		j.changed.Signal()
	}
}

// Close ends the command's input after what is queued.
func (j *Job) Close() {
	j.spool.mu.Lock()
	defer j.spool.mu.Unlock()
	j.closed = true
	j.changed.Signal()
}

// Closed reports whether the job takes no more input.
func (j *Job) Closed() bool {
	j.spool.mu.Lock()
	defer j.spool.mu.Unlock()
	return j.closed
}

// Run starts cmd in the job's turn, and returns when it has ended.
func (j *Job) Run(cmd *exec.Cmd) error {
	defer func() {
		j.spool.mu.Lock()
		defer j.spool.mu.Unlock()
		j.spool.jobs--
		close(j.ended)
	}()
	if before := j.previous; before != nil {
		j.previous = nil
		<-before.started
		select {
		case <-before.ended:
		case <-time.After(headStart):
		}
	}
	close(j.started)
	if err := j.feed(cmd); err != nil {
		return err
	}
	return cmd.Wait()
}

func (j *Job) feed(cmd *exec.Cmd) error {
	defer j.spool.feeding.Done()
	defer func() {
		j.Close()
		j.done(j.take())
	}()
	input, err := cmd.StdinPipe()
	if err != nil {
		return err
	}
	defer input.Close()
	if err := cmd.Start(); err != nil {
		return err
	}
	for data := j.take(); len(data) > 0; data = j.take() {
		_, err := input.Write(data)
		if j.done(data); err != nil {
			break // It wants no more. Its exit status tells whether that is a failure.
		}
	}
	return nil
}

// take waits for input, and returns none once the job is closed and all is taken.
func (j *Job) take() (data []byte) {
	j.spool.mu.Lock()
	defer j.spool.mu.Unlock()
	for len(j.queue) == 0 && !j.closed {
		j.changed.Wait()
	}
	data, j.queue = j.queue, nil
	return data
}

func (j *Job) done(data []byte) {
	j.spool.mu.Lock()
	defer j.spool.mu.Unlock()
	j.spool.waiting -= len(data)
}
