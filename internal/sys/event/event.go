// Package event lets a part of the terminal tell others that something has
// happened, without knowing them.
package event

// Listeners is how a part tells those that were made after it that something has happened.
type Listeners []func()

func (l *Listeners) Add(f func()) { *l = append(*l, f) }

func (l *Listeners) Call() {
	for _, f := range *l {
		f()
	}
}

// Of is listeners with a value.
type Of[T any] []func(T)

func (e *Of[T]) Add(f func(T)) { *e = append(*e, f) }

func (e *Of[T]) Call(value T) {
	for _, f := range *e {
		f(value)
	}
}
