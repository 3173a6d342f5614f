package outline

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/go-text/typesetting/language"

	"gxterm/internal/font/fontconfig"
	"gxterm/internal/font/fontindex"
)

// faceName is what a name of the user's says about the family that it finds.
type faceName struct {
	// request is the name with the user's settings, as fontconfig's rules rewrite it.
	request fontconfig.Pattern
	// pixels, unless 0, is the size that the name gives. It holds while the main face has its starting size.
	pixels float64
	// generic says that the name is one such as monospace, and that no rule of the user's picked the family.
	generic bool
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
	// settings is what the main face's name and the user say about drawing.
	settings fontconfig.Pattern
	pixels   float64 // the main face's size at the start
	dpi      float64
	// weight and slanted are the style that the user asked of the main face. Other faces follow it.
	weight  int
	slanted bool
	// installed, byScript and colored are fallbacks.
	installed, colored []*family
	byScript           map[language.Script][]*family
	languages          map[string]*languageFaces
	resolved           map[string][]*family // the families of each list of faces
	mentioned          []string             // the families and files that have had their warning
	openFiles
}

// firstMention reports whether a family or a file has had no warning yet, and notes that it now has.
func (l *library) firstMention(subject string) bool {
	if slices.Contains(l.mentioned, subject) {
		return false
	}
	l.mentioned = append(l.mentioned, subject)
	return true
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
	l.openFiles = newOpenFiles()
	l.resolved = map[string][]*family{}
	l.findMain()
	l.wide = l.resolve(l.request.WideFace)
	// A damaged file that nobody asked for is mentioned by the scan that finds it, not at every start.
	if l.index.Scanned {
		if note := l.damageNote(); note != "" {
			l.warn("%s", note)
		}
	}
}

// damageNote describes the damaged files of the index, the first time that it is asked.
func (l *library) damageNote() string {
	all := l.index.Damaged
	if len(all) == 0 || !l.firstMention(all[0].Path) {
		return ""
	}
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
		for _, property := range append(fontindex.DrawingProperties[:], "fontfeatures") {
			l.settings.Fill(fontconfig.Pattern{property: name[property]})
		}
	}
	l.weight = regularWeight
	for i, name := range append(names, fontconfig.Pattern{}) {
		if i == len(names) && l.main != nil {
			break
		}
		f := l.find(name)
		if f == nil {
			continue
		}
		if l.main = append(l.main, f); len(l.main) == 1 {
			l.mainRequest, f.name.pixels = f.name.request, 0
			l.weight, l.slanted = f.askedWeight(), f.slanted
		}
	}
	for _, v := range l.mainRequest["family"] {
		if v.Own {
			if faces := l.index.Named(v.Text); faces != nil && faces[0].Family != l.main[0].plain.Family {
				f := newFamily(faces, l.weight, l.slanted)
				f.name = &faceName{request: l.mainRequest}
				l.main = append(l.main, f)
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
		if f := l.find(name); f != nil {
			families = append(families, f)
		}
	}
	l.resolved[list] = families
	return families
}

// find returns the family for a name. Where fontconfig would settle for any font, it warns and returns nil.
func (l *library) find(name fontconfig.Pattern) *family {
	pixels := name.Number("pixelsize", name.Number("size", 0)*name.Number("dpi", l.dpi)/pointsPerInch)
	name.Fill(l.settings)
	name.Fill(fontconfig.Pattern{"family": {fontconfig.Text("monospace")}, "pixelsize": {fontconfig.Number(cmp.Or(pixels, l.pixels))}})
	if name["style"] == nil && l.weight != regularWeight {
		name.Fill(fontconfig.Pattern{"weight": {fontconfig.Number(fontconfig.FromOpenType(l.weight))}})
	}
	if name["style"] == nil && l.slanted {
		name.Fill(fontconfig.Pattern{"slant": {fontconfig.Number(fontconfig.Italic)}})
	}
	index, wanted := l.index, name.Text("family")
	if path := name.Text("file"); path != "" {
		index = &fontindex.Installed{Entries: l.readFile(path), Rules: index.Rules}
	}
	m := index.MatchForGrid(name)
	var faces []*fontindex.Entry
	switch {
	case m.Entry == nil:
		return nil
	case m.Named || index != l.index:
		faces = index.Named(m.Entry.Family)
	default:
		// A full or PostScript name means one face.
		if faces = index.Named(wanted); faces == nil {
			l.warnUnknown(wanted)
			return nil
		}
		m.Entry = faces[0]
	}
	byOwnRule := slices.ContainsFunc(m.Request["family"], func(v fontconfig.Value) bool {
		return v.Own && fontconfig.Fold(v.Text) == fontconfig.Fold(m.Entry.Family)
	})
	return &family{
		faces: append([]*fontindex.Entry{m.Entry}, faces...), plain: m.Entry,
		name:    &faceName{request: m.Request, pixels: pixels, generic: fontconfig.IsGeneric(wanted) && index == l.index && !byOwnRule},
		slanted: m.Request.Number("slant", 0) != 0 || m.Entry.Is(fontindex.Italic),
		heavy:   m.Request.Number("weight", 0) >= fontconfig.Bold && m.Entry.Weight <= mediumWeight,
	}
}

const usingNextBest = "; using the next best"

func (l *library) warnUnknown(family string) {
	if !l.firstMention(family) {
		return
	}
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

// Check returns an error unless every face of a list is installed and can be opened.
func Check(list string) (err error) {
	l := library{pixels: float64(defaultPoints) * defaultDPI / pointsPerInch, dpi: defaultDPI}
	l.load()
	l.request.Warn = func(message string) { err = cmp.Or(err, errors.New(strings.Replace(message, usingNextBest, "", 1))) }
	for _, f := range l.resolve(list) {
		l.open(fontKey{f.plain, f.name})
	}
	return err
}

// ConfigFaults returns the files of fontconfig's configuration that are not followed in full.
func ConfigFaults() []fontconfig.Fault { return fontindex.Load().Faults }
