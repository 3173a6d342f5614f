package term_test

import (
	"fmt"

	"gxterm/langtag"
	"gxterm/term"
)

func Example() {
	t := term.New(term.Options{Cols: 20, Rows: 2, Hooks: term.Hooks{
		Reply: func(p []byte) { fmt.Printf("reply %q\n", p) },
	}})
	fmt.Fprintf(t, "bone: %s骨%s骨\x1b[6n", langtag.AppendTag(nil, "ja"), langtag.AppendTag(nil, "zh-CN"))

	var line term.LineText
	t.ReadLine(t.ScreenTop(), &line)
	for _, span := range line.Spans {
		fmt.Printf("column %d: %q in %q\n", span.Col, line.Text[span.Start:span.End], span.Lang)
	}
	// Output:
	// reply "\x1b[1;11R"
	// column 0: "bone: " in ""
	// column 6: "骨" in "ja"
	// column 8: "骨" in "zh-CN"
}
