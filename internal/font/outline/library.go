package outline

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/go-text/typesetting/language"

	"gxterm/internal/font/fontconfig"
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
	request Request
	index   *fontindex.Installed
	main    []*family
	wide    []*family
	// mainRequest is the main face's name, with the user's settings, as fontconfig's rules rewrite it.
	mainRequest fontconfig.Pattern
	// settings is what the main face's name and the user say about drawing. requests has the
	// counterpart of mainRequest for the families of the other lists, whose names may say otherwise.
	settings fontconfig.Pattern
	requests map[string]fontconfig.Pattern
	pixels   float64 // the size at the start, for choosing among fonts of bitmaps
	// installed, byScript and colored are fallbacks.
	installed, colored []*family
	byScript           map[language.Script][]*family
	languages          map[string]*languageFaces
	files              map[string]*fontfile.File
	fonts              map[*fontindex.Entry]*font
	// damaged has the paths of the files that are left out.
	damaged  map[string]bool
	resolved map[string][]*family // the families of each list of faces
	unknown  []string             // the families that have had their warning
}

func (l *library) warn(format string, args ...any) {
	if l.request.Warn != nil {
		l.request.Warn(fmt.Sprintf(format, args...))
	}
}

// load reads the index and finds the user's faces.
func (l *library) load() {
	if l.index == nil {
		l.use(fontindex.Load())
	}
}

func (l *library) use(index *fontindex.Installed) {
	l.index = index
	l.byScript = map[language.Script][]*family{}
	l.languages = map[string]*languageFaces{}
	l.files = map[string]*fontfile.File{}
	l.fonts = map[*fontindex.Entry]*font{}
	l.damaged = map[string]bool{}
	l.resolved = map[string][]*family{}
	l.requests = map[string]fontconfig.Pattern{}
	l.findMain()
	l.wide = l.resolve(l.request.WideFace)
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

// findMain finds the families of the main list, and after them the others that the user's rules prefer.
func (l *library) findMain() {
	names := fontconfig.ParseNames(l.request.Face)
	// How to draw may be said in any name of the list.
	l.settings = fontconfig.Pattern{}
	for _, name := range append(slices.Clone(names), l.request.Settings) {
		for _, property := range [...]string{"antialias", "hinting", "hintstyle", "rgba", "lcdfilter", "embeddedbitmap", "fontfeatures"} {
			l.settings.Fill(fontconfig.Pattern{property: name[property]})
		}
	}
	for i, name := range append(names, fontconfig.Pattern{}) {
		if i == len(names) && l.main != nil {
			break
		}
		name.Fill(l.settings)
		if f, request := l.find(name); f != nil {
			if l.main = append(l.main, f); l.mainRequest == nil {
				l.mainRequest = request
			}
		}
	}
	for _, v := range l.mainRequest["family"] {
		if v.Own {
			if faces := l.index.Named(v.Text); faces != nil && faces[0].Family != l.main[0].plain.Family {
				l.main = append(l.main, newFamily(faces, l.main[0].plain.Weight, l.main[0].slanted))
			}
		}
	}
}

// resolve finds the families of a list of faces, and warns of those that are not installed.
func (l *library) resolve(list string) []*family {
	families, done := l.resolved[list]
	if done {
		return families
	}
	for _, name := range fontconfig.ParseNames(list) {
		name.Fill(l.settings)
		if f, request := l.find(name); f != nil {
			families = append(families, f)
			if len(l.main) == 0 || f.plain.Family != l.main[0].plain.Family {
				l.requests[f.plain.Family] = request
			}
		}
	}
	l.resolved[list] = families
	return families
}

// find returns the family for a name, and the name as fontconfig rewrites it. Where fontconfig
// would settle for any font, it warns and returns nil.
func (l *library) find(name fontconfig.Pattern) (*family, fontconfig.Pattern) {
	name.Fill(fontconfig.Pattern{"family": {fontconfig.Text("monospace")}, "pixelsize": {fontconfig.Number(l.pixels)}})
	index, wanted := l.index, name.Text("family")
	if path := name.Text("file"); path != "" {
		index = &fontindex.Installed{Entries: l.readFile(path), Rules: index.Rules}
	}
	m := index.Match(name)
	var faces []*fontindex.Entry
	switch {
	case m.Entry == nil:
		return nil, nil
	case m.Named || index != l.index:
		faces = index.Named(m.Entry.Family)
	default:
		// A full or PostScript name means one face.
		if faces = index.Named(wanted); faces == nil {
			l.warnUnknown(wanted)
			return nil, nil
		}
		m.Entry = faces[0]
	}
	return &family{
		faces: append([]*fontindex.Entry{m.Entry}, faces...), plain: m.Entry,
		slanted: m.Request.Number("slant", 0) != 0 || m.Entry.Is(fontindex.Italic),
		heavy:   m.Request.Number("weight", 0) >= fontconfig.Bold && m.Entry.Weight <= 500,
	}, m.Request
}

const usingNextBest = "; using the next best"

func (l *library) warnUnknown(family string) {
	if slices.Contains(l.unknown, family) {
		return
	}
	l.unknown = append(l.unknown, family)
	message := fmt.Sprintf("no TrueType, OpenType or bitmap font of the family %q is installed", family) + usingNextBest
	if note := l.damageNote(); note != "" {
		message += "; " + note
	}
	l.warn("%s", message)
}

func (l *library) readFile(path string) []fontindex.Entry {
	entries, err := fontindex.ReadFile(path)
	if err != nil {
		l.reject(path, err)
	} else if len(entries) == 0 {
		l.warn("font file %q has no glyphs for Unicode characters", path)
	}
	return entries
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
	face, err := file.Face(e.Index, e.Instance)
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

// Check returns an error unless every face of a list is installed and can be opened.
func Check(list string) (err error) {
	l := library{pixels: float64(defaultPoints) * defaultDPI / pointsPerInch}
	l.load()
	l.request.Warn = func(message string) { err = cmp.Or(err, errors.New(strings.Replace(message, usingNextBest, "", 1))) }
	for _, f := range l.resolve(list) {
		l.open(f.plain)
	}
	return err
}
