package checker

import (
	"fmt"
	"strings"
)

// A tally compares the members of sets or table cells with the right ones.
type tally struct {
	wanted, found  int // members that belong, and how many of them were listed
	others, listed int // members that could be listed wrongly, and how many were
	// fault explains the first member that is missing or wrong.
	fault func() Check
}

// add counts one possible member.
func (t *tally) add(belongs, listed bool, fault func() Check) {
	total, hits := &t.others, &t.listed
	if belongs {
		total, hits = &t.wanted, &t.found
	}
	if *total++; listed {
		*hits++
	}
	if belongs != listed && t.fault == nil {
		t.fault = fault
	}
}

// stray counts a member that no set of this kind can have.
func (t *tally) stray(fault func() Check) {
	t.add(false, true, fault)
}

func (t *tally) faults() int { return t.wanted - t.found + t.listed }

// marking gives the share of members that are right. But listing everything must
// earn nothing, so it gives no more than the share of the right members that were
// found, less the share of the wrong ones that were listed.
func (t *tally) marking(readAs []string, noun, praise string) marking {
	if t.fault == nil {
		return marked(strings.Join(readAs, "\n"), holds(praise), t.found, t.wanted, noun)
	}
	c := t.fault()
	if t.faults() > 1 {
		c.Message += fmt.Sprintf(" That is the first of %d faults.", t.faults())
	}
	m := marked(strings.Join(readAs, "\n"), c, t.found, t.wanted+t.listed, noun)
	if t.listed > 0 && t.wanted > 0 {
		if net := float64(t.found*t.others-t.listed*t.wanted) / float64(t.wanted*t.others); net < m.credit {
			m.credit, m.working = max(0, net), fmt.Sprintf("(%d of the %d that belong - %d of the %d that do not)", t.found, t.wanted, t.listed, t.others)
		}
	}
	return m
}
