package resources

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// nearest returns the name that is fewest edits away from word, ignoring case,
// or "" if none is within the limit.
func nearest(word string, names []string, limit int) string {
	if len(word) > 64 {
		return ""
	}
	best := ""
	for _, name := range names {
		if d := editDistance(strings.ToLower(word), strings.ToLower(name)); d <= limit {
			best, limit = name, d-1
		}
	}
	return best
}

// didYouMean returns a hint to append to a message, or "".
func didYouMean(word string, names []string) string {
	if near := nearest(word, names, 1+len(word)/4); near != "" {
		return "; did you mean " + near + "?"
	}
	return ""
}

// editDistance counts insertions, deletions, replacements and swaps of neighbours.
func editDistance(a, b string) int {
	older, above, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		older, above, row = above, row, older
		row[0] = i + 1
		for j := range len(b) {
			replace := above[j]
			if a[i] != b[j] {
				replace++
			}
			row[j+1] = min(replace, above[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}

// printable quotes text that would otherwise break a line or control the terminal that shows it.
func printable(text string) string {
	if !utf8.ValidString(text) || strings.ContainsFunc(text, unicode.IsControl) {
		return strconv.Quote(text)
	}
	return text
}
