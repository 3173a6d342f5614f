package xconn

import (
	"encoding/binary"
	"slices"
)

// MaxRequest is the size in bytes that no request may pass, header included.
const MaxRequest = 0xffff * 4

// Batch is a run of requests that have no reply, encoded by hand. Each starts
// with Begin; its padding and length are filled in by the next Begin or by Send.
// The zero Batch is ready to use, and keeps its memory from one Send to the next.
type Batch struct {
	buf   []byte
	start int // where the open request starts
	count int
}

// Begin starts a request. data is its second byte: an extension's minor opcode,
// or a core request's first argument.
func (b *Batch) Begin(opcode, data byte) {
	b.finish()
	b.start = len(b.buf)
	b.count++
	b.buf = append(b.buf, opcode, data, 0, 0)
}

func (b *Batch) finish() {
	if b.count == 0 {
		return
	}
	b.Align()
	if b.Size() > MaxRequest {
		panic("xconn: a request is longer than MaxRequest")
	}
	binary.LittleEndian.PutUint16(b.buf[b.start+2:], uint16(b.Size()/4))
}

// U8 appends a CARD8.
func (b *Batch) U8(v byte) { b.buf = append(b.buf, v) }

// U16 appends a CARD16.
func (b *Batch) U16(v uint16) { b.buf = binary.LittleEndian.AppendUint16(b.buf, v) }

// I16 appends a coordinate or a size as 16 bits.
func (b *Batch) I16(v int) { b.U16(uint16(v)) }

// U32 appends a CARD32 or an id.
func (b *Batch) U32(v uint32) { b.buf = binary.LittleEndian.AppendUint32(b.buf, v) }

// Bytes appends p.
func (b *Batch) Bytes(p []byte) { b.buf = append(b.buf, p...) }

// Grow appends n bytes for the caller to fill, and returns them.
func (b *Batch) Grow(n int) []byte {
	b.buf = slices.Grow(b.buf, n)[:len(b.buf)+n]
	return b.buf[len(b.buf)-n:]
}

// Text appends s.
func (b *Batch) Text(s string) { b.buf = append(b.buf, s...) }

// Align pads the open request to a multiple of four bytes.
func (b *Batch) Align() {
	for len(b.buf)%4 != 0 {
		b.buf = append(b.buf, 0)
	}
}

// Size is the length so far of the open request.
func (b *Batch) Size() int { return len(b.buf) - b.start }

// Open returns the open request so far, for filling in a count afterwards. It
// is valid until the next append.
func (b *Batch) Open() []byte { return b.buf[b.start:] }

// Len is the length of the whole batch.
func (b *Batch) Len() int { return len(b.buf) }

// keepBatch is the most memory that a sent batch holds on to.
const keepBatch = 1 << 20

// Send writes the batch in one piece and empties it. Errors go to OnError.
func (c *Conn) Send(b *Batch) {
	if b.count == 0 {
		return
	}
	b.finish()
	c.wire.sendVoid(b.buf, b.count)
	if cap(b.buf) > keepBatch {
		b.buf = nil
	}
	*b = Batch{buf: b.buf[:0]}
}

// Call sends the one request in the batch, which has a reply, and empties it.
func (b *Batch) Call(c *Conn) *Pending {
	b.finish()
	p := c.Call(b.buf)
	*b = Batch{buf: b.buf[:0]}
	return p
}
