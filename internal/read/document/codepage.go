package document

// A file that is not Unicode does not name its code page. Each likely one
// decodes a sample, and the text that would least surprise a reader of some
// language wins: common letters cost little, while symbols inside words, mixed
// scripts and capitals in odd places cost much. That is linear in the sample.

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
)

const western = "Windows-1252"

// A codePage is an encoding, with the letters beyond ASCII of those who use it.
type codePage struct {
	name     string
	encoding encoding.Encoding
	rarity   float64 // what it costs to choose it at all
	// alphabets has one entry a language, its commonest letters first.
	alphabets []string
	// everyday is the range of first bytes of a double-byte page's common characters.
	everyday [2]byte
}

func codePages() []codePage {
	westernAlphabets := []string{
		"éèàçêôîëïâûùœ", "üäößé", "áíéóñúü", "ãçáéíóêúâõôà", "àòèéìù", "äåöøæé", "áðíóúþæéöý",
		"éáíüóöäñèçãøåëúêôàâïßæîõòìùûýðþšžœÿ", // a class from many countries
	}
	cyrillic := []string{"оаеинрвлстікмдупяьйгзбчышхюжцёфщєїэъґўј"}
	return append([]codePage{
		{name: western, encoding: charmap.Windows1252, alphabets: westernAlphabets},
		{name: "Windows-1250", encoding: charmap.Windows1250, rarity: 3,
			alphabets: []string{"áířéěšžčýůňúťďóľôä", "łńśóężąćź", "áéóöőíüúű", "ćčšžđ", "ăşţîâ"}},
		{name: "Windows-1254", encoding: charmap.Windows1254, rarity: 2, alphabets: []string{"ıüşçğöiâ"}},
		{name: "Windows-1257", encoding: charmap.Windows1257, rarity: 5, alphabets: []string{"ėšūžčąįųę", "āēīšņļūžķčģ"}},
		{name: "Windows-1251", encoding: charmap.Windows1251, rarity: 2, alphabets: cyrillic},
		{name: "KOI8-R", encoding: charmap.KOI8R, rarity: 4, alphabets: cyrillic},
		{name: "Windows-1253", encoding: charmap.Windows1253, rarity: 2, alphabets: []string{"αοιετνςρσκπηλυμάίόέήγδωύχθφώβξζψϊ"}},
		{name: "Windows-1255", encoding: charmap.Windows1255, rarity: 3, alphabets: []string{"יוהלראבמתנשדןעםכחקפסגטזצךףץ"}},
		{name: "Windows-1256", encoding: charmap.Windows1256, rarity: 3, alphabets: []string{"اليمنوردعبحهستةفأقكخصجطشزىإضغذثءئظآؤپچژگک"}},
		{name: "Mac Roman", encoding: charmap.Macintosh, rarity: 4, alphabets: westernAlphabets},
		{name: "code page 850", encoding: charmap.CodePage850, rarity: 5, alphabets: westernAlphabets},
	}, doubleBytePages()...)
}

// What a character costs: roughly the logarithm of how rare it is.
const (
	signCost     = 1.0  // ε, λ or → where a grammar would have it
	commonCost   = 2.0  // the first letter of an alphabet
	rankCost     = 0.1  // more for each later place in it
	markCost     = 3.0  // quotes, dashes and the like
	oddCost      = 3.0  // more for a letter that stands alone, or in a run of accents
	wrongCost    = 7.0  // more for a place where no language puts that character
	ideogramCost = 6.0  // an everyday character of two bytes
	foreignCost  = 12.0 // anything else
)

// maxSample bounds the bytes on which a code page is judged.
const maxSample = 8 << 10

// fromCodePage decodes text that is not valid UTF-8, and names the code page.
func fromCodePage(data []byte) (text, name string) {
	if isPartlyUTF8(data) {
		return fromWindows1252(data), western
	}
	sample := linesBeyondASCII(data)
	best, least := codePage{}, math.Inf(1)
	for _, page := range codePages() {
		if cost := page.cost(sample); cost < least {
			best, least = page, cost
		}
	}
	decoded, _ := best.encoding.NewDecoder().Bytes(data) // a stray byte becomes U+FFFD
	return string(decoded), best.name
}

