// Package charset is the filter between a program that speaks a legacy
// encoding and a terminal that speaks UTF-8.
//
// On output it turns the encoding, and any ISO 2022 designations in it, into
// UTF-8 with language tags. On input it encodes keys and pastes. For UTF-8
// there is no filter, and no table is built before it is used.
package charset

//go:generate go run gen.go

import (
	"fmt"
	"slices"
	"strings"

	"gxterm/langtag"
)

// UTF8 is the encoding that needs no filter.
func UTF8() *Encoding { return &encodings[0] }

// Name gives the encoding's usual name, which iconv and Lookup accept.
func (e *Encoding) Name() string { return e.name }

// IsUTF8 reports whether the encoding is UTF-8.
func (e *Encoding) IsUTF8() bool { return e.form == formUTF8 }

// Lang gives the language that the encoding implies, or "".
func (e *Encoding) Lang() langtag.Tag {
	if e.form == formISO2022 && len(e.repertoire) > 0 {
		return e.repertoire[0].set.lang()
	}
	return e.double.Lang()
}

// Names lists every encoding once, UTF-8 first.
func Names() []string {
	names := make([]string, len(encodings))
	for i := range encodings {
		names[i] = encodings[i].name
	}
	return names
}

// Find gives the encoding with any name that iconv or a locale has for it,
// ignoring case and punctuation.
func Find(name string) (*Encoding, bool) {
	key := nameKey(name)
	for i := range encodings {
		if slices.Contains(encodings[i].keys(), key) {
			return &encodings[i], true
		}
	}
	return nil, false
}

// Lookup is Find for a name that the user gave: its error lists near names.
func Lookup(name string) (*Encoding, error) {
	if enc, ok := Find(name); ok {
		return enc, nil
	}
	return nil, fmt.Errorf("unknown encoding %q; the nearest names are %s", name, strings.Join(nearNames(nameKey(name)), ", "))
}

// FromLocale gives the encoding of a locale such as ja_JP.eucJP or de_DE@euro.
// C, POSIX and the empty name count as UTF-8, of which ASCII is a part. With
// an error, which is for an unknown codeset, the result is UTF-8 too.
func FromLocale(locale string) (*Encoding, error) {
	_, codeset, _ := strings.Cut(locale, ".")
	codeset, _, _ = strings.Cut(codeset, "@")
	if codeset == "" {
		for _, d := range &localeDefaults {
			if strings.Contains(d.locales, " "+locale+" ") {
				return Lookup(d.encoding)
			}
		}
		return UTF8(), nil
	}
	enc, err := Lookup(codeset)
	if err != nil {
		return UTF8(), fmt.Errorf("locale %s: %w", locale, err)
	}
	return enc, nil
}

func (e *Encoding) keys() []string {
	return append(strings.Fields(e.aliases), nameKey(e.name))
}

// nameKey reduces a name to lower-case letters and digits, without the year
// of ISO_8859-1:1987 or iconv's //TRANSLIT, and with cp for its synonyms.
func nameKey(name string) string {
	if i := strings.IndexAny(name, ":/"); i >= 0 {
		name = name[:i]
	}
	key := strings.Map(func(r rune) rune {
		if r >= 'a' && r <= 'z' || r >= '0' && r <= '9' {
			return r
		}
		return -1
	}, strings.ToLower(name))
	key = strings.TrimPrefix(key, "cs")
	for _, vendor := range [...]string{"windows", "win", "microsoftcp", "mscp", "ms", "ibm"} {
		if number, ok := strings.CutPrefix(key, vendor); ok && number != "" && number[0] <= '9' {
			return "cp" + number
		}
	}
	if strings.HasPrefix(key, "8859") {
		return "iso" + key
	}
	return key
}

// nearNames gives the names of the four encodings that are closest to key.
func nearNames(key string) []string {
	key = key[:min(len(key), 40)]
	distance := map[string]int{}
	for i := range encodings {
		best := editDistance(key, nameKey(encodings[i].name))
		for _, alias := range encodings[i].keys() {
			best = min(best, editDistance(key, alias))
			if key != "" && strings.HasPrefix(alias, key) {
				best = 0
			}
		}
		distance[encodings[i].name] = best
	}
	names := Names()
	slices.SortStableFunc(names, func(a, b string) int { return distance[a] - distance[b] })
	return names[:4]
}

// editDistance is Levenshtein's.
func editDistance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0] = i + 1
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
