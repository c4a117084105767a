package work

// What common steps cost, in units. Algorithms build their charges from these.
// Whatever is kept costs its size in bytes, and the rest its time.
const (
	// WordBytes is the size of an int, a pointer or a uint64.
	WordBytes = 8
	// SliceBytes is the size of a slice header.
	SliceBytes = 3 * WordBytes
	// MapEntry is a new entry with a key and a value of one word each, in a table that is half full.
	MapEntry = 2 * 2 * WordBytes

	// Step is a turn of a loop that follows a pointer or two.
	Step = 1
	// Call is a call of a short function, or one that only calls itself.
	Call = 2
	// Lookup is one probe of a hash table.
	Lookup = 2
	// Allocation is a small object made and later collected.
	Allocation = 4
	// Sorting is the share of one element in sorting a short list.
	Sorting = 4
	// NewMap is a small hash table made and filled.
	NewMap = 50
)

// Walk is the cost of a loop that branches on each of n elements, or appends them.
func Walk(n int) int { return n / 2 }

// Scan is the cost of a loop that compares or adds n numbers.
func Scan(n int) int { return n / 4 }

// Skim is the cost of a loop that only copies or tests n numbers in a row.
func Skim(n int) int { return n / 8 }
