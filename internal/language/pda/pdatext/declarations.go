package pdatext

// What the lines without moves say. A keyword counts only with a value that fits:
// a state or a stack symbol that the moves have.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/language/pda"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

type declarations struct {
	start    string
	final    []string
	bottom   string
	noBottom bool     // the text says that the stack starts empty
	symbols  []string // the stack alphabet
	accept   pda.Acceptance
	// topOnRight says that the text may write strings with their top last.
	topOnRight bool
}

const (
	startWords  = `(?:start(?:ing)?|initial|begin(?:ning)?|init)(?:[ _-]?states?)?`
	finalWords  = `(?:(?:final|accept(?:ing|ance|ed)?)(?:[ _-]?states?)?|finals|end[ _-]?states?)\b(?:\(s\))?(?: ?[(/](?:final|accept\w*)\)?(?: states?)?)?`
	bottomWords = `(?:(?:start(?:ing)?|initial|bottom)[ _-]?(?:of[ _-](?:the )?)?(?:stack|pushdown)(?:[ _-]?(?:symbol|sym|marker|top|contents?))?|` +
		`stack[ _-]?(?:start|bottom|initial|init|base)(?:[ _-]?(?:symbol|marker))?|stack (?:starts|begins) with|(?:start|initial|bottom)[ _-]?(?:symbol|marker)|bottom)`
	// says joins a keyword to its value, perhaps through the name that a tuple has for it.
	says       = `\s*(?:\(?[\pL_0]{1,3}\)?\s*[:=]|:|=|-+>?|\bis\b|\bare\b)?\s*:?\s*`
	stateList  = `\*?(\{[^{}]*\}|\[[^\[\]]*\]|` + state + `(?:(?:\s*,\s*|\s+)` + state + `)*)`
	isThe      = `\s*(?:is|are|as|be|[:=(-])\s*(?:(?:the|an?|our|only|both|also|single)\s+)*`
	oneSymbol  = `([^\s,;{}]+)`
	boundaries = `(?:^|[^\pL_])`
)

var (
	startIs     = lazy.Regexp(boundaries + `(?:(?i:` + startWords + `)\b` + says + `|(?:q_?0|s|q_?start)\s*=\s*)\{?(` + state + `)`)
	isStart     = lazy.Regexp(`(` + state + `)` + isThe + `(?i:(?:` + finalWords + ` and (?:the )?)?` + startWords + `)\b`)
	finalAre    = lazy.Regexp(boundaries + `(?:(?i:` + finalWords + `)` + says + `|(?:F|Q_?[fF]|A)\s*[:=]\s*)` + stateList)
	areFinal    = lazy.Regexp(`(` + state + `(?:(?:\s*(?:,|and)\s*` + state + `)+\s+are|` + isThe + `))\s*(?:(?:the|both|all)\s+)*(?i:(?:` + startWords + `(?:\s*[,/]\s*| and )(?:the |an? |also )*)?(?:final|accept(?:ing)?))\b`)
	bottomIs    = lazy.Regexp(boundaries + `(?:(?i:` + bottomWords + `)\b` + says + `|(?:Z_?0?|z_?0?|⊥)\s*=\s*)\{?` + oneSymbol)
	isBottom    = lazy.Regexp(oneSymbol + isThe + `(?i:` + bottomWords + `)\b`)
	startsEmpty = lazy.Regexp(`(?i)stack (?:is initially|starts(?: out)?|begins) empty|(?:start\w*|begin\w*) with (?:an )?empty stack`)
	alphabetIs  = lazy.Regexp(`(?:Γ|(?i:gamma|stack[ _](?:alphabet|symbols)))\s*(?:\(?Γ\)?\s*)?[:=]\s*(?:Γ\s*=\s*)?(\{[^{}]*\}|[^{}]*$)`)
	acceptsBy   = lazy.Regexp(`(?i)(?:\bby|\bvia|\baccept\w*(?:[ _](?:mode|condition|type|with|on|using))?)\s*:?\s*(?:an? |the )?((?:final|accept\w*)[ _-]state|(?:empty|null)[ _-](?:stack|store))(\s+(?:and|with|\+)\s+(?:an? )?(?:final|empty)[ _-]\w+)?`)
	denial      = lazy.Regexp(`(?i)\b(?:non[ -]?|not (?:an? |the |in an? )?)(?:final|accept\w*|initial|start)`)
	tuple       = lazy.Regexp(`[(<]\s*((?:(?:\{[^{}]*\}|[^,(){}]+)\s*,\s*){5,6}(?:\{[^{}]*\}|[^,(){}]+?))\s*[)>]`)
	tupleItem   = lazy.Regexp(`\{[^{}]*\}|[^,\s{}]+`)
	keyed       = lazy.Regexp(`(?i)(?:` + bottomWords + `|` + startWords + `|` + finalWords + `)\s*[:=]`)
	topOnRight  = lazy.Regexp(`(?i)\btop\b[^.;]*\b(?:right|last)|\b(?:right|last)[^.;]*\btop\b|\bin reverse|\breversed? order`)
	keyword     = lazy.Regexp(`^\W*(?:(?i:` + startWords + `|` + finalWords + `|` + bottomWords + `|states|(?:input |stack )?(?:alphabet|symbols))\b[^:=,]{0,12}[:=]|[QΣΓFMPK]\s*=)`)
)

