// Package merge brings new defaults to settings that may have been changed
// since they were made, as by a menu or by a program.
package merge

import "reflect"

// Defaults returns fresh, but for each exported field in which current differs from
// old, the defaults that it was made from. Fields that are structs are merged in the same way.
func Defaults[T any](current, old, fresh T) T {
	keepChanges(reflect.ValueOf(&fresh).Elem(), reflect.ValueOf(current), reflect.ValueOf(old))
	return fresh
}

func keepChanges(fresh, current, old reflect.Value) {
	switch {
	case !fresh.CanSet():
	case fresh.Kind() == reflect.Struct:
		for i := range fresh.NumField() {
			keepChanges(fresh.Field(i), current.Field(i), old.Field(i))
		}
	case !reflect.DeepEqual(current.Interface(), old.Interface()):
		fresh.Set(current)
	}
}
