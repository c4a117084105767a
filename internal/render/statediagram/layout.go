package statediagram

// Sugiyama's method, in small: states go into layers by their longest path from
// the start, with a layer between any two for the labels. An edge has a box in each
// layer that it crosses, so no label can cover another. Boxes follow the mean place
// of what leads to them. The cost is about the number of edges times that of layers.

import (
	"cmp"
	"slices"
)

// A box is a state, or the place where an edge crosses a layer. It is measured
// along the flow of the drawing and across it.
type box struct {
	length        float64
	before, after float64 // across, on either side of the point that edges meet
	layer         int
	sources       []*box // in the layer before

	along, across float64 // of that point
}

// An edge has the labels of all the moves between two states.
type edge struct {
	from, to int
	labels   []string
	// path runs from the earlier state to the later, whichever way the edge points.
	path     []*box
	backward bool
}

// layers returns one for each state, and marks the edges that close a cycle.
func layers(states int, edges []*edge) []int {
	const unseen, open, done = 0, 1, 2
	status, finished := make([]int, states), []int(nil)
	var visit func(int)
	visit = func(state int) {
		status[state] = open
		for _, e := range edges {
			if e.from == state && status[e.to] == unseen {
				visit(e.to)
			}
			e.backward = e.backward || e.from == state && status[e.to] == open
		}
		status[state], finished = done, append(finished, state)
	}
	for state := range states {
		if status[state] == unseen {
			visit(state)
		}
	}
	layer := make([]int, states)
	for _, state := range slices.Backward(finished) {
		for _, e := range edges {
			if earlier, later := e.ends(); earlier == state {
				layer[later] = max(layer[later], layer[state]+2)
			}
		}
	}
	return layer
}

func (e *edge) ends() (earlier, later int) {
	if e.backward {
		return e.to, e.from
	}
	return e.from, e.to
}

// place gives each box its point, and returns the size of the whole.
func place(boxes []*box) (length, breadth float64) {
	var byLayer [][]*box
	for _, b := range boxes {
		for len(byLayer) <= b.layer {
			byLayer = append(byLayer, nil)
		}
		byLayer[b.layer] = append(byLayer[b.layer], b)
	}
	length = startArrow
	for _, layer := range byLayer {
		longest := slices.MaxFunc(layer, func(x, y *box) int { return cmp.Compare(x.length, y.length) }).length
		for _, b := range layer {
			b.along = length + longest/2
			for _, source := range b.sources {
				b.across += source.across / float64(len(b.sources))
			}
		}
		spread(layer)
		length += longest + layerGap
	}
	least := 0.0
	for _, b := range boxes {
		least = min(least, b.across-b.before)
	}
	for _, b := range boxes {
		b.across += margin - least
		breadth = max(breadth, b.across+b.after+margin)
	}
	return length - layerGap + margin, breadth
}

// spread moves the boxes of a layer apart, and keeps their mean place.
func spread(layer []*box) {
	slices.SortStableFunc(layer, func(x, y *box) int { return cmp.Compare(x.across, y.across) })
	moved := 0.0
	for i, b := range layer[1:] {
		if free := layer[i].across + layer[i].after + boxGap + b.before; b.across < free {
			moved, b.across = moved+free-b.across, free
		}
	}
	for _, b := range layer {
		b.across -= moved / float64(len(layer))
	}
}
