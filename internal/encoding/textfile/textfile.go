// Package textfile reads the small text files that users write, however
// their editor saved them.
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

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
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
// UTF-16 also by its zero bytes. Otherwise a line that is not UTF-8 is read
// as Windows-1252, which agrees with Latin-1 on every graphic character.
// Line numbers are kept.
func Decode(data []byte) string {
	if wide := wideEncoding(data); wide != nil {
		if decoded, err := wide.NewDecoder().Bytes(data); err == nil {
			data = decoded
		}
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
		if utf8.ValidString(line) {
			b.WriteString(line)
			continue
		}
		for i := range len(line) {
			b.WriteRune(charmap.Windows1252.DecodeByte(line[i]))
		}
	}
	return b.String()
}

const byteOrderMark = "\uFEFF"

// wideEncoding gives the UTF-16 or UTF-32 form that data is in, or nil.
func wideEncoding(data []byte) encoding.Encoding {
	head := string(data[:min(len(data), 4)])
	switch {
	case head == "\xff\xfe\x00\x00":
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case head == "\x00\x00\xfe\xff":
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case strings.HasPrefix(head, "\xff\xfe") || zeroAtEveryOther(data, 1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case strings.HasPrefix(head, "\xfe\xff") || zeroAtEveryOther(data, 0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// zeroAtEveryOther reports whether most byte pairs have their only zero at
// the given side, as UTF-16 has for ASCII.
func zeroAtEveryOther(data []byte, side int) bool {
	data = data[:min(len(data), 1024)]
	zeros := 0
	for i := 0; i+1 < len(data); i += 2 {
		if data[i+side] == 0 && data[i+1-side] != 0 {
			zeros++
		}
	}
	return zeros > len(data)/4
}
