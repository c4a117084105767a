package work

// What common steps cost, in units. Algorithms build their charges from these.
const (
	// WordBytes is the size of an int, a pointer or a uint64.
	WordBytes = 8
	// SliceBytes is the size of a slice header.
	SliceBytes = 3 * WordBytes
	// Lookup is one probe of a hash table.
	Lookup = 2
	// MapEntry is a new entry with a key and a value of one word each, in a table that is half full.
	MapEntry = 2 * 2 * WordBytes
	// Allocation is a small object made and later collected.
	Allocation = 4
)
