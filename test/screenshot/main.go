// Screenshot runs gxterm under Xvfb and saves a picture of its window once a
// shell's prompt shows.
//
//	go run ./test/screenshot FILE.png [gxterm's options]
package main

import (
	"fmt"
	"os"
	"slices"

	"gxterm/test/xtest"
)

func main() {
	if len(os.Args) < 2 {
		fmt.Fprintln(os.Stderr, "usage: screenshot FILE.png [gxterm's options]")
		os.Exit(2)
	}
	path := os.Args[1]
	err := xtest.Do("screenshot", func(t xtest.T) {
		s := xtest.Start(t)
		s.Setenv("PS1", "$ ")
		w := s.Gxterm(slices.Concat(os.Args[2:], []string{"-e", "/bin/sh"})...)
		w.WaitText("$")
		if err := xtest.SavePNG(path, w.Screenshot()); err != nil {
			t.Fatalf("%v", err)
		}
	})
	if err != nil {
		fmt.Fprintln(os.Stderr, "screenshot:", err)
		os.Exit(1)
	}
	fmt.Println("Wrote", path)
}
