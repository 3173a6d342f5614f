package link

import (
	"cmp"
	"fmt"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"gxterm/internal/input/paste"
	"gxterm/internal/text/links"
)

// editor is how a program is told to open a file at a place.
type editor struct {
	arguments []string // with the codes of editorCommand
	windowed  bool     // it opens a window of its own, and so needs no terminal
}

// editorNamed knows the editors that take a column, or need no terminal. Any other is given +LINE, as vi is.
func editorNamed(name string) (e editor, known bool) {
	vim, colons := []string{"+call cursor(%l,%c)", "%f"}, []string{"%f:%l:%c"}
	switch name {
	case "vim", "nvim":
		return editor{vim, false}, true
	case "gvim":
		return editor{vim, true}, true
	case "nano":
		return editor{[]string{"+%l,%c", "%f"}, false}, true
	case "emacs", "emacsclient", "kak", "micro":
		return editor{[]string{"+%l:%c", "%f"}, false}, true
	case "hx", "helix":
		return editor{colons, false}, true
	case "gedit", "gnome-text-editor":
		return editor{[]string{"+%l:%c", "%f"}, true}, true
	case "pluma", "xed":
		return editor{[]string{"+%l", "%f"}, true}, true
	case "code", "code-oss", "codium", "cursor":
		return editor{[]string{"--goto", "%f:%l:%c"}, true}, true
	case "subl", "zed", "geany":
		return editor{colons, true}, true
	case "kate", "kwrite", "mousepad", "idea":
		return editor{[]string{"--line", "%l", "--column", "%c", "%f"}, true}, true
	}
	return editor{arguments: []string{"+%l", "%f"}}, name == "vi"
}

// editorCommand returns the command that opens a file at a place, and whether it needs a terminal.
// The file's name must be absolute, so that no editor takes it for an option.
func editorCommand(configured string, getenv func(string) string, file string, at links.Place) (argv []string, inTerminal bool, err error) {
	words, err := paste.Words(cmp.Or(configured, getenv("VISUAL"), getenv("EDITOR"), systemEditor()))
	if err != nil {
		return nil, false, fmt.Errorf("the editor: %w", err)
	}
	e, known := editorFor(words)
	format := words
	switch hasCode := func(code string) bool { return strings.Contains(configured, code) }; {
	case hasCode("%f"):
	case hasCode("%l"), configured != "" && !known:
		format = append(format, "%f")
	default:
		format = append(format, e.arguments...)
	}
	codes := strings.NewReplacer("%%", "%", "%f", file, "%l", strconv.Itoa(max(at.Line, 1)), "%c", strconv.Itoa(max(at.Column, 1)))
	for _, word := range format {
		argv = append(argv, codes.Replace(word))
	}
	// An unknown program in $EDITOR expects a terminal. One in editorCommand is run as it stands.
	return argv, !e.windowed && (known || configured == ""), nil
}

// systemEditor is Debian's link to the editor of the administrator's choice, or else vi.
func systemEditor() string {
	if _, err := exec.LookPath("editor"); err == nil {
		return "editor"
	}
	return "vi"
}

// editorFor looks at a command's name, at the file that the name leads to, and at its options.
func editorFor(words []string) (e editor, known bool) {
	name := filepath.Base(words[0])
	target := name
	if path, err := exec.LookPath(words[0]); err == nil {
		if path, err = filepath.EvalSymlinks(path); err == nil {
			target = filepath.Base(path) // such as vim.basic or emacs-gtk
		}
	}
	if e, known = editorNamed(name); !known && !strings.HasSuffix(target, ".tiny") { // Vim's tiny build has no functions.
		name, _, _ = strings.Cut(strings.ReplaceAll(target, "-", "."), ".")
		e, known = editorNamed(name)
	}
	has := func(options ...string) bool {
		return slices.ContainsFunc(words[1:], func(word string) bool { return slices.Contains(options, word) })
	}
	switch name {
	case "emacs":
		e.windowed = (strings.HasSuffix(target, "gtk") || strings.HasSuffix(target, "lucid")) && !has("-nw", "--no-window-system")
	case "emacsclient":
		e.windowed = has("-c", "--create-frame", "-n", "--no-wait", "-r", "--reuse-frame") && !has("-t", "-nw", "--tty")
	}
	return e, known
}
