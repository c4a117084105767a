package pdarun

// A configuration is a state of the automaton, then the input and the stack: in
// brackets, in a row of a table, or alone on a line. Where one comes again with no
// arrow before it, another run branches off there.

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/language/pda"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A step is a configuration that was typed on a line.
type step struct {
	pda.Configuration
	line int
}

// typed is a configuration before its texts are split into symbols.
type typed struct {
	state, input, stack string
	line                int
	// isCited says that it stands in a sentence, and isLinked that an arrow leads to it.
	isCited, isLinked bool
}

var (
	opening  = lazy.Regexp(`[(\[<]\s*("[^"]+"|[\pL\pN_']+)\s*[,;]((?:","|[^,;])*)[,;]`)
	isMove   = lazy.Regexp(`(?:[δΔ∂]|\b(?i:delta|d))\s*$`)
	outcome  = lazy.Regexp(`^\s*(?:[=∋]\s*[{(∅]|->\s*\{?\([^,()]*,[^,()]*\)|=\s*(?:\pL|$))`)
	verdict  = lazy.Regexp(`(?i)^(?:accept\w*|reject\w*|stuck|halt\w*|done)\b`)
	stateIs  = lazy.Regexp(`(?i)state|^q$`)
	inputIs  = lazy.Regexp(`(?i)input|remain|unread|string|word|tape|read|symbol`)
	leftOver = lazy.Regexp(`(?i)remain|unread|left|rest|to (?:be )?read`)
	stackIs  = lazy.Regexp(`(?i)stack|pushdown`)
	partOfIt = lazy.Regexp(`(?i)\btop of\b|^top|\btop$|pop|push\b|operation|action`)
)

// columns returns where the state, input and stack stand, if the cells are headings.
func columns(cells []string) (at [3]int, ok bool) {
	at[0] = slices.IndexFunc(cells, stateIs.MatchString)
	at[2] = slices.IndexFunc(cells, func(c string) bool {
		return stackIs.MatchString(c) && (!partOfIt.MatchString(c) || strings.Contains(c, "("))
	})
	at[1] = slices.IndexFunc(cells, func(c string) bool { return leftOver.MatchString(c) && !stackIs.MatchString(c) })
	if at[1] < 0 {
		at[1] = slices.IndexFunc(cells, func(c string) bool { return inputIs.MatchString(c) && !stackIs.MatchString(c) })
	}
	return at, !slices.Contains(at[:], -1) && at[0] != at[1] && at[0] != at[2]
}

func isHeader(cells []string) bool {
	_, ok := columns(cells)
	isCutShort := func(cell string) bool { return strings.Count(cell, "(") != strings.Count(cell, ")") } // (state, input, stack)
	return ok && !slices.ContainsFunc(cells, isCutShort)
}

func (q quiz) read(r *scan.Reader, text string) (runs [][]step, err error) {
	var all []typed
	for _, block := range r.Blocks(text, isHeader) {
		rows := block.Rows
		if rows != nil && !isHeader(rows[0].Cells) && isHeader(scan.Transposed(rows)[0].Cells) {
			rows = scan.Transposed(rows)
		}
		if rows != nil && isHeader(rows[0].Cells) {
			all = append(all, q.inTable(rows)...)
			continue
		}
		for _, l := range block.Lines() {
			all = append(all, q.onLine(r, l)...)
		}
	}
	if all == nil {
		return nil, scan.Errorf(0, "no configuration was found; write the run like (q0, ab, Z) ⊢ (q0, b, AZ) ⊢ ...")
	}
	if len(all) > 2*longestRun {
		return nil, scan.Errorf(all[2*longestRun].line, "the run is far longer than any on this word need be")
	}
	var steps []step
	for _, t := range all {
		s, err := q.spelled(t)
		if err != nil {
			return nil, err
		}
		steps = append(steps, s)
	}
	q.fromLettersRead(r, steps)
	if first, initial := steps[0], q.Initial(q.word); first.State == initial.State && !first.Equal(initial) && !q.follows(initial, first.Configuration) {
		r.Doubtf(first.line, "cannot tell how this shows the input and the stack; start with %v", initial)
	}
	var run []step
	for i, s := range steps {
		again := slices.IndexFunc(run, func(earlier step) bool { return s.Equal(earlier.Configuration) })
		switch {
		case again >= 0 && again == len(run)-1: // a line starts with the end of the last
		case run != nil && s.Equal(q.Initial(q.word)):
			runs, run = append(runs, run), []step{s}
		case again >= 0 && !all[i].isLinked:
			runs, run = append(runs, run), slices.Clone(run[:again+1])
		default:
			if run != nil && all[i].isCited && !q.follows(run[len(run)-1].Configuration, s.Configuration) {
				r.Doubtf(s.line, "cannot tell whether %v is a step of the run; put // before a remark", s)
			}
			run = append(run, s)
		}
	}
	return append(runs, run), nil
}

