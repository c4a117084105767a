package terminal

import (
	"fmt"
	"io"
	"time"
)

// Progress returns a function that shows how far a long run has come, and one
// that clears the line. They do nothing unless w is a terminal.
func Progress(w io.Writer, noun string) (show func(done, total int), erase func()) {
	if !Is(w) {
		return nil, func() {}
	}
	const quiet, interval = 300 * time.Millisecond, 100 * time.Millisecond
	next, shown := time.Now().Add(quiet), false
	show = func(done, total int) {
		if now := time.Now(); now.After(next) {
			next, shown = now.Add(interval), true
			fmt.Fprintf(w, "\r%d of %d %s", done, total, noun)
		}
	}
	return show, func() {
		if shown {
			fmt.Fprint(w, "\r\x1b[K")
		}
	}
}
