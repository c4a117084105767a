package document

// A browser gives the exported page Unicode, and these tables are a tenth of its size.
func doubleBytePages() []codePage { return nil }
