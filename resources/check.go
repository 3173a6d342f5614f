package resources

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"gxterm/internal/config/declared"
	"gxterm/internal/config/xrm"
)

// Check writes the report of -check-config and reports whether every line is
// valid. If the command line names a file, that takes the place of all sources
// but the options.
func Check(w io.Writer, args *Args, env Environment) bool {
	return CheckWith(w, args, env, func(*Config) []Warning { return nil })
}

// CheckWith is Check with a judge of what the settings name, such as fonts. Each
// warning of unusable makes its resource invalid.
func CheckWith(w io.Writer, args *Args, env Environment, unusable func(*Config) []Warning) bool {
	l := newLoader(args, env)
	l.report = &report{uses: map[*xrm.Entry]*use{}}
	if len(args.Files) > 0 {
		l.readOneFile(args.Files[0])
	} else {
		l.readSources()
		l.checkXresources()
	}
	for _, fault := range unusable(l.config()) {
		l.report.refuse(fault)
	}
	for _, entries := range l.entries {
		for i := range entries {
			l.judge(&entries[i])
		}
	}
	for _, option := range args.inert {
		l.report.add(xrm.Source{Name: option}, noEffect, "gxterm does not have this option of xterm")
	}
	l.report.write(w)
	return !slices.ContainsFunc(l.report.findings, func(f finding) bool { return f.verdict == invalid })
}

// readOneFile reads a file in place of all sources but the options. One that
// has the name of the settings file is read as that.
func (l *loader) readOneFile(path string) {
	if filepath.Base(path) == settingsName {
		l.readOptionLines()
		l.readSettings(path, true)
	} else {
		parsed := l.parseFile(path, true)
		l.add(parsed)
		l.checkForXrdb(parsed.Entries)
		l.readOptionLines()
	}
	l.text("customization")
}

type verdict string

const (
	invalid  verdict = "invalid"
	misspelt verdict = "misspelt"
	noEffect verdict = "no effect"
	warning  verdict = "warning"
)

// report gathers what the loader reads.
type report struct {
	defaults []string // lines for the settings that nobody changed
	settings []string // and for the others
	uses     map[*xrm.Entry]*use
	findings []finding
}

// use is what became of an entry that matches some resource.
type use struct {
	won      bool
	beatenBy string
	faults   []string
	inert    []string
}

type finding struct {
	at      xrm.Source
	verdict verdict
	message string
}

func (r *report) add(at xrm.Source, v verdict, message string) {
	r.findings = append(r.findings, finding{at, v, message})
}

// refuse takes a setting out of those in effect.
func (r *report) refuse(fault Warning) {
	r.settings = slices.DeleteFunc(r.settings, func(line string) bool { return strings.HasPrefix(line, fault.Resource+": ") })
	r.add(xrm.Source{Name: fault.Source}, invalid, fault.Resource+": "+fault.Message)
}

// note records one resource and its candidates, best first.
func (r *report) note(res resource, found []candidate, byPreset bool, validate func(string) error) {
	inEffect := false
	for i, c := range found {
		var err error
		if c.value != "" {
			err = validate(c.value)
		}
		if i == 0 && c.value != "" && err == nil {
			inEffect = true
			r.settings = append(r.settings, settingLine(res.name, c.value, c.source))
		}
		switch u := r.use(c, found[0]); {
		case err != nil && c.entry == nil:
			r.add(xrm.Source{Name: c.source}, invalid, res.name+": "+err.Error())
		case err != nil:
			u.faults = []string{err.Error()}
		}
	}
	switch {
	case inEffect || res.fallback == "":
	case byPreset:
		r.settings = append(r.settings, settingLine(res.name, res.fallback, "preset"))
	default:
		r.defaults = append(r.defaults, settingLine(res.name, res.fallback, "default"))
	}
}

// noteTables follows note for a resource that holds bindings.
func (r *report) noteTables(found []candidate) {
	for _, c := range found {
		t, u := parseTable(c.value), r.uses[c.entry]
		u.inert, u.faults = t.inert, nil
		for _, err := range t.faults {
			u.faults = append(u.faults, err.Error())
		}
	}
}

func (r *report) use(c, best candidate) *use {
	u := cmp.Or(r.uses[c.entry], &use{})
	r.uses[c.entry] = u
	u.won, u.beatenBy = u.won || c == best, best.source
	return u
}

