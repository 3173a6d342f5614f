package tagfile

import (
	"io"
	"os"

	"gxterm/langtag"
	"gxterm/resources"
)

// Run is Main for main.go's present call.
func Run(io.Writer, io.Reader, langtag.Tag, []string) error {
	args, _ := resources.ParseArgs(os.Args)
	os.Exit(Main(args))
	return nil
}
