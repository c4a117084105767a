package firstfollow

import (
	"regexp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// A reader reads this kind of answer.
type reader struct{ *scan.Reader }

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
	FunctionTitle = regexp.MustCompile(`^[\s#]*(?i:the\s+)?` + functionName + `(?i:[\s-]*sets?)?(?:\s*\(\s*\pL*\s*\))?\s*:?\s*$`)
	rowName       = regexp.MustCompile(`^\s*(<[^<>]+>|[^\s:={→]+?)\s*(?:::=|:=|=>|->|=|:|→|(\{)|\s)`)
	FinalValue    = regexp.MustCompile(`^.*=\s*(\{.*|∅.*)$`)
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
	reader
	function Function
	sets     map[grammar.Symbol]*scan.Set
	implied  map[grammar.Symbol]*scan.Set // from the middle of a chain of equations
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
func (r reader) Sets(text string, function Function, asked []grammar.Symbol) (map[grammar.Symbol]*scan.Set, error) {
	s := &setsReader{r, function, map[grammar.Symbol]*scan.Set{}, map[grammar.Symbol]*scan.Set{}, nil}
	lines := scan.JoinBraces(r.Lines(text))
	separators := "|\t"
	if len(lines) > 0 && slices.IndexFunc(r.Cells(lines[0].Text, ","), FunctionTitle.MatchString) > 0 {
		separators += ","
	}
	if rows, rest := r.Grid(lines, separators); len(rows) > 1 && !slices.ContainsFunc(lines, IsEquation) {
		if err := s.table(rows); err != nil {
			return nil, err
		}
		lines = rest
	}
	section := function
	for _, l := range lines {
		l.Text = r.WithoutListMark(l.Text)
		if unlabelled := (scan.Line{Number: l.Number, Text: r.WithoutLabel(l.Text)}); !IsEquation(l) && IsEquation(unlabelled) {
			l = unlabelled
		}
		var err *grammar.Error
		if IsEquation(l) {
			err = s.equations(l)
		} else if m := FunctionTitle.FindStringSubmatch(l.Text); m != nil {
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
		return nil, scan.Errorf(0, "there are no %s sets; %s", function, s.advice())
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
			return scan.Errorf(same.line, inTermsOfAnother)
		}
	}
	return nil
}

const inTermsOfAnother = "this gives one set in terms of another; write out its members"

// another reads text that is only the name of a set of the same function.
func (s *setsReader) another(text string) (grammar.Symbol, bool) {
	text = s.Trim(text)
	m := application.FindStringSubmatch(text)
	if m == nil || m[0] != text || functionOf(m[1] != "") != s.function {
		return 0, false
	}
	return s.Nonterminal(m[2] + m[3])
}

func (s *setsReader) advice() string {
	return "write each set like " + string(s.function) + "(" + s.Grammar.Format(grammar.Start) + ") = {a, b}"
}

func IsEquation(l scan.Line) bool {
	m := application.FindStringSubmatchIndex(l.Text)
	return m != nil && m[0] == len(l.Text)-len(strings.TrimLeft(l.Text, " \t")) && m[8] >= 0 && strings.TrimSpace(l.Text[m[1]:]) != ""
}

func (s *setsReader) record(a grammar.Symbol, set *scan.Set) *grammar.Error {
	if earlier := s.sets[a]; earlier != nil && !earlier.Equal(set) {
		return scan.Errorf(set.Line, "%s(%s) has another value on line %d; keep the final one, and put // before any working", s.function, s.Grammar.Format(a), earlier.Line)
	}
	s.sets[a] = set
	return nil
}

// equations reads a line such as FIRST(A) = FIRST(B) = {a}, FIRST(C) = {b}.
func (s *setsReader) equations(l scan.Line) *grammar.Error {
	// A term that follows an operator is working, not the start of an equation.
	terms := slices.DeleteFunc(application.FindAllStringSubmatchIndex(l.Text, -1), func(m []int) bool {
		before := strings.TrimSpace(l.Text[:m[0]])
		return m[8] < 0 || before != "" && !strings.ContainsAny(before[len(before)-1:], "=},;|") && !strings.HasSuffix(before, "∅")
	})
	var chain []grammar.Symbol
	lead := true // whether the next term starts its chain
	stated := false
	for i, m := range terms {
		name := l.Text[max(m[4], m[6]):max(m[5], m[7])]
		for _, name := range s.Cut(name, s.FreeOf(",")) {
			a, ok := s.Nonterminal(name)
			if _, symbols := s.Form(name); !symbols {
				return s.NotSymbols(l.Number, name)
			}
			if ok && functionOf(m[2] >= 0) == s.function {
				chain, stated = append(chain, a), stated || lead
			}
		}
		value := l.Text[m[1]:]
		if i+1 < len(terms) {
			between := strings.TrimSpace(l.Text[m[1]:terms[i+1][0]])
			lead = between != ""
			if !lead {
				continue
			}
			value = strings.TrimRight(between, " \t,;|")
			if marks := between[len(value):]; s.FreeOf(marks) != marks && !strings.HasSuffix(value, "}") && !strings.HasSuffix(value, "∅") {
				return scan.Errorf(l.Number, "cannot tell whether %s is a member or ends the set; put each set in braces", scan.Excerpt(strings.TrimSpace(marks)))
			}
		}
		if a, ok := s.another(value); ok && chain != nil {
			s.same = append(s.same, sameSet{chain, a, l.Number})
		} else if chain != nil {
			set, err := s.value(value, l.Number)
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
func (s *setsReader) value(text string, line int) (*scan.Set, *grammar.Error) {
	set, err := s.Set(text, line, false)
	if m := FinalValue.FindStringSubmatch(text); err != nil && m != nil {
		return s.Set(m[1], line, false)
	}
	if err != nil && application.MatchString(text) {
		return nil, scan.Errorf(line, inTermsOfAnother)
	}
	return set, err
}

// row reads a line such as A: {a, b}.
func (s *setsReader) row(l scan.Line, asked []grammar.Symbol) *grammar.Error {
	if m := rowName.FindStringSubmatch(l.Text); m != nil {
		if a, ok := s.Nonterminal(m[1]); ok {
			set, err := s.value(m[2]+l.Text[len(m[0]):], l.Number)
			if err == nil {
				return s.record(a, set)
			}
			if s.PassOver(l) {
				return nil
			}
			return err
		}
	}
	if set, err := s.Set(l.Text, l.Number, false); err == nil && len(asked) == 1 {
		return s.record(asked[0], set)
	}
	if !application.MatchString(l.Text) && s.PassOver(l) {
		return nil
	}
	if s.PlainWords(application.ReplaceAllString(l.Text, "")) >= 2 && s.PassOver(l) {
		return nil
	}
	return scan.Errorf(l.Number, "cannot read %s; %s", scan.Excerpt(l.Text), s.advice())
}

// table reads a row for each nonterminal, and the column headed by the function.
func (s *setsReader) table(rows []scan.Row) *grammar.Error {
	if _, across := s.Nonterminal(rows[0].Cell(1)); across && FunctionTitle.MatchString(rows[1].Cells[0]) {
		rows = scan.Transposed(rows)
	}
	column := 1
	for _, row := range rows {
		a, ok := s.Nonterminal(row.Cells[0])
		titled := slices.IndexFunc(row.Cells, func(cell string) bool {
			m := FunctionTitle.FindStringSubmatch(cell)
			return m != nil && functionOf(m[1] != "") == s.function
		})
		switch {
		case titled > 0:
			column = titled
			continue
		case !ok || len(row.Cells) > 2 && !slices.ContainsFunc(rows[0].Cells, FunctionTitle.MatchString):
			return scan.Errorf(row.Line, "cannot read this table; give it a row for each nonterminal, and a column headed %s", s.function)
		}
		set, err := s.value(row.Cell(column), row.Line)
		if err == nil {
			err = s.record(a, set)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
