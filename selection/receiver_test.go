package selection

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"gxterm/langtag"
)

func TestTagsAreStrippedWhereverThePartsAreCut(t *testing.T) {
	piece := rapid.SampledFrom([]string{"a", "直", "\xe7", "\x80", "\xf3", "\U0001F3F4", "\U000E0001", "\U000E0067\U000E0062\U000E0073\U000E0063\U000E0074", "\U000E007F"})
	rapid.Check(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOf(piece).Draw(t, "text"), "")
		data := received{size: len(text), parts: slices.Collect(slices.Chunk([]byte(text), rapid.IntRange(1, 9).Draw(t, "size")))}
		if got, want := data.joinPlain(), langtag.Strip(text); got != want {
			t.Fatalf("got %+q, want %+q", got, want)
		}
	})
}
