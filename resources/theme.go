package resources

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"gxterm/internal/config/declared"
	"gxterm/internal/config/xrm"
)

// theme holds the values that the resource theme gives to other resources. The zero value has none.
type theme struct {
	name   string
	values map[string]string
	rank   rank
}

// themeDirectory is where themes are found by name, beside the settings file.
func (l *loader) themeDirectory() string {
	if path := settingsPath(l.env.Getenv); path != "" {
		return filepath.Join(filepath.Dir(path), "themes")
	}
	return ""
}

// readTheme loads the theme. It ranks just below the source that names it, so
// that a colour beside it changes it, and a colour in a lower source does not.
func (l *loader) readTheme() {
	l.theme = theme{}
	r, hasContrast := l.resource("theme"), l.isGiven("minimumContrast")
	namer := candidate{rank: fromPreset}
	if found := l.candidates(r); len(found) > 0 {
		namer = found[0]
	}
	t := read(l, r, func(name string) (theme, error) { return l.findTheme(name, namer) })
	if t.name == declared.AutoTheme {
		l.theme = l.fittingTheme()
	} else if t.values != nil {
		// The colours are meant as they are, whatever suited those of a lower source.
		t.values["reverseVideo"], t.rank = "false", namer.rank-1
		l.theme = t
	}
	if hasContrast {
		delete(l.theme.values, "minimumContrast")
	}
}

// findTheme loads a built-in theme, a file of the theme directory, or any other file.
func (l *loader) findTheme(name string, namer candidate) (theme, error) {
	name = unquote(name)
	if known, err := oneOf(declared.ThemeNames()...)(name); err == nil {
		if i := slices.IndexFunc(declared.Themes, func(t declared.Theme) bool { return t.Name == known }); i >= 0 {
			return builtInTheme(declared.Themes[i]), nil
		}
		return theme{name: known}, nil
	}
	path := l.toLocale(name)
	if rest, ok := strings.CutPrefix(path, "~/"); ok {
		path = filepath.Join(l.env.Getenv("HOME"), rest)
	} else if namer.entry != nil && namer.rank == fromSettings && !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(namer.entry.Source.Name), path)
	}
	dir := l.themeDirectory()
	if strings.Contains(name, "/") || dir == "" {
		return l.readThemeFile(name, path)
	}
	names := declared.ThemeNames()
	for _, file := range themeFiles(dir) {
		if names = append(names, themeName(file)); file == l.toLocale(name) || strings.EqualFold(themeName(file), l.toLocale(name)) {
			return l.readThemeFile(name, filepath.Join(dir, file))
		}
	}
	if _, err := os.Stat(path); err == nil {
		return l.readThemeFile(name, path)
	}
	l.files = append(l.files, filepath.Join(dir, name), path) // It may be put there next.
	return theme{}, fmt.Errorf("%.60q is not built in, and not a file in %s%s", name, dir, didYouMean(name, names))
}

// themeFiles lists the files of the theme directory.
func themeFiles(dir string) (files []string) {
	entries, _ := os.ReadDir(dir) // Without the directory there are none.
	for _, e := range entries {
		if name := e.Name(); !e.IsDir() && !strings.HasPrefix(name, ".") && !strings.HasSuffix(name, "~") {
			files = append(files, name)
		}
	}
	return files
}

// themeName is the name of a file without an extension such as .Xresources or .xrdb.
func themeName(file string) string {
	extension := filepath.Ext(file)
	if lower := strings.ToLower(extension); strings.HasPrefix(lower, ".x") || lower == ".theme" {
		return strings.TrimSuffix(file, extension)
	}
	return file
}

func builtInTheme(t declared.Theme) theme {
	values := map[string]string{
		"foreground": t.Foreground, "background": t.Background, "highlightColor": t.Highlight,
		"cursorColor": defaultForeground, "highlightTextColor": t.Foreground, "minimumContrast": t.Contrast,
	}
	for i, color := range strings.Fields(t.Normal + " " + t.Bright) {
		values["color"+strconv.Itoa(i)] = color
	}
	return theme{name: t.Name, values: values}
}

