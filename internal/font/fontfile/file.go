// Package fontfile reads TrueType and OpenType fonts and collections from a read-only mapping,
// so that a font costs private memory only for the tables that have to be parsed. It shows a PCF
// or BDF file as a face that has bitmaps and nothing else.
//
// A font may be damaged, or be overwritten while it is mapped. No method panics or faults for
// that, and the face's Err says what went wrong from then on. The mapping of an overwritten file
// shows the new bytes, so nothing read from a face is to be trusted until Err has returned nil.
package fontfile

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"runtime"
	"runtime/debug"

	"github.com/go-text/typesetting/font"
	"golang.org/x/sys/unix"

	"gxterm/internal/font/bitmapfont"
)

const (
	maxFileSize = 1 << 30
	maxFaces    = 256
)

var errNotFont = errors.New("not a TrueType or OpenType font")

// ErrOverwritten is the Err of a face whose file has been written to since it was opened.
var ErrOverwritten = errors.New("it was overwritten while in use")

// table is big-endian font data. Reading past its end panics, and Face.catch reports that.
type table []byte

func (t table) u16(at int) int { return int(binary.BigEndian.Uint16(t[at:])) }
func (t table) i16(at int) int { return int(int16(t.u16(at))) }
func (t table) u24(at int) int { return int(t[at])<<16 | t.u16(at+1) }
func (t table) u32(at int) int { return int(binary.BigEndian.Uint32(t[at:])) }

// slice returns n bytes, with no spare capacity to read into.
func (t table) slice(at, n int) table { return t[:len(t):len(t)][at : at+n : at+n] }

// File is a mapped font file.
type File struct {
	data table
	// source stays open, to tell whether the file has changed under whatever name it now has.
	source *os.File
	stamp  stamp
	// parsedOutlines is shared by the faces that have the same tables of outlines.
	parsedOutlines map[string]*font.Font
	// Info describes the file as it was when it was mapped.
	Info fs.FileInfo
}

// stamp differs after any write to a file. Unlike the time of modification, which cp -p puts
// back, the time of the last change cannot be set.
type stamp struct {
	size    int64
	changed unix.Timespec
}

func stampOf(f *os.File) stamp {
	var st unix.Stat_t
	if unix.Fstat(int(f.Fd()), &st) != nil {
		return stamp{}
	}
	return stamp{st.Size, st.Ctim}
}

// Open maps a file. The mapping lasts until Close, or until the File and its faces are garbage.
func Open(path string) (*File, error) {
	// Without O_NONBLOCK, a named pipe in a font directory would hang the terminal.
	f, err := os.OpenFile(path, os.O_RDONLY|unix.O_NONBLOCK, 0)
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	file := &File{source: f, stamp: stampOf(f)}
	if err := file.mapSource(); err != nil {
		file.Close()
		return nil, err
	}
	runtime.SetFinalizer(file, (*File).Close)
	return file, nil
}

func (file *File) mapSource() (err error) {
	if file.Info, err = file.source.Stat(); err != nil {
		return err
	}
	size := file.Info.Size()
	if !file.Info.Mode().IsRegular() || size < 12 || size > maxFileSize {
		return errNotFont
	}
	file.data, err = unix.Mmap(int(file.source.Fd()), 0, int(size), unix.PROT_READ, unix.MAP_SHARED)
	return err
}

// Overwritten reports whether the file may have been written to since it was opened.
func (file *File) Overwritten() bool { return stampOf(file.source) != file.stamp }

// Close unmaps the file. Its faces must not be used afterwards.
func (file *File) Close() {
	_ = file.source.Close() // It was only read.
	if file.data != nil {
		_ = unix.Munmap(file.data) // It fails only for memory that is not a mapping.
		file.data = nil
	}
}

// Face is one font of a file. Its measures are in font units.
type Face struct {
	// UnitsPerEm is the font size in font units.
	UnitsPerEm int
	// Ascent and Descent are the heights of a line above and below the baseline.
	Ascent, Descent int
	// Siblings is the number of faces in the file.
	Siblings int

	file      *File
	index     int
	directory table
	cmap      cmap
	// named, if not zero, picks a named instance of a variable font.
	named       int
	bitmaps     *bitmapfont.Font // nil but for PCF and BDF
	interpreter *interpreter
	outlines    outlines
	shaper      *shaper
	err         error
}

