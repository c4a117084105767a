package finding

// The words for how far an unproved check went.

import "fmt"

// Checked is a pass without a proof. claim says what holds up to length, without
// a full stop. Enumeration went as far as listed, and fingerprints from there.
// Longer words tried the rules of whose, that many at a time.
func Checked(claim string, length, listed, rules int, whose string) Check {
	how := fmt.Sprintf("by enumeration to length %d and then by fingerprint", listed)
	if listed >= length {
		how = "by enumeration"
	} else if listed < 1 {
		how = "by fingerprint"
	}
	message := fmt.Sprintf("%s, %s.", claim, how)
	if rules > 1 {
		message += fmt.Sprintf(" Past that, every rule of %s was tried in every place, %d rules at a time.", whose, rules)
	}
	return Check{Status: Passed, Message: message + " This is not a proof."}
}

// Where says at what point the work ran out, for a search that reached that length.
func Where(length, bound int) string {
	if length < bound {
		return "there"
	}
	return "before the longer words that try every rule in every place were settled"
}
