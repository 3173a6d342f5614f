package compose

import "gxterm/internal/unicode/keysym"

// nodeID indexes table.nodes. As a link, root means none.
type nodeID uint32

const root nodeID = 0

// step is one key of a sequence. It matches when state&mask == mods.
type step struct {
	sym        keysym.Keysym
	mods, mask uint8
}

type node struct {
	step
	child, sibling nodeID
	// A node with no child ends a sequence, and has its result.
	textStart, textEnd uint32
	resultSym          keysym.Keysym
}

// table is a tree of sequences, without pointers for the collector to scan.
type table struct {
	nodes []node
	text  []byte
}

func newTable() *table { return &table{nodes: make([]node, 1)} }

// add defines a sequence. It replaces any that it equals, extends or is a prefix of.
func (t *table) add(steps []step, result Result) {
	at := root
	for _, s := range steps {
		next := t.nodes[at].child
		for next != root && t.nodes[next].step != s {
			next = t.nodes[next].sibling
		}
		if next == root {
			next = nodeID(len(t.nodes))
			t.nodes = append(t.nodes, node{step: s, sibling: t.nodes[at].child})
			t.nodes[at].child = next
		}
		at = next
	}
	last := &t.nodes[at]
	last.child, last.resultSym, last.textStart = root, result.Sym, uint32(len(t.text))
	t.text = append(t.text, result.Text...)
	last.textEnd = uint32(len(t.text))
}

// follow returns the child of from that a key leads to, or root.
func (t *table) follow(from nodeID, sym keysym.Keysym, state uint16) nodeID {
	at := t.nodes[from].child
	for at != root {
		n := &t.nodes[at]
		if n.sym == sym && uint8(state)&n.mask == n.mods {
			break
		}
		at = n.sibling
	}
	return at
}

func (t *table) result(at nodeID) Result {
	n := &t.nodes[at]
	return Result{string(t.text[n.textStart:n.textEnd]), n.resultSym}
}
