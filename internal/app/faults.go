package app

import (
	"fmt"
	"reflect"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
)

// faults keeps a panic from taking the user's program with it. The stack tells
// which parts it interrupted, so that they start afresh and cost nothing until then.
type faults struct {
	report   func(error)
	parts    []restartable
	reported map[string]bool // by the place of the panic
	// onFault follows the restarts, and is told whether the panic is a new one.
	onFault event[bool]
	busy    bool
}

type restartable struct {
	code    []code
	restart func()
}

// code is the start of the names of some functions.
type code string

// methodsOf is the code of one type, and packageOf that of a type's whole package.
func methodsOf[T any]() code {
	t := reflect.TypeFor[T]()
	return code(t.PkgPath() + ".(*" + t.Name() + ")")
}

func packageOf[T any]() code { return code(reflect.TypeFor[T]().PkgPath() + ".") }

// guard has restart called after each panic that passes through the given code.
func (f *faults) guard(restart func(), code ...code) {
	f.parts = append(f.parts, restartable{code, restart})
}

// contain runs work, and reports whether it got through without a panic. The loop contains each
// task, so this is for work whose caller has more to do.
func (f *faults) contain(work func()) (ok bool) {
	defer func() {
		if problem := recover(); problem != nil {
			f.handle(problem)
		}
	}()
	work()
	return true
}

// handle must be called by the deferred function that recovered, while the stack still stands.
func (f *faults) handle(problem any) {
	place, functions := interrupted()
	isNew := !f.reported[place]
	if isNew {
		if f.reported == nil {
			f.reported = map[string]bool{}
		}
		f.reported[place] = true
		f.report(fmt.Errorf("internal error; the program and its text are kept: %v\n%s", problem, debug.Stack()))
	}
	if f.busy {
		return // A restart has failed in its turn.
	}
	f.busy = true
	for _, part := range f.parts {
		if slices.ContainsFunc(part.code, func(c code) bool {
			return slices.ContainsFunc(functions, func(name string) bool { return strings.HasPrefix(name, string(c)) })
		}) {
			f.contain(part.restart)
		}
	}
	f.contain(func() { f.onFault.call(isNew) })
	f.busy = false
}

// interrupted returns where the current panic began, and the functions that it has cut short.
func interrupted() (place string, functions []string) {
	var pcs [128]uintptr
	frames := runtime.CallersFrames(pcs[:runtime.Callers(0, pcs[:])])
	for panicking, more := false, true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		switch {
		case !panicking:
			panicking = frame.Function == "runtime.gopanic"
		case frame.Function == string(methodsOf[faults]())+".contain":
			return place, functions
		case !strings.HasPrefix(frame.Function, "runtime."):
			if functions = append(functions, frame.Function); place == "" {
				place = fmt.Sprint(frame.File, ":", frame.Line)
			}
		}
	}
	return place, functions
}
