// Package manual makes the man page, the reference and the shell completions from
// the declarations. `go generate ./internal/config/manual` writes them, and a test keeps them current.
package manual

import (
	"slices"
	"strings"

	"gxterm/internal/config/declared"
)

//go:generate go run gen.go

// Files returns the text of each generated file, by its path in the project.
func Files() map[string]string {
	md, man := new(markdown), new(roff)
	md.WriteString("<!-- Generated from internal/config/declared by go generate ./internal/config/manual. -->\n# Reference\n")
	describe(md)
	man.WriteString(manHead)
	describe(man)
	man.WriteString(manTail)
	return map[string]string{
		"docs/reference.md":         md.String(),
		"packaging/gxterm.1":        man.String(),
		"packaging/completion.bash": bashCompletion(),
		"packaging/completion.zsh":  zshCompletion(),
		"packaging/completion.fish": fishCompletion(),
	}
}

// A page is a format that the reference can be written in.
type page interface {
	heading(text string)
	subheading(text string)
	paragraph(text string)
	verbatim(text string)
	// table takes rows that start with a name and end with its description.
	table(columns []string, rows [][]string)
}

func describe(p page) {
	describeOptions(p)
	describeResources(p)
	describeBindings(p)
	describeInert(p)
}

func describeOptions(p page) {
	p.heading("Options")
	p.paragraph("An option may be cut to any unique start. Its + form does the opposite. Options outrank resources.")
	for _, group := range declared.OptionGroups {
		var rows [][]string
		for _, o := range group.Options {
			rows = append(rows, []string{o.Usage(), o.Resource, o.Doc})
		}
		p.subheading(group.Title)
		p.table([]string{"Option", "Resource", "Meaning"}, rows)
	}
	p.subheading("The other options of xterm")
	p.paragraph("These ask for what gxterm always does:")
	p.verbatim(fill(declared.SatisfiedOptions))
	p.paragraph("These have no effect, and say so:")
	p.verbatim(fill(declared.InertOptions + " " + declared.InertOptionsWithArg))
}

func describeResources(p page) {
	p.heading("Resources")
	p.paragraph("Write gxterm*NAME: VALUE, or XTerm*NAME: VALUE to set it for xterm too. " +
		"In a name, N stands for a number and TAG for a language.")
	for _, section := range declared.Sections {
		var rows [][]string
		for _, r := range section.Resources {
			rows = append(rows, []string{r.Name, r.Type, r.Default, r.Doc})
		}
		p.subheading(section.Title)
		p.table([]string{"Resource", "Type", "Default", "Meaning"}, rows)
	}
}

func describeBindings(p page) {
	p.heading("Bindings")
	p.paragraph("The resource translations changes this table with #override, #augment or #replace. " +
		"The first line that fits an event wins. omitTranslation leaves out the groups that are named on the left.")
	var table strings.Builder
	for _, group := range declared.DefaultBindings {
		name := group.Name
		for line := range strings.SplitSeq(group.Table, "\n") {
			table.WriteString(name + strings.Repeat(" ", 13-len(name)) + line + "\n")
			name = ""
		}
	}
	p.verbatim(table.String())
	var rows [][]string
	for _, a := range declared.Actions() {
		rows = append(rows, []string{a.Name + "(" + a.Args + ")", a.Doc})
	}
	p.subheading("Actions")
	p.table([]string{"Action", "Meaning"}, rows)
}

func describeInert(p page) {
	p.heading("Without effect")
	p.paragraph("These resources and actions of xterm are accepted, and do nothing. gxterm -check-config names those that you use.")
	for _, group := range declared.Inert {
		p.paragraph(group.Reason + ":")
		names := group.Resources
		for action := range strings.FieldsSeq(group.Actions) {
			names += " " + action + "()"
		}
		p.verbatim(fill(names))
	}
}

// fill sets words in lines that fit a man page.
func fill(words string) string {
	var lines []string
	for word := range strings.FieldsSeq(words) {
		if n := len(lines) - 1; n >= 0 && len(lines[n])+len(word) < 70 {
			lines[n] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return strings.Join(lines, "\n") + "\n"
}

type markdown struct{ strings.Builder }

var markdownText = strings.NewReplacer("*", `\*`, "|", `\|`, "<", `\<`, "_", `\_`, "~", `\~`)

func (m *markdown) heading(text string)    { m.WriteString("\n## " + text + "\n") }
func (m *markdown) subheading(text string) { m.WriteString("\n### " + text + "\n") }
func (m *markdown) paragraph(text string)  { m.WriteString("\n" + markdownText.Replace(text) + "\n") }
func (m *markdown) verbatim(text string)   { m.WriteString("\n```\n" + text + "```\n") }

func (m *markdown) table(columns []string, rows [][]string) {
	line := func(cells []string) { m.WriteString("| " + strings.Join(cells, " | ") + " |\n") }
	m.WriteString("\n")
	line(columns)
	line(slices.Repeat([]string{"---"}, len(columns)))
	for _, row := range rows {
		cells := []string{"`" + strings.ReplaceAll(row[0], "|", `\|`) + "`"}
		for _, cell := range row[1:] {
			cells = append(cells, markdownText.Replace(cell))
		}
		line(cells)
	}
}
