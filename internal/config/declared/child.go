package declared

// The names of this file's actions.
const (
	ActionSendSignal       = "send-signal"
	ActionSetLogging       = "set-logging"
	ActionSpawnNewTerminal = "spawn-new-terminal"
	ActionReload           = "reload"
	ActionQuit             = "quit"
)

var child = Section{
	Title: "The child",
	Resources: []Resource{
		{"termName", "", Application, "name", "xterm-256color", "The value of TERM."},
		{"loginShell", "", VT100, "boolean", "false", "Start the shell as a login shell."},
		{"hold", "", Application, "boolean", "false", "Keep the window when the child has ended."},
		{"confirmClose", "", Application, "boolean", "false", "Ask before closing the window on a running program. Closing it again answers yes."},
		{"ttyModes", "", Application, "modes", "", "Control characters of the tty, as in: erase ^? intr ^C."},
		{"ptyInitialErase", "", Application, "boolean", "false", "Leave the tty's erase character alone. False sets it to what Backspace sends."},
		{"messages", "", Application, "boolean", "true", "Let other users write to the tty."},
		{"utmpInhibit", "", Application, "boolean", "false", "Do not list the window in who(1). Listing needs the system's utempter helper."},
		{"waitForMap", "", Application, "boolean", "false", "Start the child when the window is shown."},
		{"logging", "", VT100, "boolean", "false", "Copy the child's output to a file."},
		{"logFile", "Logfile", VT100, "file", "", "That file; - is standard output. Without it, a new file in the current directory."},
		{"logInhibit", "", VT100, "boolean", "false", "Never log."},
		{"signalInhibit", "", VT100, "boolean", "false", "The menu sends no signals."},
	},
	Actions: []Action{
		{ActionSendSignal, "SIGNAL", "Send tstp, cont, int, hup, quit, alrm, term or kill to the child."},
		{ActionSetLogging, Toggle, "Switch logging."},
		{ActionSpawnNewTerminal, "", "Open another gxterm in the current directory."},
		{ActionQuit, "", "Close the window."},
	},
}
