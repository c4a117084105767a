package tree

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// A reader reads this kind of answer.
type reader struct{ *scan.Reader }

const treeAdvice = "write a tree like S(a S(ε) b) or [S a [S ε] b], or one node a line with its children indented beneath it"

// deepestTree bounds the recursion of everything that walks a tree.
const deepestTree = 2000

// Read reads the trees on the lines, in brackets or indented.
func Read(r *scan.Reader, lines []scan.Line) ([]*derive.Tree, error) { return reader{r}.trees(lines) }

// Command matches what LaTeX puts around a tree.
var Command = regexp.MustCompile(`\\Tree\b|\\(begin|end)\{forest\}`)

func (r reader) trees(lines []scan.Line) ([]*derive.Tree, error) {
	var kept []scan.Line
	for _, l := range lines {
		l.Text = Command.ReplaceAllString(r.WithoutLabel(r.WithoutListMark(l.Text)), "")
		if kept == nil && r.Terminals(l.Text) != nil && strings.Trim(l.Text, " \t([{") != "" { // the word, as a title
			continue
		}
		if _, isNode := r.indentedNode(l); strings.TrimSpace(l.Text) != "" && (isNode || !r.PassOver(l)) {
			kept = append(kept, l)
		}
	}
	if kept == nil {
		return nil, scan.Errorf(0, "there is no tree; %s", treeAdvice)
	}
	if _, ok := r.indentedNode(kept[0]); ok && (len(kept) == 1 || !r.opensAfterRoot(kept)) {
		return r.indentedTrees(kept)
	}
	return r.bracketedTrees(kept)
}

// opensAfterRoot reports whether a root on a line of its own has a bracket beneath it.
func (r reader) opensAfterRoot(lines []scan.Line) bool {
	next := strings.TrimSpace(lines[1].Text)[:1]
	return strings.ContainsAny(next, "([") && r.Free(next)
}

// An indentedNode is a line of an indented tree.
type indentedNode struct {
	column  int
	symbols derive.Form // none for ε
}

var branch = regexp.MustCompile("^(?:[\\s│┃|]*(?:[├└┣┗╰+|`'\\\\][─━_-]+>?|[├└┣┗╰]) ?|[\\s│┃]*(?:[-*+•] +)?)")

func (r reader) indentedNode(l scan.Line) (indentedNode, bool) {
	text := strings.TrimRight(strings.ReplaceAll(l.Text, "\t", "    "), " ")
	rest := text[len(branch.FindString(text)):]
	if rest == "" {
		rest = strings.TrimSpace(text)
	}
	symbols, ok := r.Form(rest)
	// Several symbols on one line must be leaves, or a child could belong to any.
	ok = ok && (len(symbols) < 2 || derive.Leftmost.Next(symbols) < 0)
	return indentedNode{utf8.RuneCountInString(text) - utf8.RuneCountInString(strings.TrimLeft(rest, " ")), symbols}, ok
}

