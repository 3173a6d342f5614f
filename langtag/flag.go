package langtag

import "sort"

//go:generate go run gen.go

// subdivisionLen is the length of the longest ISO 3166-2 code without its hyphen.
const subdivisionLen = 5

// isSubdivision reports whether code, such as "gbsct", names a real region.
// Accepting anything of the right shape would let flags carry hidden text.
func isSubdivision(code []byte) bool {
	if len(code) > subdivisionLen || code[len(code)-1] == ' ' {
		return false
	}
	padded := [subdivisionLen]byte{' ', ' ', ' ', ' ', ' '}
	copy(padded[:], code)
	entry := func(i int) string { return subdivisions[i*subdivisionLen:][:subdivisionLen] }
	const count = len(subdivisions) / subdivisionLen
	i := sort.Search(count, func(i int) bool { return entry(i) >= string(padded[:]) })
	return i < count && entry(i) == string(padded[:])
}
