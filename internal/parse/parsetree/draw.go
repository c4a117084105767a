package parsetree

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
)

// Draw adds trees to a page: side by side if they fit, else one under another,
// and as an indented outline where a tree is too wide by itself.
func Draw(page *terminal.Page, indent int, trees ...grammar.Tree) {
	const between = 6
	room, margin := page.Width-indent, strings.Repeat(" ", indent)
	pictures, widths := make([][]string, len(trees)), make([]int, len(trees))
	total, height := -between, 0
	for i, t := range trees {
		root, width := Layout(t, func(s string) int { return terminal.Width(terminal.Line(s)) }, 2)
		if width <= room {
			pictures[i] = picture(page.Screen, root, width)
		} else {
			pictures[i] = outline(page.Screen, root, "", "")
		}
		widths[i], total, height = width, total+between+width, max(height, len(pictures[i]))
	}
	if total > room {
		for i, lines := range pictures {
			if i > 0 {
				page.Gap()
			}
			for _, line := range lines {
				page.Raw(margin + line)
			}
		}
		return
	}
	for row := range height {
		cells := make([]string, len(trees))
		for i, lines := range pictures {
			cells[i] = strings.Repeat(" ", widths[i])
			if row < len(lines) {
				cells[i] = lines[row]
			}
		}
		page.Raw(margin + strings.Join(cells, strings.Repeat(" ", between)))
	}
}

func label(screen terminal.Screen, p *Placed) string {
	var style terminal.Style
	if p.Differs || p.Wrong {
		style = terminal.Red
	} else if p.Leaf {
		style = terminal.Bold
	}
	return screen.Paint(style, terminal.Line(p.Label))
}

// picture draws the tree from the top down, in lines of exactly that width.
func picture(screen terminal.Screen, root *Placed, width int) []string {
	var lines []string
	for row := []*Placed{root}; len(row) > 0; {
		var labels strings.Builder
		var next []*Placed
		used, branches := 0, slices.Repeat([]rune{' '}, width)
		for _, p := range row {
			w := terminal.Width(terminal.Line(p.Label))
			left := p.X - (max(w, 1)-1)/2
			labels.WriteString(strings.Repeat(" ", left-used) + label(screen, p))
			used, next = left+w, append(next, p.Children...)
			branch(branches, p)
		}
		lines = append(lines, labels.String()+strings.Repeat(" ", width-used))
		row = next
		if len(row) > 0 {
			lines = append(lines, string(branches))
		}
	}
	return lines
}

func branch(line []rune, p *Placed) {
	if len(p.Children) == 1 {
		line[p.X] = '│'
	}
	if len(p.Children) < 2 {
		return
	}
	first, last := p.Children[0].X, p.Children[len(p.Children)-1].X
	for x := first; x <= last; x++ {
		line[x] = '─'
	}
	for _, child := range p.Children {
		line[child.X] = '┬'
	}
	line[first], line[last] = '┌', '┐'
	if line[p.X] == '┬' {
		line[p.X] = '┼'
	} else {
		line[p.X] = '┴'
	}
}

func outline(screen terminal.Screen, p *Placed, first, rest string) []string {
	lines := []string{first + label(screen, p)}
	for i, child := range p.Children {
		if i < len(p.Children)-1 {
			lines = append(lines, outline(screen, child, rest+"├ ", rest+"│ ")...)
		} else {
			lines = append(lines, outline(screen, child, rest+"└ ", rest+"  ")...)
		}
	}
	return lines
}
