package fontindex

import (
	"encoding/binary"
	"hash/crc32"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"gxterm/internal/font/fontconfig"
	"gxterm/test/xtest"
)

const (
	monoFile = "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf"
	sansFile = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
	cjkFile  = "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc"
)

// home is a user's directory that holds the whole configuration.
type home struct {
	t   *testing.T
	dir string
	// clock gives each change a time of its own, which the file system may not.
	clock time.Time
}

func newHome(t *testing.T) *home {
	h := &home{t: t, dir: t.TempDir(), clock: time.Unix(1e9, 0)}
	t.Setenv("HOME", h.dir)
	t.Setenv("FONTCONFIG_FILE", h.path("etc/fonts.conf"))
	t.Setenv("XDG_DATA_DIRS", h.path("share"))
	for _, name := range []string{"XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME"} {
		t.Setenv(name, "")
	}
	h.write("etc/fonts.conf", `<fontconfig><dir>~/.fonts</dir><dir prefix="xdg">fonts</dir>
		<include ignore_missing="yes">conf.d</include><include ignore_missing="yes" prefix="xdg">fontconfig/fonts.conf</include><include>fonts.conf</include></fontconfig>`)
	h.link(".fonts/mono.ttf", monoFile)
	return h
}

func (h *home) path(name string) string { return filepath.Join(h.dir, name) }

func (h *home) must(err error) {
	h.t.Helper()
	if err != nil {
		h.t.Fatal(err)
	}
}

func (h *home) touch(path string) {
	h.clock = h.clock.Add(time.Second)
	h.must(os.Chtimes(path, h.clock, h.clock))
}

func (h *home) write(name, text string) {
	h.must(os.MkdirAll(filepath.Dir(h.path(name)), 0o700))
	h.must(os.WriteFile(h.path(name), []byte(text), 0o600))
	h.touch(h.path(name))
}

func (h *home) link(name, target string) {
	dir := filepath.Dir(h.path(name))
	h.must(os.MkdirAll(dir, 0o700))
	h.must(os.Symlink(target, h.path(name)))
	h.touch(dir)
}

func (h *home) read(path string) string {
	data, err := os.ReadFile(path)
	h.must(err)
	return string(data)
}

func (h *home) load(scanned bool, faces int) *Installed {
	h.t.Helper()
	c := Load()
	if c.Scanned != scanned || len(c.Entries) != faces {
		h.t.Fatalf("scanned %v and found %d faces, want %v and %d", c.Scanned, len(c.Entries), scanned, faces)
	}
	return c
}

func TestIndexGivesWhatTheScanDid(t *testing.T) {
	h := newHome(t)
	h.link(".local/share/fonts/deep/cjk.TTC", cjkFile)
	h.link(".fonts/loop", h.path(".fonts"))
	h.write(".fonts/bad.otf", "not a font at all")
	h.must(unix.Mkfifo(h.path(".fonts/pipe.ttf"), 0o600))
	h.write("etc/conf.d/1.conf", "<fontconfig><alias><family>A</family><prefer><family>B</family></prefer></alias></fontconfig>")
	scanned, indexed := h.load(true, 11), h.load(false, 11)
	if indexed.Scanned = true; !reflect.DeepEqual(scanned, indexed) || len(indexed.Damaged) != 2 {
		t.Errorf("the index differs from the scan; damaged: %v", indexed.Damaged)
	}
	e := indexed.Named("noto sans cjk sc")[0]
	if e.Index != 2 || e.Forms != China || e.Series() != "Noto Sans CJK" || !e.MayHave('骨') || e.MayHave('ก') {
		t.Errorf("wrong entry: face %d of %s, forms %v", e.Index, e.Path, e.Forms)
	}
}

func TestStaleIndexIsRebuilt(t *testing.T) {
	h := newHome(t)
	h.load(true, 1)
	h.link(".fonts/sans.ttf", sansFile)
	h.load(true, 2)
	h.write("share/fonts/new.ttf", "half a download")
	h.load(true, 2)
	h.write("share/fonts/new.ttf", h.read(monoFile))
	h.load(true, 3)
	h.link("other/sans.ttf", sansFile)
	h.load(false, 3)
	h.write(".config/fontconfig/fonts.conf", "<fontconfig><dir>~/other</dir></fontconfig>")
	c := h.load(true, 4)

	h.write("share/fonts/new.ttf", h.read(sansFile))
	info, err := os.Stat(h.path("share/fonts/new.ttf"))
	h.must(err)
	c.Confirm(&c.Entries[2], info)
	h.load(true, 4)
}

func TestADamagedOrEarlierIndexIsRebuilt(t *testing.T) {
	h := newHome(t)
	const name = ".cache/gxterm/fonts.index"
	h.load(true, 1)
	good := h.read(h.path(name))
	earlier := strings.Replace(good[:len(good)-crc32.Size], indexFormat, "gxterm font index 1", 1)
	earlier = string(binary.BigEndian.AppendUint32([]byte(earlier), crc32.ChecksumIEEE([]byte(earlier))))
	for _, bad := range []string{"", good[:len(good)/2], good[:200] + "\xff" + good[201:], good + "more", earlier} {
		h.write(name, bad)
		h.load(true, 1)
		h.load(false, 1)
	}
}

func TestUnwritableIndexIsDoneWithout(t *testing.T) {
	h := newHome(t)
	h.write(".cache/gxterm/fonts.index/in the way", "")
	h.load(true, 1)
	h.load(true, 1)
	if left, _ := filepath.Glob(h.path(".cache/gxterm/*.tmp")); left != nil {
		t.Errorf("left behind: %v", left)
	}
}

func FuzzIndex(f *testing.F) {
	xtest.OnlyFonts(f, xtest.Powerline, xtest.Terminus)
	sound, k := Load(), codec{}
	sound.Rules, sound.stamps = sound.Rules[:3], sound.stamps[:1]
	sound.transfer(&k)
	f.Add(string(k.out))
	f.Fuzz(func(_ *testing.T, body string) {
		var c Installed
		if !c.decode(body) {
			return
		}
		if m := c.Match(fontconfig.ParseNames("monospace")[0]); m.Entry != nil {
			c.Rules.Font(m.Entry.Pattern(), m.Request)
		}
		for _, e := range c.Entries {
			e.MayHave('a')
			e.Writes(e.MainScript())
		}
	})
}

func TestRegionOfAFace(t *testing.T) {
	const jis, gb, big5 = 1 << 17, 1 << 18, 1 << 20
	for _, c := range []struct {
		family        string
		codePages     uint32
		claims, forms Region
	}{
		{"AR PL UMing HK", jis | big5, HongKong, HongKong},
		{"IPAGothic", jis | 1, Japan, Japan},
		{"Everything", jis | gb, Japan | China, 0},
	} {
		if claims, forms := regions(c.family, c.codePages); claims != c.claims || forms != c.forms {
			t.Errorf("%s claims %b and has the forms of %b", c.family, claims, forms)
		}
	}
}
