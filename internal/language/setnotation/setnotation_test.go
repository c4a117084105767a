package setnotation

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/wordset"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

type predicate func(string) bool

// runs is the words a^i b^j c^k d^l, over those letters, whose exponents pass the test.
func runs(letters string, test func(i, j, k, l int) bool) predicate {
	shape := regexp.MustCompile("^" + strings.Join(strings.Split(letters, ""), "*") + "*$")
	return func(w string) bool {
		var n [4]int
		for i, x := range letters {
			n[i] = strings.Count(w, string(x))
		}
		return shape.MatchString(w) && test(n[0], n[1], n[2], n[3])
	}
}

func ab(test func(i, j int) bool) predicate {
	return runs("ab", func(i, j, _, _ int) bool { return test(i, j) })
}

func abc(test func(i, j, k int) bool) predicate {
	return runs("abc", func(i, j, k, _ int) bool { return test(i, j, k) })
}

func counts(test func(a, b int) bool) predicate {
	return func(w string) bool { return test(strings.Count(w, "a"), strings.Count(w, "b")) }
}

func matches(pattern string) predicate { return regexp.MustCompile("^(" + pattern + ")$").MatchString }

func reverse(w string) string {
	r := []byte(w)
	slices.Reverse(r)
	return string(r)
}

func sides(test func(x, y string) bool) predicate {
	return func(w string) bool {
		parts := strings.Split(w, "c")
		return len(parts) == 2 && test(parts[0], parts[1])
	}
}

// disagreement holds Has, Words and any grammar against the predicate, on all short words.
func disagreement(d *Description, g *grammar.Grammar, want predicate) error {
	b := grammartest.Unlimited()
	longest := []int{0, 12, 6, 5, 4, 4}[len(d.Terminals)]
	store := wordset.NewStore(b)
	words, derived := d.Words(store, b), grammartest.Language{}
	if g != nil {
		derived = grammartest.Words(g, longest)
	}
	level := []grammar.Word{{}}
	for length := range longest + 1 {
		listed := map[string]bool{}
		for w := range store.Words(words(length)) {
			listed[grammartest.Key(w)] = true
		}
		var next []grammar.Word
		for _, w := range level {
			wanted, key := want(strings.Join(w, "")), grammartest.Key(w)
			if d.Has(w, b) != wanted || listed[key] != wanted || g != nil && derived[key] > 0 != wanted {
				return fmt.Errorf("%v: want %v for %v, but Has says %v, Words %v, and the grammar is\n%v", d, wanted, w, d.Has(w, b), listed[key], g)
			}
			for _, x := range d.Terminals {
				next = append(next, append(slices.Clip(w), x))
			}
		}
		level = next
	}
	return nil
}

