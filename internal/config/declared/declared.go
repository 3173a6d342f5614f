// Package declared declares every option, resource, action and default binding of
// gxterm. The parsers, -help, the man page, the shell completions and the
// reference in docs/ are all driven by these tables.
package declared

import "strings"

// Scope says where in xterm's tree of widgets a resource belongs.
type Scope uint8

// The scopes.
const (
	VT100       Scope = iota // gxterm.vt100.NAME
	Application              // gxterm.NAME
	Either                   // both of those
	Global                   // the name is complete, as in Xft.dpi
)

// Resource declares one resource. A name with dots continues below the scope.
type Resource struct {
	Name    string
	Class   string // empty for the name with its first letter in upper case
	Scope   Scope
	Type    string
	Default string
	Doc     string
}

// ClassName returns the resource's class.
func (r *Resource) ClassName() string {
	if r.Class != "" {
		return r.Class
	}
	return strings.ToUpper(r.Name[:1]) + r.Name[1:]
}

// Section is a topic: its resources and actions that have an effect. In a
// resource's name, N stands for each number of a range and TAG for any language tag.
type Section struct {
	Title     string
	Resources []Resource
	Actions   []Action
}

// Sections lists the topics in the manual's order.
var Sections = []*Section{
	&settings, &languages, &encodings, &scripts, &fonts, &colors, &window, &cursor, &scrolling, &menus,
	&keyboard, &accessibility, &selection, &child, &printing, &emulation, &permissions,
}

// Actions lists the actions of all sections.
func Actions() (all []Action) {
	for _, section := range Sections {
		all = append(all, section.Actions...)
	}
	return all
}

// Toggle is the argument of the actions that switch a setting.
const Toggle = "on|off|toggle"

// Option declares one command-line option.
type Option struct {
	Names    string // spellings without the hyphen, separated by spaces
	Arg      string // the name of its argument, if it has one
	Resource string // the resource that it sets, if any
	Minus    string // without Arg: the value that -name sets
	Plus     string // without Arg: the value that +name sets; empty if there is no such form
	Doc      string
}

// Name returns the option's first spelling.
func (o *Option) Name() string {
	name, _, _ := strings.Cut(o.Names, " ")
	return name
}

// Usage returns the option as a manual shows it: "-/+sb" or "-fg, -foreground COLOR".
func (o *Option) Usage() string {
	sign := "-"
	if o.Plus != "" {
		sign = "-/+"
	}
	usage := sign + strings.ReplaceAll(o.Names, " ", ", "+sign)
	if o.Arg == "" || o.Names == "S" {
		return usage + o.Arg
	}
	return usage + " " + o.Arg
}

// OptionGroup is a group of options under one heading.
type OptionGroup struct {
	Title   string
	Options []Option
}

// Action declares one action of translation tables.
type Action struct {
	Name string
	Args string
	Doc  string
}

// Bindings is a part of the default translations. Name is its keyword in omitTranslation.
type Bindings struct {
	Name  string
	Table string
}
