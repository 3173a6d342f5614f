package manual

import (
	"fmt"
	"iter"
	"strings"

	"gxterm/internal/config/declared"
	"gxterm/internal/encoding/charset"
)

const generated = "# Generated from internal/config/declared by go generate ./internal/config/manual.\n"

// spellings yields each option under each of its names, with its hyphen.
func spellings() iter.Seq2[string, declared.Option] {
	return func(yield func(string, declared.Option) bool) {
		for _, group := range declared.OptionGroups {
			for _, o := range group.Options {
				for name := range strings.FieldsSeq(o.Names) {
					if name != "S" && !yield("-"+name, o) {
						return
					}
				}
			}
		}
	}
}

// choices returns the words to offer for an option's argument.
func choices(o declared.Option) string {
	const languages = "ja ko zh-CN zh-TW zh-HK"
	switch o.Name() {
	case "lang":
		return languages + " auto"
	case "tag", "explain-fonts":
		return languages
	case "en":
		return strings.Join(charset.Names(), " ")
	case "preset":
		return declared.ModernPreset + " " + declared.NoPreset
	case "theme":
		return strings.Join(declared.ThemeNames(), " ")
	case "charsets":
		return "xterm linux"
	}
	return ""
}

func takesFile(o declared.Option) bool { return strings.Trim(o.Arg, "[]") == "FILE" }

func bashCompletion() string {
	var cases, all strings.Builder
	for name, o := range spellings() {
		all.WriteString(name + " ")
		if o.Plus != "" {
			all.WriteString("+" + name[1:] + " ")
		}
		switch {
		case choices(o) != "":
			fmt.Fprintf(&cases, "\t%s) offer=(-W '%s') ;;\n", name, choices(o))
		case o.Name() == "e":
			fmt.Fprintf(&cases, "\t%s) offer=(-c) ;;\n", name)
		case takesFile(o):
			fmt.Fprintf(&cases, "\t%s) offer=(-f) ;;\n", name)
		}
	}
	return generated + "_gxterm() {\n\tlocal offer=(-f)\n\tcase $3 in\n" + cases.String() +
		"\t*) [[ $2 == [-+]* ]] && offer=(-W '" + strings.TrimSpace(all.String()) + "') ;;\n\tesac\n" +
		"\tmapfile -t COMPREPLY < <(compgen \"${offer[@]}\" -- \"$2\")\n}\ncomplete -o filenames -F _gxterm gxterm\n"
}

func singleQuoted(s string) string { return "'" + strings.ReplaceAll(s, "'", `'\''`) + "'" }

func zshCompletion() string {
	text := "#compdef gxterm\n" + generated + "_arguments"
	for name, o := range spellings() {
		spec := "*" + name
		if o.Plus != "" {
			spec = "*-+" + name[1:]
		}
		spec += "[" + strings.ReplaceAll(o.Doc, ":", `\:`) + "]"
		switch {
		case choices(o) != "":
			spec += ":value:(" + choices(o) + ")"
		case o.Name() == "e":
			spec += ":command: _command_names -e:*::arguments: _normal"
		case takesFile(o):
			spec += ":file:_files"
		case o.Arg != "":
			spec += ":" + strings.ToLower(o.Arg) + ": "
		}
		text += " \\\n\t" + singleQuoted(spec)
	}
	return text + " \\\n\t'*:file:_files'\n"
}

func fishCompletion() string {
	text := generated
	for name, o := range spellings() {
		text += "complete -c gxterm -o " + name[1:] + " -d " + singleQuoted(o.Doc)
		switch {
		case choices(o) != "":
			text += " -x -a " + singleQuoted(choices(o))
		case o.Name() == "e":
			text += " -x -a '(__fish_complete_command)'"
		case o.Arg != "":
			text += " -r"
		}
		text += "\n"
	}
	return text
}
