package bitmap

import (
	"bytes"
	"io"
)

// MaxData is the most bytes of a picture before it is decoded, as in kitty.
const MaxData = 400_000_000

// Data collects the bytes of a picture. It grows by blocks, so that nothing is copied twice.
type Data struct {
	blocks [][]byte
	size   int
}

// Write fails with ErrTooBig past MaxData.
func (d *Data) Write(p []byte) (int, error) {
	const firstBlock, largestBlock = 256, 1 << 20
	if d.size+len(p) > MaxData {
		return 0, ErrTooBig
	}
	d.size += len(p)
	for rest := p; len(rest) > 0; {
		last := len(d.blocks) - 1
		if last < 0 || len(d.blocks[last]) == cap(d.blocks[last]) {
			d.blocks, last = append(d.blocks, make([]byte, 0, min(max(d.size, firstBlock), largestBlock))), last+1
		}
		n := min(len(rest), cap(d.blocks[last])-len(d.blocks[last]))
		d.blocks[last], rest = append(d.blocks[last], rest[:n]...), rest[n:]
	}
	return len(p), nil
}

// Len returns the number of bytes.
func (d *Data) Len() int { return d.size }

// Head returns the first bytes, which are enough for a file's signature.
func (d *Data) Head() []byte {
	if d.size == 0 {
		return nil
	}
	return d.blocks[0]
}

// Reader reads the bytes from their start.
func (d *Data) Reader() io.Reader {
	readers := make([]io.Reader, len(d.blocks))
	for i, block := range d.blocks {
		readers[i] = bytes.NewReader(block)
	}
	return io.MultiReader(readers...)
}

// Bytes returns a copy of the bytes in one piece.
func (d *Data) Bytes() []byte { return bytes.Join(d.blocks, nil) }
