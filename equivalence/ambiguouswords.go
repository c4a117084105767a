package equivalence

// Past the lengths that enumeration reaches, an ambiguous word is sought by
// structure: in the regular parts, outward from the LR conflicts, and among
// the words of fragments.

import (
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/language/structure"
)

// outwardWork, for each symbol of a grammar, bounds the search from its
// conflicts. That search never ends if the grammar is unambiguous, and a small
// one should not pay as much as a large one.
const outwardWork = 20_000

// byStructure returns a word of at most longest terminals that seems to have two trees, or nil.
func (s *ambiguitySearch) byStructure(longest int, b *work.Budget) (found grammar.Word) {
	g := s.form.Grammar
	var p prospector
	var reader structure.Reader
	step := func(units int64, f func()) {
		if found == nil {
			b.Try(units, func() {
				p.prepare(s.side, longest, b)
				reader = structure.NewReader(p.parser, g)
				f()
			})
		}
	}
	sift := shortestWhere(g, s.Length, &found, b, func(w []grammar.Symbol) bool { return reader.TreesOf(w) > 1 })
	fragments := func(size int) func() {
		return func() {
			if p.fragments.Each(size, sift) && s.Coverage.Rules == size-1 {
				s.Coverage.Rules = size
			}
		}
	}
	step(min(b.Left()/3, outwardWork*int64(analysis.Size(g))), func() {
		p.fragments.FromConflicts(func(w []grammar.Symbol) bool { return sift(w) && found == nil })
	})
	step(b.Left(), fragments(1))
	step(b.Left(), fragments(leastFragment))
	step(b.Left()/4, fragments(leastFragment+1))
	step(b.Left()/8, fragments(largestFragment))
	step(b.Left(), func() {
		for _, w := range samples(s.form, max(s.Length, 0), b) {
			if found == nil && len(w) <= longest && p.parser.Trees(p.parser.Read(w)) > 1 {
				found = w
			}
		}
	})
	return found
}
