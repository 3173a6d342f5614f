package selection

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"gxterm/langtag"
	"gxterm/test/xtest"
)

const (
	scotland = "\U0001F3F4\U000E0067\U000E0062\U000E0073\U000E0063\U000E0074\U000E007F"
	hidden   = "\U000E0072\U000E006D\U000E0020\U000E002D\U000E0072\U000E0066\U000E0020\U000E007E" // spells a command
)

var large = strings.Repeat("0123456789 直\n", 60_000)

func words(data string) (items []xproto.Atom) {
	for ; len(data) >= 4; data = data[4:] {
		items = append(items, xproto.Atom(xgb.Get32([]byte(data))))
	}
	return items
}

func TestTargets(t *testing.T) {
	s := xtest.Start(t)
	c, p := New(connect(t, s), patient), newPeer(t, s)
	text := []langtag.Run{{Text: "<é>&" + hidden}, {Text: "直", Lang: "ja"}}
	own(t, c, Primary, text...)
	own(t, c, Secondary, langtag.Run{Text: "é"})
	p.convert(Primary, "TARGETS", 0)
	listed := words(p.take("TARGETS").data)
	for _, want := range []struct {
		name              Name
		target, typ, data string
	}{
		{Primary, "UTF8_STRING", "UTF8_STRING", "<é>&直"},
		{Primary, "text/plain;charset=utf-8", "text/plain;charset=utf-8", "<é>&直"},
		{Primary, "STRING", "STRING", "<\xe9>&#"},
		{Primary, "text/html", "text/html", `<meta charset="utf-8"><pre>&lt;é&gt;&amp;<span lang="ja">直</span></pre>`},
		{Primary, "_GXTERM_TAGGED_UTF8", "_GXTERM_TAGGED_UTF8", langtag.Join([]langtag.Run{{Text: "<é>&"}, text[1]})},
		{Secondary, "COMPOUND_TEXT", "COMPOUND_TEXT", "\xe9"},
		{Secondary, "TEXT", "STRING", "\xe9"},
	} {
		if !slices.Contains(listed, p.conn.Atom(want.target)) || !p.convert(want.name, want.target, 0) {
			t.Errorf("%s is not offered", want.target)
		} else if got := p.take(want.target); got != (value{p.conn.Atom(want.typ), want.data}) {
			t.Errorf("%s is %q of type %d, want %q of type %s", want.target, got.data, got.typ, want.data, want.typ)
		}
	}
	if p.convert(Primary, "TEXT", 0); p.take("TEXT").typ != p.conn.Atom("COMPOUND_TEXT") {
		t.Error("TEXT beyond Latin-1 is not COMPOUND_TEXT")
	}
	if p.convert(Primary, "image/png", 0) {
		t.Error("an unknown target was not refused")
	}
	xproto.ConvertSelection(p.conn.X, p.window, xproto.AtomSecondary, xproto.AtomString, xproto.AtomNone, 0)
	if next[xproto.SelectionNotifyEvent](p, nil).Property != xproto.AtomString || p.take("STRING").data != "\xe9" {
		t.Error("a requestor that names no property did not get the one named as the target")
	}
}

func TestTimestamps(t *testing.T) {
	s := xtest.Start(t)
	var lost []Name
	c, p := New(connect(t, s), Options{Lost: func(name Name) { lost = append(lost, name) }}), newPeer(t, s)
	own(t, c, Primary, langtag.Run{Text: "a"})
	p.convert(Primary, "TIMESTAMP", 0)
	stamp := p.take("TIMESTAMP")
	since := xproto.Timestamp(words(stamp.data)[0])
	if stamp.typ != xproto.AtomInteger || since == 0 {
		t.Fatalf("TIMESTAMP is %v", stamp)
	}
	if p.convert(Primary, "STRING", since-1) || !p.convert(Primary, "STRING", since) {
		t.Error("only a request from before the ownership must be refused")
	}
	p.own(Primary)
	runUntil(t, c.conn, "the loss", func() bool { return len(lost) == 1 })
	if err := c.Own(Primary, []langtag.Run{{Text: "late"}}, since-1); err != nil {
		t.Fatal(err)
	}
	runUntil(t, c.conn, "the failure of a late claim", func() bool { return slices.Equal(lost, []Name{Primary, Primary}) })
}

