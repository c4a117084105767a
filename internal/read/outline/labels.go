package outline

// This file reads what numbers a question or a part: "Exercise 2.4b", "第二题", "(ii)".

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// exerciseWords stand before the number of a question. Other words are tried only where these find less.
const exerciseWords = `(?:e(?:x|xc|j|s)erc\pL*|quest\pL*|probl\pL*|pregunta|aufgabe|übung|opp?gave|uppgift|zad\pL*|úloha|příklad|soru|` +
	`за(?:да|вда)\pL*|упр\pL*|习题|练习|题目?|问题|第|問題?|문제|task|answer|solution|res?posta|respuesta|ans|sol|exo?|prob|ques?|qn?|no|p)`

const (
	partLabel = `(?:[a-z]|[ivx]{2,4})`
	digits    = `\d{1,3}(?:[._-]\d{1,2}){0,3}|[一二三四五六七八九十]`
	// A part in brackets, after the word "part", with a closer, or touching its number; then perhaps another.
	partsOfNumber = `(?:(?:[.):,]? *(?:- *)?(?:part +)?\((` + partLabel + `)\)|[.):,]? *(?:- *)?part +([a-z])\b|[.)]? *([a-z])[.)](?:\s|$)|[.-]?([a-z])\b)` +
		`(?: *\((` + partLabel + `)\))?)?`
)

var (
	// Groups: the word and its number, or a number alone; then the parts.
	numberLabel = lazy.Regexp(`(?i)^(?:(?:(?:answer|solution)s?[ _](?:to|for|of)[ _])?(` + exerciseWords + `)\.?(?:[ _-]*(?:(?:no|nr|n°)\.? *|#)?\(?(` + digits +
		`)| +(` + strings.Join(numberWords, "|") + `|(?-i:[IVX]{1,4}))\b)|[(【]?(` + digits + `)(?:o|a +` + exerciseWords + `)?)` + partsOfNumber)
	// Groups: the word and its letter, or a letter alone.
	letterLabel = lazy.Regexp(`(?i)^(?:(parte?|teil|item|inciso|letra|apartado) +\(?(` + partLabel + `)\b|\(?(` + partLabel + `|[бвгд])(?: ?\)\.?|\.\)?|、))`)
	labelEnd    = lazy.Regexp(`^[\]】题題번]?(?:\s*-?[:.)、]+(?:-(?:\s|$))?|\s*-\s|\s*$)`)
	// languageLabel is how a sheet names its languages, grammars or tasks: "L2:", "G_2 = {".
	languageLabel = lazy.Regexp(`^([ALGT])_?([1-9]) *(?:[:.)](?:\s|$)|= *\{|$)`)
	// labelWithin finds "Problem 2" further on in a title.
	labelWithin = lazy.Regexp(`(?i)[\s(](` + exerciseWords + `)\.? ?#?\d`)
	points      = lazy.Regexp(`(?i)^[(\[]?\d+ ?(?:p|mark)\pL*\.?[)\]]\s*`)
	// startsInWords tells "2: Give a grammar" from "2: S -> a" and "2 - x".
	startsInWords = lazy.Regexp(`^\s*\pL\p{Ll}{2,} \pL`)

	numberWords = []string{"one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"}
	hanNumerals = strings.Split("一二三四五六七八九十", "")
	// cyrillicParts follow a letter that looks Latin.
	cyrillicParts = strings.NewReplacer("б", "b", "в", "c", "г", "d", "д", "e")
)

func isPartLabel(s string) bool {
	return len(s) == 1 && s >= "a" && s <= "z" || slices.Contains(blocks.RomanNumerals, s)
}

// inDigits spells "two", "II" and "二" as "2".
func inDigits(numeral string) string {
	for _, series := range [][]string{numberWords, blocks.RomanNumerals, hanNumerals} {
		if i := slices.Index(series, strings.ToLower(numeral)); i >= 0 {
			return strconv.Itoa(i + 1)
		}
	}
	return numeral
}

// ordinal returns the place of a label in its series, so that 2, b and ii are alike.
func ordinal(label string) int {
	if n, err := strconv.Atoi(inDigits(label)); err == nil {
		return n
	}
	return int(chars.First(label)-'a') + 1
}

// A likelihood says how sure it is that a number or a letter is a label.
type likelihood int

const (
	noLabel likelihood = iota
	// A faintLabel touches its text or lacks punctuation. It counts only where that finds more exercises.
	faintLabel
	clearLabel
)

func clearIf(isClear bool, otherwise likelihood) likelihood {
	if isClear {
		return clearLabel
	}
	return otherwise
}

