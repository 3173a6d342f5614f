package fontconfig

import (
	"math"
	"slices"
	"strconv"
)

// values evaluates the children of a test or an edit, and leaves out those that have no value.
func (r *run) values(e *element) (values []Value) {
	for i := range e.children {
		if v, ok := r.evaluate(&e.children[i], e.attribute("name")); ok {
			values = append(values, v)
		}
	}
	return values
}

// evaluate returns the value of an expression for a property. Matrices, ranges and sets have none.
func (r *run) evaluate(e *element, property string) (Value, bool) {
	switch e.kind {
	case "string", "family":
		return Text(e.text), true
	case "int", "double":
		n, err := strconv.ParseFloat(e.text, 64)
		return Number(n), err == nil && isSane(n)
	case "bool":
		return parseBool(e.text)
	case "const":
		_, v, ok := Constant(property, e.text)
		return v, ok
	case "name":
		if named := r.target(e)[e.text]; len(named) > 0 {
			return named[0], true
		}
	}
	operands := make([]Value, len(e.children))
	for i := range operands {
		var ok bool
		if operands[i], ok = r.evaluate(&e.children[i], property); !ok {
			return Value{}, false
		}
	}
	if len(operands) == 0 {
		return Value{}, false
	}
	v, ok := operate(e.kind, operands)
	return v, ok && isSane(v.Number)
}

func isSane(n float64) bool { return math.Abs(n) < 1e12 }

// operate applies an operator to one or more values.
func operate(operator string, operands []Value) (Value, bool) {
	first, last := operands[0], operands[len(operands)-1]
	isFalse := func(v Value) bool { return v.Number == 0 }
	switch operator {
	case "if":
		if len(operands) == 3 && !isFalse(first) {
			return operands[1], true
		}
		return last, len(operands) == 3
	case "not":
		return Bool(isFalse(first)), true
	case "and":
		return Bool(!slices.ContainsFunc(operands, isFalse)), true
	case "or":
		return Bool(slices.ContainsFunc(operands, func(v Value) bool { return !isFalse(v) })), true
	case "eq", "not_eq", "less", "less_eq", "more", "more_eq", "contains", "not_contains":
		return Bool(compare(first, operator, last)), len(operands) == 2
	case "floor":
		return Number(math.Floor(first.Number)), !first.IsText
	case "ceil":
		return Number(math.Ceil(first.Number)), !first.IsText
	case "round":
		return Number(math.Round(first.Number)), !first.IsText
	case "trunc":
		return Number(math.Trunc(first.Number)), !first.IsText
	case "plus", "minus", "times", "divide":
		return calculate(operator, operands)
	}
	return Value{}, false
}

// calculate does arithmetic from left to right. Texts can only be joined, by plus.
func calculate(operator string, operands []Value) (Value, bool) {
	const longestText = 1024 // Each rule could double it.
	v := operands[0]
	for _, next := range operands[1:] {
		if next.IsText != v.IsText || v.IsText && operator != "plus" {
			return Value{}, false
		}
		switch operator {
		case "plus":
			v.Number, v.Text = v.Number+next.Number, v.Text+next.Text
		case "minus":
			v.Number -= next.Number
		case "times":
			v.Number *= next.Number
		case "divide":
			v.Number /= next.Number
		}
	}
	return v, len(v.Text) <= longestText
}
