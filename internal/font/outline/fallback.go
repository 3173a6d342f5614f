package outline

import (
	"cmp"
	"slices"

	"github.com/go-text/typesetting/language"

	"gxterm/internal/font/fontconfig"
	"gxterm/internal/font/fontindex"
)

// fallbacks returns every installed family of outlines: those that fontconfig lists for the main
// face, in its order, and then the rest with monospaced and sans-serif designs first.
func (l *library) fallbacks() []*family {
	if l.installed != nil {
		return l.installed
	}
	places := map[string]int{}
	sans := l.index.Rules.Request(fontconfig.Pattern{"family": {fontconfig.Text("sans-serif")}})
	listed := slices.Concat(l.mainRequest["family"], sans["family"])
	for i, v := range slices.Backward(listed) {
		places[fontconfig.Fold(v.Text)] = len(listed) - i
	}
	byName := map[string][]*fontindex.Entry{}
	for i := range l.index.Entries {
		if e := &l.index.Entries[i]; !e.Is(fontindex.Bitmap) {
			byName[e.Family] = append(byName[e.Family], e)
		}
	}
	l.installed = []*family{}
	for name, faces := range byName {
		f := newFamily(faces, l.weight, l.slanted)
		f.preference, f.class = places[fontconfig.Fold(name)], classOf(f)
		l.installed = append(l.installed, f)
	}
	slices.SortFunc(l.installed, func(a, b *family) int {
		return cmp.Or(b.preference-a.preference, int(a.class)-int(b.class),
			int(a.plain.Forms)-int(b.plain.Forms), cmp.Compare(a.plain.Family, b.plain.Family))
	})
	return l.installed
}

// class is a kind of family. The lower ones suit a terminal better.
type class uint8

const (
	classSans class = iota
	classSerif
	classCJKSans
	classCJKSerif
	classColor
	classConScript
	classUnifont
)

func classOf(f *family) class {
	switch {
	case isUnifont(f.plain) && f.isConScript():
		return classConScript
	case isUnifont(f.plain):
		return classUnifont
	case f.plain.Is(fontindex.Color):
		return classColor
	case f.plain.Writes(language.Han) || f.plain.Writes(language.Hangul):
		if f.nameHas("serif", "ming", "mincho", "song", "kai") {
			return classCJKSerif
		}
		return classCJKSans
	case f.plain.Is(fontindex.Monospaced) || f.nameHas("sans"):
		return classSans
	}
	return classSerif
}

// fallbacksFor returns the installed families in the order for a script.
func (l *library) fallbacksFor(script language.Script) []*family {
	families, ok := l.byScript[script]
	if !ok {
		families = slices.Clone(l.fallbacks())
		slices.SortStableFunc(families, func(a, b *family) int { return a.rankFor(script) - b.rankFor(script) })
		l.byScript[script] = families
	}
	return families
}

// rankFor is low for a family that is made for a script, and high for one that at most happens to have a character of it.
func (f *family) rankFor(script language.Script) int {
	const (
		listed = iota
		madeFor
		writes
		general
		twoCells
		otherScript
		lastResort
	)
	main, cjk := f.plain.MainScript(), f.class == classCJKSans || f.class == classCJKSerif
	switch {
	case f.class >= classColor:
		return lastResort + int(f.class)
	case cjk && script != language.Han && script != language.Hangul:
		return twoCells // as its Greek letters and its symbols are drawn
	case cjk && f.plain.Series() == "Noto Sans CJK":
		return listed // It has every language's forms in one design.
	case cjk && f.plain.Writes(script):
		return madeFor
	case f.plain.Writes(script) && f.preference > 0:
		return listed
	case main == script:
		return madeFor
	case f.plain.Writes(script):
		return writes
	case main == 0 || main == language.Latin || f.nameHas("symbol", "math"):
		return general
	}
	return otherScript
}

// script returns the script whose fonts suit the cluster. The kana and the punctuation of East
// Asia count as Han, since one font has them all.
func (c *cluster) script() language.Script {
	script := language.LookupScript(c.base())
	if script != language.Hangul && (isCJK(c.base()) || c.Cells == 2 && !script.Strong() && !isPrivate(c.base())) {
		return language.Han
	}
	return script
}

// followsLetters reports whether the cluster is punctuation or a symbol that several scripts share.
func (c *cluster) followsLetters() bool {
	return language.LookupScript(c.base()) == language.Common && !c.emoji
}

// familyOfLetter returns the family that draws the letter beside a cluster, if that is a fallback.
func (l *library) familyOfLetter(c *cluster) []*family {
	if c.Letter == 0 || !c.followsLetters() {
		return nil
	}
	letter := cluster{Query: Query{Lang: c.Lang, Cells: 1}, runes: []rune{c.Letter}}
	for ch := range l.choices(&letter, order{stepNamed, stepInstalled}) {
		// What a CJK font has of the symbols of one cell is drawn for two.
		if ch.step == stepInstalled && ch.family.class < classColor && (c.Cells == 2 || ch.family.class < classCJKSans) {
			return []*family{ch.family}
		}
		break
	}
	return nil
}
