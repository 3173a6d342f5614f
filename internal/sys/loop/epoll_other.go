//go:build !linux

package loop

func newPoller() (poller, error) { return newSelector() }

// wakeMonitor has nothing to do here, where every system call is an ordinary one and wakes it.
func wakeMonitor() {}
