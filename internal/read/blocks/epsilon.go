package blocks

import (
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

// An Epsilon says how surely a spelling means the empty word. None does where it
// is a symbol of the exercise, which is for the caller to check first.
type Epsilon int

// From least to most sure.
const (
	NotEpsilon Epsilon = iota
	// RareEpsilon means ε where the exercise shows that it is nothing else. It may
	// also be an end marker, such as # and $, or an empty set or cell, such as - and {}.
	RareEpsilon
	// LikelyEpsilon means ε when it stands alone.
	LikelyEpsilon
	// SureEpsilon means ε wherever it stands.
	SureEpsilon
)

var (
	sureEpsilons   = chars.SetOf("ε λ ∈ epsilon varepsilon eps lambda épsilon epsylon epslon epsilom epislon episilon espilon epsillon lamda lamba lambada")
	likelyEpsilons = chars.SetOf("e ^ _ @ . € ξ null nil empty emptystring empty_string empty-string emptyword %empty")
	rareEpsilons   = chars.SetOf("∧ ⋀ э # $ & ~ ! - £ □ ␣ () [] {} <> none nothing blank ep nul vacio vacío vazio vide leer 空")
	emptyPhrases   = chars.SetOf("empty null empty_string empty_word null_string null_word")
	emptySets      = chars.SetOf("∅ Ø ø φ Φ ϕ ⌀")
)

// maxEpsilon is the length in bytes of the longest spelling, and some to spare.
const maxEpsilon = 24

// EpsilonOf looks up a spelling from a Line. Case does not matter, except that E is no ε.
func EpsilonOf(s string) Epsilon {
	if len(s) > maxEpsilon || s == "E" {
		return NotEpsilon
	}
	switch s = strings.ToLower(s); {
	case sureEpsilons[s]:
		return SureEpsilon
	case likelyEpsilons[s]:
		return LikelyEpsilon
	case rareEpsilons[s]:
		return RareEpsilon
	}
	return NotEpsilon
}

// IsEpsilon reports whether s, standing alone, is surely or likely the empty word.
func IsEpsilon(s string) bool { return EpsilonOf(s) >= LikelyEpsilon || IsEmptyPhrase(s) }

// IsEmptyPhrase recognises "the empty string", "<null word>" and the like.
func IsEmptyPhrase(s string) bool {
	if len(s) > maxEpsilon {
		return false
	}
	s = strings.TrimPrefix(strings.ToLower(strings.TrimRight(strings.TrimLeft(s, "(<["), ")>]")), "the ")
	return emptyPhrases[strings.ReplaceAll(s, " ", "_")]
}

// IsEmptySet reports whether s is a sign for the set without members, which some also write for ε.
func IsEmptySet(s string) bool { return emptySets[s] }
