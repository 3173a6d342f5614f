package xim

import (
	"bytes"
	"image"
	"slices"
	"strings"
	"testing"

	"github.com/jezek/xgb/xproto"
	"pgregory.net/rapid"

	"gxterm/internal/unicode/keysym"
)

const testIM, testIC = 7, 9

// dialogue is a session whose server is the test.
type dialogue struct {
	*session
	sent    [][]byte
	typed   string // keys, whose keycodes are letters, and commits
	repeats int
}

// handshake is what a server says to a new client.
func handshake(encoding uint16) [][]byte {
	names := func(list ...string) (p packet) {
		for id, name := range list {
			p = append(p.u16(uint16(id), 0, uint16(len(name))), name...).pad()
		}
		return p
	}
	im, ic := names("queryInputStyle"), names("inputStyle", "clientWindow", "preeditAttributes", "spotLocation")
	open := append(append(newPacket(opOpenReply, testIM, uint16(len(im))), im...).u16(uint16(len(ic)), 0), ic...)
	return [][]byte{
		newPacket(opConnectReply, 1, 0).finish(),
		open.finish(),
		newPacket(opEncodingReply, testIM, 0, encoding, 0).finish(),
		newPacket(opGetIMValuesReply, testIM, 16).attribute(0, packet{}.u16(2, 0).u32(0x404, 0x402)).finish(),
		fromServer(opCreateICReply).finish(),
	}
}

func fromServer(op opcode) packet { return newPacket(op, testIM, testIC) }

func letter(c byte) Key {
	return Key{Event: xproto.KeyPressEvent{Detail: xproto.Keycode(c)}, Sym: keysym.Keysym(c)}
}

func giveBack(c byte) packet {
	return append(fromServer(opForwardEvent).u32(0), letter(c).Event.Bytes()...)
}

func commit(text string) packet {
	return append(fromServer(opCommit).u16(3, uint16(len(text))), text...)
}

func draw(caret, first, length uint32, text string, feedback ...uint32) packet {
	p := fromServer(opPreeditDraw).u32(caret, first, length, 0).u16(uint16(len(text)))
	return append(p, text...).pad().u16(uint16(4*len(feedback)), 0).u32(feedback...)
}

func newDialogue(packets [][]byte) *dialogue {
	d := &dialogue{}
	d.session = newSession(&Options{
		Key: func(k Key) {
			d.typed += string(rune(k.Event.Detail))
			if k.Repeat {
				d.repeats++
			}
		},
		Commit:  func(text string, _ keysym.Keysym) { d.typed += text },
		Preedit: func(Preedit) {},
	}, func(p []byte) { d.sent = append(d.sent, p) })
	for _, p := range packets {
		if err := d.receive(p); err != nil {
			panic(err)
		}
	}
	d.sent = nil
	return d
}

func (d *dialogue) hear(t rapid.TB, packets ...packet) {
	t.Helper()
	for _, p := range packets {
		if err := d.receive(p.finish()); err != nil {
			t.Fatal(err)
		}
	}
}

func (d *dialogue) expectSent(t *testing.T, want ...opcode) {
	t.Helper()
	var got []opcode
	for _, p := range d.sent {
		got = append(got, opcode(p[0]))
	}
	if d.sent = nil; !slices.Equal(got, want) {
		t.Fatalf("sent packets %v, want %v", got, want)
	}
}

func TestCommitInEachEncoding(t *testing.T) {
	for text, encoding := range map[string]uint16{"\x1b$(BF|K\\": 0, "\x1b%G日本\x1b%@": 0xffff, "日本": 1} {
		d := newDialogue(handshake(encoding))
		if d.hear(t, commit(text)); d.typed != "日本" {
			t.Errorf("%q gave %q", text, d.typed)
		}
		d.expectSent(t, opSyncReply)
	}
}

func TestNoKeyIsLostOrReorderedWhenTheServerStops(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := newDialogue(handshake(1))
		want, read := "", 0
		for _, action := range rapid.SliceOf(rapid.IntRange(0, 4)).Draw(t, "actions") {
			if action < 3 {
				key := letter('a' + byte(len(want)%26))
				key.Release = action == 0 // The server wants no releases.
				want += string(rune(key.Event.Detail))
				d.keys.add(key)
				continue
			}
			if read == len(d.sent) {
				continue
			}
			switch p := d.sent[read]; opcode(p[0]) {
			case opForwardEvent:
				d.hear(t, giveBack(p[13]))
			case opGetICValues:
				d.hear(t, fromServer(opGetICValuesReply))
			}
			read++
		}
		if d.end(); d.typed != want {
			t.Fatalf("typed %q, want %q", d.typed, want)
		}
	})
}

