package server

import (
	"context"
	"encoding/json"
	"maps"
	"net/http"
	"os"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/exercises"
)

const clients = 50

// A sample is an answer with the reply that it must get.
type sample struct{ exercise, answer, reply string }

// samples returns a right and a typical wrong answer to built-in exercises,
// graded one at a time by a checker that the server does not share.
func samples(t testing.TB, a *exercises.Assignment) (all []sample) {
	var mistakes map[string][2]string // the check that fails, and the answer
	data, err := os.ReadFile("../../../checker/testdata/mistakes.yaml")
	if err != nil || yaml.Unmarshal(data, &mistakes) != nil {
		t.Fatal("cannot read the typical mistakes: ", err)
	}
	grader, err := checker.New(t.Context(), a)
	if err != nil {
		t.Fatal(err)
	}
	for _, id := range slices.Sorted(maps.Keys(mistakes)) {
		e := a.Find(id)
		if e == nil {
			continue
		}
		solved, err := grader.Solve(t.Context(), e)
		for i, answer := range []string{solved.Answer, mistakes[id][1]} {
			r, _ := grader.Check(t.Context(), e, checker.Answer{Text: answer}, checker.Options{})
			if err != nil || (r.Status == checker.Pass) != (i == 0) {
				t.Fatalf("%s: %q is graded %s; %v", id, answer, r.Status, err)
			}
			all = append(all, sample{id, answer, encode(r.ForStudent(e))})
		}
	}
	return all
}

func encode(r checker.Result) string {
	data, _ := json.Marshal(r)
	return string(data)
}

// crowd has the clients send n checks between them, and verifies every reply.
func crowd(t testing.TB, base string, all []sample, n int) {
	var sent atomic.Int64
	var group sync.WaitGroup
	for range clients {
		group.Go(func() {
			client := &http.Client{Transport: &http.Transport{}}
			defer client.CloseIdleConnections()
			for i := int(sent.Add(1)); i <= n && !t.Failed(); i = int(sent.Add(1)) {
				s := all[i%len(all)]
				if r, err := post(context.Background(), client, base, form(s.exercise, s.answer, "")); err != nil || encode(r) != s.reply {
					t.Errorf("%s %q: got %s, %v\nwant %s", s.exercise, s.answer, encode(r), err, s.reply)
				}
			}
		})
	}
	group.Wait()
}

func serve(t testing.TB, a *exercises.Assignment) (base string) {
	s, err := New(t.Context(), a)
	if err != nil {
		t.Fatal(err)
	}
	base, _ = start(t, s)
	return base
}

func TestManyClients(t *testing.T) {
	a := &exercises.Assignment{}
	for _, id := range []string{"write-1", "expr-1", "cnf-1", "ll-1"} {
		a.Exercises = append(a.Exercises, exercises.Builtin().Find(id))
	}
	crowd(t, serve(t, a), samples(t, a), 4*clients)
}

func liveMiB() float64 {
	var m runtime.MemStats
	runtime.GC()
	runtime.GC() // the second empties the pools
	runtime.ReadMemStats(&m)
	return float64(m.HeapAlloc) / (1 << 20)
}

// BenchmarkClass reports the checks a second that 50 clients get over loopback,
// and the live heap of clients and server halfway and at the end. In "repeated"
// the checker has seen each grammar before. In "new" it has seen none.
func BenchmarkClass(b *testing.B) {
	a := exercises.Builtin()
	all := samples(b, a)
	measure := func(b *testing.B, half func()) {
		for _, moment := range []string{"halfway", "end"} {
			half()
			b.StopTimer()
			b.ReportMetric(liveMiB(), "MiB-"+moment)
			b.StartTimer()
		}
		b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "checks/s")
	}
	b.Run("repeated", func(b *testing.B) {
		base := serve(b, a)
		crowd(b, base, all, len(all))
		b.ResetTimer()
		measure(b, func() { crowd(b, base, all, (b.N+1)/2) })
	})
	b.Run("new", func(b *testing.B) {
		measure(b, func() {
			for left := (b.N + 1) / 2; left > 0; left -= len(all) {
				b.StopTimer()
				s, err := New(b.Context(), a)
				if err != nil {
					b.Fatal(err)
				}
				base, stop := start(b, s)
				b.StartTimer()
				crowd(b, base, all, min(left, len(all)))
				stop()
			}
		})
	})
}
