// Package model says how likely Han characters, and pairs of them, are in each
// language that writes them. The file NOTICE credits the data it was made from.
package model

import _ "embed"

//go:generate go run gen.go

// A Language is one of the four that can be told apart.
type Language int8

// The languages. The first three have pairs as well as single characters.
const (
	Simplified Language = iota
	Traditional
	Japanese
	Korean
	Languages
)

// A Cost is a negative logarithm of probability: text that costs one Nat more
// is e times less likely.
type Cost int32

// Nat is the unit of Cost.
const Nat Cost = 4

// Costs has a Cost for each Language. Only their differences matter.
type Costs [Languages]Cost

// The model covers the characters from First to Last. Edge stands, in a pair,
// for whatever comes before or after a run of them.
const (
	First rune = 0x4E00
	Last  rune = 0x9FFF
	Edge  rune = First - 1
)

// table has a byte for each character and language, which is its Cost. Then it
// has Buckets buckets of BucketSize pairs. A pair is 32 bits, little-endian: its
// fingerprint, and below that PairBits for each of three languages, which are
// its Cost in steps of PairStep, plus PairBias.
//
//go:embed model.bin
var table string

// The layout of the table, which gen.go writes.
const (
	PairsAt    = int(Last-First+1) * int(Languages)
	Buckets    = 12 << 10
	BucketSize = 4
	PairBits   = 5
	PairStep   = Nat / 2
	PairBias   = 1 << (PairBits - 1)
)

// Place returns the bucket of a pair and its fingerprint, which is never zero.
func Place(a, b rune) (bucket int, fingerprint uint32) {
	h := (uint64(a)<<16 | uint64(b)) * 0x9E3779B97F4A7C15
	h = (h ^ h>>32) * 0xD6E8FEB86659FD93
	return int(h >> 32 * Buckets >> 32), max(1, uint32(h)>>(3*PairBits))
}

// AddCharacter adds the cost of a character from First to Last.
func (c *Costs) AddCharacter(r rune) {
	costs := table[int(r-First)*int(Languages):][:Languages]
	for l := range c {
		c[l] += Cost(costs[l])
	}
}

// AddPair adds what it costs, beyond the characters themselves, that b follows a.
func (c *Costs) AddPair(a, b rune) {
	bucket, fingerprint := Place(a, b)
	for s := table[PairsAt+4*BucketSize*bucket:][:4*BucketSize]; len(s) >= 4; s = s[4:] {
		pair := uint32(s[0]) | uint32(s[1])<<8 | uint32(s[2])<<16 | uint32(s[3])<<24
		if pair>>(3*PairBits) != fingerprint {
			continue
		}
		for l := range Korean {
			c[l] += (Cost(pair>>(PairBits*l)&(1<<PairBits-1)) - PairBias) * PairStep
		}
		return
	}
}
