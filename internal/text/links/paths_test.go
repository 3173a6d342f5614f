package links

import (
	"strings"
	"testing"
)

// In each case the brackets ‹ › enclose what a double click anywhere between
// them takes. Everywhere else there is no URL or path.
func TestAround(t *testing.T) {
	for _, marked := range []string{
		"see ‹/usr/share/doc/a-b_c/x.tar.gz›.",
		"‹~/.config/fish/›, ‹../..› and ‹./run›",
		"(‹https://a.test/b_(c)?d=1&e#f›),",
		"‹git+ssh://git@a.test:22/b.git› ‹mailto:a@b.test›",
		"‹git@a.test:user/repo.git› ‹me@host:/tmp›",
		"‹term/row.go›:12:3: ‹main.go›:7",
		"--prefix=‹/usr/local› PATH=‹/bin›:‹/sbin›",
		`"‹/tmp/a›" '‹.bashrc›' [‹a/b›]`,
		`cp ‹/tmp/My\ File\ \(1\).txt› x`,
		"‹/home/u/文書/写真.png› ‹/文書›",
		"入力/出力を見る 3.14 1/2 12/22/2026 e.g. i.e. a..b / // ... well-known end.",
	} {
		text := strings.NewReplacer("‹", "", "›", "").Replace(marked)
		want := make([]string, len(text))
		for at, rest := 0, marked; strings.Contains(rest, "‹"); {
			before, after, _ := strings.Cut(rest, "‹")
			var link string
			link, rest, _ = strings.Cut(after, "›")
			at += len(before)
			for range len(link) {
				want[at] = link
				at++
			}
		}
		for at := range text {
			if from, to := Around([]byte(text), at); text[from:to] != want[at] {
				t.Errorf("in %q at %d: got %q, want %q", text, at, text[from:to], want[at])
			}
		}
	}
}
