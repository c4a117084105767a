// Package phrases asks for the phrases of a sentential form, or for its handle.
// A phrase is what one node of the form's tree spells. It is simple if the
// node's children are leaves.
package phrases

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// Kind is the question ask: phrases.
var Kind = question.QuizOf("phrases", func(_ context.Context, q *question.Quiz, b *work.Budget) error {
	if err := q.NeedPlainRules(); err != nil {
		return err
	}
	form, trees, err := q.Form(b)
	if err != nil {
		return err
	}
	g := q.Grammar
	if len(trees) > 1 {
		return q.Exercise.Errorf("word", "%s has two trees, so its phrases are not settled; choose another word", question.QuoteForm(g, form))
	}
	z := quiz{g: g, tree: trees[0], separator: separatorFor(scan.NewReader(g))}
	if z.separator == "" {
		return q.Exercise.Errorf("grammar", "ask: phrases needs one of , ; and / to part the phrases, and the grammar has them all as terminals")
	}
	q.Demanded = []string{
		"Give the phrases of " + question.QuoteForm(g, form) + ", and its simple phrases.",
		fmt.Sprintf("Write one line like “phrases: a A b%s b”, and one like “simple phrases: b”.", z.separator),
	}
	q.Solution = question.Solution{
		Steps:  []question.Step{{Title: "Draw the tree", Explanation: "Each inner node spells a phrase, and a simple one if its children are leaves.", Text: z.tree.Format(g)}},
		Answer: z.written(allPhrases, z.right(allPhrases)) + "\n" + z.written(simplePhrases, z.right(simplePhrases)),
	}
	q.Judge = z.judge
	return nil
})

type quiz struct {
	g         *grammar.Grammar
	tree      *derive.Tree
	separator string
}

func has(forms []derive.Form, form derive.Form) bool {
	return slices.ContainsFunc(forms, func(known derive.Form) bool { return slices.Equal(known, form) })
}

// nodes returns those that spell the phrases of that list.
func (z quiz) nodes(list label) []*derive.Tree {
	isInner := func(t *derive.Tree) bool { return t.Expanded }
	return slices.DeleteFunc(z.tree.Nodes(), func(t *derive.Tree) bool {
		return !isInner(t) || list == simplePhrases && slices.ContainsFunc(t.Children, isInner)
	})
}

func (z quiz) right(list label) (forms []derive.Form) {
	for _, node := range z.nodes(list) {
		if !has(forms, node.Leaves()) {
			forms = append(forms, node.Leaves())
		}
	}
	return forms
}

func (z quiz) written(list label, forms []derive.Form) string {
	var texts []string
	for _, form := range forms {
		texts = append(texts, z.g.Format(form...))
	}
	return string(list) + ": " + strings.Join(texts, z.separator+" ")
}

func (z quiz) judge(r *scan.Reader, text string, _ *work.Budget) (question.Marking, error) {
	var t question.Tally
	var readAs []string
	for _, list := range []label{allPhrases, simplePhrases} {
		listed, line, err := readList(r, text, list)
		if err != nil {
			return question.Marking{}, err
		}
		readAs = append(readAs, z.written(list, listed))
		z.tally(&t, list, listed, line)
	}
	return t.Marking(readAs, "phrase", "Both lists are right."), nil
}

func (z quiz) tally(t *question.Tally, list label, listed []derive.Form, line int) {
	name, right := "The list of "+string(list), z.right(list)
	fault := func(form derive.Form, isListed bool, why string) finding.Check {
		c := question.WrongMember(line, name, question.QuoteForm(z.g, form), isListed, why)
		c.Summary = strings.TrimPrefix(c.Summary, "The ")
		return c
	}
	for _, form := range right {
		if len(form) == 0 { // texts differ on whether ε is a phrase
			continue
		}
		t.Add(true, has(listed, form), func() finding.Check {
			nodes := z.nodes(list)
			node := nodes[slices.IndexFunc(nodes, func(n *derive.Tree) bool { return slices.Equal(n.Leaves(), form) })]
			return fault(form, false, "The subtree "+node.Format(z.g)+" spells it.")
		})
	}
	for _, form := range listed {
		if has(right, form) {
			continue
		}
		t.Stray(func() finding.Check {
			if has(z.right(allPhrases), form) {
				return fault(form, true, "It is a phrase, but takes more than one step.")
			}
			return fault(form, true, "No inner node of "+z.tree.Format(z.g)+" spells it.")
		})
	}
}
