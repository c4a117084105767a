package checker

// Many students hand in one grammar under different names. The engine always
// works on a canonical copy, so its findings are the same whether they are
// computed or remembered, and whichever student came first.

import (
	"context"
	"sync"

	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/language/prove"
	"github.com/cfgrade/cfgrade/internal/rewrite/repair"
)

type memo struct {
	comparisons cache[equivalence.Comparison]
	ambiguities cache[equivalence.Ambiguity]
	repairs     cache[*repair.Edit]
}

type cacheKey struct {
	rules string
	upTo  int
}

// A cache is bounded, so that a server's memory stays flat. A nil one keeps nothing.
type cache[Finding any] struct {
	mu    sync.Mutex
	found map[cacheKey]Finding
}

const (
	maxCached    = 2048
	maxCachedKey = 2048
)

func (c *cache[Finding]) get(g *grammar.Grammar, upTo int, find func(*grammar.Grammar) (Finding, error)) (Finding, error) {
	rules, canonical := prove.Canonical(g)
	return c.recall(cacheKey{rules, upTo}, func() (Finding, error) { return find(canonical()) })
}

func (c *cache[Finding]) recall(key cacheKey, find func() (Finding, error)) (Finding, error) {
	if c == nil || len(key.rules) > maxCachedKey {
		return find()
	}
	c.mu.Lock()
	found, ok := c.found[key]
	c.mu.Unlock()
	if ok {
		return found, nil
	}
	found, err := find()
	if err == nil {
		c.mu.Lock()
		defer c.mu.Unlock()
		if c.found == nil || len(c.found) == maxCached {
			c.found = map[cacheKey]Finding{}
		}
		c.found[key] = found
	}
	return found, err
}

func (t *task) compare(ctx context.Context, g *grammar.Grammar) (equivalence.Comparison, error) {
	var c *cache[equivalence.Comparison]
	if t.memo != nil {
		c = &t.memo.comparisons
	}
	return c.get(g, 0, func(g *grammar.Grammar) (equivalence.Comparison, error) { return t.reference.Compare(ctx, g) })
}
