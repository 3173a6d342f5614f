// Package kitty reads the commands of the kitty graphics protocol, and decodes
// and lays out their pictures. It keeps no pictures and knows no screen.
//
// The protocol is specified at https://sw.kovidgoyal.net/kitty/graphics-protocol/.
package kitty

import (
	"bytes"
	"errors"
	"math"
	"strconv"
	"strings"
)

// Action is the value of the key a.
type Action byte

// The actions.
const (
	Transmit       Action = 't'
	TransmitAndPut Action = 'T'
	Query          Action = 'q'
	Put            Action = 'p'
	Delete         Action = 'd'
	TransmitFrame  Action = 'f'
	Animate        Action = 'a'
	Compose        Action = 'c'
)

// Medium is the value of the key t: where the data of a picture is.
type Medium byte

// The media.
const (
	Direct        Medium = 'd'
	File          Medium = 'f'
	TemporaryFile Medium = 't'
	SharedMemory  Medium = 's'
)

// The values of the key f.
const (
	formatRGB  = 24
	formatRGBA = 32
	formatPNG  = 100
)

// Error is a failure as a reply spells it: a code, a colon and a reason.
type Error string

func (e Error) Error() string { return string(e) }

// errMalformed gets no reply, as in kitty.
const errMalformed Error = "the command is malformed"

// Command is the control data of one command. A key that is not given is zero,
// but for the three that have another default. The fields are named for still
// pictures: see [FrameKeys] for what the same keys mean in animation.
type Command struct {
	Action Action // a
	Quiet  uint32 // q: 1 drops OK, and 2 failures too

	ID, Number, Placement uint32 // i, I, p

	Medium        Medium // t
	Format        uint32 // f
	Compression   byte   // o
	Width, Height uint32 // s, v
	Size, Offset  uint32 // S, O: the part of a file
	More          uint32 // m

	X, Y, W, H       uint32 // x, y, w, h: the part of the picture, or what to delete
	OffsetX, OffsetY uint32 // X, Y: within the first cell
	Cols, Rows       uint32 // c, r
	KeepCursor       uint32 // C
	Virtual          uint32 // U
	Z                int32  // z

	Parent, ParentPlacement uint32 // P, Q
	Right, Down             int32  // H, V: in cells from the parent

	Target byte // d
}

// parse reads a list of key=value.
func parse(control []byte) (c Command, err error) {
	c.Action, c.Medium, c.Target = Transmit, Direct, 'a'
	for pair := range bytes.SplitSeq(control, []byte(",")) {
		if len(pair) > 0 && (len(pair) < 3 || pair[1] != '=' || !c.set(pair[0], pair[2:])) {
			return c, errMalformed
		}
	}
	if c.ID != 0 && c.Number != 0 {
		err = Error("EINVAL:both i and I are given")
	}
	return c, err
}

func (c *Command) set(key byte, value []byte) bool {
	if letter, allowed := c.letter(key); letter != nil {
		*letter = value[0]
		return len(value) == 1 && strings.IndexByte(allowed, value[0]) >= 0
	}
	n, err := strconv.ParseInt(string(value), 10, 64)
	if i := strings.IndexByte("zHV", key); i >= 0 {
		*[...]*int32{&c.Z, &c.Right, &c.Down}[i] = int32(n)
		return err == nil && int64(int32(n)) == n
	}
	number := c.number(key)
	if number == nil {
		return true // Later versions of the protocol add keys.
	}
	if err != nil || n < 0 || n > math.MaxUint32 {
		return false
	}
	*number = uint32(n)
	return true
}

func (c *Command) letter(key byte) (field *byte, allowed string) {
	switch key {
	case 'a':
		return (*byte)(&c.Action), "tTqpdfac"
	case 't':
		return (*byte)(&c.Medium), "dfts"
	case 'o':
		return &c.Compression, "z"
	case 'd':
		return &c.Target, "aAcCfFiInNpPqQrRxXyYzZ"
	}
	return nil, ""
}

func (c *Command) number(key byte) *uint32 {
	const keys = "qiIpfsvSOmxywhXYcrCUPQ"
	fields := [len(keys)]*uint32{
		&c.Quiet, &c.ID, &c.Number, &c.Placement, &c.Format, &c.Width, &c.Height, &c.Size, &c.Offset, &c.More,
		&c.X, &c.Y, &c.W, &c.H, &c.OffsetX, &c.OffsetY, &c.Cols, &c.Rows, &c.KeepCursor, &c.Virtual, &c.Parent,
		&c.ParentPlacement,
	}
	if i := strings.IndexByte(keys, key); i >= 0 {
		return fields[i]
	}
	return nil
}

// Reply returns the text of the APC that answers a command, or "" if none is due.
// The outcome is nil or an Error. What a program does not expect ends up on the
// shell's command line, so this answers only what kitty answers.
func (c *Command) Reply(outcome error) string {
	switch {
	case c.ID == 0 && (c.Number == 0 || c.Action == Query), c.Quiet > 1, errors.Is(outcome, errMalformed):
		return ""
	case outcome == nil && (c.Quiet == 1 || c.Action == Delete || c.Action == Animate):
		return ""
	}
	var frame uint32
	if c.Action == TransmitFrame || c.Action == Animate {
		frame = c.FrameKeys().Frame
	}
	text := []byte("G")
	for _, field := range [...]struct {
		key   byte
		value uint32
	}{{'i', c.ID}, {'I', c.Number}, {'p', c.Placement}, {'r', frame}} {
		if field.value != 0 {
			text = append(strconv.AppendUint(append(text, field.key, '='), uint64(field.value), 10), ',')
		}
	}
	text[len(text)-1] = ';'
	if outcome != nil {
		return string(text) + outcome.Error()
	}
	return string(text) + "OK"
}
