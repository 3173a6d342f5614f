package resources

// Accessibility says when the window is offered to screen readers.
type Accessibility uint8

// The values of the accessibility resource.
const (
	AccessibilityOff Accessibility = iota
	AccessibilityOn
	AccessibilityAuto // when the desktop says so
)

func (l *loader) accessibility() Accessibility {
	return Accessibility(get(l, "accessibility", boolOr("auto")))
}