func TestMultiple(t *testing.T) {
	s := xtest.Start(t)
	c, p := New(connect(t, s), patient), newPeer(t, s)
	own(t, c, Primary, langtag.Run{Text: large})
	a := p.conn.Atom
	if p.convert(Primary, "MULTIPLE", 0) {
		t.Error("MULTIPLE without a list was not refused")
	}
	setWords(p.conn, p.window, a("MULTIPLE"), a("ATOM_PAIR"), a("UTF8_STRING"), a("P1"), a("MULTIPLE"), a("P2"), a("TIMESTAMP"), a("P3"))
	if !p.convert(Primary, "MULTIPLE", 0) {
		t.Fatal("MULTIPLE was refused")
	}
	if got, want := words(p.take("MULTIPLE").data), []xproto.Atom{a("UTF8_STRING"), a("P1"), 0, 0, a("TIMESTAMP"), a("P3")}; !slices.Equal(got, want) {
		t.Errorf("the list is %v, want %v", got, want)
	}
	if p.read("P1") != large || p.take("P3").typ != xproto.AtomInteger {
		t.Error("a pair was not converted")
	}
}

func TestRequestorsAtOnceKeepTheTextTheyAskedFor(t *testing.T) {
	s := xtest.Start(t)
	c := New(connect(t, s), patient)
	own(t, c, Clipboard, langtag.Run{Text: large})
	peers := []*peer{newPeer(t, s), newPeer(t, s), newPeer(t, s)}
	for _, p := range peers {
		if p.convert(Clipboard, "UTF8_STRING", 0); !slices.Equal(words(p.take("UTF8_STRING").data), []xproto.Atom{xproto.Atom(len(large))}) {
			t.Fatal("the transfer does not start with its size")
		}
	}
	own(t, c, Clipboard, langtag.Run{Text: "newer"})
	got := make([]string, len(peers))
	for range len(large)/chunkSize(c.conn) + 2 {
		for i, p := range peers {
			got[i] += p.chunk("UTF8_STRING")
		}
	}
	if !slices.Equal(got, []string{large, large, large}) {
		t.Error("a requestor got other text")
	}
	if sender := c.owner.sender; len(sender.transfers)+len(sender.masks) > 0 {
		t.Error("a finished transfer is remembered")
	}
}

func TestVanishedRequestorTimesOut(t *testing.T) {
	s := xtest.Start(t)
	c, p := New(connect(t, s), patient), newPeer(t, s)
	own(t, c, Primary, langtag.Run{Text: large})
	p.convert(Primary, "UTF8_STRING", 0)
	p.take("UTF8_STRING")
	c.opts.Timeout = time.Millisecond
	p.awaitProperty(p.conn.Atom("UTF8_STRING"), xproto.PropertyNewValue)
	p.conn.Close()
	runUntil(t, c.conn, "the timeout", func() bool {
		return len(c.owner.sender.transfers)+len(c.owner.offers[xproto.AtomPrimary].conversions) == 0
	})
	c.opts = patient
	wantFetched(t, startFetch(t, New(connect(t, s), patient), Primary), large)
}

func TestOwnRefusesTextOverTheLimit(t *testing.T) {
	text := slices.Repeat([]langtag.Run{{Text: large}}, Limit/len(large)+1)
	if err := New(nil, Options{}).Own(Primary, text, 0); !errors.Is(err, ErrTooLarge) {
		t.Errorf("got %v", err)
	}
}

func TestSaveClipboard(t *testing.T) {
	s := xtest.Start(t)
	c, manager := New(connect(t, s), patient), newPeer(t, s)
	calls := 0
	save := func() { c.SaveClipboard(func() { calls++ }) }
	save()
	own(t, c, Clipboard, langtag.Run{Text: large})
	save()
	runUntil(t, c.conn, "the answer that there is no manager", func() bool { return calls == 2 })

	manager.own("CLIPBOARD_MANAGER")
	save()
	request := manager.request("SAVE_TARGETS")
	if !manager.convert(Clipboard, "UTF8_STRING", 0) || manager.read("UTF8_STRING") != large || calls != 2 {
		t.Error("the manager was not served to the end")
	}
	manager.notify(request, request.Property)
	runUntil(t, c.conn, "the manager's answer", func() bool { return calls == 3 })

	c.opts.Timeout = time.Millisecond
	save()
	runUntil(t, c.conn, "the silent manager's timeout", func() bool { return calls == 4 })
}

func TestHTMLKeepsALeadingNewlineAndTheDefaultLanguage(t *testing.T) {
	want := "<meta charset=\"utf-8\"><pre lang=\"ko\">\n\na</pre>"
	if got := toHTML([]langtag.Run{{Text: "\na"}}, "ko"); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
