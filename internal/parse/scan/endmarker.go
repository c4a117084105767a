package scan

// EndMarkers returns the spellings of the end of the input, in lower case. Callers must not change them.
func EndMarkers() []string { return endMarkers }
