package outline

import (
	"slices"
	"strings"

	"github.com/go-text/typesetting/language"

	"gxterm/internal/font/fontindex"
	"gxterm/internal/unicode/script"
	"gxterm/langtag"
)

// maxLanguages bounds the languages whose faces are remembered. Programs choose the tags.
const maxLanguages = 256

// languageFaces is the faces that come first for one language.
type languageFaces struct {
	// region is zero unless the language is written with Han characters.
	region  fontindex.Region
	klingon bool
	// list is the user's list of faces for the language, and named its families.
	list  string
	named []*family
	// borrowed has the user's lists for other languages, by the script that each serves in this one.
	borrowed map[language.Script]string
	// made has the families with the language's forms, best first.
	made []*family
}

func foldTag(tag string) string { return strings.ToLower(strings.ReplaceAll(tag, "_", "-")) }

// regionOf returns whose forms of Han characters a folded tag asks for.
func regionOf(tag string) fontindex.Region {
	subtags := strings.Split(tag, "-")
	has := func(s string) bool { return slices.Contains(subtags[1:], s) }
	switch subtags[0] {
	case "ja", "ain", "ryu":
		return fontindex.Japan
	case "ko":
		return fontindex.Korea
	case "zh", "cmn", "yue", "nan", "hak", "wuu", "lzh":
	default:
		return 0
	}
	switch {
	case has("hans"):
		return fontindex.China
	case has("hk"), has("mo"), subtags[0] == "yue" && !has("cn"):
		return fontindex.HongKong
	case has("hant"), has("tw"):
		return fontindex.Taiwan
	}
	return fontindex.China
}

// userList returns the faces that the user named for a folded tag: for the tag itself, for another
// with the same Han forms (zh-Hant for zh-TW), or for the longest prefix of it.
func (r *Request) userList(tag string) string {
	best, bestKey, bestScore := "", "", 0
	for key, list := range r.LangFaces {
		score := 0
		switch key = foldTag(key); {
		case key == tag:
			score = 1000
		case strings.HasPrefix(tag, key+"-"):
			score = 2 * len(key)
		case regionOf(key) != 0 && regionOf(key) == regionOf(tag):
			// This ranks above the bare language, and below any longer prefix.
			score = 2*len("zh") + 1
		}
		if score > bestScore || score == bestScore && key < bestKey {
			best, bestKey, bestScore = list, key, score
		}
	}
	return best
}

// parseTag returns a tag in its usual spelling, or "" if it is malformed.
func parseTag(tag string) langtag.Tag {
	parsed, _ := langtag.Parse(tag)
	return parsed
}

// borrowedLists returns the faces that the user named for the scripts that a language does not use.
func (r *Request) borrowedLists(tag string) map[language.Script]string {
	if len(r.LangFaces) == 0 {
		return nil
	}
	var named []langtag.Tag
	for key := range r.LangFaces {
		named = append(named, parseTag(key))
	}
	lists := map[language.Script]string{}
	for id, other := range script.Borrowed(parseTag(tag), named) {
		lists[id] = r.userList(foldTag(string(other)))
	}
	return lists
}

func isKlingonTag(tag string) bool { return tag == "tlh" || strings.HasPrefix(tag, "tlh-") }

// mayHaveLanguageFace tells, without reading any file, whether a cluster's language can have a
// face of its own for it.
func (r *Request) mayHaveLanguageFace(c *cluster) bool {
	tag := foldTag(c.Lang)
	return r.userList(tag) != "" || c.isRegional() && regionOf(tag) != 0 || isPrivate(c.base()) && isKlingonTag(tag) ||
		r.borrowedLists(tag)[c.script()] != ""
}

func (l *library) language(tag string) *languageFaces {
	if faces := l.languages[tag]; faces != nil {
		return faces
	}
	folded := foldTag(tag)
	faces := &languageFaces{region: regionOf(folded), klingon: isKlingonTag(folded), list: l.request.userList(folded)}
	faces.named, faces.borrowed = l.resolve(faces.list), l.request.borrowedLists(folded)
	if len(l.languages) >= maxLanguages {
		clear(l.languages)
	}
	l.languages[tag] = faces
	return faces
}

// madeFor returns the families that have the forms of a language.
func (l *library) madeFor(lang *languageFaces) []*family {
	switch {
	case lang.made != nil:
	case lang.klingon:
		lang.made = matching(l.fallbacks(), (*family).isConScript)
	case lang.region == fontindex.Taiwan:
		lang.made = append(l.withForms(fontindex.Taiwan), l.withForms(fontindex.HongKong)...)
	case lang.region == fontindex.HongKong:
		lang.made = append(l.withForms(fontindex.HongKong), l.withForms(fontindex.Taiwan)...)
	case lang.region != 0:
		lang.made = l.withForms(lang.region)
	}
	return lang.made
}

// withForms returns the families with a region's forms: those that the user named, then the
// region's members of their designs (CJK SC for CJK JP), then any other.
func (l *library) withForms(region fontindex.Region) []*family {
	chosen := slices.Concat(l.wide, l.main)
	found := matching(chosen, func(f *family) bool { return f.plain.Claims&region != 0 })
	installed := matching(l.fallbacks(), func(f *family) bool { return f.plain.Forms == region && !isUnifont(f.plain) })
	for _, own := range chosen {
		for _, f := range installed {
			if f.plain.Series() == own.plain.Series() {
				sister := newFamily(f.faces, own.askedWeight(), own.slanted)
				sister.name = own.name
				found = append(found, sister)
			}
		}
	}
	noto := matching(installed, func(f *family) bool { return f.plain.Series() == "Noto Sans CJK" })
	return slices.Concat(found, noto, installed)
}

func matching(families []*family, keep func(*family) bool) []*family {
	kept := []*family{}
	for _, f := range families {
		if keep(f) {
			kept = append(kept, f)
		}
	}
	return kept
}

// NamedForms returns the tag of the language that the first CJK face of the request is made for, or "".
func (s *Set) NamedForms() string {
	for _, f := range slices.Concat(s.lib.wide, s.lib.main) {
		for _, tag := range [...]string{"ja", "ko", "zh-CN", "zh-TW", "zh-HK"} {
			if f.plain.Forms == regionOf(foldTag(tag)) && !isUnifont(f.plain) {
				return tag
			}
		}
	}
	return ""
}
