package blocks

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

// lookAlikes gives the plain spelling of what editors, PDFs and equation
// editors write. The private-use characters come from Symbol and Wingdings.
var lookAlikes = byCharacter(map[string]string{
	"->":  "→⟶⟼↦↝⇝↣↪➔➙➛➜➝➞➟➡➢➤⇨⇾⭢🡒🡢🡪🠂🠆⮕￫\uf0e0\uf0ae\uf0e8",
	"⊢":   "⊦⟝",
	"=>":  "⇒⟹⟾⤇⇛\uf0de",
	"<-":  "←⟵",
	"::=": "⩴",
	":=":  "≔",
	"|":   "∣❘¦ǀ⏐⎮丨\uf07c\uf0bd",
	"ε":   "ϵɛƐєЄԑԐℇ∊ℰ\uf065",
	"λ":   "ƛ\uf06c",
	"-":   "‐‑‒–—―−",
	"*":   "∗⁎⋆",
	"~":   "˜∼",
	"^":   "ˆ",
	"/":   "∕⁄",
	":":   "∶",
	"'":   "‘’‚‛′ʹʼ´",
	"''":  "″",
	"'''": "‴",
	`"`:   "“”„‟",
	"<":   "⟨〈\u2329‹",
	">":   "⟩〉\u232a›",
	"...": "…⋯",
	" ":   "\f\v✓✔✅∎",
	".":   "。",
})

// homoglyphs are Cyrillic and Greek letters that a second keyboard slips in.
var homoglyphs = byCharacter(map[string]string{
	"A": "АΑ", "B": "ВΒ", "C": "С", "E": "ЕΕ", "H": "НΗ", "K": "КΚ", "M": "МΜ", "N": "Ν", "O": "ОΟ", "P": "РΡ",
	"S": "Ѕ", "T": "ТΤ", "X": "ХΧ", "Y": "Υ", "Z": "Ζ", "a": "а", "c": "с", "e": "е", "o": "о", "p": "р", "x": "х", "y": "у",
})

// mojibake is UTF-8 that some program took for Windows-1252 and saved again.
var mojibake = [][2]string{{"â†’", "->"}, {"â‡’", "=>"}, {"Îµ", "ε"}, {"Ïµ", "ε"}, {"Î»", "λ"}, {"â€™", "'"}, {"Â\u00a0", " "}}

func byCharacter(spellings map[string]string) map[rune]string {
	table := map[rune]string{}
	for plain, characters := range spellings {
		for _, r := range characters {
			table[r] = plain
		}
	}
	return table
}

func isLowered(r rune) bool {
	return r >= '₀' && r <= 'ₜ' || r >= 'ᵢ' && r <= 'ᵥ' || r == 'ⱼ'
}

func isRaised(r rune) bool {
	return r >= '⁰' && r <= 'ⁿ' || strings.ContainsRune("¹²³ᵐᵏʲˡᵖʳᴿ", r)
}

// IsFolded reports whether s has only characters that Parse leaves as they are.
func IsFolded(s string) bool { return foldCharacters(Line{Text: s}).Text == s }

// Fold gives a symbol's name the spelling that it has in a Line.
func Fold(name string) string {
	return foldScripts(foldCharacters(Line{Text: withoutSignals(name)})).Text
}

func foldCharacters(l Line) Line {
	if !strings.ContainsFunc(l.Text, func(r rune) bool { return r > '~' && r != 'ε' || r < ' ' && r != '\t' }) {
		return l
	}
	foreign := false // whether the current word is in another alphabet
	return l.rewrite(func(before, rest string) (int, string) {
		r, n := utf8.DecodeRuneInString(rest)
		if unicode.IsLetter(r) && !unicode.IsLetter(chars.Last(before)) {
			foreign = strings.ContainsFunc(rest[:chars.Span(rest, unicode.IsLetter)], func(r rune) bool {
				return r != 'ε' && homoglyphs[r] == "" && unicode.In(r, unicode.Cyrillic, unicode.Greek)
			})
		}
		for _, m := range mojibake {
			if r > '~' && strings.HasPrefix(rest, m[0]) {
				return len(m[0]), m[1]
			}
		}
		switch {
		case lookAlikes[r] != "":
			return n, lookAlikes[r]
		case homoglyphs[r] != "" && !foreign:
			return n, homoglyphs[r]
		case r == '\t' || r == '\n' || isSignal(r):
			return 0, ""
		case unicode.In(r, unicode.Cf, unicode.Cc, unicode.Variation_Selector):
			return n, ""
		case r >= '①' && r <= '⑳':
			return n, "(" + strconv.Itoa(int(r-'①')+1) + ")"
		case isLowered(r):
			n = chars.Span(rest, isLowered)
			return n, "_{" + norm.NFKC.String(rest[:n]) + "}"
		case isRaised(r):
			n = chars.Span(rest, isRaised)
			return n, "^{" + strings.ReplaceAll(norm.NFKC.String(rest[:n]), "−", "-") + "}"
		}
		n += chars.Span(chars.Head(rest[n:], 8), func(r rune) bool { return r >= 0x300 && r <= 0x36f })
		plain := norm.NFKC.String(rest[:n])
		if folded := lookAlikes[chars.First(plain)]; folded != "" && chars.IsOne(plain) {
			plain = folded
		}
		return n, plain
	})
}
