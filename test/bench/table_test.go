package main

import (
	"bytes"
	"testing"

	"gxterm/langtag"
)

func TestTableGivesMediansAndRatios(t *testing.T) {
	columns, _ := pick(terminals(), "gxterm,xterm,urxvt,st")
	floods := &table{title: "MB/s", columns: columns, higherIsBetter: true}
	r := floods.add("ascii")
	r.samples = map[string][]float64{"gxterm": {90, 10, 80}, "xterm": {3, 4}, "urxvt": {40}, "st": {70}}
	r.failed["st"] = true
	cpu := floods.addCPU("both")
	cpu[0].samples["gxterm"], cpu[1].samples["gxterm"] = []float64{1}, []float64{2}
	want := "| MB/s | gxterm | xterm | urxvt | st | gxterm / best peer |\n" +
		"|---|--:|--:|--:|--:|--:|\n" +
		"| ascii | 80 | 3.50 | 40 | did not finish | 2 |\n" +
		"| both | 1 + 2 |  |  |  |  |\n"
	if got := floods.markdown(); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	floods.higherIsBetter = false
	if best := floods.bestPeer(r); best != 3.5 {
		t.Errorf("the lowest peer has %v", best)
	}
}

func TestTaggedWorkloadsHaveTheTextOfTheUntagged(t *testing.T) {
	plain := cjkWorkload().blocks()[0]
	for _, w := range []workload{taggedWorkload(), churnWorkload()} {
		tagged := w.blocks()[0]
		if text := langtag.Strip(string(tagged)); len(text) == len(tagged) || !bytes.HasPrefix(plain, []byte(text)) {
			t.Errorf("%s has no tags, or other text", w)
		}
	}
}
