package layout

import (
	"cmp"
	"math"
	"slices"
)

// Heights in ems.
const (
	sameBaseline = 0.08
	// sameLine allows for fonts and cells whose baselines differ a little.
	sameLine = 0.45
	// A script is at most this large beside its line, and within these distances of its baseline.
	largestScript            = 0.88
	highestScript, lowScript = 0.85, 0.6
)

type level int

const (
	onLine level = iota
	lowered
	raised
)

type placed struct {
	Glyph
	level level
}

// A line holds glyphs from left to right.
type line struct {
	glyphs         []placed
	baseline, size float64
	left, right    float64
	split          []field // once fields has been called
}

// linesOf sorts glyphs into lines, from top to bottom. Runs of glyphs are
// placed largest and longest first, so that a script finds its line in place.
func linesOf(glyphs []Glyph) []*line {
	runs := runsOf(glyphs)
	slices.SortStableFunc(runs, func(a, b *line) int {
		return cmp.Or(cmp.Compare(math.Round(b.size), math.Round(a.size)), cmp.Compare(len(b.glyphs), len(a.glyphs)))
	})
	var lines []*line
	for _, run := range runs {
		at, _ := slices.BinarySearchFunc(lines, run.baseline, func(l *line, y float64) int { return cmp.Compare(l.baseline, y) })
		if host, level := hostOf(run, lines[max(at-1, 0):min(at+1, len(lines))]); host != nil {
			host.take(run, level)
		} else {
			lines = slices.Insert(lines, at, run)
		}
	}
	for _, l := range lines {
		slices.SortStableFunc(l.glyphs, func(a, b placed) int { return cmp.Or(cmp.Compare(a.Left, b.Left), cmp.Compare(a.order, b.order)) })
	}
	return slices.DeleteFunc(lines, func(l *line) bool {
		return !slices.ContainsFunc(l.glyphs, func(g placed) bool { return g.Char != ' ' })
	})
}

// runsOf groups the glyphs that share a baseline and a size.
func runsOf(glyphs []Glyph) []*line {
	glyphs = slices.Clone(glyphs)
	slices.SortStableFunc(glyphs, func(a, b Glyph) int {
		return cmp.Or(cmp.Compare(math.Round(a.Size), math.Round(b.Size)), cmp.Compare(a.Baseline, b.Baseline))
	})
	var runs []*line
	var run *line
	for _, g := range glyphs {
		if run == nil || math.Round(run.size) != math.Round(g.Size) || g.Baseline-run.baseline > sameBaseline*g.Size {
			run = &line{baseline: g.Baseline, size: g.Size, left: g.Left, right: g.Right}
			runs = append(runs, run)
		}
		run.glyphs = append(run.glyphs, placed{Glyph: g})
		run.left, run.right = min(run.left, g.Left), max(run.right, g.Right)
	}
	return runs
}

// hostOf picks the line that the run belongs to, from the two beside it.
func hostOf(run *line, neighbours []*line) (host *line, at level) {
	nearest := math.Inf(1)
	for _, l := range neighbours {
		rise := (l.baseline - run.baseline) / l.size
		level, fits := levelIn(l, run, rise)
		// Superscripts stand farther from their line than subscripts do.
		const usualRise = 0.15
		if distance := math.Abs(rise - usualRise); fits && distance < nearest {
			host, at, nearest = l, level, distance
		}
	}
	return host, at
}

func levelIn(l, run *line, rise float64) (at level, fits bool) {
	isSmall := run.size <= largestScript*l.size
	isBeside := run.left > l.left-l.size && run.left < l.right+l.size
	switch {
	case math.Abs(rise) <= sameBaseline:
		return onLine, true
	case isSmall && isBeside && rise > 0:
		return raised, rise <= highestScript
	case isSmall && isBeside:
		return lowered, -rise <= lowScript
	}
	return onLine, math.Abs(rise) <= sameLine
}

func (l *line) take(run *line, at level) {
	for _, g := range run.glyphs {
		l.glyphs = append(l.glyphs, placed{g.Glyph, at})
	}
	l.left, l.right = min(l.left, run.left), max(l.right, run.right)
}
