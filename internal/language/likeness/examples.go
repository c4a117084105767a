package likeness

import (
	"cmp"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/language/wordset"
)

// How many examples of each side are taken from one length, and in all.
const (
	examplesPerLength = 4
	mostExamples      = 16
)

// addExamples takes the wrong words from the outline where it can, as they come nearest.
func (s *Scale) addExamples() {
	for _, l := range s.levels {
		wrong := cmp.Or(l.surplus[0], l.surplus[1])
		s.In, s.Out = s.appendSpread(s.In, l.words), s.appendSpread(s.Out, wrong)
	}
}

// appendSpread adds a few words that lie evenly apart in dictionary order.
func (s *Scale) appendSpread(words []grammar.Word, from wordset.Set) []grammar.Word {
	total, fits := s.store.Count(from).Uint64()
	if !fits {
		return words
	}
	taken := min(total, examplesPerLength, uint64(mostExamples-len(words)))
	for i := range taken {
		words = append(words, s.wordAt(from, total/taken*i+total/taken/2))
	}
	return words
}

// wordAt returns the word with that many before it. All words of the set have one length.
func (s *Scale) wordAt(set wordset.Set, rank uint64) (w grammar.Word) {
	for set != wordset.Epsilon {
		for terminal, rest := range s.store.Transitions(set) {
			words, _ := s.store.Count(rest).Uint64()
			if rank < words {
				w, set = append(w, terminal), rest
				break
			}
			rank -= words
		}
	}
	return w
}
