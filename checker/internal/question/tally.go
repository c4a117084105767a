package question

import (
	"fmt"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
)

func WrongMember(line int, set, member string, listed bool, why string) finding.Check {
	fault := set + " lacks " + member
	if listed {
		fault = set + " should not have " + member
	}
	return finding.Wrong(line, fault, fault+".", why)
}

// A Tally compares the members of sets or table cells with the right ones.
type Tally struct {
	Wanted, found  int // members that belong, and how many of them were listed
	others, listed int // members that could be listed wrongly, and how many were
	// Fault explains the first member that is missing or wrong.
	Fault func() finding.Check
}

// Add counts one possible member.
func (t *Tally) Add(belongs, listed bool, fault func() finding.Check) {
	total, hits := &t.others, &t.listed
	if belongs {
		total, hits = &t.Wanted, &t.found
	}
	*total++
	if listed {
		*hits++
	}
	if belongs != listed && t.Fault == nil {
		t.Fault = fault
	}
}

// Stray counts a member that no set of this kind can have.
func (t *Tally) Stray(fault func() finding.Check) {
	t.Add(false, true, fault)
}

func (t *Tally) Faults() int { return t.Wanted - t.found + t.listed }

// Marking gives the share of members that are right. But listing everything must
// earn nothing, so it gives no more than the share of the right members that were
// found, less the share of the wrong ones that were listed.
func (t *Tally) Marking(readAs []string, noun, praise string) Marking {
	if t.Fault == nil {
		return Marked(strings.Join(readAs, "\n"), finding.Holds(praise), t.found, t.Wanted, noun)
	}
	c := t.Fault()
	if t.Faults() > 1 {
		c.Message += fmt.Sprintf(" That is the first of %d faults.", t.Faults())
	}
	m := Marked(strings.Join(readAs, "\n"), c, t.found, t.Wanted+t.listed, noun)
	if t.listed > 0 && t.Wanted > 0 {
		net := netShare(t.found, t.Wanted, t.listed, t.others)
		if net < m.Credit {
			m.Credit = net
			m.Working = fmt.Sprintf("the answer lists %d of the %d that belong, but also %d of the %d that do not", t.found, t.Wanted, t.listed, t.others)
		}
	}
	return m
}
