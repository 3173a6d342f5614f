// Package tagfile is gxterm -tag: it copies text and marks its language.
//
// Every line gets the tag, so that the language survives head, tail and grep.
// Apart from tags and the final cancel, the output is the input byte for byte.
package tagfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"gxterm/langtag"
)

// Run copies the named files to out. No names, or the name "-", means stdin.
// Whatever is read is written at once, so that it can follow tail -f. Like cat,
// Run goes on after a file that it cannot read; its error has a line for each.
func Run(out io.Writer, stdin io.Reader, lang langtag.Tag, names []string) error {
	if len(names) == 0 {
		names = []string{"-"}
	}
	w := &writer{out: out, tag: langtag.AppendTag(nil, lang)}
	var failures []error
	for _, name := range names {
		err := copyFile(w, stdin, name)
		if w.err != nil {
			break
		}
		if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
			err = pathErr.Err
		}
		if err != nil {
			failures = append(failures, fmt.Errorf("cannot read %s: %w", name, err))
		}
	}
	if w.tagged {
		w.send(langtag.AppendCancel(nil))
	}
	if w.err != nil {
		failures = append(failures, fmt.Errorf("cannot write the tagged text: %w", w.err))
	}
	return errors.Join(failures...)
}

func copyFile(w io.Writer, stdin io.Reader, name string) error {
	in := stdin
	if name != "-" {
		file, err := os.Open(name)
		if err != nil {
			return err
		}
		defer file.Close()
		in = file
	}
	_, err := io.Copy(w, in)
	return err
}

// A writer puts a tag before the first byte of each line.
type writer struct {
	out     io.Writer
	tag     []byte
	buf     []byte
	midLine bool
	tagged  bool
	err     error
}

func (w *writer) Write(p []byte) (int, error) {
	w.buf = w.buf[:0]
	for line := range bytes.Lines(p) {
		if !w.midLine {
			w.buf, w.tagged = append(w.buf, w.tag...), true
		}
		w.buf = append(w.buf, line...)
		w.midLine = line[len(line)-1] != '\n'
	}
	if w.send(w.buf); w.err != nil {
		return 0, w.err
	}
	return len(p), nil
}

func (w *writer) send(p []byte) {
	if w.err == nil {
		_, w.err = w.out.Write(p)
	}
}
