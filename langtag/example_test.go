package langtag_test

import (
	"fmt"

	"gxterm/langtag"
)

// A terminal gives each character the slot of the language in force.
func Example() {
	stream := langtag.Join([]langtag.Run{{Text: "直", Lang: "ja"}, {Text: "直", Lang: "zh-TW"}, {Text: "!"}})

	var (
		scanner langtag.Scanner
		cache   langtag.Cache
		slot    langtag.Slot
	)
	for _, r := range stream {
		switch scanner.Feed(r) {
		case langtag.Language:
			// With over 15 languages, the second result says which cells to move.
			slot, _ = cache.Use(scanner.Bytes())
		case langtag.Cancel:
			slot = 0
		}
		if !langtag.IsTagChar(r) {
			fmt.Printf("%c slot %d %q\n", r, slot, cache.Tag(slot))
		}
	}
	// Output:
	// 直 slot 1 "ja"
	// 直 slot 2 "zh-TW"
	// ! slot 0 ""
}

func ExampleParse() {
	fmt.Println(langtag.Parse("zh_tw.UTF-8"))
	_, err := langtag.Parse("jp")
	fmt.Println(err)
	// Output:
	// zh-TW <nil>
	// invalid language tag "jp": the code for Japanese is ja
}
