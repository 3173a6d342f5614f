package outline

import (
	"errors"
	"io/fs"
	"maps"
	"os"

	"gxterm/internal/font/fontfile"
	"gxterm/internal/font/fontindex"
)

// font is an open face, as one name asks for it. Two names may give one face different sizes.
type font struct {
	*fontfile.Face
	fontKey
	// zones is measured when it is first needed.
	zones *zones
}

type fontKey struct {
	entry *fontindex.Entry
	name  *faceName // nil for a fallback
}

// openFiles holds the font files that have been opened, and those that cannot be used.
type openFiles struct {
	files map[string]*fontfile.File
	faces map[*fontindex.Entry]*fontfile.Face
	fonts map[fontKey]*font
	// rejected has the state in which each unusable file was found, or nil if it was missing.
	rejected map[string]fs.FileInfo
}

func newOpenFiles() openFiles {
	return openFiles{
		files: map[string]*fontfile.File{}, faces: map[*fontindex.Entry]*fontfile.Face{},
		fonts: map[fontKey]*font{}, rejected: map[string]fs.FileInfo{},
	}
}

// forget drops a file and its faces, so that the next use opens it again.
func (o *openFiles) forget(path string) {
	delete(o.files, path)
	maps.DeleteFunc(o.faces, func(e *fontindex.Entry, _ *fontfile.Face) bool { return e.Path == path })
	maps.DeleteFunc(o.fonts, func(key fontKey, _ *font) bool { return key.entry.Path == path })
}

// isRejected reports whether a file was unusable and has not changed since. One that was caught
// in the middle of being copied gets another chance.
func (o *openFiles) isRejected(path string) bool {
	then, rejected := o.rejected[path]
	if !rejected {
		return false
	}
	now, err := os.Stat(path)
	if err != nil || then != nil && now.Size() == then.Size() && now.ModTime().Equal(then.ModTime()) {
		return true
	}
	delete(o.rejected, path)
	return false
}

// open returns a font, or nil if its file cannot be used.
func (l *library) open(key fontKey) *font {
	path := key.entry.Path
	if l.isRejected(path) {
		return nil
	}
	if file := l.files[path]; file != nil && file.Overwritten() {
		l.forget(path)
	}
	if l.fonts[key] == nil {
		face, err := l.openFace(key.entry)
		if err != nil {
			l.reject(path, err)
			return nil
		}
		l.fonts[key] = &font{Face: face, fontKey: key}
	}
	return l.fonts[key]
}

func (l *library) openFace(e *fontindex.Entry) (*fontfile.Face, error) {
	if face := l.faces[e]; face != nil {
		return face, nil
	}
	file := l.files[e.Path]
	if file == nil {
		var err error
		if file, err = fontfile.Open(e.Path); err != nil {
			l.index.Confirm(e, nil)
			return nil, err
		}
		l.files[e.Path] = file
	}
	unchanged := l.index.Confirm(e, file.Info)
	face, err := file.Face(e.Index, e.Instance)
	if err != nil {
		return nil, err
	}
	if !unchanged && !e.IsVersionOf(face) {
		return nil, errors.New("it has been replaced by another font")
	}
	l.faces[e] = face
	return face, nil
}

// sound reports whether what has been read from a font can be trusted. A damaged file is left out
// from then on, and an overwritten one is opened again when it is next needed.
func (l *library) sound(f *font) bool {
	err := f.Err()
	if err != nil && !errors.Is(err, fontfile.ErrOverwritten) {
		l.reject(f.entry.Path, err)
	}
	return err == nil
}

// reject leaves a file out, and warns of it once.
func (l *library) reject(path string, err error) {
	l.rejected[path], _ = os.Stat(path) // It is nil for a missing file.
	if file := l.files[path]; file != nil {
		l.rejected[path] = file.Info
	}
	l.forget(path)
	if l.firstMention(path) {
		l.warn("cannot use font file %q: %v", path, err)
	}
}
