// Package textfile reads the text files that users have, however their editor
// saved them.
package textfile

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"gxterm/langtag"
)

// Read gives the text of a file of at most limit bytes, as Decode does. An
// error names the file and wraps its cause, such as fs.ErrNotExist.
func Read(path string, limit int) (string, error) {
	data, err := ReadBytes(path, limit)
	return Decode(data), err
}

// ReadBytes gives the content of a file, unpacked if it is gzipped. The limit
// holds both before and after unpacking.
func ReadBytes(path string, limit int) ([]byte, error) {
	data, err := readFile(path, limit)
	if err != nil {
		if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
			err = pathErr.Err
		}
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return data, nil
}

func readFile(path string, limit int) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	data, err := readAtMost(f, limit)
	if err != nil || !bytes.HasPrefix(data, []byte("\x1f\x8b\x08")) {
		return data, err
	}
	z, err := gzip.NewReader(bytes.NewReader(data))
	if err == nil {
		data, err = readAtMost(z, limit)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot unpack: %w", err)
	}
	return data, nil
}

func readAtMost(r io.Reader, limit int) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, int64(limit)+1))
	if err == nil && len(data) > limit {
		err = fmt.Errorf("larger than the limit of %d bytes", limit)
	}
	return data, err
}

// Decode gives data as valid UTF-8 with LF line ends and no byte-order mark
// at the start of a line. It knows UTF-16 and UTF-32 by their mark, and
// UTF-16 also by its zero bytes. Otherwise a line that is not UTF-8, or just
// its stray bytes if it mostly is, is read as Windows-1252, which agrees with
// Latin-1 on every graphic character. Line numbers are kept.
func Decode(data []byte) string {
	if marked := Marked(data); marked.wide() != nil {
		data = marked.NewDecoder().Decode(data, true)
	}
	text := strings.TrimSuffix(string(data), "\x1a") // DOS's end of file
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	}
	if utf8.ValidString(text) && !strings.Contains(text, byteOrderMark) {
		return text
	}
	var b strings.Builder
	for line := range strings.Lines(text) {
		for strings.HasPrefix(line, byteOrderMark) {
			line = line[len(byteOrderMark):]
		}
		b.WriteString(Mend(line))
	}
	return b.String()
}

const byteOrderMark = "\uFEFF"

// Mend makes one line valid UTF-8, as Decode does.
func Mend(line string) string {
	if utf8.ValidString(line) {
		return line
	}
	var b strings.Builder
	keepValid := hasUTF8(line)
	for len(line) > 0 {
		r, size := utf8.DecodeRuneInString(line)
		if size == 1 || !keepValid {
			r, size = charmap.Windows1252.DecodeByte(line[0]), 1
		}
		b.WriteRune(r)
		line = line[size:]
	}
	return b.String()
}

// hasUTF8 reports whether a line has at least as many valid sequences as stray bytes.
func hasUTF8(line string) bool {
	balance := 0
	for len(line) > 0 {
		r, size := utf8.DecodeRuneInString(line)
		if line = line[size:]; size > 1 {
			balance++
		} else if r == utf8.RuneError {
			balance--
		}
	}
	return balance >= 0
}

// A Locale says what to expect of a user's files.
type Locale struct {
	Encoding Encoding
	Language langtag.Tag // or ""
}

// DecodeIn is Decode for a file that should be in the encoding of a locale. If
// it is not, doubt says how it was read, as the rest of a sentence about it.
func DecodeIn(data []byte, from Locale) (text, doubt string) {
	locale := from.Encoding
	s := Sample{data, true}
	if marked := Marked(data); marked.wide() != nil || PlainPrefix(data) == len(data) {
		return Decode(data), ""
	}
	local, inLocale := s.In(locale)
	switch {
	case utf8.Valid(data) && (inLocale || locale == UTF8 || Marked(data) == UTF8):
		return Decode(data), "" // Legacy text is seldom valid UTF-8 by chance.
	case inLocale:
		return Decode([]byte(local)), ""
	case s.MostlyUTF8() && !utf8.Valid(data):
		return Decode(data), "has bytes that are not UTF-8; they are read as Windows-1252"
	}
	fits, others := s.Fits(from.Language)
	// A few accented letters can be valid in some encoding of a language that the user does not have.
	if len(fits) == 1 && (from.Language != "" || fits[0] == UTF8) {
		text, _ = s.In(fits[0])
		return Decode([]byte(text)), fmt.Sprintf("is not in %s; it is read as %s", locale, fits[0])
	}
	doubt = fmt.Sprintf("is not in %s; it is read as Windows-1252", locale)
	if fits = append(fits, others...); len(fits) > 0 {
		doubt += ", but may be " + List("", fits)
	}
	return Decode(data), doubt
}
