package toplevel

import (
	"gxterm/internal/ui/status"
	"gxterm/internal/x11/window"
	"gxterm/resources"
)

// Closer closes the window when the user asks, or first makes sure that they mean to.
type Closer struct {
	Cfg     *resources.Process
	Window  *window.Window
	Status  *status.Line
	Running func() string // the program that closing would end, or ""
	Quit    func()

	question string
}

// Close takes a second request as the answer yes, so that the mouse is enough.
func (c *Closer) Close() {
	name := ""
	if c.Cfg.ConfirmClose && (c.question == "" || c.Status.Asking() != c.question) {
		name = c.Running()
	}
	if name == "" {
		c.Quit()
		return
	}
	c.question = "Close the window, and end " + name + "?"
	c.Status.Ask(c.question, c.Quit)
	c.Window.Deiconify() // The request may have come from a task bar.
	c.Window.Raise()
}
