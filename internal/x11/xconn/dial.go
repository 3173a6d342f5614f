package xconn

import (
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"strconv"
	"strings"
	"time"

	"github.com/jezek/xgb"
)

const (
	firstTCPPort   = 6000
	connectTimeout = 20 * time.Second
)

// address is a display name taken apart: [protocol/][host]:number[.screen].
type address struct {
	network string // "unix", "tcp", "tcp4" or "tcp6"; empty for the local socket, or else TCP on localhost
	host    string // for "unix", the socket's path if the name gives one
	number  int
	screen  int
}

func parseDisplay(display string) (address, error) {
	if display == "" {
		return address{}, errors.New("no display: DISPLAY is not set and there is no -display option")
	}
	bad := fmt.Errorf("display %q is not of the form [host]:number[.screen]", display)
	colon := strings.LastIndexByte(display, ':')
	if colon < 0 {
		return address{}, bad
	}
	number, screen, hasScreen := strings.Cut(display[colon+1:], ".")
	if !hasScreen {
		screen = "0"
	}
	n, err1 := strconv.ParseUint(number, 10, 16)
	s, err2 := strconv.ParseUint(screen, 10, 8)
	if err1 != nil || err2 != nil {
		return address{}, bad
	}
	a := address{network: "unix", number: int(n), screen: int(s)}
	host := display[:colon]
	if strings.HasPrefix(host, "/") {
		a.host = host + ":" + number
		return a, nil
	}
	protocol := ""
	if before, after, ok := strings.Cut(host, "/"); ok {
		protocol, host = before, after
	}
	switch protocol {
	case "unix", "local":
		return a, nil
	case "":
		switch host {
		case "":
			a.network = ""
		case "unix":
			return a, nil
		default:
			a.network = "tcp"
		}
	case "tcp":
		a.network = "tcp"
	case "inet":
		a.network = "tcp4"
	case "inet6":
		a.network = "tcp6"
	default:
		return address{}, bad
	}
	a.host = strings.Trim(host, "[]")
	return a, nil
}

func (a address) dial() (net.Conn, error) {
	if a.network == "" {
		socket, err := address{network: "unix", number: a.number}.dial()
		if err == nil {
			return socket, nil
		}
		if socket, tcpErr := (address{network: "tcp", host: "localhost", number: a.number}).dial(); tcpErr == nil {
			return socket, nil
		}
		return nil, err
	}
	if a.network != "unix" {
		return net.DialTimeout(a.network, net.JoinHostPort(a.host, strconv.Itoa(firstTCPPort+a.number)), connectTimeout)
	}
	if a.host != "" {
		return net.Dial("unix", a.host)
	}
	// The abstract socket is the only one that a process with a private /tmp can reach.
	path := "/tmp/.X11-unix/X" + strconv.Itoa(a.number)
	if socket, err := net.Dial("unix", "@"+path); err == nil {
		return socket, nil
	}
	return net.Dial("unix", path)
}

// connect returns an accepted connection and the server's setup reply.
func connect(a address) (net.Conn, []byte, error) {
	socket, err := a.dial()
	if err != nil {
		var cause *os.SyscallError
		if errors.As(err, &cause) {
			err = fmt.Errorf("no X server answers there (%w)", cause.Err)
		}
		return nil, nil, err
	}
	setup, err := handshake(socket, readCookie(socket.RemoteAddr(), a.number))
	if err != nil {
		socket.Close()
		return nil, nil, err
	}
	return socket, setup, nil
}

// handshake is the "Connection Setup" of the X protocol, in little-endian order.
func handshake(socket net.Conn, cookie []byte) ([]byte, error) {
	scheme := ""
	if cookie != nil {
		scheme = magicCookie
	}
	hello := make([]byte, 12+xgb.Pad(len(scheme))+xgb.Pad(len(cookie)))
	hello[0] = 'l'
	xgb.Put16(hello[2:], 11)
	xgb.Put16(hello[6:], uint16(len(scheme)))
	xgb.Put16(hello[8:], uint16(len(cookie)))
	copy(hello[12:], scheme)
	copy(hello[12+xgb.Pad(len(scheme)):], cookie)
	if _, err := socket.Write(hello); err != nil {
		return nil, err
	}
	reply := make([]byte, 8)
	_, err := io.ReadFull(socket, reply)
	if err == nil {
		reply = append(reply, make([]byte, 4*int(xgb.Get16(reply[6:])))...)
		_, err = io.ReadFull(socket, reply[8:])
	}
	if err != nil {
		return nil, fmt.Errorf("the server hung up during the handshake (%w)", err)
	}
	if reply[0] != 1 {
		reason := strings.TrimSpace(strings.TrimRight(string(reply[8:]), "\x00"))
		return nil, fmt.Errorf("the server refused the connection: %q", reason)
	}
	return reply, nil
}
