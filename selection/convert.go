package selection

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/encoding/ctext"
	"gxterm/langtag"
)

// tagLead starts the UTF-8 form of every tag character.
const tagLead = "\xf3\xa0"

// notLatin1 stands for a character that STRING lacks, as in xterm.
const notLatin1 = '#'

// value is a selection converted to one target.
type value struct {
	typ  xproto.Atom
	data string
}

// content is the text of a selection. It never changes, so any goroutine may convert it.
type content struct {
	runs        []langtag.Run
	drawn       []langtag.Run // the same text, with the languages that it was drawn in
	defaultLang langtag.Tag
	selectTags  bool
}

// encode converts the text to one of the text targets.
func (c content) encode(a *atoms, target xproto.Atom) value {
	switch target {
	case xproto.AtomString:
		return value{target, toLatin1(c.runs)}
	case a.text:
		if fitsLatin1(c.runs) {
			return c.encode(a, xproto.AtomString)
		}
		return c.encode(a, a.compound)
	case a.compound:
		return value{target, string(ctext.Encode(withDefault(c.drawn, c.defaultLang)))}
	case a.html:
		return value{target, toHTML(c.drawn, c.defaultLang)}
	}
	if target == a.tagged || c.selectTags {
		return value{target, langtag.Join(c.runs)}
	}
	return value{target, toPlain(c.runs)}
}

// isText reports whether decode understands data of the type.
func (a *atoms) isText(typ xproto.Atom) bool {
	return typ == a.plain || slices.Contains(a.textTargets(), typ)
}

// decode reads data by the type that it came with, since some owners answer
// every target with the one that they have.
func (v value) decode(a *atoms) []langtag.Run {
	unstated := v.typ == a.text || v.typ == a.plain
	switch {
	case v.typ == a.compound:
		return withoutStrayTags(ctext.Decode([]byte(v.data)))
	case v.typ == xproto.AtomString, unstated && !utf8.ValidString(v.data):
		return []langtag.Run{{Text: fromLatin1(v.data)}}
	}
	return langtag.Split(v.data)
}

func size(runs []langtag.Run) int {
	n := 0
	for _, run := range runs {
		n += len(run.Text)
	}
	return n
}

// withoutStrayTags drops the tag characters that are not part of a flag.
func withoutStrayTags(runs []langtag.Run) []langtag.Run {
	hasTags := func(run langtag.Run) bool { return strings.Contains(run.Text, tagLead) }
	if !slices.ContainsFunc(runs, hasTags) {
		return runs
	}
	runs = slices.Clone(runs)
	for i, run := range runs {
		if hasTags(run) {
			runs[i].Text = langtag.Strip(run.Text)
		}
	}
	return runs
}

func withDefault(runs []langtag.Run, lang langtag.Tag) []langtag.Run {
	runs = slices.Clone(runs)
	for i := range runs {
		if runs[i].Lang == "" {
			runs[i].Lang = lang
		}
	}
	return runs
}

func toPlain(runs []langtag.Run) string {
	if len(runs) == 1 {
		return runs[0].Text
	}
	var b strings.Builder
	b.Grow(size(runs))
	for _, run := range runs {
		b.WriteString(run.Text)
	}
	return b.String()
}

func fitsLatin1(runs []langtag.Run) bool {
	return !slices.ContainsFunc(runs, func(run langtag.Run) bool {
		return strings.ContainsFunc(run.Text, func(r rune) bool { return r > 0xff })
	})
}

func toLatin1(runs []langtag.Run) string {
	var b strings.Builder
	b.Grow(size(runs))
	for _, run := range runs {
		for _, r := range run.Text {
			if r > 0xff {
				r = notLatin1
			}
			b.WriteByte(byte(r))
		}
	}
	return b.String()
}

func fromLatin1(data string) string {
	var b strings.Builder
	b.Grow(len(data))
	for i := range len(data) {
		b.WriteRune(rune(data[i]))
	}
	return b.String()
}

func toHTML(runs []langtag.Run, defaultLang langtag.Tag) string {
	var b strings.Builder
	b.Grow(size(runs) + 64)
	escape := strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;")
	open := func(element string, lang langtag.Tag) {
		b.WriteString("<" + element)
		if lang != "" {
			b.WriteString(` lang="` + escape.Replace(string(lang)) + `"`)
		}
		b.WriteByte('>')
	}
	b.WriteString(`<meta charset="utf-8">`)
	open("pre", defaultLang)
	if len(runs) > 0 && runs[0].Lang == "" && strings.HasPrefix(runs[0].Text, "\n") {
		b.WriteByte('\n') // HTML parsers drop a newline that comes right after <pre>.
	}
	for _, run := range runs {
		if run.Lang != "" {
			open("span", run.Lang)
		}
		b.WriteString(escape.Replace(run.Text))
		if run.Lang != "" {
			b.WriteString("</span>")
		}
	}
	b.WriteString("</pre>")
	return b.String()
}
