package demo

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"gxterm/internal/unicode/width"
	"gxterm/langtag"
)

func TestEachLanguageShowsTheSameCharacters(t *testing.T) {
	var got []langtag.Tag
	runs := langtag.Split(string(Text()))
	for _, run := range runs {
		if run.Text == Han && !slices.Contains(got, run.Lang) {
			got = append(got, run.Lang)
		}
	}
	if want := []langtag.Tag{"ja", "ko", "zh-CN", "zh-TW", "zh-HK"}; !slices.Equal(got, want) {
		t.Errorf("the sample is in %v, want %v", got, want)
	}
	if last := runs[len(runs)-1].Lang; last != "" {
		t.Errorf("the shell would start in language %s", last)
	}
}

func TestThePageFits(t *testing.T) {
	lines := strings.Split(regexp.MustCompile("\x1b\\[[^m]*m").ReplaceAllString(string(Text()), ""), "\r\n")
	if len(lines) > 23 {
		t.Errorf("%d rows", len(lines))
	}
	for _, line := range lines {
		cells := width.String(line)
		if strings.HasPrefix(line, top) || strings.HasPrefix(line, bottom) {
			cells = 2 * width.String(line[len(top):])
		}
		if cells > 78 {
			t.Errorf("too wide: %s", line)
		}
	}
}
