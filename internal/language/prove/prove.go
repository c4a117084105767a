// Package prove shows, for words of every length, that two grammars have the
// same language or that a grammar is unambiguous. Both questions are
// undecidable, so finding no proof says nothing. docs/proofs.md describes the
// methods.
package prove

// A Proof names the argument that settled a question.
type Proof struct {
	// Method is a phrase to follow "proved for every length: ".
	Method string
}
