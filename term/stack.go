package term

import "slices"

// maxStack is the depth of every stack that a program can push onto.
const maxStack = 16

// stack forgets its oldest entry when it is full.
type stack[T any] []T

func (s *stack[T]) push(v T) {
	if len(*s) == maxStack {
		*s = slices.Delete(*s, 0, 1)
	}
	*s = append(*s, v)
}

func (s *stack[T]) pop() (v T, ok bool) {
	if n := len(*s) - 1; n >= 0 {
		v, *s, ok = (*s)[n], (*s)[:n], true
	}
	return v, ok
}

// stacks holds what programs have put aside, to restore later.
type stacks struct {
	renditions stack[savedRendition]
	palettes   colorStack
	modes      map[int]bool // XTSAVE; only modes that exist
}
