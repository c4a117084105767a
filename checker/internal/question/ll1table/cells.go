package ll1table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// An entry is a rule written in a cell. The grammar need not have it.
type entry struct {
	place
	grammar.Rule
	line int
}

// A reading is what the cells hold.
type reading struct {
	entries []entry
	// unread has the places with a text that is no rule, and unsure those too whose rules are a guess.
	unread, unsure map[place]*grammar.Error
}

var (
	ruleNumbers = lazy.Regexp(`^(?:[\s,;/()\[\]{}]*(?i:[rp]|rule )?\d{1,3}\b)+[)\]}]?$`)
	number      = lazy.Regexp(`\d+`)
)

// numbersIn returns those of a cell that holds nothing else.
func (r reader) numbersIn(c cell) (numbers []int) {
	if text := r.Trim(c.Text); ruleNumbers.MatchString(text) {
		for _, digits := range number.FindAllString(text, -1) {
			n, _ := strconv.Atoi(digits) // the pattern allows only three
			numbers = append(numbers, n)
		}
	}
	return numbers
}

// ruleFinder returns a reader that finds the grammar's rules within sentences and lists.
func (r reader) ruleFinder() *lrscan.Reader {
	all := itemsets.Augment(r.Grammar)
	return lrscan.NewReader(all[slices.IndexFunc(all, func(g *itemsets.Augmented) bool { return !g.OwnStartRule })], r.text, r.budget)
}

// numbering returns the rules that the numbers of the cells stand for, or nil if the digits are
// terminals. Of several numberings it takes the one that puts the most rules in their own rows.
func (r reader) numbering(t *table) (rules map[int]grammar.Rule) {
	var used []int
	areBodies := true
	for _, c := range t.cells {
		if numbers := r.numbersIn(c); numbers != nil {
			body, ok := r.Form(c.Text)
			used, areBodies = append(used, numbers...), areBodies && ok && derive.IsRule(r.Grammar, c.row, body)
		}
	}
	if areBodies {
		return nil
	}
	finder, most := r.ruleFinder(), -1
	for _, numbering := range finder.Numberings(used, t.sources...) {
		candidate, fitting := map[int]grammar.Rule{}, 0
		for _, c := range t.cells {
			for _, n := range r.numbersIn(c) {
				if rule := numbering.Rule(n); rule > itemsets.StartRule {
					candidate[n] = finder.Numbered[rule]
				}
				if rule, known := candidate[n]; known && rule.Head == c.row {
					fitting++
				}
			}
		}
		if fitting > most {
			rules, most = candidate, fitting
		}
	}
	return rules
}

// entries reads the cells.
func (r reader) entries(t *table) reading {
	found := reading{unread: map[place]*grammar.Error{}, unsure: map[place]*grammar.Error{}}
	numbered, copies := r.numbering(t), map[string]int{}
	for _, c := range t.cells {
		copies[r.Trim(c.Text)]++
	}
	hasEpsilon := slices.ContainsFunc(t.cells, func(c cell) bool { return strings.Contains(c.Text, "ε") })
	// A sign such as ∅ or "empty" is likely ε if the table has other ways to leave a cell empty, but none to write ε.
	signIsEpsilon := copies[""] > 0 && !hasEpsilon
	for _, c := range t.cells {
		text := scan.Respelled(r.Grammar, r.Trim(c.Text))
		form, _ := r.Form(text)
		rules, ok := r.rulesIn(text, c.row)
		if numbers := r.numbersIn(c); numbers != nil && numbered != nil {
			rules, ok = nil, true
			for _, n := range numbers {
				if rule, known := numbered[n]; known {
					rules = append(rules, rule)
				} else {
					r.Doubtf(c.Number, "no rule has the number %d; write the rule itself, like A -> a B", n)
					found.unread[c.place] = r.Doubt
				}
			}
		}
		isBlank := r.IsBlankCell(text) && (len(form) == 0 || form[0] != c.column) // a dash in the column of the terminal - is that terminal
		last := text[strings.LastIndexAny(text, "> ")+1:]
		isVague := r.Free(last) && blocks.EpsilonOf(last) != blocks.SureEpsilon && (r.isSign(last) || blocks.IsEpsilon(last))
		switch {
		case isBlank || !ok && copies[text] > 1 && r.isFiller(text):
			if isVague && signIsEpsilon || !isBlank && copies[""] > 0 {
				found.unsure[c.place] = scan.Errorf(c.Number, "cannot tell whether %s means that a cell is empty; leave such cells blank", scan.Excerpt(text))
			}
			continue
		case !ok || r.isSign(last) && hasEpsilon: // a table has one sign for ε
			found.unread[c.place] = scan.Errorf(c.Number, "cannot read %s in row %s as a rule; write it in the grammar's symbols, like A -> a B, with commas between rules", scan.Excerpt(text), r.Grammar.Format(c.row))
		case r.isSign(last) && last != "#" || isVague && last == text && !signIsEpsilon:
			found.unsure[c.place] = scan.Errorf(c.Number, "cannot tell whether %s stands for ε", scan.Excerpt(text))
		case t.spaced && len(form) > 1 && strings.Contains(text, " ") && !derive.IsRule(r.Grammar, c.row, form): // it may be several cells
			r.Doubtf(c.Number, scan.RaggedTable)
		}
		for _, rule := range rules {
			found.entries = append(found.entries, entry{c.place, rule, c.Number})
		}
	}
	return found
}

