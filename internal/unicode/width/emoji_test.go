package width

import (
	"os"
	"strconv"
	"strings"
	"testing"
)

// Unicode's list has each emoji with its selector, and without it as "unqualified".
func TestEmojiAreThoseThatUnicodeLists(t *testing.T) {
	list, err := os.ReadFile("/usr/share/unicode/emoji/emoji-test.txt")
	if err != nil {
		t.Fatalf("%v (it is in the package unicode-data)", err)
	}
	count := 0
	for line := range strings.Lines(string(list)) {
		codes, status, ok := strings.Cut(line, ";")
		if !ok || line[0] == '#' {
			continue
		}
		var text []rune
		for code := range strings.FieldsSeq(codes) {
			r, _ := strconv.ParseInt(code, 16, 32)
			text = append(text, rune(r))
		}
		want := len(text) > 1 || !strings.HasPrefix(status, " unqualified")
		if count++; IsEmoji(string(text)) != want {
			t.Errorf("IsEmoji(%U) is %v", text, !want)
		}
	}
	if count < 4000 {
		t.Errorf("the list has only %d emoji", count)
	}
}

func TestTextIsNotEmoji(t *testing.T) {
	for _, text := range []string{"", "a", "1", "a\ufe0f", "漢", "〈", "→", "⌚\ufe0e", "☰", "©\u0301"} {
		if IsEmoji(text) {
			t.Errorf("%+q is taken for an emoji", text)
		}
	}
}