func TestUsedKeyIsNotTypedAgain(t *testing.T) {
	d := newDialogue(handshake(1))
	d.keys.add(letter('a'))
	d.keys.add(letter('b'))
	d.hear(t, commit("あ"), fromServer(opGetICValuesReply))
	if d.end(); d.typed != "あb" {
		t.Errorf("typed %q", d.typed)
	}
}

func TestUrgentKeysPassAPausedServerOnce(t *testing.T) {
	d := newDialogue(handshake(1))
	for _, c := range []byte("Ca.Db") {
		d.keys.add(letter(c))
	}
	if d.keys.expedite(func(k Key) bool { return k.Sym == 'C' || k.Sym == 'D' }); d.typed != "CD" {
		t.Fatalf("typed %q during the pause", d.typed)
	}
	for _, c := range []byte("Ca.b") {
		d.hear(t, giveBack(c), fromServer(opGetICValuesReply))
	}
	if d.typed != "CDa.b" || d.keys.waiting() {
		t.Errorf("typed %q", d.typed)
	}
}

func TestLocaleIsNamedAsTheServerListsIt(t *testing.T) {
	for _, c := range [][3]string{
		{"ja_JP.UTF-8", "@locale=ja_JP.EUC-JP,ja_JP,ja_JP.UTF-8", "ja_JP.UTF-8"},
		{"ja_JP.utf8", "@locale=ja,ja_JP.UTF-8\x00", "ja_JP.UTF-8"},
		{"ja_JP.EUC-JP", "@locale=ja,ja_JP.EUC-JP", "ja_JP.EUC-JP"},
		{"de_DE.UTF-8@euro", "@locale=de,de_DE", "de_DE"},
		{"ko_KR.UTF-8", "@locale=C,en,ko", "ko"},
		{"C.UTF-8", "@locale=C,en,ko", "en"},
		{"fi_FI.UTF-8", "@locale=zh_CN.GBK,zh_CN.UTF-8", "zh_CN.UTF-8"},
		{"ja_JP.UTF-8", "", "ja_JP"},
		{"", "", "en_US"},
	} {
		if got := chooseLocale(c[0], c[1]); got != c[2] {
			t.Errorf("%q is opened as %q with a server that lists %q, want %q", c[0], got, c[1], c[2])
		}
	}
}

func TestRepeatSurvivesALateReturn(t *testing.T) {
	d := newDialogue(handshake(1))
	key := letter('a')
	key.Repeat = true
	d.keys.add(key)
	if d.hear(t, fromServer(opGetICValuesReply), giveBack('a'), giveBack('b')); d.typed != "ab" || d.repeats != 1 {
		t.Errorf("typed %q with %d repeats", d.typed, d.repeats)
	}
}

func TestTriggerKeysSwitchForwarding(t *testing.T) {
	d := newDialogue(handshake(1))
	d.hear(t, newPacket(opRegisterTriggerKeys, testIM, 0).u32(12, '+', 0, 0, 12, '-', 0, 0))
	for _, c := range []byte("a+b-c") {
		d.keys.add(letter(c))
	}
	d.expectSent(t, opTriggerNotify)
	d.hear(t, fromServer(opSetEventMask).u32(xproto.EventMaskKeyPress, 0), fromServer(opTriggerNotifyReply))
	d.expectSent(t, opForwardEvent, opGetICValues)
	d.hear(t, commit("B"), fromServer(opGetICValuesReply))
	d.expectSent(t, opSyncReply, opTriggerNotify)
	d.hear(t, fromServer(opSetEventMask).u32(0, 0), fromServer(opTriggerNotifyReply))
	if d.typed != "aBc" {
		t.Errorf("typed %q", d.typed)
	}
}

func TestOnlyTheLatestSpotWaits(t *testing.T) {
	d := newDialogue(handshake(1))
	d.setSpot(image.Pt(1, 1))
	d.expectSent(t)
	d.setFocus(true)
	d.expectSent(t, opSetICFocus, opSetICValues)
	d.setSpot(image.Pt(2, 2))
	d.setSpot(image.Pt(3, 4))
	if d.hear(t, fromServer(opSetICValuesReply)); len(d.sent) != 1 || !bytes.HasSuffix(d.sent[0], []byte{3, 0, 4, 0}) {
		t.Errorf("sent %v", d.sent)
	}
}

