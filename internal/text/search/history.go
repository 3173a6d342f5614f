package search

import "slices"

const maxHistory = 100

// History remembers queries, and steps through them as a shell does through
// its commands. The zero value is empty.
type History struct {
	queries []Query // the oldest first
	// back is how many steps the query in use is from the newest end, and
	// typed is the one that was being typed before the first of those steps.
	back  int
	typed Query
}

// Add makes q the newest query, unless it is empty, and ends the stepping.
func (h *History) Add(q Query) {
	if h.back = 0; q.Text != "" {
		h.queries = append(slices.DeleteFunc(h.queries, func(old Query) bool { return old == q }), q)
		h.queries = h.queries[max(len(h.queries)-maxHistory, 0):]
	}
}

// Newest returns the query that was added last, if any was.
func (h *History) Newest() (Query, bool) {
	if len(h.queries) == 0 {
		return Query{}, false
	}
	return h.queries[len(h.queries)-1], true
}

// Step returns the query before or after the current one, or false if there is none.
func (h *History) Step(current Query, way Direction) (Query, bool) {
	back := h.back - int(way)
	if back < 0 || back > len(h.queries) {
		return current, false
	}
	if h.back == 0 {
		h.typed = current
	}
	if h.back = back; back == 0 {
		return h.typed, true
	}
	return h.queries[len(h.queries)-back], true
}
