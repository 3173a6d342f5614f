package xfont

// wordCache holds what has been shaped.
type wordCache struct{}

func (c *wordCache) full() bool { return false }
