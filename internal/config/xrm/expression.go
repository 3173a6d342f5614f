package xrm

import (
	"strconv"
	"strings"
)

// maxOperands bounds the work and the recursion of one #if.
const maxOperands = 1000

// expression evaluates the integer arithmetic of #if.
type expression struct {
	rest     string
	symbol   func(name string) (value string, defined bool)
	operands int
	failed   bool
}

func evaluate(text string, symbol func(string) (string, bool)) (value int64, ok bool) {
	e := expression{symbol: symbol}
	return e.whole(text), !e.failed
}

func (e *expression) whole(text string) int64 {
	outer := e.rest
	e.rest = text
	value := e.binary(1)
	e.failed = e.failed || strings.TrimSpace(e.rest) != ""
	e.rest = outer
	return value
}

func (e *expression) take(token string) (found bool) {
	e.rest, found = strings.CutPrefix(strings.TrimLeft(e.rest, " \t"), token)
	return found
}

func (e *expression) word() string {
	e.take("")
	word := e.rest[:wordLength(e.rest)]
	e.rest = e.rest[len(word):]
	e.failed = e.failed || word == ""
	return word
}

// operators are listed so that none comes after one of its prefixes.
var operators = [...]struct {
	token      string
	precedence int
}{
	{"||", 1}, {"&&", 2}, {"==", 3}, {"!=", 3}, {"<=", 4}, {">=", 4}, {"<", 4}, {">", 4},
	{"+", 5}, {"-", 5}, {"*", 6}, {"/", 6}, {"%", 6},
}

// binary reads operands joined by operators of at least the given precedence.
func (e *expression) binary(least int) int64 {
	value := e.operand()
	for found := true; found && !e.failed; {
		found = false
		for _, op := range operators {
			if op.precedence >= least && e.take(op.token) {
				value, found = e.apply(op.token, value, e.binary(op.precedence+1)), true
				break
			}
		}
	}
	return value
}

func (e *expression) apply(op string, a, b int64) int64 {
	switch op {
	case "||":
		return truth(a != 0 || b != 0)
	case "&&":
		return truth(a != 0 && b != 0)
	case "==":
		return truth(a == b)
	case "!=":
		return truth(a != b)
	case "<=":
		return truth(a <= b)
	case ">=":
		return truth(a >= b)
	case "<":
		return truth(a < b)
	case ">":
		return truth(a > b)
	case "+":
		return a + b
	case "-":
		return a - b
	case "*":
		return a * b
	}
	switch {
	case b == 0:
		e.failed = true
		return 0
	case op == "/":
		return a / b
	}
	return a % b
}

func (e *expression) operand() int64 {
	if e.operands++; e.operands > maxOperands {
		e.failed = true
		return 0
	}
	switch {
	case e.take("!"):
		return truth(e.operand() == 0)
	case e.take("-"):
		return -e.operand()
	case e.take("("):
		value := e.binary(1)
		e.failed = !e.take(")") || e.failed
		return value
	}
	word := e.word()
	if word == "defined" {
		enclosed := e.take("(")
		_, defined := e.symbol(e.word())
		e.failed = enclosed && !e.take(")") || e.failed
		return truth(defined)
	}
	if number, err := strconv.ParseInt(word, 0, 64); err == nil {
		return number
	}
	if body, defined := e.symbol(word); defined && body != word {
		return e.whole(body)
	}
	return 0
}

func truth(b bool) int64 {
	if b {
		return 1
	}
	return 0
}
