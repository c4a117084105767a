package statediagram

import (
	"encoding/xml"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/internal/language/pda"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func TestTextStaysText(t *testing.T) {
	svg, ok := SVG(`δ("<b id=x>", a, Z) = (q, "</text>&" Z)` + "\nF = {q}")
	var parsed struct {
		Texts   []string   `xml:"text"`
		Circles []struct{} `xml:"g>circle"`
	}
	if err := xml.Unmarshal([]byte(svg), &parsed); !ok || err != nil {
		t.Fatal(svg, err)
	}
	if want := []string{"a, Z → </text>& Z", "<b id=x>", "q"}; !slices.Equal(parsed.Texts, want) || len(parsed.Circles) != 3 {
		t.Errorf("got %q and %d circles, want %q and 3", parsed.Texts, len(parsed.Circles), want)
	}
	if _, ok := SVG("S -> a S b | ε"); ok {
		t.Error("a grammar was drawn")
	}
}

func TestNothingOverlapsOrLeavesThePicture(t *testing.T) {
	state := rapid.SampledFrom(strings.Fields("q0 q1 q2 q3 q4 accepting"))
	move := rapid.Custom(func(t *rapid.T) pda.Move {
		return pda.Move{From: state.Draw(t, "from"), To: state.Draw(t, "to"), Push: rapid.SliceOfN(rapid.Just("A"), 0, 6).Draw(t, "push")}
	})
	grammartest.Check(t, 200, func(t *rapid.T) {
		a := &pda.Automaton{Start: "q0", Moves: rapid.SliceOfN(move, 1, 16).Draw(t, "moves")}
		d := newDrawing(a, rapid.Bool().Draw(t, "downward"))
		boxes := slices.Clone(d.states)
		for _, e := range d.edges {
			boxes = append(boxes, e.path[1:len(e.path)-1]...)
		}
		for i, b := range boxes {
			left, top := d.xy(point{b.along - b.length/2, b.across - b.before})
			right, bottom := d.xy(point{b.along + b.length/2, b.across + b.after})
			overlaps := func(c *box) bool {
				return math.Abs(b.along-c.along) < (b.length+c.length)/2 && b.across-b.before < c.across+c.after && c.across-c.before < b.across+b.after
			}
			if left < 0 || top < 0 || right > d.width || bottom > d.height || slices.ContainsFunc(boxes[:i], overlaps) {
				t.Fatalf("%v\nhas a box out of place: %+v", a, *b)
			}
		}
		if svg := d.svg(); strings.Contains(svg, fmt.Sprint(math.NaN())) || strings.Count(svg, "→") != len(a.Moves) {
			t.Fatal(svg)
		}
	})
}
