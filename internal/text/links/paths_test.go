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
		"設定は‹/etc/hosts›を参照。‹/etc/hosts›と‹/etc/passwd›に書く",
		"詳しくは‹main.go›と‹lib/a.go›を見る ファイル‹a.txt›が 请看‹./docs/x›文件 ‹/etc/hosts›에서",
		"‹資料の一覧.txt› ‹はじめに.md› ‹文書/a.txt› ‹/tmp/2024年の写真.png› ‹/tmp/PDF資料› ‹/tmp/Aの資料/b›",
		"‹https://example.org›を参照 ‹https://example.org›を参照してa ‹https://a.org›を見てme@ ‹https://a.org›と‹https://b.org›",
		"‹http://localhost›で ‹http://localhost:80›で ‹http://10.0.0.1›に ‹https://a.org›에서 ‹https://a.org›网站 ‹https://a.org›ครับ",
		"‹https://日本語.jp›を ‹https://例え.テスト›を ‹https://例え.テスト:80›で ‹https://пример.рф›を ‹mailto:a@b.org›まで",
		"‹https://jr東日本.jp/› ‹https://www.jr東日本.jp› ‹https://bücher.de/größe› ‹https://a.みんな› ‹https://한국.kr/위키›",
		"‹https://a.org/wiki/日本の歴史› ‹https://a.org/wiki/Go言語› ‹https://a.org/wiki/Unicodeの歴史› ‹https://a.org/?q=東京タワー›",
		"‹https://a.org/docs›を参照 ‹https://a.org/›を参照 ‹https://a.org/x.html›に 詳細は‹https://a.org/docs›にある ‹https://a.org/docs›です。",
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