// fromLettersRead turns a column of what has been read, in all or in each step, into what is left.
func (q quiz) fromLettersRead(r *scan.Reader, steps []step) {
	var each grammar.Word
	soFar := true
	for _, s := range steps {
		each = append(each, s.Input...)
		soFar = soFar && len(s.Input) <= len(q.word) && slices.Equal(s.Input, q.word[:len(s.Input)])
	}
	isEach := slices.Equal(each, q.word)
	isSoFar := soFar && len(steps) > 0 && slices.Equal(steps[len(steps)-1].Input, q.word)
	if len(q.word) == 0 || len(steps[0].Input) > 0 || !isEach && !isSoFar {
		return
	}
	read := 0
	for i, s := range steps {
		if !isEach {
			read = 0
		}
		read += len(s.Input)
		steps[i].Input = q.word[read:]
	}
	r.Notef(steps[0].line, "The input was taken to be what has been read, not what remains.")
}

func (q quiz) inTable(rows []scan.Row) (all []typed) {
	at, _ := columns(rows[0].Cells)
	for _, row := range rows[1:] {
		t := typed{state: row.Cell(at[0]), input: row.Cell(at[1]), stack: row.Cell(at[2]), line: row.Line, isLinked: true}
		switch {
		case t.state+t.input+t.stack == "", q.stateNamed(t.state) == "" && verdict.MatchString(t.state):
		case t.state == "" && all != nil:
			t.state = all[len(all)-1].state
			fallthrough
		default:
			all = append(all, t)
		}
	}
	return all
}

func (q quiz) onLine(r *scan.Reader, l scan.Line) (all []typed) {
	text := l.Text
	for _, part := range blocks.SplitAtArrows(text, blocks.MoveArrow)[1:] {
		if part = strings.TrimSpace(part); strings.HasPrefix(part, "(") && !opening.MatchString(part) {
			return []typed{{state: part, line: l.Number}} // which cannot be read
		}
	}
	for {
		at := opening.FindStringSubmatchIndex(text)
		if at == nil {
			break
		}
		before, state, input, rest := text[:at[0]], text[at[2]:at[3]], text[at[4]:at[5]], text[at[1]:]
		end := stackLength(rest, text[at[0]])
		isPair := blocks.HasArrow(input, blocks.AnyArrow) || strings.Contains(input, ")") && !slices.Contains(q.terminals, ")")
		if end < 0 || isPair {
			text = text[at[3]:]
			continue
		}
		text = rest[end+1:]
		namesParts := q.stateNamed(state) == "" && stackIs.MatchString(rest[:end]) // (state, input, stack)
		if !isMove.MatchString(before) && !outcome.MatchString(text) && !namesParts {
			isLinked := blocks.HasArrow(before, blocks.AnyArrow)
			all = append(all, typed{state, input, rest[:end], l.Number, !isLinked && r.HasProse(before), isLinked})
		}
	}
	if all != nil || text != l.Text {
		return all
	}
	for _, part := range blocks.SplitAtArrows(r.WithoutListMark(text), blocks.AnyArrow) {
		fields := strings.FieldsFunc(strings.TrimPrefix(part, "*"), func(c rune) bool { return strings.ContainsRune(" \t,;|", c) })
		if len(fields) == 4 && strings.Trim(fields[0], "0123456789") == "" {
			fields = fields[1:] // the number of the step
		}
		if len(fields) == 0 || q.stateNamed(fields[0]) == "" {
			continue
		}
		if len(fields) == 3 && !r.HasProse(fields[1]) {
			all = append(all, typed{state: fields[0], input: fields[1], stack: fields[2], line: l.Number, isLinked: true})
		} else if !r.HasProse(strings.Join(fields[1:], " ")) {
			r.Doubtf(l.Number, "cannot read this as a configuration; write it like (q0, ab, AZ)")
		}
	}
	return all
}