// isPartlyUTF8 recognises a file that was edited on two machines. A code page
// forms the UTF-8 of accents and signs only now and then.
func isPartlyUTF8(data []byte) bool {
	usual, stray := 0, 0
	for _, r := range string(data) {
		isAccented, isSign := 'À' <= r && r <= 'ž', '‐' <= r && r <= '⟿'
		switch {
		case r == utf8.RuneError:
			stray++
		case isAccented || isSign || r == 'ε' || r == 'λ':
			usual++
		}
	}
	const mostStraysForOne = 6
	return usual*mostStraysForOne >= stray
}

func linesBeyondASCII(data []byte) string {
	var sample strings.Builder
	for line := range strings.FieldsFuncSeq(string(data), func(r rune) bool { return r == '\n' || r == '\r' }) {
		if sample.Len() < maxSample && strings.ContainsFunc(line, func(r rune) bool { return r > unicode.MaxASCII }) {
			sample.WriteString(line[:min(len(line), maxSample)] + "\n")
		}
	}
	return sample.String()
}

func (p codePage) cost(sample string) float64 {
	decoded, _ := p.encoding.NewDecoder().String(sample)
	text := []rune(" " + decoded + " ")
	if p.alphabets == nil {
		return p.rarity + surprise(text, p.ideogramCost)
	}
	least := math.Inf(1)
	for _, alphabet := range p.alphabets {
		least = min(least, surprise(text, func(r rune) float64 { return letterCost(alphabet, r) }))
	}
	return p.rarity + least
}

func letterCost(alphabet string, r rune) float64 {
	at := strings.IndexRune(alphabet, unicode.ToLower(r))
	if at < 0 {
		return foreignCost
	}
	return commonCost + rankCost*float64(utf8.RuneCountInString(alphabet[:at]))
}

func (p codePage) ideogramCost(r rune) float64 {
	encoded, err := p.encoding.NewEncoder().String(string(r))
	if err != nil || len(encoded) != 2 || encoded[0] < p.everyday[0] || encoded[0] > p.everyday[1] {
		return foreignCost
	}
	return ideogramCost
}

// surprise adds up the characters beyond ASCII in a text that has a space at each end.
func surprise(text []rune, letterCost func(rune) float64) (total float64) {
	for i, r := range text {
		if r <= unicode.MaxASCII {
			continue
		}
		before, after := text[i-1], text[i+1]
		standsAlone := !unicode.IsLetter(before) && !unicode.IsLetter(after)
		splitsWord := unicode.IsLetter(before) && unicode.IsLetter(after)
		switch {
		case standsAlone && (r == 'ε' || r == 'λ'), r == '→' && followsNonterminal(text[:i]):
			total += signCost
		case unicode.IsLetter(r):
			total += letterCost(r) + placeCost(before, r, after)
		case strings.ContainsRune("’´–—\u00a0·，。：、（）\u3000", r):
			total += markCost
		case strings.ContainsRune("“”„‘«»…•¡¿°§€£×¬²³®©±÷¦", r) && !splitsWord:
			total += markCost
		default:
			total += foreignCost
		}
	}
	return total
}

// followsNonterminal tells GBK's arrow from the same bytes in the Spanish "¡último".
func followsNonterminal(text []rune) bool {
	last := text[len(text)-1]
	if last == ' ' && len(text) > 1 {
		last = text[len(text)-2]
	}
	return 'A' <= last && last <= 'Z' || strings.ContainsRune(">'0123456789", last)
}

// placeCost is what a letter's neighbours add.
func placeCost(before, r, after rune) (cost float64) {
	isLatin := func(r rune) bool { return unicode.Is(unicode.Latin, r) }
	isAccented := func(r rune) bool { return r > unicode.MaxASCII && isLatin(r) }
	standsAlone := !unicode.IsLetter(before) && !unicode.IsLetter(after)
	if standsAlone || isAccented(before) && isAccented(r) {
		cost += oddCost
	}
	mixesScripts := !isLatin(r) && (isLatin(before) || isLatin(after))
	capitalInside := unicode.IsLower(before) && unicode.IsUpper(r)
	finalInside := strings.ContainsRune("ςםןךףץة", r) && unicode.IsLetter(after)
	if mixesScripts || capitalInside || finalInside {
		cost += wrongCost
	}
	return cost
}
