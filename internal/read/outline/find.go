package outline

// A Finder tells which exercise a name outside any file refers to, such as the
// header of a column. It answers with the exercise's place, or -1.
type Finder struct{ index *index }

// NewFinder returns a Finder for these exercises.
func NewFinder(exercises []Exercise) Finder { return Finder{newIndex(exercises)} }

// Named goes by the id or the title alone.
func (f Finder) Named(name string) int { return f.index.named(name) }

// Find also takes "Question 2", and an id among other words.
func (f Finder) Find(name string) int { return f.index.find(name) }

// OfFile returns the exercise that a file, or else its folder, is named for.
func (f Finder) OfFile(name string) int { return f.index.ofFile(name) }
