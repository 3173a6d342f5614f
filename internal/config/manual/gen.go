//go:build ignore

// Gen writes the generated files into the project.
package main

import (
	"log"
	"os"

	"gxterm/internal/config/manual"
)

func main() {
	for path, text := range manual.Files() {
		if err := os.WriteFile("../../../"+path, []byte(text), 0o644); err != nil {
			log.Fatal(err)
		}
	}
}
