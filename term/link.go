package term

import "strings"

const (
	maxLinkBytes = 8 << 10 // of one link's parameters and target
	// maxLinkMemory bounds each generation of links. When it is reached, the
	// generation before is forgotten, and its cells are plain text again.
	maxLinkMemory = 4 << 20
	linkOverhead  = 128
)

// Link identifies an OSC 8 hyperlink. Cells of one link have equal values, and zero is none.
type Link uint32

type linkTable struct {
	last    Link
	memory  int             // of the young generation
	known   map[string]Link // the young generation, by the text of the command
	targets generations[Link, string]
}

func (l *linkTable) clear() { *l = linkTable{last: l.last} }

// LinkTarget returns the untrusted URI of l, or "" if it has been forgotten.
func (t *Terminal) LinkTarget(l Link) string { return t.links.targets.get(l) }

// setLink is OSC 8.
func (t *Terminal) setLink(command string) {
	_, target, _ := strings.Cut(command, ";")
	if target == "" || len(command) > maxLinkBytes || printable(target) != target {
		t.pen.ref = 0
		return
	}
	t.pen.ref = uint32(t.links.intern(command, target))
}

func (l *linkTable) intern(command, target string) Link {
	if link, ok := l.known[command]; ok {
		return link
	}
	if l.known == nil || l.memory > maxLinkMemory {
		l.known, l.memory = map[string]Link{}, 0
		l.targets.age()
	}
	l.last = max(l.last+1, 1)
	l.memory += len(command) + linkOverhead
	l.known[command] = l.last
	l.targets.put(l.last, target)
	return l.last
}
