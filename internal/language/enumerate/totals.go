package enumerate

// The number of trees of all words of one length follows from the shorter
// totals by convolution: O(|G| n²) operations on numbers.

import (
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/count"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
)

const countBytes = 3 * work.WordBytes

// Totals counts parse trees by length, for one goroutine.
type Totals struct {
	form     *binarized.Form
	budget   *work.Budget
	byLength [][]count.Count
}

// NewTotals returns the totals of form.
func NewTotals(form *binarized.Form, budget *work.Budget) *Totals {
	return &Totals{form: form, budget: budget}
}

// Trees returns how many trees x has over all its words of that length.
func (t *Totals) Trees(x binarized.Item, length int) count.Count {
	for len(t.byLength) <= length {
		t.byLength = append(t.byLength, t.nextRow())
	}
	return t.byLength[length][x]
}

func (t *Totals) nextRow() []count.Count {
	t.budget.Spend(countBytes * len(t.form.Nodes))
	length := len(t.byLength)
	row := make([]count.Count, len(t.form.Nodes))
	rows := slices.Grow(t.byLength, 1)[:length+1]
	rows[length] = row
	for _, x := range t.form.Order {
		n := &t.form.Nodes[x]
		if !n.Fits(length) {
			continue
		}
		var total count.Count
		switch n.Kind {
		case binarized.Sum:
			for _, y := range n.Alternatives {
				total = total.Plus(row[y])
				t.budget.Spend(total.Cost())
			}
		case binarized.Pair:
			first, last := t.form.Splits(n, length)
			for k := first; k <= last; k++ {
				total = total.Plus(rows[k][n.Left].Times(rows[length-k][n.Right]))
				t.budget.Spend(total.Cost())
			}
		default:
			total = count.Of(1)
		}
		if n.Cycle == nil {
			row[x] = total
		} else if !total.IsZero() && row[x].IsZero() {
			for _, member := range n.Cycle {
				row[member] = count.Infinite
			}
		}
	}
	return row
}