func TestDescriptionsAgreeWithPredicates(t *testing.T) {
	const noGrammar = "!"
	isPalindrome := func(w string) bool { return w == reverse(w) }
	for _, c := range []struct {
		want  predicate
		texts []string
	}{
		{ab(func(i, j int) bool { return i == j }), []string{
			"{a^n b^n | n >= 0}", "{a^nb^n : n ≥ 0}", "L = {aⁿbⁿ / n ∈ ℕ}.", `$L(G) = \{ a^{n} b^{n} \mid n \in \mathbb{N} \}$`, "a^n b^n, n >= 0",
			"a^i b^j, where i = j", "{a^i b^j | i ≥ 0, such that j = i}", "{a^n b^n, for all n ≥ 0}", noGrammar + "complement of {{a,b}* - {a^n b^n | n ≥ 0}}",
			"a^n b^n where n>=0", "{a^n b^n}", "{a<sup>n</sup>b<sup>n</sup> | n = 0, 1, 2, ...}", "{a^i b^j | i = j}", "{w | w = a^n b^n, n ≥ 0}",
			"{ε} ∪ {a^n b^n | n > 0}", "{w in a*b* | #a(w) = #b(w)}", "a*b* ∩ {w | |w|_a = |w|_b}", "{a^n1 b^n2 | n1 = n2}", "a^n b^n | n ≥ 0",
			"{a^n b^n, n ≥ 0}", "{a^|w| b^|w| | w ∈ {a,b}*}", "{a^n w | w ∈ b^n}", "{w ∈ {a,b}* : w = a^k b^k for some k ≥ 0}",
		}},
		{ab(func(i, j int) bool { return i == j && i > 0 }), []string{"{a^n b^n | n ∈ N+}", "{a^n b^n | n ≥ 0} - {ε}", "{a^(n+1) b^n+1 | n ≥ 0}", "{a a^n b^n b}", "{a^n b^n | n ∈ {1, 2, ...}}"}},
		{runs("01", func(i, j, _, _ int) bool { return i == 2*j }), []string{"{0^2n1^n | n ≥ 0}", "{(00)^n 1^n}", "{0^i1^j | i = 2*j}", "{0²ⁿ1ⁿ}"}},
		{ab(func(i, j int) bool { return i <= j && j <= 2*i }), []string{`\{ a^{i} b^{j} \mid i \le j \le 2i \}`, "{a^(m+n) b^(m+2n) | m, n ≥ 0}"}},
		{ab(func(i, j int) bool { return i != j }), []string{"{a^i b^j | i ≠ j}", "{a^i b^j | not (i = j)}", "{a^i b^j | |i - j| >= 1}", noGrammar + "a*b* - {a^n b^n | n ≥ 0}"}},
		{ab(func(i, j int) bool { return i > 0 && j > 0 }), []string{"{a^n b^m | 0 < n, m}", "{a^n b^m | n and m > 0}", "a^+ b^+", "{a}+ · {b}+"}},
		{ab(func(i, j int) bool { return (i+j)%2 == 0 }), []string{"{a^n b^m | n + m is even}", "{a^n b^m | n ≡ m (mod 2)}", "{a^n b^m | n mod 2 = m mod 2}", "{a^n b^m | n + m = 2k}", "{a^n b^m | (n+m) % 2 == 0}"}},
		{ab(func(i, j int) bool { return i%3 > j%3 }), []string{"{a^n b^m | n mod 3 > m mod 3}"}},
		{ab(func(i, j int) bool { return i >= j+2 }), []string{"{a^n b^(n-k) | k ≥ 2}"}},
		{abc(func(i, j, k int) bool { return i*j*k > 0 && (i == j || j == k) }), []string{"{a^i b^j c^k | i, j, k ≥ 1 and i = j or j = k}", "{a^i b^j c^k | i = j or j = k, i,j,k > 0}"}},
		{abc(func(i, j, k int) bool { return j == i+k }), []string{"{a^i b^j c^k | j = i + k}", "{a^n b^n} {b^m c^m}", "L1 = {a^n b^n}\nL2 = {b^n c^n}\nL = L1 L2"}},
		{abc(func(i, j, k int) bool { return k == max(i-j, j-i) }), []string{"{a^i b^j c^k | k = |i - j|}"}},
		{abc(func(i, j, k int) bool { return i == j && j == k }), []string{noGrammar + "{a^n b^n c^n | n ≥ 0}"}},
		{abc(func(i, j, k int) bool { return k == min(i, j) }), []string{noGrammar + "{a^i b^j c^k | k = min(i, j)}"}},
		{runs("abcd", func(i, j, k, l int) bool { return i+j == k+l }), []string{"{a^i b^j c^k d^l | i + j = k + l}"}},
		{runs("abcd", func(i, j, k, l int) bool { return i == l && j == k }), []string{"{a^n b^m c^m d^n | n, m ≥ 0}"}},
		{runs("abcd", func(i, j, k, l int) bool { return i == k && j == l }), []string{noGrammar + "{a^n b^m c^n d^m | n, m ≥ 0}"}},
		{counts(func(a, b int) bool { return a > b }), []string{
			"{w in {a,b}* | #a(w) > #b(w)}", "{w : n_a(w) > n_b(w)}", "{w | w ∈ Σ*, #(a,w) > #(b,w)}", "{w ∈ (a+b)* | |w| < 2|w|_a}",
			"{w | the number of a's in w > the number of b's in w} over {a, b}",
		}},
		{counts(func(a, b int) bool { return a == 2*b+1 && b%2 == 1 }), []string{"{w ∈ {a,b}* | #a(w) = 2#b(w) + 1 and #b(w) is odd}"}},
		{counts(func(a, b int) bool { return a != b }), []string{"Σ = {a, b}, L = {w | #a ≠ #b}"}},
		{isPalindrome, []string{"{w in {a,b}* | w = w^R}", "{w ∈ {a,b}* | w is a palindrome}", "{w x w^R | w ∈ {a,b}*, x ∈ {a, b, ε}}"}},
		{func(w string) bool { return isPalindrome(w) && len(w)%2 == 0 }, []string{"{ww^R | w ∈ {a,b}*}", "{w ∈ {a,b}* | w = w^R, |w| even}", "{w ∈ {a,b}* | w = xx^R}"}},
		{func(w string) bool { return !isPalindrome(w) }, []string{noGrammar + "{w ∈ {a,b}* | w ≠ w^R}"}},
		{func(w string) bool { return w[:len(w)/2] == w[len(w)/2:] }, []string{noGrammar + "{ww | w ∈ {a,b}*}", noGrammar + "{w^2 | w ∈ {a,b}*}"}},
		{sides(func(x, y string) bool { return x == reverse(y) }), []string{"{w c w^R | w in {a,b}*}", "{xcy | x, y ∈ {a,b}*, y = x^R}"}},
		{sides(func(x, y string) bool { return x == reverse(y) && strings.HasPrefix(y, "ab") }), []string{"{w^R c w | w in {a,b}*, w starts with ab}"}},
		{sides(func(x, y string) bool { return len(x) == len(y) }), []string{"{w1 c w2 | w1, w2 ∈ {a,b}*, |w1| = |w2|}", "{{a,b}^n c {a,b}^n | n ≥ 0}"}},
		{sides(func(x, y string) bool { return x != y }), []string{noGrammar + "{x c y | x, y ∈ {a,b}* and x ≠ y}"}},
		{sides(func(x, y string) bool { return strings.Contains(y, reverse(x)) }), []string{noGrammar + "{w c x | w^R is a substring of x for w, x ∈ {a,b}*}"}},
		{matches("a.*a|b.*b"), []string{"{x w x | x ∈ {a,b}, w ∈ {a,b}*}"}},
		{matches("a.*b|b.*a"), []string{"{x w y | x, y ∈ {a,b}, w ∈ {a,b}*, x ≠ y}"}},
		{matches("a.*b"), []string{"{w ∈ {a,b}* | w starts with a and ends with b}", "a(a|b)*b", "aΣ*b"}},
		{func(w string) bool { return !strings.Contains(w, "aa") }, []string{"{w ∈ {a,b}* | w does not contain aa}"}},
		{matches("b*|(ab)*|(aab)*|(aaab)*|a{4,}b"), []string{noGrammar + "{(a^n b)^m | n, m ≥ 0}"}},
		{matches("(ab|aabb|aaabbb)*"), []string{"{a^n b^n | n ≥ 1}*"}},
		{matches("|a|aa"), []string{"{(a ∪ ε)^n | n ≤ 2}", "{a^n | n ∈ {0, 1, 2}}"}},
		{matches(`|\(\)|\(\(\)\)|\(\(\(\)\)\)`), []string{"{(^n )^n | n ≥ 0}"}},
	} {
		for _, text := range c.texts {
			text, lacksGrammar := strings.CutPrefix(text, noGrammar)
			d, err := Read(text, Context{})
			if err != nil {
				t.Errorf("%s: %v", text, err)
				continue
			}
			g := d.Grammar(grammartest.Unlimited())
			if (g == nil) != lacksGrammar {
				t.Errorf("%s has the grammar %v", text, g)
			}
			if err := disagreement(d, g, c.want); err != nil {
				t.Errorf("%s\n%v", text, err)
			}
			for _, again := range []string{text, d.String()} {
				if strings.Contains(again, "(^") {
					continue
				}
				if e, err := Read(again, Context{Terminals: d.Terminals}); err != nil {
					t.Errorf("%s, with its terminals: %v", again, err)
				} else if e.String() == d.String() {
					continue
				} else if err := disagreement(e, nil, c.want); err != nil {
					t.Errorf("%s, with its terminals: %v", again, err)
				}
			}
		}
	}
}

