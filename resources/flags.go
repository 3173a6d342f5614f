package resources

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"gxterm/internal/config/declared"
)

// flag is one spelling of an option.
type flag struct {
	sign     byte
	name     string
	option   *declared.Option // nil if there is nothing to do
	value    string           // what a flag without an argument sets
	takesArg bool
	inert    bool
}

func (f flag) spelling() string { return string(f.sign) + f.name }

func allFlags() iter.Seq[flag] {
	return func(yield func(flag) bool) {
		for _, group := range declared.OptionGroups {
			for i := range group.Options {
				o := &group.Options[i]
				takesArg := o.Arg != "" && o.Arg[0] != '['
				for name := range strings.FieldsSeq(o.Names) {
					if !yield(flag{sign: '-', name: name, option: o, value: o.Minus, takesArg: takesArg}) ||
						o.Plus != "" && !yield(flag{sign: '+', name: name, option: o, value: o.Plus}) {
						return
					}
				}
			}
		}
		for _, list := range []string{declared.SatisfiedOptions, declared.InertOptions, declared.InertOptionsWithArg} {
			for word := range strings.FieldsSeq(list) {
				f := flag{sign: word[0], name: word[1:], inert: list != declared.SatisfiedOptions}
				f.takesArg = list == declared.InertOptionsWithArg
				if !yield(f) {
					return
				}
			}
		}
	}
}

// findFlag finds an option by its name or by the start of it.
func findFlag(word string) (flag, error) {
	var longer []flag
	for f := range allFlags() {
		switch {
		case f.sign != word[0] || !strings.HasPrefix(f.name, word[1:]):
		case f.name == word[1:]:
			return f, nil
		case f.option == nil || !slices.ContainsFunc(longer, func(g flag) bool { return g.option == f.option }):
			longer = append(longer, f)
		}
	}
	switch len(longer) {
	case 0:
		if near := nearest(word, spellings(slices.Collect(allFlags())), len(word)); near != "" {
			return flag{}, fmt.Errorf("unknown option %s; did you mean %s? (-help lists the options)", printable(word), near)
		}
		return flag{}, fmt.Errorf("unknown option %s (-help lists the options)", printable(word))
	case 1:
		return longer[0], nil
	}
	return flag{}, fmt.Errorf("ambiguous option %s: it may be %s", word, strings.Join(spellings(longer), ", "))
}

func spellings(flags []flag) []string {
	words := make([]string, len(flags))
	for i, f := range flags {
		words[i] = f.spelling()
	}
	return words
}

// Help returns the text of -help.
func Help() string {
	var b strings.Builder
	b.WriteString("Usage: gxterm [OPTION...] [-e COMMAND [ARG...] | SHELL]\n\n")
	b.WriteString("An option may be cut to any unique start. Its + form does the opposite.\n")
	for _, group := range declared.OptionGroups {
		fmt.Fprintf(&b, "\n%s\n", group.Title)
		for _, o := range group.Options {
			fmt.Fprintf(&b, "  %-28s %s\n", o.Usage(), o.Doc)
		}
	}
	b.WriteString("\nThe other options of xterm are accepted too. See gxterm(1) for resources and bindings.\n")
	return b.String()
}
