// Package test holds the tests that run the real binary under Xvfb, beside xterm
// where that is the oracle. internal/xtest is their harness.
package test
