package fontindex

import (
	"encoding/binary"
	"hash/crc32"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unsafe"

	"gxterm/internal/font/fontconfig"
)

// indexFormat changes whenever the layout of the index or the meaning of a field does.
const indexFormat = "gxterm font index 3"

const maxIndexSize = 64 << 20

func indexPath(env fontconfig.Environment) string {
	if env.CacheHome == "" {
		return ""
	}
	return filepath.Join(env.CacheHome, "gxterm", "fonts.index")
}

// header is what an index must start with to be of use.
func header(env fontconfig.Environment) string {
	return strings.Join([]string{indexFormat, env.Home, env.ConfigFile, env.ConfigHome, env.DataHome, env.DataDirs, ""}, "\n")
}

// An index is its header, the fields in the order of Installed.transfer, and a CRC-32 of all that.

// codec writes or reads the fields of an index, so that their order is stated once.
type codec struct {
	reading bool
	out     []byte
	// in is the unread input. Strings are slices of it, so reading allocates next to nothing.
	in  string
	bad bool
}

func number[T ~int | ~int64 | ~uint8](k *codec, v *T) {
	if !k.reading {
		k.out = binary.AppendVarint(k.out, int64(*v))
		return
	}
	value, n := binary.Varint([]byte(k.in[:min(len(k.in), binary.MaxVarintLen64)]))
	if n <= 0 {
		k.bad = true
		return
	}
	*v, k.in = T(value), k.in[n:]
}

// length transfers a count of things that take at least a byte each.
func (k *codec) length(n int) int {
	number(k, &n)
	if k.reading && (n < 0 || n > len(k.in)) {
		k.bad = true
		return 0
	}
	return n
}

func (k *codec) text(fields ...*string) {
	for _, s := range fields {
		if n := k.length(len(*s)); k.reading {
			*s, k.in = k.in[:n], k.in[n:]
		} else {
			k.out = append(k.out, *s...)
		}
	}
}

func (k *codec) version(v *version) {
	number(k, &v.modified)
	number(k, &v.size)
}

func list[T any](k *codec, items *[]T, each func(*T)) {
	if n := k.length(len(*items)); k.reading && n > 0 {
		*items = make([]T, n)
	}
	for i := range *items {
		each(&(*items)[i])
	}
}

func (c *Installed) transfer(k *codec) {
	list(k, &c.stamps, func(s *stamp) {
		k.text(&s.path)
		k.version(&s.version)
	})
	list(k, (*[]fontconfig.Rule)(&c.Rules), func(r *fontconfig.Rule) {
		k.text(&r.Family, &r.Steps)
		number(k, &r.Flags)
	})
	list(k, &c.Faults, func(f *fontconfig.Fault) { k.text(&f.Path, &f.Reason) })
	list(k, &c.Damaged, func(d *Damage) { k.text(&d.Path, &d.Reason) })
	list(k, &c.Entries, func(e *Entry) {
		k.text(&e.Path, &e.Family, &e.Style, &e.families, &e.styles, &e.fullNames, &e.postScriptName, &e.foundry)
		k.text(&e.format, &e.settings, &e.sizes, &e.blocks, &e.scripts)
		for _, n := range [...]*int{&e.Index, &e.Instance, &e.Weight, &e.Width, &e.slant, &e.fontVersion, &e.languages, &e.identity} {
			number(k, n)
		}
		number(k, &e.Traits)
		number(k, &e.Claims)
		number(k, &e.Forms)
		k.version(&e.version)
	})
}

func (c *Installed) decode(body string) bool {
	k := codec{reading: true, in: body}
	c.transfer(&k)
	return !k.bad && k.in == ""
}

// readIndex returns nil unless there is an index that is whole and up to date.
func readIndex(env fontconfig.Environment) *Installed {
	c := &Installed{indexPath: indexPath(env)}
	if info, err := os.Stat(c.indexPath); err != nil || !info.Mode().IsRegular() || info.Size() > maxIndexSize {
		return nil
	}
	data, err := os.ReadFile(c.indexPath)
	end := len(data) - crc32.Size
	if err != nil || end < 0 || crc32.ChecksumIEEE(data[:end]) != binary.BigEndian.Uint32(data[end:]) {
		return nil
	}
	// Nothing else refers to data, so it need not be copied.
	body, ok := strings.CutPrefix(unsafe.String(&data[0], end), header(env))
	if !ok || !c.decode(body) {
		return nil
	}
	for _, s := range c.stamps {
		if info, _ := os.Stat(s.path); versionOf(info) != s.version {
			return nil
		}
	}
	return c
}

// writeIndex replaces the index in one step, since many terminals may start at once. If it
// cannot, the next one scans again.
func (c *Installed) writeIndex(env fontconfig.Environment) {
	dir := filepath.Dir(c.indexPath)
	if c.indexPath == "" || os.MkdirAll(dir, 0o700) != nil {
		return
	}
	f, err := os.CreateTemp(dir, "fonts-*.tmp")
	if err != nil {
		return
	}
	k := codec{out: []byte(header(env))}
	c.transfer(&k)
	_, err = f.Write(binary.BigEndian.AppendUint32(k.out, crc32.ChecksumIEEE(k.out)))
	if f.Close() != nil || err != nil || os.Rename(f.Name(), c.indexPath) != nil {
		_ = os.Remove(f.Name())
	}
}

// Confirm reports whether an entry's file is as it was when it was scanned. info is nil if the file
// is gone. A directory does not show that a file in it was overwritten, so if this one was, the
// index is deleted, and the next start rebuilds it.
func (c *Installed) Confirm(e *Entry, info fs.FileInfo) bool {
	same := versionOf(info) == e.version
	if !same && c.indexPath != "" {
		_ = os.Remove(c.indexPath)
	}
	return same
}
