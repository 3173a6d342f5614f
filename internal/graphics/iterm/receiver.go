// Package iterm reads iTerm2's inline images, and lays them out. It keeps no
// pictures and knows no screen. A file that is not to be shown is thrown away.
//
// The protocol is specified at https://iterm2.com/documentation-images.html.
package iterm

import (
	"bytes"
	"encoding/base64"
	"strings"

	"gxterm/internal/graphics/bitmap"
)

// maxHeader bounds the arguments of a file, among which is its name.
const maxHeader = 16 << 10

// File is a picture with the arguments that came with it.
type File struct {
	width, height length
	stretch       bool
	KeepCursor    bool
	Data          bitmap.Data
}

// Receiver takes the text of each OSC 1337 after its number and semicolon, in
// pieces. The zero value is ready for use.
type Receiver struct {
	header  []byte
	command command
	file    *File // nil if no picture is arriving

	digits  []byte // of base64, too few to decode
	decoded []byte
}

type command uint8

const (
	unknownYet command = iota
	ignored
	wholeFile // File=arguments:data
	filePart  // FilePart=data, between MultipartFile=arguments and FileEnd
)

// Begin starts a control string.
func (r *Receiver) Begin() {
	if r.command == wholeFile {
		r.Abandon() // That string was cancelled.
	}
	r.header, r.command = r.header[:0], unknownYet
}

// Abandon forgets the picture that is arriving.
func (r *Receiver) Abandon() { r.file, r.digits = nil, r.digits[:0] }

// Held returns the size of the picture that is arriving.
func (r *Receiver) Held() int {
	if r.file == nil {
		return 0
	}
	return r.file.Data.Len()
}

// Add takes the next piece of the string.
func (r *Receiver) Add(p []byte) {
	if r.command == unknownYet {
		p = r.addToHeader(p)
	}
	for r.command >= wholeFile && r.file != nil && len(p) > 0 {
		digits, rest, padded := bytes.Cut(p, []byte("="))
		r.digits, p = append(r.digits, digits...), rest
		r.decode(padded)
	}
}

// addToHeader returns what follows the header, once that is complete.
func (r *Receiver) addToHeader(p []byte) (data []byte) {
	for i, b := range p {
		switch r.header = append(r.header, b); {
		case string(r.header) == "FilePart=":
			r.command = filePart
		case b == ':' && bytes.HasPrefix(r.header, []byte("File=")):
			r.command = wholeFile
			r.start(string(r.header[len("File=") : len(r.header)-1]))
		case len(r.header) > maxHeader:
			r.command = ignored
		default:
			continue
		}
		return p[i+1:]
	}
	return nil
}

// decode takes the digits that make whole groups of four, or all if no more belong to them.
func (r *Receiver) decode(all bool) {
	n := len(r.digits)
	if !all {
		n -= n % 4
	}
	var err error
	if r.decoded, err = base64.RawStdEncoding.AppendDecode(r.decoded[:0], r.digits[:n]); err == nil {
		_, err = r.file.Data.Write(r.decoded)
	}
	if r.digits = r.digits[:copy(r.digits, r.digits[n:])]; err != nil {
		r.Abandon()
	}
}

// End ends the string, and returns the picture if that is now complete.
func (r *Receiver) End() *File {
	command, header := r.command, string(r.header)
	r.command = ignored
	if arguments, ok := strings.CutPrefix(header, "MultipartFile="); ok && command == unknownYet {
		r.start(arguments)
	}
	if r.file == nil || command != wholeFile && header != "FileEnd" {
		return nil
	}
	r.decode(true)
	file := r.file
	r.Abandon()
	return file
}

func (r *Receiver) start(arguments string) {
	r.Abandon()
	f := new(File)
	for argument := range strings.SplitSeq(arguments, ";") {
		switch key, value, _ := strings.Cut(argument, "="); key {
		case "inline":
			if value == "1" {
				r.file = f
			}
		case "width":
			f.width = parseLength(value)
		case "height":
			f.height = parseLength(value)
		case "preserveAspectRatio":
			f.stretch = value == "0"
		case "doNotMoveCursor": // WezTerm added this, and file managers send it.
			f.KeepCursor = value == "1"
		}
	}
}