func settingLine(name, value, source string) string {
	lines := strings.Split(strings.TrimSpace(value), "\n")
	text := fmt.Sprintf("%-48s (%s)\n", printable(name)+": "+printable(strings.Join(strings.Fields(lines[0]), " ")), printable(source))
	for _, line := range lines[1:] {
		text += "    " + printable(strings.Join(strings.Fields(line), " ")) + "\n"
	}
	return text
}

// write puts the findings first, then what the user has set, then the defaults.
func (r *report) write(w io.Writer) {
	var b strings.Builder
	slices.SortStableFunc(r.findings, func(a, b finding) int {
		return cmp.Or(cmp.Compare(a.at.Name, b.at.Name), cmp.Compare(a.at.Line, b.at.Line))
	})
	counts := map[verdict]int{}
	for _, f := range r.findings {
		counts[f.verdict]++
		b.WriteString(Warning{f.at.String(), string(f.verdict), f.message}.String() + "\n")
	}
	fmt.Fprintf(&b, "%d invalid, %d misspelt, %d without effect", counts[invalid], counts[misspelt], counts[noEffect])
	if counts[warning] > 0 {
		fmt.Fprintf(&b, ", %d to beware of", counts[warning])
	}
	b.WriteString("\n")
	if len(r.settings) > 0 {
		b.WriteString("\nSettings in effect\n  " + strings.Join(r.settings, "  "))
	}
	b.WriteString("\nDefaults in effect\n  " + strings.Join(r.defaults, "  "))
	fmt.Fprint(w, b.String())
}

// judge reports an entry that is meant for gxterm and does not do its job.
func (l *loader) judge(e *xrm.Entry) {
	say := func(v verdict, message string) { l.report.add(e.Source, v, e.Spec+": "+message) }
	u := l.report.uses[e]
	switch {
	case u == nil:
		if v, message := l.explainUnused(e); v != "" {
			say(v, message)
		}
	case len(u.faults) == 0 && !u.won:
		say(noEffect, "overridden by "+u.beatenBy)
	default:
		for _, fault := range u.faults {
			say(invalid, fault)
		}
		for _, inert := range u.inert {
			say(noEffect, inert)
		}
	}
}

// otherWidgets are parts of xterm that gxterm lacks, or whose resources it reads only in part.
const otherWidgets = "tek4014 Tek4014 tekMenu mainMenu vtMenu fontMenu SimpleMenu SmeBSB SmeLine Sme menubar " +
	"MenuButton form Form scrollbar Scrollbar utf8Fonts Utf8Fonts"

// explainUnused says why an entry sets nothing. The verdict is empty if the entry
// may be meant for another program.
func (l *loader) explainUnused(e *xrm.Entry) (verdict, string) {
	first, last := e.Path[0], e.Last()
	ours := slices.Contains(l.app, first.Name) || first.Loose && e.Mentions("vt100", "VT100")
	if !ours && !first.Loose {
		if near := nearest(first.Name, l.app, 1); near != "" && isSlipFor(first.Name, near) {
			return misspelt, "did you mean " + near + "?"
		}
		return "", ""
	}
	if !ours && len(e.Path) > 1 {
		return "", ""
	}
	inert := declared.InertResources()
	names := slices.DeleteFunc(slices.Concat(l.names, inert), func(n string) bool { return strings.Contains(n, ".") })
	name := strings.ToLower(last[:1]) + last[1:]
	switch {
	case slices.Contains(strings.Fields(declared.SatisfiedResources), name):
		return noEffect, "in gxterm this is always on"
	case slices.Contains(inert, name):
		return noEffect, "gxterm does not have this resource of xterm"
	case e.Mentions(strings.Fields(otherWidgets)...) && len(e.Path) > 1 && !strings.EqualFold(last, "scrollbar"),
		strings.HasSuffix(e.Path[max(len(e.Path)-2, 0)].Name, "Keymap"):
		return noEffect, "gxterm does not use it"
	case slices.Contains(names, name) && ours && name != last && l.known[name] != nil && l.known[name].ClassName() != last:
		return misspelt, "there is no such resource or class; did you mean " + name + "?"
	case slices.Contains(names, name) && ours:
		return noEffect, "the name before " + last + " does not lead to it; write " + l.app[0] + "*" + last
	case ours:
		return misspelt, "there is no such resource" + didYouMean(last, names)
	}
	if near := nearest(last, names, min(2, len(last)/6)); near != "" && near != name {
		return misspelt, "did you mean " + near + "?"
	}
	return "", ""
}

// isSlipFor tells a slip such as Xterm or XTrem from another terminal such as Eterm.
func isSlipFor(word, name string) bool { return strings.EqualFold(word[:1], name[:1]) }