// stackLength returns where the bracket stands that closes a configuration, or -1.
// It is the last one before the next arrow or word, as brackets may be on the stack.
func stackLength(text string, opening byte) int {
	closing := map[byte]byte{'(': ')', '[': ']', '<': '>'}[opening]
	end := -1
	for i := range len(text) {
		_, arrow := blocks.ArrowAt(text[i:], blocks.AnyArrow)
		switch {
		case text[i] == closing && (end < 0 || !strings.ContainsAny(text[end:i], " ,")):
			end = i
		case end >= 0 && (arrow > 0 || text[i] == ' ' || text[i] == ','):
			return end
		case arrow > 0:
			return -1
		}
	}
	return end
}

// plain gives q_0 and q0 one spelling.
func plain(name string) string {
	return strings.NewReplacer("_", "", `"`, "").Replace(strings.TrimSpace(name))
}

func (q quiz) stateNamed(text string) string {
	found := ""
	for _, s := range q.States() {
		if plain(s) == plain(text) || found == "" && strings.EqualFold(plain(s), plain(text)) {
			found = s
		}
	}
	return found
}

func (q quiz) spelled(t typed) (step, error) {
	s := step{pda.Configuration{State: cmp.Or(q.stateNamed(t.state), plain(wrongState.FindString(t.state)))}, t.line}
	if s.State == "" {
		return s, scan.Errorf(t.line, "cannot find a state of the automaton in %s; write a configuration like (q0, ab, AZ)", scan.Excerpt(t.state))
	}
	input := strings.TrimSpace(t.input)
	if !slices.Contains(q.terminals, "$") {
		input = strings.TrimSuffix(input, "$")
	}
	var err error
	if !isNothing(input, q.terminals) {
		s.Input, err = question.ReadWord(input, q.terminals)
	}
	if err != nil {
		return s, scan.Errorf(t.line, "cannot read %s as what remains of the input", scan.Excerpt(t.input))
	}
	s.Stack = q.stack(strings.TrimSpace(t.stack))
	if s.Stack == nil {
		return s, scan.Errorf(t.line, "cannot read %s as a stack; its symbols are %s", scan.Excerpt(t.stack), strings.Join(q.StackSymbols(), " "))
	}
	return s, nil
}

// wrongState is the shape of a state that was mistaken, rather than mistyped.
var wrongState = lazy.Regexp(`^\s*q_?\d+\s*$`)

func isNothing(text string, symbols []string) bool {
	isSign := blocks.IsEpsilon(text) || blocks.IsEmptySet(text) || blocks.EpsilonOf(text) != blocks.NotEpsilon && text != "$" && text != "#"
	return text == "" || isSign && !slices.Contains(symbols, text)
}

// stack returns nil if the text is not made of stack symbols.
func (q quiz) stack(text string) pda.Stack {
	symbols := q.StackSymbols()
	if isNothing(text, symbols) {
		return pda.Stack{}
	}
	spellings := map[string]string{}
	if len(q.Bottom) > 1 { // Z or z0 for Z0
		spellings[string(chars.First(q.Bottom))], spellings[strings.ToLower(q.Bottom)] = q.Bottom, q.Bottom
	}
	for _, name := range symbols {
		spellings[plain(name)] = name
	}
	if spellings[","] == "" {
		text = strings.ReplaceAll(text, ",", " ")
	}
	names, err := question.ReadWord(plain(text), slices.Sorted(maps.Keys(spellings)))
	if err != nil {
		return nil
	}
	stack := pda.Stack{}
	for _, name := range names {
		stack = append(stack, spellings[name])
	}
	return stack
}
