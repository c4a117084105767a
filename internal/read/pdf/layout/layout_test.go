package layout_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/internal/read/pdf/layout"
)

// page sets each line at its height, in letters of 10 points that are 5 wide.
func page(lines map[float64]string) layout.Page {
	p := layout.Page{Width: 600, Height: 800}
	for y, text := range lines {
		for i, c := range []rune(text) {
			left := 100 + 5*float64(i)
			p.Glyphs = append(p.Glyphs, layout.Glyph{Char: c, Left: left, Right: left + 5, Baseline: y, Size: 10})
		}
	}
	return p
}

func TestOnlyWhatMostPagesRepeatIsAMargin(t *testing.T) {
	var pages []layout.Page
	for _, top := range []string{"none", "none", "a", "b", "c"} {
		pages = append(pages, page(map[float64]string{80: top, 400: "body", 700: "F = {a}"}))
	}
	text := layout.Text(pages)
	if strings.Count(text, "none") != 2 || strings.Count(text, "F = {a}") != len(pages) {
		t.Errorf("lines were lost:\n%s", text)
	}
}

func TestTheOrderOfDrawingWithinALineDoesNotMatter(t *testing.T) {
	const want = "S → a S b | ε\n"
	random := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		p := page(map[float64]string{400: strings.TrimSpace(want)})
		random.Shuffle(len(p.Glyphs), func(i, j int) { p.Glyphs[i], p.Glyphs[j] = p.Glyphs[j], p.Glyphs[i] })
		if got := layout.Text([]layout.Page{p}); got != want {
			t.Fatalf("got %q, want %q", got, want)
		}
	}
}