func (r reader) indentedTrees(lines []scan.Line) ([]*derive.Tree, error) {
	type ancestor struct {
		column int
		node   *derive.Tree // nil where nothing can stand beneath
	}
	var roots []*derive.Tree
	var path []ancestor
	for _, l := range lines {
		if strings.Trim(l.Text, "│┃ \t"+r.FreeOf("|")) == "" {
			continue
		}
		n, ok := r.indentedNode(l)
		if !ok {
			return nil, scan.Errorf(l.Number, "cannot read %s as one node; %s", scan.Excerpt(l.Text), treeAdvice)
		}
		closed := n.column
		for len(path) > 0 && path[len(path)-1].column >= n.column {
			closed, path = path[len(path)-1].column, path[:len(path)-1]
		}
		var nodes []*derive.Tree
		for _, x := range n.symbols {
			nodes = append(nodes, &derive.Tree{Symbol: x, Line: l.Number})
		}
		inner := len(nodes) == 1 && !nodes[0].Symbol.IsTerminal()
		switch {
		case len(path) == 0 && inner:
			roots = append(roots, nodes[0])
		case len(path) == 0 || closed != n.column || path[len(path)-1].node == nil || len(path) > deepestTree:
			return nil, scan.Errorf(l.Number, "cannot tell whose child %s is; indent the children of a nonterminal alike, and further than it", scan.Excerpt(l.Text))
		default:
			parent := path[len(path)-1].node
			parent.Children, parent.Expanded = append(parent.Children, nodes...), true
		}
		path = append(path, ancestor{column: n.column})
		if inner {
			path[len(path)-1].node = nodes[0]
		}
	}
	// Without its indentation, which some editors drop, a tree is a row of roots.
	if i := slices.IndexFunc(roots, func(t *derive.Tree) bool { return !t.Expanded }); i >= 0 && len(roots) > 1 {
		return nil, scan.Errorf(roots[i].Line, "nothing is indented beneath this %s; %s", r.Grammar.Format(roots[i].Symbol), treeAdvice)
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

func (r reader) treeTokens(lines []scan.Line) ([]treeToken, error) {
	const brackets = "()[]{}"
	var tokens []treeToken
	for _, l := range lines {
		for _, f := range r.Fields(r.Trim(r.WithoutListMark(l.Text)), brackets+r.FreeOf(",;")) {
			if f.Is(brackets) {
				tokens = append(tokens, treeToken{bracket: f.Text, line: l.Number})
				continue
			}
			symbols, ok := r.SymbolsOf(f)
			if afterDot := strings.TrimPrefix(f.Text, "."); len(tokens) > 0 && tokens[len(tokens)-1].bracket == "[" { // qtree writes [.S
				if a, isLabel := r.Nonterminal(afterDot); isLabel {
					symbols, ok = derive.Form{a}, true
				}
			}
			switch {
			case !ok && f.Is(",;"):
			case !ok:
				return nil, scan.Errorf(l.Number, "cannot read %s as symbols of the grammar; %s", scan.Excerpt(f.Text), treeAdvice)
			case len(symbols) == 0:
				tokens = append(tokens, treeToken{line: l.Number})
			}
			for _, x := range symbols {
				tokens = append(tokens, treeToken{symbols: derive.Form{x}, line: l.Number})
			}
		}
	}
	return tokens, nil
}

func (r reader) bracketedTrees(lines []scan.Line) ([]*derive.Tree, error) {
	tokens, err := r.treeTokens(lines)
	if err != nil {
		return nil, err
	}
	var roots []*derive.Tree
	for p := (&treeParser{reader: r, tokens: tokens}); len(p.tokens) > 0; {
		p.labelInside = p.tokens[0].bracket != ""
		p.open = p.tokens[0].bracket
		if !p.labelInside && len(p.tokens) > 1 {
			p.open = p.tokens[1].bracket
		}
		if scan.Closers[p.open] == "" || !p.atNode() {
			if p.tokens[0].bracket != "" && roots != nil {
				return nil, p.unbalanced(p.tokens[0].line, "this "+p.tokens[0].bracket+" closes nothing")
			}
			return nil, scan.Errorf(p.tokens[0].line, "cannot find the root of a tree here; %s", treeAdvice)
		}
		root, err := p.node(0)
		if err != nil {
			return nil, err
		}
		roots = append(roots, root)
	}
	if roots == nil {
		return nil, scan.Errorf(0, "there is no tree; %s", treeAdvice)
	}
	return roots, nil
}

// A treeParser reads one tree in the style of its root. Where the brackets are
// terminals too, those that open no node are leaves, and must pair up within it.
type treeParser struct {
	reader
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
		return nil, scan.Errorf(label.line, "the tree is more than %d levels deep", deepestTree)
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
		case scan.Closers[p.open]:
			unpaired--
			if unpaired < 0 {
				return tree, nil
			}
		case p.open:
			unpaired++
		}
		if terminal, ok := p.Grammar.FindTerminal(t.bracket); ok {
			t.symbols = derive.Form{terminal}
		} else if t.bracket != "" && (!p.labelInside || t.bracket != p.open && t.bracket != scan.Closers[p.open]) { // forest writes a leaf as [a]
			return nil, scan.Errorf(t.line, "this %s belongs to no node; %s", t.bracket, treeAdvice)
		}
		for _, x := range t.symbols {
			tree.Children = append(tree.Children, &derive.Tree{Symbol: x, Line: t.line})
		}
	}
	return nil, p.unbalanced(label.line, "the "+p.open+" of this "+p.Grammar.Format(tree.Symbol)+" is never closed")
}

func (p *treeParser) unbalanced(line int, problem string) *grammar.Error {
	if slices.ContainsFunc(strings.Split("()[]{}", ""), func(b string) bool { return !p.Free(b) }) {
		return scan.Errorf(line, "%s; put the brackets that are terminals in quotes", problem)
	}
	return scan.Errorf(line, "%s; count the brackets", problem)
}
