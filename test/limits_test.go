package test

import (
	"os"
	"strings"
	"testing"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/encoding/usermap"
	"gxterm/internal/font/psf"
	"gxterm/test/xtest"
)

// The figures here are those of docs/limits.md.

func TestOversizeFilesAreRefusedByName(t *testing.T) {
	for limit, load := range map[int64]func(string) error{
		32 << 20: func(path string) error { _, err := psf.Load(path); return err },
		1 << 20:  func(path string) error { _, err := usermap.Load(path); return err },
	} {
		path := t.TempDir() + "/big"
		for size, refused := range map[int64]bool{limit: false, limit + 1: true} {
			if err := os.WriteFile(path, nil, 0o600); err != nil || os.Truncate(path, size) != nil {
				t.Fatal("cannot make the file", err)
			}
			err := load(path)
			if got := err != nil && strings.Contains(err.Error(), "larger than") && strings.Contains(err.Error(), path); got != refused {
				t.Errorf("a file of %d bytes gives %v", size, err)
			}
		}
	}
}

func TestAnOversizeCellOrComposeFileIsRefusedAndTheTerminalRuns(t *testing.T) {
	s := xtest.Start(t)
	setLayout(s, "us", "-variant", "intl")
	s.WriteFile(".XCompose", strings.Repeat("#\n", 4<<20+1))
	w := s.Gxterm("-fa", "DejaVu Sans Mono", "-fs", "200")
	w.Key("dead_acute", "e")
	w.Expect("é")
	s.WaitFor("both messages", func() bool {
		return strings.Contains(w.Stderr(), "250 pixels a side") && strings.Contains(w.Stderr(), ".XCompose")
	})
}

func TestKeysThatAClientMakesUpNeedAllowSendEvents(t *testing.T) {
	s := xtest.Start(t)
	for allowed, want := range map[string]string{"false": "x", "true": "cx"} {
		w := s.Gxterm(withResources("allowSendEvents: " + allowed)...)
		press := xproto.KeyPressEvent{Detail: codeC, Root: s.Conn.Screen.Root, Event: w.ID, SameScreen: true}
		xproto.SendEvent(s.Conn.X, false, w.ID, xproto.EventMaskKeyPress, string(press.Bytes()))
		w.Key("x")
		w.Expect(want)
	}
}

func TestTheClipboardFollowsItsTwoResources(t *testing.T) {
	s := xtest.Start(t)
	const ask = "\x1b]52;c;?\a"
	reader := s.Gxterm(withResources("allowClipboardRead: true", "allowClipboardWrite: false", "allowWindowOps: true")...)
	writer := s.Gxterm()
	if got := writer.Query("\x1b]52;c;YQ==\a" + ask); got != "\x1b]52;c;\a" {
		t.Errorf("by default a program reads %q", got)
	}
	s.WaitFor("the text of the one that may write", func() bool {
		reader.Write("\x1b]52;c;Yg==\a" + ask)
		return reader.ReadUntil("\a") == "\x1b]52;c;YQ==\a"
	})
}