// Face returns the face with the given index. An instance other than zero picks that named
// instance of a variable font.
func (file *File) Face(index, instance int) (*Face, error) {
	f := &Face{file: file, index: index, named: instance, Siblings: 1}
	f.readDirectory()
	if f.err == nil && f.bitmaps == nil {
		f.readHeaders()
	}
	if f.err != nil {
		return nil, f.err
	}
	return f, nil
}

// Err returns ErrOverwritten, or the first damage that was found, or nil. It costs a system call.
func (f *Face) Err() error {
	// A PCF or BDF font has been copied out of its file.
	if f.bitmaps == nil && f.file.Overwritten() {
		f.err = ErrOverwritten
	}
	return f.err
}

func (f *Face) fail(err error) {
	if f.err == nil {
		f.err = err
	}
}

// catch ends a method that reads the mapping: defer f.catch(part, debug.SetPanicOnFault(true)).
// It covers the libraries' parsers too, which do not promise to survive every input.
func (f *Face) catch(part string, panicOnFault bool) {
	debug.SetPanicOnFault(panicOnFault)
	if recover() != nil {
		f.fail(fmt.Errorf("bad or missing data in its %s", part))
	}
}

func (f *Face) readDirectory() {
	defer f.catch("list of tables", debug.SetPanicOnFault(true))
	data, start := f.file.data, 0
	if bitmapfont.Recognize(data) {
		f.readBitmapFont()
		return
	}
	if string(data[:4]) == "ttcf" {
		f.Siblings = min(data.u32(8), maxFaces)
		start = data.u32(12 + 4*f.index)
	}
	if kind := string(data.slice(start, 4)); f.index >= f.Siblings || kind != "\x00\x01\x00\x00" && kind != "OTTO" && kind != "true" {
		f.fail(errNotFont)
		return
	}
	f.directory = data.slice(start+12, 16*data.u16(start+4))
	for at := 0; at < len(f.directory); at += 16 {
		if f.directory.u32(at+8)+f.directory.u32(at+12) > len(data) {
			f.fail(fmt.Errorf("the file ends before its %q table does", string(f.directory[at:at+4])))
		}
	}
}

// record returns the tag, checksum, offset and length of a table, or nil.
func (f *Face) record(tag string) table {
	for at := 0; at < len(f.directory); at += 16 {
		if string(f.directory[at:at+4]) == tag {
			return f.directory.slice(at, 16)
		}
	}
	return nil
}

// table returns the table with a tag, or nil.
func (f *Face) table(tag string) table {
	if r := f.record(tag); r != nil {
		return f.file.data.slice(r.u32(8), r.u32(12))
	}
	return nil
}

func (f *Face) readHeaders() {
	defer f.catch("headers", debug.SetPanicOnFault(true))
	f.UnitsPerEm = f.table("head").u16(18)
	hhea, os2 := f.table("hhea"), f.table("OS/2")
	f.Ascent, f.Descent = hhea.i16(4), -hhea.i16(6)
	if len(os2) >= 78 {
		const useTypoMetrics = 1 << 7
		if os2.u16(62)&useTypoMetrics != 0 || f.Ascent+f.Descent == 0 {
			f.Ascent, f.Descent = os2.i16(68), -os2.i16(70)
		}
		if f.Ascent+f.Descent == 0 {
			f.Ascent, f.Descent = os2.u16(74), os2.u16(76)
		}
	}
	f.Descent = max(f.Descent, -f.Descent)
	if f.UnitsPerEm < 16 || f.Ascent <= 0 || f.Ascent+f.Descent > 8*f.UnitsPerEm {
		f.fail(errors.New("its line height makes no sense"))
	}
	f.cmap = findCmap(f.table("cmap"))
}

// Advance returns the width of a glyph.
func (f *Face) Advance(g GlyphID) int {
	defer f.catch("glyph widths", debug.SetPanicOnFault(true))
	if f.named != 0 {
		return int(f.thorough().HorizontalAdvance(font.GID(g)) + 0.5)
	}
	return f.table("hmtx").u16(4 * min(int(g), f.table("hhea").u16(34)-1))
}