func TestPreeditEditing(t *testing.T) {
	d := newDialogue(handshake(1))
	for _, c := range []struct {
		packet packet
		want   string // with the caret, and a star after each reversed character
	}{
		{draw(3, 0, 0, "にほん", 2, 2, 2), "にほん|"},
		{draw(1, 0, 2, "日", 1), "日*|ん"},
		{draw(1, 1, 1, "", 1), "日*|ん*"},
		{fromServer(opPreeditCaret).u32(0, 1, 0), "|日*ん*"},
		{fromServer(opPreeditCaret).u32(50, 10, 0), "日*ん*|"},
		{draw(9, 1, 99, ""), "日*|"},
		{draw(0, 0, 1, "", 0), "|"},
		{draw(1, 5, 5, "x"), "x|"},
		{fromServer(opPreeditDone), "|"},
	} {
		d.hear(t, c.packet)
		var parts []string
		for _, char := range d.preedit.Text {
			parts = append(parts, string(char.Rune)+strings.Repeat("*", int(char.Feedback&Reverse)))
		}
		if got := strings.Join(slices.Insert(parts, d.preedit.Caret, "|"), ""); got != c.want {
			t.Fatalf("the preedit is %q, want %q", got, c.want)
		}
	}
	if d.receive(draw(0, 0, 0, strings.Repeat("x", maxPreedit+1)).finish()) == nil {
		t.Error("an endless preedit was accepted")
	}
}

func TestMalformedPacketsAreErrors(t *testing.T) {
	for name, data := range map[string][]byte{
		"empty":            {},
		"unknown type":     newPacket(200).finish(),
		"body missing":     {byte(opCommit), 0, 9, 0},
		"text too long":    fromServer(opCommit).u16(2, 500).finish(),
		"event cut short":  giveBack('a')[:24].finish(),
		"half a trigger":   newPacket(opRegisterTriggerKeys, 0, 0).u32(4, 1, 0).finish(),
		"enormous trigger": newPacket(opRegisterTriggerKeys, 0, 0).u32(0xffffffff).finish(),
	} {
		if d := newDialogue(handshake(0)); d.receive(data) == nil || d.typed != "" {
			t.Errorf("%s: accepted, and typed %q", name, d.typed)
		}
	}
}

func TestServerNames(t *testing.T) {
	for _, c := range [][3]string{
		{"", "", ""}, {"", "@im=fcitx", "fcitx"}, {"", "@x=y@im=ibus@z=1", "ibus"}, {"", "@im=none", ""},
		{"uim, ibus", "@im=fcitx", "uim ibus"}, {"@im=ibus", "", "ibus"}, {"local", "@im=fcitx", ""},
	} {
		if got := strings.Join(ServerNames(c[0], c[1]), " "); got != c[2] {
			t.Errorf("ServerNames(%q, %q) = %q, want %q", c[0], c[1], got, c[2])
		}
	}
}

// FuzzServerPackets feeds a stream of packets to a session at each stage of the handshake.
func FuzzServerPackets(f *testing.F) {
	f.Add(uint8(0), bytes.Join(handshake(0), nil))
	for _, p := range []packet{
		giveBack('a'), commit("\x1b$(BF|"), draw(1, 0, 0, "ab", 1, 2), fromServer(opPreeditCaret).u32(1, 10, 0),
		fromServer(opError).u32(0, 0), newPacket(opRegisterTriggerKeys, 0, 0).u32(12, 'a', 0, 0, 0),
	} {
		f.Add(uint8(5), slices.Concat(p.finish(), p.finish(), fromServer(opGetICValuesReply).finish()))
	}
	f.Fuzz(func(t *testing.T, stage uint8, stream []byte) {
		d := newDialogue(handshake(0)[:stage%6])
		for d.receive(stream) == nil {
			stream = stream[headerSize+4*int(order.Uint16(stream[2:])):]
			if d.ready() {
				d.keys.add(letter('a'))
			}
			if p := d.preedit; p.Caret < 0 || p.Caret > len(p.Text) || len(p.Text) > maxPreedit {
				t.Fatalf("caret %d in a preedit of %d", p.Caret, len(p.Text))
			}
		}
		if d.end(); d.keys.waiting() {
			t.Fatal("keys were left behind")
		}
		for _, p := range d.sent {
			if len(p) != headerSize+4*int(order.Uint16(p[2:])) {
				t.Fatalf("sent a packet with the wrong length: %v", p)
			}
		}
	})
}
