package selection

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/jezek/xgb/xproto"

	"gxterm/langtag"
	"gxterm/test/xtest"
)

func TestFetchTriesTargetsInOrder(t *testing.T) {
	s := xtest.Start(t)
	c, p := New(connect(t, s), Options{PasteTags: true, Timeout: time.Minute}), newPeer(t, s)
	p.own(Primary)
	result := startFetch(t, c, Secondary, Primary)
	p.refuse("_GXTERM_TAGGED_UTF8")
	p.refuse("UTF8_STRING")
	p.refuse("COMPOUND_TEXT")
	p.answer(p.request("STRING"), "STRING", "\xe9")
	wantFetched(t, result, "é")
}

func TestFetchDecodesByType(t *testing.T) {
	s := xtest.Start(t)
	c, p := New(connect(t, s), patient), newPeer(t, s)
	p.own(Primary)
	for _, answer := range []struct{ typ, data, want string }{
		{"STRING", "\xc3\xa9", "Ã©"},
		{"UTF8_STRING", "a\xffb", "a\uFFFDb"},
		{"UTF8_STRING", "a" + hidden + scotland + langtag.Join([]langtag.Run{{Text: "直", Lang: "ja"}}), "a" + scotland + "直"},
		{"UTF8_STRING", "", ""},
		{"COMPOUND_TEXT", "\x1b$(BD>", "直"},
		{"COMPOUND_TEXT", "\x1b%Ga" + hidden + "\x1b%@", "a"},
		{"text/plain", "\xe9", "é"},
		{"text/plain", "é", "é"},
	} {
		result := startFetch(t, c, Primary)
		p.answer(p.request("UTF8_STRING"), answer.typ, answer.data)
		wantFetched(t, result, answer.want)
	}
	result := startFetch(t, c, Primary)
	p.answer(p.request("UTF8_STRING"), "image/png", "\x89PNG")
	if got, err := result(); !errors.Is(err, ErrEmpty) {
		t.Errorf("an image gives %q, %v", got, err)
	}
}

func TestFetchJoinsChunksAndPieces(t *testing.T) {
	s := xtest.Start(t)
	c, p := New(connect(t, s), patient), newPeer(t, s)
	p.own(Primary)
	result := startFetch(t, c, Primary)
	e := p.request("UTF8_STRING")
	p.beginChunks(e, 1)
	p.sendChunks(e, "a\xe7", "\x9b", "\xb4b", "")
	wantFetched(t, result, "a直b")

	result = startFetch(t, c, Primary)
	e = p.request("UTF8_STRING")
	part := strings.Repeat("0123456", 30_001)
	for range 11 {
		xproto.ChangeProperty(p.conn.X, xproto.PropModeAppend, e.Requestor, e.Property, e.Target, 8, uint32(len(part)), []byte(part))
	}
	p.notify(e, e.Property)
	wantFetched(t, result, strings.Repeat(part, 11))
}

func TestLateAnswerIsDrainedAndNeverPasted(t *testing.T) {
	s := xtest.Start(t)
	c, p := New(connect(t, s), Options{Timeout: time.Millisecond}), newPeer(t, s)
	p.own(Primary)
	for _, result := range []func() (string, error){startFetch(t, c, Primary), startFetch(t, c, Primary)} {
		if _, err := result(); !errors.Is(err, ErrTimeout) {
			t.Fatalf("got %v", err)
		}
	}
	c.opts = patient
	result := startFetch(t, c, Primary)
	late, fresh := p.request("UTF8_STRING"), p.request("UTF8_STRING")
	p.beginChunks(late, 4)
	p.sendChunks(late, "la", "te", "")
	p.answer(fresh, "UTF8_STRING", "fresh")
	wantFetched(t, result, "fresh")
}

func TestOwnerThatStopsHalfwayTimesOut(t *testing.T) {
	s := xtest.Start(t)
	c, p := New(connect(t, s), patient), newPeer(t, s)
	p.own(Primary)
	result := startFetch(t, c, Primary, CutBuffer0)
	e := p.request("UTF8_STRING")
	p.beginChunks(e, 8)
	p.sendChunks(e, "half")
	c.opts.Timeout = time.Millisecond
	if got, err := result(); got != "" || !errors.Is(err, ErrTimeout) {
		t.Errorf("got %q, %v", got, err)
	}
	for range 2 * maxReceivers {
		_, _ = startFetch(t, c, Primary)()
	}
	if n := len(c.requestor.receivers); n > maxReceivers {
		t.Errorf("%d windows are kept", n)
	}
}

func TestFetchRefusesTextOverTheLimit(t *testing.T) {
	s := xtest.Start(t)
	c, p := New(connect(t, s), patient), newPeer(t, s)
	p.own(Primary)
	for _, announced := range []uint32{Limit + 1, 1} {
		result := startFetch(t, c, Primary)
		e := p.request("UTF8_STRING")
		p.beginChunks(e, announced)
		p.sendChunks(e, "ab")
		c.requestor.receivers[0].data.size = Limit - 3 // as if nearly all had come before
		p.sendChunks(e, "cd", "")
		if _, err := result(); !errors.Is(err, ErrTooLarge) {
			t.Errorf("with %d bytes announced: %v", announced, err)
		}
		p.awaitProperty(e.Property, xproto.PropertyDelete)
		runUntil(t, c.conn, "the end of the transfer", func() bool { return c.requestor.receivers[0].state == idle })
	}
}

func TestTagPolicy(t *testing.T) {
	s := xtest.Start(t)
	text := []langtag.Run{{Text: "a" + scotland}, {Text: "直", Lang: "ja"}, {Text: "é", Lang: "fr-CA"}}
	tagged := langtag.Join(text)
	owner := New(connect(t, s), patient)
	own(t, owner, Primary, text...)
	wantFetched(t, startFetch(t, owner, Primary), langtag.Strip(tagged))
	wantFetched(t, startFetch(t, New(connect(t, s), patient), Primary), langtag.Strip(tagged))
	wantFetched(t, startFetch(t, New(connect(t, s), Options{PasteTags: true}), Primary), tagged)

	own(t, New(connect(t, s), Options{SelectTags: true}), Primary, text...)
	p := newPeer(t, s)
	if p.convert(Primary, "UTF8_STRING", 0); p.read("UTF8_STRING") != tagged {
		t.Error("SelectTags does not put tags into UTF8_STRING")
	}
}

func TestCutBufferStandsInForADisownedSelection(t *testing.T) {
	s := xtest.Start(t)
	c, other := New(connect(t, s), patient), New(connect(t, s), patient)
	own(t, c, Primary, langtag.Run{Text: "owned"})
	c.Disown(Primary)
	own(t, c, CutBuffer0, langtag.Run{Text: "é直"})
	wantFetched(t, startFetch(t, other, Primary, CutBuffer0), "é#")
	own(t, c, CutBuffer0, langtag.Run{Text: large})
	if got, err := startFetch(t, other, Primary, CutBuffer0)(); !errors.Is(err, ErrEmpty) {
		t.Errorf("after text too long for it, the cut buffer has %.20q, %v", got, err)
	}
}
