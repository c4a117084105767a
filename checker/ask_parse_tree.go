package checker

import (
	"context"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

const treeNotation = "Write a tree like S(a S(ε) b) or [S a [S ε] b], or one node a line with its children indented beneath it."

var askParseTree = quizOf("parse-tree", func(_ context.Context, q *quiz, b *work.Budget) error {
	goal, tree, err := q.goal(b)
	if err != nil {
		return err
	}
	g := q.g
	q.demand = []string{"Give a parse tree of " + quote(g.Word(goal.Word)) + ".", treeNotation}
	q.solution = Solution{
		Steps:  []Step{{"Derive the word", "Each step gives one node its children.", explain.Derivation(g, tree.Derivation(g, false))}},
		Answer: derive.Parsed(g, tree).Format(g),
	}
	needed := goal.Distance(derive.Form{grammar.Start}, b)
	q.judge = func(r *scan.Reader, text string, b *work.Budget) (marking, error) {
		trees, err := r.Trees(text)
		if err != nil {
			return marking{}, err
		}
		if len(trees) > 1 {
			return marking{}, &grammar.Error{Line: trees[1].Line, Message: "a second tree starts here; keep only the one to be graded, and count its brackets"}
		}
		c, right, faults := checkTree(g, trees[0], goal.Word)
		// Nodes beyond those needed gain nothing, and nor do leaves that the word lacks.
		right = min(right, needed)
		m := marked(trees[0].Format(g), c, right, max(needed, right+faults), "node")
		leaves := trees[0].Leaves()
		if shared, longer := goal.Shared(leaves, b), max(len(leaves), len(goal.Word)); shared < longer {
			m.credit *= float64(shared) / float64(longer)
			m.working += fmt.Sprintf(" × %d of %d leaves right", shared, longer)
		}
		return m, nil
	}
	return nil
})

// checkTree finds the first fault of t as a tree for word, and counts the nodes that are right and the faults.
func checkTree(g *grammar.Grammar, t *derive.Tree, word derive.Form) (c Check, right, faults int) {
	c = holds("This is a parse tree of " + quote(g.Word(word)) + ".")
	fail := func(line int, summary, message string, details ...string) {
		if faults++; faults == 1 {
			c = wrong(line, summary, message, details...)
		}
	}
	if t.Symbol != grammar.Start {
		fail(t.Line, "wrong root", fmt.Sprintf("The root is %s, not the start symbol %s.", g.Format(t.Symbol), g.Format(grammar.Start)))
	}
	for _, node := range t.Nodes() {
		switch name := g.Format(node.Symbol); {
		case node.Symbol.IsTerminal():
		case !node.Expanded:
			fail(node.Line, name+" has no children", fmt.Sprintf("One %s has no children. Every leaf must be a terminal or ε.", name), explain.RulesOf(g, node.Symbol))
		case !derive.IsRule(g, node.Symbol, node.Body()):
			rule := g.FormatRule(grammar.Rule{Head: node.Symbol, Body: node.Body()})
			fail(node.Line, "no rule "+rule, fmt.Sprintf("One %s has the children %s, but %s is not a rule.", name, g.Format(node.Body()...), rule), explain.RulesOf(g, node.Symbol))
		default:
			right++
		}
	}
	if leaves := t.Leaves(); faults == 0 && !slices.Equal(leaves, word) {
		fail(t.Line, "tree of another word", fmt.Sprintf("Every node follows a rule, but the leaves spell %s, not %s.", quote(g.Word(leaves)), quote(g.Word(word))))
	}
	return c, right, faults
}
