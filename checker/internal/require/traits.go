package require

// What other packages learn from the requirements' traits.

import (
	"slices"

	"github.com/cfgrade/cfgrade/exercises"
)

func namesOf(has func(requirement) bool) []string {
	var names []string
	for _, r := range requirements {
		if has(r) {
			names = append(names, r.name)
		}
	}
	return names
}

// Names returns every requirement.
func Names() []string { return namesOf(func(requirement) bool { return true }) }

// Properties returns, sorted, the requirements that need no option and no solution.
func Properties() []string {
	names := namesOf(func(r requirement) bool { return r.property })
	slices.Sort(names)
	return names
}

// Analyzed returns the properties that analyze reports, in its order.
func Analyzed() []string {
	return namesOf(func(r requirement) bool { return r.property && r.negates == "" })
}

// Forms returns the requirements that any grammar can be rewritten towards.
func Forms() []string { return namesOf(func(r requirement) bool { return r.form }) }

// Demand states r to the student, in a sentence.
func Demand(r exercises.Requirement) string { return findRequirement(r.Name).demand(r) }

// MayLoseEmptyWord reports whether some textbooks drop ε on the way to that form.
func MayLoseEmptyWord(name string) bool { return findRequirement(name).mayLoseEmptyWord }

// OtherNames returns what students also call a property, and the names under
// which a yes means no. A class such as ll2 has neither.
func OtherNames(name string) (aliases, opposites []string) {
	if !slices.Contains(Names(), name) {
		return nil, nil
	}
	r := findRequirement(name)
	return r.aliases, r.opposites
}
