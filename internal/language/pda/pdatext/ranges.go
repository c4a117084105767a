package pdatext

// One line may stand for several moves: δ(q, x, Z) = (q, xZ) for x ∈ {a, b}.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

var (
	quantifier = lazy.Regexp(`(?:[\s,;(]+(?i:for|where|with|if|when)\b|[\s,;(]*∀|[\s,;]+\pL(?:\s*,\s*\pL)*\s*∈\s*[{ΣΓ]).*$`)
	rangeOf    = lazy.Regexp(`(?:^|[^\pL])(\pL(?:\s*,\s*\pL)*)\s*(?:∈|\bin\b|=)\s*(\{[^{}]*\}|Σ|Γ|[^\s,]+(?:\s*(?:,|\bor\b)\s*[^\s,]+)*\s*$)`)
	filler     = lazy.Regexp(`(?i)\b(?:for|all|each|every|any|where|with|and)\b|[\s,;.∀()]`)
	orComma    = lazy.Regexp(`,|\bor\b`)
	// restricts is how a remark shows that it limits a move, and does not explain it.
	restricts = lazy.Regexp(`[∈∀≠=]|(?i:\bin\s*[{ΣΓ]|\b(?:all|each|every|any)\b.*\b(?:symbol|terminal|letter|rule|production)s?\b)`)
)

// A span is a variable and what it stands for.
type span struct {
	variable string
	values   []string
}

// anySymbol stands for each stack symbol, once they are known.
const anySymbol = "\U000F0000"

// ranges returns a line without its quantifiers. The error counts only if that is a move.
func (r *reader) ranges(text string, line int) (rest string, spans []span, err error) {
	at := quantifier.FindStringIndex(text)
	if at == nil || !restricts.MatchString(text[at[0]:]) || deltaSide.MatchString(text[at[0]:]) {
		return text, nil, nil
	}
	rest, tail := text[:at[0]], text[at[0]:]
	for _, m := range rangeOf.Compiled().FindAllStringSubmatch(tail, -1) {
		values := orComma.Compiled().Split(strings.Trim(m[2], "{}.) "), -1)
		switch m[2] {
		case "Σ":
			values = r.Terminals
		case "Γ":
			values = []string{anySymbol}
		}
		for name := range strings.SplitSeq(m[1], ",") {
			spans = append(spans, span{strings.TrimSpace(name), values})
		}
		tail = strings.Replace(tail, m[0], " ", 1)
	}
	const maxSpans = 3
	isVague := func(s span) bool { return len(s.values) == 0 || slices.Contains(s.values, "...") }
	if filler.Compiled().ReplaceAllString(tail, "") != "" || spans == nil || len(spans) > maxSpans || slices.ContainsFunc(spans, isVague) {
		return rest, nil, errorf(line, "cannot tell which moves this stands for; write each one out, or end it like “for x ∈ {a, b}”")
	}
	return rest, spans, nil
}

func (r *reader) expanded(moves []move, spans []span) []move {
	for _, s := range spans {
		var all []move
		for _, m := range moves {
			for _, value := range s.values[:min(len(s.values), maxMoves+1-min(len(all), maxMoves))] {
				n := m
				for _, field := range []*string{&n.read, &n.pop, &n.push} {
					*field = strings.ReplaceAll(*field, s.variable, " "+strings.TrimSpace(value)+" ")
				}
				all = append(all, n)
			}
		}
		moves = all
	}
	return moves
}
