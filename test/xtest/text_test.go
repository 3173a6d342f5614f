package xtest

import "testing"

func TestTextReadsWhatXtermDraws(t *testing.T) {
	w := Start(t).Xterm("-fw", "-misc-fixed-medium-r-normal-ja-18-120-100-100-c-180-iso10646-1")
	w.Print("plain \x1b[1mbold\x1b[0;4mlined\x1b[0;7mreverse\x1b[0;31;44mcolour\x1b[m\r\n日本語 é ┌─┐\r\ncursor\b")
	w.WaitScreen("plain boldlinedreversecolour", "日本語 é ┌─┐", "cursor")
	w.Type("hi\r")
	w.Expect("hi\r")
}
