package tree

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

const advice = "write a tree like S(a S(ε) b) or [S a [S ε] b], or one node a line with its children indented beneath it"

// deepestTree bounds the recursion of everything that walks a tree.
const deepestTree = 2000

// A reader collects the trees of an answer, in whatever notations.
type reader struct {
	*scan.Reader
	word   derive.Form
	budget *work.Budget
	trees  []*derive.Tree
	err    *grammar.Error // about the first tree that cannot be read
}

func (r *reader) fail(err *grammar.Error) { r.err = cmp.Or(r.err, err) }

// symbols reads the label of a node. It may be a shortened name, a token with its value, the
// value alone, a name in brackets, or one with a number that tells it from its like.
func (r *reader) symbols(label string) (derive.Form, bool) {
	unwrapped := label
	if n := len(label); n > 2 && scan.Closers[label[:1]] == label[n-1:] {
		unwrapped = label[1 : n-1]
	}
	spellings := []string{label, r.WithoutValues(label), "<" + label + ">", unwrapped}
	if name := strings.TrimRight(label, "0123456789_"); name != "" && r.Terminals(name) == nil {
		spellings = append(spellings, name)
	}
	for _, text := range append(spellings, r.WithTokens(label)) {
		if form, ok := r.Form(text); ok {
			return form, true
		}
	}
	return nil, false
}

// All returns the trees in text, and an error about the first that cannot be read for sure.
// word, if it is known, helps to read a drawing.
func All(s *scan.Reader, text string, word derive.Form, b *work.Budget) ([]*derive.Tree, *grammar.Error) {
	r := &reader{Reader: s, word: word, budget: b}
	drawn := r.drawings(text)
	lines := slices.DeleteFunc(r.Lines(text), func(l scan.Line) bool { return drawn[l.Number] })
	for len(lines) > 0 {
		n := r.outline(lines)
		if n == 0 {
			n = r.bracketed(lines)
		}
		lines = lines[max(n, 1):]
	}
	slices.SortStableFunc(r.trees, func(x, y *derive.Tree) int { return x.Line - y.Line })
	return r.trees, r.err
}

// Read returns the tree whose leaves come nearest to the goal, and of equals the last.
func Read(r *scan.Reader, text string, goal *derive.Goal, b *work.Budget) (*derive.Tree, error) {
	trees, err := All(r, text, goal.Word, b)
	if trees == nil {
		return nil, cmp.Or(err, scan.Errorf(0, "there is no tree; %s", advice))
	}
	if err != nil {
		r.Doubtf(err.Line, "%s", err.Message)
	}
	var best *derive.Tree
	nearest := math.MinInt
	for _, t := range trees {
		leaves := terminalLeaves(t)
		if nearness := 2*goal.Shared(leaves, b) - len(leaves); nearness >= nearest {
			best, nearest = t, nearness
		}
	}
	for _, t := range slices.Backward(trees) {
		switch {
		case t == best:
		case slices.Equal(t.Leaves(), goal.Word):
			r.Rivalf(t.Format(r.Grammar), "with the tree that starts on line %d", t.Line)
		case t.Symbol != grammar.Start && !slices.Equal(best.Leaves(), goal.Word): // it may have come off the other
			r.Doubtf(t.Line, "a second tree starts here; keep only the one to be graded, and count its brackets")
		}
	}
	return best, nil
}
