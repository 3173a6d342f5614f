package readers

import (
	"bufio"
	"fmt"
	"html"
	"net"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"gxterm/test/xtest"
)

// Orca is the screen reader, with a speech server that writes down what it is to say.
type Orca struct {
	*xtest.Process

	desktop *Desktop
	mu      sync.Mutex
	said    []Speech
}

// Speech is one request to the speech server.
type Speech struct{ Language, Text string }

// Orca starts Orca, which turns accessibility on.
func (d *Desktop) Orca() *Orca {
	d.t.Helper()
	o, socket := &Orca{desktop: d}, filepath.Join(d.Home, "speech")
	listener, err := net.Listen("unix", socket)
	d.check(err)
	d.t.Cleanup(func() { listener.Close() })
	go func() {
		for {
			conn, err := listener.Accept()
			if err != nil {
				return
			}
			go o.serve(conn)
		}
	}()
	// Orca looks for other Orcas with pgrep. One that the user is listening to is none of its business.
	pgrep := d.WriteFile("orca-bin/pgrep", "#!/bin/sh\n")
	cmd := d.Command("orca", "--disable", "braille")
	cmd.Env = append(cmd.Env, "PATH="+filepath.Dir(pgrep)+":/usr/bin:/bin", "SPEECHD_ADDRESS=unix_socket:"+socket, "LANG=en_US.UTF-8")
	o.Process = d.SpawnCommand(cmd)
	d.waitForStart(o.Process, func() bool { return len(o.Said()) > 0 })
	return o
}

var markup = regexp.MustCompile(`<[^>]*>`)

// serve speaks as much of Speech Dispatcher's protocol, SSIP, as Orca needs.
func (o *Orca) serve(conn net.Conn) {
	defer conn.Close()
	language := ""
	say := func(text string) {
		o.mu.Lock()
		defer o.mu.Unlock()
		o.said = append(o.said, Speech{language, text})
	}
	const queued = "225-1\r\n225 OK\r\n"
	for lines := bufio.NewScanner(conn); lines.Scan(); {
		answer := "200 OK\r\n"
		switch command, rest, _ := strings.Cut(lines.Text(), " "); {
		case command == "SPEAK":
			fmt.Fprint(conn, "230 OK\r\n")
			var text []string
			for lines.Scan() && lines.Text() != "." {
				text = append(text, lines.Text())
			}
			say(html.UnescapeString(markup.ReplaceAllString(strings.Join(text, "\n"), "")))
			answer = queued
		case command == "CHAR", command == "KEY":
			say(rest)
			answer = queued
		case command == "SET" && strings.HasPrefix(rest, "self LANGUAGE "):
			language = strings.TrimPrefix(rest, "self LANGUAGE ")
		case command == "HISTORY", command == "GET":
			answer = "200-1\r\n200 OK\r\n"
		}
		fmt.Fprint(conn, answer)
	}
}

// Said returns the speech that no call of Hear has passed.
func (o *Orca) Said() []Speech {
	o.mu.Lock()
	defer o.mu.Unlock()
	return slices.Clone(o.said)
}

// Hear waits for speech that contains some text, returns it, and passes it and all before it.
func (o *Orca) Hear(text string) (heard Speech) {
	o.desktop.t.Helper()
	o.desktop.Eventually(func() error {
		o.mu.Lock()
		defer o.mu.Unlock()
		i := slices.IndexFunc(o.said, func(s Speech) bool { return strings.Contains(s.Text, text) })
		if i < 0 {
			return fmt.Errorf("no speech has %q: %q", text, o.said)
		}
		heard, o.said = o.said[i], o.said[i+1:]
		return nil
	})
	return heard
}
