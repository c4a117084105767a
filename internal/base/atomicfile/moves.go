package atomicfile

import (
	"errors"
	"fmt"
	"os"
	"slices"
)

// A Move renames a file or folder to a name that is free.
type Move struct{ From, To string }

// ErrHalfMoved says that MoveAll could neither finish nor go back.
var ErrHalfMoved = errors.New("some files could not be put back")

// MoveAll makes every move, in order. If one fails, it undoes the others.
func MoveAll(moves []Move) error {
	for i, m := range moves {
		err := os.Rename(m.From, m.To)
		if err == nil {
			continue
		}
		for _, done := range slices.Backward(moves[:i]) {
			if os.Rename(done.To, done.From) != nil {
				return fmt.Errorf("%w, and %w", err, ErrHalfMoved)
			}
		}
		return err
	}
	return nil
}
