// Package notice is how any part of the terminal gets a message to the user.
package notice

import (
	"fmt"
	"os"
)

// Board is how a part tells the user that something has happened, or has not.
type Board interface {
	// Show puts a message on the screen for a moment.
	Show(text string)
	// Announce is for a screen reader alone: it says what the eye would see.
	Announce(text string)
	// Warn is for a failure that the user must learn of wherever they are looking.
	Warn(problem error)
	// Refuse says what was not done, and why.
	Refuse(what string, why error)
	Beep()
}

// Warn reports, on standard error, a problem that the terminal can live with.
func Warn(problem error) { fmt.Fprintf(os.Stderr, "gxterm: %v\n", problem) }
