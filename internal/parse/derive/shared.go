package derive

import (
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/work"
)

// Shared returns the length of a longest common subsequence of form and the
// word, in O(m n) time.
func (goal *Goal) Shared(form Form, budget *work.Budget) int {
	budget.Spend(len(form) * len(goal.Word))
	common := make([]int, len(goal.Word)+1) // with each prefix of the word
	for _, x := range form {
		before := slices.Clone(common)
		for j, y := range goal.Word {
			common[j+1] = max(common[j], before[j+1])
			if x == y {
				common[j+1] = before[j] + 1
			}
		}
	}
	return common[len(goal.Word)]
}
