package test

import (
	"bytes"
	"encoding/base64"
	"encoding/json"
	"math/rand/v2"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"gxterm/term"
	"gxterm/test/seed"
)

const kittyCols, kittyRows = 12, 8

// kittyScreens runs kitty's own screen, with no window, on each input of a JSON list.
const kittyScreens = `
import json, sys
from kitty.fast_data_types import Screen, parse_bytes, set_options
from kitty.options.types import defaults
set_options(defaults)
cols, rows, outcomes = 12, 8, []
class Child:
    replies = b''
    def write(self, data): self.replies += bytes(data)
    def __getattr__(self, name): return lambda *args: None
for text in json.load(sys.stdin):
    child = Child()
    screen = Screen(child, rows, cols, 100, 10, 20, 0, child)
    parse_bytes(screen, text.encode())
    covered = list(map(list, ['.' * cols] * rows))
    for layer in screen.grman.update_layers(0, 0, 0, 1, 1, cols, rows, 10, 20):
        box = layer['dest_rect']
        for y in range(max(round(-box['top']), 0), min(round(-box['bottom']), rows)):
            for x in range(round(box['left']), min(round(box['right']), cols)):
                covered[y][x] = '#'
    outcomes.append({'Replies': child.replies.decode(), 'Covered': '|'.join(map(''.join, covered))})
json.dump(outcomes, sys.stdout)
`

// graphicsOutcome is what a program can learn, and which cells show a picture.
type graphicsOutcome struct{ Replies, Covered string }

func kittyOutcomes(t *testing.T, inputs []string) (outcomes []graphicsOutcome) {
	list, _ := json.Marshal(inputs)
	kitty := exec.CommandContext(t.Context(), "kitty", "+runpy", kittyScreens)
	var complaints bytes.Buffer
	kitty.Stdin, kitty.Stderr, kitty.Env = bytes.NewReader(list), &complaints, []string{"HOME=" + t.TempDir(), "PATH=" + os.Getenv("PATH")}
	out, err := kitty.Output()
	if err == nil {
		err = json.Unmarshal(out, &outcomes)
	}
	if err != nil {
		t.Fatalf("kitty: %v\n%s", err, &complaints)
	}
	return outcomes
}

func ourOutcome(input string) (o graphicsOutcome) {
	t := term.New(term.Options{Cols: kittyCols, Rows: kittyRows, Scrollback: 100, Hooks: term.Hooks{Reply: func(p []byte) { o.Replies += string(p) }}})
	_, _ = t.Write([]byte(input))
	var frame term.Frame
	t.Snapshot(&frame, t.ScreenTop())
	var rows []string
	for _, r := range frame.Rows {
		row := []byte(strings.Repeat(".", kittyCols))
		for _, l := range r.Layers {
			copy(row[l.Start:l.End], strings.Repeat("#", kittyCols))
		}
		rows = append(rows, string(row))
	}
	o.Covered = strings.Join(rows, "|")
	return o
}

// graphicsInput fills in a piece. Each # becomes 1 to 3, each % 1 to 8, and DATA a picture of one cell.
func graphicsInput(r *rand.Rand, piece string) string {
	piece = regexp.MustCompile("[#%]").ReplaceAllStringFunc(piece, func(mark string) string {
		return strconv.Itoa(1 + r.IntN(map[string]int{"#": 3, "%": 8}[mark]))
	})
	data := "f=24,s=10,v=20;" + base64.StdEncoding.EncodeToString(make([]byte, 3*10*20))
	if piece[0] >= 'a' {
		piece = "␛_G" + strings.Replace(piece, "DATA", data, 1) + "␛\\"
	}
	return strings.NewReplacer("␛", "\x1b", "^", "\x1b").Replace(piece)
}

// The input avoids faults of kitty 0.26, which frees every unplaced picture at an
// upper-case deletion, scrolls placements back in from outside the screen, and
// keeps the frames of a picture that is sent again.
func TestRandomGraphicsCommandsGiveKittysRepliesAndPlacements(t *testing.T) {
	const (
		placing  = "a=T,i=#,c=#,r=#,C=1,DATA a=T,i=#,p=#,z=#,C=1,DATA a=p,i=#,p=#,c=#,r=#,C=1 a=p,i=#,q=#,C=1 i=#,DATA ^[%;%H ^[%;%H "
		failing  = "i=#,f=24,s=9,v=9;AAAA i=#,f=100;AAAA a=q,i=#,DATA a=p,i=#,I=# a=d,d=i,i=#,I=# a=a,i=#,I=# a=x,i=# i=#,w=-1,DATA "
		deleting = "a=d a=d,d=i,i=# a=d,d=i,i=#,p=# a=d,d=c a=d,d=p,x=%,y=% a=d,d=x,x=% a=d,d=y,y=% a=d,d=z,z=# "
		editing  = "^[#L ^[#M ^[K ^[J ^[#@ "
		frames   = "a=f,i=#,DATA a=f,i=#,r=#,DATA a=f,i=#,c=1,z=%,DATA a=a,i=#,s=# a=a,i=#,c=#,v=# a=c,i=#,r=#,c=# "
	)
	reasons, data := regexp.MustCompile(`:[^\x1b]*`), regexp.MustCompile("A{9,}")
	for i, pieces := range []string{
		placing + failing, placing + deleting, placing + editing + "^D ^D ^[#S", placing + editing + "^M ^M ^[#T", frames,
	} {
		r, words := seed.Rand(uint64(i)), strings.Fields(pieces)
		var inputs []string
		for range *differentialCases / 3 {
			input := graphicsInput(r, "i=1,DATA") + graphicsInput(r, "i=2,DATA")
			for range 12 {
				input += graphicsInput(r, words[r.IntN(len(words))])
				inputs = append(inputs, input)
			}
		}
		for n, want := range kittyOutcomes(t, inputs) {
			got := ourOutcome(inputs[n])
			got.Replies, want.Replies = reasons.ReplaceAllString(got.Replies, ""), reasons.ReplaceAllString(want.Replies, "")
			if got != want {
				t.Fatalf("%q gives\n%q, and in kitty\n%q", data.ReplaceAllString(inputs[n], "…"), got, want)
			}
		}
	}
}