func isDeclaration(text string) bool { return keyword.MatchString(text) }

// plainName gives q_0 and q0 one spelling.
func plainName(name string) string {
	name = strings.TrimSpace(name)
	if i := strings.Index(name, "_"); i > 0 && i < len(name)-1 && len([]rune(name[:i])) == 1 {
		return name[:i] + name[i+1:]
	}
	return name
}

// stateName returns the state that a name stands for. Case does not matter, if that settles it.
func (r *reader) stateName(name string, states []string) string {
	name = r.quotes.show(plainName(name))
	if i := slices.IndexFunc(states, func(s string) bool { return strings.EqualFold(s, name) }); i >= 0 && !slices.Contains(states, name) && len(name) > 1 {
		return states[i]
	}
	return name
}

// declare fills in what d lacks from the lines.
func (r *reader) declare(d *draft, lines []blocks.Line) {
	states := statesOf(d.moves)
	for i, name := range states {
		states[i] = r.quotes.show(name)
	}
	statesIn := func(list string) (found []string) {
		for _, name := range namesIn.FindAllString(list, -1) {
			switch name = r.stateName(name, states); {
			case slices.Contains(states, name):
				found = append(found, name)
			case name != "and" && !strings.ContainsAny(list[:1], "{["):
				return found // the sentence goes on
			}
		}
		return found
	}
	each := func(pattern *lazy.Pattern, text string, use func(value string)) {
		for _, m := range pattern.Compiled().FindAllStringSubmatch(text, -1) {
			use(m[1])
		}
	}
	setStart := func(value string) {
		if found := statesIn(value); found != nil {
			d.start = cmp.Or(d.start, found[0])
		}
	}
	addFinal := func(value string) { d.final = append(d.final, statesIn(value)...) }
	setBottom := func(value string) { r.declareBottom(d, value) }
	for i, l := range lines {
		text := l.Text
		if i+1 < len(lines) && isDeclaration(text) && strings.HasSuffix(text, ":") {
			text += " " + lines[i+1].Text
		}
		text = d.declareAcceptance(denial.Compiled().ReplaceAllString(text, " other "))
		each(alphabetIs, text, func(list string) {
			d.symbols = append(d.symbols, tupleItem.FindAllString(strings.Trim(list, "{}[]. "), -1)...)
		})
		each(startIs, text, setStart)
		each(finalAre, text, addFinal)
		each(bottomIs, text, setBottom)
		sentence := keyed.Compiled().ReplaceAllString(text, " key ") // or q0 would be final in "start: q0 - final: q2"
		each(isStart, sentence, setStart)
		each(areFinal, sentence, addFinal)
		each(isBottom, sentence, setBottom)
		d.topOnRight = d.topOnRight || topOnRight.MatchString(text)
		each(tuple, text, func(items string) {
			const stackAlphabet = 2
			parts := tupleItem.FindAllString(items, -1)
			if strings.HasPrefix(parts[stackAlphabet], "{") {
				d.symbols = append(d.symbols, tupleItem.FindAllString(strings.Trim(parts[stackAlphabet], "{}"), -1)...)
			}
			seenStart := false
			for i, part := range parts[stackAlphabet+1:] {
				isState := statesIn(part) != nil
				switch {
				case isState && (seenStart || part[0] == '{'):
					addFinal(part)
				case isState:
					setStart(part)
					seenStart = true
				case seenStart && (i < len(parts)-stackAlphabet-2 || part != "F" && part != "A"):
					setBottom(part)
				}
			}
		})
		d.noBottom = d.noBottom || startsEmpty.MatchString(text)
	}
}

// declareAcceptance returns the text without the words that it has understood.
func (d *draft) declareAcceptance(text string) string {
	m := acceptsBy.FindStringSubmatch(text)
	switch {
	case m == nil:
		return text
	case d.accept != "":
	case m[2] != "":
		d.accept = pda.Both
	case strings.HasSuffix(strings.ToLower(m[1]), "state"):
		d.accept = pda.FinalState
		return strings.Replace(text, m[0], " accepting ", 1) // by final state q2
	default:
		d.accept = pda.EmptyStack
	}
	return strings.Replace(text, m[0], " ", 1)
}

// declareBottom takes a symbol that is in quotes, or that some move has on the stack.
func (r *reader) declareBottom(d *draft, value string) {
	value = strings.TrimRight(value, ".)")
	name := r.quotes.show(plainName(value))
	isUsed := slices.ContainsFunc(d.moves, func(m move) bool {
		return strings.HasSuffix(r.quotes.show(strings.ReplaceAll(strings.TrimSpace(m.pop), "_", "")), strings.ReplaceAll(name, "_", ""))
	})
	switch {
	case d.bottom != "" || d.noBottom || name == "":
	case strings.EqualFold(value, "none") || blocks.IsEpsilon(value):
		d.noBottom = true
	case isUsed:
		d.bottom = name
	case slices.Contains(usualBottoms, name):
		// A tuple may have z0 where the moves have Z0.
		if upper := strings.ToUpper(name); upper != name && slices.ContainsFunc(d.moves, func(m move) bool { return plainName(m.pop) == upper }) {
			name = upper
		}
		d.bottom = name
	}
}
