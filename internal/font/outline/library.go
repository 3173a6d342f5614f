package outline

import (
	"cmp"
	"fmt"
	"slices"

	"gxterm/internal/font/fontfile"
	"gxterm/internal/font/fontindex"
)

// font is an open face.
type font struct {
	*fontfile.Face
	entry *fontindex.Entry
	// zones is measured when it is first needed.
	zones *zones
}

// library is all that does not depend on the size: the installed fonts, the user's choice among
// them, and the open files. It loads each part when that is first needed.
type library struct {
	request   Request
	index     *fontindex.Installed
	main      []*family
	wide      []*family
	installed []*family
	languages map[string]*languageFaces
	files     map[string]*fontfile.File
	fonts     map[*fontindex.Entry]*font
	// damaged has the paths of the files that are left out.
	damaged map[string]bool
	// resolved has the families of each list of faces, so that a list warns only once.
	resolved map[string][]*family
}

func (l *library) warn(format string, args ...any) {
	if l.request.Warn != nil {
		l.request.Warn(fmt.Sprintf(format, args...))
	}
}

// load reads the index and finds the user's faces.
func (l *library) load() {
	if l.index != nil {
		return
	}
	l.index = fontindex.Load()
	l.languages = map[string]*languageFaces{}
	l.files = map[string]*fontfile.File{}
	l.fonts = map[*fontindex.Entry]*font{}
	l.damaged = map[string]bool{}
	l.resolved = map[string][]*family{}
	l.main, l.wide = l.resolve(l.request.Face), l.resolve(l.request.WideFace)
	if len(l.main) == 0 {
		l.main = l.resolve("monospace")
	}
	// Damage that did not get in the way is mentioned when it is found, not at every start.
	if l.index.Scanned {
		if note := l.damageNote(); note != "" {
			l.warn("%s", note)
		}
	}
}

// damageNote describes the damaged files of the index, the first time that it is asked.
func (l *library) damageNote() string {
	all := l.index.Damaged
	if len(all) == 0 || l.damaged[all[0].Path] {
		return ""
	}
	l.damaged[all[0].Path] = true
	note := fmt.Sprintf("cannot use font file %q: %s", all[0].Path, all[0].Reason)
	if len(all) > 1 {
		note += fmt.Sprintf(" (nor %d more)", len(all)-1)
	}
	return note
}

// resolve finds the families of a list of faces, and warns of those that are not installed.
func (l *library) resolve(list string) []*family {
	families, done := l.resolved[list]
	if done {
		return families
	}
	for _, name := range parseFaces(list) {
		if f := newFamily(l.find(name), name); f != nil {
			families = append(families, f)
		}
	}
	l.resolved[list] = families
	return families
}

func (l *library) find(name faceName) []*fontindex.Entry {
	if name.file != "" {
		return l.readFile(name.file)
	}
	wanted := cmp.Or(name.family, "monospace")
	if faces := l.index.Named(wanted); faces != nil {
		return faces
	}
	for _, alias := range l.index.Aliases(wanted) {
		if faces := l.index.Named(alias); faces != nil {
			return faces
		}
	}
	if fontindex.Generic(wanted) != "" {
		// The fallbacks begin with the monospaced families.
		if i := slices.IndexFunc(l.fallbacks(), func(f *family) bool { return f.plain.MayHave('a') }); i >= 0 {
			return l.installed[i].faces
		}
		return nil
	}
	message := fmt.Sprintf("no TrueType or OpenType font family %q is installed (fc-list shows those that are); using the next best", wanted)
	if note := l.damageNote(); note != "" {
		message += "; " + note
	}
	l.warn("%s", message)
	return nil
}

func (l *library) readFile(path string) (faces []*fontindex.Entry) {
	entries, err := fontindex.ReadFile(path)
	if err != nil {
		l.reject(path, err)
	} else if len(entries) == 0 {
		l.warn("font file %q has no outlines for Unicode characters", path)
	}
	for i := range entries {
		faces = append(faces, &entries[i])
	}
	return faces
}

// fallbacks returns every installed family: those that fontconfig prefers, then the rest with
// monospaced and sans-serif designs first, then colour fonts and the last resorts.
func (l *library) fallbacks() []*family {
	if l.installed != nil {
		return l.installed
	}
	preference := map[string]int{}
	for _, name := range slices.Concat(l.index.Aliases("monospace"), l.index.Aliases("sans-serif")) {
		if _, ok := preference[name]; !ok {
			preference[name] = len(preference) - 1<<16
		}
	}
	byName := map[string][]*fontindex.Entry{}
	for i := range l.index.Entries {
		// The sample edition of Unifont draws code charts: marks on dotted circles, and numbers
		// for characters that do not exist.
		if e := &l.index.Entries[i]; e.Family != "Unifont Sample" {
			byName[e.Family] = append(byName[e.Family], e)
		}
	}
	rank := map[*family][2]int{}
	for name, faces := range byName {
		f := newFamily(faces, faceName{})
		preferred := preference[fontindex.Fold(name)]
		rank[f] = [2]int{fallbackClass(f, preferred != 0), preferred}
		l.installed = append(l.installed, f)
	}
	slices.SortFunc(l.installed, func(a, b *family) int {
		return cmp.Or(rank[a][0]-rank[b][0], rank[a][1]-rank[b][1],
			int(a.plain.Forms)-int(b.plain.Forms), cmp.Compare(a.plain.Family, b.plain.Family))
	})
	return l.installed
}

func fallbackClass(f *family, preferred bool) int {
	switch {
	case isUnifont(f.plain) && !f.isConScript():
		return 7
	case isUnifont(f.plain):
		return 6
	case f.plain.Is(fontindex.Color):
		return 5
	case f.plain.Claims != 0 && f.nameHas("serif", "ming", "mincho"):
		return 4
	case f.plain.Claims != 0:
		// Their Latin letters and symbols are drawn for two cells.
		return 3
	case preferred:
		return 0
	case f.plain.Is(fontindex.Monospaced) || f.nameHas("sans"):
		return 1
	}
	return 2
}

// open returns the font of an entry, or nil if it is damaged.
func (l *library) open(e *fontindex.Entry) *font {
	if l.damaged[e.Path] {
		return nil
	}
	if f := l.fonts[e]; f != nil {
		return f
	}
	file := l.files[e.Path]
	if file == nil {
		var err error
		if file, err = fontfile.Open(e.Path); err != nil {
			l.index.Confirm(e, nil)
			l.reject(e.Path, err)
			return nil
		}
		l.index.Confirm(e, file.Info)
		l.files[e.Path] = file
	}
	weight := 0
	if e.Is(fontindex.Variable) {
		weight = e.Weight
	}
	face, err := file.Face(e.Index, weight)
	if err != nil {
		l.reject(e.Path, err)
		return nil
	}
	l.fonts[e] = &font{Face: face, entry: e}
	return l.fonts[e]
}

// sound reports whether a font has shown no damage so far, and leaves its file out if it has.
func (l *library) sound(f *font) bool {
	if f.Err() != nil {
		l.reject(f.entry.Path, f.Err())
	}
	return f.Err() == nil
}

func (l *library) reject(path string, err error) {
	if !l.damaged[path] {
		l.damaged[path] = true
		l.warn("cannot use font file %q: %v", path, err)
	}
}
