package readers

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"

	"gxterm/test/xtest"
)

//go:embed client.py
var clientScript string

// Client is a reader written with pyatspi. It takes the key F9 for itself.
type Client struct {
	*xtest.Process

	desktop *Desktop
	input   io.Writer
	parsed  int // bytes of the process's output
	events  []Event
	answers []string
}

// Event is something that the client was told. The types key:press and key:release are keys.
type Event struct {
	Type          string
	Source        string // the object's role
	First, Second int
	Text          string
}

// Client starts a client, and waits until it listens.
func (d *Desktop) Client() *Client {
	d.t.Helper()
	cmd := d.Command("/usr/bin/python3", d.WriteFile("client.py", clientScript))
	input, err := cmd.StdinPipe()
	d.check(err)
	c := &Client{Process: d.SpawnCommand(cmd), desktop: d, input: input}
	d.waitForStart(c.Process, func() bool { return len(c.Events("ready")) > 0 })
	return c
}

func (c *Client) parse() {
	output := c.Stdout()
	for line := range strings.Lines(output[c.parsed : strings.LastIndexByte(output, '\n')+1]) {
		var e Event
		c.desktop.check(json.Unmarshal([]byte(line), &e))
		if c.parsed += len(line); e.Type == "answer" {
			c.answers = append(c.answers, e.Text)
		} else {
			c.events = append(c.events, e)
		}
	}
}

// Events returns the events since the last Forget whose type starts with a prefix.
func (c *Client) Events(prefix string) []Event {
	c.parse()
	return slices.DeleteFunc(slices.Clone(c.events), func(e Event) bool { return !strings.HasPrefix(e.Type, prefix) })
}

// Forget drops the events so far.
func (c *Client) Forget() {
	c.parse()
	c.events = nil
}

// WaitEvent waits for an event of a type, from an object with a role, whose text contains some text.
func (c *Client) WaitEvent(kind, source, text string) {
	c.desktop.t.Helper()
	c.desktop.Eventually(func() error {
		if !slices.ContainsFunc(c.Events(kind), func(e Event) bool { return e.Source == source && strings.Contains(e.Text, text) }) {
			return fmt.Errorf("no %s from %q with %q in %v", kind, source, text, c.events)
		}
		return nil
	})
}

// Ask returns the value of a Python expression: a string as it is, and anything else as
// JSON. It may call the functions of client.py, such as text() for the terminal's text.
func (c *Client) Ask(expression string) string {
	c.desktop.t.Helper()
	_, err := fmt.Fprintln(c.input, expression)
	c.desktop.check(err)
	c.answers = nil
	c.desktop.WaitFor("the value of "+expression, func() bool {
		c.parse()
		return len(c.answers) > 0
	})
	return c.answers[0]
}

// Expect waits until an expression has a value.
func (c *Client) Expect(expression, want string) {
	c.desktop.t.Helper()
	c.desktop.Eventually(func() error {
		if got := c.Ask(expression); got != want {
			return fmt.Errorf("%s is %q, want %q", expression, got, want)
		}
		return nil
	})
}

// WaitScreen waits until the terminal's text, without its last newlines, is as given.
func (c *Client) WaitScreen(want string) {
	c.desktop.t.Helper()
	c.Expect(`text().getText(0, -1).rstrip("\n")`, want)
}
