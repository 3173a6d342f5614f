package tagfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"gxterm/internal/encoding/textfile"
)

// pieceSize is the most that is read at once, and that an encoding is judged by.
const pieceSize = 256 << 10

// A copier marks files. It writes what it has read at once, so that it can follow tail -f.
type copier struct {
	out      io.Writer
	marker   *marker
	encoding textfile.Encoding // of a file that does not show its own
	warn     func(string)
	outErr   error
}

// copyAll copies the named files, and reports whether all went well. No names,
// or the name "-", means stdin. Like cat, it goes on after a file that fails.
func (c *copier) copyAll(stdin io.Reader, names []string) (ok bool) {
	if len(names) == 0 {
		names = []string{"-"}
	}
	ok = true
	for _, name := range names {
		err := c.copyNamed(stdin, name)
		if c.write(c.marker.finish()); c.outErr != nil {
			c.warn("cannot write the tagged text: " + cause(c.outErr).Error())
			return false
		}
		if err != nil {
			c.warn(err.Error())
			ok = false
		}
	}
	return ok
}

func cause(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}

func (c *copier) write(p []byte) {
	if c.outErr == nil && len(p) > 0 {
		_, c.outErr = c.out.Write(p)
	}
}

func (c *copier) copyNamed(stdin io.Reader, name string) error {
	if name == "-" {
		return c.copy(stdin, "standard input")
	}
	file, err := os.Open(name)
	if err != nil {
		return fmt.Errorf("cannot read %s: %w", name, cause(err))
	}
	defer file.Close()
	return c.copy(file, name)
}

func (c *copier) copy(in io.Reader, name string) error {
	f := &file{copier: c, name: name, line: 1, regular: isRegular(in)}
	buf := make([]byte, pieceSize)
	for least := 1; c.outErr == nil; {
		if f.regular {
			least = len(buf)
		}
		n, err := io.ReadAtLeast(in, buf, least)
		last := errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF)
		if !f.take(buf[:n], last) || last {
			break
		}
		if err != nil {
			return fmt.Errorf("cannot read %s: %w", name, cause(err))
		}
	}
	return f.fault
}

func isRegular(in io.Reader) bool {
	f, ok := in.(*os.File)
	if !ok {
		return false
	}
	info, err := f.Stat()
	return err == nil && info.Mode().IsRegular()
}

// A file is the state of one input.
type file struct {
	*copier
	name    string
	regular bool
	line    int
	fault   error

	chosen    textfile.Encoding // "" while the text is plain ASCII
	decoder   *textfile.Decoder
	undecided []byte // too little to tell the encoding by
	started   bool   // some text has been written
	macLines  bool   // lines end with CR alone
}

// take copies a piece, and reports whether to go on.
func (f *file) take(piece []byte, last bool) bool {
	if f.decoder == nil {
		piece, f.undecided = append(f.undecided, piece...), nil
		plain := textfile.PlainPrefix(piece)
		if textfile.Wide(string(f.encoding)) != "" {
			plain = 0
		} else if plain == len(piece) {
			f.put(piece)
			return true
		} else if line := bytes.LastIndexByte(piece[:plain], '\n') + 1; len(piece) >= pieceSize && line > 0 {
			f.put(piece[:line]) // The rest may be too short to tell by.
			f.undecided = piece[line:]
			return !last || f.take(nil, last)
		}
		sample := textfile.Sample{Data: piece, Whole: last}
		if !last && len(piece) < pieceSize && !bytes.ContainsAny(piece[plain:], "\r\n") && !sample.Shows(f.encoding) {
			f.undecided = piece
			return true
		}
		// A program that writes to a pipe is not cut off, and its text not lost.
		if !f.choose(sample) && f.regular {
			return false
		}
		f.decoder = f.chosen.NewDecoder()
		f.marker.dropOwn = f.marker.lang != "" && f.chosen != textfile.UTF8 && textfile.Wide(string(f.chosen)) == ""
	}
	text := f.decoder.Decode(piece, last)
	if at := f.decoder.Fault(text); at >= 0 && f.fault == nil {
		line := f.line + bytes.Count(text[:at], []byte("\n"))
		f.fault = fmt.Errorf("%s: line %d has bytes that are not %s; if it is in another encoding, name that with -en", f.name, line, f.chosen)
	}
	f.put(text)
	return true
}

// choose sets the encoding, and reports whether it makes sense of the sample.
func (f *file) choose(s textfile.Sample) bool {
	if marked := textfile.Marked(s.Data); marked != "" && !f.started {
		f.chosen = marked
		return true
	}
	f.chosen = f.encoding
	_, valid := s.In(f.chosen)
	if valid && (f.chosen != textfile.UTF8 || !bytes.Contains(s.Data, []byte{0})) {
		return true
	}
	fits, others := s.Fits(f.marker.lang)
	strayBytes := f.chosen == textfile.UTF8 && !valid && s.MostlyUTF8()
	switch {
	case strayBytes, valid && len(fits) != 1:
		return true
	case len(fits) == 1:
		f.warn(fmt.Sprintf("%s is not in %s; reading it as %s", f.name, f.chosen, fits[0]))
		f.chosen = fits[0]
		return true
	case len(fits) > 1:
		others = fits
	case len(others) == 0:
		f.fault = fmt.Errorf("%s is not in %s, nor in a usual encoding of its language; name its encoding with -en", f.name, f.chosen)
		return false
	}
	f.fault = fmt.Errorf("%s is not in %s; try %s", f.name, f.chosen, textfile.List("-en ", others))
	return false
}

// put writes decoded text, without a byte-order mark and with usable line ends.
func (f *file) put(text []byte) {
	if len(text) == 0 {
		return
	}
	hasLF := bytes.Contains(text, []byte("\n"))
	if !f.started {
		text, f.started = bytes.TrimLeft(text, "\uFEFF"), true
		// In a pipe, a single CR is more likely to redraw a progress bar.
		crs := bytes.Count(text, []byte("\r"))
		f.macLines = crs > 0 && text[0] != '\r' && (f.regular || crs > 1)
	}
	if f.macLines = f.macLines && !hasLF; f.macLines {
		text = bytes.ReplaceAll(text, []byte("\r"), []byte("\n"))
	}
	f.line += bytes.Count(text, []byte("\n"))
	f.write(f.marker.mark(text))
}