// randomCondition returns a text over three numbers, and what it means.
func randomCondition(t *rapid.T, names []string, depth int) (string, func([3]int) bool) {
	if shape := rapid.IntRange(0, 5).Draw(t, "shape"); depth > 0 && shape < 3 {
		x, p := randomCondition(t, names, depth-1)
		y, q := randomCondition(t, names, depth-1)
		return []string{"(" + x + " and " + y + ")", "(" + x + " or " + y + ")", "not (" + x + ")"}[shape],
			func(n [3]int) bool { return []bool{p(n) && q(n), p(n) || q(n), !p(n)}[shape] }
	}
	i, j, k := rapid.IntRange(0, 2).Draw(t, "i"), rapid.IntRange(0, 2).Draw(t, "j"), rapid.IntRange(0, 2).Draw(t, "k")
	x, y, c := rapid.IntRange(0, 1).Draw(t, "x"), rapid.IntRange(0, 2).Draw(t, "y"), rapid.IntRange(0, 2).Draw(t, "c")
	r := rapid.IntRange(0, 4).Draw(t, "relation")
	text := fmt.Sprintf("%s + %d*%s %s %d*%s + %d%s", names[i], x, names[j], []string{"=", "≠", "<", ">=", "≡"}[r], y, names[k], c, []string{"", "", "", "", " (mod 3)"}[r])
	return text, func(n [3]int) bool {
		d := n[i] + x*n[j] - y*n[k] - c
		return []bool{d == 0, d != 0, d < 0, d >= 0, d%3 == 0}[r]
	}
}

