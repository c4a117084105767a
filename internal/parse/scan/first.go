package scan

import (
	"regexp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
)

// A Function is FIRST or FOLLOW.
type Function string

// The functions.
const (
	First  Function = "FIRST"
	Follow Function = "FOLLOW"
)

const functionName = `(?i:\b(?:(first|fi|fst)|follows?|fo|flw))(?:_?\{?1\}?|₁)?`

var (
	application   = regexp.MustCompile(functionName + `\s*(?:of\s+([^\s:=]+)|[(\[]\s*([^()\[\]]+?)\s*[)\]])\s*(::=|:=|=>|->|=|:|→|\bis\b)?`)
	functionTitle = regexp.MustCompile(`^[\s#]*(?i:the\s+)?` + functionName + `(?i:[\s-]*sets?)?(?:\s*\(\s*\pL*\s*\))?\s*:?\s*$`)
	rowName       = regexp.MustCompile(`^\s*(<[^<>]+>|[^\s:={→]+?)\s*(?:::=|:=|=>|->|=|:|→|(\{)|\s)`)
	finalValue    = regexp.MustCompile(`^.*=\s*(\{.*|∅.*)$`)
)

// functionOf takes the first group of a match of functionName.
func functionOf(isFirst bool) Function {
	if isFirst {
		return First
	}
	return Follow
}

// setsReader collects the values of one function.
type setsReader struct {
	*Reader
	function Function
	sets     map[grammar.Symbol]*Set
	implied  map[grammar.Symbol]*Set // from the middle of a chain of equations
	same     []sameSet
}

// A sameSet is an equation such as FIRST(A) = FIRST(B), which has no members.
type sameSet struct {
	names []grammar.Symbol
	as    grammar.Symbol
	line  int
}

// Sets reads the FIRST or FOLLOW sets, as equations or a table. Values of the
// other function are left out. If one nonterminal is asked, a bare set will do.
func (r *Reader) Sets(text string, function Function, asked []grammar.Symbol) (map[grammar.Symbol]*Set, error) {
	s := &setsReader{r, function, map[grammar.Symbol]*Set{}, map[grammar.Symbol]*Set{}, nil}
	lines := joinBraces(r.lines(text))
	separators := "|\t"
	if len(lines) > 0 && slices.IndexFunc(r.cells(lines[0].text, ","), functionTitle.MatchString) > 0 {
		separators += ","
	}
	if rows, rest := r.grid(lines, separators); len(rows) > 1 && !slices.ContainsFunc(lines, isEquation) {
		if err := s.table(rows); err != nil {
			return nil, err
		}
		lines = rest
	}
	section := function
	for _, l := range lines {
		l.text = r.withoutListMark(l.text)
		if unlabelled := (line{l.number, r.withoutLabel(l.text)}); !isEquation(l) && isEquation(unlabelled) {
			l = unlabelled
		}
		var err *grammar.Error
		if isEquation(l) {
			err = s.equations(l)
		} else if m := functionTitle.FindStringSubmatch(l.text); m != nil {
			section = functionOf(m[1] != "")
		} else if section == function {
			err = s.row(l, asked)
		}
		if err != nil {
			return nil, err
		}
	}
	for a, set := range s.implied {
		if s.sets[a] == nil {
			s.sets[a] = set
		}
	}
	if err := s.resolve(); err != nil {
		return nil, err
	}
	if len(s.sets) == 0 {
		return nil, errorf(0, "there are no %s sets; %s", function, s.advice())
	}
	return s.sets, nil
}

// resolve fills in the sets that are only said to equal another.
func (s *setsReader) resolve() *grammar.Error {
	for progress := true; progress; {
		progress = false
		for _, same := range s.same {
			for _, a := range same.names {
				if set := s.sets[same.as]; set != nil && s.sets[a] == nil {
					copied := *set
					copied.Line = same.line
					s.sets[a], progress = &copied, true
				}
			}
		}
	}
	for _, same := range s.same {
		if s.sets[same.as] == nil {
			return errorf(same.line, inTermsOfAnother)
		}
	}
	return nil
}

const inTermsOfAnother = "this gives one set in terms of another; write out its members"

// another reads text that is only the name of a set of the same function.
func (s *setsReader) another(text string) (grammar.Symbol, bool) {
	text = s.trim(text)
	m := application.FindStringSubmatch(text)
	if m == nil || m[0] != text || functionOf(m[1] != "") != s.function {
		return 0, false
	}
	return s.Nonterminal(m[2] + m[3])
}

func (s *setsReader) advice() string {
	return "write each set like " + string(s.function) + "(" + s.g.Format(grammar.Start) + ") = {a, b}"
}

func isEquation(l line) bool {
	m := application.FindStringSubmatchIndex(l.text)
	return m != nil && m[0] == len(l.text)-len(strings.TrimLeft(l.text, " \t")) && m[8] >= 0 && strings.TrimSpace(l.text[m[1]:]) != ""
}

