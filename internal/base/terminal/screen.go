package terminal

import (
	"io"
	"os"
	"strconv"

	"golang.org/x/term"
)

// A Screen is what the place that text goes to can show.
type Screen struct {
	Width  int
	Colour bool
}

const (
	usualWidth = 100
	leastWidth = 30
)

// Is reports whether w is a terminal that understands cursor commands.
func Is(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(int(f.Fd())) && os.Getenv("TERM") != "dumb"
}

// Clear empties the screen, if w is a terminal.
func Clear(w io.Writer) {
	if Is(w) {
		_, _ = io.WriteString(w, "\x1b[H\x1b[2J") // the next write reports any fault
	}
}

// ScreenOf inspects w and the variables COLUMNS and NO_COLOR.
func ScreenOf(w io.Writer) Screen {
	s := Screen{Width: usualWidth, Colour: Is(w) && os.Getenv("NO_COLOR") == ""}
	if n, err := strconv.Atoi(os.Getenv("COLUMNS")); err == nil && n > 0 {
		s.Width = n
	} else if f, ok := w.(*os.File); ok {
		if n, _, err := term.GetSize(int(f.Fd())); err == nil && n > 0 {
			s.Width = n
		}
	}
	s.Width = max(s.Width, leastWidth)
	return s
}

// A Style is the parameter of an escape sequence. The zero Style is plain.
type Style string

// The styles in use.
const (
	Bold   Style = "1"
	Faint  Style = "2"
	Red    Style = "31"
	Green  Style = "32"
	Yellow Style = "33"
)

// Paint styles text, if the screen has colour.
func (s Screen) Paint(style Style, text string) string {
	if !s.Colour || style == "" || text == "" {
		return text
	}
	return "\x1b[" + string(style) + "m" + text + "\x1b[0m"
}
