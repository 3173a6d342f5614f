// Package test holds the tests that run the real binary under Xvfb, beside xterm
// where that is the oracle. test/xtest is their harness.
package test
