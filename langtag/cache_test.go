package langtag

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func filler(i int) []byte { return fmt.Appendf(nil, "x-%d", i) }

// full returns a cache with the given tags in slots 1 and up, then fillers.
// Each has ten cells of text.
func full(policy Policy, tags string) *Cache {
	c := &Cache{Policy: policy}
	names := strings.Fields(tags)
	for i := range Slots - 1 {
		name := filler(i)
		if i < len(names) {
			name = []byte(names[i])
		}
		slot, _ := c.Use(name)
		c.Count(slot, 10)
	}
	return c
}

func TestWhatTheSixteenthLanguageEvicts(t *testing.T) {
	for _, c := range []struct {
		name, tags string
		policy     Policy
		prepare    func(*Cache)
		want       Eviction
		wantTo     Tag
	}{
		{name: "the oldest", tags: "ja en-GB en-US", want: Eviction{From: 1}},
		{name: "not one used again", tags: "ja ko", prepare: func(c *Cache) { c.Use([]byte("ja")) }, want: Eviction{From: 2}},
		{name: "variants merge", policy: Smart, tags: "fr en-GB en-US", want: Eviction{2, 3, true}, wantTo: "en"},
		{name: "into the bare language", policy: Smart, tags: "en fr en-GB en-US", want: Eviction{3, 1, false}, wantTo: "en"},
		{name: "Han languages stay", policy: Smart, tags: "ja ko zh-CN zh-TW fr", want: Eviction{From: 5}},
		{name: "much text stays", policy: Smart, tags: "fr de", prepare: func(c *Cache) { c.Count(1, 500) }, want: Eviction{From: 2}},
		{name: "Han languages go last", policy: Smart, want: Eviction{From: 1},
			tags: "ja ko zh yue zh-CN zh-TW zh-HK zh-SG zh-MO zh-Hans zh-Hant ja-JP ko-KR ko-KP lzh"},
	} {
		cache := full(c.policy, c.tags)
		if c.prepare != nil {
			c.prepare(cache)
		}
		slot, got := cache.Use([]byte("it"))
		if got != c.want || slot != got.From || cache.Tag(slot) != "it" || cache.Tag(got.To) != c.wantTo {
			t.Errorf("%s: slot %d, %+v into %q; want %+v into %q", c.name, slot, got, cache.Tag(got.To), c.want, c.wantTo)
		}
	}
}

func TestAMergeCanMakeTheWantedTag(t *testing.T) {
	c := full(Smart, "en-GB en-US")
	if slot, eviction := c.Use([]byte("en")); slot != 2 || eviction != (Eviction{1, 2, true}) {
		t.Errorf("en gets slot %d, with %+v", slot, eviction)
	}
	if slot, eviction := c.Use([]byte("it")); slot != 1 || eviction.From != 0 {
		t.Errorf("the next language gets slot %d, with %+v", slot, eviction)
	}
}

func TestOldTextStopsCounting(t *testing.T) {
	c := full(Smart, "fr")
	c.Count(1, 10_000)
	for i := 100; c.Tag(1) == "fr"; i++ {
		if i > 100_000 {
			t.Fatal("fr is never evicted")
		}
		slot, _ := c.Use(filler(i))
		c.Count(slot, 80)
	}
}

func TestNamesAreBounded(t *testing.T) {
	var c Cache
	for i := range 3 * maxNames {
		if slot, _ := c.Use(filler(i)); c.Tag(slot) != Tag(filler(i)) || len(c.names) > maxNames {
			t.Fatalf("tag %d reads %q, with %d names kept", i, c.Tag(slot), len(c.names))
		}
	}
}

func TestTextNeverTurnsIntoAnotherLanguage(t *testing.T) {
	type cell struct {
		written Tag
		slot    Slot
	}
	languages := rapid.SampledFrom(strings.Fields("ja zh en fr de it pt es nl sv da fi"))
	regions := rapid.SampledFrom([]string{"", "-GB", "-TW", "-Latn-x-aaaaaaaa"})
	rapid.Check(t, func(t *rapid.T) {
		c := Cache{Policy: Policy(rapid.IntRange(0, 1).Draw(t, "policy"))}
		var cells []cell
		for range 80 {
			tag := Tag(languages.Draw(t, "language") + regions.Draw(t, "region"))
			slot, eviction := c.Use([]byte(tag))
			for i := range cells {
				if eviction.From != 0 && cells[i].slot == eviction.From {
					cells[i].slot = eviction.To
				}
			}
			if c.Tag(slot) != tag {
				t.Fatalf("%s got the slot of %q", tag, c.Tag(slot))
			}
			cells = append(cells, cell{tag, slot})
			c.Count(slot, rapid.IntRange(0, 5000).Draw(t, "cells"))
			for _, cell := range cells {
				if now := c.Tag(cell.slot); cell.slot != 0 && now != cell.written && now != cell.written.Language() {
					t.Fatalf("%s turned into %q", cell.written, now)
				}
			}
		}
	})
}
