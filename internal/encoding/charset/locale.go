package charset

import (
	"cmp"
	"os"
)

// LocaleName is the name of the locale that decides the encoding.
func LocaleName() string {
	return cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_CTYPE"), os.Getenv("LANG"), "C")
}
