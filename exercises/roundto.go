package exercises

import "slices"

func roundTo(into *float64) field {
	return optional("round_to", number(into, 0.01, 10_000), "Partial scores are rounded to a multiple of it, such as 0.5. An exercise's replaces the assignment's.")
}

// roundTo hands the assignment's key to each exercise that lacks it, so that exports carry it.
func (a *Assignment) roundTo(step float64, key pair) {
	for _, e := range a.Exercises {
		if !e.States("round_to") {
			e.RoundTo, e.keys = step, append(slices.Clip(e.keys), key)
		}
	}
}
