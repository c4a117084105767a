package scan

import (
	"regexp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A Line is a line of the answer that is not blank, without its markup.
type Line struct {
	Number int
	Text   string
}

// shield is a private character that keeps the start of a line from being taken
// for a bullet.
const shield = "\ue000"

var (
	labelledArrow = regexp.MustCompile(`\\xRightarrow(\[[^\]]*\])?(\{([^{}]|\{[^{}]*\})*\})?`)
	bullet        = regexp.MustCompile(`^\s*([-*+>]|\d{1,3}[.)])\s+\S`)
	tabularRow    = regexp.MustCompile(`^((?:\s*\\hline)?)(.*?)((?:\\\\.*)?)\s*$`)
	ampersand     = regexp.MustCompile(`\\?&`)
)

func (r *Reader) Lines(text string) []Line {
	// Stripping markup would lose these arrows, and the corner of an ASCII tree.
	typed := strings.Split(strings.ReplaceAll(labelledArrow.ReplaceAllString(text, " => "), "`--", "+--"), "\n")
	r.shieldTerminals(typed)
	if strings.Contains(text, `\begin{tabular}`) || strings.Contains(text, `\begin{array}`) && !strings.Contains(text, "=") && !strings.Contains(text, `\Rightarrow`) {
		for i := range typed {
			typed[i] = markdownRow(typed[i])
		}
	}
	var lines []Line
	for _, l := range blocks.Parse(strings.Join(typed, "\n"), r.Grammar.Terminals()).Lines {
		if strings.HasPrefix(l.Marker, "#") {
			l = l.WithMarker()
		}
		if text := strings.TrimPrefix(l.Text, shield); strings.TrimSpace(text) != "" && !r.isSignature(text) {
			lines = append(lines, Line{l.Number, text})
		}
	}
	return r.withoutGrammar(lines)
}

// withoutGrammar drops a copy of the whole grammar, with a line for each nonterminal.
func (r *Reader) withoutGrammar(lines []Line) []Line {
	var rest []Line
	copied, hasBar := map[grammar.Symbol]bool{}, false
	for _, l := range lines {
		head, bodies, isRule := strings.Cut(r.Trim(l.Text), "->")
		a, ok := r.Nonterminal(head)
		alternatives := r.Cut(bodies, "|")
		if isRule && ok && !copied[a] && len(alternatives) == len(r.Grammar.RulesOf(a)) && !slices.ContainsFunc(alternatives, func(text string) bool {
			body, ok := r.Form(text)
			return !ok || !derive.IsRule(r.Grammar, a, body)
		}) {
			copied[a], hasBar = true, hasBar || len(alternatives) > 1
		} else {
			rest = append(rest, l)
		}
	}
	if len(copied) < len(r.nonterminals) || !hasBar {
		return lines
	}
	return rest
}

// markdownRow rewrites a row of a LaTeX table, and leaves other lines alone.
func markdownRow(text string) string {
	m := tabularRow.FindStringSubmatch(text)
	if m == nil || strings.Count(m[2], "&") == strings.Count(m[2], `\&`) {
		return text
	}
	return "| " + ampersand.ReplaceAllStringFunc(m[2], func(mark string) string {
		if mark == "&" {
			return " | "
		}
		return mark
	}) + " |"
}

// shieldTerminals marks the lines such as "- id" that begin with a terminal and
// not a bullet. Where no word begins with that terminal, it is a bullet on a
// derivation, and if several lines have it.
func (r *Reader) shieldTerminals(typed []string) {
	marks, count := make([]string, len(typed)), map[string]int{}
	for i, text := range typed {
		if m := bullet.FindStringSubmatch(text); m != nil {
			marks[i] = m[1]
			count[m[1]]++
		}
	}
	nullable, begins := analysis.Nullable(r.Grammar), map[grammar.Symbol]bool{grammar.Start: true}
	for todo := []grammar.Symbol{grammar.Start}; len(todo) > 0; todo = todo[1:] {
		for _, rule := range r.Grammar.RulesOf(todo[0]) {
			for _, x := range analysis.Leading(rule.Body, nullable) {
				if !begins[x] && !x.IsTerminal() {
					todo = append(todo, x)
				}
				begins[x] = true
			}
		}
	}
	first := true
	for i, text := range typed {
		if mark, _ := r.Form(marks[i]); len(mark) > 0 {
			before := anyArrow.Split(text, 2)
			_, symbols := r.Form(r.Trim(strings.ReplaceAll(before[0], ",", " ")))
			if hasArrow := len(before) > 1; symbols && (begins[mark[0]] && (!hasArrow || !first) || !hasArrow && count[marks[i]] == 1) {
				typed[i] = shield + text
			}
		}
		first = first && !anyArrow.MatchString(text)
	}
}

var anyArrow = regexp.MustCompile(`[-=]+>|[→⟶⇒⟹]`)

var StepArrow = regexp.MustCompile(`=(?:=?|=*\w+=+)>|⊢`)
