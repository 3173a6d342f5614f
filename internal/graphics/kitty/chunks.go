package kitty

import (
	"bytes"
	"encoding/base64"
	"errors"

	"gxterm/internal/graphics/bitmap"
)

// Request is a command, with the data of all its chunks.
type Request struct {
	Command
	Err error // an Error, if the command is not fit to be carried out
	// Plan may be changed until the first data has been added.
	Plan bitmap.Plan

	plain *bitmap.Plain // takes pixels that need no other decoding
	data  bitmap.Data   // takes all else
}

// Assembler joins chunks into requests.
type Assembler struct {
	// Began hears of each request before it has data.
	Began func(*Request)

	pending *Request
	terse   bool // the program leaves the keys out of later chunks, as it should
	decoded []byte
}

// Add takes the text of an APC after its G. It returns nil while chunks are to come.
func (a *Assembler) Add(text []byte) *Request {
	control, payload, _ := bytes.Cut(text, []byte(";"))
	c, err := parse(control)
	if errors.Is(err, errMalformed) {
		return nil
	}
	r, errBase64 := a.pending, Error("EINVAL:the data is not base64")
	if r == nil || !a.continues(&c) {
		r, a.terse = &Request{Command: c, Err: err}, false
		if a.Began(r); c.More == 0 {
			errBase64 = errMalformed
		}
	}
	r.Quiet = max(r.Quiet, c.Quiet)
	if r.Err == nil && c.hasData() {
		// A chunk may or may not be padded.
		if a.decoded, err = base64.RawStdEncoding.AppendDecode(a.decoded[:0], bytes.TrimRight(payload, "=")); err != nil {
			r.Fail(errBase64)
		} else if err := r.Add(a.decoded); err != nil {
			r.Fail(err)
		}
	}
	if c.More != 0 && c.hasData() && r.Medium == Direct {
		a.pending = r
		return nil
	}
	a.pending = nil
	return r
}

// Pending returns the request whose last chunk has yet to come, or nil.
func (a *Assembler) Pending() *Request { return a.pending }

// Trim lets go of the memory that is kept from one chunk to the next.
func (a *Assembler) Trim() { a.decoded = nil }

func (c *Command) hasData() bool {
	return c.Action == Transmit || c.Action == TransmitAndPut || c.Action == Query || c.Action == TransmitFrame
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

// Fail throws the data away. Any further chunks are taken and ignored.
func (r *Request) Fail(err error) { *r = Request{Command: r.Command, Err: err} }

// Held returns the memory that the data has taken so far.
func (r *Request) Held() int {
	if r.plain != nil {
		return r.plain.Memory()
	}
	return r.data.Len()
}
