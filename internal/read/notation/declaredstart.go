package notation

// This file finds the start symbol in a line that names it.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

var (
	startWords   = chars.SetOf("start starting initial axiom axiome axioma inicial startsymbol startvariable")
	startFillers = chars.SetOf("symbol variable var nonterminal non terminal state is be will the - : = ( {")
	startOwners  = chars.SetOf("is as being the my our a new ( : = -")
)

// declaredStart finds the name in "Start: N", "the start symbol is N" and "N is the start symbol".
func declaredStart(tokens []token, isHead func(token) bool) *token {
	at := slices.IndexFunc(tokens, func(t token) bool { return t.kind == wordToken && startWords[strings.ToLower(t.text)] })
	if at < 0 {
		return nil
	}
	after := at + 1
	for after < len(tokens) && tokens[after].kind <= markToken && startFillers[strings.ToLower(tokens[after].text)] && after+1 < len(tokens) {
		after++
	}
	if after < len(tokens) && tokens[after].isName() {
		t, rest := &tokens[after], tokens[after+1:]
		endsLine := len(rest) == 0 || len(rest) == 1 && rest[0].isAny(".;")
		endsClause := endsLine || rest[0].isAny(",.;()}") || rest[0].text == "and"
		isWholeLine := endsLine && at == 0 && after > 1
		if endsClause && isHead(*t) || isWholeLine && isPlainHead(*t) {
			return t
		}
	}
	before := at - 1
	for before > 0 && !isHead(tokens[before]) && startOwners[tokens[before].text] {
		before--
	}
	if before >= 0 && before < at-1 && isHead(tokens[before]) {
		return &tokens[before]
	}
	return nil
}

// tupleStart finds S in G = (V, Σ, R, S) and in <Σ, V, S, P>.
func tupleStart(tokens []token, isHead func(token) bool) *token {
	open := slices.IndexFunc(tokens, func(t token) bool { return t.isAny("(<") })
	if open < 0 || holdsArrow(tokens[:open]) {
		return nil
	}
	members := tupleMembers(tokens[open+1:])
	isName := func(m []token) bool { return len(m) == 1 && isHead(m[0]) }
	if len(members) != len("VTPS") || isWords(members[0]) {
		return nil
	}
	hasOnlyNames := !slices.ContainsFunc(members, func(m []token) bool { return !isName(m) })
	followsG := slices.ContainsFunc(tokens[:open], func(t token) bool { return t.text == "G" })
	if hasOnlyNames && !followsG {
		return nil
	}
	var found *token
	for _, m := range members[2:] {
		// P and R name the rules, even where they are nonterminals too.
		if isName(m) && (found == nil || m[0].text != "P" && m[0].text != "R") {
			found = &m[0]
		}
	}
	return found
}

// tupleMembers cuts tokens at the commas outside braces, up to the bracket that closes the tuple, if one does.
func tupleMembers(tokens []token) (members [][]token) {
	depth, from := 0, 0
	for i := 0; i < len(tokens) && depth >= 0; i++ {
		switch t := tokens[i]; {
		case t.is("{"):
			depth++
		case t.is("}"):
			depth--
		case depth == 0 && t.is(","):
			members, from = append(members, tokens[from:i]), i+1
		case depth == 0 && t.isAny(")>"):
			return append(members, tokens[from:i])
		}
	}
	return nil
}

// isWords tells the start of "(use the names S, A, B, C)" from a set or its name.
func isWords(member []token) bool {
	return len(member) > 1 && looksLikeWord(member[0].text) && member[1].kind == wordToken
}
