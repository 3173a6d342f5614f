package kitty

import (
	"bytes"
	"encoding/base64"
)

// Request is a whole command, with the data of all its chunks.
type Request struct {
	Command
	Data []byte
	Err  error // an Error, if the command is not fit to be carried out
}

// Assembler joins chunks into requests. Its zero value is ready for use.
type Assembler struct {
	pending *Request
	terse   bool // the program leaves the keys out of later chunks, as it should
}

// Add takes the text of an APC after its G. It returns nil while chunks are to come.
func (a *Assembler) Add(text []byte) *Request {
	control, payload, _ := bytes.Cut(text, []byte(";"))
	c, err := parse(control)
	r := a.pending
	if r == nil || !a.continues(&c) {
		r, a.terse = &Request{Command: c}, false
	}
	r.Quiet = max(r.Quiet, c.Quiet)
	if r.Err == nil {
		r.Err = err
	}
	if r.Err == nil && c.hasData() {
		r.Err = r.append(payload)
	}
	if r.Err != nil {
		r.Data = nil
	}
	if c.More != 0 && c.hasData() && r.Medium == Direct {
		a.pending = r
		return nil
	}
	a.pending = nil
	return r
}

func (c *Command) hasData() bool {
	return c.Action == Transmit || c.Action == TransmitAndPut || c.Action == Query || c.Action == transmitFrame
}

// continues tells a further chunk from a new command, which follows when a
// program has been interrupted. Some programs repeat every key in each chunk.
func (a *Assembler) continues(c *Command) bool {
	first := &a.pending.Command
	if !c.hasData() {
		return false
	}
	if c.Format == 0 && c.Width == 0 && c.Number == 0 && (c.ID == 0 || c.ID == first.ID) {
		a.terse = true
		return true
	}
	again := *c
	again.More, again.Quiet = first.More, first.Quiet
	return !a.terse && again == *first
}

// append decodes a chunk, which may or may not be padded.
func (r *Request) append(payload []byte) (err error) {
	if r.Data, err = base64.RawStdEncoding.AppendDecode(r.Data, bytes.TrimRight(payload, "=")); err != nil {
		return Error("EINVAL:the data is not base64")
	}
	if len(r.Data) > MaxData {
		return errTooBig
	}
	return nil
}
