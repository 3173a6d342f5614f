// Package shells tests the terminal's core with real shells on a pty. It needs no X server.
package shells
