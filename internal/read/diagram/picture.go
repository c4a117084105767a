package diagram

// A tree that is drawn with / | \ or box characters is traced from the top. The
// pieces of each row hang, in their order, from those of the row above, so that
// the gaps add up to the least. That takes O(w²) for rows of w pieces, and w is bounded.

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A Role says what a label can be in a tree.
type Role int

// The roles.
const (
	NoLabel Role = iota
	Leaf
	Token // a leaf, or a node above its value
	Inner
)

const (
	downLeft, downRight, upright = "/╱↙", `\╲↘`, "|│┃¦↓"
	across                       = "_-─━═┌┐┬┴┼├┤╭╮└┘¯‾"
	strokes                      = downLeft + downRight + upright + across + "+."

	widestRow = 100 // pieces

	// What a matching pays, in columns, beside its gaps.
	childless  = 12 // for a node or stroke with nothing beneath it
	forkedLine = 3  // for each further piece beneath one stroke
	// A gap that is wider than this leaves it open where a piece belongs.
	widestGap = 3
)

// A piece is a label, a stroke, or a bar across several columns.
type piece struct {
	label       string
	role        Role
	top, bottom span
	middle      float64
	forks       bool // whether several pieces are meant to hang from it
	node        int  // that it is, or hangs from
}

type span struct{ from, to float64 }

func (s span) gap(t span) float64 { return max(0, s.from-t.to, t.from-s.to) }

var markup = lazy.Regexp(`(?m)^(?:> ?)+|<br ?/?>|&nbsp;|&e[nm]sp;`)

// Unmarked drops what keeps a picture in shape in Markdown.
func Unmarked(text string) string { return markup.ReplaceAllString(text, " ") }

// Pictures returns the trees that are drawn in text with characters. Trees side by
// side are one Graph. The caller says which words are labels.
func Pictures(text string, roleOf func(label string) Role) []Graph {
	var graphs []Graph
	var g Graph
	var above []piece
	skipsRows := false // whether a stroke passes between labels
	flush := func() {
		if skipsRows {
			g.Unsure = cmp.Or(g.Unsure, g.Crooked)
		}
		if g.Edges != nil {
			graphs = append(graphs, g)
		}
		g, above, skipsRows = Graph{}, nil, false
	}
	number := 0
	for line := range strings.Lines(text) {
		number++
		if strings.TrimSpace(line) == "" {
			continue
		}
		row, hasProse := piecesOf(line, roleOf)
		isStroke := func(p piece) bool { return p.role == NoLabel }
		awaited := slices.ContainsFunc(above, isStroke)
		isLine := func(p piece) bool { return isStroke(p) && !p.forks }
		hangsFromLeaves := number == g.LastLine+1 && !hasProse && slices.ContainsFunc(row, isLine)
		switch {
		case above != nil && row != nil && (awaited || isStroke(row[0]) && !hasProse && !isOutline(row)):
			above = g.hang(row, above, number)
			skipsRows = skipsRows || slices.ContainsFunc(row, isStroke) && slices.ContainsFunc(row, func(p piece) bool { return !isStroke(p) })
			if hasProse {
				g.Unsure = cmp.Or(g.Unsure, number)
			}
			continue
		case g.Unsure == 0 && (awaited || hangsFromLeaves):
			g.Unsure = number
		}
		flush()
		if !hasProse && !slices.ContainsFunc(row, func(p piece) bool { return p.role != Inner }) {
			g.FirstLine, above = number, g.hang(row, nil, number)
		}
	}
	flush()
	return graphs
}

// A Row is the labels on one line of a picture.
type Row struct {
	Labels []Node
	// IsApart says that no stroke leads down to it, and that a blank line or nothing stands above it.
	IsApart bool
	// Parents has the X of each label's parent. It is nil unless each has a stroke of its own, which starts plainly at one node.
	Parents []float64
}

