package app

import (
	"bytes"

	"gxterm/internal/config/declared"
	"gxterm/internal/text/dabbrev"
	"gxterm/internal/unicode/width"
	"gxterm/term"
)

// completer is dabbrev-expand.
type completer struct {
	completerNeeds
	expansion *dabbrev.Expansion // nil once anything else has been typed
}

type completerNeeds struct {
	term     *term.Terminal
	typeText func([]byte)
	status   notices
}

func newCompleter(needs completerNeeds, actions *bindings) *completer {
	c := &completer{completerNeeds: needs}
	actions.do(declared.ActionDabbrevExpand, c.expand)
	return c
}

func (c *completer) forget() { c.expansion = nil }

func (c *completer) expand() {
	expansion := c.expansion
	if expansion == nil {
		expansion = dabbrev.Begin(c.term)
	}
	if erase, add, ok := expansion.Next(); ok {
		c.typeText(append(c.backspaces(erase), add...))
	} else {
		c.status.beep()
	}
	c.expansion = expansion // Its own typing does not end it.
}

// backspaces returns the keys that erase text. Line editors erase a character with its marks.
func (c *completer) backspaces(text string) []byte {
	key, count := byte(0x7f), 0
	if c.term.Modes().BackarrowSendsBS {
		key = '\b'
	}
	for _, r := range text {
		count += min(width.Of(r), 1)
	}
	return bytes.Repeat([]byte{key}, count)
}
