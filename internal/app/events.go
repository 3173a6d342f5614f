package app

import (
	"slices"

	"gxterm/internal/input/keyboard"
)

// listeners is how a part tells those that were made after it that something has happened.
type listeners []func()

func (l *listeners) add(f func()) { *l = append(*l, f) }

func (l *listeners) call() {
	for _, f := range *l {
		f()
	}
}

// event is listeners with a value.
type event[T any] []func(T)

func (e *event[T]) add(f func(T)) { *e = append(*e, f) }

func (e *event[T]) call(value T) {
	for _, f := range *e {
		f(value)
	}
}

// keyTakers has the parts that get keys in the program's place while they are open.
type keyTakers struct {
	pressed takers // get every press and release, before the input method and the bindings
	typed   takers // get what would be sent to the program
}

// takers are asked in order, until one reports that it has taken the key.
type takers []func(keyboard.Key) bool

func (t *takers) add(take func(keyboard.Key) bool) { *t = append(*t, take) }

func (t *takers) take(key keyboard.Key) bool {
	return slices.ContainsFunc(*t, func(take func(keyboard.Key) bool) bool { return take(key) })
}
