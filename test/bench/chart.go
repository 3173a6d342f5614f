package main

import (
	"fmt"
	"math"
	"strings"
)

// The chart has a panel of bars for each row, two abreast, all to one scale.
const (
	panelWidth = 400
	labelWidth = 80
	barLength  = 260
	barPitch   = 17
	titleRoom  = 40
)

func barColour(terminal string) string {
	switch terminal {
	case subject:
		return "#1f6feb"
	case limit:
		return "#d8dee4"
	}
	return "#8c959f"
}

func (t *table) svg() string {
	longest := 0.0
	for _, r := range t.rows {
		for _, c := range t.columns {
			if value := r.median(c.name); value > longest {
				longest = value
			}
		}
	}
	panelHeight := (len(t.columns) + 2) * barPitch
	var out strings.Builder
	fmt.Fprintf(&out, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="sans-serif" font-size="12" fill="#1f2328">`+"\n",
		2*panelWidth, titleRoom+(len(t.rows)+1)/2*panelHeight)
	out.WriteString(`<rect width="100%" height="100%" fill="white"/>` + "\n")
	fmt.Fprintf(&out, `<text x="12" y="24" font-size="15" font-weight="bold">%s (longer is better)</text>`+"\n", t.title)
	for i, r := range t.rows {
		x, y := i%2*panelWidth+labelWidth, titleRoom+i/2*panelHeight
		fmt.Fprintf(&out, `<text x="%d" y="%d" font-weight="bold">%s</text>`+"\n", x, y+12, r.name)
		for _, c := range t.columns {
			y += barPitch
			length := 0
			if value := r.median(c.name); !math.IsNaN(value) {
				length = max(1, int(value/longest*barLength))
			}
			fmt.Fprintf(&out, `<text x="%d" y="%d" text-anchor="end">%s</text>`, x-6, y+11, c.name)
			fmt.Fprintf(&out, `<rect x="%d" y="%d" width="%d" height="13" fill="%s"/>`, x, y, length, barColour(c.name))
			fmt.Fprintf(&out, `<text x="%d" y="%d">%s</text>`+"\n", x+length+5, y+11, r.cell(c.name))
		}
	}
	return out.String() + "</svg>\n"
}
