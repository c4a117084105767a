// Package memo remembers findings about grammars.
//
// Many students hand in one grammar under different names. The engine always
// works on a canonical copy, so its findings are the same whether they are
// computed or remembered, and whichever student came first.
package memo

import (
	"sync"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/language/prove"
)

// A CacheKey is a canonical grammar, and the bound of the search in it.
type CacheKey struct {
	Rules string
	upTo  int
}

// A Cache is bounded, so that a server's memory stays flat. A nil one keeps nothing.
type Cache[Finding any] struct {
	mu    sync.Mutex
	found map[CacheKey]Finding
}

const (
	maxCached    = 2048
	maxCachedKey = 2048
)

// Get returns what find makes of the canonical copy of g.
func (c *Cache[Finding]) Get(g *grammar.Grammar, upTo int, find func(*grammar.Grammar) (Finding, error)) (Finding, error) {
	rules, canonical := prove.Canonical(g)
	return c.Recall(CacheKey{rules, upTo}, func() (Finding, error) { return find(canonical()) })
}

// Recall returns the finding under key, and calls find if there is none.
func (c *Cache[Finding]) Recall(key CacheKey, find func() (Finding, error)) (Finding, error) {
	if c == nil || len(key.Rules) > maxCachedKey {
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
			c.found = map[CacheKey]Finding{}
		}
		c.found[key] = found
	}
	return found, err
}
