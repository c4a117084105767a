package equivalence

import (
	"maps"
	"testing"
	"time"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
	"github.com/cfgrade/cfgrade/internal/language/enumerate"
	"github.com/cfgrade/cfgrade/internal/language/wordset"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

var measuredPairs = []struct{ name, a, b string }{
	{"brackets", "S -> S S | ( S ) | ε", "S -> ( S ) S | ε"},
	{"expressions", "E -> E + E | E * E | ( E ) | a", "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | a"},
	{"equal-counts", "S -> a S b S | b S a S | ε", "S -> S S | a S b | b S a | ε"},
}

// plain lists words one by one, as fairly as that can be done: it has the
// engine's binary form, one byte a terminal, and builds each set only once.
type plain struct {
	form     *binarized.Form
	words    [][]map[string]struct{} // by length, then item
	deadline time.Time
}

// next returns the words of the next length, or nil once the time is up.
func (p *plain) next() map[string]struct{} {
	n, row := len(p.words), make([]map[string]struct{}, len(p.form.Nodes))
	p.words = append(p.words, row)
	for x := range row {
		node := &p.form.Nodes[x]
		row[x] = map[string]struct{}{}
		if n == 0 && node.Min == 0 {
			row[x][""] = struct{}{}
		} else if n == 1 && node.Kind == binarized.Letter {
			row[x][string(rune(node.Terminal))] = struct{}{}
		}
		for k := 1; node.Kind == binarized.Pair && k < n; k++ {
			for left := range p.words[k][node.Left] {
				if time.Now().After(p.deadline) {
					return nil
				}
				for right := range p.words[n-k][node.Right] {
					row[x][left+right] = struct{}{}
				}
			}
		}
	}
	for _, x := range p.form.Order {
		members := p.form.Nodes[x].Cycle
		if members == nil {
			members = []binarized.Item{x}
		} else if x != members[0] {
			row[x] = row[members[0]]
			continue
		}
		for _, member := range members {
			for _, y := range append(p.form.Suppliers(member), member) {
				if y != x {
					maps.Copy(row[x], row[y])
				}
			}
		}
	}
	return row[binarized.Start]
}

func TestBaselineIsRight(t *testing.T) {
	grammartest.ForRandom(t, 300, func(g *grammar.Grammar) error {
		p, found := plain{form: binarized.New(g), deadline: time.Now().Add(time.Hour)}, 0
		for range 6 {
			found += len(p.next())
		}
		if want := len(grammartest.Words(g, 5)); found != want {
			t.Errorf("%d words, want %d, of\n%s", found, want, g)
		}
		return nil
	})
}

// lengthInASecond returns the last length, counting from 0, that equal settled in time.
func lengthInASecond(b *testing.B, deadline time.Time, equal func(length int) bool) float64 {
	for n := 0; ; n++ {
		same := equal(n)
		if time.Now().After(deadline) {
			return float64(n - 1)
		}
		if !same {
			b.Fatalf("the languages differ at length %d", n)
		}
	}
}

// BenchmarkReach reports the greatest length to which every word is compared in
// one second on one processor, by enumeration alone.
func BenchmarkReach(b *testing.B) {
	for _, pair := range measuredPairs {
		b.Run(pair.name, func(b *testing.B) {
			x, y := binarized.New(grammartest.Read(pair.a)), binarized.New(grammartest.Read(pair.b))
			for b.Loop() {
				budget := grammartest.Unlimited()
				store := wordset.NewStore(budget)
				u, v := enumerate.New(x, store, budget), enumerate.New(y, store, budget)
				engine := lengthInASecond(b, time.Now().Add(time.Second), func(n int) bool { return u.Words(n) == v.Words(n) })

				deadline := time.Now().Add(time.Second)
				p, q := plain{form: x, deadline: deadline}, plain{form: y, deadline: deadline}
				baseline := lengthInASecond(b, deadline, func(int) bool { return maps.Equal(p.next(), q.next()) })
				b.ReportMetric(engine, "engine")
				b.ReportMetric(baseline, "baseline")
				b.ReportMetric(engine/baseline, "ratio")
			}
		})
	}
}

// BenchmarkPalindromes compares two unambiguous grammars to length 200, with no proof.
func BenchmarkPalindromes(b *testing.B) {
	x := grammartest.Read("S -> a S a | b S b | a | b | ε")
	y := grammartest.Read("S -> a A | b B | ε\nA -> S a | ε\nB -> S b | ε")
	for b.Loop() {
		found, err := NewReference(b.Context(), x, Options{MaxLength: 200, WithinBound: true}).Compare(b.Context(), y)
		if err != nil || found.Verdict != Checked || found.Length != 200 {
			b.Fatal(found, err)
		}
	}
}
