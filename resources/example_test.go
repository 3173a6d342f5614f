package resources_test

import (
	"fmt"
	"log"

	"gxterm/resources"
)

// An option outranks the server's resources, xterm's entries apply too, and a bad value is only a warning.
func Example() {
	args, err := resources.ParseArgs([]string{"gxterm", "-sl", "500"})
	if err != nil {
		log.Fatal(err)
	}
	cfg, warnings := resources.Load(args, resources.Environment{
		ResourceManager: "XTerm*saveLines: 2000\nXTerm*scrollBar: true\nXTerm*scrollLines: many\n",
		Getenv:          func(string) string { return "" }, // so that no file of the user's is read
	})
	fmt.Println(cfg.Scroll.SaveLines, "from", cfg.Origin("saveLines"))
	fmt.Println(cfg.Scrollbar.Visible, "from", cfg.Origin("scrollBar"))
	fmt.Println(cfg.Scroll.Lines, "after a warning about", warnings[0].Resource)
	// Output:
	// 500 from -sl
	// true from RESOURCE_MANAGER:2
	// 1 after a warning about scrollLines
}

func ExampleTranslations_Match() {
	args, _ := resources.ParseArgs([]string{"gxterm", "-xrm", "*VT100.translations: #override <Btn3Down>: scroll-back(2, page)"})
	cfg, _ := resources.Load(args, resources.Environment{Getenv: func(string) string { return "" }})
	for _, action := range cfg.Translations.Match(resources.Event{Kind: resources.ButtonPress, Button: 3, Clicks: 1}) {
		fmt.Println(action.Name == resources.ActionScrollBack, action.Args)
	}
	// Output: true [2 page]
}
