package brackets

// Finding the brackets. Two terminals occur equally often in every word exactly
// when they do in one word, and no rule changes that. Each terminal gets a hash
// of what the rules do to its count, in O(|G|) for each terminal.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

// A pair is an opening terminal and its closing one.
type pair struct{ open, close grammar.Symbol }

// letterCounts returns how often each letter occurs in some one word of each
// nonterminal. A count may wrap round, which can only spoil a guess.
func letterCounts(g *bare.Grammar, budget *work.Budget) [][]int {
	counts := make([][]int, len(g.Rules))
	unknown := func(x grammar.Symbol) bool { return !x.IsTerminal() && counts[x] == nil }
	for changed, size := true, g.Size(); changed; {
		changed = false
		budget.Spend(size)
		for a, forms := range slices.Backward(g.Rules) {
			at := slices.IndexFunc(forms, func(f bare.Form) bool { return !slices.ContainsFunc(f, unknown) })
			if counts[a] == nil && at >= 0 {
				counts[a], changed = countIn(forms[at], counts, g.Letters, budget), true
			}
		}
	}
	return counts
}

func countIn(f bare.Form, counts [][]int, letters int, budget *work.Budget) []int {
	budget.Spend(work.WordBytes*letters + work.Scan(len(f)*letters))
	sum := make([]int, letters)
	for _, x := range f {
		if x.IsTerminal() {
			sum[x.Index()]++
			continue
		}
		for t, n := range counts[x] {
			sum[t] += n
		}
	}
	return sum
}

// candidates returns pairs of terminals that seem to occur equally often in
// every word of both grammars. No terminal is in two.
func candidates(sides [2]*bare.Grammar, counts [2][][]int, budget *work.Budget) (pairs []pair) {
	hashes := make([]uint64, sides[0].Letters)
	note := func(t, n int) { hashes[t] = (hashes[t] ^ hashes[t]>>29 + uint64(n)) * 0x9E3779B97F4A7C15 }
	var all []bare.Form
	for i, g := range sides {
		for t, n := range counts[i][grammar.Start] {
			note(t, n)
		}
		for a, forms := range g.Rules {
			all = append(all, forms...)
			for _, f := range forms {
				for t, n := range countIn(f, counts[i], g.Letters, budget) {
					note(t, n-counts[i][a][t])
				}
			}
		}
	}
	// Of several, as in "case e when e then e end", the outermost two enclose the most.
	taken := map[uint64]bool{}
	for _, f := range all {
		budget.Spend(work.Scan(len(f) * len(f)))
		for i, x := range f {
			for _, y := range slices.Backward(f[i+1:]) {
				alike := x.IsTerminal() && y.IsTerminal() && x != y && hashes[x.Index()] == hashes[y.Index()]
				if alike && !taken[hashes[x.Index()]] {
					taken[hashes[x.Index()]], pairs = true, append(pairs, pair{x, y})
				}
			}
		}
	}
	return pairs
}

// balanced returns a grammar for the words of g in each rule of which the pairs
// nest properly, or nil. It writes out nonterminals that hold half of a pair.
func balanced(g *bare.Grammar, counts [][]int, pairs []pair, budget *work.Budget) *bare.Grammar {
	holdsHalf := func(a grammar.Symbol) bool {
		return slices.ContainsFunc(pairs, func(p pair) bool { return counts[a][p.open.Index()] != counts[a][p.close.Index()] })
	}
	h := g.WrittenOut(holdsHalf, budget)
	for _, forms := range h.Rules {
		for _, f := range forms {
			budget.Spend(work.Step + work.Scan(len(f)*len(pairs)))
			if !nests(f, pairs) {
				return nil
			}
		}
	}
	return h
}

func nests(f bare.Form, pairs []pair) bool {
	var awaited bare.Form
	for _, x := range f {
		for _, p := range pairs {
			switch {
			case x == p.open:
				awaited = append(awaited, p.close)
			case x != p.close:
			case len(awaited) == 0 || awaited[len(awaited)-1] != x:
				return false
			default:
				awaited = awaited[:len(awaited)-1]
			}
		}
	}
	return len(awaited) == 0
}

// findPairs returns as many candidates as nest together, and both grammars balanced for them.
func findPairs(sides [2]*bare.Grammar, budget *work.Budget) (pairs []pair, forms [2]*bare.Grammar) {
	counts := [2][][]int{letterCounts(sides[0], budget), letterCounts(sides[1], budget)}
	if counts[0][grammar.Start] == nil || counts[1][grammar.Start] == nil {
		return nil, forms
	}
	for _, p := range candidates(sides, counts, budget) {
		more := append(slices.Clip(pairs), p)
		if g, h := balanced(sides[0], counts[0], more, budget), balanced(sides[1], counts[1], more, budget); g != nil && h != nil {
			pairs, forms = more, [2]*bare.Grammar{g, h}
		}
	}
	return pairs, forms
}
