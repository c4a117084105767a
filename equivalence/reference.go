package equivalence

import (
	"context"
	"sync"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
	"github.com/cfgrade/cfgrade/internal/language/enumerate"
	"github.com/cfgrade/cfgrade/internal/language/prove"
	"github.com/cfgrade/cfgrade/internal/language/wordset"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
)

// Shares, in percent, of the work allowed for one answer. The reference's side
// of each method has an allowance of the same size, spent once.
const (
	defaultBoundShare = 3 // a tenth of enumerationShare: right answers can be far wordier
	fingerprintShare  = 8
	enumerationShare  = 30
	proofShare        = 30
	automataShare     = 5 // for ambiguity
	structureShare    = 40
	probeShare        = 1 // for each probe
	confirmShare      = 10
)

// A side is one grammar of a comparison.
type side struct {
	form   *binarized.Form    // without useless symbols
	parser func() *cyk.Parser // for the grammar as written
	source *grammar.Grammar
}

func newSide(g *grammar.Grammar) side {
	form := binarized.New(analysis.Reduced(g))
	return side{form, sync.OnceValue(func() *cyk.Parser {
		if form.Grammar == g {
			return cyk.NewParser(form)
		}
		return cyk.For(g)
	}), g}
}

// A Reference is a grammar ready to have others compared with it. Its own part
// of the work is done once, when first needed. Goroutines may share it.
type Reference struct {
	side
	ctx       context.Context
	options   Options
	words     func() listing
	deepWords func() listing
	trees     func() census
	deepTrees func() census
	samples   func() []grammar.Word
	pairs     func() map[adjacent]bool
	prover    func() *prove.Reference
	ambiguity func() Ambiguity
}

// A listing holds a language's words, by length, as far as the work reached.
type listing struct {
	store    *wordset.Store
	byLength []wordset.Set
}

// NewReference prepares g. The Reference is of no use once ctx is done.
func NewReference(ctx context.Context, g *grammar.Grammar, options Options) *Reference {
	r := &Reference{side: newSide(g), ctx: ctx, options: options}
	if options.MaxLength > 0 {
		r.words = sync.OnceValue(func() listing { return r.list(options.MaxLength, enumerationShare) })
	} else {
		words := r.list(UsualBound, defaultBoundShare)
		r.words = func() listing { return words }
		r.options.MaxLength = max(len(words.byLength)-1, 1)
	}
	bound := r.options.MaxLength
	r.deepWords = sync.OnceValue(func() listing { return r.list(longestWitness, probeShare) })
	r.trees = once(r, fingerprintShare, func(b *work.Budget) census { return takeCensus(r.form, bound, b) })
	r.deepTrees = once(r, probeShare, func(b *work.Budget) census { return takeCensus(r.form, probeDepth(bound), b) })
	r.pairs = once(r, probeShare, func(b *work.Budget) map[adjacent]bool { return adjacentPairs(r.form.Grammar, b) })
	r.samples = sync.OnceValue(func() []grammar.Word { return samples(r.form, bound, r.budget(ctx, probeShare)) })
	r.prover = sync.OnceValue(func() *prove.Reference { return prove.NewReference(g) })
	r.ambiguity = sync.OnceValue(func() Ambiguity {
		return searchAmbiguity(ctx, g, Options{MaxLength: bound, Effort: options.Effort, WithinBound: true}).Ambiguity
	})
	return r
}

// once returns f's result, computed on first use, or the zero value if that
// share of the work is not enough.
func once[T any](r *Reference, share int64, f func(*work.Budget) T) func() T {
	return sync.OnceValue(func() (result T) {
		r.try(r.ctx, share, func(b *work.Budget) { result = f(b) })
		return result
	})
}

// MaxLength returns the bound of comparisons with r.
func (r *Reference) MaxLength() int { return r.options.MaxLength }

// Reach returns how far, up to MaxLength, the work allowed lists the words of
// r. Past that, only a proof or equal parse counts can pass an answer.
func (r *Reference) Reach() int { return max(len(r.words().byLength)-1, 0) }

func (r *Reference) budget(ctx context.Context, share int64) *work.Budget {
	return work.New(ctx, r.options.percent(share))
}

// try runs f on a budget of its own, so that one costly method never starves
// the next.
func (r *Reference) try(ctx context.Context, share int64, f func(*work.Budget)) bool {
	b := r.budget(ctx, share)
	return b.Try(b.Left(), func() { f(b) })
}

func (r *Reference) list(maxLength int, share int64) listing {
	var l listing
	r.try(r.ctx, share, func(b *work.Budget) {
		l.store = wordset.NewStore(b)
		language := enumerate.New(r.form, l.store, b)
		for n := range maxLength + 1 {
			l.byLength = append(l.byLength, language.Words(n))
		}
		for _, words := range l.byLength {
			l.store.Count(words) // the store keeps it for every answer
		}
	})
	l.store.Freeze()
	return l
}