// fittingTheme is the theme auto: the dark or the light one, whichever suits
// the colours that the user has set. It ranks below all of those.
func (l *loader) fittingTheme() theme {
	given := func(name string) (Color, bool) {
		if found := slices.DeleteFunc(l.candidates(l.resource(name)), isFromSystem); len(found) > 0 {
			color, err := parseColor(found[0].value)
			return color, err == nil
		}
		return Color{}, false
	}
	suiting := func(light bool) theme {
		if light {
			return builtInTheme(declared.Themes[1])
		}
		return builtInTheme(declared.Themes[0])
	}
	foreground, hasForeground := given("foreground")
	background, hasBackground := given("background")
	light := hasBackground && background.isLight() || !hasBackground && hasForeground && !foreground.isLight()
	t := suiting(light)
	if reverse := l.candidates(l.resource("reverseVideo")); len(reverse) > 0 {
		if on, _ := parseBool(reverse[0].value); on { // A bad value is reported where it is read.
			plain := t.values
			t = suiting(!light)
			t.values["foreground"], t.values["background"] = plain["foreground"], plain["background"]
		}
	}
	if hasBackground || l.isGiven("highlightColor") || l.isGiven("highlightTextColor") {
		delete(t.values, "highlightColor") // These two might not show beside the user's.
		delete(t.values, "highlightTextColor")
	}
	t.rank = fromPreset
	return t
}

// isLight reports whether black text reads better on the colour than white text.
func (c Color) isLight() bool {
	r, g, b := int(c.R), int(c.G), int(c.B)
	return 21*r*r+72*g*g+7*b*b > 100*117*117
}

// readThemeFile takes the colours from a resource file, and nothing else: a
// file from a collection must not be able to bind a key or name a command.
func (l *loader) readThemeFile(name, path string) (theme, error) {
	l.files = append(l.files, path)
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return theme{}, fmt.Errorf("%s is not a regular file", path)
	}
	parsed, err := xrm.ParseFile(path, l.symbols(), l.textLocale())
	if err != nil {
		return theme{}, err
	}
	l.files = append(l.files, parsed.Included...)
	t, problems := theme{name: name, values: map[string]string{}}, parsed.Problems
	for _, e := range l.entriesOfTheme(parsed.Entries) {
		value, err := l.themeValue(e.Last(), e.Value)
		if err != nil {
			problems = append(problems, xrm.Problem{Source: e.Source, Message: e.Last() + ": " + err.Error()})
		} else if value != "" {
			t.values[e.Last()] = value
		}
	}
	if len(t.values) == 0 {
		return theme{}, fmt.Errorf("%s has no colour resources, such as *background: #102030", path)
	}
	for _, p := range problems {
		w := Warning{Source: p.Source.String(), Message: p.Message}
		if slices.Contains(l.warnings, w) {
			continue
		}
		if l.warnings = append(l.warnings, w); l.report != nil {
			l.report.add(p.Source, invalid, p.Message)
		}
	}
	return t, nil
}

// entriesOfTheme returns the entries that are for a terminal's text, with the
// best for each resource last. Many themes are written for another terminal,
// which is known by its having a palette. Lines for all programs outrank those
// for that terminal, and lines for gxterm outrank both.
func (l *loader) entriesOfTheme(entries []xrm.Entry) []xrm.Entry {
	terminals := map[string]bool{}
	for _, e := range entries {
		if len(e.Path) > 1 && e.Last() == "color1" {
			terminals[e.Path[0].Name] = true
		}
	}
	var others, general, ours []xrm.Entry
	for _, e := range entries {
		path := slices.DeleteFunc(slices.Clone(e.Path), func(c xrm.Component) bool { return strings.EqualFold(c.Name, "vt100") })
		switch {
		case len(path) == 1:
			general = append(general, e)
		case len(path) != 2:
		case slices.Contains(l.app, path[0].Name):
			ours = append(ours, e)
		case terminals[path[0].Name] || strings.HasSuffix(strings.ToLower(path[0].Name), "rxvt"):
			others = append(others, e)
		}
	}
	return slices.Concat(others, general, ours)
}

// themeValue checks a value. It is empty for a resource that a theme cannot set.
func (l *loader) themeValue(name, text string) (string, error) {
	text, _, _ = strings.Cut(text, "!") // Xrm has no comments after a value, but no colour has this character.
	text = strings.TrimSpace(text)
	if number, ok := strings.CutPrefix(name, "color"); ok {
		if _, err := numberIn(0, 255)(number); err == nil {
			name = "colorN"
		}
	}
	var err error
	switch d := l.known[name]; {
	case d == nil || text == "":
		return "", nil
	case d.Type == "colour":
		if opacity, color, ok := strings.Cut(text, "]"); ok && strings.HasPrefix(opacity, "[") { // as rxvt writes it
			text = color
		}
		_, err = parseColor(text)
	case d.ClassName() == "ColorAttrMode":
		_, err = parseBool(text)
	default:
		return "", nil
	}
	return text, err
}
