package enumerate

// Sampling needs only to know which lengths each item has. That table costs
// O(|G| n²), whatever the language, and a word then costs about O(n²).

import (
	"math/rand/v2"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
)

// nameBytes is the size of one terminal in a word.
const nameBytes = 2 * work.WordBytes

// A Sampler draws words of a chosen length, the same ones on every run. They
// are not uniform: each choice of rule or split is, which favours odd shapes.
type Sampler struct {
	form   *binarized.Form
	budget *work.Budget
	random *rand.PCG
	has    [][]bool // by length, then item
}

// NewSampler returns a sampler for form.
func NewSampler(form *binarized.Form, budget *work.Budget) *Sampler {
	return &Sampler{form: form, budget: budget, random: rand.NewPCG(1, 2)}
}

// Word returns a word of x of that length, or nil if there is none.
func (s *Sampler) Word(x binarized.Item, length int) grammar.Word {
	for len(s.has) <= length {
		s.addRow()
	}
	if !s.has[length][x] {
		return nil
	}
	return s.appendWord(make(grammar.Word, 0, length), x, length)
}

func (s *Sampler) addRow() {
	length := len(s.has)
	s.budget.Spend(len(s.form.Nodes) * (work.Call + work.Skim(length)))
	row := make([]bool, len(s.form.Nodes))
	s.has = append(s.has, row)
	for _, x := range s.form.Order {
		n := &s.form.Nodes[x]
		if row[x] || !n.Fits(length) {
			continue
		}
		row[x] = n.Kind == binarized.Letter || length == 0 || s.choose(n, length, false) >= 0
		if row[x] {
			for _, member := range n.Cycle {
				row[member] = true
			}
		}
	}
}

// choose returns an alternative or split that gives a word of that length, or
// -1. It takes the first unless asked to draw one.
func (s *Sampler) choose(n *binarized.Node, length int, draw bool) int {
	first, last := 0, len(n.Alternatives)-1
	if n.Kind == binarized.Pair {
		first, last = s.form.Splits(n, length)
	}
	chosen, seen := -1, uint64(0)
	for i := first; i <= last; i++ {
		isAlternative := n.Kind == binarized.Sum && s.has[length][n.Alternatives[i]]
		isSplit := n.Kind == binarized.Pair && s.has[i][n.Left] && s.has[length-i][n.Right]
		if isAlternative || isSplit {
			if !draw {
				return i
			}
			seen++
			if s.random.Uint64()%seen == 0 {
				chosen = i
			}
		}
	}
	return chosen
}

func (s *Sampler) appendWord(w grammar.Word, x binarized.Item, length int) grammar.Word {
	for length > 0 {
		n := &s.form.Nodes[x]
		s.budget.Spend(nameBytes + len(n.Alternatives) + work.Scan(length))
		switch n.Kind {
		case binarized.Letter:
			return append(w, s.form.Grammar.Terminals()[n.Terminal])
		case binarized.Sum:
			x = n.Alternatives[s.choose(n, length, true)]
		default:
			k := s.choose(n, length, true)
			if k == length {
				x = n.Left
				continue
			}
			w, x, length = s.appendWord(w, n.Left, k), n.Right, length-k
		}
	}
	return w
}
