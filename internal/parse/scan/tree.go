package scan

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
)

const treeAdvice = "write a tree like S(a S(ε) b) or [S a [S ε] b], or one node a line with its children indented beneath it"

// deepestTree bounds the recursion of everything that walks a tree.
const deepestTree = 2000

// Trees reads one tree or more, in brackets or indented.
func (r *Reader) Trees(text string) ([]*derive.Tree, error) { return r.trees(r.lines(text)) }

var treeCommand = regexp.MustCompile(`\\Tree\b|\\(begin|end)\{forest\}`)

func (r *Reader) trees(lines []line) ([]*derive.Tree, error) {
	var kept []line
	for _, l := range lines {
		l.text = treeCommand.ReplaceAllString(r.withoutLabel(r.withoutListMark(l.text)), "")
		if kept == nil && r.word(l.text) != nil && strings.Trim(l.text, " \t([{") != "" { // the word, as a title
			continue
		}
		if _, isNode := r.indentedNode(l); strings.TrimSpace(l.text) != "" && (isNode || !r.passOver(l)) {
			kept = append(kept, l)
		}
	}
	if kept == nil {
		return nil, errorf(0, "there is no tree; %s", treeAdvice)
	}
	if _, ok := r.indentedNode(kept[0]); ok && (len(kept) == 1 || !r.opensAfterRoot(kept)) {
		return r.indentedTrees(kept)
	}
	return r.bracketedTrees(kept)
}

// opensAfterRoot reports whether a root on a line of its own has a bracket beneath it.
func (r *Reader) opensAfterRoot(lines []line) bool {
	next := strings.TrimSpace(lines[1].text)[:1]
	return strings.ContainsAny(next, "([") && r.free(next)
}

// An indentedNode is a line of an indented tree.
type indentedNode struct {
	column  int
	symbols derive.Form // none for ε
}

var branch = regexp.MustCompile("^(?:[\\s│┃|]*(?:[├└┣┗╰+|`'\\\\][─━_-]+>?|[├└┣┗╰]) ?|[\\s│┃]*(?:[-*+•] +)?)")

func (r *Reader) indentedNode(l line) (indentedNode, bool) {
	text := strings.TrimRight(strings.ReplaceAll(l.text, "\t", "    "), " ")
	rest := text[len(branch.FindString(text)):]
	if rest == "" {
		rest = strings.TrimSpace(text)
	}
	symbols, ok := r.form(rest)
	// Several symbols on one line must be leaves, or a child could belong to any.
	ok = ok && (len(symbols) < 2 || derive.Leftmost.Next(symbols) < 0)
	return indentedNode{utf8.RuneCountInString(text) - utf8.RuneCountInString(strings.TrimLeft(rest, " ")), symbols}, ok
}

func (r *Reader) indentedTrees(lines []line) ([]*derive.Tree, error) {
	type ancestor struct {
		column int
		node   *derive.Tree // nil where nothing can stand beneath
	}
	var roots []*derive.Tree
	var path []ancestor
	for _, l := range lines {
		if strings.Trim(l.text, "│┃ \t"+r.freeOf("|")) == "" {
			continue
		}
		n, ok := r.indentedNode(l)
		if !ok {
			return nil, errorf(l.number, "cannot read %s as one node; %s", excerpt(l.text), treeAdvice)
		}
		closed := n.column
		for len(path) > 0 && path[len(path)-1].column >= n.column {
			closed, path = path[len(path)-1].column, path[:len(path)-1]
		}
		var nodes []*derive.Tree
		for _, x := range n.symbols {
			nodes = append(nodes, &derive.Tree{Symbol: x, Line: l.number})
		}
		inner := len(nodes) == 1 && !nodes[0].Symbol.IsTerminal()
		switch {
		case len(path) == 0 && inner:
			roots = append(roots, nodes[0])
		case len(path) == 0 || closed != n.column || path[len(path)-1].node == nil || len(path) > deepestTree:
			return nil, errorf(l.number, "cannot tell whose child %s is; indent the children of a nonterminal alike, and further than it", excerpt(l.text))
		default:
			parent := path[len(path)-1].node
			parent.Children, parent.Expanded = append(parent.Children, nodes...), true
		}
		if path = append(path, ancestor{column: n.column}); inner {
			path[len(path)-1].node = nodes[0]
		}
	}
	// Without its indentation, which some editors drop, a tree is a row of roots.
	if i := slices.IndexFunc(roots, func(t *derive.Tree) bool { return !t.Expanded }); i >= 0 && len(roots) > 1 {
		return nil, errorf(roots[i].Line, "nothing is indented beneath this %s; %s", r.g.Format(roots[i].Symbol), treeAdvice)
	}
	return roots, nil
}

// A treeToken is a bracket, a symbol or ε.
type treeToken struct {
	bracket string
	symbols derive.Form
	line    int
}

func (t treeToken) isNonterminal() bool { return len(t.symbols) == 1 && !t.symbols[0].IsTerminal() }

