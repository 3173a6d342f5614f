package main

import (
	"bytes"
	"encoding/xml"
	"testing"

	"gxterm/langtag"
)

func TestTableGivesMediansAndRatios(t *testing.T) {
	columns, _ := pick(terminals(), "gxterm,xterm,urxvt,st,pty")
	floods := &table{title: "MB/s", columns: columns, higherIsBetter: true}
	r := floods.add("ascii")
	r.samples = map[string][]float64{"gxterm": {90, 10, 80}, "xterm": {3, 4}, "urxvt": {40}, "st": {70}, "pty": {100}}
	r.failed["st"] = true
	want := "| MB/s | gxterm | xterm | urxvt | st | pty | gxterm / best peer | gxterm / pty |\n" +
		"|---|--:|--:|--:|--:|--:|--:|--:|\n" +
		"| ascii | 80 | 3.50 | 40 | did not finish | 100 | 2 | 0.80 |\n"
	if got := floods.markdown(); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	var chart struct {
		Bars []struct{} `xml:"rect"`
	}
	if err := xml.Unmarshal([]byte(floods.svg()), &chart); err != nil || len(chart.Bars) != 1+len(columns) {
		t.Errorf("the chart has %d rectangles: %v", len(chart.Bars), err)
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
