package main

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

// costlyAnswers returns answers made to use up every allowance: right ones
// blown up, ones that are wrong only far out, and random ones of every size.
func costlyAnswers(right *grammar.Grammar) map[string]string {
	random, a := rand.New(rand.NewPCG(5, 6)), right.Format(grammar.Terminal(0))
	start := right.Format(grammar.Start)
	chain := func(n int, format string) (text string) {
		var lines strings.Builder
		for i := range n {
			fmt.Fprintf(&lines, "\n"+format, i, i+1)
		}
		return fmt.Sprintf("%s\n%s -> X0%s\nX%d -> %s", right, start, &lines, n, a)
	}
	answers := map[string]string{
		"doubling":      chain(70, "X%d -> X%[2]d X%[2]d"),
		"long-word":     chain(9, "X%d -> X%[2]d X%[2]d"),
		"nullable":      chain(300, "X%d -> X%[2]d X%[2]d X%[2]d | ε"),
		"unit-chain":    chain(15_000, "X%d -> X%d"),
		"unit-cycles":   chain(5000, "X%d -> X%d | X0 | X%[1]d X%[2]d"),
		"one-long-rule": fmt.Sprintf("%s\n%s -> %s", right, start, strings.Repeat(start+" ", 50_000)),
	}
	for _, steps := range []int{15, 60, 100} {
		g, h := right, right
		for range steps {
			g, h = grammartest.Variant(g, random), grammartest.Variant(h, random)
		}
		answers[fmt.Sprint("right-", steps)] = g.String()
		answers[fmt.Sprint("slip-", steps)] = grammartest.Mutant(g, random).String()
		twin := regexp.MustCompile(`\b[A-Z]\d*\b`).ReplaceAllString(strings.TrimPrefix(h.String(), "Start: "+start+"\n"), "Z$0")
		answers[fmt.Sprint("twice-", steps)] = fmt.Sprintf("%s\n%s -> Z%[2]s\n%s", g, start, twin)
	}
	for _, rules := range []int{12, 30, 100, 1000, 15_000} {
		var text strings.Builder
		for i := range rules {
			fmt.Fprintf(&text, "X%d -> ", i/3)
			for range 1 + random.IntN(4) {
				if random.IntN(2) == 0 {
					fmt.Fprintf(&text, "X%d ", random.IntN(rules/3))
				} else {
					text.WriteString(right.Format(grammar.Terminal(random.IntN(len(right.Terminals())))) + " ")
				}
			}
			text.WriteString("\n")
		}
		answers[fmt.Sprint("random-", rules)] = text.String()
	}
	return answers
}

// forgetPeakMemory resets this process's peak, which Linux would otherwise
// report as the least peak of every child.
func forgetPeakMemory(t testing.TB) {
	debug.FreeOSMemory()
	if err := os.WriteFile("/proc/self/clear_refs", []byte("5"), 0); err != nil {
		t.Log("the peak may be overstated:", err)
	}
}

// BenchmarkCostliestAnswer runs check, hints included, on one answer at a time.
func BenchmarkCostliestAnswer(b *testing.B) {
	for _, task := range []struct{ name, solution, more string }{
		{"palindromes", "S -> a S a | b S b | c S c | ε", "require: [unambiguous]"},
		{"brackets", "S -> a S b S | c S d S | f S g S | ε", "require: [unambiguous, {ll: {k: 4}}, {lr: {k: 3}}, left-factored]"},
		{"equal-counts", "S -> a S b S | b S a S | ε", "require: [no-useless, unit-free, no-left-recursion]"},
		{"expressions", "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id", "use: expr-1"},
	} {
		dir := b.TempDir()
		files := costlyAnswers(grammartest.Read(task.solution))
		names := slices.Sorted(maps.Keys(files))
		files["task.yaml"] = fmt.Sprintf("solution: %q\n%s", task.solution, task.more)
		for name, text := range files {
			if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
				b.Fatal(err)
			}
		}
		b.Run(task.name, func(b *testing.B) {
			forgetPeakMemory(b)
			var slowest, busiest time.Duration
			var largest int64
			for b.Loop() {
				for _, name := range names {
					cmd := exec.Command("cfgrade", "check", "task.yaml", name)
					cmd.Dir = dir
					began := time.Now()
					out, _ := cmd.CombinedOutput()
					state, took := cmd.ProcessState, time.Since(began)
					if state.ExitCode() == int(exitUsage) || strings.Contains(string(out), "itself failed") {
						b.Errorf("%s: %.500s", name, out)
					}
					peak := int64(state.SysUsage().(*syscall.Rusage).Maxrss) >> 10 //nolint:unconvert // it has 32 bits on some processors
					slowest, busiest, largest = max(slowest, took), max(busiest, state.UserTime()+state.SystemTime()), max(largest, peak)
					if testing.Verbose() {
						b.Logf("%s: %.2f s, %d MiB: %.30q", name, took.Seconds(), peak, out)
					}
				}
			}
			b.ReportMetric(slowest.Seconds(), "most-s")
			b.ReportMetric(busiest.Seconds(), "most-CPU-s")
			b.ReportMetric(float64(largest), "most-MiB")
		})
	}
}
