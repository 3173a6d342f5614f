package dabbrev

import (
	"bytes"

	"gxterm/internal/input/binding"
	"gxterm/internal/sys/notice"
	"gxterm/internal/unicode/width"
	"gxterm/resources"
	"gxterm/term"
)

// Completer is dabbrev-expand.
type Completer struct {
	needs     Needs
	expansion *Expansion // nil once anything else has been typed
}

type Needs struct {
	Term     *term.Terminal
	TypeText func([]byte)
	Status   notice.Board
}

func New(needs Needs, actions *binding.Actions) *Completer {
	c := &Completer{needs: needs}
	actions.Do(resources.ActionDabbrevExpand, c.expand)
	return c
}

func (c *Completer) Forget() { c.expansion = nil }

func (c *Completer) expand() {
	expansion := c.expansion
	if expansion == nil {
		expansion = Begin(c.needs.Term)
	}
	if erase, add, ok := expansion.Next(); ok {
		c.needs.TypeText(append(c.backspaces(erase), add...))
	} else {
		c.needs.Status.Beep()
	}
	c.expansion = expansion // Typing the completion has called Forget, but the next press must go on from it.
}

// backspaces returns the keys that erase text. Line editors erase a character with its marks.
func (c *Completer) backspaces(text string) []byte {
	key, count := byte(0x7f), 0
	if c.needs.Term.Modes().BackarrowSendsBS {
		key = '\b'
	}
	for _, r := range text {
		count += min(width.Of(r), 1)
	}
	return bytes.Repeat([]byte{key}, count)
}