// Rows returns the rows of labels in each stretch of text that has nothing but labels and strokes.
func Rows(text string, roleOf func(label string) Role) (stretches [][]Row) {
	var rows []Row
	var above []piece     // the last row with labels
	var parents []float64 // of the strokes beneath it
	number, hasGap, hasStrokes := 0, true, false
	for line := range strings.Lines(text + "\n") {
		number++
		pieces, hasProse := piecesOf(strings.ReplaceAll(line, blocks.Picture, ""), roleOf)
		row := Row{IsApart: rows == nil || hasGap && !hasStrokes}
		for _, p := range pieces {
			if p.role != NoLabel {
				row.Labels = append(row.Labels, Node{Label: p.label, Line: number, X: p.middle, Placed: true})
			}
		}
		switch {
		case hasProse && rows != nil && !hasStrokes && (hasGap || pieces == nil):
			stretches, rows = append(stretches, rows), nil
		case hasProse: // what goes before may be a part only
			rows = nil
		case row.Labels != nil:
			if len(parents) == len(pieces) && len(pieces) == len(row.Labels) {
				row.Parents = parents
			}
			rows, hasGap, hasStrokes = append(rows, row), false, false
			above, parents = pieces, nil
		default:
			if !hasStrokes && pieces != nil {
				parents = origins(pieces, above)
			}
			isLine := func(p piece) bool { return !p.forks } // and no border of a box
			hasGap, hasStrokes = true, hasStrokes || slices.ContainsFunc(pieces, isLine)
		}
	}
	return append(stretches, rows)
}

// origins returns the middle of the node that each stroke starts at, or nil if that is not plain for them all.
func origins(row, above []piece) (middles []float64) {
	for _, stroke := range row {
		isOff := func(p piece) bool { return stroke.top.gap(p.bottom) > 1 }
		near := slices.DeleteFunc(slices.Clone(above), isOff)
		if stroke.forks || len(near) != 1 || near[0].role != Inner {
			return nil
		}
		middles = append(middles, near[0].middle)
	}
	return middles
}

// isOutline reports whether a row is one such as "├── a", with a label after its strokes.
func isOutline(row []piece) bool {
	n := len(row)
	return n > 1 && row[n-1].role != NoLabel && row[n-2].role == NoLabel && row[n-2].forks
}

// hang adds the labels of a row to g, and returns the pieces that the next row can hang from.
func (g *Graph) hang(row, above []piece, line int) (open []piece) {
	parents, sure := match(row, above)
	if !sure {
		g.Crooked = cmp.Or(g.Crooked, line)
	}
	for j, p := range above {
		if isLooseEnd := p.role == NoLabel && !slices.Contains(parents, j); isLooseEnd {
			g.Unsure = cmp.Or(g.Unsure, line)
		}
	}
	for i, p := range row {
		if above != nil {
			p.node = above[parents[i]].node
		}
		if p.role != NoLabel {
			if above != nil {
				g.Edges = append(g.Edges, Edge{From: p.node, To: len(g.Nodes), Line: line})
			}
			p.node, g.Nodes = len(g.Nodes), append(g.Nodes, Node{Label: p.label, Line: line, X: p.middle, Placed: true})
		}
		if p.role != Leaf {
			open = append(open, p)
		}
	}
	g.LastLine = line
	return open
}

// match returns the piece above from which each piece of the row hangs.
func match(row, above []piece) (parents []int, sure bool) {
	if above == nil {
		return nil, true
	}
	// cost[i][j] is the least for row[:i+1] with row[i] beneath above[j].
	cost, before := make([][]float64, len(row)), make([][]int, len(row))
	for i, p := range row {
		cost[i], before[i] = make([]float64, len(above)), make([]int, len(above))
		least, leastAt := math.Inf(1), 0 // with row[i-1] to the left of above[j]
		if i == 0 {
			least = 0
		}
		for j, parent := range above {
			cost[i][j], before[i][j] = least, leastAt
			if parent.role != Token {
				least += childless
			}
			if i > 0 {
				shared := cost[i-1][j]
				if shared < least {
					least, leastAt = shared, j
				}
				if !parent.forks {
					shared += forkedLine
				}
				if shared < cost[i][j] {
					cost[i][j], before[i][j] = shared, j
				}
			}
			cost[i][j] += p.top.gap(parent.bottom)
		}
	}
	last, j := cost[len(row)-1], 0
	for k := range last {
		if last[k] < last[j]+float64(childless*(k-j)) {
			j = k
		}
	}
	parents, sure = make([]int, len(row)), true
	for i, p := range slices.Backward(row) {
		gap := p.top.gap(above[j].bottom)
		hasNearer := slices.ContainsFunc(above, func(other piece) bool { return other.node != above[j].node && p.top.gap(other.bottom) <= gap })
		alone := above[0].node == above[len(above)-1].node
		sure = sure && !hasNearer && (gap <= widestGap || alone)
		parents[i], j = j, before[i][j]
	}
	return parents, sure
}

