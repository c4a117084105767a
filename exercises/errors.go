package exercises

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// An Error is a mistake in an exercise file.
type Error struct {
	File    string
	Line    int // 0 when it concerns the whole file
	Message string
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return e.File + ": " + e.Message
	}
	return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Message)
}

func errorf(file string, line int, format string, args ...any) *Error {
	return &Error{file, line, fmt.Sprintf(format, args...)}
}

// Errors lists mistakes. It prints one to a line, in source order.
type Errors []*Error

func (list Errors) Error() string {
	sorted := slices.Clone(list)
	slices.SortStableFunc(sorted, func(x, y *Error) int { return cmp.Or(cmp.Compare(x.File, y.File), x.Line-y.Line) })
	lines := make([]string, len(sorted))
	for i, e := range sorted {
		lines[i] = e.Error()
	}
	return strings.Join(slices.Compact(lines), "\n")
}
