package pages

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/phrase"
)

// The measures of a histogram, in pixels. It has a bar for each tenth of the
// points, and one for full marks.
const (
	tenths     = 10
	barPitch   = 28
	tallestBar = 64
	baseline   = 80
)

// A spread is the distribution of some scores.
type spread struct {
	Count                int
	Points, Mean, Median float64
	Bars                 []bar
}

type bar struct {
	Count        int
	Range        string
	Full         bool
	X, Y, Height int
}

func spreadOf(scores []float64, points float64) spread {
	s := spread{Count: len(scores), Points: points}
	if len(scores) == 0 {
		return s
	}
	slices.Sort(scores)
	s.Median = (scores[(len(scores)-1)/2] + scores[len(scores)/2]) / 2
	counts := make([]int, tenths+1)
	for _, score := range scores {
		s.Mean += score / float64(len(scores))
		if score >= points {
			counts[tenths]++
		} else {
			const slack = 1e-9 // 0.3 is a little less than three tenths
			counts[max(0, min(tenths-1, int(tenths*score/points+slack)))]++
		}
	}
	most := slices.Max(counts)
	for i, n := range counts {
		b := bar{Count: n, Range: "full marks", Full: i == tenths, X: i * barPitch, Height: max(2, tallestBar*n/most)}
		if !b.Full {
			b.Range = fmt.Sprintf("from %s to under %s", phrase.Number(points*float64(i)/tenths), phrase.Number(points*float64(i+1)/tenths))
		}
		b.Y = baseline - b.Height
		if n > 0 {
			s.Bars = append(s.Bars, b)
		}
	}
	return s
}

// Half labels the middle of the axis.
func (s spread) Half() float64 { return s.Points / 2 }
