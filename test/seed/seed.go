// Package seed gives randomized tests their numbers. They are the same on every
// run, unless RAPID_SEED names another seed, as it does for the rapid library.
package seed

import (
	"cmp"
	"math/rand/v2"
	"os"
	"strconv"
)

// Rand returns one of many independent streams of the run's seed.
func Rand(stream uint64) *rand.Rand {
	seed, _ := strconv.ParseUint(os.Getenv("RAPID_SEED"), 10, 64) // No number means the usual seed.
	return rand.New(rand.NewPCG(stream, cmp.Or(seed, 1)))
}
