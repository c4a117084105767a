package trace

// The student's states may have any numbers, but one number must mean one state
// throughout. Each number is given the meaning that it has most often.

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

// A sighting is a name for a state that was pushed once, in one row.
type sighting struct {
	push, state int // push counts the states that were pushed before
	name        string
	row, column int
}

func (j *judge) sightings() []sighting {
	var all []sighting
	pushes, count := []int{0}, 1 // of each state on the stack
	for k, l := range j.links {
		if l.isSurplus() {
			continue
		}
		if l.row != noRow && !l.misfit {
			frames := l.at.frames()
			for height, name := range j.rows[l.row].stack.states {
				if name != "" {
					all = append(all, sighting{pushes[height], frames[height].state, name, l.row, stackColumn})
				}
			}
		}
		if l.move.kind == apply {
			pushes = pushes[:len(pushes)-len(j.Numbered[l.move.rule].Body)]
		}
		if l.move.kind&(shift|apply) != 0 {
			pushes, count = append(pushes, count), count+1
		}
		row, kind := j.named(l.row+1), l.move.kind
		if kind == apply {
			kind = goTo
		}
		isNamed := l.row != noRow && row < len(j.rows) && !j.skipSteps
		if isNamed && k+1 < len(j.links) && j.rows[row].action.targets[kind] != "" {
			all = append(all, sighting{count - 1, j.links[k+1].at.state, j.rows[row].action.targets[kind], row, actionColumn})
		}
	}
	return all
}

// commonest returns the name that most sightings have, and the earliest at a tie.
func commonest(sightings []sighting) sighting {
	count := map[string]int{}
	for _, s := range sightings {
		count[s.name]++
	}
	return slices.MaxFunc(sightings, func(x, y sighting) int { return count[x.name] - count[y.name] })
}

// checkStates finds the rows that name a state otherwise than the rest do. A wrong
// number that stays on the stack is one fault, where it is pushed.
func (j *judge) checkStates() {
	byPush := make([][]sighting, len(j.links)+1)
	for _, s := range j.sightings() {
		byPush[s.push] = append(byPush[s.push], s)
	}
	type meaning struct {
		name  string
		state int
	}
	var pushed []sighting
	votes := map[meaning]int{}
	for _, sightings := range byPush {
		if sightings == nil {
			continue
		}
		usual := commonest(sightings)
		pushed = append(pushed, usual)
		votes[meaning{usual.name, usual.state}]++
		for _, s := range sightings {
			if s.name != usual.name {
				j.fault(s.row, s.column, fmt.Sprintf("Row %d has state %s where row %d has state %s.", s.row+1, s.name, usual.row+1, usual.name),
					"A state stays the same from the move that pushes it until it is popped.")
			}
		}
	}
	slices.SortStableFunc(pushed, func(x, y sighting) int { return votes[meaning{y.name, y.state}] - votes[meaning{x.name, x.state}] })
	byName, byState := map[string]sighting{}, map[int]sighting{}
	for _, s := range pushed {
		sameName, nameTaken := byName[s.name]
		sameState, stateTaken := byState[s.state]
		switch {
		case stateTaken && sameState.name != s.name:
			j.fault(s.row, s.column, fmt.Sprintf("Row %d pushes state %s, but it should be the state that row %d calls %s.", s.row+1, s.name, sameState.row+1, sameState.name), j.kernelOf(s))
		case nameTaken && sameName.state != s.state:
			j.fault(s.row, s.column, fmt.Sprintf("Row %d pushes state %s, but in row %d that number means another state.", s.row+1, s.name, sameName.row+1), j.kernelOf(s), j.kernelOf(sameName))
		case !nameTaken:
			byName[s.name], byState[s.state] = s, s
		}
	}
}

func (j *judge) kernelOf(s sighting) string {
	return fmt.Sprintf("In row %d the state has the kernel %s.", s.row+1, tabletext.Braces(j.automaton.Entries(j.automaton.States[s.state].Items.Kernel())))
}