// isSign reports whether text is no symbol, and may or may not stand for ε.
func (r reader) isSign(text string) bool {
	_, isForm := r.Form(text)
	return !isForm && (blocks.EpsilonOf(text) != blocks.NotEpsilon || blocks.IsEmptySet(text))
}

// isFiller reports whether text, which is no rule, is one word or sign with no nonterminal in it.
func (r reader) isFiller(text string) bool {
	unreadLine, _ := blocks.FindUnread(text)
	hasName := slices.ContainsFunc(r.Grammar.Nonterminals(), func(name string) bool { return strings.Contains(text, name) })
	return len(r.Words(text)) == 1 && r.Arrows(text) == nil && !hasName && unreadLine == 0
}

var (
	brokenArrow = lazy.Regexp(`(?:-\s*>|::=)\s*\n|-\s+>`)
	looseArrow  = lazy.Regexp(`^(\S+?)\s*(:=|[-=:])\s*([^\s>:=])`)
)

// rulesIn reads the rules of a cell, with their heads or without.
func (r reader) rulesIn(text string, row grammar.Symbol) (rules []grammar.Rule, ok bool) {
	if open := chars.Head(text, 1); r.Free(open) && scan.Closers[open] != "" && !strings.Contains(text[1:], open) {
		text = strings.TrimSuffix(text[1:], scan.Closers[open])
	}
	if r.Free(">") || r.Free("-") {
		text = brokenArrow.ReplaceAllString(text, "-> ")
	}
	var read cellRules
	for line := range strings.Lines(text) {
		line = r.WithoutListMark(r.WithoutComment(line))
		if m := looseArrow.FindStringSubmatch(line); m != nil && r.isLooseRule(line, m[1], m[2], row) {
			line = "->" + m[3] + line[len(m[0]):]
		}
		from, head := 0, row
		for _, arrow := range r.Arrows(line) {
			bodies, next := r.beforeHead(line[from:arrow.From], row)
			if !r.addBodies(&read, strings.TrimSuffix(strings.TrimSpace(bodies), ","), head, from > 0) {
				return nil, false
			}
			head, from = next, arrow.To
		}
		if !r.addBodies(&read, line[from:], head, from > 0) {
			return nil, false
		}
	}
	// A word beside two rules is about their conflict. Beside one it may be a symbol that the grammar lacks.
	return read.rules, !read.hasWord || len(read.rules) != 1
}

type cellRules struct {
	rules   []grammar.Rule
	hasWord bool // outside brackets
}

// isLooseRule reports whether line starts with the row's name and a sign that is neither a symbol nor the start of an arrow.
func (r reader) isLooseRule(line, name, sign string, row grammar.Symbol) bool {
	_, arrowLength := blocks.ArrowAt(strings.TrimSpace(line[len(name):]), blocks.AnyArrow)
	return name == r.Grammar.Name(row) && r.Free(sign) && arrowLength == 0
}

// beforeHead takes the head of a rule from the end of text. Without one, that is the row.
func (r reader) beforeHead(text string, row grammar.Symbol) (rest string, head grammar.Symbol) {
	text = strings.TrimSpace(text)
	if words := r.Words(text); words != nil {
		last := words[len(words)-1]
		if head, ok := r.Nonterminal(last.Text); ok {
			return text[:last.From], head
		}
	}
	return strings.TrimSuffix(text, r.Grammar.Name(row)), row
}

// addBodies reads right sides with marks between them, and perhaps their numbers or remarks.
// A word may part them too, or follow them, where all are the grammar's own.
func (r reader) addBodies(to *cellRules, text string, head grammar.Symbol, afterArrow bool) (ok bool) {
	if afterArrow && strings.TrimSpace(text) == "" {
		text = "ε"
	}
	marks, from, followsWord, before := r.FreeOf("|,;/!"), 0, false, len(to.rules)
	for _, f := range append(r.Fields(text, marks), scan.Field{From: len(text)}) {
		isWord := r.IsProse(f) && !r.isSign(f.Text) || r.IsConjunction(f)
		if f.From < len(text) && !f.Is(marks) && !isWord {
			continue
		}
		part := strings.TrimSpace(text[from:f.From])
		symbols, remark := r.Leading(part)
		body, isBody := r.Form(symbols)
		isBody = isBody || r.isSign(part) && (afterArrow || !r.IsBlankCell(part))
		_, isMoreSymbols := r.Form(strings.Trim(remark, " ()[]"))
		switch {
		case isMoreSymbols && symbols != "" && !ruleNumbers.MatchString(remark):
			return false
		case part == "" && (!isWord || len(to.rules) > before):
		case isBody && r.IsAside(remark+text[f.From:]):
			to.rules = append(to.rules, grammar.Rule{Head: head, Body: body})
			return true
		case isBody && (isWord || followsWord) && !derive.IsRule(r.Grammar, head, body):
			return false
		case isBody && (r.IsAside(remark) || symbols == ""):
			to.rules = append(to.rules, grammar.Rule{Head: head, Body: body})
		case isBody || part == "" || !ruleNumbers.MatchString(part) && !r.IsAside(part):
			return false
		}
		from, followsWord, to.hasWord = f.To, isWord, to.hasWord || isWord
	}
	return true
}
