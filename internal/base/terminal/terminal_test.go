package terminal

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestWrapFitsAndLosesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text, width := rapid.StringOf(rapid.SampledFrom([]rune("ab  “”漢\n"))).Draw(t, "text"), rapid.IntRange(2, 12).Draw(t, "width")
		lines := Wrap(text, width)
		bare := strings.NewReplacer(" ", "", "\n", "")
		if slices.ContainsFunc(lines, func(line string) bool { return Width(line) > width }) || bare.Replace(strings.Join(lines, "")) != bare.Replace(text) {
			t.Fatalf("%q", lines)
		}
	})
}

func TestWrapKeepsAQuotedWordWhole(t *testing.T) {
	if got := Wrap("it has “a b c”, too", 12); !slices.Equal(got, []string{"it has", "“a b c”, too"}) {
		t.Errorf("%q", got)
	}
}

func TestCleanSpellsOutCommands(t *testing.T) {
	if got := Line("a\x1b[2J\r\u202e\u009b\xff\nε"); got != `a\u001b[2J\u000d\u202e\u009b`+"\uFFFD"+`\nε` {
		t.Errorf("%q", got)
	}
}