func (s *setsReader) record(a grammar.Symbol, set *Set) *grammar.Error {
	if earlier := s.sets[a]; earlier != nil && !earlier.equal(set) {
		return errorf(set.Line, "%s(%s) has another value on line %d; keep the final one, and put // before any working", s.function, s.g.Format(a), earlier.Line)
	}
	s.sets[a] = set
	return nil
}

// equations reads a line such as FIRST(A) = FIRST(B) = {a}, FIRST(C) = {b}.
func (s *setsReader) equations(l line) *grammar.Error {
	// A term that follows an operator is working, not the start of an equation.
	terms := slices.DeleteFunc(application.FindAllStringSubmatchIndex(l.text, -1), func(m []int) bool {
		before := strings.TrimSpace(l.text[:m[0]])
		return m[8] < 0 || before != "" && !strings.ContainsAny(before[len(before)-1:], "=},;|") && !strings.HasSuffix(before, "∅")
	})
	var chain []grammar.Symbol
	lead := true // whether the next term starts its chain
	stated := false
	for i, m := range terms {
		name := l.text[max(m[4], m[6]):max(m[5], m[7])]
		for _, name := range s.cut(name, s.freeOf(",")) {
			a, ok := s.Nonterminal(name)
			if _, symbols := s.form(name); !symbols {
				return s.notSymbols(l.number, name)
			}
			if ok && functionOf(m[2] >= 0) == s.function {
				chain, stated = append(chain, a), stated || lead
			}
		}
		value := l.text[m[1]:]
		if i+1 < len(terms) {
			between := strings.TrimSpace(l.text[m[1]:terms[i+1][0]])
			if lead = between != ""; !lead {
				continue
			}
			value = strings.TrimRight(between, " \t,;|")
			if marks := between[len(value):]; s.freeOf(marks) != marks && !strings.HasSuffix(value, "}") && !strings.HasSuffix(value, "∅") {
				return errorf(l.number, "cannot tell whether %s is a member or ends the set; put each set in braces", excerpt(strings.TrimSpace(marks)))
			}
		}
		if a, ok := s.another(value); ok && chain != nil {
			s.same = append(s.same, sameSet{chain, a, l.number})
		} else if chain != nil {
			set, err := s.value(value, l.number)
			if err == nil && stated {
				err = s.record(chain[0], set)
			}
			if err != nil {
				return err
			}
			for _, a := range chain {
				s.implied[a] = set
			}
		}
		chain, stated = nil, false
	}
	return nil
}

// value reads a set, after any working that leads up to it.
func (s *setsReader) value(text string, line int) (*Set, *grammar.Error) {
	set, err := s.set(text, line, false)
	if m := finalValue.FindStringSubmatch(text); err != nil && m != nil {
		return s.set(m[1], line, false)
	}
	if err != nil && application.MatchString(text) {
		return nil, errorf(line, inTermsOfAnother)
	}
	return set, err
}

// row reads a line such as A: {a, b}.
func (s *setsReader) row(l line, asked []grammar.Symbol) *grammar.Error {
	if m := rowName.FindStringSubmatch(l.text); m != nil {
		if a, ok := s.Nonterminal(m[1]); ok {
			set, err := s.value(m[2]+l.text[len(m[0]):], l.number)
			if err == nil {
				return s.record(a, set)
			}
			if s.passOver(l) {
				return nil
			}
			return err
		}
	}
	if set, err := s.set(l.text, l.number, false); err == nil && len(asked) == 1 {
		return s.record(asked[0], set)
	}
	if !application.MatchString(l.text) && s.passOver(l) {
		return nil
	}
	if s.plainWords(application.ReplaceAllString(l.text, "")) >= 2 && s.passOver(l) {
		return nil
	}
	return errorf(l.number, "cannot read %s; %s", excerpt(l.text), s.advice())
}

// table reads a row for each nonterminal, and the column headed by the function.
func (s *setsReader) table(rows []row) *grammar.Error {
	if _, across := s.Nonterminal(rows[0].cell(1)); across && functionTitle.MatchString(rows[1].cells[0]) {
		rows = transposed(rows)
	}
	column := 1
	for _, row := range rows {
		a, ok := s.Nonterminal(row.cells[0])
		titled := slices.IndexFunc(row.cells, func(cell string) bool {
			m := functionTitle.FindStringSubmatch(cell)
			return m != nil && functionOf(m[1] != "") == s.function
		})
		switch {
		case titled > 0:
			column = titled
			continue
		case !ok || len(row.cells) > 2 && !slices.ContainsFunc(rows[0].cells, functionTitle.MatchString):
			return errorf(row.line, "cannot read this table; give it a row for each nonterminal, and a column headed %s", s.function)
		}
		set, err := s.value(row.cell(column), row.line)
		if err == nil {
			err = s.record(a, set)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
