package links

import (
	"bytes"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"

	"gxterm/term"
)

const (
	// hintReach is how many lines away from a path a tool may have named its directory.
	hintReach = 5000
	// tallestPrompt is how many lines of a prompt are searched for its command.
	tallestPrompt = 4
)

var (
	// make and ninja say so when they change directory. make's quotes vary with the locale.
	changeOfDirectory = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile("^\\S+: (Entering|Leaving) directory ['`‘](.+)['’] *$")
	})
	// A shell reports its directory only at the next prompt, which is too late for "cd src && make".
	leadingCd = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?:^|[\s(])(?:cd|pushd) +(?:'([^']+)'|"([^"]+)"|([^\s;&]+)) *(?:&&|;) *\S`)
	})
	// go test gives only the base name of a file, and its package below.
	testedPackage = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(?:FAIL|ok)\s+(\S+)\s+[\d(]`) })
)

// Hints returns, for each link, the directories in which the output around it says that its
// file is, the likeliest first. A relative one starts from where the command was run.
// The links must be in reading order.
func (f *Finder) Hints(found []Link) [][]string {
	hints := make([][]string, len(found))
	if len(found) == 0 {
		return hints
	}
	t := f.Terminal
	var (
		entered []string // by the build
		changed string   // by the command line
		typed   int      // how many more lines may be the command line
	)
	n := t.NearestLine(found[0].Cells.Start.Line - hintReach)
	for i, link := range found {
		for ; n <= link.Cells.Start.Line; n = f.logical.Last + 1 {
			if marks := t.LineInfo(n).Marks; marks&term.MarkPrompt != 0 {
				entered, changed, typed = nil, "", tallestPrompt
			} else if marks&term.MarkOutput != 0 {
				typed = 0
			}
			f.logical.ReadFrom(t, n, n+hintReach)
			if typed--; typed >= 0 && changed == "" {
				if m := leadingCd().FindSubmatch(f.logical.Text); m != nil {
					changed = string(slices.Concat(m[1:]...))
				}
			}
			entered = follow(entered, f.logical.Text)
		}
		if strings.HasSuffix(link.Target, "_test.go") && !strings.Contains(link.Target, "/") {
			hints[i] = f.packageBelow(link.Cells.End.Line)
		}
		if len(entered) > 0 {
			hints[i] = append(hints[i], entered[len(entered)-1])
		}
		for j, hint := range hints[i] {
			if !path.IsAbs(hint) {
				hints[i][j] = path.Join(changed, hint)
			}
		}
		if changed != "" {
			hints[i] = append(hints[i], changed)
		}
	}
	return hints
}

// follow updates the stack of directories that a build has entered with a line of its output.
func follow(entered []string, line []byte) []string {
	if !bytes.Contains(line, []byte("ing directory ")) {
		return entered
	}
	m := changeOfDirectory().FindSubmatch(line)
	if m == nil {
		return entered
	}
	if string(m[1]) == "Entering" {
		return append(entered, string(m[2]))
	}
	if i := slices.Index(entered, string(m[2])); i >= 0 { // A parallel build leaves them in any order.
		return slices.Delete(entered, i, i+1)
	}
	return entered
}

// packageBelow returns each ending of the import path that go test gives below line n.
// Which of them is the package's directory depends on the module's name.
func (f *Finder) packageBelow(n term.Line) (endings []string) {
	t := f.Terminal
	for last := min(n+hintReach, t.LastLine()); n <= last && t.LineInfo(n).Marks&term.MarkPrompt == 0; n = f.logical.Last + 1 {
		f.logical.ReadFrom(t, n, last)
		if m := testedPackage().FindSubmatch(f.logical.Text); m != nil {
			names := strings.Split(string(m[1]), "/")
			for i := range names {
				endings = append(endings, path.Join(names[i:]...))
			}
			return endings
		}
	}
	return nil
}
