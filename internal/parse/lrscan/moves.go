package lrscan

// The words for a parser's moves, by how they begin in the languages of many courses.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

func beginsWith(word, stems string) bool {
	word = strings.ToLower(word)
	return slices.ContainsFunc(strings.Fields(stems), func(stem string) bool { return strings.HasPrefix(word, stem) })
}

func isOneOf(word, words string) bool {
	return slices.Contains(strings.Fields(words), strings.ToLower(word))
}

// MeansShift reports whether word names a shift.
func MeansShift(word string) bool {
	return isOneOf(word, "s sh sft d") || beginsWith(word, "shif desplaz desloc décal decal sposta schieb 移进 移入 移進 シフト сдвиг перенос")
}

// MeansReduce reports whether word names a reduction.
func MeansReduce(word string) bool {
	return isOneOf(word, "r re rd") || beginsWith(word, "red réd ridu 归约 规约 歸約 規約 還元 свёрт сверт")
}

// MeansAccept reports whether word says that the parser accepts.
func MeansAccept(word string) bool {
	return isOneOf(word, "a ac acc acct ok done yes") || beginsWith(word, "acce accp acep acei akz akc succe 接受 接收 成功 受理 допус прин")
}

// MeansError reports whether word says that the parser rejects.
func MeansError(word string) bool {
	return beginsWith(word, "err rej rech fail fehl stuck 出错 错误 报错 ошиб")
}

var anyClause, longWord = lazy.Regexp(`[^,;:.()\n]+`), lazy.Regexp(`\pL{5,}`)

// Affirmed cuts each clause off at its negation. Not to accept is an error.
func Affirmed(text string) string {
	return anyClause.ReplaceAllStringFunc(text, func(clause string) string {
		words := strings.Fields(clause)
		at := slices.IndexFunc(words, scan.IsNegation)
		switch {
		case at < 0:
			return clause
		case slices.ContainsFunc(longWord.FindAllString(strings.Join(words[at:], " "), -1), MeansAccept):
			return "error"
		}
		return strings.Join(words[:at], " ")
	})
}

// Contradicts reports whether a sentence gives a run the other ending than it has, and only that.
func Contradicts(sentence string, accepts bool) bool {
	words := longWord.FindAllString(Affirmed(sentence), -1)
	return slices.ContainsFunc(words, MeansAccept) != accepts && slices.ContainsFunc(words, MeansError) == accepts
}