// readLabel reads the label that stands at a place in the body, and returns where it ends, or 0.
func (h *headingLine) readLabel(at int) int {
	text := chars.Head(h.body[at:], maxHeading)
	if m := numberLabel.FindStringSubmatch(text); m != nil {
		if end := h.readNumber(text, m); end > 0 {
			return at + end
		}
	}
	if m := letterLabel.FindStringSubmatch(text); m != nil {
		label, end := m[2]+m[3], len(m[0])
		next := chars.First(text[end:])
		h.label, h.isWorded = []string{cyrillicParts.Replace(strings.ToLower(label))}, m[1] != ""
		h.closer = strings.Replace(m[0], label, "", 1)
		h.isFaint = !h.isWorded && !isSetOff(next) && next != ':'
		return at + end + len(labelEnd.FindString(text[end:]))
	}
	if m := languageLabel.FindStringSubmatch(text); m != nil {
		h.label, h.closer, h.isFaint = []string{m[2]}, m[1], true
		return at + len(strings.TrimSuffix(m[0], "{"))
	}
	// A letter by itself may be a leaf of a tree, unless something sets it off.
	letter, after, _ := strings.Cut(strings.TrimRight(text, " \t*:]-"), " ")
	isMarked := h.level > 0 || h.source.Bold || h.closer != "" || len(strings.TrimSpace(text)) > len(letter)
	startsSentence := after != "" && ruleHead(after) == ""
	if at > 0 || !isPartLabel(strings.ToLower(letter)) || !isMarked || startsSentence {
		return 0
	}
	h.label = []string{strings.ToLower(letter)}
	h.isFaint = after != "" || !isPartLabel(letter) && h.level == 0
	if after != "" {
		return len(letter)
	}
	return len(h.body)
}

func isSetOff(next rune) bool { return unicode.IsSpace(next) || unicode.Is(unicode.Han, next) }

func (h *headingLine) readNumber(text string, m []string) int {
	word, label := strings.ToLower(m[1]), strings.TrimSpace(m[0])
	number := strings.Fields(key(inDigits(m[2]+m[3]+m[4]) + " " + strings.Join(m[5:], " ")))
	rest := text[len(label):]
	closer := labelEnd.FindString(rest)
	if counter := chars.First(rest); closer == "" && strings.ContainsRune("】题題번", counter) {
		closer = string(counter)
	}
	end := len(label) + len(closer)
	isClosed := !chars.IsBlank(closer) || strings.HasSuffix(label, ")") || strings.HasSuffix(label, ".")
	isTitle, endsLine := h.title != "", chars.IsBlank(text[end:])
	runsOn := closer == "" && chars.IsAlphanumeric(chars.First(rest)) && chars.First(rest) <= unicode.MaxASCII
	opensAside := label[0] == '(' && !strings.Contains(label+closer, ")")                              // as in "(5. edition"
	countsOther := word == "第" && !strings.ContainsRune("题題问問 ", chars.First(strings.TrimSpace(rest))) // such as chapters
	isMarkedTitle := h.standOut && (isClosed || isTitle) || h.level > 0 && ruleHead(text[end:]) != ""
	var likely likelihood
	switch {
	case runsOn, opensAside, countsOther, strings.HasPrefix(strings.TrimSpace(rest), "::"):
	case word == "p": // P1 and P2 number productions
		likely = clearIf(h.standOut && isTitle, noLabel)
	case word == "q" && label[0] == 'q': // and q1 is a state
		likely = clearIf(isMarkedTitle || isClosed && endsLine, noLabel)
	case word == "q", word == "no":
		likely = clearIf(isClosed || isTitle && (h.standOut || endsLine), noLabel)
	case word != "":
		likely = clearIf(isClosed || isTitle || h.standOut, noLabel)
	case h.standOut:
		likely = clearIf(isMarkedTitle, noLabel)
	case endsLine:
		likely = clearIf(isClosed || len(number) > 1 || len(label) > len("99a"), faintLabel)
	default:
		likely = itemLikelihood(label, closer, text[end:], isClosed, len(number) > 1)
	}
	if likely == noLabel {
		return 0
	}
	h.word, h.isWorded, h.label, h.closer, h.isFaint = word, len(word) > 1, number, closer, likely == faintLabel
	h.standOut = h.standOut || word != ""
	if label[0] == '(' {
		h.closer = "()"
	}
	return end
}

// itemLikelihood judges whether a plain number with text after it is that of an item, and no part of that text.
func itemLikelihood(label, closer, after string, isClosed, hasParts bool) likelihood {
	inWords := startsInWords.MatchString(after)
	if strings.ContainsAny(closer, ":-") && !hasParts && !strings.ContainsAny(closer, ".)") {
		return clearIf(inWords, faintLabel)
	}
	next := chars.First(after)
	hasGap := unicode.IsSpace(next) || next > unicode.MaxASCII || chars.Last(closer) > unicode.MaxASCII || chars.Last(closer) == ' '
	switch {
	case hasGap && (isClosed || strings.Contains(label, ".")):
		return clearLabel
	case isClosed && !unicode.IsDigit(next), inWords, hasParts && hasGap:
		return faintLabel
	}
	return noLabel
}

// readLaterLabel prefers the second number of "1 Exercise 3.9" and "Sheet 4, Problem 2", where the first
// counts something else. It takes and returns the end of the label.
func (h *headingLine) readLaterLabel(end int) int {
	within := labelWithin.FindStringSubmatchIndex(h.title)
	if within == nil || within[2] < end || within[2] >= maxLeadIn {
		return end
	}
	later, start := *h, within[2]
	laterEnd := later.readLabel(start)
	followsCount := end > 0 && isDigits(h.label[0]) && chars.IsBlank(h.title[end:start])
	mayReplace := end == 0 || followsCount && later.isWorded
	if laterEnd == 0 || !mayReplace {
		return end
	}
	later.isFaint = end == 0
	*h = later
	return laterEnd
}
