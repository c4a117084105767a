// Package graph finds strongly connected components by Tarjan's method, in
// time linear in the size of the graph.
package graph

// Components returns the strongly connected components of the graph in which
// node v has an edge to each of edges[v]. A component comes after every
// component that it reaches. of[v] is the index of the component of v.
func Components[N ~int | ~int32](edges [][]N) (components [][]N, of []int) {
	const open = -1
	order := make([]int, len(edges)) // 0 until visited
	of = make([]int, len(edges))
	members := make([]N, 0, len(edges)) // backs every component
	var stack []N
	visited := 0
	var visit func(v N) int
	visit = func(v N) int {
		visited++
		order[v], of[v] = visited, open
		low, base := visited, len(stack)
		stack = append(stack, v)
		for _, w := range edges[v] {
			if order[w] == 0 {
				low = min(low, visit(w))
			} else if of[w] == open {
				low = min(low, order[w])
			}
		}
		if low == order[v] {
			for _, w := range stack[base:] {
				of[w] = len(components)
			}
			from := len(members)
			members = append(members, stack[base:]...)
			components = append(components, members[from:len(members):len(members)])
			stack = stack[:base]
		}
		return low
	}
	for v := range edges {
		if order[v] == 0 {
			visit(N(v))
		}
	}
	return components, of
}