var closers = map[string]string{"(": ")", "[": "]", "{": "}"}

func (r *Reader) treeTokens(lines []line) ([]treeToken, error) {
	const brackets = "()[]{}"
	var tokens []treeToken
	for _, l := range lines {
		for _, f := range r.fields(r.trim(r.withoutListMark(l.text)), brackets+r.freeOf(",;")) {
			if f.is(brackets) {
				tokens = append(tokens, treeToken{bracket: f.text, line: l.number})
				continue
			}
			symbols, ok := r.symbolsOf(f)
			if afterDot := strings.TrimPrefix(f.text, "."); len(tokens) > 0 && tokens[len(tokens)-1].bracket == "[" { // qtree writes [.S
				if a, isLabel := r.Nonterminal(afterDot); isLabel {
					symbols, ok = derive.Form{a}, true
				}
			}
			switch {
			case !ok && f.is(",;"):
			case !ok:
				return nil, errorf(l.number, "cannot read %s as symbols of the grammar; %s", excerpt(f.text), treeAdvice)
			case len(symbols) == 0:
				tokens = append(tokens, treeToken{line: l.number})
			}
			for _, x := range symbols {
				tokens = append(tokens, treeToken{symbols: derive.Form{x}, line: l.number})
			}
		}
	}
	return tokens, nil
}

func (r *Reader) bracketedTrees(lines []line) ([]*derive.Tree, error) {
	tokens, err := r.treeTokens(lines)
	if err != nil {
		return nil, err
	}
	var roots []*derive.Tree
	for p := (&treeParser{Reader: r, tokens: tokens}); len(p.tokens) > 0; {
		p.labelInside = p.tokens[0].bracket != ""
		if p.open = p.tokens[0].bracket; !p.labelInside && len(p.tokens) > 1 {
			p.open = p.tokens[1].bracket
		}
		if closers[p.open] == "" || !p.atNode() {
			if p.tokens[0].bracket != "" && roots != nil {
				return nil, p.unbalanced(p.tokens[0].line, "this "+p.tokens[0].bracket+" closes nothing")
			}
			return nil, errorf(p.tokens[0].line, "cannot find the root of a tree here; %s", treeAdvice)
		}
		root, err := p.node(0)
		if err != nil {
			return nil, err
		}
		roots = append(roots, root)
	}
	if roots == nil {
		return nil, errorf(0, "there is no tree; %s", treeAdvice)
	}
	return roots, nil
}

// A treeParser reads one tree in the style of its root. Where the brackets are
// terminals too, those that open no node are leaves, and must pair up within it.
type treeParser struct {
	*Reader
	tokens      []treeToken
	open        string
	labelInside bool // [S a b], as opposed to S(a b)
}

func (p *treeParser) atNode() bool {
	if len(p.tokens) < 2 {
		return false
	}
	label, bracket := p.tokens[0], p.tokens[1]
	if p.labelInside {
		label, bracket = bracket, label
	}
	return label.isNonterminal() && bracket.bracket == p.open
}

func (p *treeParser) node(depth int) (*derive.Tree, error) {
	label := p.tokens[0]
	if p.labelInside {
		label = p.tokens[1]
	}
	if depth > deepestTree {
		return nil, errorf(label.line, "the tree is more than %d levels deep", deepestTree)
	}
	tree := &derive.Tree{Symbol: label.symbols[0], Expanded: true, Line: label.line}
	unpaired := 0
	for p.tokens = p.tokens[2:]; len(p.tokens) > 0; {
		if p.atNode() {
			child, err := p.node(depth + 1)
			if err != nil {
				return nil, err
			}
			tree.Children = append(tree.Children, child)
			continue
		}
		t := p.tokens[0]
		p.tokens = p.tokens[1:]
		switch t.bracket {
		case closers[p.open]:
			if unpaired--; unpaired < 0 {
				return tree, nil
			}
		case p.open:
			unpaired++
		}
		if terminal, ok := p.g.FindTerminal(t.bracket); ok {
			t.symbols = derive.Form{terminal}
		} else if t.bracket != "" && (!p.labelInside || t.bracket != p.open && t.bracket != closers[p.open]) { // forest writes a leaf as [a]
			return nil, errorf(t.line, "this %s belongs to no node; %s", t.bracket, treeAdvice)
		}
		for _, x := range t.symbols {
			tree.Children = append(tree.Children, &derive.Tree{Symbol: x, Line: t.line})
		}
	}
	return nil, p.unbalanced(label.line, "the "+p.open+" of this "+p.g.Format(tree.Symbol)+" is never closed")
}

func (p *treeParser) unbalanced(line int, problem string) *grammar.Error {
	if slices.ContainsFunc(strings.Split("()[]{}", ""), func(b string) bool { return !p.free(b) }) {
		return errorf(line, "%s; put the brackets that are terminals in quotes", problem)
	}
	return errorf(line, "%s; count the brackets", problem)
}
