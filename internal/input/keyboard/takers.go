package keyboard

import "slices"

// Takers has the parts that get keys in the program's place while they are open.
type Takers struct {
	Pressed TakerList // get every press and release, before the input method and the bindings
	Typed   TakerList // get what would be sent to the program
}

// TakerList are asked in order, until one reports that it has taken the key.
type TakerList []func(Key) bool

func (t *TakerList) Add(take func(Key) bool) { *t = append(*t, take) }

func (t *TakerList) Take(key Key) bool {
	return slices.ContainsFunc(*t, func(take func(Key) bool) bool { return take(key) })
}
