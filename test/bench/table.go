package main

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// table has a row for each quantity and a column for each terminal.
type table struct {
	title          string
	columns        []terminal
	rows           []*row
	higherIsBetter bool
}

// row holds samples and failures by the terminal's name.
type row struct {
	name    string
	samples map[string][]float64
	failed  map[string]bool
	// beside, if set, has a second figure for each cell, which format joins to the first. Ratios are of the first.
	beside *row
	format string
}

func newRow(name string) *row {
	return &row{name: name, samples: map[string][]float64{}, failed: map[string]bool{}}
}

func (t *table) add(name string) *row {
	r := newRow(name)
	t.rows = append(t.rows, r)
	return r
}

// addPair adds a row with two figures in each cell.
func (t *table) addPair(name, format string) []*row {
	r := t.add(name)
	r.beside, r.format = newRow(name), format
	return []*row{r, r.beside}
}

// addCPU adds a row with the server's CPU time beside the terminal's.
func (t *table) addCPU(name string) []*row { return t.addPair(name, "%s + %s") }

// quantile interpolates between the two nearest samples.
func quantile(samples []float64, q float64) float64 {
	sorted := slices.Sorted(slices.Values(samples))
	i, part := math.Modf(q * float64(len(sorted)-1))
	return sorted[int(i)]*(1-part) + sorted[min(int(i)+1, len(sorted)-1)]*part
}

// median is NaN for a terminal that failed or was not tried.
func (r *row) median(terminal string) float64 {
	if r.failed[terminal] || len(r.samples[terminal]) == 0 {
		return math.NaN()
	}
	return quantile(r.samples[terminal], 0.5)
}

func (t *table) bestPeer(r *row) float64 {
	best := math.NaN()
	for _, c := range t.columns {
		value := r.median(c.name)
		if c.name != subject && c.name != baseline && !math.IsNaN(value) && (math.IsNaN(best) || value > best == t.higherIsBetter) {
			best = value
		}
	}
	return best
}

// ratio is a column that divides gxterm's median by another figure.
type ratio struct {
	heading string
	base    func(*row) float64
}

// ratios gives those that the table's terminals allow.
func (t *table) ratios() (list []ratio) {
	has := func(name string) bool {
		return slices.ContainsFunc(t.columns, func(c terminal) bool { return c.name == name })
	}
	if !has(subject) {
		return nil
	}
	if slices.ContainsFunc(t.rows, func(r *row) bool { return !math.IsNaN(t.bestPeer(r)) }) {
		list = append(list, ratio{"gxterm / best peer", t.bestPeer})
	}
	if has(baseline) {
		list = append(list, ratio{"gxterm / " + baseline, func(r *row) float64 { return r.median(baseline) }})
	}
	return list
}

func (t *table) markdown() string {
	if len(t.columns) == 0 {
		return ""
	}
	ratios := t.ratios()
	headings := []string{t.title}
	for _, c := range t.columns {
		headings = append(headings, c.name)
	}
	for _, q := range ratios {
		headings = append(headings, q.heading)
	}
	out := markdownRow(headings) + "|---" + strings.Repeat("|--:", len(headings)-1) + "|\n"
	for _, r := range t.rows {
		cells := []string{r.name}
		for _, c := range t.columns {
			cells = append(cells, r.cell(c.name))
		}
		for _, q := range ratios {
			cells = append(cells, figure(r.median(subject)/q.base(r)))
		}
		out += markdownRow(cells)
	}
	return out
}

func markdownRow(cells []string) string { return "| " + strings.Join(cells, " | ") + " |\n" }

func (r *row) cell(terminal string) string {
	if r.failed[terminal] {
		return "did not finish"
	}
	first := figure(r.median(terminal))
	if r.beside == nil || first == "" {
		return first
	}
	return fmt.Sprintf(r.format, first, figure(r.beside.median(terminal)))
}

// figure gives about three significant digits, or nothing for what is not a number.
func figure(value float64) string {
	switch {
	case math.IsNaN(value) || math.IsInf(value, 0):
		return ""
	case value >= 100 || value == math.Trunc(value):
		return fmt.Sprintf("%.0f", value)
	case value >= 10:
		return fmt.Sprintf("%.1f", value)
	}
	return fmt.Sprintf("%.2f", value)
}
