package compose

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"gxterm/internal/encoding/charset"
	"gxterm/internal/encoding/textfile"
	"gxterm/langtag"
)

const (
	defaultSystemDir = "/usr/share/X11/locale"
	standardLocale   = "en_US.UTF-8"

	maxFileSize = 8 << 20
	// maxTotalSize and maxFiles bound the work that includes can cause.
	maxTotalSize = 32 << 20
	maxFiles     = 200
	maxWarnings  = 20
)

// source names the files that a table comes from.
type source struct {
	home, systemDir string
	locale          string            // the locale's file, for %L
	user            string            // the user's file, which replaces it, or ""
	encoding        *charset.Encoding // the locale's
}

func findSource(getenv func(string) string) *source {
	s := &source{home: getenv("HOME"), systemDir: defaultSystemDir, user: getenv("XCOMPOSEFILE")}
	if dir, _, _ := strings.Cut(getenv("XLOCALEDIR"), ":"); dir != "" {
		s.systemDir = dir
	}
	locale := cmp.Or(getenv("LC_ALL"), getenv("LC_CTYPE"), getenv("LANG"))
	s.locale = localeFile(s.systemDir, locale)
	s.encoding, _ = charset.FromLocale(locale) // An unknown one counts as UTF-8.
	if own := filepath.Join(s.home, ".XCompose"); s.user == "" && s.home != "" {
		if _, err := os.Lstat(own); err == nil {
			s.user = own
		}
	}
	return s
}

// localeFile looks a locale up in compose.dir. It takes the UTF-8 file whatever
// the locale's encoding, since keys are converted later.
func localeFile(systemDir, locale string) string {
	if end := strings.IndexAny(locale, ".@"); end >= 0 {
		locale = locale[:end]
	}
	index, _ := textfile.Read(filepath.Join(systemDir, "compose.dir"), maxFileSize) // Without it, the standard file serves.
	for line := range strings.Lines(index) {
		if rest, ok := strings.CutSuffix(strings.TrimSpace(line), locale+".UTF-8"); ok {
			if file := strings.TrimRight(rest, " \t"); file != rest && file[0] != '#' {
				return filepath.Join(systemDir, strings.TrimSuffix(file, ":"))
			}
		}
	}
	return filepath.Join(systemDir, standardLocale, "Compose")
}

func (s *source) isStandard() bool {
	return s.user == "" && s.locale == filepath.Join(defaultSystemDir, standardLocale, "Compose")
}

// read loads the first of these that can be read: the user's file, the
// locale's, the built-in accents.
func (s *source) read(warn func(error)) *table {
	l := loader{source: s, table: newTable(), report: warn}
	if s.user != "" {
		err := l.readFile(s.user)
		if err == nil {
			return l.table
		}
		warn(fmt.Errorf("using the locale's Compose file: %w", err))
	}
	l.readLocale()
	return l.table
}

// loader is the state of one reading.
type loader struct {
	*source
	table  *table
	report func(error)

	open                  []string // the chain of includes
	files, size, warnings int
}

func (l *loader) readLocale() {
	if err := l.readFile(l.locale); err != nil {
		l.report(fmt.Errorf("only simple dead keys work without the Compose files of the package libx11-data: %w", err))
		addAccents(l.table)
	}
}

func (l *loader) readFile(path string) error {
	switch l.files++; {
	case slices.Contains(l.open, path):
		return fmt.Errorf("%s includes itself", path)
	case l.files > maxFiles || l.size > maxTotalSize:
		return errors.New("too much is included")
	}
	data, err := textfile.ReadBytes(path, maxFileSize)
	if err != nil {
		return err
	}
	text := l.decode(path, data)
	l.size += len(text)
	l.open = append(l.open, path)
	number := 0
	for line := range strings.Lines(text) {
		number++
		if err := l.readLine(line); err != nil {
			l.warn(fmt.Errorf("%s:%d: %w", path, number, err))
		}
	}
	l.open = l.open[:len(l.open)-1]
	return nil
}

// decode reads a file that is not Unicode in the locale's encoding, as Xlib does.
func (l *loader) decode(path string, data []byte) string {
	if utf8.Valid(data) || bytes.IndexByte(data, 0) >= 0 {
		return textfile.Decode(data)
	}
	if !l.encoding.IsUTF8() {
		return textfile.Decode([]byte(langtag.Strip(string(charset.NewFilter(l.encoding, charset.Options{}).Decode(nil, data)))))
	}
	for i, line := range bytes.Split(data, []byte("\n")) {
		if rule, _, _ := bytes.Cut(line, []byte("#")); !utf8.Valid(rule) {
			l.warn(fmt.Errorf("%s:%d: the text is not UTF-8, and is read as Latin-1", path, i+1))
			break
		}
	}
	return textfile.Decode(data)
}

func (l *loader) warn(err error) {
	switch l.warnings++; {
	case l.warnings <= maxWarnings:
		l.report(err)
	case l.warnings == maxWarnings+1:
		l.report(errors.New("further faults in Compose files are not shown"))
	}
}

func (l *loader) readLine(line string) error {
	p := lineParser{line}
	if p.atEnd() {
		return nil
	}
	if p.skip("include") {
		name, err := p.includeName()
		if err != nil {
			return err
		}
		return l.include(name)
	}
	var buffer [maxSteps]step
	steps, result, err := p.rule(buffer[:0])
	if err == nil {
		l.table.add(steps, result)
	}
	return err
}

func (l *loader) include(name string) error {
	if name == "%L" {
		l.readLocale()
		return nil
	}
	path := strings.NewReplacer("%%", "%", "%H", l.home, "%L", l.locale, "%S", l.systemDir).Replace(name)
	if !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(l.open[len(l.open)-1]), path)
	}
	return l.readFile(filepath.Clean(path))
}