func TestRandomConditionsAgreeWithPredicates(t *testing.T) {
	grammartest.Check(t, 60, func(t *rapid.T) {
		var text string
		var want predicate
		if rapid.Bool().Draw(t, "runs") {
			condition, holds := randomCondition(t, []string{"i", "j", "k"}, 1)
			text, want = "{a^i b^j c^k | "+condition+"}", abc(func(i, j, k int) bool { return holds([3]int{i, j, k}) })
		} else {
			condition, holds := randomCondition(t, []string{"#a(w)", "#b(w)", "|w|"}, 1)
			text, want = "{w ∈ {a,b}* | "+condition+"}", counts(func(a, b int) bool { return holds([3]int{a, b, a + b}) })
		}
		d, err := Read(text, Context{})
		if err != nil {
			t.Fatal(text, err)
		}
		if len(d.Terminals) == 0 {
			return // the condition is plainly false
		}
		if err := disagreement(d, d.Grammar(work.New(t.Context(), work.Percent(5, 1))), want); err != nil {
			t.Fatal(text, err)
		}
	})
}

func TestLongWordsAreTestedExactly(t *testing.T) {
	d, err := Read("{a^n b^n c^n | n ≥ 100}", Context{})
	if err != nil {
		t.Fatal(err)
	}
	for n, want := range map[[3]int]bool{{200, 200, 200}: true, {200, 200, 199}: false, {99, 99, 99}: false} {
		w := strings.Split(strings.Repeat("a", n[0])+strings.Repeat("b", n[1])+strings.Repeat("c", n[2]), "")
		if d.Has(w, grammartest.Unlimited()) != want {
			t.Errorf("%v: want %v", n, want)
		}
	}
}

func TestRefusalsSayWhere(t *testing.T) {
	for text, want := range map[string]string{
		"{a^n b^n | n ≥ }":                     "column 16: expected",
		"{a^(n*n) | n ≥ 0}":                    "column 5: numbers must be linear",
		"{a^i b^j | i = j und j > 0}":          "column 18: expected }, not “und",
		"{w ∈ {a,b}* | w has twice as many a}": "is in words",
		"complement of {a^n | n > 1} ∪ {b}":    "put braces round",
		"{a^n^2 | n ≥ 0}":                      "an exponent must be linear",
		"{a^p | p is prime}":                   "column 13: expected",
		"{c^|w| | w ∈ (ab)*}":                  "an exponent counts in w",
		"{w {c^|w| d^n | n ≥ 0} | w ∈ {a,b}*}": "an exponent counts in w",
		"{a^n b^n | m ≥ 1}":                    "speaks of m, which the pattern does not have",
		"{a^n | n ≠ 2k}":                       "“for some k” or “for all”",
		"{ab, aabb, ...}":                      "column 12: expected",
		"{a^n b^n | n ≥ 0":                     "} should follow",
		"{w | w = w^R}":                        "which letters",
		"{w^n | w ∈ {a,b}*}":                   "varying number of times",
		"{a^n w | w ∈ {b^m | m ≤ n}}":          "n belongs to the set outside",
		"palindromes":                          "looks like words",
		"{balanced parentheses}":               "looks like words",
		"{a^nm b^m | n, m ≥ 0}":                "column 5: m is a number",
		"a+b+":                                 "union or one or more",
		"L = {a}\nL = {b}":                     "more than one set",
		"{w ∈ {a,b}* | w is balanced}":         "expected",
		"{w ∈ {a,b}* | #ab(w) = #ba(w)}":       "expected",
		"all strings of a's and b's":           "expected",
	} {
		if d, err := Read(text, Context{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, %v; want %s", text, d, err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add("{a^i b^j c^k | i = j or j = k}")
	f.Add("L = {w c w^R | w in {a,b}*, |w|_a mod 2 = 0} ∪ (a|b)*")
	f.Add("{x#y | x, y ∈ {0,1}^n, x ≠ y, n ∈ {1,3,...}}")
	f.Fuzz(func(t *testing.T, text string) {
		d, err := Read(text, Context{})
		if err != nil {
			return
		}
		b := work.New(t.Context(), work.Percent(1, 1))
		b.Try(b.Left(), func() {
			g := d.Grammar(b)
			listed, length := d.UpTo(3, b)
			// The oracle tries every way to fill a right side, as for the 800 places of 0?^800.
			isTooLongForOracle := func(r grammar.Rule) bool { return len(r.Body) > 30 }
			if g == nil || slices.ContainsFunc(g.Rules(), isTooLongForOracle) {
				return
			}
			if length == 3 && len(d.Terminals) < 6 && !grammartest.SameWords(grammartest.Words(g, 3), grammartest.Words(listed, 3)) {
				t.Fatalf("%v has the grammar\n%v", d, g)
			}
		})
	})
}