// piecesOf cuts a line into pieces, up to the first word that is none.
func piecesOf(line string, roleOf func(string) Role) (row []piece, hasProse bool) {
	words := withoutMargins(wordsOf(line), roleOf)
	isDrawn := func(w word) bool { return strings.Trim(w.text, strokes) == "" }
	hasLabel := slices.ContainsFunc(words, func(w word) bool { return !isDrawn(w) })
	for _, w := range words {
		width := float64(len([]rune(w.text)) - 1)
		whole := span{w.column, w.column + width}
		// A stroke can be a terminal too, and is one among labels. So is a lone + or -.
		mayBeLabel := !isDrawn(w) || hasLabel || !strings.ContainsAny(w.text, downLeft+downRight+upright+"_") && width == 0
		label := w.text
		if len(label) > 1 && roleOf(label) == NoLabel {
			label = strings.Trim(label, across)
		}
		switch role := roleOf(label); {
		case len(row) > widestRow:
			return nil, true
		case mayBeLabel && role != NoLabel && label != "_":
			row = append(row, piece{label: label, role: role, top: whole, bottom: whole, middle: w.column + width/2, forks: true})
		case !isDrawn(w):
			return row, true
		case strings.ContainsAny(w.text, across):
			row = append(row, piece{top: whole, bottom: whole, forks: true})
		default:
			for i, c := range []rune(w.text)[:min(int(width)+1, widestRow)] {
				at, slope := w.column+float64(i), 0.0
				if strings.ContainsRune(downLeft, c) {
					slope = -1
				} else if strings.ContainsRune(downRight, c) {
					slope = 1
				}
				row = append(row, piece{top: span{at - slope, at - slope}, bottom: span{at + slope, at + slope}})
			}
		}
	}
	return withWings(row), false
}

var caption, aside = lazy.Regexp(`^(?:\pL{2,}:|\(?\w\)|\d\.)$`), lazy.Regexp(`^(?:\(\pL|<-|←|//|#)`)

// withoutMargins drops a caption such as "c)" before a root, and a remark that stands off to the right.
func withoutMargins(words []word, roleOf func(string) Role) []word {
	for i := 1; i < len(words); i++ {
		isFarOff := words[i].column-words[i-1].column-float64(len(words[i-1].text)) > widestGap
		isClosed := strings.HasSuffix(words[i].text, ")")
		if isFarOff && !isClosed && aside.MatchString(words[i].text) {
			words = words[:i]
		}
	}
	if len(words) == 2 && caption.MatchString(words[0].text) && roleOf(words[1].text) == Inner {
		return words[1:]
	}
	return words
}

// withWings joins a label and the bars on both sides of it, as in ___ S ___.
func withWings(row []piece) []piece {
	isBar := func(p piece) bool { return p.role == NoLabel && p.forks }
	for i := 1; i+1 < len(row); i++ {
		if left, right := row[i-1], row[i+1]; row[i].role == Inner && isBar(left) && isBar(right) && left.top.gap(row[i].top)+right.top.gap(row[i].top) <= 2*widestGap {
			row[i].bottom = span{left.top.from, right.top.to}
			row = slices.Replace(row, i-1, i+2, row[i])
		}
	}
	return row
}

type word struct {
	text   string
	column float64
}

// wordsOf cuts at spaces, but keeps <a name> whole.
func wordsOf(line string) (words []word) {
	const tabStop = 4
	column, from, inName := 0, -1, false
	for at, c := range line + " " {
		if c == '<' || c == '>' {
			rest := line[at+1 : min(len(line), at+widestRow)]
			end := strings.IndexAny(rest, "<>")
			inName = c == '<' && end > 0 && rest[end] == '>' && rest[0] != ' '
		}
		switch {
		case unicode.IsSpace(c) && !inName && from >= 0:
			words[len(words)-1].text, from = line[from:at], -1
		case !unicode.IsSpace(c) && from < 0:
			words, from = append(words, word{column: float64(column)}), at
		}
		column++
		if c == '\t' {
			column = (column + tabStop - 1) / tabStop * tabStop
		}
	}
	return words
}
