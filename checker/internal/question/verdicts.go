package question

import (
	"fmt"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
)

// Verdicts counts the answers to a list of yes-or-no questions.
type Verdicts struct{ yes, no share }

// A share is so many right out of so many asked.
type share struct{ right, asked int }

// Add counts one question, whose true answer is truth. One left open is not right.
func (v *Verdicts) Add(truth, right bool) {
	side := &v.no
	if truth {
		side = &v.yes
	}
	side.asked++
	if right {
		side.right++
	}
}

// Marking gives the share of the yeses found, less the share of the noes missed.
// Saying yes to all thus earns nothing, and so does saying no.
func (v *Verdicts) Marking(readAs string, c finding.Check, noun string) Marking {
	m := Marked(readAs, c, v.yes.right+v.no.right, v.yes.asked+v.no.asked, noun)
	if v.yes.asked > 0 && v.no.asked > 0 && c.Status == finding.Failed {
		m.Credit = netShare(v.yes.right, v.yes.asked, v.no.asked-v.no.right, v.no.asked)
		m.Working = fmt.Sprintf("%d of %d right where the answer is yes, and %d of %d where it is no; the same answer to all earns nothing",
			v.yes.right, v.yes.asked, v.no.right, v.no.asked)
	}
	return m
}

// netShare is hits ÷ wanted − slips ÷ others, and at least 0. It is 0 for taking
// everything, for taking nothing, and on average for guessing.
func netShare(hits, wanted, slips, others int) float64 {
	return max(0, float64(hits*others-slips*wanted)/float64(wanted*others))
}
