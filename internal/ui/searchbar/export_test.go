package searchbar

const MaxQuery = maxQuery

// Searching reports whether the bar has work waiting in the loop.
func (b *Bar) Searching() bool { return b.posted }
