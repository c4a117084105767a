package layout

import (
	"cmp"
	"slices"
)

// doubleRule is the distance, in points, within which parallel rules are one.
const doubleRule = 3.5

// A grid is a set of rules that touch each other.
type grid struct {
	Box
	across, down []Box
}

// joinedAcross joins level rules that continue each other: a table's rule is
// often drawn cell by cell.
func joinedAcross(rules []Box) []Box {
	slices.SortFunc(rules, func(a, b Box) int { return cmp.Compare(a.middle().Y, b.middle().Y) })
	var joined []Box
	for len(rules) > 0 {
		end := 1
		for end < len(rules) && rules[end].middle().Y-rules[0].middle().Y <= slack {
			end++
		}
		level := rules[:end]
		slices.SortFunc(level, func(a, b Box) int { return cmp.Compare(a.Left, b.Left) })
		open := level[0]
		for _, rule := range level[1:] {
			if rule.Left > open.Right+doubleRule {
				joined = append(joined, open)
				open = rule
			}
			open = open.union(rule)
		}
		joined, rules = append(joined, open), rules[end:]
	}
	return joined
}

func joinedDown(rules []Box) []Box { return transposed(joinedAcross(transposed(rules))) }

func transposed(boxes []Box) []Box {
	for i, b := range boxes {
		boxes[i] = Box{b.Top, b.Left, b.Bottom, b.Right}
	}
	return boxes
}

// gridsOf returns the grids smallest first, so that a table comes before a frame round it.
func gridsOf(across, down []Box) []grid {
	across, down = slices.Clone(across), slices.Clone(down)
	var grids []grid
	for len(down) > 0 {
		g := grid{Box: down[0], down: []Box{down[0]}}
		down = down[1:]
		for d, a := 0, 0; d < len(g.down); d++ {
			across = g.takeTouching(g.down[d], across, &g.across)
			for ; a < len(g.across); a++ {
				down = g.takeTouching(g.across[a], down, &g.down)
			}
		}
		grids = append(grids, g)
	}
	slices.SortStableFunc(grids, func(a, b grid) int { return cmp.Compare(a.Width()*a.Height(), b.Width()*b.Height()) })
	return grids
}

// takeTouching moves the rules that touch rule into the grid, and returns the rest.
func (g *grid) takeTouching(rule Box, from []Box, into *[]Box) []Box {
	return slices.DeleteFunc(from, func(other Box) bool {
		touches := rule.isNear(other, doubleRule)
		if touches {
			*into = append(*into, other)
			g.Box = g.union(other)
		}
		return touches
	})
}

// edges lists where the grid's columns, or its bands, begin and end.
func edges(first, last float64, rules []Box, place func(Point) float64) []float64 {
	all := []float64{first, last}
	for _, rule := range rules {
		all = append(all, place(rule.middle()))
	}
	slices.Sort(all)
	distinct := all[:1]
	for _, edge := range all[1:] {
		if edge-distinct[len(distinct)-1] > doubleRule {
			distinct = append(distinct, edge)
		}
	}
	return distinct
}

func (g grid) columnEdges() []float64 {
	return edges(g.Left, g.Right, g.down, func(p Point) float64 { return p.X })
}

func (g grid) bandEdges() []float64 {
	return edges(g.Top, g.Bottom, g.across, func(p Point) float64 { return p.Y })
}

// divides reports whether an upright rule passes through the point.
func (g grid) divides(p Point) bool {
	return slices.ContainsFunc(g.down, func(rule Box) bool {
		return rule.Top <= p.Y && p.Y <= rule.Bottom && rule.isNear(Around(p), doubleRule)
	})
}

// between returns the i with edges[i] <= at < edges[i+1], or the nearest one.
func between(edges []float64, at float64) int {
	i, _ := slices.BinarySearch(edges, at)
	return min(max(i-1, 0), len(edges)-2)
}
