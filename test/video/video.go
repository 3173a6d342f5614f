// Package video makes the output of a program that plays a film, for benchmarks.
package video

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"math"
)

// The size of a frame, in pixels.
const Width, Height = 1280, 720

// pixel gives the levels of smooth shapes that move from frame to frame.
func pixel(frame, x, y int) (levels [3]byte) {
	u, v := float64(x+24*frame)/97, float64(y+10*frame)/71
	for i, wave := range [...]float64{math.Sin(u) * math.Cos(v), math.Sin(u/2 + v), math.Cos(u - v/3)} {
		levels[i] = byte(128 + 120*wave)
	}
	return levels
}

// Kitty returns frame n as plain RGB in chunks of 4 KiB, as mpv sends it. The cursor stays where it is.
func Kitty(n int) []byte {
	var rgb []byte
	for i := range Width * Height {
		levels := pixel(n, i%Width, i/Width)
		rgb = append(rgb, levels[:]...)
	}
	out := fmt.Appendf(nil, "\x1b_Ga=T,i=1,f=24,s=%d,v=%d,C=1,q=2,", Width, Height)
	for ; len(rgb) > 3072; rgb = rgb[3072:] {
		out = append(base64.StdEncoding.AppendEncode(append(out, "m=1;"...), rgb[:3072]), "\x1b\\\x1b_G"...)
	}
	return append(base64.StdEncoding.AppendEncode(append(out, "m=0;"...), rgb), "\x1b\\"...)
}

// Sixel returns frame n, dithered to 216 colours.
func Sixel(n int) []byte {
	const colors = 6 * 6 * 6
	out := fmt.Appendf(nil, "\x1bPq\"1;1;%d;%d", Width, Height)
	for c := range colors {
		out = fmt.Appendf(out, "#%d;2;%d;%d;%d", c, c/36*20, c/6%6*20, c%6*20)
	}
	for top := 0; top < Height; top += 6 {
		var lines [colors][Width]byte
		for i := range 6 * Width {
			x, y, c := i%Width, top+i/Width, 0
			for _, level := range pixel(n, x, y) {
				c = 6*c + (int(level)+(x*23+y*37)%51)/51
			}
			lines[c][x] |= 1 << (y - top)
		}
		for c := range lines {
			if line := bytes.TrimRight(lines[c][:], "\x00"); len(line) > 0 {
				out = append(appendRuns(fmt.Appendf(out, "#%d", c), line), '$')
			}
		}
		out[len(out)-1] = '-'
	}
	return append(out[:len(out)-1], "\x1b\\"...)
}

func appendRuns(out, line []byte) []byte {
	for len(line) > 0 {
		n := 1
		for n < len(line) && line[n] == line[0] {
			n++
		}
		if n > 3 {
			out = fmt.Appendf(out, "!%d%c", n, '?'+line[0])
		} else {
			out = append(out, bytes.Repeat([]byte{'?' + line[0]}, n)...)
		}
		line = line[n:]
	}
	return out
}
